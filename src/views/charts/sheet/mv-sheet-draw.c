/* The cells, the heading and the cursor of a table. */
#include "render/text/mv-wording.h"
#include "views/charts/sheet/mv-sheet-private.h"

#include <math.h>

#define PADDING 8
/* More than this of a cell's text never fits. */
#define MAX_DRAWN_LETTERS 120

static void
draw_text (MvPen *pen, const MvColumn *column, const char *text, MvRect cell, MvColour colour,
           MvTextFlags flags)
{
  gboolean right = column->kind == MV_KIND_NUMBER;
  g_autofree char *start = mv_wording_shorten (text, MAX_DRAWN_LETTERS);

  mv_pen_text (pen, start, right ? cell.x + cell.width - PADDING : cell.x + PADDING,
               cell.y + cell.height / 2, colour, flags | (right ? MV_TEXT_RIGHT : 0),
               cell.width - 2 * PADDING);
}

static void
draw_cell (MvSheetView *self, MvPen *pen, guint c, guint row, MvRect cell)
{
  const MvColumn *column = self->rows.table->columns[c];
  const MvStyle *style = mv_workspace_get_style (mv_canvas_get_workspace (MV_CANVAS (self)));
  gboolean computed = column->role == MV_ROLE_MEASURE || column->role == MV_ROLE_CLUSTER;

  if (row == MV_NONE) {
    g_autofree char *title = g_strconcat (column != self->rows.sorted_by ? ""
                                          : self->rows.descending        ? "↓ "
                                                                         : "↑ ",
                                          column->name, NULL);

    draw_text (pen, column, title, cell,
               column == self->rows.sorted_by ? pen->theme->text : pen->theme->dim,
               MV_TEXT_SMALL | MV_TEXT_BOLD);
    mv_pen_box (pen, (MvRect){ cell.x + cell.width - 1, cell.y + 5, 1, cell.height - 10 }, 0,
                pen->theme->grid, 1);
    return;
  }

  g_autofree char *text = mv_sheet_rows_dup_cell (&self->rows, style, c, row);
  gboolean faint =
      computed || (column->kind == MV_KIND_BINARY && mv_column_get_number (column, row) == 0);

  if (c < mv_sheet_rows_count_keys (&self->rows)) {
    const MvEdges *edges = self->rows.snapshot->network->edges;
    guint node = !self->rows.of_edges ? row : c == 0 ? edges->source[row] : edges->target[row];

    mv_marks_shape (&(MvMarks){ pen }, cell.x + PADDING + 4, cell.y + cell.height / 2, 4,
                    mv_style_shape_of (style, node), style->fill.colours[node], 1);
    cell = (MvRect){ cell.x + 13, cell.y, cell.width - 8, cell.height };
  }
  if (*text != '\0')
    draw_text (pen, column, text, cell, faint ? pen->theme->dim : pen->theme->text, MV_TEXT_PLAIN);
}

/* The heading, if `row` is MV_NONE. */
static void
draw_cells (MvSheetView *self, MvPen *pen, guint row, MvRect line)
{
  double divide = mv_sheet_view_get_keys_width (self);

  for (guint c = 0; c < mv_sheet_rows_count_keys (&self->rows); c++)
    draw_cell (self, pen, c, row, mv_sheet_view_locate_column (self, c, line));
  mv_pen_box (pen, (MvRect){ divide - 1, line.y, 1, line.height }, 0, pen->theme->grid, 1);
  cairo_save (pen->cr);
  cairo_rectangle (pen->cr, divide, line.y, fmax (line.width - divide, 0), line.height);
  cairo_clip (pen->cr);
  for (guint c = mv_sheet_view_pick_column (self, divide);
       c < self->rows.table->n_columns &&
       mv_sheet_view_locate_column (self, c, line).x < line.width;
       c++)
    draw_cell (self, pen, c, row, mv_sheet_view_locate_column (self, c, line));
  cairo_restore (pen->cr);
}

static void
draw_heading (MvRows *rows, MvPen *pen, MvRect line)
{
  draw_cells (MV_SHEET_VIEW (rows), pen, MV_NONE, line);
}

static void
draw_row (MvRows *rows, MvPen *pen, guint row, MvRect line)
{
  MvSheetView *self = MV_SHEET_VIEW (rows);

  if (mv_bitset_has (self->chosen, self->rows.rows[row]))
    mv_pen_box (pen, line, 0, pen->theme->accent, 0.18);
  else if (row % 2 == 1)
    mv_pen_box (pen, line, 0, pen->theme->text, 0.025);
  draw_cells (self, pen, self->rows.rows[row], line);
}

static void
draw_overlay (MvCanvas *canvas, cairo_t *cr)
{
  MvSheetView *self = MV_SHEET_VIEW (canvas);
  MvRows *rows = MV_ROWS (canvas);
  const MvPen pen = { cr, mv_canvas_get_theme (canvas) };
  guint n = mv_rows_count (rows), hovered = mv_session_get_hover (mv_canvas_get_session (canvas));
  MvRect first = mv_rows_locate (rows, 0), cell = mv_sheet_view_locate_cursor (self);
  double height = gtk_widget_get_height (GTK_WIDGET (self));
  guint pointed = mv_canvas_get_pointer (canvas)
                      ? mv_rows_pick (rows, mv_canvas_get_pointer (canvas)->y)
                      : MV_NONE;

  cairo_rectangle (cr, 0, first.height, first.width, height);
  cairo_clip (cr);
  for (guint line = mv_rows_pick (rows, first.height);
       line < n && mv_rows_locate (rows, line).y < height; line++)
    if (self->rows.of_edges ? line == pointed : self->rows.rows[line] == hovered)
      mv_pen_box (&pen, mv_rows_locate (rows, line), 0, pen.theme->text, 0.06);
  if (n == 0)
    return;
  if (self->column >= mv_sheet_rows_count_keys (&self->rows)) {
    cairo_rectangle (cr, mv_sheet_view_get_keys_width (self), 0, first.width, height);
    cairo_clip (cr);
  }
  mv_pen_box_path (&pen, (MvRect){ cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2 }, 4);
  mv_pen_colour (&pen, pen.theme->accent, gtk_widget_has_focus (GTK_WIDGET (self)) ? 0.9 : 0.25);
  cairo_stroke (cr);
}

void
mv_sheet_draw_class_init (MvSheetViewClass *klass)
{
  MV_CANVAS_CLASS (klass)->draw_overlay = draw_overlay;
  MV_ROWS_CLASS (klass)->draw_heading = draw_heading;
  MV_ROWS_CLASS (klass)->draw_row = draw_row;
}
