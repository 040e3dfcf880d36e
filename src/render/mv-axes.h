/* Labelled axes along the left and lower sides of a plot. */
#pragma once
#include "render/mv-camera.h"

/* 1, 2 or 5 times a power of ten: the least such step that is at least `least`. */
double mv_axes_round_step (double least);

/* The part of the view that the axes leave free. */
MvRect mv_axes_get_room (const MvTheme *theme, double width, double height);

/* The grid goes under the points. The margins go over them, and hide those that stray. */
void mv_axes_draw_grid (MvPen *pen, const MvCamera *camera);
void mv_axes_draw_margins (MvPen *pen, const MvCamera *camera, const char *x_title,
                           const char *y_title);
