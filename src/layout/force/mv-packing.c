#include "layout/force/mv-packing.h"

#include <math.h>

#define ASPECT (4.0 / 3)
#define N_TRIES 14

/* How much larger than a new packing one may be that is kept. */
#define SLACK 1.25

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

static void
pack_boxes (const MvBox *boxes, guint n, float cell, MvVector *shifts)
{
  g_autofree MvTile *tiles = g_new0 (MvTile, n);
  guint n_single = 0;

  for (guint b = 0; b < n; b++) {
    MvVector cells = (boxes[b].high - boxes[b].low) / cell;
    float size = MAX (cells[0], cells[1]);
    /* Gaps have to be longer than edges, and a large box is set off further. */
    float margin = size == 0 ? 1 : size > 12 && b == 0 ? 2.9F : 2.1F;

    tiles[b] =
        (MvTile){ (guint) MIN (cells[0] + margin, 1e4F), (guint) MIN (cells[1] + margin, 1e4F) };
    n_single = size == 0 ? n_single + 1 : 0;
  }
  mv_tiles_pack (tiles, n, n_single);
  for (guint b = 0; b < n; b++)
    shifts[b] = (MvVector){ boxes[0].low[0] - boxes[b].low[0] + tiles[b].x * cell,
                            boxes[0].high[1] - boxes[b].high[1] - tiles[b].y * cell };
}

/* The width of the least 4:3 box around the shifted boxes. */
static double
measure_frame (const MvBox *boxes, guint n, const MvVector *shifts)
{
  MvBox all = boxes[0];

  for (guint b = 1; b < n; b++) {
    mv_vector_enclose (boxes[b].low + shifts[b], &all.low, &all.high);
    mv_vector_enclose (boxes[b].high + shifts[b], &all.low, &all.high);
  }
  return MAX (all.high[0] - all.low[0], ASPECT * (all.high[1] - all.low[1]));
}

static int
compare_left_sides (const void *a, const void *b)
{
  const MvBox *x = a, *y = b;

  return (x->low[0] > y->low[0]) - (x->low[0] < y->low[0]);
}

static gboolean
lie_apart (const MvBox *boxes, guint n, const MvVector *shifts, float gap)
{
  g_autofree MvBox *sorted = g_new (MvBox, n);

  for (guint b = 0; b < n; b++)
    sorted[b] = (MvBox){ boxes[b].low + shifts[b], boxes[b].high + shifts[b] + gap };
  qsort (sorted, n, sizeof *sorted, compare_left_sides);
  for (guint a = 0; a < n; a++)
    for (guint b = a + 1; b < n && sorted[b].low[0] < sorted[a].high[0]; b++)
      if (sorted[b].low[1] < sorted[a].high[1] && sorted[a].low[1] < sorted[b].high[1])
        return FALSE;
  return TRUE;
}

void
mv_boxes_arrange (const MvBox *boxes, guint n_boxes, float cell, gboolean keep, MvVector *shifts)
{
  g_autofree MvVector *outward = g_new0 (MvVector, n_boxes);

  pack_boxes (boxes, n_boxes, cell, shifts);

  double most = SLACK * measure_frame (boxes, n_boxes, shifts);

  for (guint step = 0; keep && step < 25; step++) {
    for (guint b = 0; b < n_boxes; b++)
      outward[b] = (boxes[b].low + boxes[b].high - boxes[0].low - boxes[0].high) * (0.01F * step);
    if (measure_frame (boxes, n_boxes, outward) > most)
      return;
    if (lie_apart (boxes, n_boxes, outward, 0.6F * cell)) {
      memcpy (shifts, outward, n_boxes * sizeof *shifts);
      return;
    }
  }
}
