#include "analysis/clusters/mv-clusters.h"
#include "analysis/clusters/mv-silhouette.h"
#include "model/util/mv-parallel.h"
#include "mv-fixture.h"

static MvClustering *
cluster (const MvTable *table, const char *scale, guint k)
{
  g_autoptr (MvSession) session = fixture_start (mv_session_new (), table, NULL);

  fixture_set (session, "scale", scale);
  return mv_clusters_compute (mv_session_get_snapshot (session), k, NULL, FALSE, NULL);
}

static void
test_by_hand (void)
{
  g_autoptr (MvTable) table = mv_table_new (5);

  fixture_add_numbers (table, "wealth", MV_KIND_NUMBER, (double[]){ 10, 0, 1, 12, 2 });

  g_autoptr (MvClustering) result = cluster (table, "none", 2);
  double poor = (1 - 1.5 / 11 + 1 - 1.0 / 10 + 1 - 1.5 / 9) / 3,
         rich = (1 - 2.0 / 9 + 1 - 2.0 / 11) / 2;

  g_assert_cmpmem (result->column->codes, 20, ((guint32[]){ 1, 0, 0, 1, 0 }), 20);
  g_assert_cmpstr (result->column->name, ==, "cluster");
  g_assert_cmpstr (result->column->levels[1], ==, "2");
  assert_near (result->inertia, 2 + 2, 1e-10);
  assert_near (result->silhouettes[0], poor, 1e-10);
  assert_near (result->silhouettes[1], rich, 1e-10);
  assert_near (result->silhouette, (3 * poor + 2 * rich) / 5, 1e-10);
  g_assert_cmpstrv (result->names, ((const char *[]){ "low wealth", "high wealth", NULL }));
  g_assert_cmpuint (result->suggested_k, ==, 0);
}

static void
test_names (void)
{
  g_autoptr (MvTable) table = mv_table_new (6);

  fixture_add_tags (table, "topics", "ab ab ab ab c c");

  g_autoptr (MvClustering) result = cluster (table, "range", 2);

  g_assert_cmpstrv (result->names, ((const char *[]){ "a, b", "c", NULL }));

  g_autoptr (MvTable) gappy = mv_table_new (6);

  fixture_add_category (gappy, "kind", "aaabb?");

  g_autoptr (MvClustering) three = cluster (gappy, "range", 3);

  g_assert_cmpstrv (three->names,
                    ((const char *[]){ "kind = a", "kind = b", "kind missing", NULL }));

  g_autoptr (MvTable) graded = mv_table_new (6);

  fixture_add_numbers (graded, "age", MV_KIND_NUMBER, (double[]){ 1, 2, 3, 70, 71, 95 });

  g_autoptr (MvClustering) namesakes = cluster (graded, "range", 3);

  g_assert_cmpstrv (namesakes->names,
                    ((const char *[]){ "low age", "age ≈ 70.5", "age ≈ 95", NULL }));
}

/* Four blobs at the corners of a square, with more rows than the samples take. */
static void
test_suggestion (void)
{
  enum {
    N = 3200
  };
  g_autoptr (MvTable) table = mv_table_new (N);
  double values[N];

  for (guint axis = 0; axis < 2; axis++) {
    for (guint i = 0; i < N; i++)
      values[i] = 10.0 * ((i >> axis) & 1) + sin (i * (1.7 + axis));
    fixture_add_numbers (table, axis ? "y" : "x", MV_KIND_NUMBER, values);
  }

  g_autoptr (MvClustering) result = cluster (table, "range", 0);

  g_assert_cmpuint (result->suggested_k, ==, 4);
  g_assert_cmpuint (result->k, ==, 4);
  for (guint i = 0; i < N; i++)
    g_assert_cmpuint (result->column->codes[i], ==, i % 4);
  for (guint k = 0; k <= MV_CLUSTERING_CURVE_MAX; k++)
    g_assert_cmpint (isnan (result->curve[k]) != 0, ==, k < 2);
}

static double
inertia_of (const MvFeatures *x, const guint32 *labels, guint k)
{
  double inertia = 0;

  for (guint c = 0; c < k; c++) {
    g_autofree double *sum = g_new0 (double, x->n_features);
    guint size = 0;

    for (guint i = 0; i < x->n_rows; i++) {
      if (labels[i] == c) {
        mv_features_add_row (x, i, 1, sum, 1);
        inertia += x->norms[i];
        size++;
      }
    }
    for (guint f = 0; f < x->n_features && size > 0; f++)
      inertia -= sum[f] * sum[f] / size;
  }
  return inertia;
}

