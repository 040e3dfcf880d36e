/* Keeps the picture of all a scene's edges and nodes, once vivid and once faded, so that a new
 * emphasis only draws over it. */
#pragma once
#include "render/scene/mv-scene.h"

/* Both work on an image surface. Restoring returns FALSE if the picture is of another scene. */
gboolean mv_scene_cache_restore (const MvSceneCache *self, const MvScene *scene, gboolean faded,
                                 cairo_surface_t *target);
void mv_scene_cache_keep (MvSceneCache *self, const MvScene *scene, gboolean faded,
                          cairo_surface_t *source);

/* Whether restoring would succeed. */
gboolean mv_scene_cache_has (const MvSceneCache *self, const MvScene *scene, gboolean faded,
                             cairo_surface_t *target);

/* Paints the picture of another flat camera, shifted and scaled to stand in for this one's. Returns
 * FALSE, having painted nothing, if too much would be blurred or missing. */
gboolean mv_scene_cache_scale (const MvSceneCache *self, const MvScene *scene, gboolean faded,
                               MvPen *pen);

/* What framing learns from a pass over all positions. It is blank until the caller fills it, and
 * again for other positions. */
typedef struct {
  MvRect bounds;
  double spacing;
  MvRect room, corner; /* that `fit` is for */
  MvCamera fit;
} MvExtent;

MvExtent *mv_scene_cache_get_extent (MvSceneCache *self, const MvPositions *positions);
