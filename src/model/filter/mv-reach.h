/* Sets of nodes that a graph's structure gives. Each costs O(nodes + links). */
#pragma once
#include "model/data/mv-graph.h"

/* The largest set in which every node has at least `k` neighbours. */
MvBitset *mv_reach_core (const MvGraph *graph, guint k);

/* The `count` largest components in `among`, which no link leaves; of equal ones, the earlier. */
MvBitset *mv_reach_components (const MvGraph *graph, const MvBitset *among, guint count);

/* `egos` and the nodes within `steps` links of one, whatever their direction. */
MvBitset *mv_reach_around (const MvGraph *graph, const MvBitset *egos, guint steps);

/* The nodes of one path with the fewest links, or NULL if there is none. With `directed`, it
 * follows the arrows. */
MvBitset *mv_reach_path (const MvGraph *graph, guint from, guint to, gboolean directed);
