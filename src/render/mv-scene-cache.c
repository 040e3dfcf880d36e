#include "render/mv-scene-cache.h"

#include <string.h>

/* It holds references, so that an equal address means an equal thing. */
typedef struct {
  cairo_surface_t *picture;
  MvStyle *style;
  MvPositions *positions;
  MvRing *ring;
  MvCamera camera;
  gboolean rough;
  gboolean projected; /* the scene had its biplot, which comes later than its positions */
  guint64 stamp;
} Slot;

struct _MvSceneCache {
  Slot slots[2];
  MvPositions *surveyed;
  MvSurvey survey;
};

MvSceneCache *
mv_scene_cache_new (void)
{
  return g_new0 (MvSceneCache, 1);
}

static void
forget_scene (Slot *slot)
{
  g_clear_pointer (&slot->ring, mv_ring_unref);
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
  g_clear_pointer (&self->surveyed, mv_positions_unref);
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

gboolean
mv_scene_cache_restore (const MvSceneCache *self, const MvScene *scene, gboolean faded,
                        cairo_surface_t *target)
{
  const Slot *slot = &self->slots[faded ? 1 : 0];
  const MvCamera *a = &slot->camera, *b = &scene->camera;

  if (slot->style != scene->style || slot->positions != scene->positions ||
      slot->ring != scene->ring || (slot->rough && !scene->hurried) ||
      slot->projected != (scene->biplot != NULL) || a->x != b->x || a->y != b->y ||
      a->scale != b->scale || slot->stamp != scene->stamp || !mv_eye_equal (&a->eye, &b->eye) ||
      a->width != b->width || !is_as_large (slot->picture, target))
    return FALSE;
  copy_picture (slot->picture, target);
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
                  scene->ring ? mv_ring_ref (scene->ring) : NULL,
                  scene->camera,
                  scene->hurried && mv_scene_is_huge (scene),
                  scene->biplot != NULL,
                  scene->stamp };
  copy_picture (source, slot->picture);
}

gboolean
mv_scene_cache_is_rough (const MvSceneCache *self, gboolean faded)
{
  return self->slots[faded ? 1 : 0].rough;
}

MvSurvey *
mv_scene_cache_get_survey (MvSceneCache *self, const MvPositions *positions)
{
  if (self->surveyed != positions) {
    g_clear_pointer (&self->surveyed, mv_positions_unref);
    self->surveyed = mv_positions_ref (positions);
    self->survey = (MvSurvey){ 0 };
  }
  return &self->survey;
}
