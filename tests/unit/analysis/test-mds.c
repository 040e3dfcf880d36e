#include "analysis/mds/mv-mds.h"
#include "analysis/mds/mv-pca.h"
#include "analysis/mds/mv-scaling.h"
#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"
#include "mv-fixture.h"

#include <gsl/gsl_eigen.h>

/* The matrix min(i, j) has the eigenvalues 1 / (4 sin² ((2k − 1) π / (4n + 2))). */
static void
test_eigenvalues (void)
{
  for (guint n = 3; n < 400; n *= 5) {
    g_autofree double *matrix = g_new (double, (gsize) n *n);
    g_autofree double *vectors = g_new (double, 3 * (gsize) n);
    double values[3];

    for (guint i = 0; i < n * n; i++)
      matrix[i] = MIN (i / n, i % n) + 1;
    g_assert_true (mv_eigen_solve_matrix (n, matrix, 3, values, vectors, NULL));
    for (guint k = 0; k < 3; k++)
      assert_relative (values[k], pow (2 * sin ((2 * k + 1) * G_PI / (4 * n + 2)), -2), 1e-9);
  }
}

static void
test_eigen_of_nothing (void)
{
  double values[2], vectors[4];

  g_assert_true (mv_eigen_solve_matrix (2, (double[]){ 1, NAN, NAN, 1 }, 2, values, vectors, NULL));
  g_assert_cmpfloat (values[0], ==, 0);
  g_assert_true (mv_eigen_solve_matrix (1, (double[]){ 5 }, 2, values, vectors, NULL));
  assert_near (values[0], 5, 1e-15);
  g_assert_cmpfloat (values[1], ==, 0);
}

/* Each of PCA's paths against GSL's plain solver on the whole scatter matrix. */
static void
test_paths (void)
{
  static const guint shapes[][3] = {
    { 300, 4, 20 }, { 30, 4, 60 }, { 110, 2, 130 }, { 260, 2, 210 }
  };

  for (guint s = 0; s < G_N_ELEMENTS (shapes); s++) {
    g_autoptr (MvTable) table = fixture_random_table (shapes[s][0], shapes[s][1], shapes[s][2]);
    g_autoptr (MvFeatures) x = mv_features_new (table, MV_SCALE_Z);
    g_autoptr (MvPca) pca = mv_pca_compute (x, 2, NULL);
    g_autofree double *scatter = mv_features_dup_scatter (x);
    gsl_matrix_view matrix = gsl_matrix_view_array (scatter, x->n_features, x->n_features);
    gsl_vector *values = gsl_vector_alloc (x->n_features);
    gsl_eigen_symm_workspace *workspace = gsl_eigen_symm_alloc (x->n_features);

    gsl_eigen_symm (&matrix.matrix, values, workspace);

    double total = gsl_vector_sum (values);

    for (guint a = 0; a < 2; a++) {
      double squares = 0, greatest = 0;

      for (guint i = 0; i < x->n_rows; i++)
        squares += pow (pca->scores[2 * i + a], 2);
      for (guint f = 0; f < x->n_features; f++)
        if (fabs (pca->loadings[2 * f + a]) > fabs (greatest))
          greatest = pca->loadings[2 * f + a];
      g_assert_cmpfloat (greatest, >, 0);
      assert_relative (squares, gsl_vector_max (values), 1e-8);
      assert_relative (pca->explained[a], gsl_vector_max (values) / total, 1e-8);
      gsl_vector_set (values, gsl_vector_max_index (values), 0);
    }
    gsl_eigen_symm_free (workspace);
    gsl_vector_free (values);
  }
}

static MvSession *
start_on_spiral (guint n)
{
  g_autoptr (MvTable) table = mv_table_new (n);
  g_autofree double *values = g_new (double, n);

  for (guint axis = 0; axis < 3; axis++) {
    for (guint i = 0; i < n; i++)
      values[i] = i * cos (i + axis) + 1e6;
    fixture_add_numbers (table, (const char *[]){ "a", "b", "c" }[axis], MV_KIND_NUMBER, values);
  }
  return fixture_start (mv_session_new (), table, NULL);
}

