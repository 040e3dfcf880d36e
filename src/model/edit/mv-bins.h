/* Categories made from numbers or dates. */
#pragma once
#include "model/data/mv-column.h"

typedef enum {
  MV_BINS_WIDTH,  /* `text` is how many bins, all equally wide */
  MV_BINS_COUNT,  /* `text` is how many bins, with about equally many rows in each */
  MV_BINS_LIMITS, /* `text` lists the limits between them, separated by commas */
} MvBinning;

/* A value at a limit falls in the bin above it. Computed limits are rounded, to whole numbers if
 * all values are, and the levels say exactly what they are. Empty bins have no level. Fails with
 * MV_ERROR_USAGE. */
MvColumn *mv_bins_compute (const MvColumn *column, const char *name, MvBinning binning,
                           const char *text, GError **error);
