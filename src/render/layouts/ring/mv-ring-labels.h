/* Where the parts of a ring lie on screen, and its labels. */
#pragma once
#include "layout/ring/mv-ring.h"
#include "render/scene/mv-scene.h"

/* Distances are from the centre, in pixels. */
typedef struct {
  const MvRing *ring;
  const MvBitset *picked; /* the blocks that stand out */
  MvPixel centre;
  double circle;
  double block_in, block_out;
  double group_in, group_out; /* both are `block_out` when there are no groups */
  double rim;                 /* where the labels start */
  gboolean curved;            /* few labels follow the circle; many lie level, left and right */
} MvRingShape;

MvRingShape mv_ring_shape (const MvRing *ring, const MvBitset *picked, const MvTheme *theme,
                           const MvCamera *camera);
MvPixel mv_ring_shape_locate (const MvRingShape *shape, double angle, double distance);

/* The room that level labels need on either side. */
double mv_ring_labels_measure (const MvScene *scene, const MvRingShape *shape, double view_width);

/* Labels for which there is no room are left out, but never those of picked blocks. */
void mv_ring_labels_draw (const MvScene *scene, const MvRingShape *shape, MvPen *pen);

/* The block whose level label is at a pixel, or MV_NONE. */
guint mv_ring_labels_pick (const MvScene *scene, const MvRingShape *shape, MvPixel at);

/* Text bent along the circle, the right way up, within `span` radians about `angle`. */
void mv_ring_labels_bend (const MvRingShape *shape, MvPen *pen, const char *text, MvTextFlags flags,
                          double angle, double span, double distance);
