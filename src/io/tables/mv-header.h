/* Decides whether a sheet's first row is a header. See "Tables" in docs/files.md for the rules. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Drops the header if it is data, judging by all the `sheets` of the import. Returns TRUE for an
 * adjacency matrix, which is only looked for with `or_matrix`. Guesses add to `warnings`. */
gboolean mv_header_settle (MvRawTable *sheet, const GPtrArray *sheets, gboolean or_matrix,
                           GPtrArray *warnings);
