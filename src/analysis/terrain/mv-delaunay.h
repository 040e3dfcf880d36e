/* The mesh of the fast surface model, by Qhull. */
#pragma once
#include "analysis/terrain/mv-terrain.h"

/* Sets the vertices, the triangles and the nodes' vertices. The distinct places of nodes come
 * first, up to `first_added`. Then come `resolution` points on a circle round each, at least three,
 * so that even collinear nodes span an area; fewer where there would be over 100,000 in all.
 * Returns FALSE, with no mesh, if there are no nodes, if Qhull fails, or once cancelled. */
gboolean mv_delaunay_build (MvTerrain *terrain, const MvPositions *positions, guint *first_added,
                            MvProgress *progress);
