/* Values from text, as people and programs spell them. No function depends on the locale, and each
 * ignores spaces around the text. */
#pragma once
#include <glib.h>

/* Dates count seconds. */
#define MV_DAY 86400.0

typedef enum {
  MV_NUMBER_PLAIN,   /* 1234.5, 1e-3, 0x1.8p+1 */
  MV_NUMBER_GROUPED, /* 1,234.5 or 1 234.5 */
  MV_NUMBER_COMMA,   /* 1234,5 or 1.234,5 or 1 234,5 */
} MvNumberStyle;

/* Only finite numbers. */
gboolean mv_parse_number (const char *text, MvNumberStyle style, double *value);

/* true/false and yes/no in any case, and 1/0. */
gboolean mv_parse_boolean (const char *text, double *value);

/* Seconds since 1970 from 2020-03-04, 2020/3/4, 4 Mar 2020, March 4, 2020, 4.3.2020, or 4/3/2020
 * read as `day_first` says. A time and a zone may follow; without a zone the time is in UTC. */
gboolean mv_parse_date (const char *text, gboolean day_first, double *value);

/* Whether the text is blank, or is what programs write for no number: NA, NaN, null, #DIV/0!, -. */
gboolean mv_parse_is_missing (const char *text);

/* Whether the text is one of the space-separated `words`, in any case. */
gboolean mv_parse_is_one_of (const char *text, const char *words);