static void
test_against_every_split (void)
{
  enum {
    N = 12
  };
  g_autoptr (MvTable) table = fixture_random_table (N, 2, 10);
  g_autoptr (MvFeatures) x = mv_features_new (table, MV_SCALE_NONE);
  g_autoptr (MvPartition) partition = mv_kmeans_run (x, 2, MV_KMEANS_RESTARTS, 1, NULL);
  double least = INFINITY;

  for (guint split = 1; split < 1U << (N - 1); split++) {
    guint32 labels[N];

    for (guint i = 0; i < N; i++)
      labels[i] = (split >> i) & 1;
    least = fmin (least, inertia_of (x, labels, 2));
  }
  assert_relative (partition->inertia, least, 1e-10);
}

static void
test_threads_and_sampling (void)
{
  g_autoptr (MvTable) table = fixture_random_table (900, 3, 20);
  g_autoptr (MvFeatures) x = mv_features_new (table, MV_SCALE_RANGE);

  mv_parallel_set_threads (1);

  g_autoptr (MvPartition) one = mv_kmeans_run (x, 6, MV_KMEANS_RESTARTS, 5, NULL);

  mv_parallel_set_threads (4);

  g_autoptr (MvPartition) four = mv_kmeans_run (x, 6, MV_KMEANS_RESTARTS, 5, NULL);

  g_assert_cmpmem (one->labels, 900 * sizeof (guint32), four->labels, 900 * sizeof (guint32));
  g_assert_cmpfloat (one->inertia, ==, four->inertia);
  assert_relative (one->inertia, inertia_of (x, one->labels, 6), 1e-10);
  for (guint c = 1; c < 6; c++)
    g_assert_true (one->sizes[c] > 0 && one->sizes[c] <= one->sizes[c - 1]);
  assert_near (mv_silhouette_measure (x, one, 300, 1, NULL),
               mv_silhouette_measure (x, one, 900, 1, NULL), 0.02);
}

/* Most rounds skip most rows here. A plain round afterwards must find next to nothing to gain. */
static void
test_tall (void)
{
  enum {
    N = 6600,
    K = 3,
    P = 5
  };
  g_autoptr (MvTable) table = fixture_random_table (N, P, 0);
  g_autoptr (MvFeatures) x = mv_features_new (table, MV_SCALE_RANGE);
  g_autoptr (MvPartition) found = mv_kmeans_run (x, K, 2, 1, NULL);
  double means[K][P] = { { 0 } }, inertia = 0, least = 0;

  for (gsize i = 0; i < (gsize) N * P; i++) {
    guint label = found->labels[i / P];

    means[label][i % P] += x->dense[i] / found->sizes[label];
  }
  for (gsize i = 0; i < N; i++) {
    double squares[K] = { 0 };

    for (guint k = 0; k < K * P; k++)
      squares[k / P] += pow (x->dense[i * P + k % P] - means[k / P][k % P], 2);
    inertia += squares[found->labels[i]];
    least += fmin (fmin (squares[0], squares[1]), squares[2]);
  }
  assert_relative (found->inertia, inertia, 1e-9);
  assert_relative (least, inertia, 2e-5);
}

static void
test_degenerate (void)
{
  static const struct {
    const char *codes;
    guint k, expected;
  } cases[] = { { "", 0, 0 },    { "a", 3, 0 },      { "aaaa", 2, 0 },   { "ab", 0, 2 },
                { "abc", 9, 3 }, { "aabbab", 5, 2 }, { "aabbab", 0, 2 }, { "abab", 1, 1 } };

  for (guint c = 0; c < G_N_ELEMENTS (cases); c++) {
    g_autoptr (MvTable) table = mv_table_new (strlen (cases[c].codes));

    fixture_add_category (table, "kind", cases[c].codes);

    g_autoptr (MvClustering) result = cluster (table, "range", cases[c].k);

    g_assert_cmpuint (result->k, ==, cases[c].expected);
    g_assert_cmpint (result->column != NULL, ==, result->k > 0);
    g_assert_false (result->stale);
    g_assert_true (isfinite (result->silhouette));
  }
}

/* The inertia is scikit-learn's. */
static void
test_cora (void)
{
  g_autoptr (MvSession) session = fixture_open (mv_session_new (), "cora");

  if (session == NULL)
    return;

  g_autoptr (MvClustering) result =
      mv_clusters_compute (mv_session_get_snapshot (session), 7, NULL, FALSE, NULL);

  assert_relative (result->inertia, 44232.7, 0.005);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/kmeans/by-hand", test_by_hand);
  g_test_add_func ("/kmeans/names", test_names);
  g_test_add_func ("/kmeans/suggestion", test_suggestion);
  g_test_add_func ("/kmeans/against-every-split", test_against_every_split);
  g_test_add_func ("/kmeans/threads-and-sampling", test_threads_and_sampling);
  g_test_add_func ("/kmeans/tall", test_tall);
  g_test_add_func ("/kmeans/degenerate", test_degenerate);
  g_test_add_func ("/kmeans/cora", test_cora);
  return fixture_run ();
}
