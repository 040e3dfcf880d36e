/* Divisions of numbers at cuts, and the choice of good cuts. */
#include "layout/layers/mv-division.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define FEW_VALUES 4

/* What all values are a multiple of: a day, 1, or else 0. */
static double
find_grain (const MvColumn *column)
{
  double grain = column->kind == MV_KIND_DATE ? MV_DAY : 1;

  for (guint k = 0; k < column->n_stored; k++)
    if (fabs (fmod (column->values[k], grain)) > 0)
      return column->kind == MV_KIND_DATE;
  return grain;
}

gboolean
mv_cuts_want_log (const MvColumn *column)
{
  return column->kind == MV_KIND_NUMBER && column->min >= 0 &&
         column->mean - column->min < (column->max - column->min) / 6;
}

double
mv_cuts_round (const MvColumn *column, double value, double slack)
{
  double grain = find_grain (column), unit = MAX (grain, 1);
  int power = (int) ceil (log10 (MAX (slack, 1e-300) / unit)) + 1;

  for (int p = power; p >= (grain > 0 ? 0 : power - 3); p--) {
    /* Dividing by a whole power gives 0.3 where multiplying would give 0.30000000000000004. */
    double rounded = p >= 0 ? round (value / unit / pow (10, p)) * pow (10, p) * unit
                            : round (value * pow (10, -p)) / pow (10, -p);

    if (fabs (rounded - value) <= slack)
      return rounded + 0.0;
  }
  return grain > 0 ? round (value / grain) * grain : value;
}

char *
mv_cuts_write (const MvColumn *column, const double *cuts, guint n_cuts)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < n_cuts; i++) {
    g_string_append (text, i > 0 ? "," : "");
    mv_column_append_value (column, cuts[i], text);
  }
  return g_string_free (text, FALSE);
}

static void
add_cut (GArray *cuts, double cut)
{
  guint place = 0;

  while (place < cuts->len && g_array_index (cuts, double, place) < cut)
    place++;
  if (cuts->len + 1 < MV_DIVISION_MAX &&
      (place == cuts->len || g_array_index (cuts, double, place) != cut))
    g_array_insert_val (cuts, place, cut);
}

/* A long tail gets a top layer of about √n / 2 hubs, and one of five times as many below it. Other
 * values are split in thirds. */
static void
choose_cuts (const MvColumn *column, GArray *cuts)
{
  guint n, n_distinct = 0;
  g_autofree double *values = mv_column_dup_sorted (column, &n);
  double hubs = MAX (sqrt (n) / 2, 2);
  gboolean tailed = mv_cuts_want_log (column);
  const double above[] = { tailed ? MIN (6 * hubs, n * 0.4) : n * 2.0 / 3,
                           tailed ? hubs : n / 3.0 };

  for (guint i = 0; i < n; i++)
    n_distinct += i == 0 || values[i] > values[i - 1];
  for (guint i = 1; i < n && n_distinct <= FEW_VALUES; i++)
    if (values[i] > values[i - 1])
      add_cut (cuts, values[i]);
  for (guint k = 0, at = 0; k < 2 && n_distinct > FEW_VALUES; k++) {
    double floor_value = values[at];

    at = MAX (at, (guint) (n - above[k]));
    while (at < n && values[at] <= floor_value)
      at++;
    if (at == n)
      break;

    double slack = MIN (tailed ? values[at] / 12 : (values[n - 1] - values[0]) / 30,
                        (values[at] - floor_value) / 3);

    add_cut (cuts, MIN (mv_cuts_round (column, values[at], slack), values[n - 1]));
  }
}

static char *
write_value (const MvColumn *column, double value)
{
  GString *text = g_string_new (NULL);

  mv_column_append_value (column, value, text);
  if (column->kind != MV_KIND_DATE)
    mv_text_localise (text);
  return g_string_free (text, FALSE);
}

static char *
name_span (const MvColumn *column, const GArray *cuts, guint span, double grain)
{
  double from = span > 0 ? g_array_index (cuts, double, span - 1) : NAN;
  double to = span < cuts->len ? g_array_index (cuts, double, span) : NAN;
  gboolean whole = grain > 0 && fmod (from, grain) == 0 && fmod (to, grain) == 0;
  g_autofree char *low = write_value (column, isnan (from) ? column->min : from);
  g_autofree char *high = write_value (column, isnan (to) ? column->max : whole ? to - grain : to);

  if (column->kind == MV_KIND_BINARY && cuts->len == 1 && (from == 1 || to == 1))
    return g_strdup (span > 0 ? _ ("Yes") : _ ("No"));
  if (cuts->len == 0)
    return g_strdup (_ ("All values"));
  if (span == 0)
    return g_strdup_printf ("< %s", high);
  if (span == cuts->len)
    return g_strdup_printf ("≥ %s", low);
  if (g_str_equal (low, high))
    return g_steal_pointer (&low);
  return g_strdup_printf (whole ? _ ("%s to %s") : _ ("%s to < %s"), low, high);
}

MvDivision *
mv_division_new_by_cuts (const MvColumn *column, const char *cuts)
{
  MvDivision *self = mv_division_start (column, column->n_rows);
  g_auto (GStrv) texts = g_strsplit (cuts ? cuts : "", ",", -1);
  g_autofree double *values = mv_column_dup_numbers (column);
  double cut, grain = find_grain (column);

  if (column->n_missing == column->n_rows)
    return mv_division_count (self);
  self->cuts = g_array_new (FALSE, FALSE, sizeof (double));
  for (char **text = texts; *text != NULL; text++) {
    g_autofree char *new_year = g_strconcat (g_strstrip (*text), "-01-01", NULL);

    if (column->kind == MV_KIND_DATE
            ? mv_parse_date (*text, TRUE, &cut) || mv_parse_date (new_year, TRUE, &cut)
            : mv_parse_number (*text, MV_NUMBER_PLAIN, &cut))
      add_cut (self->cuts, cut);
    else if (**text != '\0' && self->notice == NULL)
      self->notice = g_strdup_printf (
          _ ("The cut “%s” is left out, since “%s” cannot have that value."), *text, column->name);
  }
  if (g_strv_length (texts) >= MV_DIVISION_MAX && self->notice == NULL)
    self->notice = g_strdup_printf (_ ("Only the first %d cuts count."), MV_DIVISION_MAX - 1);
  if (self->cuts->len == 0)
    choose_cuts (column, self->cuts);
  for (guint span = 0; span <= self->cuts->len; span++)
    mv_division_add (self, name_span (column, self->cuts, span, grain), MV_NONE);
  for (guint i = 0; i < self->n_nodes; i++) {
    self->part_of[i] = isnan (values[i]) ? 0 : self->n_unknown;
    for (guint k = 0; k < self->cuts->len; k++)
      self->part_of[i] += values[i] >= g_array_index (self->cuts, double, k);
  }
  return mv_division_count (self);
}
