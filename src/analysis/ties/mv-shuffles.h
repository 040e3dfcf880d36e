/* Permutation tests: what they share. */
#pragma once
#include "analysis/numeric/mv-algebra.h"

#define MV_NULL_BINS 64

/* Shuffles are drawn in pieces of this many, each from a random stream of its own, so that threads
 * make no difference. */
#define MV_SHUFFLE_GRAIN 16

/* A statistic beside the values that it took in shuffles. */
typedef struct {
  double observed; /* NaN if undefined, and so is `p` then */
  double p;        /* (1 + shuffles at least as far from `mean`) / (1 + shuffles) */
  guint n_shuffles;
  double mean, least, most;
  guint32 bins[MV_NULL_BINS]; /* even steps from `least` to `most` */
} MvNull;

/* Shuffles in which the statistic is NaN do not count. */
MvNull mv_null_make (double observed, const double *shuffled, guint n_shuffles);

/* The stream for the piece that starts at shuffle `first`. */
gsl_rng *mv_shuffles_start (guint32 seed, guint first);

/* Makes the first `n_drawn` of `order` a uniform sample of all `n`, in random order. */
void mv_shuffles_draw (gsl_rng *random, guint32 *order, guint n, guint n_drawn);
