/* The edges and the nodes of a large network, as densities: see mv-density-raster.h. */
#pragma once
#include "render/paint/mv-marks.h"
#include "render/scene/mv-scene.h"

#define MV_DENSE_LINKS 100000
#define MV_DENSE_NODES 30000

/* Whether the scene has MV_DENSE_LINKS links, and they are plain straight lines. */
gboolean mv_dense_takes_edges (const MvScene *scene);

typedef struct {
  const MvBitset *touching; /* only the edges with an end in it; NULL for all */
  guint stride;             /* about one edge in so many is drawn, and stands for the others */
  double alpha, width;      /* of an ordinary edge */
  double strength;
} MvDenseEdges;

/* Draws no arrowheads and no loops. Returns FALSE, having drawn nothing, unless
 * mv_dense_takes_edges(), or if so few edges are in view that they look better one by one. */
gboolean mv_dense_draw_edges (const MvScene *scene, const MvMarks *marks, MvDenseEdges edges);

/* Draws those nodes of `only` (NULL for all) that are tiny, and returns the others that are
 * in view. NULL, having drawn nothing, if the nodes are too few. */
MvBitset *mv_dense_draw_nodes (const MvScene *scene, const MvMarks *marks, const MvBitset *only,
                               double strength);
