/* The last step of the layout: each node gets a place of its own in the disc round its neuron. The
 * discs do not meet, so the neuron nearest to a node is always its own. */
#pragma once
#include "layout/sphere/mv-training-set.h"

typedef struct {
  const MvTrainingSet *training_set;
  guint32 *homes;  /* for each node. Equal nodes may trade theirs, unless there are `earlier` */
  MvPoint *points; /* the result */
  const MvPoint *earlier; /* unit vectors or zeros to stay near, or NULL */
  guint32 seed;
  MvProgress *progress; /* for cancelling only */
} MvSpread;

/* Seats each neuron's nodes on a sunflower spiral. */
void mv_spread_seat (const MvSpread *self);

/* Has nodes trade seats to shorten their links, or to return to their earlier places. */
void mv_spread_trade (const MvSpread *self);

/* Anneals the places within the discs, against crossings and links that graze a node. It makes
 * about `budget` tests of two arcs, and does nothing if those would not go round the nodes. */
void mv_spread_untangle (const MvSpread *self, double budget);

/* No two nodes are nearer than this angle, after any of the three. */
double mv_spread_get_gap (const MvSpread *self);
