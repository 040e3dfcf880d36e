/* The charts in the sphere's controls. Each shows the last finished map. */
#pragma once
#include "layout/sphere/mv-som.h"
#include "views/base/mv-canvas.h"

#define MV_TYPE_SPHERE_CHART (mv_sphere_chart_get_type ())
G_DECLARE_FINAL_TYPE (MvSphereChart, mv_sphere_chart, MV, SPHERE_CHART, MvCanvas)

/* Of the graph's distances; or of the trials, where a click or an arrow key takes another ξ. */
GtkWidget *mv_sphere_chart_new (MvWorkspace *workspace, gboolean of_trials);

/* That map, or NULL. */
const MvSom *mv_sphere_find_map (MvWorkspace *workspace);
