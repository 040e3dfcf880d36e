/* Layouts that go by attributes alone put nodes with the same values on one point. This art spreads
 * each such pile into a disc. The layout keeps the exact places. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvSceneLayerKind mv_pile_layer;
