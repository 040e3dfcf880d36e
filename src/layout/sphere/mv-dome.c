#include "layout/sphere/mv-dome.h"

/* A corner at each pole, and two rings of five between them. */
static MvPoint
corner (guint i)
{
  double height = (i % 2 ? -1 : 1) / sqrt (5), angle = i * G_PI / 5, width = 2 / sqrt (5);

  return i >= 10 ? (MvPoint){ 0, 0, i == 10 ? 1 : -1 }
                 : (MvPoint){ width * cos (angle), width * sin (angle), height };
}

static void
add_face (MvDome *self, MvPoint a, MvPoint b, MvPoint c)
{
  for (guint i = 0, f = self->frequency; i <= f; i++)
    for (guint j = 0; i + j <= f; j++) {
      MvPoint p = mv_vector_unit (mv_vector_mix (1, mv_vector_mix (i, a, j, b), f - i - j, c));
      guint k = 0;

      while (k < self->n_neurons && mv_point_dot (p, self->points[k]) < 1 - 1e-9)
        k++;
      if (k == self->n_neurons)
        self->points[self->n_neurons++] = p;
    }
}

/* The neighbours are the nearest six, or five for a corner of the icosahedron. */
static void
link_neuron (MvDome *self, guint j)
{
  MvPoint p = self->points[j], east = mv_vector_across (p), north = mv_vector_cross (p, east);
  guint32 *list = self->neighbours[j];
  double keys[6] = { -2, -2, -2, -2, -2, -2 };
  guint n = 6;

  for (guint i = 0; i < 12; i++)
    if (mv_point_dot (p, corner (i)) > 1 - 1e-9)
      n = 5;
  list[5] = MV_NONE;
  for (guint k = 0; k < self->n_neurons; k++) {
    double key = mv_point_dot (p, self->points[k]);
    guint at = n - 1;

    if (k == j || key <= keys[at])
      continue;
    for (; at > 0 && keys[at - 1] < key; at--) {
      keys[at] = keys[at - 1];
      list[at] = list[at - 1];
    }
    keys[at] = key;
    list[at] = k;
  }
  self->reaches[j] = acos (keys[0]) / 2;
  for (guint a = 0; a < n; a++) {
    guint k = list[a], at = a;
    double key =
        atan2 (mv_point_dot (self->points[k], north), mv_point_dot (self->points[k], east));

    self->spacing += mv_vector_angle (p, self->points[k]) / (6.0 * self->n_neurons - 12);
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      list[at] = list[at - 1];
    }
    keys[at] = key;
    list[at] = k;
  }
}

const MvDome *
mv_dome_get (guint frequency)
{
  static MvDome *domes[MV_SOM_MAX_FREQUENCY + 1];
  static GMutex lock;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);
  guint n = mv_som_count_neurons (frequency);

  (void) locker;
  if (domes[frequency] != NULL)
    return domes[frequency];

  MvDome *self = domes[frequency] = g_new0 (MvDome, 1);

  self->frequency = frequency;
  self->points = g_new0 (MvPoint, n);
  self->neighbours = g_malloc0_n (n, sizeof *self->neighbours);
  self->reaches = g_new0 (double, n);
  for (guint i = 0; i < 10; i++) {
    add_face (self, corner (i), corner ((i + 2) % 10), corner (10 + i % 2));
    add_face (self, corner (i), corner ((i + 2) % 10), corner ((i + 1) % 10));
  }
  for (guint j = 0; j < n; j++)
    link_neuron (self, j);
  return self;
}

guint
mv_dome_suggest (guint n_nodes)
{
  return (guint) fmin (fmax (round (sqrt (sqrt (n_nodes) / 2)), 2), 8);
}

/* The dome is a Delaunay triangulation, so a greedy walk ends at the nearest vertex. */
guint
mv_dome_find (const MvDome *self, MvPoint direction, guint hint)
{
  double best = mv_point_dot (direction, self->points[hint]);

  for (guint from = MV_NONE; from != hint;) {
    from = hint;
    for (guint a = 0; a < mv_dome_degree (self, from); a++) {
      double nearness = mv_point_dot (direction, self->points[self->neighbours[from][a]]);

      if (nearness > best) {
        best = nearness;
        hint = self->neighbours[from][a];
      }
    }
  }
  return hint;
}

/* Each turn takes a corner and one of its five edges to the north pole and the edge toward +x. */
MvPoint
mv_dome_turn (guint turn, MvPoint point)
{
  const MvDome *solid = mv_dome_get (1);
  guint k = turn / 5;
  MvPoint z = solid->points[k], next = solid->points[solid->neighbours[k][turn % 5]];
  MvPoint y = mv_vector_unit (mv_vector_cross (z, next));

  return (MvPoint){ mv_point_dot (point, mv_vector_cross (y, z)), mv_point_dot (point, y),
                    mv_point_dot (point, z) };
}
