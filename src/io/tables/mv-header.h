/* Decides whether a raw table's first row is a header. See "Tables" in docs/files.md for the rules.
 */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Drops the header if it is data, judging by all the `raw_tables` of the import. Returns TRUE for
 * an adjacency matrix, which is only looked for with `or_matrix`. Guesses add to `warnings`. */
gboolean mv_header_settle (MvRawTable *raw, const GPtrArray *raw_tables, gboolean or_matrix,
                           GPtrArray *warnings);
