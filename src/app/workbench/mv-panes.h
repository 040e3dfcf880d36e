/* The five views, each in its pane with its controls. */
#pragma once
#include "app/workbench/mv-pane.h"
#include "views/base/mv-canvas.h"

typedef enum {
  MV_PANE_GRAPH,
  MV_PANE_TABLE,
  MV_PANE_SCATTER,
  MV_PANE_BARS,
  MV_PANE_CLUSTERS,
  MV_N_PANES,
} MvPaneId;

MvPane *mv_panes_create (MvPaneId id, MvWorkspace *workspace);

/* The view that a pane shows now. */
MvCanvas *mv_panes_get_view (MvPane *pane);
