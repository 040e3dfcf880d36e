/* The programs whose tables mv_dialects_apply() knows. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/source/mv-input-error.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-raw-table-edit.h"

/* No such program writes more, and finding or moving a column takes time for each of the others. */
#define MV_DIALECT_MAX_COLUMNS 5000

/* Rewrites those of the raw tables that its program wrote. It may add and remove raw tables. */
typedef void MvDialect (GPtrArray *raw_tables, MvPendingNetwork *pending);

MvDialect mv_biogrid_apply, mv_gephi_apply, mv_konect_apply, mv_neo4j_apply,
    mv_network_canvas_apply, mv_netzschleuder_apply, mv_nodexl_apply, mv_string_db_apply,
    mv_vosviewer_apply;

/* Whether a dialect may read the raw table: its meaning is not certain yet, and the user has said
 * neither that it has no header nor that it is a matrix. */
gboolean mv_dialect_may_read (const MvRawTable *raw);

/* Whether the user has chosen the ends of the edges, or that the raw table holds none. */
gboolean mv_dialect_is_overruled (const MvRawTable *raw);

/* Makes the first row data, and gives the columns `names`, which ends with NULL. */
void mv_dialect_name_bare_columns (MvRawTable *raw, const char *const *names);

/* Removes a raw table with a warning, unless the user has asked for it. Returns whether it did. */
gboolean mv_dialect_leave_out (GPtrArray *raw_tables, guint place, MvPendingNetwork *pending);
