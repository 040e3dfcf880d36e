/* The dialogs of a table of nodes or edges. Those on a column take the one under the cursor. */
#pragma once
#include "views/charts/sheet/mv-sheet-view.h"

void mv_sheet_ask_node (MvSheetView *view);
void mv_sheet_ask_edge (MvSheetView *view);
void mv_sheet_ask_name (MvSheetView *view);
void mv_sheet_ask_formula (MvSheetView *view);
void mv_sheet_ask_bins (MvSheetView *view);

/* mv-join-form.c: asks for a file, reads it on a worker, and then asks for the keys. */
void mv_join_ask (GtkWidget *parent, MvWorkspace *workspace, gboolean of_edges);
void mv_sheet_ask_join (MvSheetView *view);

/* mv-cell-editor.c: a popover for the cell under the cursor. `parent` has a layout manager, and
 * holds the view. */
void mv_sheet_edit_cell (MvSheetView *view, GtkWidget *parent);
