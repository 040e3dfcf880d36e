/* A scene's edges: width for weight, arrowheads for direction, and a ring for a loop. An edge
 * between nodes of one colour is tinted with it. */
#pragma once
#include "render/mv-marks.h"
#include "render/mv-scene.h"

/* Draws every `stride`th edge; with `touching`, only of those that have an end in it. */
void mv_edges_draw (const MvScene *scene, const MvMarks *marks, const MvBitset *touching,
                    guint stride);

/* One node's edges, boldly. */
void mv_edges_draw_of_node (const MvScene *scene, const MvMarks *marks, guint node);
