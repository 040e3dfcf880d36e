/* Questions a network that tables have given, if it is unlikely to be what they mean. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-shape.h"

/* Warns and notes a doubt if tables of edges gave none, if every pair is tied alike, or if half of
 * the nodes are in no node table. There is a reading for each raw table. */
void mv_plausibility_check (MvPendingNetwork *pending, const GPtrArray *raw_tables,
                            const MvTableReading *readings);
