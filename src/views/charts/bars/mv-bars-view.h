/* The attribute bar chart. */
#pragma once
#include "views/base/mv-rows.h"

#define MV_TYPE_BARS_VIEW (mv_bars_view_get_type ())
G_DECLARE_FINAL_TYPE (MvBarsView, mv_bars_view, MV, BARS_VIEW, MvRows)

GtkWidget *mv_bars_view_new (MvWorkspace *workspace);
