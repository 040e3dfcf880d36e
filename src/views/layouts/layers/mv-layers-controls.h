/* The sidebar's controls for planes and shells, for columns, and for spikes. */
#pragma once
#include "views/base/mv-workspace.h"

/* The first two are for the layout that is shown. */
GtkWidget *mv_layers_controls_new (MvWorkspace *workspace);
GtkWidget *mv_columns_controls_new (MvWorkspace *workspace);
GtkWidget *mv_spike_controls_new (MvWorkspace *workspace);
