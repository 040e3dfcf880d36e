/* The layout whose x and y are two attributes. Its roll-up puts the nodes of each cell in one
 * place, as Wattenberg's PivotGraph does. */
#pragma once
#include "layout/axes/mv-axis.h"
#include "layout/mv-layout.h"

G_DECLARE_FINAL_TYPE (MvAxesLayout, mv_axes_layout, MV, AXES_LAYOUT, MvLayout)

/* Sets up the two axes that the layout's options ask for, in O(nodes). Where they name no fitting
 * column it chooses: longitude and latitude, else numbers, categories or measures. Those first two
 * keep the proportions of a map, and it returns whether they do. */
gboolean mv_axes_layout_init_axes (MvAxesLayout *self, const MvSnapshot *snapshot, MvAxis axes[2]);
