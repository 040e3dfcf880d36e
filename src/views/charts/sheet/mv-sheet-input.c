/* The pointer and the keys of a table of nodes or edges. */
#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"
#include "views/charts/sheet/mv-sheet-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_TOOLTIP_LETTERS 600

static MvCanvasClass *parent_class;
static guint menu_signal;

void
mv_sheet_view_sort (MvSheetView *self, int direction)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));

  mv_session_begin (session, _ ("Order of the rows"), FALSE);
  g_object_set (self->group, "sort-by",
                direction != 0 ? mv_sheet_view_get_column (self)->name : NULL, "descending",
                direction < 0, NULL);
  mv_session_end (session);
  gtk_adjustment_set_value (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self)), 0);
}

/* Rising, falling, and then as in the file. */
static void
sort_further (MvSheetView *self)
{
  gboolean again = mv_sheet_view_get_column (self) == self->rows.sorted_by;

  mv_sheet_view_sort (self, !again ? 1 : self->rows.descending ? 0 : -1);
}

/* Takes over `rows`. Edges select their ends. */
static void
choose (MvSheetView *self, MvBitset *rows)
{
  const MvNetwork *network = self->rows.snapshot->network;
  g_autoptr (MvBitset) nodes =
      self->rows.of_edges ? mv_bitset_new (network->n_nodes) : mv_bitset_ref (rows);

  if (self->rows.of_edges)
    MV_BITSET_FOREACH (e, rows) {
      mv_bitset_add (nodes, network->edges->source[e]);
      mv_bitset_add (nodes, network->edges->target[e]);
    }
  mv_bitset_unref (self->chosen);
  self->chosen = rows;
  self->choosing = TRUE;

  /* A stretch of a sorted table is picked by that column's values. */
  g_autofree char *by = !self->rows.of_edges && self->rows.sorted_by && mv_bitset_count (rows) > 1
                            ? g_strdup (self->rows.sorted_by->name)
                            : NULL;

  mv_workspace_brush (mv_canvas_get_workspace (MV_CANVAS (self)), nodes, nodes, 0,
                      by ? MV_ORIGIN_COLUMN : MV_ORIGIN_STRUCTURE, by);
  self->choosing = FALSE;
  mv_canvas_invalidate (MV_CANVAS (self));
}

/* The lines from the anchor to `line`; with Ctrl, as well as those that are chosen. */
static void
choose_stretch (MvSheetView *self, guint line, GdkModifierType modifiers)
{
  const MvBitset *before = mv_sheet_view_get_chosen (self);
  MvBitset *rows =
      modifiers & GDK_CONTROL_MASK ? mv_bitset_copy (before) : mv_bitset_new (before->size);
  guint anchor = MIN (self->anchor, self->rows.n_rows - 1);

  for (guint i = MIN (anchor, line); i <= MAX (anchor, line); i++)
    mv_bitset_add (rows, self->rows.rows[i]);
  if (anchor == line && (modifiers & GDK_CONTROL_MASK) && mv_bitset_equal (rows, before))
    mv_bitset_remove (rows, self->rows.rows[line]);
  choose (self, rows);
}

static gboolean
is_on_heading (MvSheetView *self, MvPixel at)
{
  return mv_rows_count (MV_ROWS (self)) > 0 && at.y < mv_rows_locate (MV_ROWS (self), 0).height;
}

static void
press (MvCanvas *canvas, const MvPointer *pointer)
{
  MvSheetView *self = MV_SHEET_VIEW (canvas);
  guint line = mv_rows_pick (MV_ROWS (self), pointer->start.y);
  const MvBitset *chosen = mv_sheet_view_get_chosen (self);
  guint column = mv_sheet_view_pick_column (self, pointer->start.x);

  mv_session_seal (mv_canvas_get_session (canvas));
  mv_sheet_view_move_cursor (self, line, column != MV_NONE ? column : self->column);
  if (line == MV_NONE ||
      (pointer->button != GDK_BUTTON_PRIMARY && mv_bitset_has (chosen, self->rows.rows[line])))
    return;
  if (!(pointer->modifiers & GDK_SHIFT_MASK))
    self->anchor = line;
  choose_stretch (self, line, pointer->modifiers);
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MvSheetView *self = MV_SHEET_VIEW (canvas);
  MvRect first = mv_rows_locate (MV_ROWS (self), 0);
  guint n = mv_rows_count (MV_ROWS (self));

  if (n == 0 || pointer->button != GDK_BUTTON_PRIMARY ||
      mv_rows_pick (MV_ROWS (self), pointer->start.y) == MV_NONE)
    return;

  guint line = (guint) fmin (fmax (floor ((pointer->at.y - first.y) / first.height), 0), n - 1);

  if (line == mv_rows_get_cursor (MV_ROWS (self)))
    return;
  mv_sheet_view_move_cursor (self, line, self->column);
  choose_stretch (self, line, pointer->modifiers);
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  MvSheetView *self = MV_SHEET_VIEW (canvas);
  gboolean on_heading = is_on_heading (self, pointer->start);

  if (pointer->button == GDK_BUTTON_SECONDARY)
    g_signal_emit (self, menu_signal, 0, pointer->at.x, pointer->at.y, on_heading);
  else if (on_heading && !pointer->moved &&
           mv_sheet_view_pick_column (self, pointer->start.x) != MV_NONE)
    sort_further (self);
}

