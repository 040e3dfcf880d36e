#include "model/mv-text.h"
#include "render/mv-wording.h"
#include "views/sheet/mv-sheet-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define PADDING 8
/* More than this of a cell's text never fits. */
#define MAX_DRAWN_LETTERS 120

G_DEFINE_FINAL_TYPE (MvSheetView, mv_sheet_view, MV_TYPE_ROWS)

static const MvStyle *
style_of (gpointer self)
{
  return mv_workspace_get_style (mv_canvas_get_workspace (self));
}

static GtkAdjustment *
across (MvSheetView *self)
{
  return gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (self));
}

static double
keys_width (const MvSheetView *self)
{
  return self->rows.starts[mv_sheet_rows_count_keys (&self->rows)];
}

/* It scrolls the columns after the keys. */
static void
update_across (MvSheetView *self)
{
  double page = fmax (gtk_widget_get_width (GTK_WIDGET (self)) - keys_width (self), 1);

  gtk_adjustment_configure (
      across (self), gtk_adjustment_get_value (across (self)), 0,
      fmax (self->rows.starts[self->rows.table->n_columns] - keys_width (self), page), 40,
      page * 0.9, page);
}

/* The shown edges that have this many of their ends among `nodes`, or more. */
static MvBitset *
edges_at (const MvSnapshot *snapshot, const MvBitset *nodes, int n_ends)
{
  const MvEdges *edges = snapshot->network->edges;
  MvBitset *found = mv_bitset_new (edges->n_edges);

  MV_BITSET_FOREACH (e, snapshot->graph->edges)
    if (mv_bitset_has (nodes, edges->source[e]) + mv_bitset_has (nodes, edges->target[e]) >= n_ends)
      mv_bitset_add (found, e);
  return found;
}

static void
follow_selection (MvSheetView *self)
{
  GtkAdjustment *down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self));
  double height = mv_theme_get_row_height (&style_of (self)->theme),
         top = gtk_adjustment_get_value (down);
  guint first = MV_NONE;

  for (guint line = 0; line < self->rows.n_rows; line++) {
    if (!mv_bitset_has (self->chosen, self->rows.rows[line]))
      continue;
    if (line * height >= top && (line + 1) * height <= top + gtk_adjustment_get_page_size (down))
      return;
    first = MIN (first, line);
  }
  if (first == MV_NONE)
    return;
  gtk_adjustment_set_upper (down, self->rows.n_rows * height);
  gtk_adjustment_set_value (down, (first - 1.0) * height);
  mv_rows_set_cursor (MV_ROWS (self), self->anchor = first);
}

static guint
prepare (MvRows *rows, const char **notice)
{
  MvSheetView *self = MV_SHEET_VIEW (rows);
  const MvSnapshot *snapshot = style_of (self)->snapshot;
  const MvBitset *selection = mv_session_get_selection (mv_canvas_get_session (MV_CANVAS (self)));
  gboolean only = mv_options_get_bool (self->group, "only-selected"),
           of_edges = self->rows.of_edges;

  if (self->chosen == NULL)
    self->chosen = of_edges ? edges_at (snapshot, selection, 2) : mv_bitset_ref (selection);
  if (self->listed == NULL)
    self->listed = of_edges ? edges_at (snapshot, selection, only)
                   : only   ? mv_bitset_ref (selection)
                            : mv_bitset_new_full (selection->size);
  mv_sheet_rows_update (&self->rows, style_of (self), self->group, self->listed);
  self->column = MIN (self->column, self->rows.table->n_columns - 1);
  update_across (self);
  if (self->follows)
    follow_selection (self);
  self->follows = FALSE;
  *notice = only && of_edges
                ? _ ("Only the edges of selected nodes are listed, and there are none.")
            : only     ? _ ("Only selected nodes are listed, and none is selected.")
            : of_edges ? _ ("No edges are shown. Add one with the menu beside the tabs.")
                       : _ ("No nodes are shown.");
  return self->rows.n_rows;
}

