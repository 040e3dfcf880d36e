/* Keeps the picture of all a scene's edges and nodes, once vivid and once faded, so that a new
 * emphasis only draws over it. */
#pragma once
#include "render/mv-scene.h"

/* Both work on an image surface. Restoring returns FALSE if the picture is of another scene. */
gboolean mv_scene_cache_restore (const MvSceneCache *self, const MvScene *scene, gboolean faded,
                                 cairo_surface_t *target);
void mv_scene_cache_keep (MvSceneCache *self, const MvScene *scene, gboolean faded,
                          cairo_surface_t *source);
