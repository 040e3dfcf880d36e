/* Reads cells as a category, text or tags column. Levels are in their declared order, else in
 * natural order: a2 before a10. `counts` is from mv_cells_dup_counts(); a text whose count is 0 is
 * taken as missing. */
#pragma once
#include "io/tables/mv-cells.h"

MvColumn *mv_levels_read (const MvCells *cells, const guint32 *counts, guint n_rows, MvKind kind,
                          MvRole role);

/* Splits at `separator`, and unwraps lists such as ['a', 'b']. */
MvColumn *mv_levels_read_tags (const MvCells *cells, const guint32 *counts, guint n_rows,
                               char separator, MvRole role);

/* The semicolon, bar or comma that splits the cells into short values, as a list and not as prose
 * or an address; or 0. With `sure`, the first of the three that occurs at all. */
char mv_levels_find_separator (const MvCells *cells, const guint32 *counts, gboolean sure);
