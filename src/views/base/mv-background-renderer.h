/* Draws a large network on a worker, while a plot shows a sample or an earlier picture. */
#pragma once
#include "render/scene/mv-scene.h"
#include "views/base/mv-canvas.h"

typedef struct _MvBackgroundRenderer MvBackgroundRenderer;

/* A finished picture goes into `cache`, and the canvas is invalidated. */
MvBackgroundRenderer *mv_background_renderer_new (MvCanvas *canvas, MvSceneCache *cache);
void mv_background_renderer_free (MvBackgroundRenderer *self);

/* Whether the scene is drawn as a density, and needs nothing that belongs to the main thread. */
gboolean mv_background_renderer_takes (const MvScene *scene);

/* For a scene that is to be drawn on an image like `image`. It may be called while drawing, and
 * does nothing if the cache has that scene's picture or is about to. */
void mv_background_renderer_start (MvBackgroundRenderer *self, const MvScene *scene,
                                   cairo_surface_t *image);
void mv_background_renderer_cancel (MvBackgroundRenderer *self);
