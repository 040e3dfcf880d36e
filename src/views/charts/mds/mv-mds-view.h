/* The MDS scatterplot of the active attributes. */
#pragma once
#include "views/base/mv-plot.h"

#define MV_TYPE_SCATTER_VIEW (mv_scatter_view_get_type ())
G_DECLARE_FINAL_TYPE (MvScatterView, mv_scatter_view, MV, SCATTER_VIEW, MvPlot)

GtkWidget *mv_scatter_view_new (MvWorkspace *workspace);

/* How far to trust the plot, as a line to set below it. It follows the view's changes. */
GtkWidget *mv_scatter_view_create_caption (MvScatterView *self);
