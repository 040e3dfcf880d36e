/* Lines, discs and arrowheads in bulk.
 *
 * cairo takes about 10 µs for each, so many marks on an image are blended straight into its pixels.
 * Few marks, and all marks in vector files, go through cairo. */
#pragma once
#include "render/paint/mv-pen.h"

typedef struct {
  const MvPen *pen;
  guint32 *pixels; /* NULL when drawing through cairo */
  int width, height, stride;
  double scale;
} MvMarks;

/* `alpha` runs from 0 to 256. Two channels are mixed in each multiplication. */
static inline void
mv_pixel_blend (guint32 *pixel, MvColour colour, guint32 alpha)
{
  guint32 rest = 256 - alpha;
  guint32 red_blue = (*pixel & 0xff00ff) * rest + (colour & 0xff00ff) * alpha + 0x800080;
  guint32 cover_green =
      (*pixel >> 8 & 0xff00ff) * rest + (0xff0000 | (colour >> 8 & 0xff)) * alpha + 0x800080;

  *pixel = (red_blue >> 8 & 0xff00ff) | (cover_green & 0xff00ff00);
}

/* The pen must have no clip and no transformation, and must not draw until mv_marks_end(). */
MvMarks mv_marks_begin (const MvPen *pen, gsize n_marks);
void mv_marks_end (const MvMarks *self);

void mv_marks_line (const MvMarks *self, double x0, double y0, double x1, double y1, double width,
                    MvColour colour, double alpha);

/* The part of a disc beyond the radius `hole`, which is 0 for a whole one. */
void mv_marks_disc (const MvMarks *self, double x, double y, double radius, double hole,
                    MvColour colour, double alpha);

/* Its tip is at (x, y), and it points along the unit vector (dx, dy). */
void mv_marks_arrow (const MvMarks *self, double x, double y, double dx, double dy, double length,
                     MvColour colour, double alpha);

/* Of at most 32 corners. On an image its edge is not smoothed, so draw an outline over it. */
void mv_marks_polygon (const MvMarks *self, const MvPixel *corners, guint n, MvColour colour,
                       double alpha);
