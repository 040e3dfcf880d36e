/* The charts in the sphere's controls. Each shows the last finished map. */
#pragma once
#include "layout/sphere/mv-som.h"
#include "views/base/mv-canvas.h"

/* Of the graph's distances; or of the trials, where a click or an arrow key takes another ξ. */
GtkWidget *mv_sphere_chart_new (MvWorkspace *workspace, gboolean of_trials);

/* That map, or NULL. */
const MvSom *mv_sphere_find_map (MvWorkspace *workspace);
