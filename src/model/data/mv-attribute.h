/* One thing that a node can have: a numeric column, or one level of a category or tags column. */
#pragma once
#include "model/data/mv-table.h"

typedef struct {
  const MvColumn *column; /* not owned */
  guint level;            /* MV_NONE for the whole column */
} MvAttribute;

/* "wealth", or "class = Theory". */
char *mv_attribute_dup_label (MvAttribute attribute);

/* The nodes that have it: the level; any value of a coded column; 1 for a binary; more than the
 * mean for other numeric columns, unless most are 0, when any other value counts. */
MvBitset *mv_attribute_select (MvAttribute attribute);

/* Whether mv_attribute_select() takes the non-zero values of this numeric column. */
gboolean mv_attribute_is_presence (const MvColumn *column);

/* The columns that are active when the user has chosen none: numbers, binaries and tags that are
 * attributes; with the categories if those give fewer than three features; else the measures. */
MvTable *mv_attributes_default (const MvTable *nodes);

/* Whether the column can feed the feature matrix: anything but text and the live clusters. */
gboolean mv_attribute_can_activate (const MvColumn *column);

/* The columns that the bars and the significance table list: every attribute that is not text,
 * whatever is active, the clusters, the measures that the user has asked for, and the basic ones
 * when no attribute is a number, binary or tags. */
MvTable *mv_attributes_listed (const MvTable *nodes, const MvTable *active);
