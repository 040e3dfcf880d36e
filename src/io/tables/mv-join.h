/* Further columns for the nodes or the edges, from a table in another file. */
#pragma once
#include "io/tables/mv-join-file.h"
#include "model/data/mv-network.h"

/* How rows are matched. It borrows from a file and a network. */
typedef struct {
  gboolean of_edges;
  const char *own_key;     /* a column of the nodes or edges; NULL to match edges by their ends */
  const MvJoinKey *key;    /* for the ends: the source */
  const MvJoinKey *target; /* for the ends only; of the same table as `key` */
} MvJoinPlan;

/* The keys whose values agree most. */
MvJoinPlan mv_join_guess (const MvJoinFile *file, const MvNetwork *network, gboolean of_edges);

typedef struct {
  gboolean of_edges;
  MvTable *columns; /* with a row for each node or edge, and names that `network` does not have */
  guint n_matched;
  GPtrArray *lone_items, *lone_rows; /* the nodes or edges, and the keys, that found no partner */
  GPtrArray *repeated; /* the keys of rows that were skipped, as an earlier row has them */
} MvJoin;

/* Gives each node or edge the first row whose key is spelt like its own. An undirected edge takes a
 * row with its ends in either order. */
MvJoin *mv_join_new (const MvJoinPlan *plan, const MvNetwork *network);
void mv_join_free (MvJoin *self);

/* What matched and what did not, in a few lines. */
char *mv_join_describe (const MvJoin *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvJoin, mv_join_free)
