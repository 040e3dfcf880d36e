/* The key to a style's colours and sizes, in the lower right corner of a view. */
#pragma once
#include "render/mv-pen.h"
#include "render/mv-style.h"

/* Empty when there is nothing to explain, or no room. */
MvRect mv_legend_place (const MvStyle *style, gboolean with_sizes, double width, double height);

/* `radius` is that of a node whose size factor is 1, or 0 to leave the sizes out. */
void mv_legend_draw (MvPen *pen, const MvStyle *style, MvRect box, double radius);

/* The swatch at a pixel, or MV_NONE. */
guint mv_legend_pick (const MvStyle *style, MvRect box, double x, double y);

/* The theme's ramp, from left to right. */
void mv_legend_draw_ramp (const MvPen *pen, MvRect box);
