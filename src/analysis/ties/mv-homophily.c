#include "analysis/ties/mv-homophily.h"

#include "analysis/ties/mv-assortativity.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-shared.h"
#include "model/util/mv-sort.h"

#include <math.h>

/* The most values, shuffled or of nodes, that are held at once. */
#define MAX_HELD (1 << 22)

/* Columns that lack the same nodes, and so share their shuffles. */
typedef struct {
  const MvLinkage *linkage;
  GPtrArray *variables;
  double *shuffled; /* by variable, then by shuffle */
  guint n_shuffles;
  guint32 seed;
  MvProgress *progress;
  double done_before, share;
  int n_done;
} Batch;

MvTable *
mv_homophily_list_columns (const MvSnapshot *snapshot)
{
  const MvTable *listed = snapshot->listed;
  MvTable *columns = mv_table_new (listed->n_rows);

  for (MV_EACH_COLUMN (column, listed))
    if (column->role == MV_ROLE_ATTRIBUTE || mv_table_find (snapshot->active, column->name))
      mv_table_put (columns, column);
  return columns;
}

static void
shuffle (guint begin, guint end, gpointer data)
{
  Batch *batch = data;
  guint n = batch->linkage->n_nodes;

  if (mv_progress_is_cancelled (batch->progress))
    return;

  g_autoptr (gsl_rng) random = mv_shuffles_start (batch->seed, begin);
  g_autofree guint32 *orders = g_new (guint32, (gsize) n * (end - begin));
  g_auto (MvScratch) scratch = mv_scratch_make (batch->linkage);

  for (guint s = begin; s < end; s++) {
    guint32 *order = orders + (gsize) n * (s - begin);

    for (guint i = 0; i < n; i++)
      order[i] = i;
    mv_shuffles_draw (random, order, n, n);
  }
  for (guint v = 0; v < batch->variables->len && !mv_progress_is_cancelled (batch->progress); v++)
    mv_assortativities (batch->variables->pdata[v], batch->linkage, orders, end - begin, &scratch,
                        batch->shuffled + (gsize) v * batch->n_shuffles + begin);

  double n_done = g_atomic_int_add (&batch->n_done, (int) (end - begin));

  mv_progress_update (batch->progress,
                      batch->done_before + batch->share * n_done / batch->n_shuffles);
}

/* Tests the row `first` and further rows like it, and marks them as `done`. */
static void
test_batch (MvHomophily *self, const MvGraph *graph, guint first, MvBitset *done, guint32 seed,
            MvProgress *progress)
{
  const MvBitset *missing = self->rows[first].column->missing;
  g_autoptr (MvLinkage) linkage = mv_linkage_new (graph, missing);
  g_autoptr (GPtrArray) variables =
      g_ptr_array_new_with_free_func ((GDestroyNotify) mv_variable_free);
  g_autoptr (GPtrArray) rows = g_ptr_array_new ();
  g_autofree guint32 *order = mv_order_new (linkage->n_nodes);
  g_auto (MvScratch) scratch = mv_scratch_make (linkage);
  double done_before = mv_bitset_count (done) / (double) self->n_rows;
  guint room = MAX (MAX_HELD / MAX (self->n_shuffles, linkage->n_nodes), 1);

  for (guint i = first; i < self->n_rows && rows->len < room; i++) {
    MvTie *row = &self->rows[i];

    if (mv_bitset_has (done, i) || !mv_bitset_equal (row->column->missing, missing))
      continue;

    MvVariable *variable = mv_variable_new (row->column, linkage);

    mv_bitset_add (done, i);
    row->r = mv_null_make (mv_assortativity (variable, linkage, order, &scratch), NULL, 0);
    if (isnan (row->r.observed)) {
      mv_variable_free (variable);
    } else {
      g_ptr_array_add (variables, variable);
      g_ptr_array_add (rows, row);
    }
  }

  g_autofree double *shuffled = g_new0 (double, (gsize) rows->len * self->n_shuffles);
  Batch batch = { linkage, variables, shuffled,    self->n_shuffles,
                  seed,    progress,  done_before, rows->len / (double) self->n_rows };

  if (rows->len > 0)
    mv_parallel_for (self->n_shuffles, MV_SHUFFLE_GRAIN, shuffle, &batch);
  for (guint v = 0; v < rows->len; v++) {
    MvTie *row = rows->pdata[v];

    row->r =
        mv_null_make (row->r.observed, shuffled + (gsize) v * self->n_shuffles, self->n_shuffles);
  }
  self->n_tested += rows->len;
}

/* Rising, with NaN last. */
static int
compare (double a, double b)
{
  return isnan (a) || isnan (b) ? !!isnan (a) - !!isnan (b) : (a > b) - (a < b);
}

static int
compare_p (gconstpointer a, gconstpointer b, gpointer unused)
{
  return compare (((const MvTie *) a)->r.p, ((const MvTie *) b)->r.p);
}

static int
compare_r (gconstpointer a, gconstpointer b, gpointer unused)
{
  return compare (-((const MvTie *) a)->r.observed, -((const MvTie *) b)->r.observed);
}

MvHomophily *
mv_homophily_new (const MvGraph *graph, const MvTable *columns, guint n_shuffles, guint32 seed,
                  MvProgress *progress)
{
  g_autoptr (MvHomophily) self = g_atomic_rc_box_new0 (MvHomophily);
  g_autoptr (MvBitset) done = mv_bitset_new (columns->n_columns);
  double least = 1;

  *self = (MvHomophily){ columns->n_columns, 0, g_new0 (MvTie, (gsize) columns->n_columns + 1),
                         n_shuffles, mv_table_ref (columns) };
  for (guint i = 0; i < self->n_rows; i++)
    self->rows[i] = (MvTie){ columns->columns[i], .q = NAN };
  for (guint i = 0; i < self->n_rows; i++) {
    if (!mv_bitset_has (done, i))
      test_batch (self, graph, i, done, seed, progress);
    if (mv_progress_is_cancelled (progress))
      return NULL;
  }
  g_qsort_with_data (self->rows, (int) self->n_rows, sizeof (MvTie), compare_p, NULL);
  for (guint rank = self->n_tested; rank > 0; rank--) {
    least = fmin (least, self->rows[rank - 1].r.p * (self->n_tested / (double) rank));
    self->rows[rank - 1].q = least;
  }
  g_qsort_with_data (self->rows, (int) self->n_rows, sizeof (MvTie), compare_r, NULL);
  return g_steal_pointer (&self);
}

static void
clear (MvHomophily *self)
{
  g_free (self->rows);
  mv_table_unref (self->columns);
}

MV_DEFINE_SHARED (MvHomophily, mv_homophily, clear)

const MvTie *
mv_homophily_find (const MvHomophily *self, const char *name)
{
  for (guint i = 0; i < self->n_rows && name != NULL; i++)
    if (g_str_equal (self->rows[i].column->name, name))
      return &self->rows[i];
  return NULL;
}

guint
mv_homophily_count_needed_shuffles (const MvHomophily *self)
{
  for (guint i = 0; i < self->n_tested; i++)
    if (self->rows[i].r.p < 1.5 / (1 + self->n_shuffles) && self->rows[i].q >= MV_TIES_Q)
      return ((guint) (self->n_tested / MV_TIES_Q + 0.5) / 1000 + 1) * 1000 - 1;
  return 0;
}
