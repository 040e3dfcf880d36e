#include "layout/force/mv-packing.h"

#include <math.h>

#define ASPECT (4.0 / 3)
#define N_TRIES 14

/* floors[x] is how far down column x is taken. */
static void
drop (MvTile *tile, guint *floors, guint width)
{
  tile->y = G_MAXUINT;
  for (guint x = 0; x + tile->width <= width; x++) {
    guint y = 0, covered = 0;

    for (; covered < tile->width && floors[x + covered] < tile->y; covered++)
      y = MAX (y, floors[x + covered]);
    if (covered == tile->width) {
      tile->x = x;
      tile->y = y;
    } else {
      x += covered;
    }
  }
  for (guint x = tile->x; x < tile->x + tile->width; x++)
    floors[x] = tile->y + tile->height;
}

/* Returns a cost: mainly the width of the least 4:3 box around the result. */
static double
pack_into (MvTile *tiles, guint n_tiles, guint n_single, guint width)
{
  g_autofree guint *floors = g_new0 (guint, width + 1);
  guint t = 0, right = 0, bottom = 0, first_row = 0;

  for (; t < n_tiles - n_single; t++) {
    drop (&tiles[t], floors, width);
    /* The rows start below the small tiles, but may run beside large ones. */
    if (t > 0 && 2 * tiles[t].height <= tiles[0].height)
      first_row = MAX (first_row, tiles[t].y + tiles[t].height);
  }
  for (guint y = first_row; t < n_tiles; y++)
    for (guint x = 0; x < width && t < n_tiles; x++)
      if (floors[x] <= y)
        tiles[t++] = (MvTile){ 1, 1, x, y };
  for (t = 0; t < n_tiles; t++) {
    right = MAX (right, tiles[t].x + tiles[t].width);
    bottom = MAX (bottom, tiles[t].y + tiles[t].height);
  }
  /* Beside a tile that fills most of the box, the rest look neatest on one side only. */
  gboolean untidy = right > tiles[0].width && bottom > tiles[0].height &&
                    2.0 * tiles[0].width * tiles[0].height > (double) right * bottom;

  /* The last column and row are the tiles' margins. */
  return MAX (right - 1, ASPECT * (bottom - 1)) * (untidy ? 1.1 : 1) + 0.1 * right;
}

void
mv_tiles_pack (MvTile *tiles, guint n_tiles, guint n_single)
{
  double area = 0, least = INFINITY;
  guint widest = 1, best = 1;

  for (guint t = 0; t < n_tiles; t++) {
    area += (double) tiles[t].width * tiles[t].height;
    widest = MAX (widest, tiles[t].width);
  }
  for (guint attempt = 0; attempt < N_TRIES; attempt++) {
    guint width = (guint) ceil (MAX (sqrt (area), widest) * (1 + 0.035 * attempt));
    double size = pack_into (tiles, n_tiles, n_single, width);

    if (size < least) {
      least = size;
      best = width;
    }
  }
  pack_into (tiles, n_tiles, n_single, best);
}
