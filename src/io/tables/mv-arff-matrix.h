/* The adjacency matrix that graphTPP keeps among the attributes of an ARFF file. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Moves the columns that are named after nodes, as "_ann" or "ann", out of `raw` into a new raw
 * table that is an adjacency matrix. NULL if there are none. */
MvRawTable *mv_arff_matrix_split (MvRawTable *raw, GPtrArray *warnings);
