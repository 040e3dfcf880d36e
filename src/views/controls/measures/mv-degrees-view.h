/* The degree distribution as a small histogram, whose bars select their nodes. */
#pragma once
#include "views/base/mv-canvas.h"

GtkWidget *mv_degrees_view_new (MvWorkspace *workspace);
