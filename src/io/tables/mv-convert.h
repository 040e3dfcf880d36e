/* Changing the kind of a column. */
#pragma once
#include "model/data/mv-column.h"

/* The same cells read as another kind, under the same name. Fails with MV_ERROR_INPUT, naming the
 * first cell that does not fit, rather than lose it. */
MvColumn *mv_column_convert (const MvColumn *column, MvKind kind, GError **error);