/* A tab that is out of sight catches up when it is shown. */
static void
changed (MvCanvas *canvas, guint news)
{
  MvSheetView *self = MV_SHEET_VIEW (canvas);
  gboolean reselected = (news & MV_CHANGE_SELECTION) && !self->choosing;

  if (reselected || (news & (MV_CHANGE_GRAPH | MV_CHANGE_NODES))) {
    g_clear_pointer (&self->chosen, mv_bitset_unref);
    g_clear_pointer (&self->listed, mv_bitset_unref);
  }
  if (news & MV_CHANGE_PANELS)
    g_clear_pointer (&self->listed, mv_bitset_unref);
  self->follows |= reselected && !(news & MV_CHANGE_NODES);
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  if (news & (MV_NEWS_STYLE | MV_CHANGE_SELECTION | MV_CHANGE_PANELS))
    mv_rows_outdate (MV_ROWS (self));
  if (news & MV_CHANGE_HOVER)
    gtk_widget_queue_draw (GTK_WIDGET (self));
}

static MvRect
locate_column (MvSheetView *self, guint column, MvRect line)
{
  const double *starts = self->rows.starts;
  gboolean stays = column < mv_sheet_rows_count_keys (&self->rows);

  line.x = starts[column] - (stays ? 0 : round (gtk_adjustment_get_value (across (self))));
  line.width = starts[column + 1] - starts[column];
  return line;
}

guint
mv_sheet_view_pick_column (MvSheetView *self, double x)
{
  guint low = 0, high = self->rows.table->n_columns;

  x += x < keys_width (self) ? 0 : round (gtk_adjustment_get_value (across (self)));
  while (low < high) {
    guint middle = low + (high - low) / 2;

    if (self->rows.starts[middle + 1] <= x)
      low = middle + 1;
    else
      high = middle;
  }
  return low < self->rows.table->n_columns ? low : MV_NONE;
}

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
  const MvStyle *style = style_of (self);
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
  double divide = keys_width (self);

  for (guint c = 0; c < mv_sheet_rows_count_keys (&self->rows); c++)
    draw_cell (self, pen, c, row, locate_column (self, c, line));
  mv_pen_box (pen, (MvRect){ divide - 1, line.y, 1, line.height }, 0, pen->theme->grid, 1);
  cairo_save (pen->cr);
  cairo_rectangle (pen->cr, divide, line.y, fmax (line.width - divide, 0), line.height);
  cairo_clip (pen->cr);
  for (guint c = mv_sheet_view_pick_column (self, divide);
       c < self->rows.table->n_columns && locate_column (self, c, line).x < line.width; c++)
    draw_cell (self, pen, c, row, locate_column (self, c, line));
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
    cairo_rectangle (cr, keys_width (self), 0, first.width, height);
    cairo_clip (cr);
  }
  mv_pen_box_path (&pen, (MvRect){ cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2 }, 4);
  mv_pen_colour (&pen, pen.theme->accent, gtk_widget_has_focus (GTK_WIDGET (self)) ? 0.9 : 0.25);
  cairo_stroke (cr);
}

static char *
describe (MvRows *rows, guint line)
{
  MvSheetView *self = MV_SHEET_VIEW (rows);
  guint row = self->rows.rows[line];
  g_autofree char *key = mv_sheet_rows_dup_cell (&self->rows, style_of (self), 0, row);
  g_autofree char *cell = mv_sheet_rows_dup_cell (&self->rows, style_of (self), self->column, row);

  return mv_text_phrase ("%s · %s: %s", key, self->rows.table->columns[self->column]->name,
                         *cell ? cell : _ ("missing"));
}

static void
map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (mv_sheet_view_parent_class)->map (widget);
  mv_rows_outdate (MV_ROWS (widget));
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GTK_WIDGET_CLASS (mv_sheet_view_parent_class)->size_allocate (widget, width, height, baseline);
  update_across (MV_SHEET_VIEW (widget));
}

static void
finalize (GObject *object)
{
  MvSheetView *self = MV_SHEET_VIEW (object);

  mv_sheet_rows_clear (&self->rows);
  g_clear_pointer (&self->chosen, mv_bitset_unref);
  g_clear_pointer (&self->listed, mv_bitset_unref);
  G_OBJECT_CLASS (mv_sheet_view_parent_class)->finalize (object);
}

