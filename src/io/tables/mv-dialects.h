/* Tables that other programs write in a way of their own, turned into plain ones. Each function
 * leaves any other raw table alone. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-raw-table.h"

/* Obeys the programs of the folder dialects/, before anything is guessed. Their tables become
 * `declared`, with the headings "source" and "target", or "id". Raw tables may be added or removed.
 */
void mv_dialects_apply (GPtrArray *raw_tables, MvPendingNetwork *pending);

/* Whether a file with this first line, which may be NULL, is KONECT's. */
gboolean mv_dialect_is_konect (const char *first_line);

/* Cytoscape's edge table has no columns for the ends, only names like "A (pp) B". They become the
 * columns "source" and "target". The raw table must still have its header. */
void mv_dialect_split_edge_names (MvRawTable *raw);

/* NetworkX's edge list has no header, and a third column like {'weight': 3, 'kind': 'kin'}. Each
 * key becomes a column. */
void mv_dialect_split_dictionaries (MvRawTable *raw);
