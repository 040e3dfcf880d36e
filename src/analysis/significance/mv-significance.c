#include "analysis/significance/mv-ranks-private.h"
#include "analysis/significance/mv-statistics.h"
#include "model/util/mv-shared.h"

#include <math.h>

static double
mean (double sum, guint n)
{
  return n > 0 ? sum / n * MV_TALLY_UNIT : NAN;
}

static void
test (const MvRanks *ranks, const MvRanking *ranking, const MvRankTally *all,
      const MvRankTally *group, guint n_selected, MvFinding *finding)
{
  guint n = ranks->n_shown - all->n_missing, n_group = n_selected - group->n_missing;
  guint n_rest = n - n_group;

  finding->all = mean (all->sum, n);
  finding->selected = mean (group->sum, n_group);
  /* Subtracting sums would leave a rounding error where the rest is all zeros. */
  finding->rest = mean (all->n_nonzero > group->n_nonzero ? all->sum - group->sum : 0, n_rest);
  finding->n_nonzero = group->n_nonzero;
  finding->effect = finding->statistic = finding->log_p = finding->q = finding->log_q = NAN;
  if (n_group == 0 || n_rest == 0) {
    finding->test = MV_TEST_NONE;
  } else if (ranking == NULL || finding->attribute.column->kind == MV_KIND_BINARY) {
    finding->test = MV_TEST_FISHER;
    finding->statistic = group->n_nonzero;
    finding->effect = finding->selected - finding->rest;
    finding->log_p =
        mv_fisher_test (ranks->log_factorials, n, all->n_nonzero, n_group, group->n_nonzero);
  } else {
    finding->test = MV_TEST_MANN_WHITNEY;
    finding->statistic = (double) (group->ranks + (ranking->zero_rank - n_group - 1) * n_group) / 2;
    finding->effect = 2 * finding->statistic / ((double) n_group * n_rest) - 1;
    finding->log_p = mv_mann_whitney_test (finding->statistic, n_group, n_rest, ranking->ties);
  }
  finding->p = exp (finding->log_p);
}

/* Of equal p, what the group has more of comes first. The sort keeps the table's order otherwise.
 */
static int
compare_by_p (gconstpointer a, gconstpointer b, gpointer data)
{
  const MvFinding *findings = data;
  const MvFinding *x = &findings[*(const guint32 *) a], *y = &findings[*(const guint32 *) b];

  if (x->log_p != y->log_p)
    return x->log_p < y->log_p ? -1 : 1;
  return (x->effect < y->effect) - (x->effect > y->effect);
}

static void
adjust (MvComparison *self)
{
  double least = 0;

  for (guint f = 0; f < self->n_findings; f++)
    if (self->findings[f].test != MV_TEST_NONE)
      self->by_p[self->n_tested++] = f;
  g_qsort_with_data (self->by_p, (int) self->n_tested, sizeof (guint32), compare_by_p,
                     self->findings);
  for (guint rank = self->n_tested; rank > 0; rank--) {
    MvFinding *finding = &self->findings[self->by_p[rank - 1]];
    double log_q = finding->log_p + log (self->n_tested / (double) rank);

    finding->log_q = least = MIN (least, log_q);
    finding->q = exp (least);
  }
}

MvComparison *
mv_significance_compare (const MvRanks *ranks, const MvBitset *group, const MvBitset *shown)
{
  MvComparison *self = g_atomic_rc_box_new0 (MvComparison);
  g_autoptr (MvRanks) fitting = mv_ranks_are_among (ranks, shown)
                                    ? mv_ranks_ref (ranks)
                                    : mv_ranks_new_among (ranks->columns, shown, NULL);
  g_autoptr (MvBitset) nodes = mv_bitset_copy (group);

  if (shown != NULL)
    mv_bitset_intersect (nodes, shown);

  g_autofree MvRankTally *tallies = mv_ranks_tally (fitting, nodes);

  self->columns = mv_table_ref (fitting->columns);
  self->n_selected = mv_bitset_count (nodes);
  self->n_rest = fitting->n_shown - self->n_selected;
  self->n_findings = fitting->n_findings;
  self->findings = g_new0 (MvFinding, (gsize) self->n_findings + 1);
  self->by_p = g_new0 (guint32, (gsize) self->n_findings + 1);
  for (guint c = 0; c < self->columns->n_columns; c++) {
    const MvRanking *ranking = fitting->rankings[c];

    for (guint f = fitting->first[c]; f < fitting->first[c + 1]; f++) {
      self->findings[f].attribute =
          (MvAttribute){ self->columns->columns[c], ranking ? MV_NONE : f - fitting->first[c] };
      test (fitting, ranking, &fitting->totals[f], &tallies[f], self->n_selected,
            &self->findings[f]);
    }
  }
  adjust (self);
  return self;
}

static void
comparison_clear (MvComparison *self)
{
  g_free (self->findings);
  g_free (self->by_p);
  mv_table_unref (self->columns);
}

MV_DEFINE_SHARED (MvComparison, mv_comparison, comparison_clear)
