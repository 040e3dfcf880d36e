/* Runs the engine on each connected component, and packs the components beside the largest.
 *
 * The largest stays where the engine leaves it, and so does any with a pinned node. The others are
 * enlarged until their edges can be seen beside it, and isolated nodes form rows. */
#pragma once
#include "layout/force/mv-engine.h"
#include "model/data/mv-hops.h"
#include "model/data/mv-positions.h"

/* `springs` has its bodies in the order of `components`; it is given the pins of `start`. The
 * engine's own preview function is not used: previews go to `progress` as MvPositions. Behaves as
 * MvLayoutClass.run(). */
MvPositions *mv_islands_run (const MvEngine *engine, MvSprings *springs,
                             const MvComponents *components, const MvPositions *start,
                             MvProgress *progress);

/* The same with all bodies in one run and nothing packed, for forces that tell the components where
 * to be. The bodies may be in any order. */
MvPositions *mv_islands_run_together (const MvEngine *engine, MvSprings *springs,
                                      const MvPositions *start, MvProgress *progress);
