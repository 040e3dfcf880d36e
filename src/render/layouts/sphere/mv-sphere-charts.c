#include "render/layouts/sphere/mv-sphere-charts.h"

#include "layout/sphere/mv-distances.h"
#include "model/util/mv-text.h"
#include "render/paint/mv-marks.h"

#include <glib/gi18n.h>
#include <math.h>

#define EDGE 5
/* In font sizes; enough for 0.000345. */
#define TICK_ROOM 5.0

static double
line_of (const MvTheme *theme)
{
  return round (theme->font_size * 1.2);
}

static double
x_of_trial (const MvSom *som, const MvTheme *theme, double width, guint trial)
{
  double left = theme->font_size * TICK_ROOM;

  return left + (width - EDGE - left) * (trial + 0.5) / som->n_trials;
}

guint
mv_trials_pick (const MvSom *som, const MvTheme *theme, double width, double x)
{
  guint t = 0;

  while (t + 1 < som->n_trials &&
         2 * x > x_of_trial (som, theme, width, t) + x_of_trial (som, theme, width, t + 1))
    t++;
  return t;
}

guint
mv_trials_find_own (const MvSom *som)
{
  for (guint t = 0; t < som->n_trials; t++)
    if (som->trials[t].xi == som->result.xi)
      return t;
  return MV_NONE;
}

char *
mv_crossings_dup_text (double crossings)
{
  return crossings < 1e7 ? mv_text_count ((guint) crossings) : mv_text_number (crossings);
}

char *
mv_trial_dup_text (MvTrial trial)
{
  g_autofree char *crossings = mv_crossings_dup_text (trial.crossings);
  g_autofree char *distortion = mv_text_number (trial.distortion);

  return g_strdup_printf (_ ("ξ %.2f: crossings %s, distortion %s"), trial.xi, crossings,
                          distortion);
}

static void
draw_series (const MvSom *som, MvPen *pen, MvRect box, gboolean of_crossings)
{
  const MvTheme *theme = pen->theme;
  MvColour colour = of_crossings ? theme->accent : theme->counter;
  MvMarks marks = mv_marks_begin (pen, 0);
  double values[MV_SOM_MAX_TRIALS], ends[2] = { INFINITY, -INFINITY }, line = line_of (theme);
  double top = box.y + line * 1.4, bottom = box.y + box.height - line * 0.5,
         left = theme->font_size * TICK_ROOM;
  MvPixel last = { 0 };

  for (guint t = 0; t < som->n_trials; t++) {
    values[t] = of_crossings ? som->trials[t].crossings : som->trials[t].distortion;
    ends[0] = fmin (ends[0], values[t]);
    ends[1] = fmax (ends[1], values[t]);
  }

  gboolean level = ends[1] - ends[0] <= 1e-5 * ends[1];

  mv_pen_text (pen, of_crossings ? _ ("Crossings") : _ ("Distortion"), EDGE, box.y + line / 2,
               theme->text, MV_TEXT_SMALL | MV_TEXT_BOLD, box.width);
  for (int end = 0; end < (level ? 1 : 2); end++) {
    g_autofree char *text =
        (of_crossings && ends[end] < 1e6 ? mv_crossings_dup_text : mv_text_number) (ends[end]);
    double y = round (level ? (top + bottom) / 2 : end ? top : bottom) + 0.5;

    mv_pen_line (pen, left, y, box.width - EDGE, y, 1, theme->grid);
    mv_pen_text (pen, text, left - 3, y, theme->dim, MV_TEXT_SMALL | MV_TEXT_RIGHT, left - 3);
  }
  for (guint t = 0; t < som->n_trials; t++) {
    MvPixel at = { x_of_trial (som, theme, box.width, t),
                   bottom + (top - bottom) *
                                (level ? 0.5 : (values[t] - ends[0]) / (ends[1] - ends[0])) };

    if (t > 0)
      mv_pen_line (pen, last.x, last.y, at.x, at.y, 1.5, colour);
    mv_marks_disc (&marks, at.x, at.y, t == mv_trials_find_own (som) ? 4 : 2.5, 0, colour, 1);
    last = at;
  }
}

