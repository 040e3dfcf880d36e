#include "analysis/measures/mv-merged-edges.h"

#include <math.h>

/* Far enough from a double's limits for sums, inverses and ratios. */
#define LEAST_WEIGHT 1e-100
#define MOST_WEIGHT 1e100

static void
add_weight (double *sum, double weight, MvWeighting weighting)
{
  if (weighting == MV_WEIGHTS_LENGTH && *sum > 0)
    *sum = weight > 0 ? fmin (*sum, weight) : *sum;
  else
    *sum = fmax (*sum, 0) + weight;
}

/* For each entry of the graph's rows, the weight that goes that way, or -1 if no edge does. The
 * graph's own weights are of both ways together. */
static double *
sum_weights (const MvSnapshot *snapshot, const MvColumn *column, MvWeighting weighting,
             gboolean directed)
{
  const MvGraph *graph = snapshot->graph;
  const MvEdges *edges = snapshot->network->edges;
  double *sums = g_new0 (double, 2 * (gsize) graph->n_links + 1);

  for (guint k = 0; k < 2 * graph->n_links; k++)
    sums[k] = -1;
  MV_BITSET_FOREACH (e, graph->edges) {
    double weight = column && mv_column_is_numeric (column) ? mv_column_get_number (column, e) : 1;

    if (edges->source[e] == edges->target[e])
      continue;
    weight = isnan (weight) ? 1 : weight > 0 ? CLAMP (weight, LEAST_WEIGHT, MOST_WEIGHT) : 0;
    add_weight (&sums[mv_graph_find_entry (graph, edges->source[e], edges->target[e])], weight,
                weighting);
    if (!directed || !mv_bitset_has (edges->directed, e))
      add_weight (&sums[mv_graph_find_entry (graph, edges->target[e], edges->source[e])], weight,
                  weighting);
  }
  return sums;
}

MvMergedEdges *
mv_merged_edges_new (const MvSnapshot *snapshot, const char *weight, MvWeighting weighting,
                     gboolean directed)
{
  const MvGraph *graph = snapshot->graph;
  MvMergedEdges *self = g_new0 (MvMergedEdges, 1);
  gsize room = 2 * (gsize) graph->n_links + 1;

  *self = (MvMergedEdges){ graph->n_nodes,
                           0,
                           directed && graph->directed,
                           g_new0 (guint32, 2 * room),
                           weighting != MV_WEIGHTS_IGNORED ? g_new0 (double, room) : NULL,
                           weighting };

  g_autofree double *sums = sum_weights (
      snapshot, mv_table_find (snapshot->network->edges->table, weight), weighting, self->directed);

  for (guint i = 0; i < graph->n_nodes; i++)
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      if (sums[k] < 0 || (self->weights && sums[k] == 0) ||
          (!self->directed && graph->neighbours[k] < i))
        continue;
      if (self->weights != NULL)
        self->weights[self->n_arcs] = sums[k];
      self->ends[2 * (gsize) self->n_arcs] = i;
      self->ends[2 * (gsize) self->n_arcs++ + 1] = graph->neighbours[k];
    }
  return self;
}

void
mv_merged_edges_free (MvMergedEdges *self)
{
  g_free (self->ends);
  g_free (self->weights);
  g_free (self);
}

double *
mv_merged_edges_dup_weights (const MvMergedEdges *self, MvWeighting wanted, MvWeightUnit unit)
{
  double *weights = g_new0 (double, (gsize) self->n_arcs + 1);
  double units[] = { [MV_UNIT_AS_GIVEN] = 1, [MV_UNIT_LEAST] = INFINITY, [MV_UNIT_GREATEST] = 0 };

  for (guint k = 0; k < self->n_arcs; k++) {
    weights[k] = self->weights == NULL       ? 1
                 : self->weighting == wanted ? self->weights[k]
                                             : 1 / self->weights[k];
    units[MV_UNIT_LEAST] = fmin (units[MV_UNIT_LEAST], weights[k]);
    units[MV_UNIT_MEAN] += weights[k];
    units[MV_UNIT_GREATEST] = fmax (units[MV_UNIT_GREATEST], weights[k]);
  }
  units[MV_UNIT_MEAN] /= MAX (self->n_arcs, 1);
  for (guint k = 0; k < self->n_arcs; k++)
    weights[k] /= units[unit];
  return weights;
}
