/* What the files of the table of nodes or edges share. */
#pragma once
#include "views/charts/sheet/mv-sheet-view.h"

struct _MvSheetView {
  MvRows parent_instance;
  MvSheetRows rows;
  MvOptions *group;
  MvBitset *chosen, *listed; /* NULL when they are out of date */
  gboolean choosing;         /* the selection is being changed from here */
  gboolean follows;          /* it was changed elsewhere, and is to be brought into sight */
  guint column, anchor;      /* of the cursor; and the line where a range of rows starts */
};

/* The key columns stay in sight when the others scroll. */
double mv_sheet_view_get_keys_width (const MvSheetView *self);
MvRect mv_sheet_view_locate_column (MvSheetView *self, guint column, MvRect line);

/* The column at `x`, or MV_NONE. */
guint mv_sheet_view_pick_column (MvSheetView *self, double x);

/* Moves the cursor, and scrolls to it. `line` counts from the top, and may be MV_NONE to stay. */
void mv_sheet_view_move_cursor (MvSheetView *self, guint line, guint column);

/* mv-sheet-draw.c */
void mv_sheet_draw_class_init (MvSheetViewClass *klass);

/* mv-sheet-input.c */
void mv_sheet_input_class_init (MvSheetViewClass *klass);
void mv_sheet_input_init (MvSheetView *self);
