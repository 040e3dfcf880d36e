#include "render/scene/mv-card.h"
#include "render/scene/mv-edges.h"
#include "render/scene/mv-pick.h"
#include "views/base/mv-background-renderer.h"
#include "views/base/mv-narrator.h"
#include "views/base/mv-plot-private.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <math.h>

#define GLIDE_MS 450
#define REST_MS 200
#define MAX_ZOOM 5000

typedef struct {
  MvPlotInput input;
  MvSceneCache *cache;
  MvBackgroundRenderer *renderer;

  MvPositions *shown; /* with `camera`: the last picture, unless that was of a glide */
  MvCamera camera;
  GArray *drawn;     /* otherwise the MvPixel of each node in it */
  GArray *departure; /* the same, where a glide starts */
  AdwAnimation *glide;

  guint rest_timer;
  gboolean solid;
  guint solid_idle;
} MvPlotPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (MvPlot, mv_plot, MV_TYPE_CANVAS)

static guint solid_signal;

static MvPlotPrivate *
private_of (gpointer self)
{
  return mv_plot_get_instance_private (self);
}

MvPlotInput *
mv_plot_get_input (MvPlot *self)
{
  return &private_of (self)->input;
}

static MvOptions *
camera_group (MvPlot *self)
{
  return mv_workspace_get_group (mv_canvas_get_workspace (MV_CANVAS (self)),
                                 MV_PLOT_GET_CLASS (self)->camera);
}

static const char *
compose (MvPlot *self, MvScene *scene, double width, double height)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));
  const MvBitset *highlight = mv_session_get_highlight (session);

  *scene = (MvScene){
    .style = mv_workspace_get_style (mv_canvas_get_workspace (MV_CANVAS (self))),
    .memory = private_of (self)->cache,
    .emphasis = highlight ? highlight : mv_session_get_selection (session),
    .low_quality = private_of (self)->rest_timer != 0,
  };

  const char *notice = MV_PLOT_GET_CLASS (self)->fill (self, scene);

  if (notice == NULL)
    mv_scene_frame (scene, camera_group (self), fmax (width, 1), fmax (height, 1));
  return notice;
}

gboolean
mv_plot_get_scene (MvPlot *self, MvScene *scene)
{
  GtkWidget *widget = GTK_WIDGET (self);

  return compose (self, scene, gtk_widget_get_width (widget), gtk_widget_get_height (widget)) ==
         NULL;
}

static gboolean
is_gliding (MvPlot *self)
{
  return adw_animation_get_state (private_of (self)->glide) == ADW_ANIMATION_PLAYING;
}

/* Notes where the nodes are drawn. A glide is mixed on screen, since two layouts need not share
 * their units. */
static void
place_nodes (MvPlot *self, MvScene *scene)
{
  MvPlotPrivate *priv = private_of (self);
  guint n = scene->positions->n_nodes;
  gboolean gliding = is_gliding (self) && priv->departure->len == n;
  MvPositions *shown = gliding ? NULL : mv_positions_ref (scene->positions);

  g_clear_pointer (&priv->shown, mv_positions_unref);
  priv->shown = shown;
  priv->camera = scene->camera;
  if (!gliding)
    return;

  double t = adw_animation_get_value (priv->glide);
  MvPixel *places = (MvPixel *) (gpointer) g_array_set_size (priv->drawn, n)->data;

  for (guint i = 0; i < n; i++) {
    MvPixel to = mv_scene_locate (scene, i);
    MvPixel from = g_array_index (priv->departure, MvPixel, i);

    places[i] = (MvPixel){ to.x + (from.x - to.x) * (1 - t), to.y + (from.y - to.y) * (1 - t) };
  }
  scene->places = places;
}

/* Not while drawing, when widgets must not change. */
static void
announce_solid (gpointer self)
{
  private_of (self)->solid_idle = 0;
  g_signal_emit (self, solid_signal, 0);
}

gboolean
mv_plot_is_solid (MvPlot *self)
{
  return private_of (self)->solid;
}

static void
draw (MvCanvas *canvas, cairo_t *cr, double width, double height)
{
  MvPlot *self = MV_PLOT (canvas);
  MvPlotPrivate *priv = private_of (self);
  MvScene scene;
  const char *notice = compose (self, &scene, width, height);

  if (notice != NULL) {
    mv_canvas_draw_notice (canvas, cr, width, height, notice);
    return;
  }

  place_nodes (self, &scene);
  if (priv->solid != mv_camera_is_solid (&scene.camera) && priv->solid_idle == 0)
    priv->solid_idle = g_idle_add_once (announce_solid, self);
  priv->solid = mv_camera_is_solid (&scene.camera);

  MvScene quick = scene;

  quick.may_scale = scene.places == NULL && mv_background_renderer_takes (&scene);
  quick.low_quality |= quick.may_scale;
  mv_scene_draw (&quick, cr, priv->cache);
  if (quick.may_scale &&
      !mv_runner_is_busy (mv_workspace_get_runner (mv_canvas_get_workspace (canvas))))
    mv_background_renderer_start (priv->renderer, &scene, cairo_get_target (cr));
}

