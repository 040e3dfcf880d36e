#include "render/text/mv-wording.h"

#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_EXACT_DECIMALS 6
#define DECIMAL_SAMPLES 200
#define HUGE_NUMBER 1e15

char *
mv_wording_value (const MvColumn *column, double value)
{
  if (isnan (value))
    return g_strdup ("–");
  if (column->kind != MV_KIND_DATE)
    /* Whole numbers are often years or codes, which rounding and grouping would spoil. */
    return value == floor (value) && fabs (value) < 1e5
               ? mv_text_take_minus (g_strdup_printf ("%d", (int) value))
               : mv_text_number (value);

  GString *out = g_string_new (NULL);
  double unit = column->max - column->min > 7 * 86400 ? 86400 : 1;

  mv_text_append_date (out, floor (value / unit) * unit);
  return g_string_free (out, FALSE);
}

char *
mv_wording_mean (const MvColumn *column, double mean)
{
  gboolean share = column->kind == MV_KIND_BINARY || !mv_column_is_numeric (column);

  if (share && !isnan (mean))
    return mv_text_percent (mean);
  return mv_wording_value (
      column, column->kind == MV_KIND_NUMBER && fabs (mean) >= 100 ? round (mean) : mean);
}

static gboolean
is_exact (double value, int decimals)
{
  double scaled = value * pow (10, decimals);

  return fabs (scaled - round (scaled)) <= fabs (scaled) * 1e-14;
}

MvDecimals
mv_wording_choose_decimals (const MvColumn *column)
{
  int needed = 0;

  for (guint k = 0; k < column->n_stored && needed <= MAX_EXACT_DECIMALS;
       k += column->n_stored / DECIMAL_SAMPLES + 1)
    while (needed <= MAX_EXACT_DECIMALS && fabs (column->values[k]) < HUGE_NUMBER &&
           !is_exact (column->values[k], needed))
      needed++;
  if (needed <= MAX_EXACT_DECIMALS)
    return (MvDecimals){ needed, FALSE };

  double digits = floor (log10 (fmax (fabs (column->min), fabs (column->max)))) + 1;

  return (MvDecimals){ (int) fmin (fmax (5 - digits, 2), 8), TRUE };
}

char *
mv_wording_aligned (double value, MvDecimals decimals)
{
  if (isnan (value))
    return g_strdup ("");
  if (fabs (value) >= HUGE_NUMBER || (!decimals.rounds && !is_exact (value, decimals.count)))
    return g_strdup_printf ("%.10g", value);
  if (decimals.rounds && value != 0 && fabs (value) < pow (10, 1 - decimals.count))
    return g_strdup_printf ("%.2g", value);
  return g_strdup_printf ("%.*f", decimals.count, value);
}

char *
mv_wording_cell (const MvColumn *column, guint node)
{
  GString *out = g_string_new (NULL);

  if (mv_bitset_has (column->missing, node))
    return g_string_free (out, FALSE);
  if (column->kind == MV_KIND_NUMBER) {
    g_string_printf (out, "%.10g", mv_column_get_number (column, node));
  } else if (column->kind == MV_KIND_BINARY) {
    g_string_assign (out, mv_wording_yes_or_no (mv_column_get_number (column, node) != 0));
  } else if (column->kind == MV_KIND_TAGS) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, node, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      g_string_append_printf (out, k > 0 ? "; %s" : "%s", column->levels[codes[k]]);
  } else {
    mv_column_append_cell (column, node, out);
  }
  return g_strdelimit (g_string_free (out, FALSE), "\r\n\t", ' ');
}

char *
mv_wording_level (const MvColumn *column, guint level, const MvClustering *clustering)
{
  if (clustering == NULL || column != clustering->column)
    return g_strdup (column->levels[level]);

  /* Term by term, as each may have its own direction. */
  g_auto (GStrv) terms = g_strsplit (clustering->names[level], ", ", 0);
  char *name = mv_text_phrase ("%s · %s", column->levels[level], terms[0] ? terms[0] : "");

  for (guint i = 1; terms[0] != NULL && terms[i] != NULL; i++) {
    g_autofree char *start = name;

    name = mv_text_phrase ("%s, %s", start, terms[i]);
  }
  return name;
}

char *
mv_wording_probability (double log_p)
{
  if (isnan (log_p))
    return g_strdup ("–");
  if (log_p >= log (0.001))
    return g_strdup_printf ("%.3f", exp (log_p));

  double exponent = floor (log_p / G_LN10), digits = exp (log_p - exponent * G_LN10);

  if (digits >= 9.95) {
    digits = 1;
    exponent++;
  }
  return g_strdup_printf ("%.1fe−%.0f", digits, -exponent);
}

int
mv_wording_compare (const char *a, const char *b)
{
  while (*a != '\0' && *b != '\0') {
    if (g_ascii_isdigit (*a) && g_ascii_isdigit (*b)) {
      char *a_end, *b_end;
      guint64 x = g_ascii_strtoull (a, &a_end, 10), y = g_ascii_strtoull (b, &b_end, 10);

      if (x != y)
        return x < y ? -1 : 1;
      a = a_end;
      b = b_end;
      continue;
    }

    gunichar x = g_unichar_tolower (g_utf8_get_char (a));
    gunichar y = g_unichar_tolower (g_utf8_get_char (b));

    if (x != y)
      return x < y ? -1 : 1;
    a = g_utf8_next_char (a);
    b = g_utf8_next_char (b);
  }
  return (*a != '\0') - (*b != '\0');
}

char *
mv_wording_group (const char *name, guint n_nodes)
{
  g_autofree char *count = mv_text_count (n_nodes);

  return mv_text_phrase (ngettext ("%s: %s node", "%s: %s nodes", n_nodes), name, count);
}

const char *
mv_wording_yes_or_no (gboolean yes)
{
  return yes ? _ ("Yes") : _ ("No");
}

char *
mv_wording_fixed (double value, int decimals, gboolean with_plus)
{
  double least = 0.5 * pow (10, -decimals);
  const char *sign = value <= -least ? "−" : with_plus && value >= least ? "+" : "";

  return isnan (value) ? g_strdup ("–") : g_strdup_printf ("%s%.*f", sign, decimals, fabs (value));
}

char *
mv_wording_shorten (const char *text, glong n_characters)
{
  return g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), n_characters));
}
