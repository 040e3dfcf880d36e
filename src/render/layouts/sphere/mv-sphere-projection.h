/* The unit sphere on screen: as a globe, or as a map in Hammer's equal-area projection, whose seam
 * runs down the side that faces away. The camera's volume says which. */
#pragma once
#include "layout/sphere/mv-dome.h"
#include "render/scene/mv-camera.h"
#include "render/scene/mv-scene-layer.h"

MvVolume mv_sphere_projection_get_volume (gboolean flat);

/* The box that the sphere fills, and its outline as cairo's path. */
MvRect mv_sphere_projection_get_box (const MvCamera *camera);
void mv_sphere_projection_outline (const MvCamera *camera, cairo_t *cr);

/* The direction seen at a pixel. Off the sphere it gives one on the rim, and returns FALSE. */
gboolean mv_sphere_projection_find (const MvCamera *camera, MvPixel at, MvPoint *direction);

/* The shorter great-circle arc between two unit vectors, for mv_marks_path(): up to MV_MAX_ROUTE
 * pixels. It breaks at the map's seam, and ends at the globe's rim. Returns their number. */
guint mv_sphere_projection_route (const MvCamera *camera, MvPoint from, MvPoint to, MvPixel *path);

/* Adds that arc to cairo's path. */
void mv_sphere_projection_trace (const MvCamera *camera, cairo_t *cr, MvPoint from, MvPoint to);

/* Adds the side of a neuron's cell that faces its neighbour number `side`. */
void mv_sphere_projection_trace_side (const MvCamera *camera, cairo_t *cr, const MvDome *dome,
                                      guint neuron, guint side);
