/* The shown network in figures, with its degree distribution. Works only while it is in sight. */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_summary_view_new (MvWorkspace *workspace);
