/* Ridge regression on some rows of a feature matrix, with a free intercept.
 *
 * With C those rows less their mean, the weights for the targets T are W = (CᵀC + λI)⁻¹ CᵀT, which
 * equals Cᵀ (CCᵀ + λI)⁻¹ T. The smaller of the two matrices, m × m, is factored once by Cholesky's
 * method: 8 m² bytes and O(m³). A solution then costs O(m² + values) for each column of T.
 *
 * λ is raised where rounding would swallow it. W is 0 if there are no rows, or if the factoring
 * fails all the same. Immutable, and safe on any thread. */
#pragma once
#include "analysis/numeric/mv-features.h"

typedef struct _MvRidge MvRidge;

/* `features` must outlive it. */
MvRidge *mv_ridge_new (const MvFeatures *features, const MvBitset *rows, double lambda);
void mv_ridge_free (MvRidge *self);

/* Returns W, n_features × width. `targets` has a row for each row of the features, of which only
 * the ridge's are read. If `changed` is not NULL, the targets of all other rows count as 0, and
 * where CᵀC was factored those rows cost nothing. */
double *mv_ridge_solve (const MvRidge *self, const double *targets, guint width,
                        const MvBitset *changed);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvRidge, mv_ridge_free)
