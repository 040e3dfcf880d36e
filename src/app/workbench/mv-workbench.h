/* All that shows one session: the sidebar, the panes, the search bar and the status bar. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_WORKBENCH (mv_workbench_get_type ())
G_DECLARE_FINAL_TYPE (MvWorkbench, mv_workbench, MV, WORKBENCH, GtkBox)

/* The status bar shows the window's own jobs beside those of the workspace. */
GtkWidget *mv_workbench_new (MvWorkspace *workspace, MvJobs *window_jobs);

/* For the window to offer as "panes". */
GActionGroup *mv_workbench_get_actions (MvWorkbench *self);

void mv_workbench_focus_graph (MvWorkbench *self);
void mv_workbench_toggle_search (MvWorkbench *self);
