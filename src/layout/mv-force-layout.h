/* The layout "force": linked nodes attract and all nodes repel, with components side by side. */
#pragma once
#include "layout/mv-layout.h"

#define MV_TYPE_FORCE_LAYOUT (mv_force_layout_get_type ())
G_DECLARE_FINAL_TYPE (MvForceLayout, mv_force_layout, MV, FORCE_LAYOUT, MvLayout)
