/* Arranging a ring by which attributes occur together.
 *
 * The affinity of two attributes is the correlation of their profiles, where a node's profile is
 * its own value plus half the mean of its neighbours'. The neighbours give an order even to the
 * levels of one category, which never meet in a node. All edges count, shown or not, so a filter
 * leaves the ring alone. Up to 4,000 nodes are sampled; the cost is O(slots × (nodes + edges) +
 * slots³). */
#pragma once
#include "layout/ring/mv-ring-plan.h"

/* Orders the slots into the round of greatest affinity that 2-opt finds, with each group together,
 * and spaces them evenly. */
void mv_plan_order (MvPlan *self);

/* Replaces the groups by k-means clusters of the profiles, and orders the slots. `k` = 0 takes the
 * best silhouette. A group is named after its most central attribute, and a cluster of one makes no
 * group. With a silhouette below `least_silhouette`, no groups are made. */
void mv_plan_group (MvPlan *self, guint k, double least_silhouette);
