/* From a network to its places on a trained map: the schedule, the restarts and the search for ξ.
 */
#pragma once
#include "layout/sphere/mv-som.h"
#include "layout/sphere/mv-trainer.h"
#include "model/data/mv-snapshot.h"

typedef struct {
  guint frequency, n_epochs; /* 0 to suit the network */
  MvSomWeighting weighting;
  double xi;     /* NaN for the skewness, or for the best of the trials if there are any */
  gboolean tune; /* whether to make trials on a network of any size */
} MvGeosom;

/* Settled unit vectors with their map, or NULL once cancelled.
 *
 * A `start` in the state MV_POSITIONS_REFINE is only adjusted, so that the nodes stay near where
 * they were. But training begins afresh if its map had other settings or attributes, or if its
 * places do not suit the attributes. */
MvPositions *mv_geosom_run (const MvGeosom *self, const MvSnapshot *snapshot,
                            const MvPositions *start, MvProgress *progress);
