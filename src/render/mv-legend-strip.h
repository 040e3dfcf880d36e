/* The legend as a strip along the foot of a view, for round pictures that a box would crowd. */
#pragma once
#include "render/mv-legend.h"

/* These three answer to those of mv-legend.h. */
MvRect mv_legend_strip_place (const MvStyle *style, double width, double height);
void mv_legend_strip_draw (MvPen *pen, const MvStyle *style, MvRect box);
guint mv_legend_strip_pick (const MvStyle *style, MvRect box, double x, double y);
