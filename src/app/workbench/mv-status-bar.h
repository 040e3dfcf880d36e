/* The counts, the import's warnings, and the progress of whatever runs. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_STATUS_BAR (mv_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (MvStatusBar, mv_status_bar, MV, STATUS_BAR, GtkBox)

GtkWidget *mv_status_bar_new (MvWorkspace *workspace, MvJobs *window_jobs);
