/* What the pointer and the keys do in a plot. */
#include "render/scene/mv-pick.h"
#include "views/base/mv-plot-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define HOVER_SLACK 5
#define ZOOM_STEP 1.25
#define KEY_STEP 40

static const MvPlotHandlers *
handlers_of (MvCanvas *canvas)
{
  static const MvPlotHandlers none;
  const MvPlotClass *klass = MV_PLOT_GET_CLASS (canvas);
  const MvPlotHandlers *handlers =
      klass->get_handlers ? klass->get_handlers (MV_PLOT (canvas)) : NULL;

  return handlers ? handlers : &none;
}

/* What a handler answers, or 0 if there is none. */
#define OFFER(canvas, handler, ...)                                                                \
  (handlers_of (canvas)->handler ? handlers_of (canvas)->handler (canvas, __VA_ARGS__) : 0)

void
mv_plot_set_hover (MvPlot *self, guint node)
{
  MvPlotInput *input = mv_plot_get_input (self);

  if (node == MV_NONE && !input->owns_hover)
    return;
  input->owns_hover = node != MV_NONE;
  mv_session_set_hover (mv_canvas_get_session (MV_CANVAS (self)), node);
}

static MvBitset *
nodes_of_legend (const MvScene *scene, MvPixel at)
{
  MvKey key = mv_legend_pick (&scene->legend, scene->style, at);

  return mv_key_select (&key, scene->style);
}

static guint
node_at (const MvScene *scene, MvPixel at, double slack)
{
  return mv_rect_has (scene->legend.box, at.x, at.y) ? MV_NONE : mv_pick_node (scene, at, slack);
}

/* A node right under the pointer comes first, then a part of a layer, then a node close by. */
static guint
thing_at (const MvScene *scene, MvPixel at, MvPart *part)
{
  if (mv_rect_has (scene->legend.box, at.x, at.y) || mv_pick_part (scene, at, part) == NULL)
    return node_at (scene, at, HOVER_SLACK);

  guint node = part->opaque ? MV_NONE : node_at (scene, at, 1.5);

  if (node != MV_NONE)
    mv_part_clear (part);
  return node;
}

static void
set_over_part (MvPlot *self, gboolean over_part)
{
  if (over_part || mv_plot_get_input (self)->over_part)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  mv_plot_get_input (self)->over_part = over_part;
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  MvScene scene;
  gboolean drawn = mv_plot_get_scene (MV_PLOT (canvas), &scene), inside = drawn && at != NULL;

  if (drawn && OFFER (canvas, hover, &scene, at))
    return;

  g_autoptr (MvBitset) group = inside ? nodes_of_legend (&scene, *at) : NULL;
  MvTool tool = mv_workspace_get_tool (mv_canvas_get_workspace (canvas));
  gboolean panning =
      tool == MV_TOOL_PAN || (tool == MV_TOOL_ORBIT && mv_plot_is_solid (MV_PLOT (canvas)));
  g_auto (MvPart) part = { 0 };

  mv_plot_forget_cursor (MV_PLOT (canvas));
  mv_plot_set_hover (MV_PLOT (canvas), inside ? thing_at (&scene, *at, &part) : MV_NONE);
  set_over_part (MV_PLOT (canvas), part.nodes != NULL);
  mv_session_set_highlight (mv_canvas_get_session (canvas), group);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (canvas), group     ? "pointer"
                                                        : panning ? "grab"
                                                                  : NULL);
}

/* The legend cuts long names short. */
static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  MvScene scene;
  g_auto (MvPart) part = { 0 };

  if (!mv_plot_get_scene (MV_PLOT (canvas), &scene))
    return NULL;

  char *text = OFFER (canvas, tooltip, &scene, at);
  guint swatch = mv_legend_pick (&scene.legend, scene.style, at).swatch;

  if (text != NULL)
    return text;
  thing_at (&scene, at, &part);
  return g_strdup (swatch != MV_NONE ? scene.style->fill.swatches[swatch].label : part.text);
}

/* A selected node takes the rest of the selection along. */
static MvBitset *
nodes_held_by (const MvBitset *selection, guint node)
{
  MvBitset *held = mv_bitset_has (selection, node) ? mv_bitset_copy (selection)
                                                   : mv_bitset_new (selection->size);

  mv_bitset_add (held, node);
  return held;
}

