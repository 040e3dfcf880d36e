/* How a scene in three dimensions is looked at: the turn and the perspective that take its points
 * to a picture plane. MvCamera pans and zooms that plane. z is up. */
#pragma once
#include "model/data/mv-positions.h"
#include "model/session/mv-options.h"

typedef enum {
  MV_VOLUME_FLAT, /* seen head on: x and y are the picture plane */
  MV_VOLUME_DRUM, /* an upright cylinder */
  MV_VOLUME_BALL,
  MV_VOLUME_GLOBE, /* an opaque ball in parallel projection, whose far side is hidden */
  MV_VOLUME_MAP,   /* a sphere, turned and then flattened by `warp` */
} MvVolumeShape;

/* The room that a scene takes. Turning it does not change the fit. */
typedef struct {
  MvVolumeShape shape;
  MvPoint centre;
  double radius, half_height; /* for a map: half its width and half its height */
  double yaw, pitch;          /* of the oblique view, in degrees */
  gboolean grounded;          /* it cannot be seen from below */

  /* For a map. Takes a turned point, with x to the right, y up and z toward the viewer. */
  MvPoint (*warp) (MvPoint turned);
} MvVolume;

/* The drum round the points, seen from a little above. */
MvVolume mv_volume_around (const MvPositions *positions);

typedef struct {
  MvVolume volume;
  double yaw, pitch;         /* in degrees; from the side the pitch is 0, and from above 90 */
  MvPoint right, up, toward; /* unit vectors; the last points at the viewer */
  double nearness;           /* 1 over the distance from the centre; 0 in parallel projection */
} MvCamera3d;

MvCamera3d mv_camera3d_make (const MvVolume *volume, double yaw, double pitch,
                             gboolean perspective);

/* As the group MV_ORBIT says. */
MvCamera3d mv_camera3d_load (const MvVolume *volume, MvOptions *orbit);

/* Sets that group so that the camera turns by these angles, as far as it may. */
void mv_camera3d_turn (const MvCamera3d *self, MvOptions *orbit, double yaw, double pitch);

gboolean mv_camera3d_equal (const MvCamera3d *self, const MvCamera3d *other);

/* The point at height `z` that is seen at (x, y) of the picture plane. FALSE if there is none, or
 * if that level is seen too nearly edge on. */
gboolean mv_camera3d_find (const MvCamera3d *self, double x, double y, double z, MvPoint *point);

/* Points of the picture plane that enclose the volume. */
MvPositions *mv_camera3d_trace (const MvCamera3d *self);

/* From the centre: x to the right, y up, and z toward the viewer. */
static inline MvPoint
mv_camera3d_face (const MvCamera3d *self, MvPoint point)
{
  MvPoint from = { point.x - self->volume.centre.x, point.y - self->volume.centre.y,
                   point.z - self->volume.centre.z };

  return (MvPoint){ mv_point_dot (from, self->right), mv_point_dot (from, self->up),
                    mv_point_dot (from, self->toward) };
}

/* How much perspective enlarges things at this z of mv_camera3d_face(). */
static inline double
mv_camera3d_magnify (const MvCamera3d *self, double z)
{
  return 1 / MAX (1 - z * self->nearness, 0.05);
}

/* The place in the picture plane, with the z of mv_camera3d_face(). */
static inline MvPoint
mv_camera3d_see (const MvCamera3d *self, MvPoint point)
{
  MvPoint faced = mv_camera3d_face (self, point);
  double factor = mv_camera3d_magnify (self, faced.z);

  return self->volume.warp ? self->volume.warp (faced)
                           : (MvPoint){ faced.x * factor, faced.y * factor, faced.z };
}
