/* The counts, the import's warnings, and the progress of whatever runs. */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_status_bar_new (MvWorkspace *workspace, MvJobs *window_jobs);
