/* A scene's nodes: their shapes, colours, pins and haloes. */
#pragma once
#include "render/paint/mv-marks.h"
#include "render/scene/mv-scene.h"

/* `strength` fades a node into the background, which hides the edges behind it all the same. */
void mv_nodes_draw_one (const MvScene *scene, const MvMarks *marks, guint node, double strength);

/* Important nodes go on top, and coloured ones over grey ones; in space, near ones over far ones.
 * `only` may be NULL. */
void mv_nodes_draw (const MvScene *scene, const MvMarks *marks, const MvBitset *only,
                    double strength);

/* To go under a node: a glow in the accent colour, or a rim of some width. */
void mv_nodes_draw_halo (const MvScene *scene, const MvMarks *marks, guint node, double alpha);
void mv_nodes_draw_rim (const MvScene *scene, const MvMarks *marks, guint node, double width,
                        MvColour colour, double alpha);
