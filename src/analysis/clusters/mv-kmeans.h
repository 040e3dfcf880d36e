/* k-means: the split of the rows into k clusters with the least inertia, Σ |row − its mean|².
 *
 * Each restart seeds with greedy k-means++, runs Lloyd's rounds where features are
 * dense, and ends with Hartigan's single moves. Those allow for a row's pull on its own mean, which
 * traps Lloyd's method on wide sparse tables, and they never empty a cluster. A round costs
 * O(values × k). Restarts run in parallel, each on its own stream of the seed. */
#pragma once
#include "analysis/numeric/mv-features.h"
#include "model/util/mv-progress.h"

#define MV_KMEANS_RESTARTS 10

typedef struct {
  guint k;         /* less than asked for if there are fewer distinct rows; 0 with no rows */
  guint32 *labels; /* for each row; clusters are numbered by falling size, then by first row */
  guint32 *sizes;
  double inertia;
} MvPartition;

/* The best of the restarts, or NULL once cancelled. `k` and `n_restarts` are at least 1. */
MvPartition *mv_kmeans_run (const MvFeatures *features, guint k, guint n_restarts, guint32 seed,
                            MvProgress *progress);
void mv_partition_free (MvPartition *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvPartition, mv_partition_free)
