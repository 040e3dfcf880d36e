#include "render/scene/mv-ticks.h"

#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <math.h>

#define MAX_TICKS 200
#define ROW 1.05 /* font sizes */
#define MONTH (30.436875 * MV_DAY)

static void
clear_tick (gpointer tick)
{
  g_free (((MvTick *) tick)->text);
}

GArray *
mv_ticks_new (void)
{
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (MvTick));

  g_array_set_clear_func (ticks, clear_tick);
  return ticks;
}

void
mv_ticks_add (GArray *ticks, double at, char *text)
{
  g_array_append_vals (ticks, &(MvTick){ at, text }, 1);
}

typedef struct {
  GArray *ticks;
  const MvRuler *ruler;
  MvStretch stretch;
  double spacing;
  double least, most; /* the values in sight */
} Marker;

static double
find_gap (const GArray *ticks, double at, guint except)
{
  double gap = INFINITY;

  for (guint i = 0; i < ticks->len; i++)
    if (i != except)
      gap = fmin (gap, fabs (g_array_index (ticks, MvTick, i).at - at));
  return gap;
}

char *
mv_ticks_spell (const MvRuler *ruler, double value, guint n_characters)
{
  double size = fabs (value);

  if (ruler->dates) {
    GString *text = g_string_new (NULL);

    mv_text_append_date (text, value);
    return g_string_free (g_string_truncate (text, n_characters), FALSE);
  }
  if (size >= 1e4 && size < 1e9 && fmod (size, 100) == 0)
    return mv_text_take_minus (size >= 1e6 ? g_strdup_printf ("%.8gM", value / 1e6)
                                           : g_strdup_printf ("%.8gk", value / 1e3));
  return mv_text_take_minus (g_strdup_printf ("%.8g", value + 0.0));
}

/* A date is cut to `n_characters`. */
static void
offer (const Marker *marker, double value, guint n_characters)
{
  MvStretch stretch = marker->stretch;
  double at =
      stretch.start + mv_ruler_place_of (marker->ruler, value) * (stretch.end - stretch.start);

  if (at >= stretch.low && at <= stretch.high &&
      find_gap (marker->ticks, at, MV_NONE) >= 0.6 * marker->spacing)
    mv_ticks_add (marker->ticks, at, mv_ticks_spell (marker->ruler, value, n_characters));
}

static void
offer_steps (const Marker *marker, double step)
{
  double first = ceil (marker->least / step);

  for (int i = 0; i < MAX_TICKS && (first + i) * step <= marker->most; i++)
    offer (marker, (first + i) * step, G_MAXUINT);
}

static void
offer_powers (const Marker *marker)
{
  static const double digits[] = { 1, 5, 2 };
  const MvRuler *ruler = marker->ruler;
  int lowest = (int) floor (log10 (ruler->knee > 0 ? ruler->knee : ruler->min));
  int highest = (int) ceil (log10 (fmax (fabs (ruler->min), fabs (ruler->max))));

  if (ruler->knee > 0)
    offer (marker, 0, 0);
  for (guint d = 0; d < G_N_ELEMENTS (digits); d++)
    for (int power = highest; power >= lowest; power--) {
      offer (marker, digits[d] * pow (10, power), 0);
      if (ruler->min < 0)
        offer (marker, -digits[d] * pow (10, power), 0);
    }
}

static void
offer_dates (const Marker *marker, double least_step)
{
  static const double short_steps[] = { 1,          10,     60,         600,       3600,
                                        MV_DAY / 4, MV_DAY, 2 * MV_DAY, 7 * MV_DAY };

  for (guint i = 0; i < G_N_ELEMENTS (short_steps); i++)
    if (least_step <= short_steps[i]) {
      offer_steps (marker, short_steps[i]);
      return;
    }

  double months = least_step / MONTH;
  double step = months > 6   ? 12 * mv_ruler_round_step (fmax (months / 12, 1))
                : months > 3 ? 6
                : months > 1 ? 3
                             : 1;
  double first = floor (fmax (marker->least / MONTH + 1970 * 12, 12) / step);

  for (int i = 0; i < MAX_TICKS && (first + i) * step < 10000 * 12; i++) {
    int month = (int) ((first + i) * step);
    g_autoptr (GDateTime) date =
        g_date_time_new_utc (MAX (month / 12, 1), month % 12 + 1, 1, 0, 0, 0);

    offer (marker, (double) g_date_time_to_unix (date), step >= 12 ? 4 : 7);
  }
}

