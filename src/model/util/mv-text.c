#include "model/util/mv-text.h"

#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <math.h>

#define LEFT_TO_RIGHT_MARK "\xe2\x80\x8e"
#define RIGHT_TO_LEFT_MARK "\xe2\x80\x8f"
#define ISOLATE "\xe2\x81\xa8"
#define END_OF_ISOLATE "\xe2\x81\xa9"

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
    return mv_text_take_minus (g_strdup_printf ("%'.0f", value));
  /* Four digits go ungrouped, so that years look like years. */
  if (size >= 100 && size < 1e4)
    return mv_text_take_minus (g_strdup_printf ("%.0f", value));
  return mv_text_take_minus (g_strdup_printf ("%.3g", value));
}

char *
mv_text_count (guint count)
{
  return g_strdup_printf ("%'u", count);
}

char *
mv_text_plural (const char *one, const char *many, guint count)
{
  g_autofree char *digits = mv_text_count (count);
  GString *text = g_string_new (ngettext (one, many, count));

  g_string_replace (text, "%s", digits, 1);
  return g_string_free (text, FALSE);
}

void
mv_text_add_plural (GString *line, const char *one, const char *many, guint count)
{
  g_autofree char *fact = mv_text_plural (one, many, count);

  g_string_append_printf (line, line->len > 0 ? " · %s" : "%s", fact);
}

char *
mv_text_take_minus (char *number)
{
  if (strchr (number, '-') == NULL)
    return number;

  GString *text = g_string_new (number);

  g_free (number);
  g_string_replace (text, "-", "−", 0);
  return g_string_free (text, FALSE);
}

/* Unicode keeps these blocks for such scripts. */
static gboolean
has_right_to_left (const char *text)
{
  for (const char *at = text; *at != '\0'; at++) {
    gunichar c = (guchar) *at >= 0xd6 ? g_utf8_get_char_validated (at, -1) : 0;

    if ((c >= 0x590 && c <= 0x8ff) || (c >= 0xfb1d && c <= 0xfdff) ||
        (c >= 0xfe70 && c <= 0xfefc) || (c >= 0x10800 && c <= 0x10fff) ||
        (c >= 0x1e800 && c <= 0x1efff))
      return TRUE;
  }
  return FALSE;
}

/* A mark gives each line the direction of the format's own language. */
static char *
isolate_texts (const char *format)
{
  const char *mark = has_right_to_left (format) ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK;
  GString *out = g_string_new (mark);

  for (const char *at = format; *at != '\0';) {
    gsize length = *at == '%' ? 1 + strspn (at + 1, "0123456789$'.*-") : 0;
    gboolean is_text = length > 0 && at[length] == 's';

    length += at[length] != '\0';
    g_string_append (out, is_text ? ISOLATE : "");
    g_string_append_len (out, at, (gssize) length);
    g_string_append (out, is_text ? END_OF_ISOLATE : *at == '\n' ? mark : "");
    at += length;
  }
  return g_string_free (out, FALSE);
}

/* The texts that need no marks lose them: FriBidi 1.0.8 turns a number round if they enclose it. */
static char *
free_plain_texts (char *marked)
{
  GString *text = g_string_new (marked);
  const gsize size = strlen (ISOLATE);

  g_free (marked);
  for (const char *start = text->str; (start = strstr (start, ISOLATE)) != NULL;) {
    const char *end = strstr (start, END_OF_ISOLATE);
    g_autofree char *inside = end ? g_strndup (start + size, end - start - size) : NULL;

    if (inside == NULL || has_right_to_left (inside)) {
      start += size;
      continue;
    }
    g_string_erase (text, end - text->str, (gssize) size);
    g_string_erase (text, start - text->str, (gssize) size);
  }
  return g_string_free (text, FALSE);
}

char *
mv_text_phrase (const char *format, ...)
{
  va_list values;

  va_start (values, format);

  char *text = g_strdup_vprintf (format, values);

  va_end (values);
  if (!has_right_to_left (text))
    return text;

  g_autofree char *isolating = isolate_texts (format);

  g_free (text);
  va_start (values, format);
  text = g_strdup_vprintf (isolating, values);
  va_end (values);
  return free_plain_texts (text);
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

void
mv_report_add (GString *report, const char *name, double value)
{
  if (report == NULL || isnan (value))
    return;
  g_string_append_printf (report, "%s: ", name);
  mv_text_append_number (report, value);
  g_string_append_c (report, '\n');
}

void
mv_report_add_text (GString *report, const char *name, const char *text)
{
  if (report != NULL && text != NULL)
    g_string_append_printf (report, "%s: %s\n", name, text);
}
