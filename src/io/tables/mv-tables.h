/* Adds node tables, edge lists and matrices to a pending network. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-raw-table.h"

/* `raw_tables` may come in any order, and lose their columns. Node tables are joined by their keys.
 * Several files of edges become relations, named after the files. */
gboolean mv_tables_add (MvPendingNetwork *pending, const GPtrArray *raw_tables, GError **error);

/* Says that a table was not read, in place of all else that was said about it. */
void mv_tables_leave_out (MvPendingNetwork *pending, const char *table);