static void
draw_outline (const MvPen *pen, const GArray *outline)
{
  for (MV_EACH (const MvPixel, pixel, outline))
    cairo_line_to (pen->cr, floor (pixel->x) + 0.5, floor (pixel->y) + 0.5);
  cairo_close_path (pen->cr);
  cairo_set_fill_rule (pen->cr, CAIRO_FILL_RULE_EVEN_ODD);
  mv_pen_colour (pen, pen->theme->accent, 0.08);
  cairo_fill_preserve (pen->cr);
  mv_pen_stroke (pen, 1, pen->theme->accent, 1);
}

static void
draw_overlay (MvCanvas *canvas, cairo_t *cr)
{
  MvPlot *self = MV_PLOT (canvas);
  const MvPlotInput *input = mv_plot_get_input (self);
  guint node = mv_session_get_hover (mv_canvas_get_session (canvas));
  MvScene scene;

  if (input->outline->len > 0)
    draw_outline (&(MvPen){ cr, mv_canvas_get_theme (canvas) }, input->outline);
  if ((node == MV_NONE && !input->over_part && input->cursor.target == MV_CURSOR_TARGET_NODE) ||
      is_gliding (self) || !mv_plot_get_scene (self, &scene))
    return;
  mv_plot_cursor_draw (self, &scene, cr);
  if (input->over_part && mv_canvas_get_pointer (canvas) != NULL) {
    g_auto (MvPen) pen = mv_pen_make (cr, mv_canvas_get_theme (canvas));
    g_auto (MvPart) part = { 0 };
    const MvSceneLayer *layer = mv_pick_part (&scene, *mv_canvas_get_pointer (canvas), &part);

    if (layer != NULL && layer->kind->mark_part != NULL)
      layer->kind->mark_part (layer->self, &scene, &pen, &part);
  }
  if (node >= scene.positions->n_nodes)
    return;
  mv_scene_draw_hover (&scene, cr, node);
  if (input->owns_hover && mv_scene_shows (&scene, node))
    mv_card_draw (&scene, cr, node);
}

static void
changed (MvCanvas *canvas, guint news)
{
  MvPlotPrivate *priv = private_of (canvas);

  if (news & MV_CHANGE_NODES) {
    g_clear_pointer (&priv->shown, mv_positions_unref);
    g_array_set_size (priv->drawn, 0);
    g_array_set_size (priv->departure, 0);
    /* An undo in the middle of a drag. */
    if (priv->input.held != NULL) {
      mv_bitset_unref (priv->input.held);
      priv->input.held =
          mv_bitset_new (mv_session_get_data (mv_canvas_get_session (canvas))->n_nodes);
    }
  }
  if (news & (MV_NEWS_STYLE | MV_CHANGE_SELECTION | MV_CHANGE_HIGHLIGHT))
    mv_canvas_invalidate (canvas);
  if (news & MV_CHANGE_HOVER)
    gtk_widget_queue_draw (GTK_WIDGET (canvas));
}

static void
rest (gpointer self)
{
  MvScene scene;

  private_of (self)->rest_timer = 0;
  if (mv_plot_get_scene (self, &scene) && mv_scene_is_huge (&scene))
    mv_canvas_invalidate (self);
}

/* Unlike mv_plot_mark_moving(), keeps the worker's picture, which can be panned and zoomed. */
static void
keep_moving (MvPlot *self)
{
  g_clear_handle_id (&private_of (self)->rest_timer, g_source_remove);
  private_of (self)->rest_timer = g_timeout_add_once (REST_MS, rest, self);
  mv_canvas_invalidate (MV_CANVAS (self));
}

void
mv_plot_mark_moving (MvPlot *self)
{
  if (private_of (self)->renderer != NULL)
    mv_background_renderer_cancel (private_of (self)->renderer);
  keep_moving (self);
}

static void
on_glide (double value, gpointer self)
{
  mv_plot_mark_moving (self);
}

