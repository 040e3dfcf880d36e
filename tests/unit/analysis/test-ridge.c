#include "analysis/numeric/mv-ridge.h"
#include "mv-fixture.h"

#define LAMBDA 0.3
#define WIDTH 3

/* The weights must solve the normal equations, Cᵀ (T − CW) = λW. */
static void
check_solution (const MvFeatures *features, const MvBitset *rows, const double *targets,
                gsize width, const double *weights)
{
  gsize p = features->n_features;
  g_autofree double *mean = g_new0 (double, p);
  g_autofree double *slopes = g_new0 (double, p *width);

  MV_BITSET_FOREACH (i, rows)
    mv_features_add_row (features, i, 1.0 / mv_bitset_count (rows), mean, 1);
  MV_BITSET_FOREACH (i, rows) {
    g_autofree double *row = g_new0 (double, p);

    mv_features_add_row (features, i, 1, row, 1);
    for (gsize a = 0; a < width; a++) {
      double miss = targets[i * width + a];

      for (gsize f = 0; f < p; f++)
        miss -= (row[f] - mean[f]) * weights[f * width + a];
      for (gsize f = 0; f < p; f++)
        slopes[f * width + a] += (row[f] - mean[f]) * miss;
    }
  }
  for (gsize k = 0; k < p * width; k++)
    assert_near (slopes[k], LAMBDA * weights[k], 1e-10);
}

static void
check_shape (guint n, guint n_dense, guint n_sparse, gboolean all_rows, gsize width)
{
  g_autoptr (MvTable) table = fixture_random_table (n, n_dense, n_sparse);
  g_autoptr (MvFeatures) features = mv_features_new (table, MV_SCALE_RANGE);
  g_autoptr (MvBitset) rows = mv_bitset_new_full (n);
  g_autoptr (MvBitset) changed = mv_bitset_new (n);
  g_autofree double *targets = g_new (double, n *width);

  for (guint i = 0; i < n && !all_rows; i += 4)
    mv_bitset_remove (rows, i);
  for (guint i = 0; i < n; i += 3)
    mv_bitset_add (changed, i);
  for (gsize k = 0; k < n * width; k++)
    targets[k] = 2 + sin ((double) (k * k));

  g_autoptr (MvRidge) ridge = mv_ridge_new (features, rows, LAMBDA);
  g_autofree double *full = mv_ridge_solve (ridge, targets, width, NULL);
  g_autofree double *partial = mv_ridge_solve (ridge, targets, width, changed);

  check_solution (features, rows, targets, width, full);
  for (gsize k = 0; k < n * width; k++)
    targets[k] *= mv_bitset_has (changed, k / width);
  check_solution (features, rows, targets, width, partial);
}

static void
test_shapes (void)
{
  static const guint shapes[][3] = { { 80, 4, 9 },   { 60, 5, 0 },  { 60, 0, 12 },
                                     { 30, 10, 70 }, { 20, 40, 0 }, { 40, 0, 120 } };

  for (guint s = 0; s < G_N_ELEMENTS (shapes); s++)
    for (guint form = 0; form < 4; form++)
      check_shape (shapes[s][0], shapes[s][1], shapes[s][2], form % 2 == 0, form < 2 ? 1 : WIDTH);
}

/* Two equal features share the slope, even when λ is far too small to tell them apart. */
static void
test_collinear (void)
{
  static const double values[] = { 1e9, 2e9, 4e9, 8e9 };
  g_autoptr (MvTable) table = mv_table_new (4);
  g_autoptr (MvBitset) rows = mv_bitset_new_full (4);
  g_autoptr (MvBitset) none = mv_bitset_new (4);

  fixture_add_numbers (table, "a", MV_KIND_NUMBER, values);
  fixture_add_numbers (table, "b", MV_KIND_NUMBER, values);

  g_autoptr (MvFeatures) features = mv_features_new (table, MV_SCALE_NONE);
  g_autoptr (MvRidge) ridge = mv_ridge_new (features, rows, 0);
  g_autoptr (MvRidge) empty = mv_ridge_new (features, none, 1);
  g_autofree double *weights = mv_ridge_solve (ridge, values, 1, NULL);
  g_autofree double *zeros = mv_ridge_solve (empty, values, 1, NULL);

  for (guint f = 0; f < 2; f++) {
    assert_near (weights[f], 0.5, 1e-3);
    g_assert_cmpfloat (zeros[f], ==, 0);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/ridge/shapes", test_shapes);
  g_test_add_func ("/ridge/collinear", test_collinear);
  return fixture_run ();
}
