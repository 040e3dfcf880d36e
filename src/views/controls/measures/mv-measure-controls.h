/* The sidebar's section that adds measures and communities as columns, and summarises the network.
 */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_MEASURE_CONTROLS (mv_measure_controls_get_type ())
G_DECLARE_FINAL_TYPE (MvMeasureControls, mv_measure_controls, MV, MEASURE_CONTROLS, GtkBox)

GtkWidget *mv_measure_controls_new (MvWorkspace *workspace);
