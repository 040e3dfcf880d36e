/* The graph canvas: the network in the shown layout. */
#pragma once
#include "views/mv-plot.h"

#define MV_TYPE_GRAPH_VIEW (mv_graph_view_get_type ())
G_DECLARE_FINAL_TYPE (MvGraphView, mv_graph_view, MV, GRAPH_VIEW, MvPlot)

GtkWidget *mv_graph_view_new (MvWorkspace *workspace);
