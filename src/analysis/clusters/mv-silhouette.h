/* How well rows fit their clusters. A row's silhouette is (b − a) / max(a, b), with a its mean
 * Euclidean distance to the others of its cluster and b the least such mean to another cluster.
 * It is 0 for a row alone in its cluster, and when there is only one cluster. */
#pragma once
#include "analysis/clusters/mv-kmeans.h"

/* The mean over all rows; `means`, unless NULL, receives that of each cluster. With more than
 * `n_sampled` rows it is estimated on about that many, drawn from each cluster in proportion to its
 * size but no fewer than 10. Costs O(sampled rows × their values). */
double mv_silhouette_measure (const MvFeatures *features, const MvPartition *partition,
                              guint n_sampled, guint32 seed, double *means);
