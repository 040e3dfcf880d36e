/* Maps a span of numbers onto [0, 1], evenly or by logarithm. */
#pragma once
#include "model/data/mv-column.h"

typedef struct {
  double min, max;
  gboolean logarithmic;
  double knee; /* if 0 is in the span: the logarithm is asinh (value / knee), straight near 0 */
  gboolean dates, whole; /* what the column holds */
} MvRuler;

/* Spans the column's values. Dates are never logarithmic. */
MvRuler mv_ruler_make (const MvColumn *column, gboolean logarithmic);

/* An empty span puts its value in the middle. */
double mv_ruler_place_of (const MvRuler *self, double value);
double mv_ruler_value_at (const MvRuler *self, double place);

/* 1, 2 or 5 times a power of ten: the least such step that is at least `least`. */
double mv_ruler_round_step (double least);
