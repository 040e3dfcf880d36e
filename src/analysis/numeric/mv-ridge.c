#include "analysis/numeric/mv-ridge.h"

#include "analysis/numeric/mv-algebra.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_linalg.h>

/* The least λ, as a share of the sums of squares that were rounded. */
#define LEAST_SHARE 1e-11

struct _MvRidge {
  const MvFeatures *features;
  MvBitset *rows;
  guint n_rows;
  double *means;
  gboolean by_rows; /* CCᵀ rather than CᵀC */
  guint size;
  double *factor; /* in the lower triangle; NULL if there is none */
};

/* Adds the lower triangle of SSᵀ for the sparse part S, a feature at a time. */
static void
add_sparse_gram (const MvFeatures *features, double *gram)
{
  gsize n = features->n_rows, n_values = features->offsets[n];
  g_autofree gsize *starts = g_new0 (gsize, (gsize) features->n_features + 1);
  g_autofree guint32 *counts = g_new0 (guint32, features->n_features);
  g_autofree guint32 *rows = g_new0 (guint32, n_values + 1);
  g_autofree double *values = g_new0 (double, n_values + 1);

  for (gsize k = 0; k < n_values; k++)
    starts[features->indices[k] + 1]++;
  for (guint f = 0; f < features->n_features; f++)
    starts[f + 1] += starts[f];
  for (gsize i = 0; i < n; i++) {
    for (gsize k = features->offsets[i]; k < features->offsets[i + 1]; k++) {
      gsize first = starts[features->indices[k]], last = first + counts[features->indices[k]]++;

      rows[last] = i;
      values[last] = features->values[k];
      for (gsize e = first; e <= last; e++)
        gram[i * n + rows[e]] += values[last] * values[e];
    }
  }
}

static double *
dup_gram (const MvFeatures *features, double lambda)
{
  gsize n = features->n_rows;
  double *gram = g_new0 (double, n *n);
  g_autofree double *along = g_new (double, n);
  double centre = 0, trace = 0;

  if (features->n_dense > 0) {
    gsl_matrix_const_view dense =
        gsl_matrix_const_view_array (features->dense, n, features->n_dense);
    gsl_matrix_view out = gsl_matrix_view_array (gram, n, n);

    gsl_blas_dsyrk (CblasLower, CblasNoTrans, 1, &dense.matrix, 0, &out.matrix);
  }
  add_sparse_gram (features, gram);
  mv_features_multiply_rows (features, 0, n, features->means, 1, along);
  for (guint f = 0; f < features->n_features; f++)
    centre += features->means[f] * features->means[f];
  for (gsize i = 0; i < n; i++)
    trace += gram[i * n + i];
  for (gsize i = 0; i < n; i++) {
    for (gsize j = 0; j <= i; j++)
      gram[i * n + j] += centre - along[i] - along[j];
    gram[i * n + i] += MAX (lambda, LEAST_SHARE * trace);
  }
  return gram;
}

static double *
dup_scatter (const MvFeatures *features, double lambda)
{
  double *scatter = mv_features_dup_scatter (features);

  for (gsize f = 0, p = features->n_features; f < p; f++) {
    double squares =
        scatter[f * p + f] + features->n_rows * features->means[f] * features->means[f];

    scatter[f * p + f] += MAX (lambda, LEAST_SHARE * squares);
  }
  return scatter;
}

MvRidge *
mv_ridge_new (const MvFeatures *features, const MvBitset *rows, double lambda)
{
  MvRidge *self = g_new (MvRidge, 1);
  guint n = mv_bitset_count (rows), p = features->n_features;

  *self = (MvRidge){ features, mv_bitset_ref (rows), n, g_new0 (double, p + 1), n < p, MIN (n, p) };
  if (self->size == 0)
    return self;
  mv_algebra_init ();
  MV_BITSET_FOREACH (i, rows)
    mv_features_add_row (features, i, 1.0 / n, self->means, 1);

  g_autoptr (MvFeatures) subset =
      n < features->n_rows ? mv_features_new_among (features, rows) : NULL;
  MvFeatures centred = subset ? *subset : *features;

  centred.means = self->means;
  self->factor = (self->by_rows ? dup_gram : dup_scatter) (&centred, lambda);

  gsl_matrix_view factor = gsl_matrix_view_array (self->factor, self->size, self->size);

  if (gsl_linalg_cholesky_decomp1 (&factor.matrix) != GSL_SUCCESS)
    g_clear_pointer (&self->factor, g_free);
  return self;
}

