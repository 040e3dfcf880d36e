#include "model/data/mv-graph.h"

#include "model/util/mv-shared.h"

#include <float.h>
#include <math.h>

/* One end of an edge, as seen from the node at its other end. */
typedef struct {
  guint32 neighbour;
  guint32 edge;
} HalfEdge;

static int
compare_halves (const void *a, const void *b)
{
  const HalfEdge *x = a, *y = b;

  if (x->neighbour != y->neighbour)
    return x->neighbour < y->neighbour ? -1 : 1;
  return (x->edge > y->edge) - (x->edge < y->edge);
}

static MvBitset *
edges_in_relations (const MvEdges *edges, const MvEdgeRules *rules)
{
  const MvColumn *column = rules->relation_column;

  if (column == NULL || rules->relations == NULL)
    return mv_bitset_new_full (edges->n_edges);

  g_autoptr (MvBitset) levels = mv_bitset_new (column->n_levels);
  MvBitset *shown = mv_bitset_new (edges->n_edges);

  for (guint level = 0; level < column->n_levels; level++)
    if (g_strv_contains (rules->relations, column->levels[level]))
      mv_bitset_add (levels, level);
  for (guint e = 0; e < edges->n_edges; e++)
    if (column->codes[e] != MV_NONE && mv_bitset_has (levels, column->codes[e]))
      mv_bitset_add (shown, e);
  return shown;
}

typedef struct {
  guint32 low, high, relation, edge;
} Tie;

static int
compare_ties (const void *a, const void *b)
{
  const guint32 *x = a, *y = b;

  for (guint i = 0; i < sizeof (Tie) / sizeof (guint32); i++)
    if (x[i] != y[i])
      return x[i] < y[i] ? -1 : 1;
  return 0;
}

/* Keeps the first edge of each pair that is tied both ways in one relation. */
static MvBitset *
mutual_edges (const MvEdges *edges, const MvBitset *shown, const MvColumn *relation)
{
  g_autofree Tie *ties = g_new (Tie, (gsize) edges->n_edges + 1);
  MvBitset *kept = mv_bitset_new (edges->n_edges);
  guint n = 0;

  MV_BITSET_FOREACH (e, shown) {
    guint32 s = edges->source[e], t = edges->target[e];

    ties[n++] = (Tie){ MIN (s, t), MAX (s, t), relation ? relation->codes[e] : 0, e };
  }
  qsort (ties, n, sizeof (Tie), compare_ties);
  for (guint first = 0, end = 0; first < n; first = end) {
    gboolean up = FALSE, down = FALSE;

    for (; end < n && memcmp (&ties[first], &ties[end], offsetof (Tie, edge)) == 0; end++) {
      guint e = ties[end].edge;
      gboolean both = !mv_bitset_has (edges->directed, e);

      up |= both || edges->source[e] == ties[end].low;
      down |= both || edges->target[e] == ties[end].low;
    }
    if (up && down)
      mv_bitset_add (kept, ties[first].edge);
  }
  return kept;
}

static double
edge_weight (const MvEdgeRules *rules, guint edge)
{
  double weight = rules->weight_column ? mv_column_get_number (rules->weight_column, edge) : 1;

  return isnan (weight) ? 1 : MAX (weight, 0);
}

/* Sorts the ends of the shown edges into rows; loops are only noted. */
static HalfEdge *
gather_halves (MvGraph *self, const MvEdges *edges, guint32 *starts)
{
  MV_BITSET_FOREACH (e, self->edges) {
    if (edges->source[e] == edges->target[e]) {
      mv_bitset_add (self->loops, edges->source[e]);
    } else {
      starts[edges->source[e] + 1]++;
      starts[edges->target[e] + 1]++;
    }
  }
  for (guint i = 0; i < self->n_nodes; i++)
    starts[i + 1] += starts[i];

  HalfEdge *halves = g_new0 (HalfEdge, (gsize) starts[self->n_nodes] + 1);
  g_autofree guint32 *next = g_memdup2 (starts, ((gsize) self->n_nodes + 1) * sizeof (guint32));

  MV_BITSET_FOREACH (e, self->edges) {
    guint32 s = edges->source[e], t = edges->target[e];

    if (s != t) {
      halves[next[s]++] = (HalfEdge){ t, e };
      halves[next[t]++] = (HalfEdge){ s, e };
    }
  }
  for (guint i = 0; i < self->n_nodes; i++)
    qsort (halves + starts[i], starts[i + 1] - starts[i], sizeof (HalfEdge), compare_halves);
  return halves;
}

