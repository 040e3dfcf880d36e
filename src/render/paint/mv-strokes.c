#include "render/paint/mv-strokes.h"

#include "render/paint/mv-marks-private.h"

#include <math.h>

#define MAX_CHORDS 48
#define MAX_DASH_PARTS 8

/* The lengths of ink and gap in turn. */
typedef struct {
  int n_parts;
  double parts[MAX_DASH_PARTS];
  double period;
} Dashes;

/* A wide line has longer dashes, but not in proportion, so that the legend's short one shows them.
 */
static Dashes
get_dashes (const MvStroke *look)
{
  static const guint8 patterns[MV_N_DASHES][MAX_DASH_PARTS] = {
    { 0 },
    { 6, 3 },
    { 2, 3 },
    { 8, 2, 2, 2 },
    { 13, 4 },
    { 2, 2, 2, 6 },
    { 8, 2, 2, 2, 2, 2 },
    { 4, 7 },
    { 5, 2, 5, 7 },
    { 2, 2, 2, 2, 2, 7 },
    { 2, 7 },
    { 2, 12 },
  };
  const guint8 *pattern = patterns[look->dash];
  double unit = fmax (sqrt (look->width / 2.5), 1);
  Dashes dashes = { 0 };

  for (; dashes.n_parts < MAX_DASH_PARTS && pattern[dashes.n_parts] > 0; dashes.n_parts++) {
    dashes.parts[dashes.n_parts] = pattern[dashes.n_parts] * unit;
    dashes.period += dashes.parts[dashes.n_parts];
  }
  return dashes;
}

/* Narrows [*first, *last] to where start + t × step is within a margin of [0, size]. */
static void
clip (double start, double step, double size, double *first, double *last)
{
  const double margin = 20;
  double a = (-margin - start) / step, b = (size + margin - start) / step;

  *first = fmax (*first, fmin (a, b));
  *last = fmin (*last, fmax (a, b));
}

/* Draws the dashes of one chord that are in sight. `*passed` is the length of the line before it.
 */
static void
dash_chord (const MvMarks *self, MvPixel a, MvPixel b, const Dashes *dashes, double *passed,
            double width, MvColour colour, double alpha)
{
  double length = hypot (b.x - a.x, b.y - a.y), first = 0, last = length;
  double dx = (b.x - a.x) / length, dy = (b.y - a.y) / length;
  MvPixel low = { 0, 0 }, high = { 0, 0 };

  if (!(length > 0 && length < 1e12))
    return;
  if (self->pixels == NULL)
    cairo_clip_extents (self->pen->cr, &low.x, &low.y, &high.x, &high.y);
  else
    high = (MvPixel){ self->width / self->scale, self->height / self->scale };
  clip (a.x - low.x, dx, high.x - low.x, &first, &last);
  clip (a.y - low.y, dy, high.y - low.y, &first, &last);

  double at = first - fmod (*passed + first, dashes->period);

  for (int part = 0; first < last && at < last; part = (part + 1) % dashes->n_parts) {
    double from = fmax (at, first), to = fmin (at + dashes->parts[part], last);

    if (part % 2 == 0 && from < to)
      mv_marks_line (self, a.x + dx * from, a.y + dy * from, a.x + dx * to, a.y + dy * to, width,
                     colour, alpha);
    at += dashes->parts[part];
  }
  *passed += length;
}

MvPixel
mv_curve_at (MvPixel from, MvPixel control, MvPixel to, double t)
{
  double a = (1 - t) * (1 - t), b = 2 * t * (1 - t), c = t * t;

  return (MvPixel){ a * from.x + b * control.x + c * to.x, a * from.y + b * control.y + c * to.y };
}

/* Leaves the source alone if the colours are the same. */
static void
shade (cairo_t *cr, MvPixel from, MvPixel to, MvColour first, MvColour last, double alpha)
{
  if (first == last)
    return;

  cairo_pattern_t *gradient = cairo_pattern_create_linear (from.x, from.y, to.x, to.y);

  mv_gradient_add (gradient, 0, first, alpha);
  mv_gradient_add (gradient, 1, last, alpha);
  cairo_set_source (cr, gradient);
  cairo_pattern_destroy (gradient);
}

