/* The attribute bar chart. */
#pragma once
#include "views/base/mv-rows.h"

GtkWidget *mv_bars_view_new (MvWorkspace *workspace);
