#include "analysis/mds/mv-metric.h"
#include "analysis/numeric/mv-features.h"
#include "mv-fixture.h"

static double
entry (const MvFeatures *x, guint row, const char *label)
{
  g_autofree double *values = g_new0 (double, x->n_features);

  mv_features_add_row (x, row, 1, values, 1);
  for (guint f = 0; f < x->n_features; f++) {
    g_autofree char *own = mv_attribute_dup_label (x->attributes[f]);

    if (g_str_equal (own, label))
      return values[f] + x->shifts[f];
  }
  return NAN;
}

static MvTable *
mixed_table (void)
{
  MvTable *table = mv_table_new (4);

  fixture_add_numbers (table, "age", MV_KIND_NUMBER, (double[]){ 10, 20, NAN, 60 });
  fixture_add_numbers (table, "same", MV_KIND_NUMBER, (double[]){ 5, 5, 5, NAN });
  fixture_add_category (table, "kind", "aab?");
  fixture_add_tags (table, "tags", "ab a abc a");
  return table;
}

static void
test_scales (void)
{
  g_autoptr (MvTable) table = mixed_table ();
  g_autoptr (MvFeatures) range = mv_features_new (table, MV_SCALE_RANGE);
  g_autoptr (MvFeatures) z = mv_features_new (table, MV_SCALE_Z);
  g_autoptr (MvFeatures) none = mv_features_new (table, MV_SCALE_NONE);

  /* "same" and the tag that all have are constant. */
  g_assert_cmpuint (range->n_features, ==, 5);
  g_assert_cmpuint (range->n_filled, ==, 2);
  assert_near (entry (range, 1, "age"), 10.0 / 50, 1e-15);
  assert_near (entry (range, 2, "age"), (30.0 - 10) / 50, 1e-15);
  assert_near (entry (range, 2, "kind = b"), 1, 1e-15);
  assert_near (entry (range, 3, "kind = a"), 2.0 / 3, 1e-15);
  assert_near (entry (range, 1, "tags = b"), 0, 1e-15);
  assert_near (entry (z, 3, "age"), 30 / sqrt ((400 + 100 + 900) / 3.0), 1e-14);
  assert_near (entry (z, 1, "tags = b"), -1, 1e-14);
  assert_near (entry (none, 0, "age"), 10, 1e-14);
  assert_near (entry (none, 2, "age"), 30, 1e-14);
}

static void
test_extreme_values (void)
{
  g_autoptr (MvTable) table = mv_table_new (3);

  fixture_add_numbers (table, "huge", MV_KIND_NUMBER, (double[]){ -1.7e308, 1.7e308, 1.7e308 });
  fixture_add_numbers (table, "tiny", MV_KIND_NUMBER, (double[]){ 0, 1e-300, 2e-300 });
  for (MvScale scale = MV_SCALE_RANGE; scale <= MV_SCALE_NONE; scale++) {
    g_autoptr (MvFeatures) x = mv_features_new (table, scale);

    for (guint i = 0; i < 3; i++)
      g_assert_true (isfinite (x->norms[i]));
    if (scale == MV_SCALE_RANGE) {
      assert_near (entry (x, 2, "huge"), 1, 1e-12);
      assert_near (entry (x, 1, "tiny"), 0.5, 1e-12);
    }
  }
}

/* The centred matrix, straight from the columns. */
static double *
centre_plainly (const MvFeatures *x)
{
  double *plain = g_new0 (double, (gsize) x->n_rows * x->n_features);

  for (guint f = 0; f < x->n_features; f++) {
    const MvColumn *column = x->attributes[f].column;

    for (guint i = 0; i < x->n_rows; i++)
      if (!mv_bitset_has (column->missing, i))
        plain[i * x->n_features + f] =
            (mv_column_get_number (column, i) - column->mean) / (column->max - column->min);
  }
  return plain;
}

