/* Principal components: the eigenvectors of CᵀC, where C is the centred feature matrix.
 *
 * They come from the smaller of CᵀC and CCᵀ, which is only built when it is small; see
 * mv_eigen_solve(). An axis points the way of its greatest loading, the first of them in a tie. An
 * axis beyond the rank of C is all zeros. */
#pragma once
#include "analysis/numeric/mv-features.h"
#include "model/util/mv-progress.h"

typedef struct {
  guint n_axes;
  double *explained; /* each axis's share of the variance */
  double *loadings;  /* n_features × n_axes, with columns of length 1 */
  double *scores;    /* n_rows × n_axes: C · loadings */
} MvPca;

/* Returns NULL once cancelled. */
MvPca *mv_pca_compute (const MvFeatures *features, guint n_axes, MvProgress *progress);

/* The same with the loadings, and the shares, from XᵀX. The scores are still C · loadings. */
MvPca *mv_pca_compute_uncentred (const MvFeatures *features, guint n_axes, MvProgress *progress);
void mv_pca_free (MvPca *self);

/* The sign rule: negates each column whose entry of greatest size is negative. */
void mv_axes_orient (double *matrix, guint n_rows, guint n_axes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvPca, mv_pca_free)
