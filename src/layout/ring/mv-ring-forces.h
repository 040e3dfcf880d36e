/* The forces of the ring, on the shared engine.
 *
 * A node has a linear spring to each linked block that is on, in proportion to its value and to
 * log (1 + nodes / Σ values), so that what nearly all nodes have does not drown the rest. Together
 * they are one spring to the weighted mean of those blocks, as stiff as the root of their sum.
 *
 * A node with no link is held near the centre, so lying near a block means having its attribute.
 * The edges share a fixed tension, which makes any graph fill the circle about equally, and a wall
 * that stiffens outward keeps the nodes in. */
#pragma once
#include "layout/ring/mv-ring.h"
#include "model/data/mv-snapshot.h"
#include "model/util/mv-progress.h"

/* Both pulls are from 0 to 1. Behaves as MvLayoutClass.run(). */
MvPositions *mv_ring_run (const MvRing *ring, const MvSnapshot *snapshot, double attribute_pull,
                          double edge_pull, const MvPositions *start, MvProgress *progress);

/* Of the nodes linked to a block that is on, the share whose nearest such block is one of their
 * own. NaN if there are none. */
double mv_ring_measure_fit (const MvRing *ring, const MvPositions *positions);

/* Appends the quality figures, and each block's angle in degrees. */
void mv_ring_report (const MvRing *ring, const MvGraph *graph, const MvPositions *positions,
                     GString *report);
