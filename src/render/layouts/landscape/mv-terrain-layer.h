/* Attribute surfaces: above the landscape layout, and on request as a map under any flat one. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvSceneLayerKind mv_terrain_layer;

/* If `selection` is the hill that was last clicked, and the option "hill-level" has changed since:
 * that hill's nodes down to the new level. Else NULL. */
MvBitset *mv_terrain_layer_follow_level (MvSceneLayers *layers, MvSession *session);
