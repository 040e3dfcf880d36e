#include "model/filter/mv-reach.h"

#include "model/data/mv-hops.h"

MvBitset *
mv_reach_core (const MvGraph *graph, guint k)
{
  MvBitset *core = mv_bitset_new (graph->n_nodes);
  g_autofree guint32 *degrees = g_new0 (guint32, (gsize) graph->n_nodes + 1);
  g_autofree guint32 *peeled = g_new0 (guint32, (gsize) graph->n_nodes + 1);
  guint n = 0;

  for (guint i = 0; i < graph->n_nodes; i++) {
    degrees[i] = mv_graph_degree (graph, i);
    if (degrees[i] >= k)
      mv_bitset_add (core, i);
    else
      peeled[n++] = i;
  }
  for (guint at = 0; at < n; at++)
    for (guint e = graph->offsets[peeled[at]]; e < graph->offsets[peeled[at] + 1]; e++) {
      guint j = graph->neighbours[e];

      if (mv_bitset_has (core, j) && --degrees[j] < k) {
        mv_bitset_remove (core, j);
        peeled[n++] = j;
      }
    }
  return core;
}

/* A breadth-first search, which can go on from further starts. */
typedef struct {
  const MvGraph *graph;
  gboolean directed;
  MvBitset *seen;
  guint32 *queue, *parents;
  guint head, tail;
} Search;

static Search
search_make (const MvGraph *graph, gboolean directed)
{
  gsize room = (gsize) graph->n_nodes + 1;

  return (Search){ graph, directed, mv_bitset_new (graph->n_nodes), g_new0 (guint32, room),
                   g_new0 (guint32, room) };
}

static void
search_clear (Search *self)
{
  mv_bitset_unref (self->seen);
  g_free (self->queue);
  g_free (self->parents);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, search_clear)

static void
visit (Search *self, guint node, guint parent)
{
  if (mv_bitset_has (self->seen, node))
    return;
  mv_bitset_add (self->seen, node);
  self->parents[node] = parent;
  self->queue[self->tail++] = node;
}

static void
spread (Search *self, guint steps)
{
  const MvGraph *graph = self->graph;

  for (; steps > 0 && self->head < self->tail; steps--)
    for (guint end = self->tail; self->head < end; self->head++) {
      guint i = self->queue[self->head];

      for (guint e = graph->offsets[i]; e < graph->offsets[i + 1]; e++)
        if (!self->directed || graph->arrows[e] != MV_ARROW_IN)
          visit (self, graph->neighbours[e], i);
    }
}

MvBitset *
mv_reach_components (const MvGraph *graph, const MvBitset *among, guint count)
{
  g_autoptr (MvComponents) components = mv_components_new (graph);
  MvBitset *nodes = mv_bitset_new (graph->n_nodes);

  for (guint c = 0; c < components->n_components && count > 0; c++) {
    if (!mv_bitset_has (among, components->nodes[components->offsets[c]]))
      continue;
    for (guint k = components->offsets[c]; k < components->offsets[c + 1]; k++)
      mv_bitset_add (nodes, components->nodes[k]);
    count--;
  }
  return nodes;
}

MvBitset *
mv_reach_around (const MvGraph *graph, const MvBitset *egos, guint steps)
{
  g_auto (Search) search = search_make (graph, FALSE);

  MV_BITSET_FOREACH (i, egos)
    visit (&search, i, MV_NONE);
  spread (&search, steps);
  return mv_bitset_ref (search.seen);
}

MvBitset *
mv_reach_path (const MvGraph *graph, guint from, guint to, gboolean directed)
{
  g_auto (Search) search = search_make (graph, directed);

  visit (&search, from, MV_NONE);
  spread (&search, G_MAXUINT);
  if (!mv_bitset_has (search.seen, to))
    return NULL;

  MvBitset *path = mv_bitset_new (graph->n_nodes);

  for (guint i = to; i != MV_NONE; i = search.parents[i])
    mv_bitset_add (path, i);
  return path;
}
