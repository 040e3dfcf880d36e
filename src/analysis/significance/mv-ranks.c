#include "analysis/significance/mv-ranks-private.h"
#include "analysis/significance/mv-statistics.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-shared.h"
#include "model/util/mv-sort.h"

#include <math.h>

static MvRanking *
rank_column (const MvRanks *self, const MvColumn *column)
{
  MvRanking *ranking =
      g_atomic_rc_box_alloc0 (sizeof (MvRanking) + column->n_stored * sizeof (gint32));
  g_autofree guint64 *keys = g_new0 (guint64, (gsize) column->n_stored + 1);
  /* MV_NONE stands for all the zeros that are not stored. */
  g_autofree guint32 *places = g_new0 (guint32, (gsize) column->n_stored + 1);
  guint n = 0, n_zeros = self->n_shown;
  gint64 below = 0;

  if (column->kind == MV_KIND_BINARY)
    return ranking;
  for (guint k = 0; k < column->n_stored; k++) {
    if (self->shown != NULL && !mv_bitset_has (self->shown, column->rows ? column->rows[k] : k))
      continue;
    n_zeros--;
    keys[n] = mv_sort_key (column->values[k]);
    places[n] = k;
    n += !isnan (column->values[k]);
  }
  keys[n] = mv_sort_key (0);
  places[n] = MV_NONE;
  n += n_zeros > 0;
  mv_sort_by_keys (keys, places, n);
  for (guint first = 0, end = 0; first < n; first = end) {
    gint64 run = 0;

    for (; end < n && keys[end] == keys[first]; end++)
      run += places[end] == MV_NONE ? n_zeros : 1;
    for (guint i = first; i < end; i++) {
      if (places[i] == MV_NONE)
        ranking->zero_rank = 2 * below + run + 1;
      else
        ranking->ranks[places[i]] = (gint32) (2 * below + run + 1);
    }
    ranking->ties += ((double) run * run - 1) * run;
    below += run;
  }
  for (guint k = 0; k < column->n_stored; k++)
    ranking->ranks[k] -= ranking->zero_rank;
  return ranking;
}

static void
rank_columns (guint begin, guint end, gpointer data)
{
  MvRanks *self = data;

  for (guint c = begin; c < end; c++)
    if (self->rankings[c] == NULL && mv_column_is_numeric (self->columns->columns[c]))
      self->rankings[c] = rank_column (self, self->columns->columns[c]);
}

static void
index_sparse_columns (MvRanks *self)
{
  const MvTable *table = self->columns;

  /* Counting two places ahead lets the offsets serve as cursors while the entries are filled. */
  self->offsets = g_new0 (gsize, (gsize) table->n_rows + 2);
  for (MV_EACH_COLUMN (column, table))
    for (guint k = 0; column->rows != NULL && k < column->n_stored; k++)
      self->offsets[column->rows[k] + 2]++;
  for (guint i = 0; i < table->n_rows; i++)
    self->offsets[i + 2] += self->offsets[i + 1];
  self->entries = g_new0 (MvRankEntry, self->offsets[table->n_rows + 1] + 1);
  for (guint c = 0; c < table->n_columns; c++) {
    const MvColumn *column = table->columns[c];

    for (guint k = 0; column->rows != NULL && k < column->n_stored; k++)
      self->entries[self->offsets[column->rows[k] + 1]++] =
          (MvRankEntry){ self->first[c], self->rankings[c]->ranks[k], column->values[k] };
  }
}

static inline void
add_value (MvRankTally *tally, double value, gint32 rank)
{
  if (isnan (value)) {
    tally->n_missing++;
    return;
  }
  tally->n_nonzero += value != 0;
  tally->sum += value / MV_TALLY_UNIT;
  tally->ranks += rank;
}

static void
tally_levels (const MvColumn *column, const guint32 *nodes, guint n, MvRankTally *tallies)
{
  guint n_missing = 0;

  for (guint i = 0; i < n; i++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, nodes[i], &n_codes);

    n_missing += n_codes == 0;
    for (guint k = 0; k < n_codes; k++)
      add_value (&tallies[codes[k]], 1, 0);
  }
  for (guint level = 0; level < column->n_levels; level++)
    tallies[level].n_missing = n_missing;
}

