/* Adds an adjacency or incidence matrix to a pending network. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-raw-table.h"

typedef struct {
  guint32 source, target;
  double weight;
} MvMatrixEntry;

/* `entries` holds MvMatrixEntry, row by row. */
gboolean mv_matrix_is_symmetric (const GArray *entries);

/* Every value but 0 or a blank is an edge, and is its weight unless all are 1. A symmetric matrix
 * is undirected with each pair once, and so is a `two_mode` one. A raw table without a header has
 * no labels, and its nodes are numbered from 1. With `declare`, as when there is no node table, the
 * labels are declared as nodes, and those of a two-mode matrix get a column "mode". */
gboolean mv_matrix_add (MvPendingNetwork *pending, const MvRawTable *raw, gboolean two_mode,
                        gboolean declare, GError **error);
