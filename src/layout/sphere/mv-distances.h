/* Graph distances from landmarks, and their distribution.
 *
 * Up to a few thousand nodes every node is a landmark, and all is exact. Above, 64 random nodes
 * are, and the distance to any other node is taken to be that to its nearest landmark: the middle
 * of what the triangle inequality allows. Memory then grows with the nodes, not with their pairs.
 */
#pragma once
#include "model/data/mv-graph.h"
#include "model/util/mv-progress.h"

#define MV_UNREACHABLE G_MAXUINT16

typedef struct {
  guint n_rows, n_landmarks;
  gboolean exact;
  guint16 *hops;    /* n_landmarks × n_rows */
  guint32 *proxies; /* each row's nearest landmark, or MV_NONE if it reaches none */
  guint diameter;
  double *pairs; /* for each distance up to the diameter, among all the graph's nodes */
} MvDistances;

/* Keeps the distances to the nodes `rows`. Returns NULL once cancelled. */
MvDistances *mv_distances_new (const MvGraph *graph, const guint32 *rows, guint n_rows,
                               guint32 seed, MvProgress *progress);
void mv_distances_free (MvDistances *self);

/* Of the pairs that a path joins; the deviation is the population's. All 0 where undefined. */
typedef struct {
  double n_pairs, mean, deviation, skewness;
} MvMoments;

MvMoments mv_moments_of (const double *pairs, guint diameter);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvDistances, mv_distances_free)
