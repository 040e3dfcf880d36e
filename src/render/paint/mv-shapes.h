/* The shapes of nodes. */
#pragma once
#include "render/paint/mv-marks.h"

/* The first MV_PALETTE_SIZE go with the colours of categories, in their order. */
typedef enum {
  MV_SHAPE_DISC,
  MV_SHAPE_SQUARE,
  MV_SHAPE_TRIANGLE,
  MV_SHAPE_DIAMOND,
  MV_SHAPE_WEDGE, /* a triangle that points down */
  MV_SHAPE_STAR,
  MV_SHAPE_PLUS,
  MV_SHAPE_RIGHT, /* this and MV_SHAPE_LEFT are triangles too */
  MV_SHAPE_CROSS,
  MV_SHAPE_LEFT,
  MV_SHAPE_RING,
  MV_SHAPE_HOOP, /* a thinner ring */
  MV_N_SHAPES,
} MvShape;

static inline gboolean
mv_shape_is_hollow (MvShape shape)
{
  return shape >= MV_SHAPE_RING;
}

/* Each solid shape has the area of a disc of this radius. On an image, specks are all discs. */
void mv_marks_shape (const MvMarks *self, double x, double y, double radius, MvShape shape,
                     MvColour colour, double alpha);
