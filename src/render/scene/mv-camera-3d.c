#include "render/scene/mv-camera-3d.h"

#include <math.h>

#define DEGREE (G_PI / 180)
/* In radii of the ball round the volume. */
#define DISTANCE 3.6
#define LEAST_SLANT 0.08
#define N_RIM 64

/* Nearly the middle of the smallest circle round the points: it is drawn again and again toward the
 * farthest of those that stand out in some direction. */
static MvPoint
find_middle (const MvPositions *positions)
{
  static const MvPoint ways[] = { { 1, 0 }, { 0, 1 },  { 1, 1 }, { 1, -1 },
                                  { 5, 2 }, { 5, -2 }, { 2, 5 }, { 2, -5 } };
  MvPoint rim[2 * G_N_ELEMENTS (ways)], middle = positions->points[0];

  for (guint k = 0; k < G_N_ELEMENTS (ways); k++) {
    double low = INFINITY, high = -INFINITY;

    rim[2 * k] = rim[2 * k + 1] = middle;
    for (guint i = 0; i < positions->n_nodes; i++) {
      double reach = positions->points[i].x * ways[k].x + positions->points[i].y * ways[k].y;

      if (reach < low)
        low = reach, rim[2 * k] = positions->points[i];
      if (reach > high)
        high = reach, rim[2 * k + 1] = positions->points[i];
    }
  }
  for (int step = 2; step < 300; step++) {
    MvPoint away = { 0 };

    for (guint k = 0; k < G_N_ELEMENTS (rim); k++) {
      MvPoint to = { rim[k].x - middle.x, rim[k].y - middle.y };

      away = mv_point_dot (to, to) > mv_point_dot (away, away) ? to : away;
    }
    middle = (MvPoint){ middle.x + away.x / step, middle.y + away.y / step };
  }
  return middle;
}

MvVolume
mv_volume_around (const MvPositions *positions)
{
  MvPoint centre = positions->n_nodes > 0 ? find_middle (positions) : (MvPoint){ 0 };
  double squared = 0, low = positions->n_nodes > 0 ? positions->points[0].z : 0, high = low;

  for (guint i = 0; i < positions->n_nodes; i++) {
    double dx = positions->points[i].x - centre.x, dy = positions->points[i].y - centre.y;

    squared = MAX (squared, dx * dx + dy * dy);
    low = MIN (low, positions->points[i].z);
    high = MAX (high, positions->points[i].z);
  }
  centre.z = (low + high) / 2;
  return (MvVolume){ MV_VOLUME_DRUM,   centre,     squared > 0 ? sqrt (squared) : 1,
                     (high - low) / 2, .yaw = -20, .pitch = 24 };
}

static double
limit_pitch (const MvVolume *volume, double pitch)
{
  return fmin (fmax (pitch, volume->grounded ? 0 : -90), 90);
}

MvCamera3d
mv_camera3d_make (const MvVolume *volume, double yaw, double pitch, gboolean perspective)
{
  MvCamera3d self = { *volume,     yaw,         limit_pitch (volume, pitch),
                      { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } };
  double c = cos (yaw * DEGREE), s = sin (yaw * DEGREE);
  double level = cos (self.pitch * DEGREE), rise = sin (self.pitch * DEGREE);

  if (volume->shape == MV_VOLUME_FLAT)
    return (MvCamera3d){ .right = self.right, .up = self.up, .toward = self.toward };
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

MvCamera3d
mv_camera3d_load (const MvVolume *volume, MvOptions *orbit)
{
  MvPoint base = preset (volume, orbit);

  return mv_camera3d_make (volume, base.x + mv_options_get_real (orbit, "turn"),
                           base.y + mv_options_get_real (orbit, "tilt"),
                           mv_options_get_bool (orbit, "perspective"));
}

void
mv_camera3d_turn (const MvCamera3d *self, MvOptions *orbit, double yaw, double pitch)
{
  MvPoint base = preset (&self->volume, orbit);

  g_object_set (orbit, "turn", remainder (self->yaw + yaw - base.x, 360), "tilt",
                limit_pitch (&self->volume, self->pitch + pitch) - base.y, NULL);
}

gboolean
mv_camera3d_equal (const MvCamera3d *self, const MvCamera3d *other)
{
  const MvVolume *a = &self->volume, *b = &other->volume;

  return a->shape == b->shape && a->warp == b->warp && a->centre.x == b->centre.x &&
         a->centre.y == b->centre.y && a->centre.z == b->centre.z && a->radius == b->radius &&
         self->yaw == other->yaw && self->pitch == other->pitch &&
         self->nearness == other->nearness;
}

/* The points seen at (x, y) are centre + (x right + y up)(1 − t nearness) + t toward. */
gboolean
mv_camera3d_find (const MvCamera3d *self, double x, double y, double z, MvPoint *point)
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

MvPositions *
mv_camera3d_trace (const MvCamera3d *self)
{
  const MvVolume *volume = &self->volume;
  MvPositions *outline = mv_positions_new (2 * N_RIM, MV_POSITIONS_SETTLED);
  double reach = volume->radius / sqrt (1 - pow (volume->radius * self->nearness, 2));

  for (guint i = 0; i < outline->n_nodes; i++) {
    double angle = 2 * G_PI * (i % N_RIM) / N_RIM, turned = angle + self->yaw * DEGREE;

    if (volume->shape == MV_VOLUME_DRUM)
      outline->points[i] = mv_camera3d_see (
          self, (MvPoint){ volume->centre.x + volume->radius * cos (turned),
                           volume->centre.y + volume->radius * sin (turned),
                           volume->centre.z + (i < N_RIM ? -1 : 1) * volume->half_height });
    else
      outline->points[i] =
          (MvPoint){ reach * cos (angle),
                     (volume->shape == MV_VOLUME_MAP ? volume->half_height : reach) * sin (angle) };
  }
  return outline;
}
