#include "render/scene/mv-camera.h"

#include <math.h>

MvRect
mv_positions_get_bounds (const MvPositions *positions)
{
  MvPoint low = { 0 }, high = { 0 };

  for (guint i = 0; i < positions->n_nodes; i++) {
    MvPoint p = positions->points[i];

    low = i == 0 ? p : (MvPoint){ MIN (low.x, p.x), MIN (low.y, p.y), 0 };
    high = i == 0 ? p : (MvPoint){ MAX (high.x, p.x), MAX (high.y, p.y), 0 };
  }

  double size = fmax (high.x - low.x, high.y - low.y);
  double least = size > 0 ? size / 100 : 1;
  double width = fmax (high.x - low.x, least), height = fmax (high.y - low.y, least);

  return (MvRect){ (low.x + high.x - width) / 2, (low.y + high.y - height) / 2, width, height };
}

MvCamera
mv_camera_fit (double width, double height, MvRect bounds, MvRect room)
{
  double scale = fmin (fmax (room.width, 8) / bounds.width, fmax (room.height, 8) / bounds.height);

  return (MvCamera){ width, height,
                     bounds.x + bounds.width / 2 - (room.x + (room.width - width) / 2) / scale,
                     bounds.y + bounds.height / 2 + (room.y + (room.height - height) / 2) / scale,
                     scale };
}

/* The picture grows from the upper left until a point meets the corner, then slides toward the
 * middle as far as the points allow. */
MvCamera
mv_camera_fit_around (double width, double height, const MvPositions *positions, MvRect bounds,
                      MvRect room, MvRect corner)
{
  double scale = mv_camera_fit (width, height, bounds, room).scale, top = bounds.y + bounds.height;
  double left_of = fmax (corner.x - room.x, 8), above = corner.y - room.y;

  for (guint i = 0; i < positions->n_nodes; i++) {
    double x = positions->points[i].x - bounds.x, y = top - positions->points[i].y;

    if (x * scale > left_of && y * scale > above)
      scale = fmax (left_of / x, above > 0 ? above / y : 0);
  }

  double right = (room.width - bounds.width * scale) / 2;
  double down = (room.height - bounds.height * scale) / 2;

  for (guint i = 0; i < positions->n_nodes; i++)
    if ((positions->points[i].x - bounds.x) * scale > left_of + 1e-6)
      down = MIN (down, above - (top - positions->points[i].y) * scale);
  for (guint i = 0; i < positions->n_nodes; i++)
    if ((top - positions->points[i].y) * scale + down > above + 1e-6)
      right = MIN (right, left_of - (positions->points[i].x - bounds.x) * scale);
  return (MvCamera){ width, height, bounds.x + (width / 2 - room.x - right) / scale,
                     top - (height / 2 - room.y - down) / scale, scale };
}

void
mv_camera_load (MvCamera *self, MvOptions *group)
{
  double span = mv_options_get_real (group, "span");
  double scale = fmin (self->width, self->height) / span;

  if (!isnormal (scale))
    return;
  self->x = mv_options_get_real (group, "x");
  self->y = mv_options_get_real (group, "y");
  self->scale = scale;
}

void
mv_camera_store (const MvCamera *self, MvOptions *group)
{
  g_object_set (group, "x", self->x, "y", self->y, "span",
                fmin (self->width, self->height) / self->scale, "held", FALSE, NULL);
}

void
mv_camera_hold (const MvCamera *self, MvOptions *group)
{
  mv_camera_store (self, group);
  g_object_set (group, "held", TRUE, NULL);
}

void
mv_camera_zoom (MvCamera *self, double factor, MvPixel centre)
{
  MvPoint fixed = mv_camera_unproject (self, centre);

  self->scale *= factor;
  self->x = fixed.x + (self->x - fixed.x) / factor;
  self->y = fixed.y + (self->y - fixed.y) / factor;
}
