/* Help for whoever types a search, a condition or a formula. */
#pragma once
#include "model/data/mv-network.h"

/* The nodes whose label or any other text, category or tag holds `text`, whatever its case and
 * accents; and those whose id or any number is `text`. `labels` may be NULL. */
MvBitset *mv_find_text (const MvNetwork *network, const MvColumn *labels, const char *text);

/* Whether a search is meant as a condition: it has a sign or a keyword of a comparison. */
gboolean mv_find_is_condition (const char *text);

/* At most `most` names or values that could take the place of the end of `text`, from the byte
 * `start` on, in quotes where they need them. Those that begin with what was typed come first. */
char **mv_find_completions (const MvTable *table, const char *text, gboolean of_formula, guint most,
                            gsize *start);
