/* Text beside a scene's nodes. */
#pragma once
#include "render/scene/mv-scene.h"

/* Labels the most important nodes in view for which there is room, so that zooming in shows more.
 * No label covers another, or a box of `taken`. `only` may be NULL. */
void mv_labels_draw (const MvScene *scene, MvPen *pen, const MvBitset *only, GArray *taken);

/* Adds a box to an array of MvRect, unless it meets one of them. */
gboolean mv_labels_claim (GArray *taken, MvRect box);
