/* The spread of a numeric column, for all nodes and for the selection. */
#pragma once
#include "model/data/mv-column.h"
#include "render/paint/mv-pen.h"

#define MV_HISTOGRAM_MAX_BINS 26

/* Bin b holds the values from start + b × step up to, but without, start + (b + 1) × step. */
typedef struct {
  const MvColumn *column;
  guint n_bins;
  double start, step;
  guint all[MV_HISTOGRAM_MAX_BINS], selected[MV_HISTOGRAM_MAX_BINS];
} MvHistogram;

/* The bins have round limits, and are never narrower than 1 for whole numbers. */
MvHistogram mv_histogram_count (const MvColumn *column, const MvBitset *selection);

/* The nodes in the bins from `a` to `b`, in either order. */
MvBitset *mv_histogram_select (const MvHistogram *self, guint a, guint b);

/* "From 10 to below 20: 4 nodes" */
char *mv_histogram_describe (const MvHistogram *self, guint bin);

/* The bin nearest to a pixel, when drawn in `box`. */
guint mv_histogram_pick (const MvHistogram *self, MvRect box, double x);

/* `marked` is a bin to shade, or MV_NONE. */
void mv_histogram_draw (const MvHistogram *self, MvPen *pen, MvRect box, guint marked);
