/* Grouped edges: one band from the centre of each group to that of another, clockwise, as wide as
 * the number of edges that it stands for. */
#pragma once
#include "render/scene/mv-scene.h"

/* A table with a row for each source group and a column for each target. A link without a
 * direction counts from the group that comes first. */
guint *mv_bands_count (const MvGraph *graph, const MvColumn *groups);

/* These draw nothing unless the scene's edges are grouped. `strength` multiplies the opacity. */
void mv_bands_draw (const MvScene *scene, MvPen *pen, double strength);

/* The counts of the widest bands, where `taken` leaves room: see mv_labels_claim(). */
void mv_bands_draw_counts (const MvScene *scene, MvPen *pen, GArray *taken);
