/* Products with the feature matrix: BLAS for its dense part, and loops for its sparse part. */
#include "analysis/numeric/mv-algebra.h"
#include "analysis/numeric/mv-features.h"
#include "model/util/mv-parallel.h"

#define ROWS_PER_PIECE 4096

void
mv_features_add_row (const MvFeatures *self, guint row, double factor, double *out, guint stride)
{
  const double *dense = self->dense + (gsize) row * self->n_dense;

  for (gsize f = 0; f < self->n_dense; f++)
    out[f * stride] += factor * dense[f];
  for (gsize k = self->offsets[row]; k < self->offsets[row + 1]; k++)
    out[(gsize) self->indices[k] * stride] += factor * self->values[k];
}

/* Four columns at a time, whose sums stay in a register. */
MV_VECTORISED static void
add_sparse_product (const MvFeatures *self, guint row, const double *matrix, gsize width,
                    double *out)
{
  gsize begin = self->offsets[row], end = self->offsets[row + 1], a = 0;

  for (; a + 4 <= width; a += 4) {
    double sums __attribute__ ((vector_size (4 * sizeof (double)))) = { 0 };

    for (gsize k = begin; k < end; k++) {
      __typeof__ (sums) entries;

      memcpy (&entries, matrix + self->indices[k] * width + a, sizeof entries);
      sums += self->values[k] * entries;
    }
    for (guint b = 0; b < 4; b++)
      out[a + b] += sums[b];
  }
  for (; a < width; a++) {
    double sum = 0;

    for (gsize k = begin; k < end; k++)
      sum += self->values[k] * matrix[self->indices[k] * width + a];
    out[a] += sum;
  }
}

void
mv_features_multiply_rows (const MvFeatures *self, guint begin, guint end, const double *matrix,
                           guint width, double *out)
{
  const double *dense = self->dense + (gsize) begin * self->n_dense;

  memset (out, 0, (gsize) (end - begin) * width * sizeof (double));
  mv_algebra_add_product (MV_PRODUCT_AB, end - begin, self->n_dense, width, dense, matrix, out);
  for (guint i = begin; i < end && self->n_dense < self->n_features; i++)
    add_sparse_product (self, i, matrix, width, out + (gsize) (i - begin) * width);
}

typedef double Four __attribute__ ((vector_size (32), aligned (8), may_alias));

/* Four rows at a time, so that four sums are under way at once. */
MV_VECTORISED static void
multiply_dense (const MvFeatures *self, const guint32 *rows, gsize n, const double *matrix,
                gsize width, double *out)
{
  for (gsize first = 0; first < n; first += 4) {
    const double *x[4];

    for (gsize r = 0; r < 4; r++) {
      gsize place = MIN (first + r, n - 1);

      gsize coming = MIN (place + 8, n - 1);
      const double *ahead = self->dense + (rows ? rows[coming] : coming) * self->n_dense;

      x[r] = self->dense + (rows ? rows[place] : place) * self->n_dense;
      for (gsize f = 0; f < MIN (self->n_dense, 128); f += 8)
        __builtin_prefetch (ahead + f);
    }
    for (gsize a = 0; a < width; a += 4) {
      Four s0 = { 0 }, s1 = { 0 }, s2 = { 0 }, s3 = { 0 };

      for (gsize f = 0; f < self->n_dense; f++) {
        Four entries = *(const Four *) (matrix + f * width + a);

        s0 += x[0][f] * entries;
        s1 += x[1][f] * entries;
        s2 += x[2][f] * entries;
        s3 += x[3][f] * entries;
      }
      *(Four *) (out + first * width + a) = s0;
      *(Four *) (out + MIN (first + 1, n - 1) * width + a) = s1;
      *(Four *) (out + MIN (first + 2, n - 1) * width + a) = s2;
      *(Four *) (out + MIN (first + 3, n - 1) * width + a) = s3;
    }
  }
}

void
mv_features_multiply_listed (const MvFeatures *self, const guint32 *rows, guint n,
                             const double *matrix, guint width, double *out)
{
  multiply_dense (self, rows, n, matrix, width, out);
  for (guint r = 0; r < n && self->n_dense < self->n_features; r++)
    add_sparse_product (self, rows ? rows[r] : r, matrix, width, out + (gsize) r * width);
}

typedef struct {
  const MvFeatures *self;
  const double *matrix;
  guint width;
  const double *centre;
  double *out;
} Projection;

static void
project_rows (guint begin, guint end, gpointer data)
{
  const Projection *work = data;
  gsize width = work->width;

  mv_features_multiply_rows (work->self, begin, end, work->matrix, width,
                             work->out + begin * width);
  for (gsize i = begin; i < end; i++)
    for (gsize a = 0; a < width; a++)
      work->out[i * width + a] -= work->centre[a];
}

void
mv_features_project (const MvFeatures *self, const double *matrix, guint width, double *out)
{
  g_autofree double *centre = g_new0 (double, width);
  Projection work = { self, matrix, width, centre };

  work.out = out;
  mv_algebra_add_product (MV_PRODUCT_AB, 1, self->n_features, width, self->means, matrix, centre);
  mv_parallel_for (self->n_rows, ROWS_PER_PIECE, project_rows, &work);
}

MV_VECTORISED static void
add_sparse_transposed (const MvFeatures *self, const double *matrix, gsize width,
                       double *restrict out, double *restrict totals)
{
  for (gsize i = 0; i < self->n_rows; i++) {
    for (gsize a = 0; a < width; a++)
      totals[a] += matrix[i * width + a];
    for (gsize k = self->offsets[i]; k < self->offsets[i + 1]; k++)
      for (gsize a = 0; a < width; a++)
        out[self->indices[k] * width + a] += self->values[k] * matrix[i * width + a];
  }
}

void
mv_features_project_back (const MvFeatures *self, const double *matrix, guint width, double *out)
{
  g_autofree double *totals = g_new0 (double, width);

  memset (out, 0, (gsize) self->n_features * width * sizeof (double));
  mv_algebra_add_product (MV_PRODUCT_ATB, self->n_dense, self->n_rows, width, self->dense, matrix,
                          out);
  add_sparse_transposed (self, matrix, width, out, totals);
  for (gsize f = self->n_dense; f < self->n_features; f++)
    for (gsize a = 0; a < width; a++)
      out[f * width + a] -= self->means[f] * totals[a];
}

double *
mv_features_dup_scatter (const MvFeatures *self)
{
  gsize p = self->n_features, d = self->n_dense;
  double *scatter = g_new0 (double, p *p + 1);
  g_autofree double *corner = g_new0 (double, d *d + 1);

  mv_algebra_add_product (MV_PRODUCT_ATB, d, self->n_rows, d, self->dense, self->dense, corner);
  for (guint i = 0; i < self->n_rows; i++)
    for (gsize k = self->offsets[i]; k < self->offsets[i + 1]; k++)
      mv_features_add_row (self, i, self->values[k], scatter + self->indices[k] * p, 1);
  for (gsize f = 0; f < p; f++) {
    for (gsize g = 0; g <= f; g++) {
      double sum = f < d ? corner[f * d + g] : scatter[f * p + g];

      scatter[f * p + g] = scatter[g * p + f] =
          sum - self->n_rows * self->means[f] * self->means[g];
    }
  }
  return scatter;
}
