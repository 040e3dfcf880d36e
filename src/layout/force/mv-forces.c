#include "layout/force/mv-forces.h"

#include "layout/force/mv-field.h"
#include "model/util/mv-parallel.h"

#include <math.h>

#define THETA 0.8F
#define BODIES_PER_PIECE 2048
/* The points of a large graph do not fit the cache. */
#define LOOK_AHEAD 24

struct _MvMotion {
  const MvSprings *springs;
  const MvForces *forces;
  MvVector *points, *velocities;
  MvVector *next; /* first the field at each body, then its new point */
  MvField *field;
  guint n_steps;
  float momentum, attraction;
  MvVector *tugs;  /* the springs' force on each body, at an attraction of 1 */
  float *tensions; /* and the body's part of W */
  MvVector centre;
  float cohesion; /* the stiffness, for a unit charge, of the pull toward the centre */
};

MvMotion *
mv_motion_new (const MvSprings *springs, const MvForces *forces, MvVector *points)
{
  MvMotion *self = g_new0 (MvMotion, 1);

  self->springs = springs;
  self->forces = forces;
  self->points = points;
  self->velocities = g_new0 (MvVector, (gsize) springs->n_bodies + 1);
  self->next = g_new0 (MvVector, (gsize) springs->n_bodies + 1);
  self->tugs = g_new0 (MvVector, (gsize) springs->n_bodies + 1);
  self->tensions = g_new0 (float, (gsize) springs->n_bodies + 1);
  self->field = mv_field_new (springs->n_bodies, springs->charges);
  if (springs->traits != NULL)
    mv_field_set_traits (self->field, springs->traits, forces->kinship);
  return self;
}

void
mv_motion_free (MvMotion *self)
{
  g_free (self->velocities);
  g_free (self->next);
  g_free (self->tugs);
  g_free (self->tensions);
  mv_field_free (self->field);
  g_free (self);
}

/* √square to the power, quickly for the usual powers. */
static inline float
raise_length (float square, float power)
{
  if (power == 0.5F)
    return sqrtf (sqrtf (square));
  return power == 0 ? 1 : powf (square, power / 2);
}

/* Here and below, the fourth entry of a force is its stiffness. */
static void
sum_springs (const MvMotion *self, guint body)
{
  const MvSprings *springs = self->springs;
  float exponent = self->forces->exponent, stiffness = 0, tension = 0;
  guint last = springs->offsets[springs->n_bodies] - 1;
  MvVector force = { 0 };

  for (guint k = springs->offsets[body]; k < springs->offsets[body + 1]; k++) {
    __builtin_prefetch (&self->points[springs->neighbours[MIN (k + LOOK_AHEAD, last)]]);

    MvVector along = self->points[springs->neighbours[k]] - self->points[body];
    float square = mv_vector_square (along) + 1e-12F;
    float rate = springs->strengths[k] * raise_length (square, exponent - 1);

    stiffness += rate;
    if (springs->lengths != NULL)
      rate *= 1 - springs->lengths[k] / sqrtf (square);
    force += along * rate;
    tension += square * rate;
  }
  force[3] = stiffness * MAX (exponent, 1);
  self->tensions[body] = tension / 2;
  self->tugs[body] = force;
}

static void
stretch_springs (guint begin, guint end, gpointer self)
{
  for (guint i = begin; i < end; i++)
    sum_springs (self, i);
}

static MvVector
sum_forces (const MvMotion *self, guint body)
{
  const MvSprings *springs = self->springs;
  const MvForces *forces = self->forces;
  MvVector inward = -self->points[body], field = self->next[body];

  inward[3] = 1;
  /* Along the line of two bodies their repulsion is stiffer than the field says, and a lone pair
   * would overshoot. */
  field[3] *= 1.3F;

  MvVector force =
      self->tugs[body] * self->attraction + (field * forces->repulsion + inward * forces->gravity +
                                             (self->centre + inward) * self->cohesion) *
                                                springs->charges[body];

  if (springs->pulls != NULL)
    force += (springs->anchors[body] + inward) * springs->pulls[body];
  if (forces->push != NULL)
    force += forces->push (springs, body, self->points, forces->data);
  return force;
}

static void
move_bodies (guint begin, guint end, gpointer data)
{
  const MvMotion *self = data;
  const MvForces *forces = self->forces;

  for (guint i = begin; i < end; i++) {
    MvVector point = self->points[i];

    if (self->springs->pinned == NULL || !self->springs->pinned[i]) {
      MvVector force = sum_forces (self, i);

      point += self->velocities[i] * self->momentum + force / (force[3] + 1e-20F);
      point[3] = 0;
      if (!isfinite (mv_vector_square (point)))
        point = self->points[i];
      if (forces->constrain != NULL)
        point = forces->constrain (self->springs, i, point, forces->data);
    }
    self->velocities[i] = point - self->points[i];
    self->next[i] = point;
  }
}

