/* The list of attribute surfaces, with the settings that they share. */
#pragma once
#include "views/base/mv-workspace.h"

/* Under any layout but the landscape they are there only while a switch for the map is on. */
GtkWidget *mv_surface_controls_new (MvWorkspace *workspace);