static gboolean
can_move (MvPlot *self, const MvScene *scene)
{
  return MV_PLOT_GET_CLASS (self)->move != NULL && !scene->fixed &&
         scene->volume.shape <= MV_VOLUME_DRUM;
}

static void
press (MvCanvas *canvas, const MvPointer *pointer)
{
  MvPlot *self = MV_PLOT (canvas);
  MvPlotInput *input = mv_plot_get_input (self);
  MvScene scene;

  input->drag_mode = MV_DRAG_MODE_NONE;
  input->last = pointer->start;
  if (!mv_plot_get_scene (self, &scene) || OFFER (canvas, press, &scene, pointer))
    return;

  gboolean plain = !(pointer->modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK));
  MvTool tool = mv_workspace_get_tool (mv_canvas_get_workspace (canvas));
  gboolean panning = tool == MV_TOOL_PAN, solid = mv_camera_is_solid (&scene.camera);
  guint node = node_at (&scene, pointer->start, 1);

  if (solid && plain &&
      (pointer->button == GDK_BUTTON_SECONDARY ||
       (pointer->button == GDK_BUTTON_PRIMARY && tool == MV_TOOL_ORBIT))) {
    input->drag_mode = MV_DRAG_MODE_ORBIT;
  } else if (pointer->button != GDK_BUTTON_PRIMARY) {
    input->drag_mode = MV_DRAG_MODE_PAN;
  } else if (plain && node != MV_NONE && can_move (self, &scene)) {
    input->drag_mode = MV_DRAG_MODE_NODES;
    g_clear_pointer (&input->held, mv_bitset_unref);
    input->held = nodes_held_by (pointer->before, node);
  } else {
    input->drag_mode = plain && panning ? MV_DRAG_MODE_PAN : MV_DRAG_MODE_BRUSH;
  }
}

static void
brush (MvPlot *self, const MvScene *scene, const MvPointer *pointer)
{
  MvWorkspace *workspace = mv_canvas_get_workspace (MV_CANVAS (self));
  GArray *outline = mv_plot_get_input (self)->outline;
  MvPixel a = pointer->start, b = pointer->at;
  const MvPixel box[] = { a, { b.x, a.y }, b, { a.x, b.y } };

  g_array_set_size (outline, 0);
  if (mv_workspace_get_tool (workspace) == MV_TOOL_LASSO)
    g_array_append_vals (outline, pointer->trail->data, pointer->trail->len);
  else
    g_array_append_vals (outline, box, G_N_ELEMENTS (box));

  g_autoptr (MvBitset) nodes =
      mv_pick_polygon (scene, &g_array_index (outline, MvPixel, 0), outline->len);

  mv_workspace_brush (workspace, pointer->before, nodes, pointer->modifiers,
                      MV_PLOT_GET_CLASS (self)->get_origin (self), NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* What a movement on screen is in the layout. In space, nodes keep their height. */
static MvPoint
shift_of (const MvScene *scene, const MvBitset *nodes, double dx, double dy)
{
  const MvCamera3d *eye = &scene->camera.eye;
  MvPoint shift = { dx / scene->camera.scale, -dy / scene->camera.scale }, to;
  guint node = mv_bitset_next (nodes, 0);

  if (!mv_camera_is_solid (&scene->camera) || node >= scene->positions->n_nodes)
    return shift;

  MvPoint from = scene->positions->points[node], seen = mv_camera3d_see (eye, from);

  if (mv_camera3d_find (eye, seen.x + shift.x, seen.y + shift.y, from.z, &to))
    return (MvPoint){ to.x - from.x, to.y - from.y };
  return (MvPoint){ shift.x * eye->right.x, shift.x * eye->right.y };
}

static void
move_nodes (MvPlot *self, const MvScene *scene, const MvBitset *nodes, double dx, double dy)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  MvOptions *camera = mv_session_get_group (session, MV_PLOT_GET_CLASS (self)->camera);
  MvPoint shift = shift_of (scene, nodes, dx, dy);

  mv_session_begin_keyed (session, _ ("Move nodes"), "move-nodes");
  /* A camera that went on fitting would slide the picture from under the pointer. */
  if (mv_options_get_real (camera, "span") == 0)
    mv_camera_hold (&scene->camera, camera);
  MV_PLOT_GET_CLASS (self)->move (self, nodes, shift.x, shift.y);
  mv_session_end (session);
}

static void
drag (MvCanvas *canvas, const MvPointer *pointer)
{
  MvPlot *self = MV_PLOT (canvas);
  MvPlotInput *input = mv_plot_get_input (self);
  double dx = pointer->at.x - input->last.x, dy = pointer->at.y - input->last.y;
  MvScene scene;

  mv_plot_set_hover (self, MV_NONE);
  set_over_part (self, FALSE);
  input->last = pointer->at;
  if (!mv_plot_get_scene (self, &scene) || OFFER (canvas, drag, &scene, pointer))
    return;
  if (input->drag_mode == MV_DRAG_MODE_BRUSH)
    brush (self, &scene, pointer);
  else if (input->drag_mode == MV_DRAG_MODE_PAN)
    mv_plot_pan (self, dx, dy);
  else if (input->drag_mode == MV_DRAG_MODE_ORBIT && mv_camera_is_solid (&scene.camera))
    mv_plot_orbit_drag (self, &scene, dx, dy);
  else if (input->drag_mode == MV_DRAG_MODE_NODES)
    move_nodes (self, &scene, input->held, dx, dy);
}

static void
pick_node (MvPlot *self, guint node, GdkModifierType modifiers)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  g_autoptr (MvBitset) nodes = mv_bitset_new (mv_session_get_data (session)->n_nodes);

  if (node != MV_NONE)
    mv_bitset_add (nodes, node);
  mv_workspace_pick (mv_canvas_get_workspace (MV_CANVAS (self)), nodes, modifiers,
                     MV_ORIGIN_STRUCTURE, NULL);
}

