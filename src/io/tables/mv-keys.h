/* Finds the column of a node table that holds the ids which the other files use. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-raw-table.h"

/* The column whose heading marks it as the key, or MV_NONE. */
guint mv_keys_find_named (const MvRawTable *raw);

/* The id-like column, unless another holds more of the ids in `ends`. MV_NONE if there is none. */
guint mv_keys_guess (const MvRawTable *raw, const MvDictionary *ends);

/* Whether ids in this range could number the rows, from 0 or 1 up to about the last. */
gboolean mv_keys_could_number_rows (gint64 min, gint64 max, const MvRawTable *raw);

typedef struct {
  guint column;     /* MV_NONE if the rows are numbered */
  MvCells *ids;     /* in place of the column's own, or NULL; the caller frees them */
  gboolean is_lost; /* the rows are numbered, and nothing says that the other files mean that */
} MvKey;

/* The key that the user has chosen, or else the best. Warns of a second column that fits, and of
 * ids that were matched by a prefix or by the number of their row. */
MvKey mv_keys_choose (MvPendingNetwork *pending, const MvRawTable *raw);
