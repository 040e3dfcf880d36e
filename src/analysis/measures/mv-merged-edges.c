#include "analysis/measures/mv-merged-edges.h"

#include <float.h>
#include <math.h>

static void
add_weight (const MvGraph *graph, double *sums, guint from, guint to, double weight)
{
  guint entry = mv_graph_find_entry (graph, from, to);

  sums[entry] = fmin (fmax (sums[entry], 0) + weight, FLT_MAX);
}

/* For each entry of the graph's rows, the weight that goes that way, or -1 if no edge does. The
 * graph's own weights are of both ways together. */
static double *
sum_weights (const MvSnapshot *snapshot, const MvColumn *column, gboolean directed)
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
    weight = isnan (weight) ? 1 : weight < FLT_MIN ? 0 : weight;
    add_weight (graph, sums, edges->source[e], edges->target[e], weight);
    if (!directed || !mv_bitset_has (edges->directed, e))
      add_weight (graph, sums, edges->target[e], edges->source[e], weight);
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
      snapshot, mv_table_find (snapshot->network->edges->table, weight), self->directed);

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
