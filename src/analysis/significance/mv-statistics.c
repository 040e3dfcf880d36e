#include "analysis/significance/mv-statistics.h"

#include "analysis/numeric/mv-algebra.h"

#include <gsl/gsl_sf_erf.h>
#include <gsl/gsl_sf_gamma.h>
#include <math.h>

double *
mv_log_factorials_new (guint n)
{
  double *table = g_new (double, (gsize) n + 1);

  mv_algebra_init ();
  for (gsize i = 0; i <= n; i++)
    table[i] = gsl_sf_lnfact (i);
  return table;
}

typedef struct {
  const double *log_factorials;
  gint64 n, marked, group;
} Urn;

static double
log_choose (const Urn *urn, gint64 n, gint64 k)
{
  return urn->log_factorials[n] - urn->log_factorials[k] - urn->log_factorials[n - k];
}

static double
log_chance (const Urn *urn, gint64 count)
{
  return log_choose (urn, urn->marked, count) +
         log_choose (urn, urn->n - urn->marked, urn->group - count) -
         log_choose (urn, urn->n, urn->group);
}

/* The chance of `count` or more, over that of `count`, which is at the mode or above. */
static double
upper_tail (const Urn *urn, gint64 count)
{
  double sum = 0, term = 1;

  for (; term > 1e-17 * sum; count++) {
    sum += term;
    term *= (double) (urn->marked - count) * (urn->group - count) /
            ((count + 1.0) * (urn->n - urn->marked - urn->group + count + 1));
  }
  return sum;
}

/* The chance of the counts from `low` up whose chance is at most exp(log_limit), over that. */
static double
tail_within (const Urn *urn, gint64 low, double log_limit)
{
  gint64 end = MIN (urn->marked, urn->group) + 1, high = end;

  while (low < high) {
    gint64 middle = (low + high) / 2;

    if (log_chance (urn, middle) <= log_limit + 1e-7)
      high = middle;
    else
      low = middle + 1;
  }
  return low < end ? exp (log_chance (urn, low) - log_limit) * upper_tail (urn, low) : 0;
}

double
mv_fisher_test (const double *log_factorials, guint n, guint n_marked, guint n_group, guint count)
{
  /* The lower tail of the marked is the upper tail of the unmarked. */
  Urn marked = { log_factorials, n, n_marked, n_group };
  Urn unmarked = { log_factorials, n, n - n_marked, n_group };
  gint64 mode = (marked.group + 1) * (marked.marked + 1) / (marked.n + 2);
  double observed = log_chance (&marked, count);

  if (log_chance (&marked, mode) <= observed + 1e-7)
    return 0;

  double tails = tail_within (&marked, mode + 1, observed) +
                 tail_within (&unmarked, n_group - mode + 1, observed);

  return MIN (observed + log (tails), 0);
}

double
mv_mann_whitney_test (double u, guint n_group, guint n_rest, double ties)
{
  double n = (double) n_group + n_rest, pairs = (double) n_group * n_rest;
  double variance = pairs / 12 * (n + 1 - ties / (n * (n - 1)));
  double excess = fabs (u - pairs / 2) - 0.5;

  mv_algebra_init ();
  return variance > 0 && excess > 0 ? MIN (gsl_sf_log_erfc (excess / sqrt (2 * variance)), 0) : 0;
}
