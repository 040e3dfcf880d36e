#include "analysis/numeric/mv-algebra.h"

#include "model/util/mv-sort.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_eigen.h>
#include <gsl/gsl_errno.h>
#include <math.h>

#define MAX_DIRECT_SIZE 100
#define SPARE_VECTORS 10
#define MAX_ROUNDS 300
#define TOLERANCE 1e-9

#ifdef HAVE_OPENBLAS
/* OpenBLAS's cblas.h clashes with GSL's. */
void openblas_set_num_threads (int n_threads);
#endif

static gpointer
configure (gpointer unused)
{
  gsl_set_error_handler_off ();
#ifdef HAVE_OPENBLAS
  openblas_set_num_threads (1);
#endif
  return NULL;
}

void
mv_algebra_init (void)
{
  static GOnce once = G_ONCE_INIT;

  g_once (&once, configure, NULL);
}

gsl_rng *
mv_random_new (guint32 seed, guint32 stream)
{
  guint64 mixed = (((guint64) seed << 32 | stream) + 1) * 0x9e3779b97f4a7c15U;

  mv_algebra_init ();

  gsl_rng *random = gsl_rng_alloc (gsl_rng_taus2);

  mixed = (mixed ^ (mixed >> 31)) * 0xbf58476d1ce4e5b9U;
  gsl_rng_set (random, (guint32) (mixed >> 32));
  return random;
}

guint32 *
mv_random_draw (gsl_rng *random, guint n, guint n_drawn)
{
  guint32 *order = mv_order_new (n);

  for (guint i = 0; i < n_drawn && i + 1 < n; i++) {
    guint j = i + gsl_rng_uniform_int (random, n - i);
    guint32 drawn = order[j];

    order[j] = order[i];
    order[i] = drawn;
  }
  return order;
}

void
mv_algebra_add_product (MvProduct form, guint rows, guint inner, guint columns, const double *a,
                        const double *b, double *out)
{
  gboolean turned = form == MV_PRODUCT_ATB;

  if (rows == 0 || inner == 0 || columns == 0)
    return;
  mv_algebra_init ();

  gsl_matrix_const_view left =
      gsl_matrix_const_view_array (a, turned ? inner : rows, turned ? rows : inner);

  /* The general product would first copy all of `a` into blocks. */
  if (columns == 1) {
    gsl_vector_const_view in = gsl_vector_const_view_array (b, inner);
    gsl_vector_view sums = gsl_vector_view_array (out, rows);

    gsl_blas_dgemv (turned ? CblasTrans : CblasNoTrans, 1, &left.matrix, &in.vector, 1,
                    &sums.vector);
    return;
  }

  gsl_matrix_const_view right = gsl_matrix_const_view_array (b, inner, columns);
  gsl_matrix_view result = gsl_matrix_view_array (out, rows, columns);

  gsl_blas_dgemm (turned ? CblasTrans : CblasNoTrans, CblasNoTrans, 1, &left.matrix, &right.matrix,
                  1, &result.matrix);
}

static double *
multiply (MvProduct form, guint rows, guint inner, guint columns, const double *a, const double *b)
{
  double *out = g_new0 (double, (gsize) rows *columns);

  mv_algebra_add_product (form, rows, inner, columns, a, b, out);
  return out;
}

/* All eigenpairs, greatest first. Overwrites `matrix`. */
static double *
decompose (guint size, double *matrix, double *values)
{
  double *vectors = g_new0 (double, (gsize) size *size);
  double greatest = 0;

  /* GSL's QR iteration never ends on a NaN, nor on some matrices whose entries underflow. */
  for (guint i = 0; i < size * size; i++)
    greatest = isfinite (matrix[i]) ? MAX (greatest, fabs (matrix[i])) : INFINITY;
  memset (values, 0, size * sizeof (double));
  if (!isnormal (greatest))
    return vectors;
  for (guint i = 0; i < size * size; i++)
    matrix[i] = fabs (matrix[i] / greatest) > 1e-30 ? matrix[i] / greatest : 0;

  gsl_matrix_view input = gsl_matrix_view_array (matrix, size, size);
  gsl_matrix_view output = gsl_matrix_view_array (vectors, size, size);
  gsl_vector_view spectrum = gsl_vector_view_array (values, size);
  gsl_eigen_symmv_workspace *workspace = gsl_eigen_symmv_alloc (size);

  gsl_eigen_symmv (&input.matrix, &spectrum.vector, &output.matrix, workspace);
  gsl_eigen_symmv_sort (&spectrum.vector, &output.matrix, GSL_EIGEN_SORT_VAL_DESC);
  gsl_eigen_symmv_free (workspace);
  gsl_vector_scale (&spectrum.vector, greatest);
  return vectors;
}

