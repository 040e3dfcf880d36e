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
      const MvRankTally *group, guint n_selected, MvContrast *contrast)
{
  guint n = ranks->n_shown - all->n_missing, n_group = n_selected - group->n_missing;
  guint n_rest = n - n_group;

  contrast->all = mean (all->sum, n);
  contrast->selected = mean (group->sum, n_group);
  /* Subtracting sums would leave a rounding error where the rest is all zeros. */
  contrast->rest = mean (all->n_nonzero > group->n_nonzero ? all->sum - group->sum : 0, n_rest);
  contrast->n_nonzero = group->n_nonzero;
  contrast->effect = contrast->statistic = contrast->log_p = contrast->q = contrast->log_q = NAN;
  if (n_group == 0 || n_rest == 0) {
    contrast->test = MV_TEST_NONE;
  } else if (ranking == NULL || contrast->attribute.column->kind == MV_KIND_BINARY) {
    contrast->test = MV_TEST_FISHER;
    contrast->statistic = group->n_nonzero;
    contrast->effect = contrast->selected - contrast->rest;
    contrast->log_p =
        mv_fisher_test (ranks->log_factorials, n, all->n_nonzero, n_group, group->n_nonzero);
  } else {
    contrast->test = MV_TEST_MANN_WHITNEY;
    contrast->statistic =
        (double) (group->ranks + (ranking->zero_rank - n_group - 1) * n_group) / 2;
    contrast->effect = 2 * contrast->statistic / ((double) n_group * n_rest) - 1;
    contrast->log_p = mv_mann_whitney_test (contrast->statistic, n_group, n_rest, ranking->ties);
  }
  contrast->p = exp (contrast->log_p);
}

/* Of equal p, what the group has more of comes first. The sort keeps the table's order otherwise.
 */
static int
compare_by_p (gconstpointer a, gconstpointer b, gpointer data)
{
  const MvContrast *contrasts = data;
  const MvContrast *x = &contrasts[*(const guint32 *) a], *y = &contrasts[*(const guint32 *) b];

  if (x->log_p != y->log_p)
    return x->log_p < y->log_p ? -1 : 1;
  return (x->effect < y->effect) - (x->effect > y->effect);
}

static void
adjust (MvComparison *self)
{
  double least = 0;

  for (guint f = 0; f < self->n_contrasts; f++)
    if (self->contrasts[f].test != MV_TEST_NONE)
      self->by_p[self->n_tested++] = f;
  g_qsort_with_data (self->by_p, (int) self->n_tested, sizeof (guint32), compare_by_p,
                     self->contrasts);
  for (guint rank = self->n_tested; rank > 0; rank--) {
    MvContrast *contrast = &self->contrasts[self->by_p[rank - 1]];
    double log_q = contrast->log_p + log (self->n_tested / (double) rank);

    contrast->log_q = least = MIN (least, log_q);
    contrast->q = exp (least);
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
  self->n_contrasts = fitting->n_contrasts;
  self->contrasts = g_new0 (MvContrast, (gsize) self->n_contrasts + 1);
  self->by_p = g_new0 (guint32, (gsize) self->n_contrasts + 1);
  for (guint c = 0; c < self->columns->n_columns; c++) {
    const MvRanking *ranking = fitting->rankings[c];

    for (guint f = fitting->first[c]; f < fitting->first[c + 1]; f++) {
      self->contrasts[f].attribute =
          (MvAttribute){ self->columns->columns[c], ranking ? MV_NONE : f - fitting->first[c] };
      test (fitting, ranking, &fitting->totals[f], &tallies[f], self->n_selected,
            &self->contrasts[f]);
    }
  }
  adjust (self);
  return self;
}

static void
comparison_clear (MvComparison *self)
{
  g_free (self->contrasts);
  g_free (self->by_p);
  mv_table_unref (self->columns);
}

MV_DEFINE_SHARED (MvComparison, mv_comparison, comparison_clear)
