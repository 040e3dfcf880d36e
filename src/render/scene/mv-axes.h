/* The scatterplot's axes, along the left and lower sides of its view. */
#pragma once
#include "render/scene/mv-camera.h"

/* The part of the view that the axes leave free. */
MvRect mv_axes_get_room (const MvTheme *theme, double width, double height);

/* The grid goes under the points. The margins go over them, and hide those that stray. */
void mv_axes_draw_grid (MvPen *pen, const MvCamera *camera);
void mv_axes_draw_margins (MvPen *pen, const MvCamera *camera, const char *x_title,
                           const char *y_title);
