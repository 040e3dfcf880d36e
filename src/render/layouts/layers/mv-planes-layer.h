/* The art of the layouts "planes", "shells" and "columns", and of spikes under any layout. */
#pragma once
#include "render/scene/mv-scene-layer.h"

extern const MvArtKind mv_layers_art;
extern const MvArtKind mv_columns_art;
extern const MvArtKind mv_spikes_art;
