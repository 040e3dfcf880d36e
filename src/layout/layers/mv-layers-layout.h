/* The layouts "planes" and "shells": the nodes are split into layers, and held on them while the
 * force engine runs in three dimensions.
 *
 * Plane l is at z = l × a gap that suits the layout's width. Shells are centred on the origin, and
 * the outermost has the radius 1. While the engine runs the layers lie close, so that nodes of
 * different layers still repel each other; they are drawn apart afterwards. */
#pragma once
#include "layout/layers/mv-division.h"
#include "layout/mv-layout.h"

#define MV_TYPE_LAYERS_LAYOUT (mv_layers_layout_get_type ())
G_DECLARE_DERIVABLE_TYPE (MvLayersLayout, mv_layers_layout, MV, LAYERS_LAYOUT, MvLayout)

struct _MvLayersLayoutClass {
  MvLayoutClass parent_class;
  gboolean round;
};

/* The layers, from the bottom or the inside, of a layout in a session. They last until its next
 * change. */
const MvDivision *mv_layers_layout_get_layers (MvLayersLayout *self);

/* The option "hidden", as a mask with a bit for each layer. */
guint32 mv_layers_layout_get_hidden (MvLayersLayout *self);
void mv_layers_layout_set_hidden (MvLayersLayout *self, guint32 mask);

/* A shell's radius, or the height of a plane for nodes that reach `radius` from their middle. */
double mv_layers_layout_get_level (MvLayersLayout *self, guint layer, guint n_layers,
                                   double radius);
