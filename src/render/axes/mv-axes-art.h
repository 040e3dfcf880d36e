/* The labelled axes of the layout "axes", and its roll-up. */
#pragma once
#include "render/mv-art.h"

extern const MvArtKind mv_axes_art;
