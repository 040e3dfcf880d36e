/* The drop-down that chooses the layout. Each entry has the question that its layout answers. */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_layout_menu_new (MvWorkspace *workspace);
