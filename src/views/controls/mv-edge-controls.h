/* The sidebar's choice of edges. It shows only the controls that mean something for the data. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_EDGE_CONTROLS (mv_edge_controls_get_type ())
G_DECLARE_FINAL_TYPE (MvEdgeControls, mv_edge_controls, MV, EDGE_CONTROLS, GtkBox)

GtkWidget *mv_edge_controls_new (MvWorkspace *workspace);
