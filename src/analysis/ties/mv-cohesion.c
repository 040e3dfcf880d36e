#include "analysis/ties/mv-cohesion.h"

#include "model/util/mv-parallel.h"
#include "model/util/mv-sort.h"

#include <math.h>

typedef struct {
  const MvGraph *graph;
  guint size, n_groups;
  guint32 seed;
  MvProgress *progress;
  double *densities, *outwards;
} Draws;

/* `marks` is all zeros before and after. */
static MvCohesion
count (const MvGraph *graph, const guint32 *nodes, guint size, guint8 *marks)
{
  guint n_ends = 0, n_inner_ends = 0;

  for (guint i = 0; i < size; i++)
    marks[nodes[i]] = 1;
  for (guint i = 0; i < size; i++) {
    n_ends += mv_graph_degree (graph, nodes[i]);
    for (guint k = graph->offsets[nodes[i]]; k < graph->offsets[nodes[i] + 1]; k++)
      n_inner_ends += marks[graph->neighbours[k]];
  }
  for (guint i = 0; i < size; i++)
    marks[nodes[i]] = 0;

  MvCohesion self = { size, n_inner_ends / 2, n_ends - n_inner_ends };

  self.density.observed = size > 1 ? n_inner_ends / (size * (size - 1.0)) : NAN;
  self.outward.observed = n_ends > 0 ? self.n_outward / (double) (n_ends - self.n_inside) : NAN;
  return self;
}

static void
draw_groups (guint begin, guint end, gpointer data)
{
  const Draws *draws = data;

  if (!mv_progress_update (draws->progress, begin / (double) draws->n_groups))
    return;

  g_autoptr (gsl_rng) random = mv_shuffles_start (draws->seed, begin);
  g_autofree guint32 *order = mv_order_new (draws->graph->n_nodes);
  g_autofree guint8 *marks = g_new0 (guint8, (gsize) draws->graph->n_nodes + 1);

  for (guint s = begin; s < end; s++) {
    mv_shuffles_draw (random, order, draws->graph->n_nodes, draws->size);

    MvCohesion group = count (draws->graph, order, draws->size, marks);

    draws->densities[s] = group.density.observed;
    draws->outwards[s] = group.outward.observed;
  }
}

MvCohesion *
mv_cohesion_new (const MvGraph *graph, const MvBitset *group, guint n_groups, guint32 seed,
                 MvProgress *progress)
{
  g_autofree guint32 *nodes = mv_bitset_list (group);
  g_autofree guint8 *marks = g_new0 (guint8, (gsize) graph->n_nodes + 1);
  g_autofree double *values = g_new0 (double, 2 * (gsize) n_groups);
  Draws draws = { graph,  mv_bitset_count (group), n_groups, seed, progress,
                  values, values + n_groups };

  if (draws.size > 0)
    mv_parallel_for (n_groups, MV_SHUFFLE_GRAIN, draw_groups, &draws);
  if (mv_progress_is_cancelled (progress))
    return NULL;

  MvCohesion self = count (graph, nodes, draws.size, marks);

  self.density = mv_null_make (self.density.observed, draws.densities, n_groups);
  self.outward = mv_null_make (self.outward.observed, draws.outwards, n_groups);
  return g_memdup2 (&self, sizeof self);
}
