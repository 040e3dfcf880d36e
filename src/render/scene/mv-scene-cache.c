#include "render/scene/mv-scene-cache.h"

#include "render/scene/mv-edges.h"

#include <math.h>
#include <string.h>

#define MOST_STRETCH 2.5
/* The share of the network in view that a scaled picture must cover. */
#define LEAST_COVER 0.7

/* A slot holds references, so that equal addresses mean an equal style and equal positions. */
typedef struct {
  cairo_surface_t *picture;
  MvStyle *style;
  MvPositions *positions;
  MvCamera camera;
  gboolean rough;
  guint64 stamp;
} Slot;

struct _MvSceneCache {
  Slot slots[2];
  MvPositions *measured;
  MvExtent extent;
};

MvSceneCache *
mv_scene_cache_new (void)
{
  return g_new0 (MvSceneCache, 1);
}

static void
forget_scene (Slot *slot)
{
  g_clear_pointer (&slot->style, mv_style_unref);
  g_clear_pointer (&slot->positions, mv_positions_unref);
}

void
mv_scene_cache_free (MvSceneCache *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (self->slots); i++) {
    forget_scene (&self->slots[i]);
    g_clear_pointer (&self->slots[i].picture, cairo_surface_destroy);
  }
  g_clear_pointer (&self->measured, mv_positions_unref);
  g_free (self);
}

static gboolean
is_as_large (cairo_surface_t *a, cairo_surface_t *b)
{
  return a != NULL && cairo_image_surface_get_width (a) == cairo_image_surface_get_width (b) &&
         cairo_image_surface_get_height (a) == cairo_image_surface_get_height (b);
}

static void
copy_picture (cairo_surface_t *from, cairo_surface_t *to)
{
  cairo_surface_flush (from);
  cairo_surface_flush (to);
  memcpy (cairo_image_surface_get_data (to), cairo_image_surface_get_data (from),
          (gsize) cairo_image_surface_get_stride (to) * cairo_image_surface_get_height (to));
  cairo_surface_mark_dirty (to);
}

/* Whether the slot holds a picture of this scene, apart from panning and zooming. */
static gboolean
is_of (const Slot *slot, const MvScene *scene, cairo_surface_t *target)
{
  return slot->style == scene->style && slot->positions == scene->positions &&
         (!slot->rough || scene->low_quality) && slot->stamp == scene->stamp &&
         mv_camera3d_equal (&slot->camera.eye, &scene->camera.eye) &&
         slot->camera.width == scene->camera.width && is_as_large (slot->picture, target);
}

gboolean
mv_scene_cache_has (const MvSceneCache *self, const MvScene *scene, gboolean faded,
                    cairo_surface_t *target)
{
  const Slot *slot = &self->slots[faded ? 1 : 0];
  const MvCamera *a = &slot->camera, *b = &scene->camera;

  return is_of (slot, scene, target) && a->x == b->x && a->y == b->y && a->scale == b->scale;
}

gboolean
mv_scene_cache_restore (const MvSceneCache *self, const MvScene *scene, gboolean faded,
                        cairo_surface_t *target)
{
  if (!mv_scene_cache_has (self, scene, faded, target))
    return FALSE;
  copy_picture (self->slots[faded ? 1 : 0].picture, target);
  return TRUE;
}

/* The part of `box` that the camera sees, in the layout's units. */
static MvRect
clip_to_view (MvRect box, const MvCamera *camera)
{
  MvPoint low = mv_camera_unproject (camera, (MvPixel){ 0, camera->height });
  MvPoint high = mv_camera_unproject (camera, (MvPixel){ camera->width, 0 });
  double x = fmax (box.x, low.x), y = fmax (box.y, low.y);

  return (MvRect){ x, y, fmax (fmin (box.x + box.width, high.x) - x, 0),
                   fmax (fmin (box.y + box.height, high.y) - y, 0) };
}

gboolean
mv_scene_cache_scale (const MvSceneCache *self, const MvScene *scene, gboolean faded, MvPen *pen)
{
  const Slot *slot = &self->slots[faded ? 1 : 0];

  if (self->measured != scene->positions || mv_camera_is_solid (&scene->camera) ||
      !is_of (slot, scene, cairo_get_target (pen->cr)))
    return FALSE;

  double factor = scene->camera.scale / slot->camera.scale;
  double density = cairo_image_surface_get_width (slot->picture) / slot->camera.width;
  MvRect wanted = clip_to_view (self->extent.bounds, &scene->camera);
  MvRect kept = clip_to_view (wanted, &slot->camera);
  MvPixel corner =
      mv_camera_place (&scene->camera, mv_camera_unproject (&slot->camera, (MvPixel){ 0, 0 }));

  if (fmax (factor, 1 / factor) > MOST_STRETCH ||
      !(kept.width * kept.height > LEAST_COVER * wanted.width * wanted.height))
    return FALSE;
  mv_pen_background (pen);
  cairo_save (pen->cr);
  cairo_translate (pen->cr, round (corner.x), round (corner.y));
  cairo_scale (pen->cr, factor / density, factor / density);
  cairo_set_source_surface (pen->cr, slot->picture, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (pen->cr), CAIRO_FILTER_BILINEAR);
  cairo_paint (pen->cr);
  cairo_restore (pen->cr);
  return TRUE;
}

void
mv_scene_cache_keep (MvSceneCache *self, const MvScene *scene, gboolean faded,
                     cairo_surface_t *source)
{
  Slot *slot = &self->slots[faded ? 1 : 0];

  forget_scene (slot);
  if (!is_as_large (slot->picture, source)) {
    g_clear_pointer (&slot->picture, cairo_surface_destroy);
    slot->picture =
        cairo_image_surface_create (CAIRO_FORMAT_ARGB32, cairo_image_surface_get_width (source),
                                    cairo_image_surface_get_height (source));
  }
  *slot = (Slot){ slot->picture,
                  mv_style_ref (scene->style),
                  mv_positions_ref (scene->positions),
                  scene->camera,
                  scene->low_quality && mv_scene_is_huge (scene),
                  scene->stamp };
  copy_picture (source, slot->picture);
}

MvExtent *
mv_scene_cache_get_extent (MvSceneCache *self, const MvPositions *positions)
{
  if (self->measured != positions) {
    g_clear_pointer (&self->measured, mv_positions_unref);
    self->measured = mv_positions_ref (positions);
    self->extent = (MvExtent){ 0 };
  }
  return &self->extent;
}
