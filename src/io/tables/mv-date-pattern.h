/* Reads dates by a pattern of Java's SimpleDateFormat, with English names. */
#pragma once
#include <glib.h>

/* The first letter of `pattern` that is not understood, a quote if one is left open, or 0. */
char mv_date_pattern_check (const char *pattern);

/* Seconds since 1970; without a zone the time is in UTC. The whole text must fit the pattern, which
 * must have passed the check, and be a real date in the years 1 to 9999. */
gboolean mv_date_pattern_parse (const char *pattern, const char *text, double *seconds);
