#include "render/mv-shapes.h"

#include "render/mv-marks-private.h"

#include <math.h>

#define MAX_TIPS 5

/* In pixels of the image. No shape can be made out below this radius. */
#define SPECK 1.5

G_STATIC_ASSERT (MV_SHAPE_RING == MV_PALETTE_SIZE);

/* Every solid shape but the disc is a regular star, and a polygon is one without dents. Lengths are
 * for the area π. */
typedef struct {
  int n_tips;
  double turn; /* of the first tip, in turns clockwise from the top */
  double dent; /* the distance between two tips, as a share of theirs; 0 for a polygon */

  double reach;           /* of the tips */
  double apothem;         /* of the lines through the sides */
  MvPixel normal;         /* of a side, along and across its tip's direction */
  MvPixel ways[MAX_TIPS]; /* to the tips */
} Star;

static MvPixel
get_way (const Star *star, double tip)
{
  double angle = 2 * G_PI * (star->turn + tip / star->n_tips);

  return (MvPixel){ sin (angle), -cos (angle) };
}

static void
measure (Star *star)
{
  double half = G_PI / star->n_tips, dent = star->dent > 0 ? star->dent : cos (half);
  double along = dent * sin (half), across = 1 - dent * cos (half), side = hypot (along, across);

  /* It is made of 2n triangles between the centre, a tip and a dent. */
  star->reach = sqrt (G_PI / (star->n_tips * along));
  star->normal = (MvPixel){ along / side, across / side };
  star->apothem = star->reach * star->normal.x;
  for (int i = 0; i < star->n_tips; i++)
    star->ways[i] = get_way (star, i);
}

static gpointer
make_stars (gpointer unused)
{
  static Star stars[MV_SHAPE_RING] = {
    [MV_SHAPE_SQUARE] = { 4, 0.125 }, [MV_SHAPE_TRIANGLE] = { 3, 0 },
    [MV_SHAPE_DIAMOND] = { 4, 0 },    [MV_SHAPE_WEDGE] = { 3, 0.5 },
    [MV_SHAPE_STAR] = { 5, 0, 0.5 },  [MV_SHAPE_PLUS] = { 4, 0, 0.42 },
    [MV_SHAPE_RIGHT] = { 3, 0.25 },   [MV_SHAPE_CROSS] = { 4, 0.125, 0.42 },
    [MV_SHAPE_LEFT] = { 3, 0.75 },
  };

  for (int shape = MV_SHAPE_SQUARE; shape < MV_SHAPE_RING; shape++)
    measure (&stars[shape]);
  return stars;
}

static void
trace (cairo_t *cr, const Star *star, double x, double y, double reach)
{
  cairo_new_path (cr);
  for (int i = 0; i < star->n_tips; i++) {
    MvPixel between = get_way (star, i + 0.5);

    cairo_line_to (cr, x + star->ways[i].x * reach, y + star->ways[i].y * reach);
    if (star->dent > 0)
      cairo_line_to (cr, x + between.x * reach * star->dent, y + between.y * reach * star->dent);
  }
}

/* A pixel is covered by how far it lies within a side of the nearest tip. */
static void
blend (const MvMarks *self, const Star *star, MvPixel at, double radius, MvColour colour,
       double alpha)
{
  double reach = star->reach * radius + 0.5, edge = star->apothem * radius + 0.5;
  Patch patch = patch_around (self, at.x, at.y, reach);

  for (int row = patch.top; row < patch.bottom; row++)
    for (int column = patch.left; column < patch.right; column++) {
      double dx = column + 0.5 - at.x, dy = row + 0.5 - at.y, along = 0, across = 0;

      if (dx * dx + dy * dy > reach * reach)
        continue;
      for (int i = 0; i < star->n_tips; i++) {
        double way = dx * star->ways[i].x + dy * star->ways[i].y;

        across = way > along ? dx * star->ways[i].y - dy * star->ways[i].x : across;
        along = MAX (along, way);
      }

      double cover = edge - along * star->normal.x - fabs (across) * star->normal.y;

      if (cover > 0)
        mv_pixel_blend (self->pixels + (gssize) row * self->stride + column, colour,
                        (guint32) (256 * alpha * MIN (cover, 1)));
    }
}

void
mv_marks_shape (const MvMarks *self, double x, double y, double radius, MvShape shape,
                MvColour colour, double alpha)
{
  static GOnce once = G_ONCE_INIT;

  if (shape == MV_SHAPE_DISC || (self->pixels != NULL && radius * self->scale < SPECK)) {
    mv_marks_disc (self, x, y, radius, 0, colour, alpha);
    return;
  }
  if (mv_shape_is_hollow (shape)) {
    mv_marks_disc (self, x, y, radius, radius * (shape == MV_SHAPE_RING ? 0.45 : 0.7), colour,
                   alpha);
    return;
  }

  const Star *stars = g_once (&once, make_stars, NULL);

  if (self->pixels != NULL) {
    blend (self, &stars[shape], (MvPixel){ x * self->scale, y * self->scale }, radius * self->scale,
           colour, alpha);
    return;
  }
  mv_pen_colour (self->pen, colour, alpha);
  trace (self->pen->cr, &stars[shape], x, y, stars[shape].reach * radius);
  cairo_fill (self->pen->cr);
}
