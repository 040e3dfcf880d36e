/* The sidebar's stack of filters, and the ways to add one. */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_filter_controls_new (MvWorkspace *workspace);

/* A range or a list of levels, whichever suits the column, that hides nothing yet. */
void mv_filter_add_for_column (MvWorkspace *workspace, gboolean of_edges, const char *name);

/* Shows the nodes within `steps` links of the selection; or hides them, if `inverted`. */
void mv_filter_add_for_selection (MvWorkspace *workspace, guint steps, gboolean inverted);
