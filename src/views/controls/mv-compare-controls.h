/* Choosing two relations or periods, and how to compare them. */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_compare_controls_new (MvWorkspace *workspace);
