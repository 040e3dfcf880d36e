#include "views/charts/bars/mv-bars-view.h"

#include "render/charts/bars/mv-bars.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvBarsView, mv_bars_view, MV, BARS_VIEW, MvRows)

struct _MvBarsView {
  MvRows parent_instance;
  MvBars *bars;
  gboolean acting; /* the change that is being made comes from this view */
  gboolean steady; /* the last one did, so the rows keep their order */
  guint anchor;    /* the row where a drag began */
  guint bin;       /* that the keyboard is on */
};

G_DEFINE_FINAL_TYPE (MvBarsView, mv_bars_view, MV_TYPE_ROWS)

static guint
prepare (MvRows *rows, const char **notice)
{
  MvBarsView *self = MV_BARS_VIEW (rows);
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (self));
  MvSession *session = mv_workspace_get_session (workspace);
  const MvComparison *comparison =
      mv_results_get (mv_workspace_get_results (workspace), &mv_significance_result);
  g_autoptr (MvBars) earlier = g_steal_pointer (&self->bars);

  *notice = comparison ? _ ("The nodes have no attributes. Open a node table with the edge list.")
                       : _ ("Reading the attributes…");
  if (comparison == NULL)
    return 0;
  self->bars = mv_bars_new (session, mv_workspace_get_style (workspace), comparison,
                            mv_session_get_hover (session), self->steady ? earlier : NULL);
  return self->bars->rows->len;
}

static void
changed (MvCanvas *canvas, guint news)
{
  MvBarsView *self = MV_BARS_VIEW (canvas);

  if (news & (MV_CHANGE_SELECTION | MV_CHANGE_PANELS | MV_CHANGE_HOVER))
    self->steady = self->acting;
  if (news & (MV_NEWS_STYLE | MV_CHANGE_PANELS | MV_CHANGE_HOVER |
              (self->bars && self->bars->ring ? MV_CHANGE_LAYOUT : 0)))
    mv_rows_outdate (MV_ROWS (self));
}

static void
draw_heading (MvRows *rows, MvPen *pen, MvRect line)
{
  mv_bars_draw_key (MV_BARS_VIEW (rows)->bars, pen, line);
}

static void
draw_row (MvRows *rows, MvPen *pen, guint row, MvRect line)
{
  MvBarsView *self = MV_BARS_VIEW (rows);
  guint part = mv_bars_get (self->bars, row)->part, cursor = mv_rows_get_cursor (rows);
  gboolean marked = gtk_widget_has_visible_focus (GTK_WIDGET (self)) &&
                    cursor - (row - part) < MV_BARS_HISTOGRAM_ROWS;

  if (part == 0 || line.y <= line.height)
    mv_bars_draw_row (self->bars, pen, row, line, TRUE, marked ? self->bin : MV_NONE);
}

static char *
describe (MvRows *rows, guint row)
{
  return mv_bars_describe (MV_BARS_VIEW (rows)->bars, row);
}

static MvHistogram
histogram_of (const MvBarsView *self, const MvBar *bar)
{
  return mv_histogram_count (bar->attribute.column, self->bars->selection);
}

static guint
bin_at (MvBarsView *self, const MvHistogram *histogram, guint row, double x)
{
  MvRect line = mv_rows_locate (MV_ROWS (self), row);

  return mv_histogram_pick (histogram,
                            mv_bars_get_histogram_box (mv_bars_get (self->bars, row), line), x);
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  MvBarsView *self = MV_BARS_VIEW (canvas);
  guint row = mv_rows_pick (MV_ROWS (self), at.y);

  if (row == MV_NONE)
    return NULL;

  const MvBar *bar = mv_bars_get (self->bars, row);

  if (bar->type == MV_BAR_HISTOGRAM) {
    MvHistogram histogram = histogram_of (self, bar);

    return mv_histogram_describe (&histogram, bin_at (self, &histogram, row, at.x));
  }
  if (bar->type == MV_BAR_COLUMN && at.x < MV_BARS_ARROW_END)
    return g_strdup (mv_column_is_numeric (bar->attribute.column) ? _ ("Show its histogram")
                                                                  : _ ("Show its levels"));
  if (bar->type == MV_BAR_COLUMN && at.x < MV_BARS_TICK_END &&
      mv_attribute_can_activate (bar->attribute.column))
    return g_strdup (_ ("Use this attribute in the scatterplot and the clusters"));
  return describe (MV_ROWS (self), row);
}