void
mv_ridge_free (MvRidge *self)
{
  mv_bitset_unref (self->rows);
  g_free (self->means);
  g_free (self->factor);
  g_free (self);
}

/* Multiplies `matrix`, size × width, by the inverse of what was factored. */
static void
divide (const MvRidge *self, double *matrix, guint width)
{
  gsl_matrix_const_view factor = gsl_matrix_const_view_array (self->factor, self->size, self->size);
  gsl_matrix_view block = gsl_matrix_view_array (matrix, self->size, width);
  gsl_vector_view column = gsl_matrix_column (&block.matrix, 0);

  for (CBLAS_TRANSPOSE_t turn = CblasNoTrans; turn <= CblasTrans; turn++)
    if (width == 1)
      gsl_blas_dtrsv (CblasLower, turn, CblasNonUnit, &factor.matrix, &column.vector);
    else
      gsl_blas_dtrsm (CblasLeft, CblasLower, turn, CblasNonUnit, 1, &factor.matrix, &block.matrix);
}

/* The ridge's rows of `targets` less their means, packed together. */
static double *
gather (const MvRidge *self, const double *targets, gsize width, const MvBitset *changed)
{
  double *packed = g_new0 (double, self->n_rows *width);
  g_autofree double *sums = g_new0 (double, width);
  gsize r = 0;

  MV_BITSET_FOREACH (i, self->rows) {
    for (gsize a = 0; a < width && (changed == NULL || mv_bitset_has (changed, i)); a++)
      sums[a] += packed[r * width + a] = targets[i * width + a];
    r++;
  }
  for (r = 0; r < self->n_rows; r++)
    for (gsize a = 0; a < width; a++)
      packed[r * width + a] -= sums[a] / self->n_rows;
  return packed;
}

/* Cᵀ · `packed`. Its columns sum to 0, so it does not matter whose means are taken off. */
static void
project_back (const MvRidge *self, const double *packed, gsize width, double *out)
{
  g_autofree double *spread = g_new0 (double, self->features->n_rows *width);
  gsize r = 0;

  MV_BITSET_FOREACH (i, self->rows)
    memcpy (spread + i * width, packed + width * r++, width * sizeof (double));
  mv_features_project_back (self->features, spread, width, out);
}

static void
add_changed_rows (const MvRidge *self, const double *targets, gsize width, const MvBitset *changed,
                  double *out)
{
  g_autofree double *sums = g_new0 (double, width);

  MV_BITSET_FOREACH (i, changed) {
    for (gsize a = 0; a < width && mv_bitset_has (self->rows, i); a++) {
      mv_features_add_row (self->features, i, targets[i * width + a], out + a, width);
      sums[a] += targets[i * width + a];
    }
  }
  for (gsize f = 0; f < self->features->n_features; f++)
    for (gsize a = 0; a < width; a++)
      out[f * width + a] -= self->means[f] * sums[a];
}

double *
mv_ridge_solve (const MvRidge *self, const double *targets, guint width, const MvBitset *changed)
{
  double *weights = g_new0 (double, (gsize) self->features->n_features *width + 1);

  if (self->factor == NULL)
    return weights;
  if (changed != NULL && !self->by_rows) {
    add_changed_rows (self, targets, width, changed, weights);
  } else {
    g_autofree double *packed = gather (self, targets, width, changed);

    if (self->by_rows)
      divide (self, packed, width);
    project_back (self, packed, width, weights);
  }
  if (!self->by_rows)
    divide (self, weights, width);
  return weights;
}
