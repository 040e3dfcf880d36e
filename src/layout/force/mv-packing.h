/* Packs rectangles side by side into a box of about 4:3. */
#pragma once
#include <glib.h>

/* In whole cells of a grid, with y pointing down. */
typedef struct {
  guint width, height; /* at least 1 */
  guint x, y;
} MvTile;

/* Places the tiles without overlap, in their order, each as high up as it fits and then as far
 * left. The first is at the origin. The last `n_single` are 1 × 1, and get rows of their own after
 * the others. Costs O(tiles × the box's width). */
void mv_tiles_pack (MvTile *tiles, guint n_tiles, guint n_single);
