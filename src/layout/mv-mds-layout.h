/* The layout "mds": nodes with alike attributes lie close, whatever their edges. The coordinates
 * are those of mv_mds_compute(), in the units of the distance. Where nothing varies, the nodes
 * stand on a circle. */
#pragma once
#include "layout/mv-layout.h"

#define MV_TYPE_MDS_LAYOUT (mv_mds_layout_get_type ())
G_DECLARE_FINAL_TYPE (MvMdsLayout, mv_mds_layout, MV, MDS_LAYOUT, MvLayout)
