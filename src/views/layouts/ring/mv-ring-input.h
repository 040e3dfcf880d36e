/* What the pointer and the keys do on the attribute ring. The graph canvas offers it each event
 * first; a function returns TRUE if the event was the ring's. */
#pragma once
#include "views/base/mv-plot.h"

typedef struct {
  MvPlot *plot;
  MvBitset *hovered; /* the blocks under the pointer or the keyboard's cursor, or NULL */
  MvBitset *held;    /* the blocks that are dragged, or NULL */
  MvRing *pressed;   /* the ring when the drag began */
  double angle;      /* of the pointer */
  guint last;        /* the block that was last picked or reached by key */
} MvRingInput;

/* Forgets the hover and the drag. */
void mv_ring_input_clear (MvRingInput *self);

gboolean mv_ring_input_hover (MvRingInput *self, const MvPixel *at);
gboolean mv_ring_input_press (MvRingInput *self, const MvPointer *pointer);
gboolean mv_ring_input_drag (MvRingInput *self, const MvPointer *pointer);
gboolean mv_ring_input_release (MvRingInput *self, const MvPointer *pointer);
gboolean mv_ring_input_key (MvRingInput *self, guint key, GdkModifierType modifiers);
char *mv_ring_input_tooltip (MvRingInput *self, MvPixel at);
