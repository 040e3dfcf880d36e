/* Nodes as star glyphs: one ray for each attribute, as long as its value, under any layout. */
#pragma once
#include "render/scene/mv-scene-layer.h"

#define MV_MAX_RAYS 12

/* The columns that the appearance option "rays" names, or else the active numbers and binaries that
 * vary most, filled up to three with measures. Returns their number. */
guint mv_star_layer_list_rays (MvOptions *appearance, const MvSnapshot *snapshot,
                               const MvColumn *rays[MV_MAX_RAYS]);
