/* New columns computed from others: log(wealth / size), or if(year < 2000, 'old', 'new').
 *
 *   operators  or, and, not, the comparisons, + and -, * / and %, a sign, ^ (weakest to strongest)
 *   values     numbers, 'text', a column's name (bare, or in `…` or "…"), and the calls of
 *              mv-formula-calls.h. For edges, source.NAME and target.NAME are their ends' values.
 *
 * + joins two texts. Dates count in days. Whatever uses a missing value, or is not finite, is
 * missing. A condition in the language of mv-expr.h is a formula too. */
#pragma once
#include "model/data/mv-network.h"

/* Fails with MV_ERROR_USAGE. `place` may be NULL; it receives how many characters precede an error.
 */
MvColumn *mv_formula_compute (const MvNetwork *network, gboolean of_edges, const char *name,
                              const char *text, guint *place, GError **error);
