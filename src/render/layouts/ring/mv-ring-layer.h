/* The attribute ring in a scene: its blocks, their labels, its groups and its links. */
#pragma once
#include "render/paint/mv-marks.h"
#include "render/scene/mv-scene.h"

/* The blocks that the selection's option "attributes" names. */
MvBitset *mv_ring_layer_get_picked (const MvRing *ring, MvSession *session);

/* A camera that shows the ring with its labels, clear of the scene's legend. */
MvCamera mv_ring_layer_fit (const MvScene *scene, double width, double height);

/* Under the nodes. With `nodes`, only their links, and of those only the ones to the scene's
 * picked blocks if there are any. */
void mv_ring_layer_draw_links (const MvScene *scene, const MvMarks *marks, const MvBitset *nodes,
                               double strength);

/* Over the nodes. */
void mv_ring_layer_draw (const MvScene *scene, MvPen *pen);

/* Over the scene: a node's links, and the blocks turned into a bar chart of its values. */
void mv_ring_layer_draw_node (const MvScene *scene, const MvPen *pen, guint node);

typedef struct {
  guint block, group; /* at most one is not MV_NONE */
  double angle;       /* of the pixel, whatever is there */
} MvRingSpot;

/* What is drawn at a pixel. A block's label counts as the block. */
MvRingSpot mv_ring_layer_pick (const MvScene *scene, MvPixel at);
