/* The forces on a body i of MvSprings, and one step of the body toward their balance:
 *
 *   each spring     attraction · strength · (d − length) · d^(exponent − 1), toward the other end
 *   each other j    repulsion · qᵢ qⱼ / d², away from j
 *                   with traits, times kinship + their difference
 *   its anchor      pull · (anchor − x)
 *   the origin      −gravity · qᵢ · x
 *   the centre c    compactness · repulsion · qᵢ Σq · (c − x) / (1 + spread)³: a gravity that suits
 *                   any size, where the spread is the root mean square distance from c
 *
 * With all factors 1, two joined bodies rest at distance 1. A step is the force over the body's own
 * stiffness, plus momentum. So it needs no temperature, and bodies in balance stay still however
 * often a run is started again. */
#pragma once
#include "layout/force/mv-springs.h"

typedef struct {
  guint n_dims; /* 2 or 3 */
  float attraction, exponent, repulsion, gravity;
  float compactness; /* below 0.5, times the typical factor that traits give the repulsion */
  float kinship;     /* positive, if the bodies have traits */

  /* 0, or a limit to W = Σ force × length over the springs: `attraction` is divided by
   * 1 + W / tension, with W as it would be undivided. The springs then press on the bodies about
   * equally whatever the graph, which suits a layout that has to fill a given room. */
  float tension;

  /* Both are optional, and are called from several threads on every level. `push` returns a further
   * force, with its stiffness as the fourth entry. `constrain` returns the allowed point nearest to
   * `point`. */
  MvVector (*push) (const MvSprings *springs, guint body, const MvVector *points,
                    gconstpointer data);
  MvVector (*constrain) (const MvSprings *springs, guint body, MvVector point, gconstpointer data);
  gconstpointer data;
} MvForces;

/* Bodies on the move. */
typedef struct _MvMotion MvMotion;

/* Borrows all three, and moves `points` in place. */
MvMotion *mv_motion_new (const MvSprings *springs, const MvForces *forces, MvVector *points);
void mv_motion_free (MvMotion *self);

/* One step, in O(springs + n log n). `momentum` is below 1. Within `softening` of each other bodies
 * repel less, and so can pass. Returns the root mean square of the distances moved. */
float mv_motion_step (MvMotion *self, float momentum, float softening);

/* The energy that the steps lower, without `push`. Exact, and so O(n²). */
double mv_forces_energy (const MvForces *forces, const MvSprings *springs, const MvVector *points);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvMotion, mv_motion_free)
