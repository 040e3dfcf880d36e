#include "analysis/mds/mv-pca.h"

#include "analysis/numeric/mv-algebra.h"

#include <math.h>

/* Building CᵀC costs as much as a few rounds of iteration up to these sizes. */
#define MAX_SCATTER_SIZE 200
#define MAX_DENSE_SCATTER_SIZE 800

static void
apply_scatter (const double *in, guint width, double *out, gconstpointer data)
{
  const MvFeatures *features = data;
  g_autofree double *between = g_new (double, (gsize) features->n_rows *width);

  mv_features_project (features, in, width, between);
  mv_features_project_back (features, between, width, out);
}

static double
get_mean (const MvFeatures *features, gsize f)
{
  return features->means[f] + features->shifts[f];
}

/* XᵀX = CᵀC + n · mean · meanᵀ */
static void
apply_moments (const double *in, guint width, double *out, gconstpointer data)
{
  const MvFeatures *features = data;

  apply_scatter (in, width, out, data);
  for (gsize a = 0; a < width; a++) {
    double along = 0;

    for (gsize f = 0; f < features->n_features; f++)
      along += get_mean (features, f) * in[f * width + a];
    for (gsize f = 0; f < features->n_features; f++)
      out[f * width + a] += features->n_rows * get_mean (features, f) * along;
  }
}

static void
apply_gram (const double *in, guint width, double *out, gconstpointer data)
{
  const MvFeatures *features = data;
  g_autofree double *between = g_new (double, (gsize) features->n_features *width);

  mv_features_project_back (features, in, width, between);
  mv_features_project (features, between, width, out);
}

static gboolean
find_loadings (const MvFeatures *features, guint k, double *values, double *loadings,
               MvProgress *progress)
{
  guint n = features->n_rows, p = features->n_features;

  if (n < p) {
    g_autofree double *vectors = g_new (double, (gsize) n *k);

    if (!mv_eigen_solve (n, apply_gram, features, k, values, vectors, progress))
      return FALSE;
    mv_features_project_back (features, vectors, k, loadings);
    for (gsize i = 0; i < (gsize) p * k; i++)
      loadings[i] = values[i % k] > 0 ? loadings[i] / sqrt (values[i % k]) : 0;
    return TRUE;
  }
  if (p > (features->n_dense > p / 2 ? MAX_DENSE_SCATTER_SIZE : MAX_SCATTER_SIZE))
    return mv_eigen_solve (p, apply_scatter, features, k, values, loadings, progress);

  g_autofree double *scatter = mv_features_dup_scatter (features);

  return mv_eigen_solve_matrix (p, scatter, k, values, loadings, progress);
}

void
mv_axes_orient (double *matrix, guint n_rows, guint n_axes)
{
  for (guint a = 0; a < n_axes; a++) {
    double greatest = 0;

    /* Entries that differ by rounding alone are a tie. */
    for (gsize i = 0; i < n_rows; i++)
      if (fabs (matrix[i * n_axes + a]) > fabs (greatest) * (1 + 1e-7))
        greatest = matrix[i * n_axes + a];
    for (gsize i = 0; i < n_rows && greatest < 0; i++)
      matrix[i * n_axes + a] = 0 - matrix[i * n_axes + a];
  }
}

static MvPca *
compute (const MvFeatures *features, gboolean centred, guint n_axes, MvProgress *progress)
{
  g_autoptr (MvPca) self = g_new0 (MvPca, 1);
  g_autofree double *values = g_new0 (double, n_axes);
  double total = 0;

  self->n_axes = n_axes;
  self->explained = g_new0 (double, n_axes);
  self->loadings = g_new0 (double, (gsize) features->n_features *n_axes + 1);
  self->scores = g_new0 (double, (gsize) features->n_rows *n_axes + 1);
  if (centred ? !find_loadings (features, n_axes, values, self->loadings, progress)
              : !mv_eigen_solve (features->n_features, apply_moments, features, n_axes, values,
                                 self->loadings, progress))
    return NULL;
  for (guint f = 0; f < features->n_features; f++)
    total += (features->variances[f] + (centred ? 0 : pow (get_mean (features, f), 2))) *
             features->n_rows;
  for (guint a = 0; a < n_axes; a++) {
    if (values[a] > 1e-13 * total)
      self->explained[a] = MIN (values[a] / total, 1);
    else
      for (gsize f = 0; f < features->n_features; f++)
        self->loadings[f * n_axes + a] = 0;
  }
  mv_axes_orient (self->loadings, features->n_features, n_axes);
  mv_features_project (features, self->loadings, n_axes, self->scores);
  return g_steal_pointer (&self);
}

MvPca *
mv_pca_compute (const MvFeatures *features, guint n_axes, MvProgress *progress)
{
  return compute (features, TRUE, n_axes, progress);
}

MvPca *
mv_pca_compute_uncentred (const MvFeatures *features, guint n_axes, MvProgress *progress)
{
  return compute (features, FALSE, n_axes, progress);
}

void
mv_pca_free (MvPca *self)
{
  g_free (self->explained);
  g_free (self->loadings);
  g_free (self->scores);
  g_free (self);
}