MvRankTally *
mv_ranks_tally (const MvRanks *self, const MvBitset *nodes)
{
  MvRankTally *tallies = g_new0 (MvRankTally, (gsize) self->n_contrasts + 1);
  g_autofree guint32 *members = g_new (guint32, (gsize) mv_bitset_count (nodes) + 1);
  guint n = 0;

  MV_BITSET_FOREACH (i, nodes) {
    members[n++] = i;
    for (gsize k = self->offsets[i]; k < self->offsets[i + 1]; k++)
      add_value (&tallies[self->entries[k].contrast], self->entries[k].value,
                 self->entries[k].rank);
  }
  for (guint c = 0; c < self->columns->n_columns; c++) {
    const MvColumn *column = self->columns->columns[c];
    MvRankTally tally = { 0 };

    if (column->kind == MV_KIND_CATEGORY || column->kind == MV_KIND_TAGS) {
      tally_levels (column, members, n, tallies + self->first[c]);
    } else if (self->rankings[c] != NULL && column->rows == NULL) {
      for (guint i = 0; i < n; i++)
        add_value (&tally, column->values[members[i]], self->rankings[c]->ranks[members[i]]);
      tallies[self->first[c]] = tally;
    }
  }
  return tallies;
}

static void
share_rankings (MvRanks *self, const MvRanks *earlier)
{
  g_autoptr (GHashTable) known = g_hash_table_new (NULL, NULL);

  for (guint c = 0; c < earlier->columns->n_columns; c++)
    g_hash_table_insert (known, earlier->columns->columns[c], earlier->rankings[c]);
  for (guint c = 0; c < self->columns->n_columns; c++) {
    MvRanking *ranking = g_hash_table_lookup (known, self->columns->columns[c]);

    self->rankings[c] = ranking ? g_atomic_rc_box_acquire (ranking) : NULL;
  }
}

gboolean
mv_ranks_are_among (const MvRanks *self, const MvBitset *shown)
{
  if (self->shown == NULL)
    return shown == NULL || mv_bitset_count (shown) == self->n_shown;
  return shown != NULL && mv_bitset_equal (shown, self->shown);
}

MvRanks *
mv_ranks_new_among (const MvTable *columns, const MvBitset *shown, const MvRanks *earlier)
{
  MvRanks *self = g_atomic_rc_box_new0 (MvRanks);
  g_autoptr (MvBitset) nodes = shown ? mv_bitset_ref (shown) : mv_bitset_new_full (columns->n_rows);

  self->columns = mv_table_ref (columns);
  self->n_shown = mv_bitset_count (nodes);
  self->shown = self->n_shown < columns->n_rows ? mv_bitset_ref (nodes) : NULL;
  self->first = g_new0 (guint32, columns->n_columns + 1);
  self->rankings = g_new0 (MvRanking *, columns->n_columns + 1);
  for (guint c = 0; c < columns->n_columns; c++) {
    const MvColumn *column = columns->columns[c];

    if (column->kind != MV_KIND_TEXT)
      self->n_contrasts += mv_column_is_numeric (column) ? 1 : column->n_levels;
    self->first[c + 1] = self->n_contrasts;
  }
  if (earlier != NULL && mv_ranks_are_among (earlier, shown))
    share_rankings (self, earlier);
  mv_parallel_for (columns->n_columns, 8, rank_columns, self);
  index_sparse_columns (self);
  self->totals = mv_ranks_tally (self, nodes);
  self->log_factorials = mv_log_factorials_new (self->n_shown);
  return self;
}

MvRanks *
mv_ranks_new (const MvTable *columns)
{
  return mv_ranks_new_among (columns, NULL, NULL);
}

static void
ranks_clear (MvRanks *self)
{
  for (guint c = 0; c < self->columns->n_columns; c++)
    g_clear_pointer (&self->rankings[c], g_atomic_rc_box_release);
  mv_table_unref (self->columns);
  g_clear_pointer (&self->shown, mv_bitset_unref);
  g_free (self->first);
  g_free (self->rankings);
  g_free (self->offsets);
  g_free (self->entries);
  g_free (self->totals);
  g_free (self->log_factorials);
}

MV_DEFINE_SHARED (MvRanks, mv_ranks, ranks_clear)
