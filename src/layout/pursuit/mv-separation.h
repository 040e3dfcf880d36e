/* Separating classes, and measuring whether the separation means anything.
 *
 * The k classes get the corners of a regular polygon, in the order in which their means stand
 * around the centred PCA, and the weights are the ridge's for those targets. The picture is scaled
 * to the PCA's root mean square radius. Two classes need x alone, so y shows what is left of a
 * principal axis, and counts for nothing below. Nodes that are left out or have no class take no
 * part.
 *
 * A node is guessed to be of the class whose mean lies nearest in the picture. For the held-out
 * accuracy the r-th node, from 0, is in the fold ⌊5 frac (r φ)⌋, φ being the golden ratio; each
 * fold is guessed by a projection, order of corners and means that come from the other four. Chance
 * is Σ (a class's share of the nodes) (its share of the guesses), so that guessing the largest
 * class every time is no better than chance.
 *
 * p is from a permutation test of held-out accuracy less chance: all of the above is repeated with
 * the classes shuffled 199 times, and p = (1 + shuffles that do as well) / 200. Above 5,000 nodes,
 * p alone comes from a fixed sample of that many. No result depends on the session's seed.
 *
 * Classes that k-means found in the same attributes pass by construction: that they can be
 * separated says that the picture is faithful to them, not that the groups are real.
 *
 * Costs six factorings (eleven with a sample) and 2,000 solutions; see mv-ridge.h. */
#pragma once
#include "layout/pursuit/mv-space.h"

#define MV_SEPARATION_MAX_CLASSES 100
#define MV_SEPARATION_LEVEL 0.01 /* the greatest p that counts as better than chance */

/* Sets the weights and the accuracy of `projection`; or leaves it alone unless the kept nodes have
 * from 2 to MV_SEPARATION_MAX_CLASSES classes and something varies. Returns FALSE once cancelled.
 */
gboolean mv_separate (const MvSpace *space, const MvColumn *classes, MvProjection *projection,
                      MvProgress *progress);
