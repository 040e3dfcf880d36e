/* The five views, each in its pane with its controls. */
#pragma once
#include "app/workbench/mv-pane.h"
#include "render/mv-view.h"
#include "views/base/mv-workspace.h"

typedef enum {
  MV_PANE_GRAPH,
  MV_PANE_TABLE,
  MV_PANE_SCATTER,
  MV_PANE_BARS,
  MV_PANE_CLUSTERS,
  MV_N_PANES,
} MvPaneId;

MvPane *mv_panes_create (MvPaneId id, MvWorkspace *workspace);

/* The widget that takes the keyboard; NULL for the pane of the tabs. */
GtkWidget *mv_panes_get_focus (MvPane *pane);

/* The view that a pane shows now. */
const MvViewKind *mv_panes_get_view (MvPaneId id, MvWorkspace *workspace);
