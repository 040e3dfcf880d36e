/* What a pursuit layout adds to a scene: the attributes' axes, and a banner that says how far the
 * picture can be trusted. */
#pragma once
#include "layout/mv-layout.h"

/* The banner's text, for screen readers. */
char *mv_biplot_layer_describe (MvLayout *layout);
