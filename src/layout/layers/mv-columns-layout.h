/* The layout "columns": one column for each group rises through one plane for each period, and each
 * node is at the middle of its segment. The columns stand within the radius 1 of the z axis. */
#pragma once
#include "layout/layers/mv-evolution.h"
#include "layout/mv-layout.h"

G_DECLARE_FINAL_TYPE (MvColumnsLayout, mv_columns_layout, MV, COLUMNS_LAYOUT, MvLayout)

/* For a layout in a session. It lasts until the next change. */
const MvEvolution *mv_columns_layout_get_evolution (MvColumnsLayout *self);

/* The period that the option "moment" names, or MV_NONE for all at once. */
guint mv_columns_layout_get_moment (MvColumnsLayout *self);

/* Period p is at z = p times this. */
double mv_columns_get_rise (guint n_periods);
