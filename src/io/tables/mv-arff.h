/* Reads Weka's ARFF. See "ARFF" in docs/files.md. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Adds the table to `raw_tables`, with every value checked against its declared type; and then a
 * second raw table if some of its columns are an adjacency matrix. */
gboolean mv_arff_read (const MvSource *source, GPtrArray *raw_tables, GPtrArray *warnings,
                       MvProgress *progress, GError **error);
