/* The art of the layouts "planes", "shells" and "columns", and of spikes under any layout. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvSceneLayerKind mv_planes_layer;
extern const MvSceneLayerKind mv_columns_layer;
extern const MvSceneLayerKind mv_spikes_layer;
