/* Finding a scene's nodes by where they are drawn. */
#pragma once
#include "render/scene/mv-scene.h"

/* The node drawn at a pixel or within `slack` pixels of it, or MV_NONE. */
guint mv_pick_node (const MvScene *scene, MvPixel at, double slack);

/* The layer that has a part at a pixel, or NULL. */
const MvSceneLayer *mv_pick_part (const MvScene *scene, MvPixel at, MvPart *part);

/* The nodes whose centres lie inside a polygon, by the even-odd rule. */
MvBitset *mv_pick_polygon (const MvScene *scene, const MvPixel *corners, guint n_corners);

/* The nearest node that lies from `node` in the direction (dx, dy), or `node` if there is none. */
guint mv_pick_toward (const MvScene *scene, guint node, double dx, double dy);
