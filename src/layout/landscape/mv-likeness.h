/* How alike the nodes are in their active attributes, in the forms that the landscape's forces
 * need. Distances are Euclidean, between rows of the feature matrix. Immutable. */
#pragma once
#include "analysis/mds/mv-metric.h"
#include "layout/force/mv-springs.h"
#include "model/data/mv-positions.h"
#include "model/util/mv-progress.h"

typedef struct {
  MvTable *active; /* what it was made from, with `scale` */
  MvScale scale;
  MvMetric *metric;
  double greatest; /* distance: exact up to 400 nodes, else from farthest-point sweeps. May be 0 */
  double typical;  /* the root mean square distance, over the greatest */

  /* For each node, its principal components over the greatest distance. The first two are its place
   * in the MDS plot. NULL if the nodes do not differ. */
  MvTraits *traits;
} MvLikeness;

/* Returns NULL once cancelled. */
MvLikeness *mv_likeness_new (const MvSnapshot *snapshot, MvProgress *progress);
MvLikeness *mv_likeness_ref (const MvLikeness *self);
void mv_likeness_unref (MvLikeness *self);

/* Spearman's correlation between the attribute distance and the layout distance, over all pairs of
 * a fixed sample of 600 nodes. NaN if either does not vary. */
double mv_likeness_correlate (const MvLikeness *self, const MvPositions *positions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvLikeness, mv_likeness_unref)
