#include "render/paint/mv-shapes.h"

#include "render/paint/mv-marks-private.h"

#include <math.h>

#define MAX_TIPS 5

/* In pixels of the image. No shape can be made out below this radius. */
#define SPECK 1.5

/* Stamps go up to this radius. Within a pixel they come in so many sizes, and places each way. */
#define LARGEST_STAMP 7
#define SIZES 8
#define PLACES 4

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

  /* The star is made of 2n triangles between the centre, a tip and a dent. */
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
static double
cover (const Star *star, double radius, double dx, double dy)
{
  double along = 0, across = 0;

  for (int i = 0; i < star->n_tips; i++) {
    double way = dx * star->ways[i].x + dy * star->ways[i].y;

    across = way > along ? dx * star->ways[i].y - dy * star->ways[i].x : across;
    along = MAX (along, way);
  }
  return within (
      star->apothem * radius + 0.5 - along * star->normal.x - fabs (across) * star->normal.y, 0, 1);
}

static void
blend (const MvMarks *self, const Star *star, MvPixel at, double radius, MvColour colour,
       double alpha)
{
  Patch patch = patch_around (self, at.x, at.y, star->reach * radius + 0.5);

  for (int row = patch.top; row < patch.bottom; row++)
    for (int column = patch.left; column < patch.right; column++)
      mv_pixel_blend (
          self->pixels + (gssize) row * self->stride + column, colour,
          (guint32) (256 * alpha * cover (star, radius, column + 0.5 - at.x, row + 0.5 - at.y)));
}

/* The pixels that a small shape inks, from the one that its centre is in. */
typedef struct {
  int n_dots;
  struct {
    gint8 dx, dy;
    guint16 ink; /* up to 256 */
  } dots[];
} Stamp;

static Stamp *
make_stamp (const Star *star, double radius, MvPixel centre)
{
  int reach = (int) (star->reach * radius + 1.5), side = 2 * reach + 1;
  Stamp *stamp = g_malloc0 (sizeof *stamp + sizeof *stamp->dots * side * side);

  for (int dy = -reach; dy <= reach; dy++)
    for (int dx = -reach; dx <= reach; dx++) {
      stamp->dots[stamp->n_dots].dx = (gint8) dx;
      stamp->dots[stamp->n_dots].dy = (gint8) dy;
      stamp->dots[stamp->n_dots].ink =
          (guint16) (256 * cover (star, radius, dx + 0.5 - centre.x, dy + 0.5 - centre.y));
      stamp->n_dots += stamp->dots[stamp->n_dots].ink > 0;
    }
  return g_realloc (stamp, sizeof *stamp + sizeof *stamp->dots * stamp->n_dots);
}

/* Stamps are made when first needed, by any thread, and kept. All of them would take under 4 MB. */
static const Stamp *
get_stamp (const Star *stars, MvShape shape, int size, int x, int y)
{
  static Stamp *stamps[MV_SHAPE_RING][LARGEST_STAMP * SIZES + 1][PLACES][PLACES];
  Stamp **slot = &stamps[shape][size][y][x];

  if (g_atomic_pointer_get (slot) == NULL) {
    Stamp *stamp = make_stamp (&stars[shape], (double) size / SIZES,
                               (MvPixel){ (x + 0.5) / PLACES, (y + 0.5) / PLACES });

    if (!g_atomic_pointer_compare_and_exchange (slot, NULL, stamp))
      g_free (stamp);
  }
  return g_atomic_pointer_get (slot);
}

/* Declines a large shape, and one near the edge of the image. */
static gboolean
try_stamp (const MvMarks *self, const Star *stars, MvShape shape, MvPixel at, double radius,
           MvColour colour, double alpha)
{
  double margin = stars[shape].reach * radius + 3;

  if (!(radius < LARGEST_STAMP && at.x > margin && at.y > margin && at.x < self->width - margin &&
        at.y < self->height - margin))
    return FALSE;

  int x = (int) (at.x * PLACES), y = (int) (at.y * PLACES);
  const Stamp *stamp =
      get_stamp (stars, shape, (int) lrint (radius * SIZES), x % PLACES, y % PLACES);
  const gssize stride = self->stride;
  guint32 *centre = self->pixels + y / PLACES * stride + x / PLACES, ink = (guint32) (256 * alpha);

  for (int i = 0, n = stamp->n_dots; i < n; i++)
    mv_pixel_blend (centre + stamp->dots[i].dy * stride + stamp->dots[i].dx, colour,
                    stamp->dots[i].ink * ink >> 8);
  return TRUE;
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
    MvPixel at = { x * self->scale, y * self->scale };

    if (!try_stamp (self, stars, shape, at, radius * self->scale, colour, alpha))
      blend (self, &stars[shape], at, radius * self->scale, colour, alpha);
    return;
  }
  mv_pen_colour (self->pen, colour, alpha);
  trace (self->pen->cr, &stars[shape], x, y, stars[shape].reach * radius);
  cairo_fill (self->pen->cr);
}
