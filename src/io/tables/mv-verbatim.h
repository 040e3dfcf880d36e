/* Tells numbers that a program has stored as strings from text that only looks like numbers. */
#pragma once
#include "io/tables/mv-cells.h"

/* Whether the cells could all be read as numbers, but one would then lose what it says: the version
 * 1.10, the gene 2310009E13, the telephone number +4915112345. If so, it adds to `warnings`.
 * `counts` is from mv_cells_dup_counts(). */
gboolean mv_verbatim_keeps_text (const MvCells *cells, const guint32 *counts, GPtrArray *warnings);
