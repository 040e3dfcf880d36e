/* The sidebar's controls for the sphere. Each shows only while it has an effect. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_SPHERE_CONTROLS (mv_sphere_controls_get_type ())
G_DECLARE_FINAL_TYPE (MvSphereControls, mv_sphere_controls, MV, SPHERE_CONTROLS, GtkBox)

GtkWidget *mv_sphere_controls_new (MvWorkspace *workspace);
