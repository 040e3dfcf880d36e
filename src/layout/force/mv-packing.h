/* Packs rectangles side by side into a box of about 4:3. */
#pragma once
#include "layout/force/mv-springs.h"

/* In whole cells of a grid, with y pointing down. */
typedef struct {
  guint width, height; /* at least 1 */
  guint x, y;
} MvTile;

/* Places the tiles without overlap, in their order, each as high up as it fits and then as far
 * left. The first is at the origin. The last `n_single` are 1 × 1, and get rows of their own after
 * the others. Costs O(tiles × the box's width). */
void mv_tiles_pack (MvTile *tiles, guint n_tiles, guint n_single);

typedef struct {
  MvVector low, high;
} MvBox;

/* How far to shift each box so that they lie about a `cell` apart. The first stays, and those that
 * are single points come last. With `keep`, boxes that are nearly in order already are left, or
 * only moved outward, since a new packing would shuffle them at each step of a slider. */
void mv_boxes_arrange (const MvBox *boxes, guint n_boxes, float cell, gboolean keep,
                       MvVector *shifts);
