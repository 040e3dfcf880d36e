#include "io/tables/mv-date-pattern.h"

/* As in POSIX, two digits stand for a year from 1969 to 2068. Java's range moves with the clock. */
#define FIRST_SHORT_YEAR 1969

typedef struct {
  int year, month, day, day_of_year; /* the last is -1 unless it is given */
  int hour, minute, second, millisecond;
  int afternoon;      /* 0 or 1 */
  gboolean full_hour; /* the hour counts through the whole day */
  int offset;         /* minutes east of UTC */
} Moment;

static const char *const months[] = { "January",  "February", "March",  "April",     "May",
                                      "June",     "July",     "August", "September", "October",
                                      "November", "December", NULL };
static const char *const weekdays[] = { "Monday", "Tuesday",  "Wednesday", "Thursday",
                                        "Friday", "Saturday", "Sunday",    NULL };
static const char *const halves[] = { "AM", "PM", NULL };

char
mv_date_pattern_check (const char *pattern)
{
  gboolean quoted = FALSE;

  for (const char *p = pattern; *p != '\0'; p++) {
    quoted ^= *p == '\'';
    if (!quoted && g_ascii_isalpha (*p) && strchr ("yMLdDEuaHkKhmsSzZX", *p) == NULL)
      return *p;
  }
  return quoted ? '\'' : '\0';
}

/* Up to `width` digits. */
static gboolean
read_number (const char **p, guint width, int low, int high, int *value)
{
  guint n = 0;

  for (*value = 0; n < MIN (width, 9) && g_ascii_isdigit (**p); n++)
    *value = 10 * *value + (*(*p)++ - '0');
  return n > 0 && *value >= low && *value <= high;
}

/* A whole name or its first three letters. They count from `first`. */
static gboolean
read_name (const char **p, const char *const *names, int first, int *value)
{
  for (int i = 0; names[i] != NULL; i++) {
    gsize length = strlen (names[i]);

    if (g_ascii_strncasecmp (*p, names[i], length) != 0)
      length = MIN (length, 3);
    if (g_ascii_strncasecmp (*p, names[i], length) == 0) {
      *p += length;
      *value = first + i;
      return TRUE;
    }
  }
  return FALSE;
}

/* Z, UTC, GMT+1, +0100 or +01:00. Names such as CST mean different zones in different places. */
static gboolean
read_zone (const char **p, int *offset)
{
  gsize name = **p == 'Z'                                                     ? 1
               : g_str_has_prefix (*p, "UTC") || g_str_has_prefix (*p, "GMT") ? 3
                                                                              : 0;
  int hours, minutes = 0;

  *p += name;
  if (name == 1 || (**p != '+' && **p != '-'))
    return name > 0;

  int sign = *(*p)++ == '+' ? 1 : -1;

  if (!read_number (p, 2, 0, 23, &hours))
    return FALSE;
  *p += **p == ':' && g_ascii_isdigit ((*p)[1]);
  if (g_ascii_isdigit (**p) && !read_number (p, 2, 0, 59, &minutes))
    return FALSE;
  *offset = sign * (60 * hours + minutes);
  return TRUE;
}

static gboolean
read_hour (const char **p, char letter, guint width, Moment *moment)
{
  int span = letter == 'H' || letter == 'k' ? 24 : 12, low = g_ascii_islower (letter) != 0;

  if (!read_number (p, width, low, low + span - 1, &moment->hour))
    return FALSE;
  moment->hour %= span;
  moment->full_hour = span == 24;
  return TRUE;
}

/* `count` is how often the pattern repeats the letter. */
static gboolean
read_field (const char **p, char letter, guint count, guint width, Moment *moment)
{
  const char *start = *p;
  int weekday;

  switch (letter) {
  case 'y':
    if (!read_number (p, width, 0, 9999, &moment->year))
      return FALSE;
    if (count <= 2 && *p - start == 2)
      moment->year = FIRST_SHORT_YEAR + (moment->year + 100 - FIRST_SHORT_YEAR % 100) % 100;
    return TRUE;
  case 'M':
  case 'L':
    return count >= 3 ? read_name (p, months, 1, &moment->month)
                      : read_number (p, width, 1, 12, &moment->month);
  case 'd':
    return read_number (p, width, 1, 31, &moment->day);
  case 'D':
    return read_number (p, width, 1, 366, &moment->day_of_year);
  case 'E':
    return read_name (p, weekdays, 1, &weekday);
  case 'u':
    return read_number (p, width, 1, 7, &weekday);
  case 'a':
    return read_name (p, halves, 0, &moment->afternoon);
  case 'm':
    return read_number (p, width, 0, 59, &moment->minute);
  case 's':
    return read_number (p, width, 0, 59, &moment->second);
  case 'S':
    return read_number (p, width, 0, 999, &moment->millisecond);
  case 'z':
  case 'Z':
  case 'X':
    return read_zone (p, &moment->offset);
  default:
    return read_hour (p, letter, width, moment);
  }
}

static gboolean
count_seconds (const Moment *moment, double *seconds)
{
  gboolean by_day = moment->day_of_year > 0;
  g_autoptr (GDateTime) time =
      g_date_time_new_utc (moment->year, by_day ? 1 : moment->month, by_day ? 1 : moment->day,
                           moment->hour + (moment->full_hour ? 0 : 12 * moment->afternoon),
                           moment->minute, moment->second);

  if (time == NULL || (moment->day_of_year == 366 && !g_date_is_leap_year (moment->year)))
    return FALSE;
  *seconds = (double) g_date_time_to_unix (time) +
             86400.0 * (by_day ? moment->day_of_year - 1 : 0) - 60.0 * moment->offset +
             moment->millisecond / 1000.0;
  return TRUE;
}

gboolean
mv_date_pattern_parse (const char *pattern, const char *text, double *seconds)
{
  Moment moment = { .year = 1970, .month = 1, .day = 1, .day_of_year = -1 };
  gboolean quoted = FALSE;

  for (const char *p = pattern; *p != '\0';) {
    guint count = 1;

    if (p[0] == '\'' && p[1] != '\'') {
      quoted = !quoted;
    } else if (quoted || !g_ascii_isalpha (*p)) {
      if (*text++ != *p)
        return FALSE;
      count += *p == '\'';
    } else {
      while (p[count] == *p)
        count++;

      /* Only where numbers abut, as in yyyyMMdd, does the pattern say how many digits each has. */
      gboolean abuts = p[count] != '\0' && strchr ("yMLdDuHkKhmsS", p[count]) != NULL &&
                       !g_str_has_prefix (p + count, "MMM");

      text += strspn (text, " \t");
      if (!read_field (&text, *p, count, abuts ? count : G_MAXUINT, &moment))
        return FALSE;
    }
    p += count;
  }
  return *text == '\0' && count_seconds (&moment, seconds);
}
