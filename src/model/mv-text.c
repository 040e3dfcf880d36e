#include "model/mv-text.h"

#include "model/mv-parse.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <math.h>

void
mv_text_append_number (GString *out, double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  if (isnan (value))
    return;
  if (fabs (value) < 10 && value >= 0 && value == floor (value)) {
    g_string_append_c (out, '0' + (int) value);
    return;
  }
  if (fabs (value) <= 0x1p53 && value == floor (value)) {
    g_string_append_printf (out, "%" G_GINT64_FORMAT, (gint64) value);
    return;
  }
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++) {
    g_ascii_formatd (buffer, sizeof buffer, formats[i], value);
    if (g_ascii_strtod (buffer, NULL) == value)
      break;
  }
  g_string_append (out, buffer);
}

void
mv_text_append_date (GString *out, double seconds)
{
  g_autoptr (GDateTime) time =
      fabs (seconds) < 1e12 ? g_date_time_new_from_unix_utc ((gint64) floor (seconds)) : NULL;

  if (time == NULL)
    return;
  g_string_append_printf (out, "%04d-%02d-%02d", g_date_time_get_year (time),
                          g_date_time_get_month (time), g_date_time_get_day_of_month (time));
  if (fmod (seconds, 86400) == 0)
    return;
  g_string_append_printf (out, "T%02d:%02d:%02d", g_date_time_get_hour (time),
                          g_date_time_get_minute (time), g_date_time_get_second (time));

  long micro = MIN (lround ((seconds - floor (seconds)) * 1e6), 999999);
  if (micro > 0) {
    g_string_append_printf (out, ".%06ld", micro);
    while (out->str[out->len - 1] == '0')
      g_string_truncate (out, out->len - 1);
  }
}

char *
mv_text_number (double value)
{
  double size = fabs (value);

  if (isnan (value))
    return g_strdup ("–");
  if (size == 0)
    return g_strdup ("0");
  if (size >= 1e4 && size < 1e9)
    return g_strdup_printf ("%'.0f", value);
  /* Four digits go ungrouped, so that years look like years. */
  if (size >= 100 && size < 1e4)
    return g_strdup_printf ("%.0f", value);
  return g_strdup_printf ("%.3g", value);
}

char *
mv_text_count (guint count)
{
  return g_strdup_printf ("%'u", count);
}

void
mv_text_localise (GString *text)
{
  g_string_replace (text, ".", nl_langinfo (RADIXCHAR), 0);
}

gboolean
mv_text_read_number (const char *text, double *value)
{
  g_autoptr (GString) plain = g_string_new (text);

  g_string_replace (plain, nl_langinfo (RADIXCHAR), ".", 0);
  return mv_parse_number (plain->str, MV_NUMBER_PLAIN, value);
}

char *
mv_text_percent (double fraction)
{
  double percent = 100 * fraction;
  gboolean decimal = (percent > 0 && percent < 9.95) || (percent > 99.5 && percent < 100 - 1e-9);

  /* Translators: a percentage, such as 58% */
  return g_strdup_printf (_ ("%.*f%%"), decimal ? 1 : 0, percent);
}

void
mv_text_append_escaped (GString *out, const char *name)
{
  for (const char *at = name; *at != '\0'; at++) {
    if (strchr ("%,=@#", *at) != NULL || (at == name && *at == '-'))
      g_string_append_printf (out, "%%%02X", *at);
    else
      g_string_append_c (out, *at);
  }
}