static void
set_opened (MvBarsView *self, const char *name, gboolean opened)
{
  MvOptions *panels = mv_session_get_group (mv_canvas_get_session (MV_CANVAS (self)), MV_PANELS);
  g_auto (GStrv) names = mv_names_toggle (mv_options_get_names (panels, "opened"), name, opened);

  self->acting = TRUE;
  g_object_set (panels, "opened", names, NULL);
  self->acting = FALSE;
}

static void
toggle_active (MvBarsView *self, const MvColumn *column)
{
  if (mv_attribute_can_activate (column))
    mv_workspace_set_active (mv_canvas_get_workspace (MV_CANVAS (self)), column,
                             !mv_table_find (self->bars->style->snapshot->active, column->name));
}

/* Takes over `nodes`. */
static void
pick (MvBarsView *self, MvBitset *nodes, const MvColumn *column, GdkModifierType modifiers)
{
  self->acting = TRUE;
  mv_workspace_pick_by (mv_canvas_get_workspace (MV_CANVAS (self)), nodes, modifiers, column);
  self->acting = FALSE;
  mv_bitset_unref (nodes);
}

static void
press (MvCanvas *canvas, const MvPointer *pointer)
{
  MvBarsView *self = MV_BARS_VIEW (canvas);

  self->anchor = pointer->button == GDK_BUTTON_PRIMARY
                     ? mv_rows_pick (MV_ROWS (self), pointer->start.y)
                     : MV_NONE;
  if (self->anchor != MV_NONE)
    mv_rows_set_cursor (MV_ROWS (self), self->anchor);
}

/* The levels from the anchor toward `row`, as far as they are of one column. */
static MvBitset *
select_levels (const MvBarsView *self, guint row)
{
  MvBitset *nodes = mv_bitset_new (self->bars->selection->size);

  for (guint i = self->anchor; mv_bars_get (self->bars, i)->type == MV_BAR_LEVEL;
       i = row > i ? i + 1 : i - 1) {
    g_autoptr (MvBitset) level = mv_attribute_select (mv_bars_get (self->bars, i)->attribute);

    mv_bitset_unite (nodes, level);
    if (i == row)
      break;
  }
  return nodes;
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MvBarsView *self = MV_BARS_VIEW (canvas);
  guint row = mv_rows_pick (MV_ROWS (self), pointer->at.y);
  g_autoptr (MvBitset) nodes = NULL;

  if (self->anchor >= mv_rows_count (MV_ROWS (self)))
    return;

  const MvBar *bar = mv_bars_get (self->bars, self->anchor);
  const MvColumn *column = bar->attribute.column;

  if (bar->type == MV_BAR_HISTOGRAM) {
    MvHistogram histogram = histogram_of (self, bar);

    nodes =
        mv_histogram_select (&histogram, bin_at (self, &histogram, self->anchor, pointer->start.x),
                             bin_at (self, &histogram, self->anchor, pointer->at.x));
  } else if (bar->type == MV_BAR_COLUMN) {
    nodes = mv_attribute_select (bar->attribute);
  } else if (row != MV_NONE) {
    nodes = select_levels (self, row);
  } else {
    return;
  }
  self->acting = TRUE;
  mv_workspace_brush (mv_canvas_get_workspace (canvas), pointer->before, nodes, pointer->modifiers,
                      column->role == MV_ROLE_CLUSTER ? MV_ORIGIN_FEATURES : MV_ORIGIN_COLUMN,
                      column->name);
  self->acting = FALSE;
}

