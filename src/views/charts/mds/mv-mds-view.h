/* The MDS scatterplot of the active attributes. */
#pragma once
#include "views/base/mv-plot.h"

#define MV_TYPE_MDS_VIEW (mv_mds_view_get_type ())
G_DECLARE_FINAL_TYPE (MvMdsView, mv_mds_view, MV, MDS_VIEW, MvPlot)

GtkWidget *mv_mds_view_new (MvWorkspace *workspace);

/* How far to trust the plot, as a line to set below it. It follows the view's changes. */
GtkWidget *mv_mds_view_create_caption (MvMdsView *self);