void
mv_ticks_add_round (GArray *ticks, const MvRuler *ruler, MvStretch stretch, double spacing)
{
  double length = stretch.end - stretch.start;
  double a =
      mv_ruler_value_at (ruler, fmin (fmax ((stretch.low - stretch.start) / length, -0.05), 1.05));
  double b =
      mv_ruler_value_at (ruler, fmin (fmax ((stretch.high - stretch.start) / length, -0.05), 1.05));
  Marker marker = { ticks, ruler, stretch, spacing, fmin (a, b), fmax (a, b) };
  double step = (marker.most - marker.least) * spacing /
                fmax (fmin (stretch.high - stretch.low, 1.1 * fabs (length)), 1);
  guint n_before = ticks->len;

  if (!(step > 0 && isfinite (step))) {
    offer (&marker, ruler->min, G_MAXUINT);
    offer (&marker, ruler->max, G_MAXUINT);
  } else if (ruler->dates) {
    offer_dates (&marker, step);
  } else {
    if (ruler->logarithmic)
      offer_powers (&marker);
    if (ticks->len < n_before + 2)
      offer_steps (&marker, mv_ruler_round_step (ruler->whole ? fmax (step, 1) : step));
  }
}

void
mv_ticks_draw_grid (const MvPen *pen, MvRect room, const GArray *across, const GArray *upward)
{
  for (MV_EACH (const MvTick, tick, across)) {
    double x = floor (tick->at) + 0.5;

    mv_pen_line (pen, x, room.y, x, room.y + room.height, 1, pen->theme->grid);
  }
  for (MV_EACH (const MvTick, tick, upward)) {
    double y = floor (tick->at) + 0.5;

    mv_pen_line (pen, room.x, y, room.x + room.width, y, 1, pen->theme->grid);
  }
}

double
mv_ticks_measure_foot (const MvTheme *theme, guint n_rows)
{
  return round (theme->font_size * (2.6 + ROW * (n_rows - 1)));
}

static gboolean
is_crowded (MvPen *pen, const GArray *ticks, double width)
{
  for (guint i = 0; i < ticks->len; i++) {
    const MvTick *tick = &g_array_index (ticks, MvTick, i);

    if (mv_pen_measure (pen, tick->text, MV_TEXT_SMALL, width) > find_gap (ticks, tick->at, i) - 3)
      return TRUE;
  }
  return FALSE;
}

void
mv_ticks_draw_frame (MvPen *pen, MvRect room, double left, guint n_rows, const GArray *across,
                     const GArray *upward, const char *x_title, const char *y_title)
{
  const MvTheme *theme = pen->theme;
  double em = theme->font_size, foot = round (room.y + room.height), side = round (room.x);
  MvTextFlags centred = MV_TEXT_SMALL | MV_TEXT_CENTRE;

  n_rows = n_rows > 1 && is_crowded (pen, across, room.width) ? 2 : 1;
  mv_pen_line (pen, side + 0.5, room.y, side + 0.5, foot, 1, theme->muted);
  mv_pen_line (pen, side, foot - 0.5, room.x + room.width, foot - 0.5, 1, theme->muted);
  for (guint i = 0; i < across->len; i++) {
    const MvTick *tick = &g_array_index (across, MvTick, i);

    mv_pen_text (pen, tick->text, tick->at, foot + em * (0.7 + ROW * (i % n_rows)), theme->dim,
                 centred, fmin (n_rows * (find_gap (across, tick->at, i) - 3), room.width));
  }
  for (MV_EACH (const MvTick, tick, upward))
    mv_pen_text (pen, tick->text, side - 4, tick->at, theme->dim, MV_TEXT_SMALL | MV_TEXT_RIGHT,
                 left - em * 1.4 - 4);
  mv_pen_text (pen, x_title, room.x + room.width / 2, foot + em * (1.8 + ROW * (n_rows - 1)),
               theme->text, centred, room.width);
  cairo_save (pen->cr);
  cairo_rotate (pen->cr, -G_PI_2);
  mv_pen_text (pen, y_title, -room.y - room.height / 2, room.x - left + em * 0.75, theme->text,
               centred, room.height);
  cairo_restore (pen->cr);
}
