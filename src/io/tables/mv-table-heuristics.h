/* What a sheet's names and values suggest, for the guesses of mv-header.h and mv-shape.h. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Without a telling header, a table wider than this is an edge list only if its ends overlap. */
#define MV_MAX_GUESSED_WIDTH 4

/* With either decimal mark. Missing values pass in a column, and in all columns from `first` on. */
gboolean mv_is_number (const char *text);
gboolean mv_cells_hold_numbers (const MvCells *cells);
gboolean mv_sheet_holds_numbers (const MvSheet *sheet, guint first);

/* How many distinct values the column has; with `among`, how many of those are in it. */
guint mv_sheet_count_distinct (const MvSheet *sheet, guint column, const MvDictionary *among);
gboolean mv_sheet_is_mostly_among (const MvSheet *sheet, guint column, const MvDictionary *among);

/* Whether the header names the ends of edges; and whether the user has named one. */
gboolean mv_sheet_has_named_ends (const MvSheet *sheet, guint *source, guint *target);
gboolean mv_sheet_has_chosen_ends (const MvSheet *sheet);

/* As mv_name_rank_key(), and 0 without a header. */
guint mv_sheet_rank_key (const MvSheet *sheet, guint column);
/* Whether it has at least half as many texts as rows. */
gboolean mv_sheet_could_be_key (const MvSheet *sheet, guint column);

/* Whether the first two columns hold mostly names that another sheet's key has. Numbers could do so
 * by chance. */
gboolean mv_sheet_pairs_known_nodes (const MvSheet *sheet, const GPtrArray *sheets);
