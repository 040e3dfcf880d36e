/* Text beside a scene's nodes. */
#pragma once
#include "render/mv-scene.h"

/* Labels the most important nodes in view for which there is room, so that zooming in shows more.
 * No label covers another. `only` may be NULL. */
void mv_labels_draw (const MvScene *scene, MvPen *pen, const MvBitset *only);

/* A card beside a node, with its name and values. */
void mv_labels_draw_card (const MvScene *scene, cairo_t *cr, guint node);