static void
test_products (void)
{
  enum {
    N = 120,
    P = 12,
    WIDTH = 6
  };
  g_autoptr (MvTable) table = fixture_random_table (N, 3, P - 3);
  g_autoptr (MvFeatures) x = mv_features_new (table, MV_SCALE_RANGE);
  g_autofree double *plain = centre_plainly (x);
  g_autofree double *scatter = mv_features_dup_scatter (x);
  double matrix[N * WIDTH], forth[N * WIDTH], back[P * WIDTH];

  g_assert_cmpuint (x->n_dense, ==, 3);
  for (guint i = 0; i < N * WIDTH; i++)
    matrix[i] = sin (i);
  mv_features_project (x, matrix, WIDTH, forth);
  mv_features_project_back (x, matrix, WIDTH, back);
  for (guint i = 0; i < N; i++) {
    for (guint f = 0; f < P; f++) {
      for (guint a = 0; a < WIDTH; a++) {
        forth[i * WIDTH + a] -= plain[i * P + f] * matrix[f * WIDTH + a];
        back[f * WIDTH + a] -= plain[i * P + f] * matrix[i * WIDTH + a];
      }
      for (guint g = 0; g < P; g++)
        scatter[f * P + g] -= plain[i * P + f] * plain[i * P + g];
    }
  }
  for (guint i = 0; i < N * WIDTH; i++)
    assert_near (fabs (forth[i]) + fabs (back[i % (P * WIDTH)]) + fabs (scatter[i % (P * P)]), 0,
                 1e-11);
}

static double
measure (MvSession *session, MvDistance distance, guint source, guint32 target)
{
  g_autoptr (MvMetric) metric = mv_metric_new (mv_session_get_snapshot (session), distance);
  double value;

  mv_metric_measure (metric, source, &target, 1, &value);
  return value;
}

static void
test_distances (void)
{
  g_autoptr (MvTable) table = mv_table_new (5);
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_add_numbers (table, "u", MV_KIND_BINARY, (double[]){ 1, 0, 0, 0, 1 });
  fixture_add_numbers (table, "v", MV_KIND_NUMBER, (double[]){ 4, 1, 0, 0, 2 });
  fixture_add_category (table, "kind", "abbba");
  fixture_add_tags (table, "tags", "ab b c c ab");
  fixture_link_grid (ends, 0, 4, 1);

  g_autoptr (MvSession) session = fixture_start (mv_session_new (), table, ends);

  /* Rows 0 and 1 are (1, 1, 1, 1, 0) and (0, ¼, 0, 1, 0). */
  assert_near (measure (session, MV_DISTANCE_EUCLIDEAN, 0, 1), sqrt (2 + 9.0 / 16), 1e-12);
  assert_near (measure (session, MV_DISTANCE_COSINE, 0, 1), 1 - 1.25 / 2 / sqrt (17.0 / 16), 1e-12);
  assert_near (measure (session, MV_DISTANCE_JACCARD, 0, 1), 1 - 1.25 / 4, 1e-12);
  assert_near (measure (session, MV_DISTANCE_GRAPH, 0, 3), 3, 1e-12);
  assert_near (measure (session, MV_DISTANCE_GRAPH, 1, 4), 4, 1e-12);
  fixture_set (session, "data.attributes", "u,v,kind,tags");
  assert_near (measure (session, MV_DISTANCE_GOWER, 0, 1), (1 + 0.75 + 1 + 0.25) / 4, 1e-12);

  /* Rows 2 and 3 are now empty. */
  fixture_set (session, "data.attributes", "u,v");
  for (MvDistance distance = MV_DISTANCE_COSINE; distance <= MV_DISTANCE_JACCARD; distance++) {
    g_assert_cmpfloat (measure (session, distance, 2, 3), ==, 0);
    assert_near (measure (session, distance, 2, 0), 1, 1e-12);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/features/scales", test_scales);
  g_test_add_func ("/features/extreme-values", test_extreme_values);
  g_test_add_func ("/features/products", test_products);
  g_test_add_func ("/features/distances", test_distances);
  return fixture_run ();
}
