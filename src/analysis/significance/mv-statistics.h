/* Two-sided tests. Each returns the natural logarithm of p, which is finite and at most 0. */
#pragma once
#include <glib.h>

/* log 0!, log 1! and so on up to log n!. */
double *mv_log_factorials_new (guint n);

/* Fisher's exact test: of `n` things, `n_marked` are marked, and a group of `n_group` has `count`
 * of those. p sums the hypergeometric chances of all counts that are no likelier than this one,
 * with a relative slack of 1e-7 for ties. Costs O(log n + the count's standard deviation). */
double mv_fisher_test (const double *log_factorials, guint n, guint n_marked, guint n_group,
                       guint count);

/* Mann and Whitney's test by the normal approximation: z = (|U − n₁n₂/2| − ½) / σ, where
 * σ² = n₁n₂/12 · (n + 1 − ties / (n (n − 1))) and `ties` is Σ (t³ − t) over the runs of equal
 * values. p is 1 when all values are equal. */
double mv_mann_whitney_test (double u, guint n_group, guint n_rest, double ties);
