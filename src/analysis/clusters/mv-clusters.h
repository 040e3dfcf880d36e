/* From a snapshot to the clustering that a session keeps: k-means, silhouettes, names and a
 * suggested k. */
#pragma once
#include "analysis/mv-result.h"
#include "analysis/numeric/mv-features.h"
#include "model/data/mv-clustering.h"
#include "model/data/mv-snapshot.h"
#include "model/util/mv-progress.h"

/* Fills curve[k] with the silhouette of k clusters, for k from 2 to MV_CLUSTERING_CURVE_MAX but
 * below the number of rows, and NaN elsewhere. Returns the k of the greatest, the least k in a tie;
 * 0 if none could be tried, or once cancelled. Large tables are sampled and get fewer restarts, so
 * the cost is bounded. */
guint mv_clusters_suggest (const MvFeatures *features, guint32 seed, double *curve,
                           MvProgress *progress);

/* Clusters the active attributes. `k` = 0 takes the suggestion. The curve comes from `earlier`,
 * which may be NULL, if that has a suggestion; else it is computed if `k` is 0 or `with_curve` is
 * set. The result has fewer clusters than `k` if there are fewer distinct rows, and none if nothing
 * varies. Returns NULL once cancelled. Safe on any thread. */
MvClustering *mv_clusters_compute (const MvSnapshot *snapshot, guint k, const MvClustering *earlier,
                                   gboolean with_curve, MvProgress *progress);

/* The value of both is an MvClustering. The first has a row for each node, and the second one for
 * each cluster. */
extern const MvResultKind mv_cluster_result, mv_cluster_list_result;

/* Without a main loop: runs k-means now, if the session's clusters are absent or stale. FALSE once
 * cancelled. */
gboolean mv_clusters_settle (MvSession *session, MvProgress *progress);
