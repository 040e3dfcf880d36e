/* The keyboard's cursor in a plot. On a node it is the session's hover. It can also stand on a
 * group: a line of the legend, or a part of a scene layer. */
#include "render/scene/mv-pick.h"
#include "render/text/mv-speech.h"
#include "render/text/mv-wording.h"
#include "views/base/mv-plot-private.h"

#include <math.h>

static MvSession *
session_of (MvPlot *self)
{
  return mv_canvas_get_session (MV_CANVAS (self));
}

static MvCursor *
cursor_of (MvPlot *self)
{
  return &mv_plot_get_input (self)->cursor;
}

void
mv_plot_forget_cursor (MvPlot *self)
{
  if (cursor_of (self)->target != MV_CURSOR_TARGET_NODE)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  *cursor_of (self) = (MvCursor){ MV_CURSOR_TARGET_NODE, .centre = MV_NONE };
}

void
mv_plot_cursor_leave_group (MvPlot *self)
{
  if (cursor_of (self)->target == MV_CURSOR_TARGET_NODE)
    return;
  mv_plot_forget_cursor (self);
  mv_session_set_highlight (session_of (self), NULL);
}

/* The line of the legend at `place` among those that stand for nodes. `box` may be NULL. */
static gboolean
find_line (const MvScene *scene, guint place, MvPart *part, MvRect *box)
{
  g_autoptr (GArray) keys = mv_legend_list_keys (&scene->legend, scene->style);
  const MvColumn *column = scene->style->fill.column;

  for (MV_EACH (const MvKey, key, keys)) {
    if ((key->nodes == NULL && key->swatch == MV_NONE) || place-- > 0)
      continue;
    part->nodes = mv_key_select (key, scene->style);
    part->origin =
        key->nodes || column->role == MV_ROLE_CLUSTER ? MV_ORIGIN_FEATURES : MV_ORIGIN_COLUMN;
    part->column = part->origin == MV_ORIGIN_COLUMN ? column->name : NULL;
    part->text = mv_wording_group (key->text, mv_bitset_count (part->nodes));
    if (box != NULL)
      *box = key->box;
    return TRUE;
  }
  return FALSE;
}

static const MvSceneLayer *
find_layer_with_parts (const MvScene *scene)
{
  MV_SCENE_LAYERS_FOREACH (layer, scene->layers, get_part)
    return layer;
  return NULL;
}

static gboolean
find_group (const MvScene *scene, MvCursorTarget target, guint place, MvPart *part)
{
  const MvSceneLayer *layer = find_layer_with_parts (scene);

  if (target == MV_CURSOR_TARGET_LEGEND)
    return find_line (scene, place, part, NULL);
  return target == MV_CURSOR_TARGET_PART && layer != NULL &&
         layer->kind->get_part (layer->self, scene, place, part);
}

