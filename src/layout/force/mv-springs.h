/* What the force engine moves: charged bodies, joined by springs. Fill it, then leave it alone. */
#pragma once
#include "model/data/mv-graph.h"

/* x, y, z and a spare. In two dimensions z stays 0. */
typedef float MvVector __attribute__ ((vector_size (4 * sizeof (float)), aligned (sizeof (float))));

static inline float
mv_vector_square (MvVector v)
{
  return v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
}

/* Widens the box from `low` to `high` to take in `point`. */
static inline void
mv_vector_enclose (MvVector point, MvVector *low, MvVector *high)
{
  for (guint a = 0; a < 3; a++) {
    (*low)[a] = MIN ((*low)[a], point[a]);
    (*high)[a] = MAX ((*high)[a], point[a]);
  }
}

#define MV_N_TRAITS 7

/* What a body, or a group of them, is like: the mean of its leading features, and the mean square
 * of all that this leaves out. Two differ by √(|mean − mean|² + scatter + scatter). */
typedef struct {
  float mean[MV_N_TRAITS];
  float scatter;
} MvTraits;

/* Makes `self` stand for `other` too, which is this share of the new whole. */
static inline void
mv_traits_blend (MvTraits *self, const MvTraits *other, float share)
{
  float square = 0;

  for (guint t = 0; t < MV_N_TRAITS; t++) {
    float step = other->mean[t] - self->mean[t];

    square += step * step;
    self->mean[t] += share * step;
  }
  self->scatter = (1 - share) * (self->scatter + share * square) + share * other->scatter;
}

typedef struct {
  guint n_bodies;
  guint32 *nodes; /* the node that each body stands for; on a coarse level, one of several */
  float *charges; /* positive */

  /* Body i has the springs offsets[i] up to offsets[i + 1]. Each is listed at both its ends. */
  guint32 *offsets;
  guint32 *neighbours;
  float *strengths;

  /* These are NULL until the caller allocates them. They are freed with the rest. */
  float *lengths;    /* for each spring, the length at which it is slack; else 0 */
  guint8 *pinned;    /* whether a body stays where it is */
  float *pulls;      /* the stiffness of a linear spring from each body to its anchor */
  MvVector *anchors; /* several such springs add up to one, anchored at their weighted mean */
  MvTraits *traits;  /* for repulsion that grows with the difference between two bodies */
} MvSprings;

/* How a graph becomes springs. */
typedef struct {
  /* From 0 to 1. At 1 a spring's strength is its weight over the geometric mean of the weights,
   * kept between 1/30 and 30; at 0 all are alike. */
  double weight_influence;
  double hub_room; /* a charge is (degree / mean degree) to this power, with degrees from 1 */
} MvSpringRules;

/* One body for each node, numbered by its place in `order`, which lists every node. */
MvSprings *mv_springs_new (const MvGraph *graph, const guint32 *order, const MvSpringRules *rules);

/* The bodies from `begin` up to `end`, which have no springs to other bodies. */
MvSprings *mv_springs_new_slice (const MvSprings *self, guint begin, guint end);

/* About half as many bodies: pairs that are strongly joined, or that share a neighbour. Charges,
 * strengths and pulls add up. parents[i] receives the new body of body i. Costs O(springs). */
MvSprings *mv_springs_coarsen (const MvSprings *self, guint32 seed, guint32 *parents);

/* Ties a body to one more anchor. Allocates `pulls` and `anchors` if need be. */
void mv_springs_add_pull (MvSprings *self, guint body, MvVector anchor, float pull);

void mv_springs_free (MvSprings *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSprings, mv_springs_free)
