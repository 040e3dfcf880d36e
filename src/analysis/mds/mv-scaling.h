/* Placing n nodes in the plane from their distances δ. `points` is n × 2. The functions that take
 * `progress` return FALSE once cancelled. */
#pragma once
#include "analysis/mds/mv-metric.h"
#include "model/util/mv-progress.h"

/* Classical scaling: the two leading eigenvectors of −½ J δ² J, times the roots of their
 * eigenvalues; an axis whose eigenvalue is not positive is 0. Above 400 nodes that is done for 300
 * random landmarks (100 above 20,000 nodes), and each node is placed from its distances to them, as
 * in de Silva and Tenenbaum's landmark MDS. Costs two distance rows for each landmark. */
gboolean mv_scaling_place (const MvMetric *metric, guint n, guint32 seed, double *points,
                           MvProgress *progress);

/* SMACOF: repeats the Guttman transform, which never raises Σ (δ − d)², until a round gains less
 * than 1e-5 of it or for 300 rounds. Costs n² floats, and O(n²) a round. */
gboolean mv_scaling_refine (const MvMetric *metric, guint n, double *points, MvProgress *progress);

/* Kruskal's stress-1 at the best scale a: √(Σ (δ − a d)² / Σ δ²), with d the distance in the plane.
 * Over all pairs up to 400 nodes, else those of 100 random nodes with 4,000 others. 0 if all δ are.
 */
double mv_scaling_stress (const MvMetric *metric, guint n, guint32 seed, const double *points);
