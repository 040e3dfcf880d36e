/* A trained spherical self-organising map, as it is saved and undone with the positions that it
 * gave. Its neurons are those of mv-dome.h. Fill it, then share it. */
#pragma once
#include "model/data/mv-positions.h"

#define MV_SOM_MAX_FREQUENCY 12
#define MV_SOM_MAX_TRIALS 7

/* One value of ξ, and what came of it. */
typedef struct {
  double xi, crossings, distortion;
} MvTrial;

typedef struct {
  MvByProduct parent;
  guint frequency, n_neurons, n_nodes, n_features;

  /* Digests of the settings, which is 0 for an unfinished map, and of all that the trials rest on.
   */
  guint32 request, input;

  guint32 *homes; /* each node's neuron */
  char **names;   /* of the features, as mv_attribute_dup_label() gives them; ends with NULL */
  float *planes; /* n_features × n_neurons weights, from 0 at a feature's least to 1 at its most */
  double *borders; /* each neuron's mean distance to its neighbours' weights */

  /* n_neurons − 1 pairs of neurons, whose regions join in this order. See mv-regions.h. */
  guint32 *merges;
  guint suggested_regions, most_regions;

  MvTrial result;     /* ξ is NaN unless the weighting is nonlinear */
  gboolean estimated; /* whether the crossings come from a sample of pairs of edges */
  double gap;         /* no two nodes are nearer than this angle */
  guint n_trials;
  MvTrial trials[MV_SOM_MAX_TRIALS];

  /* pairs[d] pairs of nodes are d hops apart, for d up to the diameter. */
  guint diameter;
  double *pairs;
  guint n_landmarks; /* that those were estimated from; 0 if they are exact */
} MvSom;

extern const MvByProductKind mv_som_kind;

static inline guint
mv_som_count_neurons (guint frequency)
{
  return 10 * frequency * frequency + 2;
}

/* With no arrays. It frees those that it is given when it goes. */
MvSom *mv_som_new (guint frequency, guint n_nodes);

/* Of positions of the sphere layout. May be NULL. */
static inline MvSom *
mv_som_of (const MvPositions *positions)
{
  return (MvSom *) positions->by_product;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSom, mv_by_product_unref)
