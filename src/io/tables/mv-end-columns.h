/* Finds the two columns of a table that could be the ends of edges. */
#pragma once
#include "io/tables/mv-shape.h"

/* Adds an MvTableReading for each of the few best pairs of columns. */
void mv_end_columns_add_readings (const MvTableProfile *profile, GArray *readings);

/* The ends of a table that is known to list edges: those that the user or the headings name, and
 * else the best pair. They may lie beyond the last column. */
MvTableReading mv_end_columns_get_stated (const MvTableProfile *profile);