static void
pick_part (MvPlot *self, const MvScene *scene, MvPixel at, GdkModifierType modifiers)
{
  g_auto (MvPart) part = { .clicked = TRUE };

  if (mv_pick_part (scene, at, &part) == NULL || part.nodes == NULL)
    return;
  if (part.text != NULL)
    mv_canvas_describe (MV_CANVAS (self), part.text);
  mv_workspace_pick (mv_canvas_get_workspace (MV_CANVAS (self)), part.nodes, modifiers, part.origin,
                     part.column);
}

static void
show_menu (MvPlot *self, MvPixel at)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());

  mv_plot_set_hover (self, MV_NONE);
  mv_canvas_show_menu (MV_CANVAS (self),
                       G_MENU_MODEL (gtk_application_get_menu_by_id (application, "selection")),
                       at);
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  MvPlot *self = MV_PLOT (canvas);
  MvScene scene;

  g_array_set_size (mv_plot_get_input (self)->outline, 0);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (!mv_plot_get_scene (self, &scene) || OFFER (canvas, release, &scene, pointer) ||
      pointer->moved)
    return;

  g_auto (MvPart) part = { 0 };
  guint node = thing_at (&scene, pointer->at, &part);
  g_autoptr (MvBitset) group = nodes_of_legend (&scene, pointer->at);

  if (pointer->button == GDK_BUTTON_SECONDARY) {
    if (node != MV_NONE && !mv_bitset_has (pointer->before, node))
      pick_node (self, node, 0);
    show_menu (self, pointer->at);
  } else if (pointer->button == GDK_BUTTON_PRIMARY && group != NULL) {
    if (mv_legend_pick (&scene.legend, scene.style, pointer->at).swatch != MV_NONE)
      mv_workspace_pick_by (mv_canvas_get_workspace (canvas), group, pointer->modifiers,
                            scene.style->fill.column);
    else
      mv_workspace_pick (mv_canvas_get_workspace (canvas), group, pointer->modifiers,
                         MV_PLOT_GET_CLASS (self)->get_origin (self), NULL);
    mv_session_set_highlight (mv_canvas_get_session (canvas), NULL);
  } else if (pointer->button == GDK_BUTTON_PRIMARY && part.nodes != NULL) {
    pick_part (self, &scene, pointer->at, pointer->modifiers);
  } else if (pointer->button == GDK_BUTTON_PRIMARY &&
             !mv_rect_has (scene.legend.box, pointer->at.x, pointer->at.y)) {
    pick_node (self, node, pointer->modifiers);
  }
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  MvPlot *self = MV_PLOT (canvas);
  MvSession *session = mv_canvas_get_session (canvas);
  int dx = (value == GDK_KEY_Right) - (value == GDK_KEY_Left);
  int dy = (value == GDK_KEY_Down) - (value == GDK_KEY_Up);
  gboolean arrow = dx != 0 || dy != 0;
  MvScene scene;

  if (!mv_plot_get_scene (self, &scene))
    return FALSE;
  if (OFFER (canvas, key, &scene, value, modifiers)) {
    mv_plot_forget_cursor (self);
    return TRUE;
  }
  if (mv_plot_orbit_key (self, &scene, value, modifiers))
    return TRUE;
  if (modifiers & GDK_ALT_MASK)
    return FALSE;
  if (arrow && modifiers == GDK_CONTROL_MASK)
    mv_plot_pan (self, -dx * KEY_STEP, -dy * KEY_STEP);
  else if (arrow && modifiers == GDK_SHIFT_MASK && can_move (self, &scene))
    move_nodes (self, &scene, mv_session_get_selection (session), dx * 8, dy * 8);
  else if (mv_plot_cursor_key (self, &scene, value, modifiers))
    return TRUE;
  else if (value == GDK_KEY_plus || value == GDK_KEY_equal)
    mv_plot_zoom_on_node (self, ZOOM_STEP);
  else if (value == GDK_KEY_minus)
    mv_plot_zoom_on_node (self, 1 / ZOOM_STEP);
  else if (value == GDK_KEY_0 || value == GDK_KEY_Home)
    mv_plot_fit (self);
  else if (gdk_keyval_to_lower (value) == GDK_KEY_a && !(modifiers & GDK_CONTROL_MASK) &&
           mv_session_get_hover (session) != MV_NONE)
    pick_part (self, &scene, mv_scene_locate (&scene, mv_session_get_hover (session)), modifiers);
  else if (value == GDK_KEY_Menu || (value == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK))
    show_menu (self, (MvPixel){ scene.camera.width / 2, scene.camera.height / 3 });
  else
    return FALSE;
  return TRUE;
}

