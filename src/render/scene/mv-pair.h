/* Two scenes side by side. */
#pragma once
#include "render/scene/mv-scene.h"

/* Before framing: makes `scene` take in the room of `other` too, so that both get one camera. */
void mv_pair_link (MvScene *scene, const MvScene *other);

/* Frames two scenes that their layers have joined, and draws them on the halves of one page. */
void mv_pair_draw (MvScene scenes[2], MvOptions *camera, cairo_t *cr, double width, double height);
