/* The sidebar's buttons for the pursuit layout. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_PURSUIT_CONTROLS (mv_pursuit_controls_get_type ())
G_DECLARE_FINAL_TYPE (MvPursuitControls, mv_pursuit_controls, MV, PURSUIT_CONTROLS, GtkBox)

GtkWidget *mv_pursuit_controls_new (MvWorkspace *workspace);
