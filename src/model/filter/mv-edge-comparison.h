/* The two sets of edges that the group MV_COMPARE names: two relations, or two periods.
 *
 * They are told apart by an edge column, or else by a node column's value at each edge's source. A
 * side is one level of a category, or a range of numbers or dates: "1990..1999", "2000..", "2004".
 * Both ends of a range are in it. */
#pragma once
#include "model/data/mv-network.h"
#include "model/session/mv-options.h"

/* Mirrors the choices of the option "compare". */
typedef enum {
  MV_COMPARE_OFF,
  MV_COMPARE_SIDE,    /* the session shows the first side */
  MV_COMPARE_OVERLAY, /* it shows both */
} MvCompareMode;

typedef struct {
  MvCompareMode mode;     /* off if there is nothing to compare by */
  const MvColumn *column; /* or NULL */
  gboolean of_nodes;
  char *texts[2];
} MvEdgeComparison;

/* What the group leaves unset is chosen: the relations, else a date or a year, and then its first
 * two levels or its earlier and later half. */
MvEdgeComparison mv_edge_comparison_read (MvOptions *group, const MvNetwork *network);
void mv_edge_comparison_clear (MvEdgeComparison *self);

/* The edges of side 0 or 1; none if its text means nothing. */
MvBitset *mv_edge_comparison_select (const MvEdgeComparison *self, const MvNetwork *network,
                                     guint side);

/* The names of the columns that can tell sides apart, and the texts to offer for a side. */
GStrv mv_edge_comparison_list_columns (const MvNetwork *network);
GStrv mv_edge_comparison_list_texts (const MvEdgeComparison *self, const MvNetwork *network);

/* "advice", or "year 1990–1999". */
char *mv_edge_comparison_dup_label (const MvEdgeComparison *self, guint side);

/* Fails with MV_ERROR_USAGE if a comparison is asked for and cannot be made as asked. */
gboolean mv_edge_comparison_check (MvOptions *group, const MvNetwork *network, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvEdgeComparison, mv_edge_comparison_clear)
