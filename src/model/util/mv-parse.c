#include "model/util/mv-parse.h"

#include <math.h>

/* No number, date or keyword is longer. */
#define MAX_LENGTH 400

static const char *
skip_spaces (const char *p)
{
  while (g_ascii_isspace (*p))
    p++;
  return p;
}

gboolean
mv_parse_is_one_of (const char *text, const char *words)
{
  text = skip_spaces (text);

  gsize length = strlen (text);

  while (length > 0 && g_ascii_isspace (text[length - 1]))
    length--;
  for (const char *end = words; *words != '\0'; end = words = end + (*end == ' ')) {
    while (*end != ' ' && *end != '\0')
      end++;
    if ((gsize) (end - words) == length && g_ascii_strncasecmp (text, words, length) == 0)
      return TRUE;
  }
  return FALSE;
}

gboolean
mv_parse_is_missing (const char *text)
{
  return *skip_spaces (text) == '\0' ||
         (!g_ascii_isdigit (*text) &&
          mv_parse_is_one_of (
              text, "na n/a n.a. <na> nan -nan nat null none nil missing \\n ? . .. - -- – — "
                    "#n/a #div/0! #value! #ref! #num! #name? #null!"));
}

gboolean
mv_parse_boolean (const char *text, double *value)
{
  gboolean yes = mv_parse_is_one_of (text, "1 true yes");

  *value = yes;
  return yes || mv_parse_is_one_of (text, "0 false no");
}

/* Rewrites full-width digits, typographic minus signs and no-break spaces in ASCII. */
static gboolean
to_ascii (const char *text, char *out)
{
  guint n = 0;

  for (; *text != '\0'; text = g_utf8_next_char (text)) {
    gunichar c = (guchar) *text < 0x80 ? (gunichar) *text : g_utf8_get_char (text);

    if (c >= 0xff01 && c <= 0xff5e)
      c -= 0xfee0;
    else if (c == 0x2212)
      c = '-';
    else if (c == 0xa0 || c == 0x202f || c == 0x2009)
      c = ' ';
    if (c >= 0x80 || n == MAX_LENGTH)
      return FALSE;
    out[n++] = (char) c;
  }
  out[n] = '\0';
  g_strstrip (out);
  return TRUE;
}

/* Removes the marks between groups of three digits, and makes the decimal mark a point. */
static gboolean
ungroup (char *text, char group, char decimal)
{
  char *p = text + (*text == '-' || *text == '+');
  gsize lead = strspn (p, "0123456789");
  gboolean may_group = lead >= 1 && lead <= 3 && *p != '0';
  char *out = p += lead, mark = *p;

  if (may_group && (mark == group || mark == ' ' || mark == '\''))
    for (; *p == mark && strspn (p + 1, "0123456789") == 3; p += 4, out += 3)
      memmove (out, p + 1, 3);
  if (*p == group)
    return FALSE;
  if (*p == decimal)
    *p = '.';
  memmove (out, p, strlen (p) + 1);
  return TRUE;
}

gboolean
mv_parse_number (const char *text, MvNumberStyle style, double *value)
{
  char ascii[MAX_LENGTH + 1] = "", *end;

  if (!to_ascii (text, ascii) || (style == MV_NUMBER_GROUPED && !ungroup (ascii, ',', '.')) ||
      (style == MV_NUMBER_COMMA && !ungroup (ascii, '.', ',')))
    return FALSE;
  /* 0x1F is an address or a hash; only a hexadecimal float has an exponent. */
  if (strpbrk (ascii, "xX") != NULL && strpbrk (ascii, "pP") == NULL)
    return FALSE;
  *value = g_ascii_strtod (ascii, &end);
  return end != ascii && *end == '\0' && isfinite (*value);
}

typedef struct {
  int value;
  int digits; /* 0 for a month's name */
} Part;

