/* Node tables that give different values for the same node and column. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-raw-table.h"

/* Renames each column of `raw` that would overwrite a value, with a warning, unless the user has
 * chosen to overwrite. `rows` has the node of each row, or MV_NONE. Columns may be NULL. */
void mv_clashes_settle (MvPendingNetwork *pending, MvRawTable *raw, const guint32 *rows);
