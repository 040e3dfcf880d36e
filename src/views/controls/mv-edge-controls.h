/* The sidebar's choice of edges. It shows only the controls that mean something for the data. */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_edge_controls_new (MvWorkspace *workspace);
