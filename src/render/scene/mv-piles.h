/* Points that lie on top of each other. */
#pragma once
#include "model/data/mv-positions.h"

/* A copy in which points that coincide are set round their place in a small disc, so that each can
 * be seen and picked. `n_moved` may be NULL. */
MvPositions *mv_piles_spread (const MvPositions *positions, guint *n_moved);

/* The distance between neighbours in such a disc, as a share of the size of the picture. */
double mv_piles_get_spacing (guint n_nodes);
