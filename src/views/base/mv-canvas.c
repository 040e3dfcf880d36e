#include "views/base/mv-canvas.h"

#include "views/base/mv-narrator.h"

#include <math.h>

#define DRAG_THRESHOLD 4
#define LINGER_MS 600

typedef struct {
  MvWorkspace *workspace;
  cairo_surface_t *picture;
  cairo_surface_t *former; /* the last picture before the nodes changed, for a moment */
  guint linger_timer;
  gboolean is_notice; /* whether `picture` is one */
  GtkWidget *menu;
  GSList *watched;   /* of MvResultKind */
  MvPointer pointer; /* `before` is NULL unless a button is down */
  MvPixel hover;
  gboolean hovered;
} MvCanvasPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (MvCanvas, mv_canvas, GTK_TYPE_WIDGET)

static MvCanvasPrivate *
private_of (gpointer self)
{
  return mv_canvas_get_instance_private (self);
}

static void
render (MvCanvas *self, int width, int height, int scale)
{
  cairo_surface_t *surface = mv_image_new (width, height, scale);
  cairo_t *cr = cairo_create (surface);

  private_of (self)->is_notice = FALSE;
  MV_CANVAS_GET_CLASS (self)->draw (self, cr, width, height);
  cairo_destroy (cr);
  g_clear_pointer (&private_of (self)->picture, cairo_surface_destroy);
  private_of (self)->picture = surface;
}

/* Not as a texture: GTK 4.8 converts those pixel by pixel, through floats, in every frame. */
static void
snapshot (GtkWidget *widget, GtkSnapshot *target)
{
  MvCanvas *self = MV_CANVAS (widget);
  MvCanvasPrivate *priv = private_of (self);
  int width = gtk_widget_get_width (widget), height = gtk_widget_get_height (widget);
  int scale = gtk_widget_get_scale_factor (widget);

  if (width <= 0 || height <= 0)
    return;
  if (priv->picture == NULL || cairo_image_surface_get_width (priv->picture) != width * scale ||
      cairo_image_surface_get_height (priv->picture) != height * scale)
    render (self, width, height, scale);

  cairo_t *cr = gtk_snapshot_append_cairo (target, &GRAPHENE_RECT_INIT (0, 0, width, height));

  cairo_set_source_surface (cr, priv->picture, 0, 0);
  cairo_paint (cr);
  if (MV_CANVAS_GET_CLASS (self)->draw_overlay != NULL)
    MV_CANVAS_GET_CLASS (self)->draw_overlay (self, cr);
  cairo_destroy (cr);
}

static void
report_hover (MvCanvas *self)
{
  if (MV_CANVAS_GET_CLASS (self)->hover != NULL && private_of (self)->pointer.before == NULL)
    MV_CANVAS_GET_CLASS (self)->hover (self, mv_canvas_get_pointer (self));
}

static void
on_motion (MvCanvas *self, double x, double y, GtkEventController *motion)
{
  MvCanvasPrivate *priv = private_of (self);
  /* GTK makes up a motion after each layout, which must not undo a step of the keyboard. */
  gboolean still = gtk_event_controller_get_current_event_time (motion) == GDK_CURRENT_TIME ||
                   (priv->hovered && priv->hover.x == x && priv->hover.y == y);

  priv->hover = (MvPixel){ x, y };
  priv->hovered = TRUE;
  if (!still)
    report_hover (self);
}

static void
on_leave (MvCanvas *self)
{
  private_of (self)->hovered = FALSE;
  report_hover (self);
}

static void
resume_results (MvCanvas *self)
{
  for (const GSList *l = private_of (self)->watched; l != NULL; l = l->next)
    mv_results_resume (mv_canvas_get_results (self), l->data);
}

static void
on_drag_begin (MvCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  MvPointer *pointer = &private_of (self)->pointer;

  g_clear_pointer (&pointer->before, mv_bitset_unref);
  *pointer = (MvPointer){
    { x, y },
    { x, y },
    gtk_gesture_single_get_current_button (gesture),
    gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture)),
    FALSE,
    g_array_set_size (pointer->trail, 0),
    mv_bitset_ref (mv_session_get_selection (mv_canvas_get_session (self))),
  };
  g_array_append_val (pointer->trail, pointer->start);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  resume_results (self);
  if (MV_CANVAS_GET_CLASS (self)->press != NULL)
    MV_CANVAS_GET_CLASS (self)->press (self, pointer);
}

