#include "model/util/mv-text.h"
#include "views/base/mv-widgets.h"
#include "views/charts/sheet/mv-sheet-private.h"

#include <glib/gi18n.h>
#include <math.h>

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

double
mv_sheet_view_get_keys_width (const MvSheetView *self)
{
  return self->rows.starts[mv_sheet_rows_count_keys (&self->rows)];
}

/* It scrolls the columns after the keys. */
static void
update_across (MvSheetView *self)
{
  double page =
      fmax (gtk_widget_get_width (GTK_WIDGET (self)) - mv_sheet_view_get_keys_width (self), 1);

  gtk_adjustment_configure (
      across (self), gtk_adjustment_get_value (across (self)), 0,
      fmax (self->rows.starts[self->rows.table->n_columns] - mv_sheet_view_get_keys_width (self),
            page),
      40, page * 0.9, page);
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
  *notice = only && of_edges
                ? _ ("Only the edges of selected nodes are listed, and there are none.")
            : only     ? _ ("Only selected nodes are listed, and none is selected.")
            : of_edges ? _ ("No edges are shown. Add one with the menu beside the tabs.")
                       : _ ("No nodes are shown.");
  return self->rows.n_rows;
}

static void
scroll (MvRows *rows)
{
  MvSheetView *self = MV_SHEET_VIEW (rows);

  /* The idle may outlast the tab's time in sight, after which the rows are not kept up to date. */
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  update_across (self);
  if (self->follows)
    follow_selection (self);
  self->follows = FALSE;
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

MvRect
mv_sheet_view_locate_column (MvSheetView *self, guint column, MvRect line)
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

  x += x < mv_sheet_view_get_keys_width (self) ? 0
                                               : round (gtk_adjustment_get_value (across (self)));
  while (low < high) {
    guint middle = low + (high - low) / 2;

    if (self->rows.starts[middle + 1] <= x)
      low = middle + 1;
    else
      high = middle;
  }
  return low < self->rows.table->n_columns ? low : MV_NONE;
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
  MV_CANVAS_CLASS (klass)->changed = changed;
  rows_class->prepare = prepare;
  rows_class->scroll = scroll;
  rows_class->describe = describe;
  mv_sheet_draw_class_init (klass);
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
  mv_widget_name (GTK_WIDGET (self), of_edges ? _ ("Edge table") : _ ("Node table"), NULL);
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

  return mv_sheet_view_locate_column (self, self->column, line);
}

void
mv_sheet_view_move_cursor (MvSheetView *self, guint line, guint column)
{
  GtkAdjustment *down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self));
  double height = mv_theme_get_row_height (&style_of (self)->theme);
  const double *starts = mv_sheet_view_get_rows (self)->starts;

  self->column = column;
  if (column >= mv_sheet_rows_count_keys (&self->rows))
    gtk_adjustment_clamp_page (across (self), starts[column] - mv_sheet_view_get_keys_width (self),
                               starts[column + 1] - mv_sheet_view_get_keys_width (self));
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
