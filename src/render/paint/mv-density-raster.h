/* Marks so many that blending them one by one would be slow, and would give a solid blob.
 *
 * Their ink is summed in each pixel, band by band on all cores. A pixel then gets the mean of their
 * colours, with an opacity that grows more slowly than the sum, up to that of the densest place.
 * The result does not depend on the number of threads. Coordinates are the image's own pixels. */
#pragma once
#include "render/paint/mv-marks.h"

typedef struct {
  float x0, y0, x1, y1;
  MvColour colour;
  float ink; /* 1 for an ordinary line; for a speck, its radius, and it lies at x0 and y0 */
} MvGrain;

/* Marks come in batches, so that several threads can gather them. */
typedef struct {
  MvGrain *grains;
  guint n_grains;
} MvBatch;

typedef struct {
  double lone;     /* the opacity of one ordinary mark */
  double peak;     /* the most that the densest place gets */
  double strength; /* a factor on all of it */
  double shade;    /* how far the densest place leans toward the colour of text */
  gboolean rough;  /* lines may be jagged */
} MvTone;

/* `marks` must have pixels. */
void mv_density_draw_lines (const MvMarks *marks, const MvBatch *batches, guint n_batches,
                            MvTone tone);
void mv_density_draw_specks (const MvMarks *marks, const MvBatch *batches, guint n_batches,
                             MvTone tone);

/* Calls `gather` for ranges of the numbers below `n`, on all cores. */
typedef MvBatch (*MvGatherFunc) (guint begin, guint end, gconstpointer data);
GArray *mv_density_gather (guint n, MvGatherFunc gather, gconstpointer data);
