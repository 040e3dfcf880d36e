#include "model/edit/mv-bins.h"

#include "model/filter/mv-subnetwork.h"
#include "model/util/mv-error.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-sort.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_BINS 100

/* To a hundredth of `gap`, the room beside it, or finer. */
static double
round_limit (const MvColumn *column, double limit, double gap, gboolean whole)
{
  if (column->kind == MV_KIND_DATE && gap > 2 * MV_DAY)
    return ceil (limit / MV_DAY) * MV_DAY;
  if (whole)
    return ceil (limit);

  double factor = pow (10, 2 - floor (log10 (gap))), rounded = round (limit * factor) / factor;

  return isfinite (rounded) ? rounded : limit;
}

static void
compute_limits (const MvColumn *column, MvBinning binning, guint n_bins, GArray *limits)
{
  guint n;
  g_autofree double *values = mv_column_dup_sorted (column, &n);
  gboolean whole = TRUE;

  for (guint i = 0; i < n; i++)
    whole &= values[i] == floor (values[i]);
  for (guint b = 1; b < n_bins && n > 0; b++) {
    gsize at = (gsize) n * b / n_bins;
    double width = column->max / n_bins - column->min / n_bins;
    double limit = binning == MV_BINS_WIDTH
                       ? round_limit (column, column->min + width * b, width, whole)
                       : values[at];

    /* Halfway to the value below, rounding cannot move a row into another bin. */
    if (binning == MV_BINS_COUNT && !whole && at > 0 && values[at - 1] < limit)
      limit = round_limit (column, limit / 2 + values[at - 1] / 2, limit - values[at - 1], FALSE);
    g_array_append_val (limits, limit);
  }
}

static gboolean
read_limits (const MvColumn *column, const char *text, GArray *limits, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (text, ",", -1);
  gboolean date = column->kind == MV_KIND_DATE;

  for (char **part = parts; *part != NULL; part++) {
    double limit;

    if (date ? !mv_parse_date (*part, TRUE, &limit)
             : !mv_parse_number (*part, MV_NUMBER_PLAIN, &limit))
      return mv_usage_error (error,
                             date ? _ ("“%s” holds dates, and “%s” is not one like 2020-03-04")
                                  : _ ("“%s” holds numbers, and “%s” is not one"),
                             column->name, g_strstrip (*part));
    g_array_append_val (limits, limit);
  }
  return TRUE;
}

/* The names are data, so they are the same in any language. */
static char *
name_bin (const MvColumn *column, const GArray *limits, guint bin)
{
  g_autoptr (GString) low = g_string_new (NULL), high = g_string_new (NULL);

  if (bin > 0)
    mv_column_append_value (column, g_array_index (limits, double, bin - 1), low);
  if (bin < limits->len)
    mv_column_append_value (column, g_array_index (limits, double, bin), high);
  if (bin == 0)
    return limits->len == 0 ? g_strdup ("all") : g_strdup_printf ("< %s", high->str);
  return bin == limits->len ? g_strdup_printf ("≥ %s", low->str)
                            : g_strdup_printf ("%s – < %s", low->str, high->str);
}

MvColumn *
mv_bins_compute (const MvColumn *column, const char *name, MvBinning binning, const char *text,
                 GError **error)
{
  g_autoptr (GArray) limits = g_array_new (FALSE, FALSE, sizeof (double));
  guint64 n_bins = 0;

  if (binning == MV_BINS_LIMITS) {
    if (!read_limits (column, text, limits, error))
      return NULL;
  } else if (g_ascii_string_to_unsigned (text, 10, 2, MAX_BINS, &n_bins, NULL)) {
    compute_limits (column, binning, n_bins, limits);
  } else {
    mv_usage_error (error, _ ("“%s” is not a number of bins from 2 to %d"), text, MAX_BINS);
    return NULL;
  }
  g_array_sort (limits, mv_compare_numbers);

  g_autofree double *values = mv_column_dup_numbers (column);
  g_autofree guint32 *bins = g_new0 (guint32, (gsize) column->n_rows + 1);
  char **levels = g_new0 (char *, limits->len + 2);
  guint32 *codes = g_new (guint32, limits->len + 1);

  for (guint bin = 0; bin <= limits->len; bin++) {
    levels[bin] = name_bin (column, limits, bin);
    codes[bin] = bin;
  }
  for (guint i = 0; i < column->n_rows; i++) {
    while (bins[i] < limits->len && values[i] >= g_array_index (limits, double, bins[i]))
      bins[i]++;
    if (isnan (values[i]))
      bins[i] = MV_NONE;
  }

  /* It has a row for each bin. */
  g_autoptr (MvColumn) all = mv_column_new_coded (name, MV_KIND_CATEGORY, MV_ROLE_ATTRIBUTE,
                                                  limits->len + 1, levels, codes);

  return mv_column_splice (all, NULL, bins, column->n_rows, NULL);
}
