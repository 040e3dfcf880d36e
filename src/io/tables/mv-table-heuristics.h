/* What a raw table's names and values suggest, for the guesses of mv-header.h and mv-shape.h. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Without a telling header, a table wider than this is an edge list only if its ends overlap. */
#define MV_MAX_GUESSED_WIDTH 4

/* With either decimal mark. Missing values pass in a column, and in all columns from `first` on. */
gboolean mv_is_number (const char *text);
gboolean mv_cells_hold_numbers (const MvCells *cells);
gboolean mv_raw_table_holds_numbers (const MvRawTable *raw, guint first);

/* How many distinct values the column has; with `among`, how many of those are in it. */
guint mv_raw_table_count_distinct (const MvRawTable *raw, guint column, const MvDictionary *among);
gboolean mv_raw_table_is_mostly_among (const MvRawTable *raw, guint column,
                                       const MvDictionary *among);

/* Whether the header names the ends of edges; and whether the user has named one. */
gboolean mv_raw_table_has_named_ends (const MvRawTable *raw, guint *source, guint *target);
gboolean mv_raw_table_has_chosen_ends (const MvRawTable *raw);

/* As mv_name_rank_key(), and 0 without a header. */
guint mv_raw_table_rank_key (const MvRawTable *raw, guint column);
/* Whether it has at least half as many texts as rows. */
gboolean mv_raw_table_could_be_key (const MvRawTable *raw, guint column);

/* Whether the first two columns hold mostly names that another raw table's key has. Numbers could
 * do so by chance. */
gboolean mv_raw_table_pairs_known_nodes (const MvRawTable *raw, const GPtrArray *raw_tables);