static void
on_clicked (MvSheetView *self, int n_presses, double x, double y)
{
  if (n_presses == 2 && mv_rows_pick (MV_ROWS (self), y) != MV_NONE)
    gtk_widget_activate_action (GTK_WIDGET (self), "sheet.edit", NULL);
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  MvSheetView *self = MV_SHEET_VIEW (canvas);
  guint line = at ? mv_rows_pick (MV_ROWS (self), at->y) : MV_NONE;

  parent_class->hover (canvas, at);
  if (!self->rows.of_edges && gtk_widget_get_mapped (GTK_WIDGET (self)))
    mv_session_set_hover (mv_canvas_get_session (canvas),
                          line != MV_NONE ? self->rows.rows[line] : MV_NONE);
}

static gboolean
move_down (MvSheetView *self, guint value, GdkModifierType modifiers)
{
  guint before = mv_rows_get_cursor (MV_ROWS (self));

  if (!parent_class->key (MV_CANVAS (self), value, modifiers))
    return FALSE;

  guint line = mv_rows_get_cursor (MV_ROWS (self));

  if (!(modifiers & GDK_SHIFT_MASK))
    self->anchor = line;
  if (!(modifiers & GDK_CONTROL_MASK) && line != before)
    choose_stretch (self, line, 0);
  return TRUE;
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvSheetView *self = MV_SHEET_VIEW (canvas);
  guint last = mv_sheet_view_get_rows (self)->table->n_columns - 1,
        line = mv_rows_get_cursor (MV_ROWS (self));
  gboolean control = (modifiers & GDK_CONTROL_MASK) != 0;
  const char *action = value == GDK_KEY_Return || value == GDK_KEY_F2 ? "sheet.edit"
                       : value == GDK_KEY_Delete                      ? "sheet.delete"
                       : value == GDK_KEY_c && control                ? "sheet.copy"
                                                                      : NULL;

  if (line == MV_NONE)
    return FALSE;
  if (action != NULL) {
    gtk_widget_activate_action (GTK_WIDGET (self), action, NULL);
  } else if (value == GDK_KEY_Left) {
    mv_sheet_view_move_cursor (self, line, control || self->column == 0 ? 0 : self->column - 1);
  } else if (value == GDK_KEY_Right) {
    mv_sheet_view_move_cursor (self, line, control ? last : MIN (self->column + 1, last));
  } else if (value == GDK_KEY_space) {
    choose_stretch (self, self->anchor = line, modifiers);
  } else if (value == GDK_KEY_Menu || (value == GDK_KEY_F10 && (modifiers & GDK_SHIFT_MASK))) {
    mv_sheet_view_move_cursor (self, line, self->column);

    MvRect cell = mv_sheet_view_locate_cursor (self);

    g_signal_emit (self, menu_signal, 0, cell.x + cell.width / 2, cell.y + cell.height, FALSE);
  } else {
    return move_down (self, value, modifiers);
  }
  return TRUE;
}

/* What a column is; and the whole of a cell that may be cut short. */
static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  MvSheetView *self = MV_SHEET_VIEW (canvas);
  guint line = mv_rows_pick (MV_ROWS (self), at.y);
  const MvSheetRows *rows = mv_sheet_view_get_rows (self);
  guint c = mv_sheet_view_pick_column (self, at.x);

  if (c == MV_NONE)
    return NULL;

  const MvColumn *column = rows->table->columns[c];
  g_autofree char *missing = mv_text_count (column->n_missing);
  g_autoptr (GString) text = g_string_new (NULL);

  if (is_on_heading (self, at))
    return mv_text_phrase (ngettext ("%s: %s, %s missing\nClick to sort, or right-click for more",
                                     "%s: %s, %s missing\nClick to sort, or right-click for more",
                                     column->n_missing),
                           column->name, mv_kind_get_label (column->kind), missing);

  gboolean rounded = column->kind == MV_KIND_NUMBER && rows->decimals[c].rounds;

  if (line == MV_NONE || (mv_column_is_numeric (column) && !rounded))
    return NULL;
  mv_column_append_cell (column, rows->rows[line], text);
  if (rounded)
    mv_text_localise (text);
  if (g_utf8_strlen (text->str, -1) < (rounded ? 1 : 20) && !(rows->of_edges && c < 2))
    return NULL;
  return mv_wording_shorten (text->str, MAX_TOOLTIP_LETTERS);
}

void
mv_sheet_input_class_init (MvSheetViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  parent_class = g_type_class_peek_parent (klass);
  canvas_class->press = press;
  canvas_class->drag = drag;
  canvas_class->release = release;
  canvas_class->hover = hover;
  canvas_class->key = key;
  canvas_class->tooltip = tooltip;
  menu_signal = g_signal_new ("menu", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 3, G_TYPE_DOUBLE, G_TYPE_DOUBLE, G_TYPE_BOOLEAN);
}

void
mv_sheet_input_init (MvSheetView *self)
{
  GtkGesture *click = gtk_gesture_click_new ();

  g_signal_connect_swapped (click, "released", G_CALLBACK (on_clicked), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
}
