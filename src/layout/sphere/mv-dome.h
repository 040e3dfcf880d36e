/* The geodesic dome whose vertices are the neurons, and arithmetic on the unit sphere. */
#pragma once
#include "layout/sphere/mv-som.h"
#include "model/data/mv-positions.h"

#include <math.h>

/* An icosahedron with each edge cut into `frequency` parts, pushed out onto the unit sphere. */
typedef struct {
  guint frequency, n_neurons;
  MvPoint *points;
  guint32 (*neighbours)[6]; /* anticlockwise from outside; twelve neurons end with MV_NONE */
  double *reaches;          /* half the angle to each neuron's nearest neighbour */
  double spacing;           /* the mean angle between neighbours */
} MvDome;

/* Made once and kept. `frequency` is from 1 to MV_SOM_MAX_FREQUENCY. Safe on any thread. */
const MvDome *mv_dome_get (guint frequency);

/* The frequency that gives about 5 √n neurons, from 2 to 8. */
guint mv_dome_suggest (guint n_nodes);

/* The neuron nearest to a direction. It is found soonest if `hint` is near. */
guint mv_dome_find (const MvDome *self, MvPoint direction, guint hint);

/* The dome has this many turns that bring each neuron onto another. */
#define MV_DOME_N_TURNS 60
MvPoint mv_dome_turn (guint turn, MvPoint point);

static inline guint
mv_dome_degree (const MvDome *self, guint neuron)
{
  return self->neighbours[neuron][5] == MV_NONE ? 5 : 6;
}

static inline MvPoint
mv_vector_cross (MvPoint a, MvPoint b)
{
  return (MvPoint){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}

/* s a + t b. */
static inline MvPoint
mv_vector_mix (double s, MvPoint a, double t, MvPoint b)
{
  return (MvPoint){ s * a.x + t * b.x, s * a.y + t * b.y, s * a.z + t * b.z };
}

/* The zero vector stays as it is. */
static inline MvPoint
mv_vector_unit (MvPoint a)
{
  double length = sqrt (mv_point_dot (a, a));

  return length > 0 ? (MvPoint){ a.x / length, a.y / length, a.z / length } : a;
}

/* These two take unit vectors. */
static inline double
mv_vector_angle (MvPoint a, MvPoint b)
{
  return acos (fmin (fmax (mv_point_dot (a, b), -1), 1));
}

/* Some unit vector at right angles to `a`. */
static inline MvPoint
mv_vector_across (MvPoint a)
{
  return mv_vector_unit (
      mv_vector_cross (fabs (a.z) < 0.99 ? (MvPoint){ 0, 0, 1 } : (MvPoint){ 1, 0, 0 }, a));
}