/* Gram–Schmidt, twice over. A column that depends on those before it becomes zero. */
static void
orthonormalise (guint size, guint width, double *basis)
{
  g_autofree double *turned = g_new (double, (gsize) size *width);
  gsl_matrix_view columns = gsl_matrix_view_array (basis, size, width);
  gsl_matrix_view rows = gsl_matrix_view_array (turned, width, size);

  gsl_matrix_transpose_memcpy (&rows.matrix, &columns.matrix);
  for (guint a = 0; a < width; a++) {
    gsl_vector_view vector = gsl_matrix_row (&rows.matrix, a);
    double before = gsl_blas_dnrm2 (&vector.vector);

    for (guint b = 0; b < 2 * a; b++) {
      gsl_vector_view earlier = gsl_matrix_row (&rows.matrix, b % a);
      double along;

      gsl_blas_ddot (&vector.vector, &earlier.vector, &along);
      gsl_blas_daxpy (-along, &earlier.vector, &vector.vector);
    }

    double after = gsl_blas_dnrm2 (&vector.vector);

    gsl_vector_scale (&vector.vector, isnormal (after) && after > 1e-12 * before ? 1 / after : 0);
  }
  gsl_matrix_transpose_memcpy (&columns.matrix, &rows.matrix);
}

/* The greatest |Av − λv| of the first k pairs, as a share of λ₁. */
static double
residual (guint size, guint width, guint k, const double *values, const double *vectors,
          const double *images)
{
  double worst = 0;

  for (guint a = 0; a < k && values[0] > 0; a++) {
    double sum = 0;

    for (gsize i = 0; i < size; i++) {
      double error = (images[i * width + a] - values[a] * vectors[i * width + a]) / values[0];

      sum += error * error;
    }
    worst = MAX (worst, sqrt (sum));
  }
  return worst;
}

static double *
iterate (guint size, MvOperator apply, gconstpointer data, guint k, guint width, double *values,
         MvProgress *progress)
{
  g_autoptr (gsl_rng) random = mv_random_new (0, 0);
  g_autofree double *basis = g_new (double, (gsize) size *width);
  g_autofree double *image = g_new (double, (gsize) size *width);

  for (gsize i = 0; i < (gsize) size * width; i++)
    basis[i] = gsl_rng_uniform (random) - 0.5;
  for (guint round = 1;; round++) {
    orthonormalise (size, width, basis);
    apply (basis, width, image, data);

    g_autofree double *projected = multiply (MV_PRODUCT_ATB, width, size, width, basis, image);
    g_autofree double *rotation = decompose (width, projected, values);
    g_autofree double *vectors = multiply (MV_PRODUCT_AB, size, width, width, basis, rotation);

    g_free (basis);
    basis = multiply (MV_PRODUCT_AB, size, width, width, image, rotation);

    double error = residual (size, width, k, values, vectors, basis);

    if (error <= TOLERANCE || round == MAX_ROUNDS)
      return g_steal_pointer (&vectors);
    if (!mv_progress_update (progress, log (error) / log (TOLERANCE)))
      return NULL;
  }
}

static double *
solve_directly (guint size, MvOperator apply, gconstpointer data, double *values)
{
  g_autofree double *identity = g_new0 (double, (gsize) size *size);
  g_autofree double *matrix = g_new (double, (gsize) size *size);

  for (guint i = 0; i < size; i++)
    identity[i * size + i] = 1;
  apply (identity, size, matrix, data);
  return decompose (size, matrix, values);
}

gboolean
mv_eigen_solve (guint size, MvOperator apply, gconstpointer data, guint k, double *values,
                double *vectors, MvProgress *progress)
{
  gboolean direct = size <= MAX (MAX_DIRECT_SIZE, k + SPARE_VECTORS);
  guint width = direct ? size : k + SPARE_VECTORS;
  g_autofree double *spectrum = g_new0 (double, width + k);
  g_autofree double *found = NULL;

  mv_algebra_init ();
  if (size > 0) {
    found = direct ? solve_directly (size, apply, data, spectrum)
                   : iterate (size, apply, data, k, width, spectrum, progress);
    if (found == NULL)
      return FALSE;
  }
  for (guint a = 0; a < k; a++) {
    values[a] = spectrum[a];
    for (gsize i = 0; i < size; i++)
      vectors[i * k + a] = a < width ? found[i * width + a] : 0;
  }
  return TRUE;
}

typedef struct {
  guint size;
  const double *entries;
} Matrix;

static void
apply_matrix (const double *in, guint width, double *out, gconstpointer data)
{
  const Matrix *matrix = data;

  memset (out, 0, (gsize) matrix->size * width * sizeof (double));
  mv_algebra_add_product (MV_PRODUCT_AB, matrix->size, matrix->size, width, matrix->entries, in,
                          out);
}

gboolean
mv_eigen_solve_matrix (guint size, const double *matrix, guint k, double *values, double *vectors,
                       MvProgress *progress)
{
  return mv_eigen_solve (size, apply_matrix, &(Matrix){ size, matrix }, k, values, vectors,
                         progress);
}
