/* Edge lists between two kinds of node that are both numbered from 0 or 1, so that person 1 and
 * event 1 are different nodes. Each id gets its column's name in front. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-shape.h"

/* Adds a two-mode twin of each MvTableReading of edges that could be one. */
void mv_two_mode_list_add_readings (const MvTableProfile *profile, GArray *readings);

/* Renames the ids in the two-mode lists, and in the node tables that describe one of their sides.
 * There is a reading for each raw table; those of such node tables receive their key in ends[0].
 * Returns the names of the kinds of node. */
GPtrArray *mv_two_mode_lists_separate (const GPtrArray *raw_tables, MvTableReading *readings);

/* Gives the nodes of these kinds a column "mode". With `declare`, all ends are declared first. */
void mv_two_mode_lists_add_modes (MvPendingNetwork *pending, const GPtrArray *modes,
                                  gboolean declare);
