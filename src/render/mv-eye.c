#include "render/mv-eye.h"

#include <math.h>

#define DEGREE (G_PI / 180)
/* In radii of the ball round the volume. */
#define DISTANCE 3.6
#define LEAST_SLANT 0.08

MvVolume
mv_volume_around (const MvPositions *positions)
{
  MvPoint low = positions->n_nodes > 0 ? positions->points[0] : (MvPoint){ 0 }, high = low;
  double squared = 0;

  for (guint i = 1; i < positions->n_nodes; i++) {
    MvPoint p = positions->points[i];

    low = (MvPoint){ MIN (low.x, p.x), MIN (low.y, p.y), MIN (low.z, p.z) };
    high = (MvPoint){ MAX (high.x, p.x), MAX (high.y, p.y), MAX (high.z, p.z) };
  }

  MvPoint centre = { (low.x + high.x) / 2, (low.y + high.y) / 2, (low.z + high.z) / 2 };

  for (guint i = 0; i < positions->n_nodes; i++) {
    double dx = positions->points[i].x - centre.x, dy = positions->points[i].y - centre.y;

    squared = MAX (squared, dx * dx + dy * dy);
  }
  return (MvVolume){ MV_VOLUME_DRUM,       centre,     squared > 0 ? sqrt (squared) : 1,
                     (high.z - low.z) / 2, .yaw = -20, .pitch = 24 };
}

static double
limit_pitch (const MvVolume *volume, double pitch)
{
  return fmin (fmax (pitch, volume->grounded ? 0 : -90), 90);
}

MvEye
mv_eye_make (const MvVolume *volume, double yaw, double pitch, gboolean perspective)
{
  MvEye self = { *volume, yaw, limit_pitch (volume, pitch), { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } };
  double c = cos (yaw * DEGREE), s = sin (yaw * DEGREE);
  double level = cos (self.pitch * DEGREE), rise = sin (self.pitch * DEGREE);

  if (volume->shape == MV_VOLUME_FLAT)
    return (MvEye){ .right = self.right, .up = self.up, .toward = self.toward };
  self.right = (MvPoint){ c, s, 0 };
  self.up = (MvPoint){ -s * rise, c * rise, level };
  self.toward = (MvPoint){ s * level, -c * level, rise };
  if (perspective && volume->shape <= MV_VOLUME_BALL)
    self.nearness =
        1 / DISTANCE /
        hypot (volume->radius, volume->shape == MV_VOLUME_DRUM ? volume->half_height : 0);
  return self;
}

/* The yaw and the pitch of the chosen angle, which "turn" and "tilt" add to. */
static MvPoint
preset (const MvVolume *volume, MvOptions *orbit)
{
  const MvPoint angles[] = { { volume->yaw, volume->pitch }, { 0, 90 }, { 0, 0 } };

  return angles[mv_options_get_choice (orbit, "angle")];
}

MvEye
mv_eye_load (const MvVolume *volume, MvOptions *orbit)
{
  MvPoint base = preset (volume, orbit);

  return mv_eye_make (volume, base.x + mv_options_get_real (orbit, "turn"),
                      base.y + mv_options_get_real (orbit, "tilt"),
                      mv_options_get_bool (orbit, "perspective"));
}

void
mv_eye_turn (const MvEye *self, MvOptions *orbit, double yaw, double pitch)
{
  MvPoint base = preset (&self->volume, orbit);

  g_object_set (orbit, "turn", remainder (self->yaw + yaw - base.x, 360), "tilt",
                limit_pitch (&self->volume, self->pitch + pitch) - base.y, NULL);
}

gboolean
mv_eye_equal (const MvEye *self, const MvEye *other)
{
  const MvVolume *a = &self->volume, *b = &other->volume;

  return a->shape == b->shape && a->warp == b->warp && a->centre.x == b->centre.x &&
         a->centre.y == b->centre.y && a->centre.z == b->centre.z && a->radius == b->radius &&
         self->yaw == other->yaw && self->pitch == other->pitch &&
         self->nearness == other->nearness;
}

/* The points seen at (x, y) are centre + (x right + y up)(1 − t nearness) + t toward. */
gboolean
mv_eye_find (const MvEye *self, double x, double y, double z, MvPoint *point)
{
  MvPoint across = { x * self->right.x + y * self->up.x, x * self->right.y + y * self->up.y,
                     y * self->up.z };
  double slant = self->toward.z - across.z * self->nearness;

  if (fabs (slant) < LEAST_SLANT || self->volume.warp != NULL)
    return FALSE;

  double t = (z - self->volume.centre.z - across.z) / slant, shrink = 1 - t * self->nearness;

  *point = (MvPoint){ self->volume.centre.x + across.x * shrink + t * self->toward.x,
                      self->volume.centre.y + across.y * shrink + t * self->toward.y, z };
  return shrink > 0.05;
}

void
mv_eye_measure (const MvEye *self, MvPoint *low, MvPoint *high)
{
  const MvVolume *volume = &self->volume;
  double reach = volume->radius / sqrt (1 - pow (volume->radius * self->nearness, 2));

  *high = (MvPoint){ reach, volume->shape == MV_VOLUME_MAP ? volume->half_height : reach };
  *low = (MvPoint){ -high->x, -high->y };
  if (volume->shape != MV_VOLUME_DRUM)
    return;
  *low = *high = (MvPoint){ 0 };
  for (int i = 0; i < 96; i++) {
    double angle = (self->yaw + 7.5 * (i % 48)) * DEGREE;
    MvPoint p =
        mv_eye_see (self, (MvPoint){ volume->centre.x + volume->radius * cos (angle),
                                     volume->centre.y + volume->radius * sin (angle),
                                     volume->centre.z + (i < 48 ? -1 : 1) * volume->half_height });

    *low = (MvPoint){ MIN (low->x, p.x), MIN (low->y, p.y) };
    *high = (MvPoint){ MAX (high->x, p.x), MAX (high->y, p.y) };
  }
}
