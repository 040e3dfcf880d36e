/* The language of the search bar and of `--select`: class = Theory and not wealth > 40.
 *
 *   expression  tests joined by `or`, `and` and `not` (from weakest to strongest), and parentheses
 *   test        NAME = VALUE, and likewise != < <= > >=; NAME in (VALUE, …); NAME contains VALUE;
 *               NAME is missing; NAME is not missing; NAME alone, for "has a value other than 0"
 *
 * Names and values are bare words or are quoted, and match in any case unless one matches exactly.
 * A missing value passes no comparison, not even !=; `not` takes all the other nodes. */
#pragma once
#include "model/data/mv-network.h"

/* The nodes that match. Fails with MV_ERROR_USAGE, naming the place in `text` and the cause.
 * `only_column` may be NULL; it receives the column if the expression names just one, else NULL. */
MvBitset *mv_expr_select (const MvNetwork *network, const char *text, const MvColumn **only_column,
                          GError **error);

/* The same for any table. `place` may be NULL; it receives how many characters precede an error. */
MvBitset *mv_expr_select_rows (const MvTable *table, const char *text, const MvColumn **only_column,
                               guint *place, GError **error);

/* A name or a value as an expression must spell it. */
char *mv_expr_quote (const char *text);

/* The byte where the name or value that valid UTF-8 `text` ends in begins, or -1 if it ends in
 * neither. `column` receives the column of a value, and NULL for a name. */
gssize mv_expr_locate_end (const MvTable *table, const char *text, const MvColumn **column);

/* `text` with `new_name` wherever it names the column `name`. */
char *mv_expr_rename (const MvTable *table, const char *text, const char *name,
                      const char *new_name);
