/* Who is linked to whom: the evidence behind an assortativity. Links to nodes without a value are
 * left out. */
#pragma once
#include "model/data/mv-graph.h"

#define MV_MIXING_MAX 16

/* The links between the levels of a category, tags or binary column. */
typedef struct {
  guint n_classes;
  /* The commonest levels in the column's order, or 0 and 1. The last may be MV_NONE, for all the
   * other levels together. */
  guint levels[MV_MIXING_MAX];
  guint sizes[MV_MIXING_MAX]; /* in nodes */
  /* Both are symmetric. `expected` pairs the ends of the links at random, so it keeps degrees. */
  double observed[MV_MIXING_MAX][MV_MIXING_MAX], expected[MV_MIXING_MAX][MV_MIXING_MAX];
  guint16 classes_of[]; /* for each node, a bit for each class that it is in */
} MvMixing;

/* `max_classes` is from 2 to MV_MIXING_MAX. Costs O(nodes + links). Free it with g_free(). */
MvMixing *mv_mixing_new (const MvGraph *graph, const MvColumn *column, guint max_classes);

/* The nodes at both ends of the links between two sets of classes, given as bits. With `others` 0,
 * all the nodes of `classes`. */
MvBitset *mv_mixing_select (const MvMixing *self, const MvGraph *graph, guint classes,
                            guint others);

/* For each node, the mean of a numeric column over its neighbours; NaN if none has a value. */
double *mv_mixing_average_neighbours (const MvGraph *graph, const MvColumn *column);
