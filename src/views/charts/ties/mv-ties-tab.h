/* The Ties tab: a list beside the evidence for its chosen row. When it is tall, its first page
 * shows both lists and the selection's cohesion too. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_TIES_TAB (mv_ties_tab_get_type ())
G_DECLARE_FINAL_TYPE (MvTiesTab, mv_ties_tab, MV, TIES_TAB, GtkWidget)

/* Sets `view` to the canvas for exports, and `tools` to the controls for the pane's header. */
GtkWidget *mv_ties_tab_new (MvWorkspace *workspace, GtkWidget **view, GtkWidget **tools);
