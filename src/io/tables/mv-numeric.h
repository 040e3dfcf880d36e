/* Reads cells as a number, binary or date column. `counts` is from mv_cells_dup_counts(). */
#pragma once
#include "io/tables/mv-cells.h"

/* What kept cells from being read. */
typedef struct {
  guint code;      /* the first text that does not fit */
  guint n_fitting; /* rows */
  guint n_unfit;
} MvMisfit;

/* `kind` is MV_N_KINDS for whichever fits; digits that name something (007) are then no number. One
 * spelling must fit the whole column. Returns NULL, and fills `misfit`, if none does. */
MvColumn *mv_numeric_read (const MvCells *cells, const guint32 *counts, guint n_rows, MvKind kind,
                           MvRole role, GPtrArray *warnings, MvMisfit *misfit);

/* Whether the text spells an infinity, which is read as missing. */
gboolean mv_numeric_is_infinite (const char *text);
