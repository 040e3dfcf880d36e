/* Any result's table as rows of text, in columns of equal width. */
#pragma once
#include "render/mv-view.h"

/* `row` is MV_NONE for the headings. */
char *mv_table_rows_dup_cell (const MvResultTable *table, guint row, guint column);
void mv_table_rows_draw (const MvResultTable *table, MvPen *pen, guint row, MvRect line);

/* A view of just this table, under a line that says what it was computed on. Never freed. */
const MvViewKind *mv_table_rows_new_view (const MvResultKind *result);
