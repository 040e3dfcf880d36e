/* Chooses a reading for every table of an import, by weighing them all together.
 *
 * A joint reading scores the points that mv-shape.h gives to each of its parts, and more for how
 * well the parts fit: the ends of edges should be ids that another table has, and a node table
 * should describe the nodes that the edges name. See "Tables" in docs/files.md. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-shape.h"

/* Gives a reading for each of the raw tables, and drops the headers that are data. `pending` has
 * what other files gave, and receives the warnings, the doubts and the rivals. */
MvTableReading *mv_weighing_choose (MvPendingNetwork *pending, const GPtrArray *raw_tables);
