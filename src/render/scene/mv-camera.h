/* The map between a picture plane, where y points up, and the pixels of a view. That plane is the
 * layout's own, or in three dimensions the one that MvCamera3d projects onto. */
#pragma once
#include "render/paint/mv-pen.h"
#include "render/scene/mv-camera-3d.h"

typedef struct {
  double width, height; /* of the view */
  double x, y;          /* the point in its middle */
  double scale;         /* pixels for one unit */
  MvCamera3d eye;
} MvCamera;

/* The box around the points. A single point gets a box of size 1. */
MvRect mv_positions_get_bounds (const MvPositions *positions);

/* Shows all of `bounds` in the middle of the part `room` of the view. */
MvCamera mv_camera_fit (double width, double height, MvRect bounds, MvRect room);

/* The same, but keeps the points out of `corner`, which covers the lower right of `room`. */
MvCamera mv_camera_fit_around (double width, double height, const MvPositions *positions,
                               MvRect bounds, MvRect room, MvRect corner);

/* Reading and writing a camera's option group. Loading leaves `self` as it is while the group asks
 * for a fit. */
void mv_camera_load (MvCamera *self, MvOptions *group);
void mv_camera_store (const MvCamera *self, MvOptions *group);

/* Stores a camera that the user has not chosen, so that laying out again returns to the fit. */
void mv_camera_hold (const MvCamera *self, MvOptions *group);

/* Keeps the point under `centre` where it is. */
void mv_camera_zoom (MvCamera *self, double factor, MvPixel centre);

static inline gboolean
mv_camera_is_solid (const MvCamera *self)
{
  return self->eye.volume.shape != MV_VOLUME_FLAT;
}

/* The pixel of a point of the picture plane. */
static inline MvPixel
mv_camera_place (const MvCamera *self, MvPoint point)
{
  return (MvPixel){ self->width / 2 + (point.x - self->x) * self->scale,
                    self->height / 2 - (point.y - self->y) * self->scale };
}

static inline MvPixel
mv_camera_project (const MvCamera *self, MvPoint point)
{
  return mv_camera_place (self,
                          mv_camera_is_solid (self) ? mv_camera3d_see (&self->eye, point) : point);
}

/* The point of the picture plane at a pixel. See also mv_camera3d_find(). */
static inline MvPoint
mv_camera_unproject (const MvCamera *self, MvPixel pixel)
{
  return (MvPoint){ self->x + (pixel.x - self->width / 2) / self->scale,
                    self->y - (pixel.y - self->height / 2) / self->scale, 0 };
}
