/* The sidebar's section that adds measures and communities as columns, and summarises the network.
 */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_measure_controls_new (MvWorkspace *workspace);