static void
mv_sheet_view_class_init (MvSheetViewClass *klass)
{
  MvRowsClass *rows_class = MV_ROWS_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  GTK_WIDGET_CLASS (klass)->map = map;
  GTK_WIDGET_CLASS (klass)->size_allocate = size_allocate;
  MV_CANVAS_CLASS (klass)->changed = changed;
  MV_CANVAS_CLASS (klass)->draw_overlay = draw_overlay;
  rows_class->prepare = prepare;
  rows_class->draw_heading = draw_heading;
  rows_class->draw_row = draw_row;
  rows_class->describe = describe;
  mv_sheet_input_class_init (klass);
}

static void
mv_sheet_view_init (MvSheetView *self)
{
  mv_sheet_input_init (self);
}

GtkWidget *
mv_sheet_view_new (MvWorkspace *workspace, gboolean of_edges)
{
  MvSheetView *self = g_object_new (MV_TYPE_SHEET_VIEW, "workspace", workspace, NULL);

  self->rows.of_edges = of_edges;
  self->group = mv_workspace_get_group (workspace, of_edges ? MV_EDGE_SHEET : MV_NODE_SHEET);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  of_edges ? _ ("Edge table") : _ ("Node table"), -1);
  return GTK_WIDGET (self);
}

const MvSheetRows *
mv_sheet_view_get_rows (MvSheetView *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    mv_rows_outdate (MV_ROWS (self));
  mv_rows_count (MV_ROWS (self));
  return &self->rows;
}

const MvBitset *
mv_sheet_view_get_chosen (MvSheetView *self)
{
  mv_sheet_view_get_rows (self);
  return self->chosen;
}

const MvColumn *
mv_sheet_view_get_column (MvSheetView *self)
{
  const MvTable *table = mv_sheet_view_get_rows (self)->table;

  return table->columns[self->column];
}

guint
mv_sheet_view_get_row (MvSheetView *self)
{
  return mv_sheet_view_get_rows (self)->n_rows > 0
             ? self->rows.rows[mv_rows_get_cursor (MV_ROWS (self))]
             : MV_NONE;
}

MvRect
mv_sheet_view_locate_cursor (MvSheetView *self)
{
  MvRect line = mv_rows_locate (MV_ROWS (self), mv_rows_get_cursor (MV_ROWS (self)));

  return locate_column (self, self->column, line);
}

void
mv_sheet_view_move_cursor (MvSheetView *self, guint line, guint column)
{
  GtkAdjustment *down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self));
  double height = mv_theme_get_row_height (&style_of (self)->theme);
  const double *starts = mv_sheet_view_get_rows (self)->starts;

  self->column = column;
  if (column >= mv_sheet_rows_count_keys (&self->rows))
    gtk_adjustment_clamp_page (across (self), starts[column] - keys_width (self),
                               starts[column + 1] - keys_width (self));
  if (self->rows.n_rows == 0)
    return;
  mv_rows_set_cursor (MV_ROWS (self), line != MV_NONE ? line : mv_rows_get_cursor (MV_ROWS (self)));
  if (line != MV_NONE) {
    gtk_adjustment_set_upper (
        down, fmax (self->rows.n_rows * height, gtk_adjustment_get_page_size (down)));
    gtk_adjustment_clamp_page (down, line * height, (line + 1.0) * height);
  }
}

void
mv_sheet_view_show_column (MvSheetView *self, const char *name)
{
  const MvTable *table = mv_sheet_view_get_rows (self)->table;

  for (guint c = 0; c < table->n_columns; c++)
    if (g_str_equal (table->columns[c]->name, name))
      mv_sheet_view_move_cursor (self, MV_NONE, c);
}

void
mv_sheet_view_show_row (MvSheetView *self, guint row)
{
  const MvSheetRows *rows = mv_sheet_view_get_rows (self);

  for (guint line = 0; line < rows->n_rows; line++)
    if (rows->rows[line] == row)
      mv_sheet_view_move_cursor (self, line, self->column);
}