/* 1 + the spread about the centre of charge. Pulls toward that centre add up to nothing, so the
 * bodies do not drift. */
static double
measure_extent (const MvSprings *springs, const MvVector *points, MvVector *centre, double *total)
{
  double sums[3] = { 0 }, charge = 0, squares = 0;

  for (guint i = 0; i < springs->n_bodies; i++) {
    charge += springs->charges[i];
    for (guint a = 0; a < 3; a++)
      sums[a] += springs->charges[i] * points[i][a];
  }
  *total = charge;
  *centre = (MvVector){ sums[0] / charge, sums[1] / charge, sums[2] / charge };
  for (guint i = 0; i < springs->n_bodies; i++)
    squares += springs->charges[i] * mv_vector_square (points[i] - *centre);
  return sqrt (squares / charge) + 1;
}

static float
estrangement (const MvForces *forces, const MvSprings *springs, guint i, guint j)
{
  if (springs->traits == NULL)
    return 1;

  const MvTraits *a = &springs->traits[i], *b = &springs->traits[j];
  float square = a->scatter + b->scatter;

  for (guint t = 0; t < MV_N_TRAITS; t++)
    square += (a->mean[t] - b->mean[t]) * (a->mean[t] - b->mean[t]);
  return forces->kinship + sqrtf (square);
}

double
mv_forces_energy (const MvForces *forces, const MvSprings *springs, const MvVector *points)
{
  MvVector centre;
  double elastic = 0, charge, extent = measure_extent (springs, points, &centre, &charge);
  double energy = -forces->compactness * forces->repulsion * charge * charge * (2 * extent - 1) /
                  (2 * extent * extent);

  for (guint i = 0; i < springs->n_bodies; i++) {
    for (guint j = 0; j < i; j++)
      energy += forces->repulsion * springs->charges[i] * springs->charges[j] *
                estrangement (forces, springs, i, j) /
                sqrtf (mv_vector_square (points[i] - points[j]) + 1e-12F);
    for (guint k = springs->offsets[i]; k < springs->offsets[i + 1]; k++) {
      double d = sqrtf (mv_vector_square (points[springs->neighbours[k]] - points[i])) + 1e-6;
      double power = MAX (forces->exponent, 1e-3),
             slack = springs->lengths ? springs->lengths[k] : 0;

      elastic += forces->attraction * springs->strengths[k] * pow (d, power) *
                 (d / (power + 1) - slack / power) / 2;
    }
    energy += forces->gravity * springs->charges[i] * mv_vector_square (points[i]) / 2;
    if (springs->pulls != NULL)
      energy += springs->pulls[i] * mv_vector_square (points[i] - springs->anchors[i]) / 2;
  }

  double limit = forces->tension / (forces->exponent + 1);

  return energy + (limit > 0 ? limit * log1p (MAX (elastic, 0) / limit) : elastic);
}

static float
choose_attraction (const MvMotion *self)
{
  const MvForces *forces = self->forces;
  double sum = 0;

  if (forces->tension == 0)
    return forces->attraction;
  for (guint i = 0; i < self->springs->n_bodies; i++)
    sum += self->tensions[i];
  return forces->attraction / (1 + forces->attraction * MAX (sum, 0) / forces->tension);
}

/* Among more bodies, each passes more others in a step, so the tree needs sorting sooner. */
static guint
count_steps_per_sort (guint n_bodies)
{
  return (guint) CLAMP (700 / sqrt (n_bodies + 1.0), 1, 6);
}

float
mv_motion_step (MvMotion *self, float momentum, float softening)
{
  guint n = self->springs->n_bodies;
  double moved = 0;

  mv_parallel_for (n, BODIES_PER_PIECE, stretch_springs, self);
  self->attraction = choose_attraction (self);
  if (self->n_steps++ % count_steps_per_sort (n) == 0)
    mv_field_sort (self->field, self->points);
  mv_field_measure (self->field, self->points, softening, THETA, self->next);
  self->momentum = momentum;
  if (self->forces->compactness > 0 && n > 0) {
    double charge, extent = measure_extent (self->springs, self->points, &self->centre, &charge);

    self->cohesion = self->forces->compactness * self->forces->repulsion * charge / pow (extent, 3);
  }
  mv_parallel_for (n, 4 * BODIES_PER_PIECE, move_bodies, self);
  for (guint i = 0; i < n; i++) {
    self->points[i] = self->next[i];
    moved += mv_vector_square (self->velocities[i]);
  }
  return (float) sqrt (moved / MAX (n, 1));
}
