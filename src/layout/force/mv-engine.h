/* The force engine that the layouts share. It balances the forces of mv-forces.h.
 *
 * A cold run halves the bodies again and again, lays out the coarsest level, and works back up,
 * each level starting from the one before. A warm run goes on from given points. Both cost
 * O(springs + n log n) a step, for some hundreds of steps. The result depends on the seed, but
 * neither on the threads nor on the previews. */
#pragma once
#include "layout/force/mv-forces.h"
#include "layout/force/mv-points.h"
#include "model/data/mv-positions.h"
#include "model/util/mv-progress.h"

typedef struct {
  MvForces forces;
  guint32 seed;
  float effort;  /* multiplies the number of steps */
  guint n_tries; /* a cold run starts from the best of this many layouts of a small level */

  /* For forces that leave the bodies free to drift and turn as a whole. Unless any is pinned, a
   * cold run then centres them and lays them lengthwise, and a warm run keeps them facing as they
   * were. */
  gboolean align;

  /* Optional. Called with a point for every body when `progress` wants a preview. */
  void (*preview) (const MvVector *points, gpointer data);
  gpointer preview_data;

  /* Optional, for mv-islands.h. Turns unshared positions into what the layout shows, previews too.
   * It is given `forces.data`. */
  void (*finish) (MvPositions *positions, gconstpointer data);
} MvEngine;

/* The planar engine and the springs that the layout "force" has by default. */
MvEngine mv_engine_get_usual (guint32 seed);
#define MV_USUAL_SPRINGS ((MvSpringRules){ .weight_influence = 0.5, .hub_room = 0.15 })

/* `points` has one for each body. A cold run reads only those of the pinned bodies. Both return
 * FALSE once cancelled. */
gboolean mv_engine_run_cold (const MvEngine *self, const MvSprings *springs, MvVector *points,
                             MvProgress *progress);
gboolean mv_engine_run_warm (const MvEngine *self, const MvSprings *springs, MvVector *points,
                             MvProgress *progress);
