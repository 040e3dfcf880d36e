/* Divisions of numbers and dates into periods. Periods are numbered by whole numbers, in doubles.
 */
#include "layout/layers/mv-division.h"
#include "layout/mv-ruler.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_CHOSEN 32
/* The years 1 to 9999, which GLib's dates cover. */
#define FIRST_SECOND (-62135596800.0)
#define LAST_SECOND 253402300799.0

typedef struct {
  MvPeriod period; /* MV_PERIOD_AUTO for numbers */
  double step;
  gboolean whole;
} Calendar;

static const int months[] = {
  [MV_PERIOD_MONTH] = 1, [MV_PERIOD_QUARTER] = 3, [MV_PERIOD_YEAR] = 12, [MV_PERIOD_DECADE] = 120
};

static double
number_of (const Calendar *self, double value)
{
  if (self->period == MV_PERIOD_AUTO)
    return floor (value / self->step + 1e-9);
  /* Weeks begin on Monday, and day 0 was a Thursday. */
  if (self->period <= MV_PERIOD_WEEK)
    return self->period == MV_PERIOD_DAY ? floor (value / MV_DAY)
                                         : floor ((value / MV_DAY + 3) / 7);

  g_autoptr (GDateTime) date =
      g_date_time_new_from_unix_utc ((gint64) floor (CLAMP (value, FIRST_SECOND, LAST_SECOND)));

  return floor ((12.0 * g_date_time_get_year (date) + g_date_time_get_month (date) - 1) /
                months[self->period]);
}

static char *
name_period (const Calendar *self, double number)
{
  GString *text = g_string_new (NULL);
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  int month = self->period >= MV_PERIOD_MONTH ? (int) number * months[self->period] : 0;

  if (self->period == MV_PERIOD_AUTO) {
    g_string_append (text, g_ascii_formatd (digits, sizeof digits, "%.12g", number * self->step));
    if (self->whole && self->step > 1 && self->step == floor (self->step))
      g_string_append_printf (
          text, "–%s",
          g_ascii_formatd (digits, sizeof digits, "%.12g", (number + 1) * self->step - 1));
  } else if (self->period <= MV_PERIOD_WEEK) {
    mv_text_append_date (text, MV_DAY * (self->period == MV_PERIOD_DAY ? number : 7 * number - 3));
  } else {
    g_string_printf (text, "%d", month / 12);
    if (self->period == MV_PERIOD_MONTH)
      g_string_append_printf (text, "-%02d", month % 12 + 1);
    else if (self->period == MV_PERIOD_QUARTER)
      g_string_append_printf (text, "-Q%d", month % 12 / 3 + 1);
    else if (self->period == MV_PERIOD_DECADE)
      g_string_append_printf (text, "–%d", month / 12 + 9);
  }
  return g_string_free (text, FALSE);
}

static double
count_periods (const Calendar *self, const MvColumn *column)
{
  return number_of (self, column->max) - number_of (self, column->min) + 1;
}

static Calendar
choose_calendar (const MvColumn *column, MvPeriod period, double step)
{
  Calendar self = { MV_PERIOD_AUTO, step, TRUE };

  if (column->kind == MV_KIND_DATE) {
    self.period = MAX (period, MV_PERIOD_DAY);
    while (period == MV_PERIOD_AUTO && self.period < MV_PERIOD_DECADE &&
           count_periods (&self, column) > MOST_CHOSEN)
      self.period++;
    return self;
  }
  self.whole = mv_ruler_make (column, FALSE).whole;

  /* Finer than this, neighbouring periods would have one name. */
  double least = MAX (MAX (fabs (column->min), fabs (column->max)) * 1e-10, 1e-300);
  double wanted =
      MAX ((column->max / 2 - column->min / 2) * 2 / (MOST_CHOSEN - 1), self.whole ? 1 : least);
  double power = pow (10, floor (log10 (wanted)));

  if (step <= 0)
    self.step = power * (wanted <= power       ? 1
                         : wanted <= 2 * power ? 2
                         : wanted <= 5 * power ? 5
                                               : 10);
  self.step = CLAMP (self.step, least, 1e307);
  return self;
}

MvDivision *
mv_division_new_by_periods (const MvColumn *column, MvPeriod period, double step)
{
  MvDivision *self = mv_division_start (column, column->n_rows);

  if (column->n_missing == column->n_rows)
    return mv_division_count (self);

  Calendar calendar = choose_calendar (column, period, step);
  g_autofree double *values = mv_column_dup_numbers (column);
  double n_all = count_periods (&calendar, column);
  guint n = (guint) MIN (n_all, MV_DIVISION_MAX_PERIODS);
  double first = number_of (&calendar, column->max) - n + 1;

  for (guint p = 0; p < n; p++) {
    g_autofree char *name = name_period (&calendar, first + p);

    mv_division_add (self, g_strdup_printf (p == 0 && n < n_all ? "≤ %s" : "%s", name), MV_NONE);
  }
  if (n < n_all)
    self->notice = g_strdup_printf (
        ngettext ("Only the last %u period is told apart. Choose longer ones.",
                  "Only the last %u periods are told apart. Choose longer ones.", n),
        n);
  for (guint i = 0; i < self->n_nodes; i++)
    if (!isnan (values[i]))
      self->part_of[i] =
          self->n_unknown + (guint) fmax (number_of (&calendar, values[i]) - first, 0);
  return mv_division_count (self);
}
