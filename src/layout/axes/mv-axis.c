#include "layout/axes/mv-axis.h"

#include "model/util/mv-sort.h"

#include <math.h>

#define N_BINS 6
#define MAX_VALUES 12
#define MAX_BINNED_LEVELS 24
#define LANE 0.12
#define MONTH (30.436875 * 86400)

static guint
add_cell (MvAxis *self, MvCell cell)
{
  return g_array_append_val (self->cells, cell)->len - 1;
}

static void
cut_levels (MvAxis *self, guint limit)
{
  const MvColumn *column = self->column;
  g_autofree guint32 *cell_of = g_new0 (guint32, (gsize) column->n_levels + 1);
  g_autofree guint32 *largest = mv_order_new (column->n_levels);
  guint others = MV_NONE;

  mv_sort_by_size (largest, column->n_levels, column->level_counts);
  for (guint k = 0; k < MIN (column->n_levels, limit); k++)
    cell_of[largest[k]] = column->level_counts[largest[k]] > 0;
  for (guint level = 0; level < column->n_levels; level++)
    cell_of[level] = cell_of[level] ? add_cell (self, (MvCell){ MV_CELL_LEVEL, level }) : MV_NONE;
  for (guint i = 0; i < column->n_rows; i++) {
    if (column->codes[i] == MV_NONE)
      continue;
    if (cell_of[column->codes[i]] == MV_NONE && others == MV_NONE)
      others = add_cell (self, (MvCell){ MV_CELL_OTHERS });
    self->cell_of[i] = MIN (cell_of[column->codes[i]], others);
  }
}

static double
find_date_step (double least)
{
  return least > 86400 ? ceil (least / 86400) * 86400 : mv_ruler_round_step (fmax (least, 1));
}

/* Months, quarters, half years or years that are about `least` seconds long; 0 if months are too
 * long. */
static int
count_months (double least)
{
  double months = 0.8 * least / MONTH;

  if (months > 6)
    return 12 * (int) fmin (mv_ruler_round_step (fmax (months / 12, 1)), 2000);
  return months > 3 ? 6 : months > 1 ? 3 : months > 0.4;
}

/* The start of the period of `months` that holds a date, or of one `later`. NaN outside the years
 * 1 to 9999. */
static double
find_period (double date, int months, int later)
{
  g_autoptr (GDateTime) day =
      fabs (date) < 1e12 ? g_date_time_new_from_unix_utc ((gint64) floor (date)) : NULL;

  if (day == NULL)
    return NAN;

  int month = 12 * g_date_time_get_year (day) + g_date_time_get_month (day) - 1;
  int first = MAX ((month / months + later) * months, 12);
  g_autoptr (GDateTime) start = g_date_time_new_utc (first / 12, first % 12 + 1, 1, 0, 0, 0);

  return start ? (double) g_date_time_to_unix (start) : NAN;
}

/* The greatest of 0 and ±1, 2 or 5 times a power of ten that is at most `value`. */
static double
round_down (double value)
{
  if (value <= 0)
    return value < 0 ? -mv_ruler_round_step (-value) : 0;

  double above = mv_ruler_round_step (value);

  return above > value ? mv_ruler_round_step (above / 3) : above;
}

/* A round limit above `value`, about a bin's width further. */
static double
find_next_limit (const MvRuler *ruler, double value, double step)
{
  if (!ruler->logarithmic)
    return (round (value / step) + 1) * step;

  double next =
      mv_ruler_value_at (ruler, fmax (mv_ruler_place_of (ruler, value), 0) + 0.8 / N_BINS);

  if (next > 0)
    return mv_ruler_round_step (ruler->whole ? fmax (next, 1) : next);
  return next < 0 ? -round_down (-next) : 0;
}

static void
cut_numbers (MvAxis *self)
{
  MvRuler *ruler = &self->ruler;

  /* Within a power of ten, there are too few round limits for the logarithm. */
  ruler->logarithmic &= !(ruler->max / ruler->min > 0.1 && ruler->max / ruler->min < 10);

  double span = ruler->max / N_BINS - ruler->min / N_BINS;
  gboolean singly = span == 0 || (ruler->whole && span * N_BINS < MAX_VALUES);
  double step = singly         ? 1
                : ruler->dates ? find_date_step (span)
                               : mv_ruler_round_step (span * 0.8);
  int months = ruler->dates ? count_months (span) : 0;
  double low = singly               ? ruler->min
               : ruler->logarithmic ? fmax (round_down (ruler->min), -G_MAXDOUBLE)
               : months > 0         ? fmin (find_period (ruler->min, months, 0), ruler->min)
                                    : floor (ruler->min / step) * step;
  guint first = self->cells->len;

  for (guint n = 0; low <= ruler->max && n < 2 * MAX_VALUES; n++) {
    double high = singly       ? low + 1
                  : months > 0 ? find_period (low, months, 1)
                               : find_next_limit (ruler, low, step);

    if (!(high > low))
      high = INFINITY;
    add_cell (self,
              (MvCell){ singly || (ruler->whole && high == low + 1) ? MV_CELL_VALUE : MV_CELL_RANGE,
                        0, low, high });
    low = high;
  }
  if (self->cells->len == first)
    add_cell (self, (MvCell){ MV_CELL_RANGE, 0, ruler->min, ruler->max });
  for (guint i = 0; i < self->column->n_rows; i++) {
    double value = mv_column_get_number (self->column, i);
    guint cell = first;

    while (cell + 1 < self->cells->len && value >= g_array_index (self->cells, MvCell, cell).high)
      cell++;
    self->cell_of[i] = isnan (value) ? 0 : cell;
  }
}

void
mv_axis_init (MvAxis *self, const MvColumn *column, double length, gboolean logarithmic,
              gboolean binned)
{
  gboolean numeric = mv_column_is_numeric (column);

  *self = (MvAxis){ mv_column_ref (column), .length = length };
  if (numeric)
    self->ruler = mv_ruler_make (column, logarithmic && column->kind == MV_KIND_NUMBER);
  if (numeric && column->kind != MV_KIND_BINARY && !binned) {
    self->lane = column->n_missing > 0 ? LANE * fmin (length, 1) : 0;
    return;
  }
  self->cells = g_array_new (FALSE, FALSE, sizeof (MvCell));
  self->cell_of = g_new0 (guint32, (gsize) column->n_rows + 1);
  if (column->n_missing > 0 || column->n_rows == 0)
    add_cell (self, (MvCell){ MV_CELL_MISSING });
  if (column->n_missing == column->n_rows)
    return;
  if (numeric)
    cut_numbers (self);
  else
    cut_levels (self, binned ? MAX_BINNED_LEVELS : G_MAXUINT);
}

void
mv_axis_clear (MvAxis *self)
{
  g_clear_pointer (&self->column, mv_column_unref);
  g_clear_pointer (&self->cells, g_array_unref);
  g_clear_pointer (&self->cell_of, g_free);
}

double
mv_axis_locate_cell (const MvAxis *self, guint cell)
{
  return (cell + 0.5) / self->cells->len * self->length;
}

double
mv_axis_locate (const MvAxis *self, guint node, double shift)
{
  if (self->cells != NULL)
    return mv_axis_locate_cell (self, self->cell_of[node]) +
           shift * self->length / self->cells->len;

  double value = mv_column_get_number (self->column, node);

  return isnan (value) ? self->lane * (shift * 0.4 - 0.75)
                       : mv_ruler_place_of (&self->ruler, value) * self->length;
}
