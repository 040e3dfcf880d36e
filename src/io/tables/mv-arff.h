/* Reads Weka's ARFF. See "ARFF" in docs/files.md. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Adds the table to `sheets`, with every value checked against its declared type; and then a second
 * sheet if some of its columns are an adjacency matrix. */
gboolean mv_arff_read (const MvSource *source, GPtrArray *sheets, GPtrArray *warnings,
                       MvProgress *progress, GError **error);
