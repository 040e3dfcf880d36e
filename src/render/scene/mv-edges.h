/* A scene's edges, one by one, as its MvEdgeStyle says. A loop is a small ring. */
#pragma once
#include "render/paint/mv-marks.h"
#include "render/scene/mv-scene.h"

/* Draws every `stride`th edge, with its opacity multiplied by `strength`. Edges between groups are
 * left to mv-bands.h. */
void mv_edges_draw (const MvScene *scene, const MvMarks *marks, double strength, guint stride);

/* The edges that have an end in `nodes` and run in the chosen direction. `reached` gains the nodes
 * at their other ends; without it, they may be drawn as a density. */
void mv_edges_draw_touching (const MvScene *scene, const MvMarks *marks, const MvBitset *nodes,
                             guint stride, MvBitset *reached);

/* One node's edges, boldly. */
void mv_edges_draw_of_node (const MvScene *scene, const MvMarks *marks, guint node);

/* The width of an ordinary edge beside nodes of this radius. */
double mv_edges_get_width (const MvStyle *style, double radius);

/* A moving picture draws every so many of this share of the edges, going by their length. */
guint mv_edges_choose_stride (const MvScene *scene, double share);

/* Whether `low_quality` may leave anything out. */
static inline gboolean
mv_scene_is_huge (const MvScene *scene)
{
  return scene->slow || mv_edges_choose_stride (scene, 1) > 1;
}
