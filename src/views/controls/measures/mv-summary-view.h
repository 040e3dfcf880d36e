/* The shown network in figures, with its degree distribution. Works only while it is in sight. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_SUMMARY_VIEW (mv_summary_view_get_type ())
G_DECLARE_FINAL_TYPE (MvSummaryView, mv_summary_view, MV, SUMMARY_VIEW, GtkBox)

GtkWidget *mv_summary_view_new (MvWorkspace *workspace);