void
mv_plot_animate (MvPlot *self)
{
  MvPlotPrivate *priv = private_of (self);

  mv_canvas_invalidate (MV_CANVAS (self));
  if (priv->shown != NULL) {
    g_array_set_size (priv->drawn, priv->shown->n_nodes);
    for (guint i = 0; i < priv->drawn->len; i++)
      g_array_index (priv->drawn, MvPixel, i) =
          mv_camera_project (&priv->camera, priv->shown->points[i]);
  }
  if (priv->drawn->len == 0)
    return;
  g_array_append_vals (g_array_set_size (priv->departure, 0), priv->drawn->data, priv->drawn->len);
  adw_animation_play (priv->glide);
}

static void
store_camera (MvPlot *self, const MvCamera *camera)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));

  mv_session_begin_keyed (session, _ ("Pan and zoom"), "pan");
  mv_camera_store (camera, camera_group (self));
  mv_session_end (session);
}

void
mv_plot_zoom (MvPlot *self, double factor, const MvPixel *centre)
{
  MvScene scene;

  if (!mv_plot_get_scene (self, &scene))
    return;

  double scale =
      CLAMP (scene.camera.scale * factor, scene.fit.scale / 8, scene.fit.scale * MAX_ZOOM);

  mv_camera_zoom (&scene.camera, scale / scene.camera.scale,
                  centre ? *centre : (MvPixel){ scene.camera.width / 2, scene.camera.height / 2 });
  store_camera (self, &scene.camera);
}

void
mv_plot_pan (MvPlot *self, double dx, double dy)
{
  MvScene scene;

  if (!mv_plot_get_scene (self, &scene))
    return;
  scene.camera.x -= dx / scene.camera.scale;
  scene.camera.y += dy / scene.camera.scale;
  store_camera (self, &scene.camera);
}

void
mv_plot_fit (MvPlot *self)
{
  MvSession *session = mv_canvas_get_session (MV_CANVAS (self));

  /* Translators: an undo step: zooming so that all nodes are in sight */
  mv_session_begin (session, _ ("Fit"), FALSE);
  g_object_set (camera_group (self), "span", 0.0, NULL);
  mv_session_end (session);
}

static void
constructed (GObject *object)
{
  G_OBJECT_CLASS (mv_plot_parent_class)->constructed (object);
  mv_narrator_follow_selection (GTK_WIDGET (object), mv_canvas_get_workspace (MV_CANVAS (object)));
  private_of (object)->renderer =
      mv_background_renderer_new (MV_CANVAS (object), private_of (object)->cache);
  g_signal_connect_object (camera_group (MV_PLOT (object)), "notify", G_CALLBACK (keep_moving),
                           object, G_CONNECT_SWAPPED);
}

static void
dispose (GObject *object)
{
  MvPlotPrivate *priv = private_of (object);

  if (priv->glide != NULL)
    adw_animation_reset (priv->glide);
  g_clear_object (&priv->glide);
  g_clear_pointer (&priv->renderer, mv_background_renderer_free);
  g_clear_handle_id (&priv->solid_idle, g_source_remove);
  g_clear_handle_id (&priv->rest_timer, g_source_remove);
  G_OBJECT_CLASS (mv_plot_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  MvPlotPrivate *priv = private_of (object);

  g_array_unref (priv->input.outline);
  g_clear_pointer (&priv->input.held, mv_bitset_unref);
  g_clear_pointer (&priv->shown, mv_positions_unref);
  g_array_unref (priv->drawn);
  g_array_unref (priv->departure);
  mv_scene_cache_free (priv->cache);
  G_OBJECT_CLASS (mv_plot_parent_class)->finalize (object);
}

static void
mv_plot_class_init (MvPlotClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);

  G_OBJECT_CLASS (klass)->constructed = constructed;
  G_OBJECT_CLASS (klass)->dispose = dispose;
  G_OBJECT_CLASS (klass)->finalize = finalize;
  canvas_class->changed = changed;
  canvas_class->draw = draw;
  canvas_class->draw_overlay = draw_overlay;
  mv_plot_input_class_init (canvas_class);
  solid_signal = g_signal_new ("solid-changed", MV_TYPE_PLOT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 0);
}

static void
mv_plot_init (MvPlot *self)
{
  MvPlotPrivate *priv = private_of (self);

  priv->cache = mv_scene_cache_new ();
  priv->drawn = g_array_new (FALSE, FALSE, sizeof (MvPixel));
  priv->departure = g_array_new (FALSE, FALSE, sizeof (MvPixel));
  priv->glide = adw_timed_animation_new (GTK_WIDGET (self), 0, 1, GLIDE_MS,
                                         adw_callback_animation_target_new (on_glide, self, NULL));
  mv_plot_input_init (self);
}
