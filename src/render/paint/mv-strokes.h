/* Lines that bend, taper, change colour or are dashed. */
#pragma once
#include "render/paint/mv-marks.h"

typedef struct {
  double width, alpha;
  MvColour from, to;
  double end_width; /* if it tapers; else 0 */
  guint dash;       /* 0 for a solid line, else a pattern below MV_N_DASHES */
} MvStroke;

/* One for each swatch that a colouring can have. */
#define MV_N_DASHES (MV_PALETTE_SIZE + 2)

/* A quadratic Bézier curve, whose colour changes along the way. */
void mv_marks_curve (const MvMarks *self, MvPixel from, MvPixel control, MvPixel to,
                     const MvStroke *look);

/* A line through pixels, which breaks at each whose x is NaN. Its colour and width change evenly
 * from pixel to pixel. */
void mv_marks_path (const MvMarks *self, const MvPixel *path, guint n, const MvStroke *look);

MvPixel mv_curve_at (MvPixel from, MvPixel control, MvPixel to, double t);