static void
activate (MvBarsView *self, const MvBar *bar, GdkModifierType modifiers)
{
  const MvColumn *column = bar->attribute.column;

  if (bar->type == MV_BAR_HISTOGRAM) {
    MvHistogram histogram = histogram_of (self, bar);

    pick (self, mv_histogram_select (&histogram, self->bin, self->bin), column, modifiers);
  } else if (bar->type == MV_BAR_COLUMN && bar->opened && !mv_column_is_numeric (column)) {
    set_opened (self, column->name, FALSE);
  } else {
    pick (self, mv_attribute_select (bar->attribute), column, modifiers);
  }
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  MvBarsView *self = MV_BARS_VIEW (canvas);

  if (pointer->moved || self->anchor >= mv_rows_count (MV_ROWS (self)))
    return;

  const MvBar *bar = mv_bars_get (self->bars, self->anchor);

  if (bar->type == MV_BAR_HISTOGRAM) {
    MvHistogram histogram = histogram_of (self, bar);

    self->bin = bin_at (self, &histogram, self->anchor, pointer->at.x);
  }
  if (bar->type == MV_BAR_COLUMN && pointer->at.x < MV_BARS_ARROW_END)
    set_opened (self, bar->attribute.column->name, !bar->opened);
  else if (bar->type == MV_BAR_COLUMN && pointer->at.x < MV_BARS_TICK_END)
    toggle_active (self, bar->attribute.column);
  else
    activate (self, bar, pointer->modifiers);
}

static void
step_bin (MvBarsView *self, const MvBar *bar, int step, GdkModifierType modifiers)
{
  MvHistogram histogram = histogram_of (self, bar);
  guint from = MIN (self->bin, histogram.n_bins - 1);

  self->bin = CLAMP ((int) from + step, 0, (int) histogram.n_bins - 1);

  g_autofree char *text = mv_histogram_describe (&histogram, self->bin);

  mv_canvas_describe (MV_CANVAS (self), text);
  if (modifiers & GDK_SHIFT_MASK)
    pick (self, mv_histogram_select (&histogram, from, self->bin), bar->attribute.column,
          modifiers);
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvBarsView *self = MV_BARS_VIEW (canvas);
  guint row = mv_rows_get_cursor (MV_ROWS (self));
  int step = (value == GDK_KEY_Right) - (value == GDK_KEY_Left);

  if (row == MV_NONE)
    return FALSE;

  const MvBar *bar = mv_bars_get (self->bars, row);

  mv_canvas_invalidate (canvas);
  if (step != 0 && bar->type == MV_BAR_HISTOGRAM)
    step_bin (self, bar, step, modifiers);
  else if (step != 0)
    set_opened (self, bar->attribute.column->name, step > 0);
  else if (value == GDK_KEY_space)
    toggle_active (self, bar->attribute.column);
  else if (value == GDK_KEY_Return)
    activate (self, bar, modifiers);
  else
    return MV_CANVAS_CLASS (mv_bars_view_parent_class)->key (canvas, value, modifiers);
  return TRUE;
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&MV_BARS_VIEW (object)->bars, mv_bars_free);
  G_OBJECT_CLASS (mv_bars_view_parent_class)->finalize (object);
}

static void
mv_bars_view_class_init (MvBarsViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);
  MvRowsClass *rows_class = MV_ROWS_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  canvas_class->changed = changed;
  canvas_class->press = press;
  canvas_class->drag = drag;
  canvas_class->release = release;
  canvas_class->key = key;
  canvas_class->tooltip = tooltip;
  rows_class->prepare = prepare;
  rows_class->draw_heading = draw_heading;
  rows_class->draw_row = draw_row;
  rows_class->describe = describe;
}

static void
mv_bars_view_init (MvBarsView *self)
{
  mv_widget_name (GTK_WIDGET (self), _ ("Attribute bar chart"), NULL);
}

GtkWidget *
mv_bars_view_new (MvWorkspace *workspace)
{
  GtkWidget *self = g_object_new (mv_bars_view_get_type (), "workspace", workspace, NULL);

  mv_workspace_watch (workspace, &mv_significance_result, self, G_CALLBACK (mv_rows_outdate));
  return self;
}
