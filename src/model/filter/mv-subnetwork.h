/* Columns and networks made from some of the rows of others. Levels that no row has any more are
 * left out, so a part looks just as if it had been read from a file. */
#pragma once
#include "model/data/mv-network.h"

/* A column like `first` with `n_rows` rows. Row i is row picks[i] of the two columns laid end to
 * end, or missing for MV_NONE. `second` is of the same kind, or NULL. `name` may be NULL. */
MvColumn *mv_column_splice (const MvColumn *first, const MvColumn *second, const guint32 *picks,
                            guint n_rows, const char *name);

/* `whole` with the rows in `rows` replaced by those of `part`, in order. Without a `whole`, the
 * other rows are missing. */
MvColumn *mv_column_overlay (const MvColumn *whole, const MvColumn *part, const MvBitset *rows);

/* The rows in `rows`, and after them `n_added` whose values are missing. */
MvTable *mv_table_subset (const MvTable *table, const MvBitset *rows, guint n_added);

/* The nodes in `nodes` with those of `edges` that run between them; either is NULL for all. */
MvNetwork *mv_network_subset (const MvNetwork *network, const MvBitset *nodes,
                              const MvBitset *edges);

/* The part of a network that filters show. `edges` run between `nodes`. */
typedef struct {
  MvNetwork *whole, *part;
  MvBitset *nodes, *edges;
} MvSubnetwork;

/* Makes `self`, which starts out zeroed, the subnetwork of `whole` with these nodes and edges.
 * Unchanged columns and tables keep their addresses. The columns of the part know where they came
 * from: see mv_column_get_whole(). */
void mv_subnetwork_update (MvSubnetwork *self, const MvNetwork *whole, const MvBitset *nodes,
                           const MvBitset *edges);
void mv_subnetwork_clear (MvSubnetwork *self);

/* A network's tables with their keys in front: "id", or "source" and "target". */
MvTable *mv_network_dup_table (const MvNetwork *network, gboolean of_edges);
