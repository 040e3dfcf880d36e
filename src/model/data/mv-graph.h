/* The simple undirected graph of the shown edges, in compressed rows. Immutable. */
#pragma once
#include "model/data/mv-network.h"

/* Which edges show, and how they count. */
typedef struct {
  const MvColumn *relation_column; /* a category, or NULL */
  const char *const *relations;    /* its levels that show; NULL for all */
  const MvColumn *weight_column;   /* numeric, or NULL: each edge then weighs 1 */
  double least_weight;             /* pairs whose edges weigh less in all are hidden */
  gboolean undirected;
  gboolean mutual;         /* one undirected edge for each pair tied both ways within a relation */
  const MvBitset *allowed; /* the only edges that may show; NULL for all */
} MvEdgeRules;

enum {
  MV_ARROW_OUT = 1, /* a directed edge runs from the row's node to this neighbour */
  MV_ARROW_IN = 2,
};

typedef struct {
  guint n_nodes;
  guint n_links;       /* distinct pairs; each stands in the rows of both its nodes */
  guint32 *offsets;    /* node i has the entries offsets[i] up to offsets[i + 1] */
  guint32 *neighbours; /* rising within a row */
  float *weights;      /* summed over parallel edges; missing counts 1, and below 0 counts 0 */
  guint8 *arrows;
  float min_weight, max_weight;
  MvBitset *loops;   /* the nodes that have one */
  MvBitset *edges;   /* the network's edges that show */
  gboolean directed; /* whether any of them is drawn with an arrow */
} MvGraph;

/* Costs O(nodes + edges log degree). `rules` may be NULL for every edge as it is. */
MvGraph *mv_graph_new (guint n_nodes, const MvEdges *edges, const MvEdgeRules *rules);

MvGraph *mv_graph_ref (const MvGraph *self);
void mv_graph_unref (MvGraph *self);

static inline guint
mv_graph_degree (const MvGraph *self, guint node)
{
  MV_CHECK (node < self->n_nodes);
  return self->offsets[node + 1] - self->offsets[node];
}

/* The nodes outside `nodes` that are linked to one inside. */
MvBitset *mv_graph_neighbourhood (const MvGraph *self, const MvBitset *nodes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvGraph, mv_graph_unref)

/* The entry of `to` in the row of `from`, which must have it. */
guint mv_graph_find_entry (const MvGraph *graph, guint from, guint to);
