#include "views/base/mv-background-renderer.h"

#include "render/scene/mv-dense-scene.h"
#include "render/scene/mv-scene-cache.h"

#include <glib/gi18n.h>

/* Its scene holds references to the style and the positions. */
typedef struct {
  MvScene scene;
  gboolean faded;
  int width, height;
  double scale;
  cairo_surface_t *image;
} Order;

struct _MvBackgroundRenderer {
  MvJob *job;
  MvSceneCache *cache;
  MvCanvas *canvas;
  Order *waiting;
  guint idle;
};

static void
order_clear (gpointer data)
{
  Order *order = data;

  mv_style_unref ((MvStyle *) order->scene.style);
  mv_positions_unref ((MvPositions *) order->scene.positions);
  g_clear_pointer (&order->image, cairo_surface_destroy);
}

static void
order_release (gpointer order)
{
  g_atomic_rc_box_release_full (order, order_clear);
}

static gpointer
run (gconstpointer input, MvProgress *progress)
{
  Order *order = g_atomic_rc_box_acquire ((Order *) input);

  order->image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, order->width, order->height);
  cairo_surface_set_device_scale (order->image, order->scale, order->scale);

  cairo_t *cr = cairo_create (order->image);
  /* It writes no text, and so needs no layout. */
  MvPen pen = { cr, &order->scene.style->theme };

  mv_pen_background (&pen);
  mv_scene_draw_network (&order->scene, &pen, order->faded);
  cairo_destroy (cr);
  return order;
}

static void
on_done (gpointer owner, gpointer result)
{
  const MvBackgroundRenderer *self = owner;
  const Order *order = result;

  mv_scene_cache_keep (self->cache, &order->scene, order->faded, order->image);
  mv_canvas_invalidate (self->canvas);
}

MvBackgroundRenderer *
mv_background_renderer_new (MvCanvas *canvas, MvSceneCache *cache)
{
  static const MvJobKind kind = { N_ ("Drawing every edge…"), run, on_done,
                                  .free_input = order_release, .free_result = order_release };
  MvBackgroundRenderer *self = g_new0 (MvBackgroundRenderer, 1);

  *self =
      (MvBackgroundRenderer){ mv_job_new (mv_workspace_get_jobs (mv_canvas_get_workspace (canvas)),
                                          &kind, self),
                              cache, canvas };
  return self;
}

void
mv_background_renderer_cancel (MvBackgroundRenderer *self)
{
  g_clear_handle_id (&self->idle, g_source_remove);
  g_clear_pointer (&self->waiting, order_release);
  mv_job_cancel (self->job);
}

void
mv_background_renderer_free (MvBackgroundRenderer *self)
{
  mv_background_renderer_cancel (self);
  mv_job_free (self->job);
  g_free (self);
}

gboolean
mv_background_renderer_takes (const MvScene *scene)
{
  return mv_scene_layers_list (scene->layers)->kind == NULL && scene->style->edges.groups == NULL &&
         mv_dense_takes_edges (scene);
}

static void
start (gpointer data)
{
  MvBackgroundRenderer *self = data;

  self->idle = 0;
  mv_job_start (self->job, g_steal_pointer (&self->waiting));
}

void
mv_background_renderer_start (MvBackgroundRenderer *self, const MvScene *scene,
                              cairo_surface_t *image)
{
  gboolean faded = mv_scene_has_emphasis (scene);

  /* The picture that is under way causes another call, if it is of an earlier scene. */
  if (self->waiting != NULL || mv_job_is_running (self->job) ||
      mv_scene_cache_has (self->cache, scene, faded, image))
    return;

  Order *order = self->waiting = g_atomic_rc_box_new0 (Order);

  order->scene = (MvScene){
    .style = mv_style_ref (scene->style),
    .positions = mv_positions_ref (scene->positions),
    .low_quality = scene->low_quality,
    .edge_fading = scene->edge_fading,
    .stamp = scene->stamp,
    .camera = scene->camera,
    .fit = scene->fit,
    .radius = scene->radius,
  };
  order->faded = faded;
  order->width = cairo_image_surface_get_width (image);
  order->height = cairo_image_surface_get_height (image);
  order->scale = mv_image_get_density (image);
  /* Starting a job changes the status bar, which must not happen in the middle of a frame. */
  self->idle = g_idle_add_once (start, self);
}
