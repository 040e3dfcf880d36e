#include "analysis/mds/mv-mds.h"

#include "analysis/mds/mv-pca.h"
#include "analysis/mds/mv-scaling.h"
#include "model/util/mv-shared.h"
#include "model/util/mv-text.h"

#include <math.h>

/* About a second of SMACOF, and 36 MB while it runs. */
#define MAX_REFINED 3000

gboolean
mv_mds_can_refine (guint n_nodes)
{
  return n_nodes <= MAX_REFINED;
}

MvChange
mv_mds_get_inputs (MvDistance distance)
{
  return (distance == MV_DISTANCE_GRAPH ? MV_CHANGE_GRAPH : MV_CHANGE_FEATURES) |
         (distance == MV_DISTANCE_EUCLIDEAN ? 0 : MV_CHANGE_SEED);
}

static void
keep_loadings (MvEmbedding *self, const MvFeatures *features, const MvPca *pca)
{
  memcpy (self->explained, pca->explained, sizeof self->explained);
  self->n_loadings = features->n_features;
  self->loadings = g_new (MvLoading, self->n_loadings);
  for (gsize f = 0; f < self->n_loadings; f++)
    self->loadings[f] =
        (MvLoading){ features->attributes[f], pca->loadings[2 * f], pca->loadings[2 * f + 1] };
}

MvEmbedding *
mv_mds_compute (const MvSnapshot *snapshot, MvDistance distance, gboolean refine,
                MvProgress *progress)
{
  guint n = snapshot->network->n_nodes;
  g_autoptr (MvEmbedding) self = g_atomic_rc_box_new0 (MvEmbedding);
  g_autoptr (MvMetric) metric = mv_metric_new (snapshot, distance);
  const MvFeatures *features = mv_metric_get_features (metric);
  g_autofree double *points = NULL;

  refine = refine && mv_mds_can_refine (n);
  self->explained[0] = self->explained[1] = self->stress = NAN;
  self->columns = mv_table_ref (snapshot->active);
  self->n_features = features ? features->n_features : 0;
  self->n_filled = features ? features->n_filled : 0;
  if (features ? features->n_features == 0 : snapshot->graph->n_links == 0)
    return g_steal_pointer (&self);

  if (features != NULL && distance == MV_DISTANCE_EUCLIDEAN) {
    g_autoptr (MvPca) pca = mv_pca_compute (features, 2, progress);

    if (pca == NULL)
      return NULL;
    if (!refine)
      keep_loadings (self, features, pca);
    points = g_steal_pointer (&pca->scores);
  } else {
    points = g_new (double, 2 * (gsize) n);
    if (!mv_scaling_place (metric, n, snapshot->seed, points, progress))
      return NULL;
    mv_axes_orient (points, n, 2);
  }
  if (refine && !mv_scaling_refine (metric, n, points, progress))
    return NULL;
  if (self->loadings == NULL)
    self->stress = mv_scaling_stress (metric, n, snapshot->seed, points);
  self->positions = mv_positions_new (n, MV_POSITIONS_SETTLED);
  for (gsize i = 0; i < n; i++)
    self->positions->points[i] = (MvPoint){ points[2 * i], points[2 * i + 1] };
  return g_steal_pointer (&self);
}

static void
embedding_clear (MvEmbedding *self)
{
  g_clear_pointer (&self->positions, mv_positions_unref);
  g_free (self->loadings);
  mv_table_unref (self->columns);
}

MV_DEFINE_SHARED (MvEmbedding, mv_embedding, embedding_clear)

void
mv_embedding_report (const MvEmbedding *self, GString *report)
{
  mv_report_add (report, "variance-x", self->explained[0]);
  mv_report_add (report, "variance-y", self->explained[1]);
  mv_report_add (report, "stress-1", self->stress);
  mv_report_add (report, "features", self->n_features);
  mv_report_add (report, "filled", self->n_filled);
}
