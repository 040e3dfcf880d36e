/* Numerical routines from GSL: random numbers, products and symmetric eigenproblems. Matrices are
 * plain arrays in row order. Everything here is safe on any thread, and GSL's error handler never
 * aborts. */
#pragma once
#include "model/util/mv-progress.h"

#include <gsl/gsl_rng.h>

/* Marks a hot loop to be compiled for AVX2 as well, and chosen at run time. The compiler neither
 * reorders nor fuses arithmetic, so both versions give the same bits. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define MV_VECTORISED __attribute__ ((target_clones ("avx2", "default")))
#else
#define MV_VECTORISED
#endif

/* Turns GSL's aborts into return values, and holds BLAS to one thread, since its own threads would
 * make sums depend on the number of cores. Call it before using GSL directly. */
void mv_algebra_init (void);

/* A generator for one of the independent streams of a seed. */
gsl_rng *mv_random_new (guint32 seed, guint32 stream);

/* The numbers below n, of which the first `n_drawn` are a uniform sample in random order. */
guint32 *mv_random_draw (gsl_rng *random, guint n, guint n_drawn);

typedef enum {
  MV_PRODUCT_AB,  /* a is rows × inner, b is inner × columns */
  MV_PRODUCT_ATB, /* a is inner × rows */
} MvProduct;

/* Adds the product to `out`, which is rows × columns. Any size may be 0. */
void mv_algebra_add_product (MvProduct form, guint rows, guint inner, guint columns,
                             const double *a, const double *b, double *out);

/* Sets `out` to A · `in` for a symmetric A; both are size × width. */
typedef void (*MvOperator) (const double *in, guint width, double *out, gconstpointer data);

/* The `k` greatest eigenvalues of a symmetric operator, falling, and their unit vectors as the
 * columns of `vectors` (size × k). Pairs beyond `size` are zero.
 *
 * Up to 100 rows this is gsl_eigen_symmv(). Above, it is subspace iteration on k + 10 vectors, with
 * GSL solving each projected problem, until |Av − λv| ≤ 1e-9 λ₁ or for 300 rounds: the limit is
 * only met where eigenvalues are so close that any mixture of their vectors serves as well. Returns
 * FALSE once cancelled. */
gboolean mv_eigen_solve (guint size, MvOperator apply, gconstpointer data, guint k, double *values,
                         double *vectors, MvProgress *progress);

/* The same for a size × size matrix. */
gboolean mv_eigen_solve_matrix (guint size, const double *matrix, guint k, double *values,
                                double *vectors, MvProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (gsl_rng, gsl_rng_free)
