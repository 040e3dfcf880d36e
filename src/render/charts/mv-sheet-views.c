/* The tabs Nodes and Edges, which have tables to export but no pictures. */
#include "render/mv-view.h"

#include <glib/gi18n.h>

const MvViewKind mv_nodes_view_kind = { "nodes", N_ ("Nodes"),
                                        N_ ("Read and edit the table of nodes"),
                                        .format = MV_FORMAT_NODES };
const MvViewKind mv_edges_view_kind = { "edges", N_ ("Edges"),
                                        N_ ("Read and edit the table of edges"),
                                        .format = MV_FORMAT_EDGES };