/* The cursor stops at the first and the last group. */
static void
step_group (MvPlot *self, const MvScene *scene, MvCursorTarget target, int way)
{
  MvCursor *cursor = cursor_of (self);
  guint place = cursor->target != target ? 0
                : way > 0                ? cursor->place + 1
                                         : MAX (cursor->place, 1) - 1;
  g_auto (MvPart) part = { 0 };

  if (!find_group (scene, target, place, &part)) {
    gtk_widget_error_bell (GTK_WIDGET (self));
    return;
  }
  *cursor = (MvCursor){ target, place, MV_NONE };
  mv_plot_set_hover (self, MV_NONE);
  mv_session_set_highlight (session_of (self),
                            target == MV_CURSOR_TARGET_LEGEND ? part.nodes : NULL);
  mv_canvas_describe (MV_CANVAS (self), part.text);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* The shape that stands for an aggregated node, such as a drum of the time columns. */
static gboolean
find_aggregate (const MvScene *scene, guint node, MvPart *part)
{
  if (node >= scene->positions->n_nodes || !mv_scene_is_aggregated (scene, node))
    return FALSE;
  MV_SCENE_LAYERS_FOREACH (layer, scene->layers, get_aggregate) {
    layer->kind->get_aggregate (layer->self, scene, node, part);
    return TRUE;
  }
  return FALSE;
}

static void
go_to (MvPlot *self, const MvScene *scene, guint node)
{
  g_auto (MvPart) aggregate = { 0 };

  if (node == MV_NONE) {
    gtk_widget_error_bell (GTK_WIDGET (self));
    return;
  }

  MvPixel at = mv_scene_locate (scene, node);
  g_autofree char *text =
      find_aggregate (scene, node, &aggregate)
          ? g_strdup (aggregate.text)
          : mv_speech_describe_node (scene->style, mv_session_get_selection (session_of (self)),
                                     node);

  mv_canvas_describe (MV_CANVAS (self), text);
  mv_plot_set_hover (self, node);
  if (!mv_rect_has ((MvRect){ 0, 0, scene->camera.width, scene->camera.height }, at.x, at.y))
    mv_plot_pan (self, scene->camera.width / 2 - at.x, scene->camera.height / 2 - at.y);
}

/* The next of `nodes` after `from` that is in the picture, going round; or the first, if `from` is
 * not among them. MV_NONE if there is none. */
static guint
find_next (const MvScene *scene, const guint32 *nodes, guint n, guint from, int way)
{
  guint place = 0;

  while (place < n && nodes[place] != from)
    place++;
  if (place == n)
    place = way > 0 ? n - 1 : 0;
  for (guint tried = 0; tried < n; tried++) {
    place = (place + (way > 0 ? 1 : n - 1)) % n;
    if (mv_scene_can_reach (scene, nodes[place]))
      return nodes[place];
  }
  return MV_NONE;
}

/* A selected node, or else the most important. */
static guint
find_start (MvPlot *self, const MvScene *scene)
{
  MV_BITSET_FOREACH (node, mv_session_get_selection (session_of (self)))
    if (mv_scene_can_reach (scene, node))
      return node;
  return find_next (scene, scene->style->order, scene->positions->n_nodes, MV_NONE, 1);
}

static void
step_round_centre (MvPlot *self, const MvScene *scene, int way)
{
  const MvGraph *graph = scene->style->snapshot->graph;
  MvCursor *cursor = cursor_of (self);
  guint node = mv_session_get_hover (session_of (self));

  if (node == MV_NONE || cursor->centre >= graph->n_nodes)
    cursor->centre = node != MV_NONE ? node : find_start (self, scene);
  go_to (self, scene,
         cursor->centre == MV_NONE
             ? MV_NONE
             : find_next (scene, graph->neighbours + graph->offsets[cursor->centre],
                          mv_graph_degree (graph, cursor->centre), node, way));
}

static void
take (MvPlot *self, const MvScene *scene, GdkModifierType modifiers)
{
  const MvCursor *cursor = cursor_of (self);
  guint node = mv_session_get_hover (session_of (self));
  g_auto (MvPart) part = { .clicked = TRUE };

  if (!find_group (scene, cursor->target, cursor->place, &part) &&
      !find_aggregate (scene, node, &part)) {
    if (node == MV_NONE)
      return;
    part.nodes = mv_bitset_new (scene->positions->n_nodes);
    part.origin = MV_ORIGIN_STRUCTURE;
    mv_bitset_add (part.nodes, node);
  }
  cursor_of (self)->centre = MV_NONE;
  mv_canvas_describe (MV_CANVAS (self), part.text);
  mv_session_set_highlight (session_of (self), NULL);
  mv_workspace_pick (mv_canvas_get_workspace (MV_CANVAS (self)), part.nodes, modifiers, part.origin,
                     part.column);
}

void
mv_plot_zoom_on_node (MvPlot *self, double factor)
{
  guint node = mv_session_get_hover (session_of (self));
  MvScene scene;

  if (!mv_plot_get_scene (self, &scene))
    return;

  MvPixel centre = { scene.camera.width / 2, scene.camera.height / 2 };

  if (node == MV_NONE || !mv_plot_get_input (self)->owns_hover)
    node = mv_pick_node (&scene, centre, fmax (centre.x, centre.y));
  if (node < scene.positions->n_nodes)
    centre = mv_scene_locate (&scene, node);
  mv_plot_zoom (self, factor, &centre);
}

static gboolean
is_modifier (guint key)
{
  return key >= GDK_KEY_Shift_L && key <= GDK_KEY_Hyper_R;
}

gboolean
mv_plot_cursor_key (MvPlot *self, const MvScene *scene, guint key, GdkModifierType modifiers)
{
  int dx = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
  int dy = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
  int page = (key == GDK_KEY_Page_Down) - (key == GDK_KEY_Page_Up);
  int way = modifiers & GDK_SHIFT_MASK ? -1 : 1;
  guint node = mv_session_get_hover (session_of (self));
  guint letter = modifiers & ~GDK_SHIFT_MASK ? 0 : gdk_keyval_to_lower (key);

  if (key == GDK_KEY_Return || key == GDK_KEY_space) {
    take (self, scene, key == GDK_KEY_space ? GDK_CONTROL_MASK : modifiers);
    return TRUE;
  }
  if (letter == GDK_KEY_l) {
    step_group (self, scene, MV_CURSOR_TARGET_LEGEND, way);
    return TRUE;
  }
  if (page != 0 && find_layer_with_parts (scene) != NULL) {
    step_group (self, scene, MV_CURSOR_TARGET_PART, page);
    return TRUE;
  }
  if (!is_modifier (key))
    mv_plot_cursor_leave_group (self);
  if (dx != 0 || dy != 0 || page != 0)
    mv_plot_forget_cursor (self);
  if (dx != 0 || dy != 0)
    go_to (self, scene,
           node != MV_NONE ? mv_pick_toward (scene, node, dx, dy) : find_start (self, scene));
  else if (page != 0)
    go_to (self, scene,
           find_next (scene, scene->style->order, scene->positions->n_nodes, node, page));
  else if (letter == GDK_KEY_n)
    step_round_centre (self, scene, way);
  else
    return FALSE;
  return TRUE;
}

/* A group has no card, and the keyboard brings up no tooltip. */
static void
draw_caption (MvPen *pen, const MvScene *scene, const char *text)
{
  double room = scene->camera.width - 36, height = round (pen->theme->font_size * 1.9);
  double width = mv_pen_measure (pen, text, MV_TEXT_NAME, room);

  mv_pen_card (pen, (MvRect){ 8, 8, width + 20, height }, 0.985);
  mv_pen_text (pen, text, 18, 8 + height / 2, pen->theme->text, MV_TEXT_NAME, room);
}

void
mv_plot_cursor_draw (MvPlot *self, const MvScene *scene, cairo_t *cr)
{
  const MvCursor *cursor = cursor_of (self);
  guint node =
      mv_plot_get_input (self)->owns_hover ? mv_session_get_hover (session_of (self)) : MV_NONE;
  MvRect box;
  g_auto (MvPen) pen = mv_pen_make (cr, &scene->style->theme);
  g_auto (MvPart) part = { 0 };
  const MvSceneLayer *layer = find_layer_with_parts (scene);

  if (cursor->target == MV_CURSOR_TARGET_NODE) {
    find_aggregate (scene, node, &part);
  } else if (cursor->target == MV_CURSOR_TARGET_PART) {
    if (find_group (scene, cursor->target, cursor->place, &part) && layer != NULL)
      layer->kind->mark_part (layer->self, scene, &pen, &part);
  } else if (find_line (scene, cursor->place, &part, &box) && scene->legend.box.width > 0) {
    mv_pen_box_path (&pen, (MvRect){ box.x - 4, box.y, box.width + 8, box.height }, 5);
    mv_pen_stroke (&pen, 2, pen.theme->accent, 1);
  }
  if (part.text != NULL)
    draw_caption (&pen, scene, part.text);
}
