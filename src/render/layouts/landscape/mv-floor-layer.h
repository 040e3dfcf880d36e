/* The landscape layout's ground: a disc with a faint grid, on which the network lies. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvSceneLayerKind mv_floor_layer;
