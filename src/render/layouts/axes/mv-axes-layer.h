/* The labelled axes of the layout "axes", and its roll-up. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvSceneLayerKind mv_axes_layer;
