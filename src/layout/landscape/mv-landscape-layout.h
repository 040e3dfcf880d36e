/* The layout "landscape": GraphScape's forces, in which alike nodes have short springs and repel
 * each other less. It is planar, with z = 0.
 *
 * "similarity" blends from structure alone at 0 to the paper's forces at 0.5. Above that, each node
 * is also pulled toward its place in the MDS plot. */
#pragma once
#include "layout/mv-layout.h"

G_DECLARE_FINAL_TYPE (MvLandscapeLayout, mv_landscape_layout, MV, LANDSCAPE_LAYOUT, MvLayout)
