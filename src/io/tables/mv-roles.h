/* Turns lists of MvCells into tables, giving each column a role and a kind that suits it. See
 * "Columns with a purpose" in docs/files.md. The cells are freed as they are read. */
#pragma once
#include "io/tables/mv-cells.h"
#include "model/data/mv-table.h"

/* `drawn` says that the file comes from a graph program, whose x and y are a drawing's. */
MvTable *mv_roles_read_nodes (GPtrArray *columns, const MvDictionary *ids, gboolean drawn,
                              GPtrArray *warnings);
MvTable *mv_roles_read_edges (GPtrArray *columns, guint n_edges, GPtrArray *warnings);
