/* Writes GraphML that NetworkX, igraph, Gephi and Cytoscape read. Each key also carries the
 * column's kind and role, in attributes of our own that other programs ignore. */
#pragma once
#include "model/data/mv-network.h"
#include "model/data/mv-positions.h"

/* Writes every node, and the edges in `shown` (NULL for all). `positions` may be NULL; they become
 * the columns "x" and "y", and in space "z", in place of stored ones. The file is replaced as by
 * mv_file_replace().
 */
gboolean mv_graphml_write (const MvNetwork *network, const MvBitset *shown, gboolean undirected,
                           const MvPositions *positions, const char *path, GError **error);