static gboolean
read_part (const char **p, Part *part)
{
  static const char *const months[] = { "jan january", "feb february", "mar march",
                                        "apr april",   "may",          "jun june",
                                        "jul july",    "aug august",   "sep sept september",
                                        "oct october", "nov november", "dec december" };
  char word[12] = "";

  *part = (Part){ 0, 0 };
  for (; g_ascii_isdigit (**p) && part->digits < 5; (*p)++, part->digits++)
    part->value = 10 * part->value + (**p - '0');
  if (part->digits > 0)
    return part->digits <= 4;
  for (guint n = 0; g_ascii_isalpha (**p) && n + 1 < sizeof word; (*p)++)
    word[n++] = **p;
  while (part->value < 12)
    if (mv_parse_is_one_of (word, months[part->value++]))
      return TRUE;
  return FALSE;
}

static gboolean
read_day (const char **p, gboolean day_first, double *seconds)
{
  Part parts[3], year, month, day;
  char mark = '\0';

  for (guint i = 0; i < 3; i++) {
    gsize gap = i > 0 ? strspn (*p, "-/., ") : 0;

    if (i > 0 && (gap == 0 || gap > 2))
      return FALSE;
    if (i == 1)
      mark = **p;
    *p += gap;
    if (!read_part (p, &parts[i]))
      return FALSE;
  }
  if (parts[0].digits > 0 && parts[1].digits > 0 && (mark == ',' || mark == ' '))
    return FALSE;
  if (parts[0].digits == 4) {
    year = parts[0], month = parts[1], day = parts[2];
  } else {
    guint m = parts[0].digits > 0 && (parts[1].digits == 0 || mark == '.' || day_first);

    year = parts[2], month = parts[m], day = parts[1 - m];
  }
  if (year.digits != 4 || day.digits == 0 || day.digits > 2 || month.digits > 2 ||
      !g_date_valid_dmy (day.value, month.value, year.value))
    return FALSE;

  GDate date;

  g_date_clear (&date, 1);
  g_date_set_dmy (&date, day.value, month.value, year.value);
  *seconds = 86400.0 * ((double) g_date_get_julian (&date) - 719163);
  return TRUE;
}

static gboolean
read_number (const char **p, int limit, int *value)
{
  *value = 0;
  if (!g_ascii_isdigit (**p))
    return FALSE;
  for (guint n = 0; n < 2 && g_ascii_isdigit (**p); n++)
    *value = 10 * *value + (*(*p)++ - '0');
  return *value < limit;
}

static gboolean
read_time (const char *p, double *seconds)
{
  int hour, minute, second = 0;
  double fraction = 0;

  if (!read_number (&p, 24, &hour) || *p++ != ':' || !read_number (&p, 60, &minute))
    return FALSE;
  if (*p == ':' && (p++, !read_number (&p, 61, &second)))
    return FALSE;
  if (*p == '.') {
    gsize length = 1 + strspn (p + 1, "0123456789");
    g_autofree char *digits = g_strndup (p, length);

    fraction = g_ascii_strtod (digits, NULL);
    p += length;
  }
  p = skip_spaces (p);
  if (mv_parse_is_one_of (p, "am pm") && hour <= 12) {
    hour = hour % 12 + (g_ascii_tolower (*p) == 'p' ? 12 : 0);
  } else if (*p == '+' || *p == '-') {
    int sign = *p++ == '+' ? 1 : -1, hours, minutes = 0;

    if (!read_number (&p, 24, &hours))
      return FALSE;
    p += *p == ':';
    if (*p != '\0' && (!read_number (&p, 60, &minutes) || *p != '\0'))
      return FALSE;
    minute -= sign * (60 * hours + minutes);
  } else if (*p != '\0' && !mv_parse_is_one_of (p, "z utc gmt")) {
    return FALSE;
  }
  *seconds = *seconds + (3600 * hour + 60 * minute + second) + fraction;
  return TRUE;
}

gboolean
mv_parse_date (const char *text, gboolean day_first, double *value)
{
  char ascii[MAX_LENGTH + 1] = "";
  const char *p = ascii;

  if (!to_ascii (text, ascii) || !read_day (&p, day_first, value))
    return FALSE;
  /* A zone must not carry the time out of the years 1 to 9999, which are all that can be written.
   */
  return *p == '\0' || ((*p == 'T' || *p == ' ') && read_time (skip_spaces (p + 1), value) &&
                        *value >= -62135596800.0 && *value < 253402300800.0);
}