/* Three phases of one cosine span a plane, so every method has to find their distances exactly. */
static void
test_plane (void)
{
  for (guint n = 50; n <= 500; n *= 10) {
    g_autoptr (MvSession) session = start_on_spiral (n);
    const MvSnapshot *snapshot = mv_session_get_snapshot (session);
    g_autoptr (MvMetric) metric = mv_metric_new (snapshot, MV_DISTANCE_EUCLIDEAN);
    g_autoptr (MvEmbedding) linear = mv_mds_compute (snapshot, MV_DISTANCE_EUCLIDEAN, FALSE, NULL);
    g_autofree double *points = g_new (double, 2 * (gsize) n);
    g_autofree double *wanted = g_new (double, n);
    const MvPoint *scores = linear->positions->points;

    assert_near (linear->explained[0] + linear->explained[1], 1, 1e-9);
    g_assert_cmpuint (linear->n_loadings, ==, 3);
    g_assert_true (mv_scaling_place (metric, n, 1, points, NULL));
    assert_near (mv_scaling_stress (metric, n, 1, points), 0, 1e-6);
    mv_metric_measure (metric, 0, NULL, n, wanted);
    for (gsize i = 0; i < n; i++) {
      assert_near (hypot (points[2 * i] - points[0], points[2 * i + 1] - points[1]), wanted[i],
                   1e-6);
      assert_near (hypot (scores[i].x - scores[0].x, scores[i].y - scores[0].y), wanted[i], 1e-6);
    }
  }
}

/* Four nodes all 1 apart are best drawn as a square: stress² = 1 − (4 + 2√2)² / (6 · 8). */
static void
test_smacof (void)
{
  g_autoptr (MvTable) table = mv_table_new (4);

  fixture_add_category (table, "kind", "abcd");

  g_autoptr (MvSession) session = fixture_start (mv_session_new (), table, NULL);
  g_autoptr (MvMetric) metric =
      mv_metric_new (mv_session_get_snapshot (session), MV_DISTANCE_JACCARD);
  double points[] = { 0, 0, 2, 0.1, 2.5, 1, -0.2, 0.4 };

  g_assert_true (mv_scaling_refine (metric, 4, points, NULL));
  assert_near (mv_scaling_stress (metric, 4, 1, points), sqrt (1 - pow (4 + 2 * G_SQRT2, 2) / 48),
               1e-4);
  assert_near (hypot (points[0] - points[2], points[1] - points[3]), (4 + 2 * G_SQRT2) / 8, 1e-2);
}

static void
test_tiny (void)
{
  for (guint n = 0; n <= 3; n++) {
    g_autoptr (MvTable) table = mv_table_new (n);
    g_autoptr (GArray) ends = fixture_ends_new ();

    fixture_add_numbers (table, "x", MV_KIND_NUMBER, (double[]){ 0, 1, 1 });
    fixture_link_grid (ends, 0, n, 1);

    g_autoptr (MvSession) session = fixture_start (mv_session_new (), table, ends);

    for (guint variant = 0; variant < 10; variant++) {
      g_autoptr (MvEmbedding) embedding =
          mv_mds_compute (mv_session_get_snapshot (session), variant / 2, variant % 2, NULL);

      g_assert_cmpint (embedding->positions != NULL, ==, n > 1);
      if (embedding->positions != NULL) {
        const MvPoint *points = embedding->positions->points;

        assert_near (fabs (points[0].x - points[1].x), 1, 1e-5);
        assert_near (points[0].y, 0, 1e-6);
      }
    }
  }
}

static void
test_threads_and_cancel (void)
{
  g_autoptr (MvTable) table = fixture_random_table (450, 2, 6);
  g_autoptr (MvSession) session = fixture_start (mv_session_new (), table, NULL);
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  g_autoptr (MvProgress) progress = mv_progress_new (NULL, NULL);

  mv_parallel_set_threads (1);

  g_autoptr (MvEmbedding) one = mv_mds_compute (snapshot, MV_DISTANCE_GOWER, TRUE, NULL);

  mv_parallel_set_threads (4);

  g_autoptr (MvEmbedding) four = mv_mds_compute (snapshot, MV_DISTANCE_GOWER, TRUE, NULL);

  g_assert_cmpmem (one->positions->points, 450 * sizeof (MvPoint), four->positions->points,
                   450 * sizeof (MvPoint));
  mv_progress_cancel (progress);
  g_assert_null (mv_mds_compute (snapshot, MV_DISTANCE_COSINE, FALSE, progress));
}

/* The shares are scikit-learn's. */
static void
test_cora (void)
{
  g_autoptr (MvSession) session = fixture_open (mv_session_new (), "cora");

  if (session == NULL)
    return;

  g_autoptr (MvEmbedding) embedding =
      mv_mds_compute (mv_session_get_snapshot (session), MV_DISTANCE_EUCLIDEAN, FALSE, NULL);

  assert_near (embedding->explained[0], 0.017648, 5e-7);
  assert_near (embedding->explained[1], 0.016028, 5e-7);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mds/eigenvalues", test_eigenvalues);
  g_test_add_func ("/mds/eigen-of-nothing", test_eigen_of_nothing);
  g_test_add_func ("/mds/paths", test_paths);
  g_test_add_func ("/mds/plane", test_plane);
  g_test_add_func ("/mds/smacof", test_smacof);
  g_test_add_func ("/mds/tiny", test_tiny);
  g_test_add_func ("/mds/threads-and-cancel", test_threads_and_cancel);
  g_test_add_func ("/mds/cora", test_cora);
  return fixture_run ();
}
