/* Paints the sphere from a value or a colour for each neuron. A stencil notes which neurons lie
 * under a grid of pixels, so that one serves all the small maps. */
#pragma once
#include "render/layouts/sphere/mv-shading.h"
#include "render/layouts/sphere/mv-sphere-projection.h"

typedef struct _MvStencil MvStencil;

/* Samples the part of the sphere that is in view, every `step` pixels. */
MvStencil *mv_stencil_new (const MvCamera *camera, const MvDome *dome, double step);
void mv_stencil_free (MvStencil *self);

/* Smoothly, with each point a blend of the neurons round it. */
void mv_stencil_shade (const MvStencil *self, cairo_t *cr, const MvShading *shading);

/* With each point in the colour of its nearest neuron. */
void mv_stencil_fill (const MvStencil *self, cairo_t *cr, const MvColour *colours);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvStencil, mv_stencil_free)
