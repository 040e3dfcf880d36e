#include "layout/mv-quality.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/data/mv-hops.h"
#include "model/util/mv-parallel.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

#define STRESS_SOURCES 100
#define NEIGHBOURHOOD_SOURCES 500

typedef struct {
  const MvGraph *graph;
  const MvPoint *points;
  const guint32 *nodes; /* of the component; the sources come first */
  guint n_nodes;
  double ratios[STRESS_SOURCES], squares[STRESS_SOURCES], overlaps[NEIGHBOURHOOD_SOURCES];
} Sums;

static void
measure_source (Sums *self, guint s, const guint32 *hops, double *distances, double *scratch)
{
  MvPoint from = self->points[self->nodes[s]];
  guint n_near = 0, n_closer = 0, n_tied = 0;
  double shared = 0, shared_tied = 0;

  for (guint i = 0; i < self->n_nodes; i++) {
    MvPoint to = self->points[self->nodes[i]];
    double dx = to.x - from.x, dy = to.y - from.y, dz = to.z - from.z;
    guint32 count = hops[self->nodes[i]];

    scratch[i] = distances[i] = i == s ? INFINITY : sqrt (dx * dx + dy * dy + dz * dz);
    n_near += i != s && count <= 2;
    if (i != s && s < STRESS_SOURCES) {
      self->ratios[s] += distances[i] / count;
      self->squares[s] += (distances[i] / count) * (distances[i] / count);
    }
  }

  double limit = gsl_stats_select (scratch, 1, self->n_nodes, n_near - 1);

  for (guint i = 0; i < self->n_nodes; i++) {
    n_closer += distances[i] < limit;
    n_tied += distances[i] == limit;
    shared += distances[i] < limit && hops[self->nodes[i]] <= 2;
    shared_tied += distances[i] == limit && hops[self->nodes[i]] <= 2;
  }
  /* Nodes at the very limit share the places that are left. */
  shared += shared_tied * (n_near - n_closer) / MAX (n_tied, 1);
  self->overlaps[s] = shared / (2 * n_near - shared);
}

static void
measure_sources (guint begin, guint end, gpointer data)
{
  Sums *self = data;
  g_autofree guint32 *hops = mv_hops_new (self->graph);
  g_autofree guint32 *reached = g_new (guint32, self->n_nodes);
  g_autofree double *distances = g_new (double, 2 * (gsize) self->n_nodes);

  for (guint s = begin; s < end; s++) {
    guint n = mv_hops_search (self->graph, self->nodes[s], s < STRESS_SOURCES ? MV_NONE : 2, hops,
                              reached);

    measure_source (self, s, hops, distances, distances + self->n_nodes);
    for (guint i = 0; i < n; i++)
      hops[reached[i]] = MV_NONE;
  }
}

MvQuality
mv_quality_measure (const MvGraph *graph, const MvPositions *positions)
{
  if (graph->n_links == 0)
    return (MvQuality){ NAN, NAN };

  g_autoptr (MvComponents) components = mv_components_new (graph);
  g_autoptr (gsl_rng) random = mv_random_new (0, 0);
  guint n = components->offsets[1], n_sources = MIN (n, NEIGHBOURHOOD_SOURCES);
  g_autofree guint32 *nodes = mv_random_draw (random, n, n_sources);
  Sums self = { graph, positions->points, nodes, n };
  double ratios = 0, squares = 0, overlaps = 0, n_pairs = MIN (n, STRESS_SOURCES) * (n - 1.0);

  for (guint i = 0; i < n; i++)
    nodes[i] = components->nodes[nodes[i]];
  mv_parallel_for (n_sources, 25, measure_sources, &self);
  for (guint s = 0; s < STRESS_SOURCES; s++) {
    ratios += self.ratios[s];
    squares += self.squares[s];
  }
  for (guint s = 0; s < n_sources; s++)
    overlaps += self.overlaps[s];
  return (MvQuality){ squares > 0 ? MAX (1 - ratios / squares * ratios / n_pairs, 0) : 1,
                      overlaps / n_sources };
}

void
mv_report_add_quality (GString *report, const MvGraph *graph, const MvPositions *positions)
{
  if (report == NULL || positions == NULL)
    return;

  MvQuality quality = mv_quality_measure (graph, positions);

  mv_report_add (report, "stress", quality.stress);
  mv_report_add (report, "neighbourhood", quality.neighbourhood);
}
