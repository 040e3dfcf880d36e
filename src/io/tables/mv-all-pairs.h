/* Edge lists that have a row for every pair of nodes, and columns that say which pairs are tied. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-raw-table.h"

/* If the raw table is such a list, or the user has named its columns of ties, leaves a row for each
 * tie, and makes ends of the nodes of all rows. Several columns become a last column "relation".
 * Values other than 1 are weights. Columns that have served are set to NULL. */
gboolean mv_all_pairs_keep_ties (MvPendingNetwork *pending, MvRawTable *raw, const guint *ends,
                                 GError **error);