/* GTK merges the motions of one frame into an event, and keeps the earlier ones as its history. */
static void
extend_trail (const MvPointer *pointer, GdkEvent *event)
{
  guint n = 0;
  double x = 0, y = 0;
  gboolean merged = event != NULL && gdk_event_get_event_type (event) == GDK_MOTION_NOTIFY &&
                    gdk_event_get_position (event, &x, &y);
  g_autofree GdkTimeCoord *history = merged ? gdk_event_get_history (event, &n) : NULL;

  for (guint i = 0; i < n; i++) {
    MvPixel passed = { pointer->at.x + history[i].axes[GDK_AXIS_X] - x,
                       pointer->at.y + history[i].axes[GDK_AXIS_Y] - y };

    if (history[i].flags & GDK_AXIS_FLAG_X)
      g_array_append_val (pointer->trail, passed);
  }
  g_array_append_vals (pointer->trail, &pointer->at, 1);
}

static void
on_drag_update (MvCanvas *self, double dx, double dy, GtkEventController *gesture)
{
  MvPointer *pointer = &private_of (self)->pointer;

  pointer->at = (MvPixel){ pointer->start.x + dx, pointer->start.y + dy };
  extend_trail (pointer, gtk_event_controller_get_current_event (gesture));
  pointer->moved |= hypot (dx, dy) >= DRAG_THRESHOLD;
  if (pointer->before != NULL && pointer->moved && MV_CANVAS_GET_CLASS (self)->drag != NULL)
    MV_CANVAS_GET_CLASS (self)->drag (self, pointer);
}

static void
on_drag_end (MvCanvas *self)
{
  MvPointer pointer = private_of (self)->pointer;

  if (pointer.before == NULL)
    return;
  private_of (self)->pointer.before = NULL;
  if (MV_CANVAS_GET_CLASS (self)->release != NULL)
    MV_CANVAS_GET_CLASS (self)->release (self, &pointer);
  mv_bitset_unref (pointer.before);
  mv_session_seal (mv_canvas_get_session (self));
  if (!private_of (self)->hovered)
    report_hover (self);
}

/* The keypad's keys do what the same keys of the main keyboard do. */
static guint
unify_key (guint key)
{
  static const guint equivalents[][2] = {
    { GDK_KEY_KP_Enter, GDK_KEY_Return },    { GDK_KEY_ISO_Enter, GDK_KEY_Return },
    { GDK_KEY_KP_Left, GDK_KEY_Left },       { GDK_KEY_KP_Right, GDK_KEY_Right },
    { GDK_KEY_KP_Up, GDK_KEY_Up },           { GDK_KEY_KP_Down, GDK_KEY_Down },
    { GDK_KEY_KP_Page_Up, GDK_KEY_Page_Up }, { GDK_KEY_KP_Page_Down, GDK_KEY_Page_Down },
    { GDK_KEY_KP_Home, GDK_KEY_Home },       { GDK_KEY_KP_End, GDK_KEY_End },
    { GDK_KEY_KP_Insert, GDK_KEY_Insert },   { GDK_KEY_KP_Delete, GDK_KEY_Delete },
    { GDK_KEY_KP_Add, GDK_KEY_plus },        { GDK_KEY_KP_Subtract, GDK_KEY_minus },
  };

  for (guint i = 0; i < G_N_ELEMENTS (equivalents); i++)
    if (equivalents[i][0] == key)
      return equivalents[i][1];
  return key;
}

static gboolean
on_key (MvCanvas *self, guint key, guint code, GdkModifierType modifiers)
{
  if (unify_key (key) == GDK_KEY_Return || key == GDK_KEY_space)
    resume_results (self);
  return MV_CANVAS_GET_CLASS (self)->key != NULL &&
         MV_CANVAS_GET_CLASS (self)->key (self, unify_key (key),
                                          modifiers & gtk_accelerator_get_default_mod_mask ());
}

static gboolean
query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  MvCanvas *self = MV_CANVAS (widget);

  if (MV_CANVAS_GET_CLASS (self)->tooltip == NULL || by_keyboard)
    return FALSE;

  g_autofree char *text = MV_CANVAS_GET_CLASS (self)->tooltip (self, (MvPixel){ x, y });

  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ x - 6, y - 6, 12, 12 });
  return text != NULL;
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  if (private_of (widget)->menu != NULL)
    gtk_popover_present (GTK_POPOVER (private_of (widget)->menu));
}

static void
stop_lingering (gpointer self)
{
  MvCanvasPrivate *priv = private_of (self);

  priv->linger_timer = 0;
  g_clear_pointer (&priv->former, cairo_surface_destroy);
  if (priv->is_notice)
    mv_canvas_invalidate (self);
}

/* Dragging a filter would make the views that wait for a worker flicker. */
static void
on_other_nodes (MvCanvas *self)
{
  MvCanvasPrivate *priv = private_of (self);

  if (priv->picture != NULL && !priv->is_notice) {
    g_clear_pointer (&priv->former, cairo_surface_destroy);
    priv->former = cairo_surface_reference (priv->picture);
  }
  g_clear_handle_id (&priv->linger_timer, g_source_remove);
  priv->linger_timer = g_timeout_add_once (LINGER_MS, stop_lingering, self);
  if (priv->pointer.before != NULL) {
    mv_bitset_unref (priv->pointer.before);
    priv->pointer.before = mv_bitset_ref (mv_session_get_selection (mv_canvas_get_session (self)));
  }
  mv_canvas_invalidate (self);
}