static void
merge_parallels (MvGraph *self, const MvEdges *edges, const MvEdgeRules *rules,
                 const HalfEdge *halves, const guint32 *starts)
{
  gboolean with_arrows = !rules->undirected && !rules->mutual;
  guint n = 0;

  for (guint i = 0; i < self->n_nodes; i++) {
    for (guint first = starts[i], end = first; first < starts[i + 1]; first = end) {
      double weight = 0;
      guint8 arrows = 0;

      for (; end < starts[i + 1] && halves[end].neighbour == halves[first].neighbour; end++) {
        guint e = halves[end].edge;

        weight += edge_weight (rules, e);
        if (with_arrows && mv_bitset_has (edges->directed, e))
          arrows |= edges->source[e] == i ? MV_ARROW_OUT : MV_ARROW_IN;
      }
      if (weight < rules->least_weight) {
        for (guint k = first; k < end; k++)
          mv_bitset_remove (self->edges, halves[k].edge);
        continue;
      }
      self->neighbours[n] = halves[first].neighbour;
      self->weights[n] = (float) MIN (weight, FLT_MAX);
      self->arrows[n] = arrows;
      self->min_weight = n > 0 ? MIN (self->min_weight, self->weights[n]) : self->weights[n];
      self->max_weight = MAX (self->max_weight, self->weights[n]);
      self->directed |= arrows != 0;
      n++;
    }
    self->offsets[i + 1] = n;
  }
  self->n_links = n / 2;
}

MvGraph *
mv_graph_new (guint n_nodes, const MvEdges *edges, const MvEdgeRules *rules)
{
  static const MvEdgeRules every_edge;
  MvGraph *self = g_atomic_rc_box_new0 (MvGraph);

  if (rules == NULL)
    rules = &every_edge;
  self->n_nodes = n_nodes;
  self->loops = mv_bitset_new (n_nodes);
  self->edges = edges_in_relations (edges, rules);
  if (rules->allowed != NULL)
    mv_bitset_intersect (self->edges, rules->allowed);
  if (rules->mutual) {
    g_autoptr (MvBitset) shown = self->edges;

    self->edges = mutual_edges (edges, shown, rules->relation_column);
  }

  g_autofree guint32 *starts = g_new0 (guint32, (gsize) n_nodes + 1);
  g_autofree HalfEdge *halves = gather_halves (self, edges, starts);
  gsize room = (gsize) starts[n_nodes] + 1;

  self->offsets = g_new0 (guint32, (gsize) n_nodes + 1);
  self->neighbours = g_new (guint32, room);
  self->weights = g_new (float, room);
  self->arrows = g_new (guint8, room);
  merge_parallels (self, edges, rules, halves, starts);
  return self;
}

static void
graph_clear (MvGraph *self)
{
  g_free (self->offsets);
  g_free (self->neighbours);
  g_free (self->weights);
  g_free (self->arrows);
  mv_bitset_unref (self->loops);
  mv_bitset_unref (self->edges);
}

MV_DEFINE_SHARED (MvGraph, mv_graph, graph_clear)

MvBitset *
mv_graph_neighbourhood (const MvGraph *self, const MvBitset *nodes)
{
  MvBitset *around = mv_bitset_new (self->n_nodes);

  MV_BITSET_FOREACH (i, nodes)
    for (guint k = self->offsets[i]; k < self->offsets[i + 1]; k++)
      mv_bitset_add (around, self->neighbours[k]);
  mv_bitset_subtract (around, nodes);
  return around;
}

guint
mv_graph_find_entry (const MvGraph *graph, guint from, guint to)
{
  guint low = graph->offsets[from], high = graph->offsets[from + 1];

  while (high - low > 1) {
    guint middle = low + (high - low) / 2;

    if (graph->neighbours[middle] <= to)
      low = middle;
    else
      high = middle;
  }
  return low;
}