void
mv_trials_draw (const MvSom *som, MvPen *pen, double width, double height)
{
  const MvTheme *theme = pen->theme;
  double line = line_of (theme), half = (height - line - 6) / 2;
  guint own = mv_trials_find_own (som);

  if (own != MV_NONE)
    mv_pen_box (pen,
                (MvRect){ x_of_trial (som, theme, width, own) - 8, line + 2, 16, 2 * half - line },
                4, theme->accent, 0.13);
  draw_series (som, pen, (MvRect){ 0, 3, width, half }, TRUE);
  draw_series (som, pen, (MvRect){ 0, 3 + half, width, half }, FALSE);
  mv_pen_text (pen, "ξ", EDGE, height - line / 2 - 2, theme->text, MV_TEXT_SMALL | MV_TEXT_BOLD,
               width);
  for (guint t = 0; t < som->n_trials; t += 3) {
    g_autofree char *text = g_strdup_printf ("%.2f", som->trials[t].xi);

    mv_pen_text (pen, text, x_of_trial (som, theme, width, t), height - line / 2 - 2, theme->dim,
                 MV_TEXT_SMALL | MV_TEXT_CENTRE, width);
  }
}

char *
mv_pairs_dup_text (const MvSom *som)
{
  MvMoments moments = mv_moments_of (som->pairs, som->diameter);

  if (!(moments.n_pairs > 0))
    return g_strdup (_ ("No two nodes are linked"));
  return g_strdup_printf (som->n_landmarks > 0
                              ? _ ("Mean ≈ %.2f, deviation ≈ %.2f, skewness\u00a0≈\u00a0%.2f")
                              : _ ("Mean %.2f, deviation %.2f, skewness\u00a0%.2f"),
                          moments.mean, moments.deviation, moments.skewness);
}

void
mv_pairs_draw (const MvSom *som, MvPen *pen, double width, double height)
{
  const MvTheme *theme = pen->theme;
  MvMoments moments = mv_moments_of (som->pairs, som->diameter);
  g_autofree char *text = mv_pairs_dup_text (som);
  double line = line_of (theme), left = theme->font_size * 2.8, most = 0;

  mv_pen_text (pen, _ ("Pairs by graph distance"), EDGE, 3 + line / 2, theme->text,
               MV_TEXT_SMALL | MV_TEXT_BOLD, width - 2 * EDGE);

  double top =
      1.5 * line + 3 +
      mv_pen_paragraph (pen, text, EDGE, line + 3, theme->dim, MV_TEXT_SMALL, width - 2 * EDGE);
  double bottom = height - line - 3, step = (width - EDGE - left) / MAX (som->diameter, 1);

  if (!(moments.n_pairs > 0))
    return;
  for (guint d = 1; d <= som->diameter; d++)
    most = fmax (most, som->pairs[d]);

  g_autofree char *share = mv_text_percent (most / moments.n_pairs);
  double mean = left + (moments.mean - 0.5) * step;
  guint every = (guint) ceil (theme->font_size * (som->diameter > 99 ? 3 : 1.8) / step);

  mv_pen_line (pen, left, round (top) + 0.5, width - EDGE, round (top) + 0.5, 1, theme->grid);
  mv_pen_text (pen, share, left - 3, top, theme->dim, MV_TEXT_SMALL | MV_TEXT_RIGHT, left);
  for (guint d = 1; d <= som->diameter; d++) {
    double size = (bottom - top) * som->pairs[d] / most, gap = step > 4 ? step * 0.08 : 0;
    g_autofree char *label = d % every == 0 ? g_strdup_printf ("%u", d) : NULL;

    cairo_rectangle (pen->cr, left + (d - 1) * step + gap, bottom - size, step - 2 * gap, size);
    mv_pen_colour (pen, theme->accent, 0.55);
    cairo_fill (pen->cr);
    if (label != NULL)
      mv_pen_text (pen, label, left + (d - 0.5) * step, bottom + line / 2 + 1, theme->dim,
                   MV_TEXT_SMALL | MV_TEXT_CENTRE, width);
  }
  mv_pen_line (pen, mean, top - 3, mean, bottom, 1.2, theme->text);
  mv_pen_line (pen, fmax (mean - moments.deviation * step, left), (top + bottom) / 2,
               mean + moments.deviation * step, (top + bottom) / 2, 1.2, theme->text);
}
