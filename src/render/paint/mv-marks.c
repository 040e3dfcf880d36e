#include "render/paint/mv-marks-private.h"

#include <math.h>

#define MANY_MARKS 400
#define ARROW_SLOPE 0.38

MvMarks
mv_marks_begin (const MvPen *pen, gsize n_marks)
{
  cairo_surface_t *surface = cairo_get_target (pen->cr);
  MvMarks self = { pen };

  if (n_marks < MANY_MARKS || !mv_pen_is_raster (pen))
    return self;
  cairo_surface_flush (surface);
  self.scale = mv_image_get_density (surface);
  self.pixels = (guint32 *) (gpointer) cairo_image_surface_get_data (surface);
  self.width = cairo_image_surface_get_width (surface);
  self.height = cairo_image_surface_get_height (surface);
  self.stride = cairo_image_surface_get_stride (surface) / 4;
  return self;
}

void
mv_marks_end (const MvMarks *self)
{
  if (self->pixels != NULL)
    cairo_surface_mark_dirty (cairo_get_target (self->pen->cr));
}

/* The image as seen by a line that runs mostly along u. */
typedef struct {
  guint32 *pixels;
  int n_u, n_v;
  gssize u_step, v_step;
} Grid;

/* Wu's line: each step shares its ink between two pixels. `v` and `slope` have 16 bits of fraction.
 */
static void
thin_line (const Grid *grid, int first, int end, gint64 v, gint64 slope, MvColour colour,
           guint32 ink)
{
  guint32 *column = grid->pixels + first * grid->u_step;
  const gssize u_step = grid->u_step, v_step = grid->v_step;
  const guint64 n_v = grid->n_v;

  for (int u = first; u < end; u++, v += slope, column += u_step) {
    gint64 row = v >> 16;
    guint32 lower = (ink * (guint32) (v & 0xffff)) >> 16;

    if ((guint64) row < n_v)
      mv_pixel_blend (column + row * v_step, colour, ink - lower);
    if ((guint64) (row + 1) < n_v)
      mv_pixel_blend (column + (row + 1) * v_step, colour, lower);
  }
}

static void
raster_line (Grid grid, double u0, double v0, double u1, double v1, double width, MvColour colour,
             double alpha)
{
  double slope = (v1 - v0) / (u1 - u0);
  double thickness = width * sqrt (1 + slope * slope);
  double half = MAX (thickness, 1) / 2, ink = 256 * alpha * MIN (thickness, 1);
  double first = within (MIN (u0, u1), 0, grid.n_u), last = within (MAX (u0, u1), 0, grid.n_u);

  if (fabs (slope) > 1e-9) {
    double a = u0 + (-half - v0) / slope, b = u0 + (grid.n_v + half - v0) / slope;

    first = within (MIN (a, b), first, last);
    last = within (MAX (a, b), first, last);
  }
  int start = (int) (first + 0.5), end = (int) (last + 0.5);

  if (start < end && thickness < 1.6 && alpha * thickness <= 1) {
    thin_line (&grid, start, end,
               (gint64) (within (v0 + (start + 0.5 - u0) * slope - 0.5, -1e6, 1e6) * 65536),
               (gint64) (slope * 65536), colour, (guint32) (256 * alpha * thickness + 0.5));
    return;
  }
  for (int u = start; u < end; u++) {
    double middle = v0 + (u + 0.5 - u0) * slope;
    double low = within (middle - half, 0, grid.n_v), high = within (middle + half, 0, grid.n_v);
    guint32 *column = grid.pixels + u * grid.u_step;

    for (int v = (int) low; v < high; v++)
      mv_pixel_blend (column + v * grid.v_step, colour,
                      (guint32) (ink * (MIN (high, v + 1) - MAX (low, v))));
  }
}

void
mv_marks_line (const MvMarks *self, double x0, double y0, double x1, double y1, double width,
               MvColour colour, double alpha)
{
  double s = self->scale;

  if (self->pixels == NULL) {
    cairo_move_to (self->pen->cr, x0, y0);
    cairo_line_to (self->pen->cr, x1, y1);
    mv_pen_stroke (self->pen, width, colour, alpha);
  } else if (fabs (x1 - x0) > fabs (y1 - y0)) {
    raster_line ((Grid){ self->pixels, self->width, self->height, 1, self->stride }, x0 * s, y0 * s,
                 x1 * s, y1 * s, width * s, colour, alpha);
  } else if (y0 != y1) {
    raster_line ((Grid){ self->pixels, self->height, self->width, self->stride, 1 }, y0 * s, x0 * s,
                 y1 * s, x1 * s, width * s, colour, alpha);
  }
}