static void
stroke (cairo_t *cr, const MvStroke *look)
{
  Dashes dashes = get_dashes (look);

  cairo_set_line_width (cr, look->width);
  cairo_set_dash (cr, dashes.parts, dashes.n_parts, 0);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

static void
stroke_curve (cairo_t *cr, MvPixel from, MvPixel control, MvPixel to, const MvStroke *look)
{
  shade (cr, from, to, look->from, look->to, look->alpha);
  cairo_move_to (cr, from.x, from.y);
  cairo_curve_to (cr, (from.x + 2 * control.x) / 3, (from.y + 2 * control.y) / 3,
                  (to.x + 2 * control.x) / 3, (to.y + 2 * control.y) / 3, to.x, to.y);
  stroke (cr, look);
}

/* One outline, since translucent pieces would show where they overlap. */
static void
fill_taper (cairo_t *cr, const MvPixel *path, guint first, guint last, guint n,
            const MvStroke *look)
{
  double end_width = look->end_width > 0 ? look->end_width : look->width;

  for (guint step = 0; step <= 2 * (last - first) + 1; step++) {
    gboolean back = first + step > last;
    guint i = back ? 2 * last + 1 - first - step : first + step;
    MvPixel a = path[MAX (i, first + 1) - 1], b = path[MIN (i + 1, last)];
    double half = (look->width + (end_width - look->width) * i / (n - 1)) / (back ? -2 : 2) /
                  (hypot (b.x - a.x, b.y - a.y) + 1e-9);

    cairo_line_to (cr, path[i].x + (b.y - a.y) * half, path[i].y - (b.x - a.x) * half);
  }
  cairo_fill (cr);
}

/* The part of a path from `first` to `last`, as one object of a vector file. */
static void
draw_run (const MvPen *pen, const MvPixel *path, guint first, guint last, guint n,
          const MvStroke *look)
{
  mv_pen_colour (pen, look->from, look->alpha);
  shade (pen->cr, path[first], path[last],
         mv_colour_mix (look->from, look->to, (double) first / (n - 1)),
         mv_colour_mix (look->from, look->to, (double) last / (n - 1)), look->alpha);
  if (look->dash == 0) {
    fill_taper (pen->cr, path, first, last, n, look);
    return;
  }
  for (guint i = first; i <= last; i++)
    cairo_line_to (pen->cr, path[i].x, path[i].y);
  stroke (pen->cr, look);
}

void
mv_marks_path (const MvMarks *self, const MvPixel *path, guint n, const MvStroke *look)
{
  double growth = look->end_width > 0 ? look->end_width - look->width : 0, passed = 0;
  gboolean in_chords = self->pixels != NULL || (look->dash != 0 && growth != 0);
  Dashes dashes = look->dash != 0 ? get_dashes (look) : (Dashes){ 0 };

  for (guint i = 1, first = 0; i < n; i++) {
    double t = (i - 0.5) / (n - 1), width = look->width + growth * t;
    MvColour colour = look->from != look->to ? mv_colour_mix (look->from, look->to, t) : look->from;

    if (isnan (path[i].x) || isnan (path[i - 1].x))
      first = i;
    else if (in_chords && dashes.n_parts > 0)
      dash_chord (self, path[i - 1], path[i], &dashes, &passed, width, colour, look->alpha);
    else if (in_chords)
      mv_marks_line (self, path[i - 1].x, path[i - 1].y, path[i].x, path[i].y, width, colour,
                     look->alpha);
    else if (i + 1 == n || isnan (path[i + 1].x))
      draw_run (self->pen, path, first, i, n, look);
  }
}

void
mv_marks_curve (const MvMarks *self, MvPixel from, MvPixel control, MvPixel to,
                const MvStroke *look)
{
  if (self->pixels == NULL && look->end_width == 0) {
    mv_pen_colour (self->pen, look->from, look->alpha);
    stroke_curve (self->pen->cr, from, control, to, look);
    return;
  }

  /* A chord of an nth of the curve strays from it by its bulge over n². */
  double dx = to.x - from.x, dy = to.y - from.y, length = sqrt (dx * dx + dy * dy) + 1e-9;
  double bulge = fabs ((control.x - from.x) * dy - (control.y - from.y) * dx) / length / 2;
  double least = look->end_width > 0 ? fabs (look->end_width - look->width) * self->scale * 4 + 8
                 : look->from != look->to ? 8
                                          : 1;
  int n = (int) within (MAX (sqrt (bulge * MAX (self->scale, 1) * 4) + 1, least), 1, MAX_CHORDS);
  MvPixel path[MAX_CHORDS + 1];
  guint n_points = 0;

  for (int i = 0; i <= n; i++)
    path[n_points++] = mv_curve_at (from, control, to, (double) i / n);
  mv_marks_path (self, path, n_points, look);
}
