/* Holds the graph canvas, and beside it a second one while two sides are compared. Both are views
 * of the one session, so they share the camera, the selection and the hover. */
#pragma once
#include "views/base/mv-workspace.h"

/* `first` comes from mv_graph_view_new(). */
GtkWidget *mv_pair_view_new (MvWorkspace *workspace, GtkWidget *first);
