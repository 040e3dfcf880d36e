/* Builds the feature matrix that mv-space.h describes. */
#pragma once
#include "layout/pursuit/mv-space.h"

/* Its norms are not filled in. Sets `span` to the median range of a feature. Costs O(values). */
MvFeatures *mv_space_features_new (const MvSpaceSource *source, const MvBitset *kept,
                                   guint *n_varying, double *span);
