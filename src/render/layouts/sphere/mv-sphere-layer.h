/* The sphere's art: its background, its arcs, its neurons and regions to click, and the path
 * between two selected nodes. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvSceneLayerKind mv_sphere_layer;
