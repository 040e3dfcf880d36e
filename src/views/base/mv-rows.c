#include "views/base/mv-rows.h"

#include <math.h>

enum {
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

typedef struct {
  GtkAdjustment *adjustments[2];
  gboolean prepared;
  guint n_rows;
  const char *notice;
  guint cursor, hovered;
  guint idle;
} MvRowsPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_CODE (MvRows, mv_rows, MV_TYPE_CANVAS,
                                  G_ADD_PRIVATE (MvRows)
                                      G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

static MvRowsPrivate *
private_of (gpointer self)
{
  return mv_rows_get_instance_private (self);
}

static double
row_height (MvRows *self)
{
  return mv_theme_get_row_height (mv_canvas_get_theme (MV_CANVAS (self)));
}

static GtkAdjustment *
adjustment_of (MvRows *self)
{
  return private_of (self)->adjustments[GTK_ORIENTATION_VERTICAL];
}

guint
mv_rows_count (MvRows *self)
{
  MvRowsPrivate *priv = private_of (self);

  if (!priv->prepared)
    priv->n_rows = MV_ROWS_GET_CLASS (self)->prepare (self, &priv->notice);
  priv->prepared = TRUE;
  return priv->n_rows;
}

static void
update_adjustment (MvRows *self)
{
  double row = row_height (self);
  double page = fmax (gtk_widget_get_height (GTK_WIDGET (self)) - row, 1);

  if (adjustment_of (self) == NULL)
    return;
  gtk_adjustment_configure (adjustment_of (self), gtk_adjustment_get_value (adjustment_of (self)),
                            0, fmax (mv_rows_count (self) * row, page), row, page - row, page);
  if (MV_ROWS_GET_CLASS (self)->scroll != NULL)
    MV_ROWS_GET_CLASS (self)->scroll (self);
}

static gboolean
on_idle (gpointer self)
{
  private_of (self)->idle = 0;
  update_adjustment (self);
  return G_SOURCE_REMOVE;
}

void
mv_rows_outdate (MvRows *self)
{
  MvRowsPrivate *priv = private_of (self);

  priv->prepared = FALSE;
  /* Just ahead of the next frame, so that a burst of changes is sorted once. */
  if (priv->idle == 0)
    priv->idle = g_idle_add_full (GDK_PRIORITY_REDRAW - 1, on_idle, self, NULL);
  mv_canvas_invalidate (MV_CANVAS (self));
}

MvRect
mv_rows_locate (MvRows *self, guint row)
{
  double offset = adjustment_of (self) ? gtk_adjustment_get_value (adjustment_of (self)) : 0;

  return (MvRect){ 0, (row + 1.0) * row_height (self) - round (offset),
                   gtk_widget_get_width (GTK_WIDGET (self)), row_height (self) };
}

guint
mv_rows_pick (MvRows *self, double y)
{
  MvRect first = mv_rows_locate (self, 0);
  double row = floor ((y - first.y) / first.height);

  return y >= first.height && row < mv_rows_count (self) ? (guint) row : MV_NONE;
}

guint
mv_rows_get_cursor (MvRows *self)
{
  guint n = mv_rows_count (self);

  return n > 0 ? MIN (private_of (self)->cursor, n - 1) : MV_NONE;
}

void
mv_rows_set_cursor (MvRows *self, guint row)
{
  g_autofree char *text = MV_ROWS_GET_CLASS (self)->describe (self, row);

  private_of (self)->cursor = row;
  mv_canvas_describe (MV_CANVAS (self), text);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  MvRows *self = MV_ROWS (canvas);
  guint n = mv_rows_count (self);

  if (n == 0) {
    mv_canvas_draw_notice (canvas, cr, width, height, private_of (self)->notice);
    return;
  }

  g_auto (MvPen) pen = mv_pen_make (cr, mv_canvas_get_theme (canvas));
  MvRect heading = { 0, 0, width, row_height (self) };

  mv_pen_background (&pen);
  for (guint row = mv_rows_pick (self, heading.height);
       row < n && mv_rows_locate (self, row).y < height; row++)
    MV_ROWS_GET_CLASS (self)->draw_row (self, &pen, row, mv_rows_locate (self, row));
  mv_pen_box (&pen, heading, 0, pen.theme->background, 1);
  mv_pen_line (&pen, 0, heading.height - 0.5, width, heading.height - 0.5, 1, pen.theme->grid);
  MV_ROWS_GET_CLASS (self)->draw_heading (self, &pen, heading);
}

static void
draw_overlay (MvCanvas *canvas, cairo_t *cr)
{
  MvRows *self = MV_ROWS (canvas);
  const MvPen pen = { cr, mv_canvas_get_theme (canvas) };
  GtkWidget *widget = GTK_WIDGET (self);
  guint hovered = private_of (self)->hovered, cursor = mv_rows_get_cursor (self);

  cairo_rectangle (cr, 0, row_height (self), gtk_widget_get_width (widget),
                   gtk_widget_get_height (widget));
  cairo_clip (cr);
  if (hovered < mv_rows_count (self))
    mv_pen_box (&pen, mv_rows_locate (self, hovered), 0, pen.theme->text, 0.06);
  if (cursor != MV_NONE && gtk_widget_has_visible_focus (widget)) {
    MvRect line = mv_rows_locate (self, cursor);

    mv_pen_box_path (&pen, (MvRect){ 3, line.y + 1, line.width - 6, line.height - 2 }, 5);
    mv_pen_colour (&pen, pen.theme->accent, 0.7);
    cairo_stroke (cr);
  }
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  guint row = at ? mv_rows_pick (MV_ROWS (canvas), at->y) : MV_NONE;

  if (row != private_of (canvas)->hovered)
    gtk_widget_queue_draw (GTK_WIDGET (canvas));
  private_of (canvas)->hovered = row;
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvRows *self = MV_ROWS (canvas);
  double n = mv_rows_count (self), height = row_height (self);
  double page = fmax (floor (gtk_widget_get_height (GTK_WIDGET (self)) / height) - 2, 1);
  double step = (value == GDK_KEY_Down) - (value == GDK_KEY_Up) +
                page * ((value == GDK_KEY_Page_Down) - (value == GDK_KEY_Page_Up)) +
                n * ((value == GDK_KEY_End) - (value == GDK_KEY_Home));

  if (n == 0 || step == 0)
    return FALSE;

  guint row = (guint) fmin (fmax (mv_rows_get_cursor (self) + step, 0), n - 1);

  mv_rows_set_cursor (self, row);
  gtk_adjustment_clamp_page (adjustment_of (self), row * height, (row + 1.0) * height);
  return TRUE;
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GTK_WIDGET_CLASS (mv_rows_parent_class)->size_allocate (widget, width, height, baseline);
  update_adjustment (MV_ROWS (widget));
}

static void
on_scrolled (MvCanvas *self)
{
  hover (self, mv_canvas_get_pointer (self));
  mv_canvas_invalidate (self);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id > PROP_VADJUSTMENT)
    return;

  GtkAdjustment **slot = &private_of (object)->adjustments[id - PROP_HADJUSTMENT];

  if (*slot != NULL)
    g_signal_handlers_disconnect_by_data (*slot, object);
  g_set_object (slot, g_value_get_object (value));
  if (*slot != NULL)
    g_signal_connect_object (*slot, "value-changed", G_CALLBACK (on_scrolled), object,
                             G_CONNECT_SWAPPED);
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id > PROP_VADJUSTMENT)
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
  else
    g_value_set_object (value, private_of (object)->adjustments[id - PROP_HADJUSTMENT]);
}

