/* Draws a crowd on a worker, while a plot shows a sample of its edges or an earlier picture. */
#pragma once
#include "model/util/mv-job.h"
#include "render/scene/mv-scene.h"

typedef struct _MvFinisher MvFinisher;

/* A finished picture goes into `cache`, and `renew` is called. */
MvFinisher *mv_finisher_new (MvJobs *jobs, MvSceneCache *cache, void (*renew) (gpointer owner),
                             gpointer owner);
void mv_finisher_free (MvFinisher *self);

/* Whether the scene is such a crowd, and needs nothing that belongs to the main thread. */
gboolean mv_finisher_takes (const MvScene *scene);

/* For a scene that is to be drawn on the likes of `image`. It may be called while drawing, and does
 * nothing if the cache has that scene's picture or is about to. */
void mv_finisher_start (MvFinisher *self, const MvScene *scene, cairo_surface_t *image);
void mv_finisher_cancel (MvFinisher *self);
