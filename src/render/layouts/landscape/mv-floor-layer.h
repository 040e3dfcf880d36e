/* The landscape layout's ground: a disc with a faint grid, on which the network lies. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvArtKind mv_floor_art;
