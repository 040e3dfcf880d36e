/* What a map is trained on: the features in single precision, and the graph distances of the nodes
 * that take part. It is immutable, so that several maps can be trained on it at once. */
#pragma once
#include "analysis/numeric/mv-features.h"
#include "layout/sphere/mv-distances.h"
#include "layout/sphere/mv-dome.h"

typedef struct {
  const MvDome *dome;
  const MvGraph *graph;
  MvFeatures *features;

  /* Node i has the entries offsets[i] up to offsets[i + 1]: the stored features over `unit`. */
  gsize *offsets;
  guint32 *indices;
  float *values;
  double unit;
  double *lows, *highs; /* of each feature's values here */
  guint32 *kinds;       /* for each node, the first node with the same features */

  /* The nodes that train the map, rising: all, or a sample of a large network. */
  guint n_rows;
  guint32 *rows;
  MvDistances *distances;
  MvMoments moments;

  float *angles; /* n_neurons × n_neurons, squared */
} MvTrainingSet;

/* Borrows the graph, and takes over the features. Returns NULL once cancelled. */
MvTrainingSet *mv_training_set_new (const MvDome *dome, const MvGraph *graph, MvFeatures *features,
                                    guint32 seed, MvProgress *progress);
void mv_training_set_free (MvTrainingSet *self);

/* Sorts the numbers below n by their keys, which are below n_keys, keeping their order otherwise.
 * Those with key k are then items[starts[k]] up to items[starts[k + 1]]. */
typedef struct {
  guint32 *starts, *items;
} MvBuckets;

MvBuckets mv_buckets_make (const guint32 *keys, guint n, guint n_keys);
void mv_buckets_clear (MvBuckets *self);

static inline guint
mv_buckets_count (const MvBuckets *self, guint key)
{
  return self->starts[key + 1] - self->starts[key];
}

static inline guint32
mv_digest_add (guint32 digest, guint32 word)
{
  digest = (digest ^ word) * 0x9e3779b1u;
  return digest ^ (digest >> 15);
}

/* Shares the nodes of each crowded neuron out among the empty neurons that adjoin it. `homes` has
 * an entry for each of the training set's rows. Returns whether any changed. */
gboolean mv_neurons_share_out (const MvTrainingSet *training_set, guint32 *homes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvTrainingSet, mv_training_set_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvBuckets, mv_buckets_clear)
