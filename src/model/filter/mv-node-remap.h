/* Renumbers the values that have an entry for each node (MvBitset, MvPositions and MvClustering)
 * for another set of nodes. */
#pragma once
#include "model/data/mv-network.h"

gboolean mv_remap_can (GType type);

/* Whether a value has entries for exactly `n_nodes`. So has one of any other type, or NULL. */
gboolean mv_remap_fits (const GValue *value, guint n_nodes);

/* The value for the whole network: `value` for the nodes in `shown`, and for the others what they
 * have in `kept`, which is as long as the whole network or NULL. */
gpointer mv_remap_widen (GType type, gconstpointer value, gconstpointer kept,
                         const MvBitset *shown);

/* A value in which node i has what node picks[i] has in `value`, or nothing for MV_NONE. */
gpointer mv_remap_pick (GType type, gconstpointer value, const guint32 *picks, guint n_nodes);

/* Makes a new result of mv_remap_pick() fit to be shown with `network`: nodes that have no position
 * get one beside their neighbours. */
void mv_remap_complete (GType type, gpointer value, const MvNetwork *network);

/* For each node of `after`, the number of the node with its id in `before`, or MV_NONE. */
guint32 *mv_remap_trace (const MvNetwork *before, const MvNetwork *after);
