/* The base of the views that are a heading over many rows of one height. It draws only the rows in
 * sight, so that thousands of them can change with each movement of a brush. It belongs in a
 * GtkScrolledWindow. */
#pragma once
#include "views/base/mv-canvas.h"

#define MV_TYPE_ROWS (mv_rows_get_type ())
G_DECLARE_DERIVABLE_TYPE (MvRows, mv_rows, MV, ROWS, MvCanvas)

struct _MvRowsClass {
  MvCanvasClass parent_class;

  /* Brings the rows up to date, and counts them. With none, it sets `notice` to the reason. */
  guint (*prepare) (MvRows *self, const char **notice);
  /* Optional: sets the scrollbars for new rows or a new size. `prepare` must not, as it may run
   * while the window is being drawn. */
  void (*scroll) (MvRows *self);

  void (*draw_heading) (MvRows *self, MvPen *pen, MvRect line);
  void (*draw_row) (MvRows *self, MvPen *pen, guint row, MvRect line);
  char *(*describe) (MvRows *self, guint row);
};

/* Calls `prepare` again before the rows are next drawn or asked for. */
void mv_rows_outdate (MvRows *self);
guint mv_rows_count (MvRows *self);

/* The row at a height, or MV_NONE; and where a row is. */
guint mv_rows_pick (MvRows *self, double y);
MvRect mv_rows_locate (MvRows *self, guint row);

/* The row that the keyboard is on, or MV_NONE if there are no rows. */
guint mv_rows_get_cursor (MvRows *self);
void mv_rows_set_cursor (MvRows *self, guint row);
