/* Choosing the rays of star glyphs. It shows only while the nodes are stars. */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_star_controls_new (MvWorkspace *workspace);
