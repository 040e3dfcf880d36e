/* Finds the columns that hold another program's drawing. */
#pragma once
#include "io/tables/mv-cells.h"

/* Gives them MV_ROLE_VISUAL. `drawn` says that the file comes from a graph program, whose x and y
 * are a drawing's. Such a file gains "x" and "y" for a column of points, and "color" for r, g and
 * b. */
void mv_visuals_mark (GPtrArray *columns, guint n_rows, gboolean drawn);
