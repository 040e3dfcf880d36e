#include "layout/landscape/mv-likeness.h"

#include "analysis/mds/mv-pca.h"
#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-shared.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define MAX_EXACT 400
#define N_SWEEPS 6
#define SAMPLE 600

static double
find_greatest (const MvMetric *metric, guint n)
{
  g_autofree double *distances = g_new (double, (gsize) n + 1);
  double greatest = 0;

  for (guint sweep = 0, source = 0; sweep < (n <= MAX_EXACT ? n : N_SWEEPS); sweep++) {
    mv_metric_measure (metric, n <= MAX_EXACT ? sweep : source, NULL, n, distances);
    source = gsl_stats_max_index (distances, 1, n);
    greatest = MAX (greatest, distances[source]);
  }
  return isfinite (greatest) ? greatest : 0;
}

static void
fill_traits (MvLikeness *self, const MvFeatures *features, const MvPca *pca)
{
  guint n = features->n_rows;
  g_autofree double *along = g_new0 (double, n);
  double centre = 0, total = 0;

  mv_features_multiply_rows (features, 0, n, features->means, 1, along);
  for (guint f = 0; f < features->n_features; f++)
    centre += features->means[f] * features->means[f];
  self->traits = g_new0 (MvTraits, n);
  for (gsize i = 0; i < n; i++) {
    double square = (features->norms[i] - 2 * along[i] + centre) / self->greatest / self->greatest;

    total += square;
    for (guint t = 0; t < MV_N_TRAITS; t++) {
      double score = pca->scores[i * MV_N_TRAITS + t] / self->greatest;

      self->traits[i].mean[t] = (float) score;
      square -= score * score;
    }
    self->traits[i].scatter = (float) MAX (square, 0);
  }
  self->typical = sqrt (2 * MAX (total, 1e-12) / (n - 1));
}

MvLikeness *
mv_likeness_new (const MvSnapshot *snapshot, MvProgress *progress)
{
  g_autoptr (MvLikeness) self = g_atomic_rc_box_new0 (MvLikeness);

  self->active = mv_table_ref (snapshot->active);
  self->scale = snapshot->scale;
  self->metric = mv_metric_new (snapshot, MV_DISTANCE_EUCLIDEAN);

  const MvFeatures *features = mv_metric_get_features (self->metric);

  if (features->n_features > 0)
    self->greatest = find_greatest (self->metric, features->n_rows);
  if (self->greatest > 0) {
    g_autoptr (MvPca) pca = mv_pca_compute (features, MV_N_TRAITS, progress);

    if (pca == NULL)
      return NULL;
    fill_traits (self, features, pca);
  }
  return g_steal_pointer (&self);
}

static void
clear (MvLikeness *self)
{
  mv_table_unref (self->active);
  mv_metric_free (self->metric);
  g_free (self->traits);
}

MV_DEFINE_SHARED (MvLikeness, mv_likeness, clear)

double
mv_likeness_correlate (const MvLikeness *self, const MvPositions *positions)
{
  guint n = MIN (positions->n_nodes, SAMPLE);

  if (self->traits == NULL || n < 3)
    return NAN;

  gsize n_pairs = (gsize) n * (n - 1) / 2, at = 0;
  g_autoptr (gsl_rng) random = mv_random_new (0, 0);
  g_autofree guint32 *nodes = mv_random_draw (random, positions->n_nodes, n);
  g_autofree double *unlike = g_new (double, 4 * n_pairs);
  double *apart = unlike + n_pairs;

  for (guint i = 1; i < n; i++) {
    MvPoint from = positions->points[nodes[i]];

    mv_metric_measure (self->metric, nodes[i], nodes, i, unlike + at);
    for (guint j = 0; j < i; j++, at++) {
      MvPoint to = positions->points[nodes[j]];

      /* Rounding errors must not break the ties. */
      unlike[at] = round (unlike[at] / self->greatest * 1e9);
      apart[at] = hypot (to.x - from.x, to.y - from.y);
    }
  }
  return gsl_stats_spearman (unlike, 1, apart, 1, n_pairs, apart + n_pairs);
}
