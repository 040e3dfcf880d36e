#include "analysis/clusters/mv-clusters.h"

#include "analysis/clusters/mv-cluster-names.h"
#include "analysis/clusters/mv-silhouette.h"
#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"

#include <math.h>

#define SILHOUETTE_ROWS 1500
#define CURVE_ROWS 3000
#define CURVE_SILHOUETTE_ROWS 800
#define CURVE_RESTARTS 2

typedef struct {
  const MvFeatures *features;
  guint32 seed;
  double *curve;
  MvProgress *progress;
} Search;

static void
try_k (guint index, guint end, gpointer data)
{
  const Search *search = data;
  guint k = MV_CLUSTERING_CURVE_MAX - index, n = search->features->n_rows;

  if (k >= n || mv_progress_is_cancelled (search->progress))
    return;

  /* A small table gets the very clusters that choosing this k would give. */
  g_autoptr (MvPartition) partition = mv_kmeans_run (
      search->features, k, n <= CURVE_SILHOUETTE_ROWS ? MV_KMEANS_RESTARTS : CURVE_RESTARTS,
      search->seed, NULL);

  if (partition->k == k)
    search->curve[k] = mv_silhouette_measure (search->features, partition, CURVE_SILHOUETTE_ROWS,
                                              search->seed, NULL);
}

guint
mv_clusters_suggest (const MvFeatures *features, guint32 seed, double *curve, MvProgress *progress)
{
  g_autoptr (MvFeatures) sample = NULL;
  guint best = 0;

  if (features->n_rows > CURVE_ROWS) {
    g_autoptr (gsl_rng) random = mv_random_new (seed, G_MAXUINT32 - 1);
    g_autofree guint32 *rows = mv_random_draw (random, features->n_rows, CURVE_ROWS);

    sample = mv_features_new_subset (features, rows, CURVE_ROWS);
    features = sample;
  }
  for (guint k = 0; k <= MV_CLUSTERING_CURVE_MAX; k++)
    curve[k] = NAN;
  mv_parallel_for (MV_CLUSTERING_CURVE_MAX - 1, 1, try_k,
                   &(Search){ features, seed, curve, progress });
  for (guint k = 2; k <= MV_CLUSTERING_CURVE_MAX; k++)
    if (!isnan (curve[k]) && (best == 0 || curve[k] > curve[best] + 1e-9))
      best = k;
  return mv_progress_is_cancelled (progress) ? 0 : best;
}

static MvColumn *
make_column (const MvSnapshot *snapshot, const MvPartition *partition)
{
  guint n = snapshot->network->n_nodes;
  g_autofree char *name = mv_snapshot_dup_cluster_name (snapshot);

  return mv_column_new_numbered (name, MV_ROLE_CLUSTER, n, partition->k,
                                 g_memdup2 (partition->labels, n * sizeof (guint32)));
}

MvClustering *
mv_clusters_compute (const MvSnapshot *snapshot, guint k, const MvClustering *earlier,
                     gboolean with_curve, MvProgress *progress)
{
  g_autoptr (MvClustering) self = mv_clustering_new ();
  g_autoptr (MvFeatures) features = mv_features_new (snapshot->active, snapshot->scale);

  if (features->n_features == 0)
    return g_steal_pointer (&self);
  if (earlier != NULL && earlier->suggested_k != 0) {
    self->suggested_k = earlier->suggested_k;
    memcpy (self->curve, earlier->curve, sizeof self->curve);
  } else if (k == 0 || with_curve) {
    self->suggested_k = mv_clusters_suggest (features, snapshot->seed, self->curve, progress);
  }
  if (k == 0)
    k = MAX (self->suggested_k, 2);

  g_autoptr (MvPartition) partition =
      mv_kmeans_run (features, k, MV_KMEANS_RESTARTS, snapshot->seed, progress);

  if (partition == NULL)
    return NULL;
  self->k = partition->k;
  self->inertia = partition->inertia;
  self->column = make_column (snapshot, partition);
  self->names = mv_cluster_names_new (features, partition);
  self->silhouettes = g_new0 (double, self->k);
  self->silhouette = mv_silhouette_measure (features, partition, SILHOUETTE_ROWS, snapshot->seed,
                                            self->silhouettes);
  return g_steal_pointer (&self);
}
