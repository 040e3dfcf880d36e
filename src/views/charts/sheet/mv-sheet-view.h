/* The table of the shown nodes or edges. It draws only the cells in sight, and belongs in a
 * GtkScrolledWindow that scrolls both ways.
 *
 * It changes the order and the selection itself. For the rest it activates "sheet.edit",
 * "sheet.copy" and "sheet.delete", and emits "menu" (double x, double y, gboolean of_heading). */
#pragma once
#include "views/base/mv-rows.h"
#include "views/charts/sheet/mv-sheet-rows.h"

#define MV_TYPE_SHEET_VIEW (mv_sheet_view_get_type ())
G_DECLARE_FINAL_TYPE (MvSheetView, mv_sheet_view, MV, SHEET_VIEW, MvRows)

GtkWidget *mv_sheet_view_new (MvWorkspace *workspace, gboolean of_edges);

/* These last until the session changes. The chosen rows are the selected nodes; or the edges that
 * were picked here, and otherwise those between selected nodes. */
const MvSheetRows *mv_sheet_view_get_rows (MvSheetView *self);
const MvBitset *mv_sheet_view_get_chosen (MvSheetView *self);

/* The cell under the cursor: its column, its node or edge (MV_NONE if none is listed), its place.
 */
const MvColumn *mv_sheet_view_get_column (MvSheetView *self);
guint mv_sheet_view_get_row (MvSheetView *self);
MvRect mv_sheet_view_locate_cursor (MvSheetView *self);

/* Moves the cursor to a column, or to a node or an edge, and brings it into sight. */
void mv_sheet_view_show_column (MvSheetView *self, const char *name);
void mv_sheet_view_show_row (MvSheetView *self, guint row);

/* By the cursor's column; or as in the file, for a `direction` of 0. */
void mv_sheet_view_sort (MvSheetView *self, int direction);
