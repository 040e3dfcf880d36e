/* The positions that another program has stored in the file. */
#pragma once
#include "layout/mv-layout.h"

#define MV_TYPE_STORED_LAYOUT (mv_stored_layout_get_type ())
G_DECLARE_FINAL_TYPE (MvStoredLayout, mv_stored_layout, MV, STORED_LAYOUT, MvLayout)
