/* What sets a group of nodes apart from the rest. */
#pragma once
#include "analysis/mv-result.h"
#include "model/data/mv-attribute.h"

typedef enum {
  MV_TEST_NONE,         /* one side has no value, so `effect` and all after it are NaN */
  MV_TEST_FISHER,       /* exact and two-sided; the effect is the difference of shares */
  MV_TEST_MANN_WHITNEY, /* with tie and continuity corrections; the effect is Cliff's delta */
} MvTest;

/* One attribute in the group, set against the rest: a row of the significance table. */
typedef struct {
  MvAttribute attribute;
  double all, selected, rest; /* means or shares; NaN where there is no value */
  guint n_nonzero;            /* in the group */
  MvTest test;
  double effect;
  double statistic;    /* the group's U, or its count */
  double p, q;         /* q is Benjamini–Hochberg over the tested rows */
  double log_p, log_q; /* natural; finite even where p underflows to 0 */
} MvContrast;

/* Immutable. */
typedef struct {
  guint n_selected, n_rest;
  guint n_contrasts;
  MvContrast *contrasts; /* one for each numeric column and each level, in the table's order */
  guint n_tested;
  guint32 *by_p;    /* the places of the tested contrasts, smallest p first */
  MvTable *columns; /* keeps the columns of the contrasts alive */
} MvComparison;

/* Every column ranked once, and indexed by node. Immutable. Text columns are left out. */
typedef struct _MvRanks MvRanks;

MvRanks *mv_ranks_new (const MvTable *columns);
MvRanks *mv_ranks_ref (const MvRanks *self);
void mv_ranks_unref (MvRanks *self);

/* Ranks among the `shown` nodes only, or all if that is NULL. Columns that `earlier` (which may be
 * NULL) has ranked among the same nodes are not sorted again. */
MvRanks *mv_ranks_new_among (const MvTable *columns, const MvBitset *shown, const MvRanks *earlier);
gboolean mv_ranks_are_among (const MvRanks *self, const MvBitset *shown);

/* Compares the nodes in `group` with the other nodes in `shown`, which is NULL for all. Missing
 * values are left out row by row. Costs O(values in the group + contrasts) if the ranks are among
 * the shown nodes, and else ranks them first. mv-statistics.h has the tests. Safe on any thread. */
MvComparison *mv_significance_compare (const MvRanks *ranks, const MvBitset *group,
                                       const MvBitset *shown);
MvComparison *mv_comparison_ref (const MvComparison *self);
void mv_comparison_unref (MvComparison *self);

/* The MvComparison of the selection, over the snapshot's `listed` columns. */
extern const MvResultKind mv_significance_result;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvRanks, mv_ranks_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvComparison, mv_comparison_unref)
