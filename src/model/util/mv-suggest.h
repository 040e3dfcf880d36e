/* What a mistyped name was probably meant to be. */
#pragma once
#include "model/data/mv-table.h"

/* The one of `names` that is the fewest edits from `typed`, case and accents aside; NULL if none is
 * close. `names` ends with NULL. */
const char *mv_suggest_name (const char *typed, const char *const *names);
const char *mv_suggest_column (const char *typed, const MvTable *table);

/* Ends an error's message with “Did you mean…?”. Either argument may be NULL. */
void mv_suggest_in_error (GError **error, const char *suggestion);

/* As mv_usage_error(), with that ending. */
gboolean mv_suggest_error (GError **error, const char *suggestion, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