void
mv_marks_disc (const MvMarks *self, double x, double y, double radius, double hole, MvColour colour,
               double alpha)
{
  if (self->pixels == NULL) {
    cairo_t *cr = self->pen->cr;

    mv_pen_colour (self->pen, colour, alpha);
    cairo_new_path (cr);
    cairo_arc (cr, x, y, radius, 0, 2 * G_PI);
    if (hole > 0) {
      cairo_new_sub_path (cr);
      cairo_arc_negative (cr, x, y, hole, 2 * G_PI, 0);
    }
    cairo_fill (cr);
    return;
  }
  x *= self->scale;
  y *= self->scale;
  radius *= self->scale;

  Patch patch = patch_around (self, x, y, radius);
  float outer = (float) radius + 0.5F, inner = hole > 0 ? (float) (hole * self->scale) + 0.5F : 0;
  float ink = 256 * (float) alpha, left = (float) (patch.left + 0.5 - x);

  /* Most pixels are wholly in or out, and need no root. */
  for (int row = patch.top; row < patch.bottom; row++) {
    guint32 *pixels = self->pixels + (gssize) row * self->stride + patch.left;
    float dy = (float) (row + 0.5 - y);

    for (int i = 0; i < patch.right - patch.left; i++) {
      float dx = left + (float) i, squared = dx * dx + dy * dy, cover = 1;

      if (squared >= outer * outer)
        continue;
      if (inner > 0 || outer < 1 || squared > (outer - 1) * (outer - 1))
        cover = MIN (outer - sqrtf (squared), 1) - CLAMP (inner - sqrtf (squared), 0, 1);
      mv_pixel_blend (pixels + i, colour, (guint32) (ink * cover));
    }
  }
}

void
mv_marks_arrow (const MvMarks *self, double x, double y, double dx, double dy, double length,
                MvColour colour, double alpha)
{
  if (self->pixels == NULL) {
    cairo_t *cr = self->pen->cr;
    double side = length * ARROW_SLOPE;

    mv_pen_colour (self->pen, colour, alpha);
    cairo_move_to (cr, x, y);
    cairo_line_to (cr, x - dx * length - dy * side, y - dy * length + dx * side);
    cairo_line_to (cr, x - dx * length + dy * side, y - dy * length - dx * side);
    cairo_fill (cr);
    return;
  }
  x *= self->scale;
  y *= self->scale;
  length *= self->scale;

  Patch patch = patch_around (self, x - dx * length / 2, y - dy * length / 2, length * 0.65);

  for (int row = patch.top; row < patch.bottom; row++)
    for (int column = patch.left; column < patch.right; column++) {
      double px = column + 0.5 - x, py = row + 0.5 - y;
      double behind = -(px * dx + py * dy), aside = fabs (px * dy - py * dx);
      double depth = MIN (behind * ARROW_SLOPE - aside, length - behind);

      mv_pixel_blend (self->pixels + (gssize) row * self->stride + column, colour,
                      (guint32) (256 * alpha * within (depth + 0.5, 0, 1)));
    }
}

void
mv_marks_polygon (const MvMarks *self, const MvPixel *corners, guint n, MvColour colour,
                  double alpha)
{
  double top = INFINITY, bottom = -INFINITY, s = self->scale, cuts[32];

  g_return_if_fail (n <= G_N_ELEMENTS (cuts));
  if (self->pixels == NULL) {
    mv_pen_colour (self->pen, colour, alpha);
    for (guint k = 0; k < n; k++)
      cairo_line_to (self->pen->cr, corners[k].x, corners[k].y);
    cairo_fill (self->pen->cr);
    return;
  }
  for (guint k = 0; k < n; k++) {
    top = MIN (top, corners[k].y * s);
    bottom = MAX (bottom, corners[k].y * s);
  }
  for (int row = (int) within (top, 0, self->height); row < within (bottom, 0, self->height);
       row++) {
    double y = (row + 0.5) / s;
    guint n_cuts = 0;

    for (guint k = 0; k < n; k++) {
      MvPixel a = corners[k], b = corners[(k + 1) % n];

      if ((a.y > y) == (b.y > y))
        continue;

      double x = within ((a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x)) * s + 0.5, 0, self->width);
      guint place = n_cuts++;

      for (; place > 0 && cuts[place - 1] > x; place--)
        cuts[place] = cuts[place - 1];
      cuts[place] = x;
    }
    for (guint k = 1; k < n_cuts; k += 2)
      for (int x = (int) cuts[k - 1]; x < (int) cuts[k]; x++)
        mv_pixel_blend (self->pixels + (gssize) row * self->stride + x, colour,
                        (guint32) (256 * alpha));
  }
}