static gboolean
on_scroll (MvPlot *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  gboolean by_pixels = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_SURFACE;

  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  double step = by_pixels ? -1 : -KEY_STEP / 2.0;
  MvScene scene;

  mv_plot_set_hover (self, MV_NONE);
  set_over_part (self, FALSE);
  /* In space two fingers turn the picture, as a wheel does that goes sideways. */
  if (!mv_plot_get_scene (self, &scene) || !mv_camera_is_solid (&scene.camera) ||
      (modifiers & GDK_CONTROL_MASK) || (!by_pixels && dx == 0)) {
    if (dy != 0)
      mv_plot_zoom (self, pow (ZOOM_STEP, by_pixels ? -dy / 20 : -dy),
                    mv_canvas_get_pointer (MV_CANVAS (self)));
  } else if (modifiers & GDK_SHIFT_MASK) {
    mv_plot_pan (self, dx * step, dy * step);
  } else {
    mv_plot_orbit_drag (self, &scene, dx * step, dy * step);
  }
  return TRUE;
}

static void
on_pinch_begin (MvPlot *self)
{
  mv_plot_get_input (self)->pinch = 1;
}

static void
on_pinch (MvPlot *self, double scale, GtkGesture *gesture)
{
  MvPixel centre;

  if (scale > 0 && gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y)) {
    mv_plot_zoom (self, scale / mv_plot_get_input (self)->pinch, &centre);
    mv_plot_get_input (self)->pinch = scale;
  }
}

static void
on_focus_leave (MvPlot *self)
{
  mv_plot_cursor_leave_group (self);
  if (mv_canvas_get_pointer (MV_CANVAS (self)) == NULL)
    mv_plot_set_hover (self, MV_NONE);
}

void
mv_plot_input_class_init (MvCanvasClass *klass)
{
  klass->hover = hover;
  klass->press = press;
  klass->drag = drag;
  klass->release = release;
  klass->key = key;
  klass->tooltip = tooltip;
}

void
mv_plot_input_init (MvPlot *self)
{
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkEventController *pinch = GTK_EVENT_CONTROLLER (gtk_gesture_zoom_new ());
  GtkEventController *focus = gtk_event_controller_focus_new ();

  mv_plot_get_input (self)->outline = g_array_new (FALSE, FALSE, sizeof (MvPixel));
  mv_plot_forget_cursor (self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (on_pinch), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_leave), self);
  gtk_widget_add_controller (GTK_WIDGET (self), scroll);
  gtk_widget_add_controller (GTK_WIDGET (self), pinch);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
