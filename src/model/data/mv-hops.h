/* Distances along the links of a graph, ignoring weights and directions. */
#pragma once
#include "model/data/mv-graph.h"

/* Searches breadth first from `source`, to at most `limit` hops (MV_NONE for no limit).
 *
 * `hops` has an entry for each node, and only nodes whose entry is MV_NONE are visited; they get
 * their distance. `reached` receives them, nearest first, and their number is returned. Costs
 * O(links of the nodes reached). */
guint mv_hops_search (const MvGraph *graph, guint source, guint limit, guint32 *hops,
                      guint32 *reached);

/* An array for `hops`, with no node visited. */
guint32 *mv_hops_new (const MvGraph *graph);

/* The connected components, largest first, and those of one size by their least node. */
typedef struct {
  guint n_components;
  guint32 *offsets; /* component c has nodes[offsets[c]] up to nodes[offsets[c + 1]] */
  guint32 *nodes;   /* breadth first within a component, so that neighbours are near in memory */
} MvComponents;

MvComponents *mv_components_new (const MvGraph *graph);
void mv_components_free (MvComponents *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvComponents, mv_components_free)
