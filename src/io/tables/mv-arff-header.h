/* The declarations at the top of an ARFF file. */
#pragma once
#include "io/tables/mv-arff-tokens.h"
#include "io/tables/mv-raw-table.h"

/* Reads up to and including @data, and gives `raw` an empty column for each attribute. `patterns`
 * receives a string for each: the pattern of a date, or NULL. */
gboolean mv_arff_header_read (MvArffTokens *tokens, MvRawTable *raw, GPtrArray *patterns,
                              GError **error);
