/* The layout's controls, and below them a folding section for each other subject. */
#pragma once
#include "views/base/mv-workspace.h"

#include <adwaita.h>

#define MV_TYPE_SIDEBAR (mv_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (MvSidebar, mv_sidebar, MV, SIDEBAR, AdwBin)

GtkWidget *mv_sidebar_new (MvWorkspace *workspace);

/* Opens the menu of layouts, for the keyboard. */
void mv_sidebar_open_layouts (MvSidebar *self);