static void
on_changed (MvCanvas *self, guint news)
{
  if (news & MV_CHANGE_NODES)
    on_other_nodes (self);
  MV_CANVAS_GET_CLASS (self)->changed (self, news);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  private_of (object)->workspace = g_value_dup_object (value);
  mv_workspace_observe (private_of (object)->workspace, on_changed, object);
}

static void
dispose (GObject *object)
{
  g_clear_pointer (&private_of (object)->menu, gtk_widget_unparent);
  g_clear_handle_id (&private_of (object)->linger_timer, g_source_remove);
  g_clear_pointer (&private_of (object)->former, cairo_surface_destroy);
  G_OBJECT_CLASS (mv_canvas_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  MvCanvasPrivate *priv = private_of (object);

  g_clear_pointer (&priv->picture, cairo_surface_destroy);
  g_clear_pointer (&priv->pointer.before, mv_bitset_unref);
  g_array_unref (priv->pointer.trail);
  g_slist_free (priv->watched);
  g_clear_object (&priv->workspace);
  G_OBJECT_CLASS (mv_canvas_parent_class)->finalize (object);
}

static void
mv_canvas_class_init (MvCanvasClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = set_property;
  object_class->dispose = dispose;
  object_class->finalize = finalize;
  widget_class->snapshot = snapshot;
  widget_class->size_allocate = size_allocate;
  widget_class->query_tooltip = query_tooltip;
  g_object_class_install_property (
      object_class, 1,
      g_param_spec_object ("workspace", NULL, NULL, MV_TYPE_WORKSPACE,
                           G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS));
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
mv_canvas_init (MvCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();

  private_of (self)->pointer.trail = g_array_new (FALSE, FALSE, sizeof (MvPixel));
  g_object_set (self, "focusable", TRUE, "hexpand", TRUE, "vexpand", TRUE, "has-tooltip", TRUE,
                NULL);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, keys);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
}

MvWorkspace *
mv_canvas_get_workspace (MvCanvas *self)
{
  return private_of (self)->workspace;
}

MvSession *
mv_canvas_get_session (MvCanvas *self)
{
  return mv_workspace_get_session (private_of (self)->workspace);
}

MvResults *
mv_canvas_get_results (MvCanvas *self)
{
  return mv_workspace_get_results (private_of (self)->workspace);
}

const MvTheme *
mv_canvas_get_theme (MvCanvas *self)
{
  return &mv_workspace_get_style (private_of (self)->workspace)->theme;
}

void
mv_canvas_watch (MvCanvas *self, const MvResultKind *kind, GCallback func)
{
  private_of (self)->watched = g_slist_prepend (private_of (self)->watched, (gpointer) kind);
  mv_workspace_watch (private_of (self)->workspace, kind, self, func);
}

const MvPixel *
mv_canvas_get_pointer (MvCanvas *self)
{
  return private_of (self)->hovered ? &private_of (self)->hover : NULL;
}

void
mv_canvas_invalidate (MvCanvas *self)
{
  g_clear_pointer (&private_of (self)->picture, cairo_surface_destroy);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
mv_canvas_draw_notice (MvCanvas *self, cairo_t *cr, double width, double height, const char *text)
{
  MvCanvasPrivate *priv = private_of (self);
  g_auto (MvPen) pen = mv_pen_make (cr, mv_canvas_get_theme (self));

  mv_pen_background (&pen);
  priv->is_notice = TRUE;
  if (priv->former != NULL && mv_session_get_data (mv_canvas_get_session (self))->n_nodes > 0 &&
      mv_jobs_describe (mv_workspace_get_jobs (priv->workspace), &(double){ 0 }) != NULL) {
    cairo_set_source_surface (cr, priv->former, 0, 0);
    cairo_paint (cr);
    return;
  }
  mv_pen_notice (&pen, text, (MvRect){ 0, 0, width, height });
}

void
mv_canvas_describe (MvCanvas *self, const char *text)
{
  mv_narrator_say (GTK_WIDGET (self), text);
}

void
mv_canvas_show_menu (MvCanvas *self, GMenuModel *menu, MvPixel at)
{
  MvCanvasPrivate *priv = private_of (self);

  g_clear_pointer (&priv->menu, gtk_widget_unparent);
  priv->menu = gtk_popover_menu_new_from_model_full (menu, GTK_POPOVER_MENU_NESTED);
  g_object_set (priv->menu, "has-arrow", FALSE, "halign", GTK_ALIGN_START, "pointing-to",
                &(GdkRectangle){ (int) at.x, (int) at.y, 1, 1 }, NULL);
  gtk_widget_set_parent (priv->menu, GTK_WIDGET (self));
  gtk_popover_popup (GTK_POPOVER (priv->menu));
}
