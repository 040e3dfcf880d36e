/* The degree distribution as a small histogram, whose bars select their nodes. */
#pragma once
#include "views/base/mv-canvas.h"

#define MV_TYPE_DEGREES_VIEW (mv_degrees_view_get_type ())
G_DECLARE_FINAL_TYPE (MvDegreesView, mv_degrees_view, MV, DEGREES_VIEW, MvCanvas)

GtkWidget *mv_degrees_view_new (MvWorkspace *workspace);
