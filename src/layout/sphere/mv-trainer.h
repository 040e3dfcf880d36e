/* The two steps of batch training (Wu and Takatsuka, 2008):
 *
 *   w_j = Σ_i (1 + f_ij) h(i, j) x_i / Σ_i (1 + f_ij) h(i, j),
 *
 * and moving each node to the neuron with the nearest weights. h is a Gaussian of the angle between
 * neuron j and the home of node i. With g the mean graph distance from i to the nodes of j that it
 * can reach, f is 1 − g / diameter or exp(−g / (μ + ξ σ)); it is 0 if there are none.
 *
 * Each step costs O(non-zero values × neurons), and its result does not depend on the threads. */
#pragma once
#include "layout/sphere/mv-training-set.h"

/* Mirrors the option "weighting". */
typedef enum {
  MV_WEIGHTING_NONLINEAR,
  MV_WEIGHTING_LINEAR,
  MV_WEIGHTING_NONE,
} MvSomWeighting;

/* Neurons are worked on in blocks of this many. */
#define MV_BLOCK 32

typedef struct {
  const MvTrainingSet *training_set;
  MvSomWeighting weighting;
  double xi;
  guint n_blocks;
  guint32 *homes; /* for each training row; MV_NONE for none yet. The caller may set them */

  /* Private. */
  float *weights;   /* n_blocks × n_features × MV_BLOCK */
  float *halves;    /* half of each neuron's squared length */
  float *gains;     /* 1 + f: n_blocks × n_rows × MV_BLOCK */
  guint32 *weighed; /* the homes that the gains were computed for */
} MvTrainer;

MvTrainer *mv_trainer_new (const MvTrainingSet *training_set, MvSomWeighting weighting, double xi);
void mv_trainer_free (MvTrainer *self);

/* Sets the weights from the homes. `radius` is h's deviation, as an angle; at 0 a neuron is the
 * mean of its own nodes. An empty neuron always blends those round it. */
void mv_trainer_update (MvTrainer *self, double radius);

/* Sets the homes from the weights, and returns how many changed. In a tie a node stays. */
guint mv_trainer_assign (MvTrainer *self);

/* On wide sparse tables a node's own pull on its neuron holds it there. This moves every fourth
 * row, from `first`, to an adjoining neuron if the distortion would then be less (Hartigan's rule).
 * The weights must be those of the radius 0. */
void mv_trainer_loosen (MvTrainer *self, guint first);

/* The homes of all the graph's nodes. Those outside the sample take their nearest neuron; in a tie,
 * the one in `earlier`, which may be NULL. */
guint32 *mv_trainer_dup_homes (const MvTrainer *self, const guint32 *earlier);

/* The mean squared distance from a node to its neuron's weights, in the features' own scale. */
double mv_trainer_measure (const MvTrainer *self, const guint32 *homes);

/* In the training set's scale. */
static inline float
mv_trainer_weight (const MvTrainer *self, guint neuron, guint feature)
{
  return self
      ->weights[((gsize) (neuron / MV_BLOCK) * self->training_set->features->n_features + feature) *
                    MV_BLOCK +
                neuron % MV_BLOCK];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvTrainer, mv_trainer_free)
