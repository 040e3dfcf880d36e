/* Whether a group of nodes sticks together more than random groups of its size do. */
#pragma once
#include "analysis/mv-result.h"
#include "analysis/ties/mv-shuffles.h"
#include "model/data/mv-graph.h"
#include "model/util/mv-progress.h"

typedef struct {
  guint n_nodes;
  guint n_inside, n_outward; /* links with both ends in the group, and with one */
  MvNull density;            /* the share of its pairs that are linked; NaN below two nodes */
  MvNull outward;            /* the share of its links that leave it; NaN without links */
} MvCohesion;

/* Costs O(groups × links of a group). Free it with g_free(). NULL once cancelled. */
MvCohesion *mv_cohesion_new (const MvGraph *graph, const MvBitset *group, guint n_groups,
                             guint32 seed, MvProgress *progress);

/* The selection's MvCohesion. */
extern const MvResultKind mv_cohesion_result;
