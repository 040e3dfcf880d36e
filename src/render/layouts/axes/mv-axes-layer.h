/* The labelled axes of the layout "axes", and its roll-up. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvArtKind mv_axes_art;
