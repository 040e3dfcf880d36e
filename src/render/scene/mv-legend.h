/* The key to a style: a box in the lower right corner, or a strip along the foot of the view. */
#pragma once
#include "render/paint/mv-pen.h"
#include "render/scene/mv-keys.h"

typedef struct {
  MvRect box; /* of no size, at the view's lower right corner, when there is no legend */
  gboolean is_strip;
  gboolean of_network; /* it explains sizes and edges too */
  const GArray *more;  /* the keys of scene layers, or NULL; not owned */
  gboolean alone;      /* the style's own keys are left out */
} MvLegend;

/* It becomes a strip when that is asked for, or when a box would not fit. */
MvLegend mv_legend_place (const MvStyle *style, gboolean of_network, gboolean as_strip,
                          double width, double height);

/* The same, for a legend whose other fields are set. */
void mv_legend_fit (MvLegend *self, const MvStyle *style, double width, double height);

/* `radius` is that of a node whose size factor is 1. */
void mv_legend_draw (const MvLegend *self, MvPen *pen, const MvStyle *style, double radius);

/* Its MvKeys. Their boxes mean nothing if it is not shown. */
GArray *mv_legend_list_keys (const MvLegend *self, const MvStyle *style);

/* The key at a pixel, without its text. Where there is none, one that stands for no nodes. */
MvKey mv_legend_pick (const MvLegend *self, const MvStyle *style, MvPixel at);
