/* The language of the search bar and of `--select`: class = Theory and not wealth > 40. */
#pragma once
#include "model/mv-network.h"

/* The nodes that match. Fails with MV_ERROR_USAGE, naming the place in `text` and the cause.
 * `only_column` may be NULL; it receives the column if the expression names just one, else NULL. */
MvBitset *mv_expr_select (const MvNetwork *network, const char *text, const MvColumn **only_column,
                          GError **error);
