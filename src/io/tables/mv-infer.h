/* Gives cells a kind. See "Column kinds" in docs/files.md for the rules. */
#pragma once
#include "io/tables/mv-cells.h"

/* The column of the first kind that fits every cell: binary, number, date, tags, category, text.
 * A declared type narrows the choice. Whatever had to be guessed adds to `warnings`, which may be
 * NULL. */
MvColumn *mv_infer_column (const MvCells *cells, guint n_rows, MvRole role, GPtrArray *warnings);

/* The column of this kind. Fails, naming the first cell that does not fit; the coded kinds fit all.
 */
MvColumn *mv_infer_column_as (const MvCells *cells, guint n_rows, MvKind kind, MvRole role,
                              GPtrArray *warnings, GError **error);
