/* The feature matrix X: a row for each node, and a feature for each numeric column and each level.
 *
 * A feature is (value − least) / range, or (value − mean) / deviation with the population's
 * deviation, or the value itself; a level has the values 0 and 1. Constant features are left out.
 * A missing value takes the mean. In a category or tags column that is done for the 32 commonest
 * levels only, whose shares matter, so that a missing cell does not cost a dense row.
 *
 * What is stored is X less a `shift` for each feature, which leaves distances alone: dense features
 * are centred, for precision, and sparse ones keep their zeros. Immutable, and as large as its
 * non-zero values. */
#pragma once
#include "model/data/mv-attribute.h"
#include "model/session/mv-settings.h"

typedef struct {
  guint n_rows;
  guint n_features;
  guint n_dense;           /* the dense features come first */
  guint n_filled;          /* missing cells */
  MvAttribute *attributes; /* for each feature, as are the next three */
  double *shifts;          /* X = stored + shift */
  double *means;           /* of what is stored */
  double *variances;

  double *dense;    /* n_rows × n_dense */
  gsize *offsets;   /* row i has the sparse entries offsets[i] up to offsets[i + 1] */
  guint32 *indices; /* features, each n_dense or more */
  double *values;
  double *norms; /* the squared length of each stored row */
  MvTable *columns;
} MvFeatures;

MvFeatures *mv_features_new (const MvTable *columns, MvScale scale);

/* Some rows, in the given order. The means and variances stay those of all rows. */
MvFeatures *mv_features_new_subset (const MvFeatures *self, const guint32 *rows, guint n_rows);
MvFeatures *mv_features_new_among (const MvFeatures *self, const MvBitset *rows);
void mv_features_free (MvFeatures *self);

/* Adds `factor` times a stored row to out[0], out[stride], out[2 stride] and so on. */
void mv_features_add_row (const MvFeatures *self, guint row, double factor, double *out,
                          guint stride);

/* Sets `out`, (end − begin) × width, to those stored rows times `matrix`, n_features × width. */
void mv_features_multiply_rows (const MvFeatures *self, guint begin, guint end,
                                const double *matrix, guint width, double *out);

/* The same for `n` listed rows, or the first `n` if `rows` is NULL. `width` is a multiple of 4. For
 * a narrow matrix it is faster than BLAS, which would first copy the rows. */
void mv_features_multiply_listed (const MvFeatures *self, const guint32 *rows, guint n,
                                  const double *matrix, guint width, double *out);

/* With C the centred matrix: `out` = C · `matrix`, which is n_features × width; and
 * `out` = Cᵀ · `matrix`, which is n_rows × width. Both cost O(values × width). */
void mv_features_project (const MvFeatures *self, const double *matrix, guint width, double *out);
void mv_features_project_back (const MvFeatures *self, const double *matrix, guint width,
                               double *out);

/* CᵀC, n_features × n_features. Costs the sum over the rows of their values squared. */
double *mv_features_dup_scatter (const MvFeatures *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvFeatures, mv_features_free)