static void
finalize (GObject *object)
{
  MvRowsPrivate *priv = private_of (object);

  g_clear_handle_id (&priv->idle, g_source_remove);
  g_clear_object (&priv->adjustments[0]);
  g_clear_object (&priv->adjustments[1]);
  G_OBJECT_CLASS (mv_rows_parent_class)->finalize (object);
}

static void
mv_rows_class_init (MvRowsClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  object_class->set_property = set_property;
  object_class->get_property = get_property;
  object_class->finalize = finalize;
  GTK_WIDGET_CLASS (klass)->size_allocate = size_allocate;
  canvas_class->draw = draw;
  canvas_class->draw_overlay = draw_overlay;
  canvas_class->hover = hover;
  canvas_class->key = key;
  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
}

static void
on_focus_enter (MvRows *self)
{
  if (mv_rows_count (self) > 0)
    mv_rows_set_cursor (self, mv_rows_get_cursor (self));
  else
    mv_canvas_describe (MV_CANVAS (self), private_of (self)->notice);
}

static void
mv_rows_init (MvRows *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (focus, "enter", G_CALLBACK (on_focus_enter), self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  private_of (self)->hovered = MV_NONE;
  gtk_widget_add_css_class (GTK_WIDGET (self), "rows");
  g_signal_connect (self, "state-flags-changed", G_CALLBACK (gtk_widget_queue_draw), NULL);
}
