/* The controls in the header of the graph's pane: what dragging does, and in three dimensions the
 * viewing angle. */
#pragma once
#include "views/base/mv-plot.h"

GtkWidget *mv_graph_tools_new (MvPlot *plot);
