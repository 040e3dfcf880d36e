/* What the files that write into an image's pixels share. */
#pragma once
#include "render/paint/mv-marks.h"

/* Plain comparisons, which unlike fmin() and fmax() compile to single instructions. */
static inline double
within (double value, double low, double high)
{
  return value > low ? (value < high ? value : high) : low;
}

typedef struct {
  int left, top, right, bottom;
} Patch;

static inline Patch
patch_around (const MvMarks *self, double x, double y, double reach)
{
  return (Patch){ (int) within (x - reach, 0, self->width),
                  (int) within (y - reach, 0, self->height),
                  (int) within (x + reach + 1, 0, self->width),
                  (int) within (y + reach + 1, 0, self->height) };
}
