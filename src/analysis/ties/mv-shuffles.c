#include "analysis/ties/mv-shuffles.h"

#include <math.h>

/* Equal statistics may differ by rounding, since their sums run in different orders. */
#define SLACK 1e-11
#define FIRST_STREAM 0x7135000

MvNull
mv_null_make (double observed, const double *shuffled, guint n_shuffles)
{
  MvNull self = { observed, isnan (observed) ? NAN : 1, 0, NAN, NAN, NAN };
  double sum = 0;
  guint n_beyond = 0;

  for (guint s = 0; s < n_shuffles && !isnan (observed); s++)
    if (!isnan (shuffled[s])) {
      self.n_shuffles++;
      sum += shuffled[s];
      self.least = fmin (self.least, shuffled[s]);
      self.most = fmax (self.most, shuffled[s]);
    }
  if (self.n_shuffles == 0)
    return self;
  self.mean = sum / self.n_shuffles;

  double per_unit = (MV_NULL_BINS - 0.001) / fmax (self.most - self.least, SLACK);

  for (guint s = 0; s < n_shuffles; s++)
    if (!isnan (shuffled[s])) {
      n_beyond += fabs (shuffled[s] - self.mean) >= fabs (observed - self.mean) - SLACK;
      self.bins[(guint) ((shuffled[s] - self.least) * per_unit)]++;
    }
  self.p = (1.0 + n_beyond) / (1.0 + self.n_shuffles);
  return self;
}

gsl_rng *
mv_shuffles_start (guint32 seed, guint first)
{
  return mv_random_new (seed, FIRST_STREAM + first / MV_SHUFFLE_GRAIN);
}

/* A call to GSL for each node would take most of a test's time, so GSL only seeds SplitMix64.
 * Scaling 32 of its bits has a bias of n / 2³². */
void
mv_shuffles_draw (gsl_rng *random, guint32 *order, guint n, guint n_drawn)
{
  guint64 state = (guint64) gsl_rng_get (random) << 32;

  state |= gsl_rng_get (random);
  for (guint i = 0; i < n_drawn; i++) {
    state += 0x9e3779b97f4a7c15U;

    guint64 bits = (state ^ (state >> 30)) * 0xbf58476d1ce4e5b9U;

    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;

    guint j = i + (guint) (((bits >> 32) * (n - i)) >> 32);
    guint32 other = order[j];

    order[j] = order[i];
    order[i] = other;
  }
}
