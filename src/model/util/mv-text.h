/* Values as text. */
#pragma once
#include <glib.h>

/* For files: the fewest digits that read back exactly, in any locale. NaN appends nothing. */
void mv_text_append_number (GString *out, double value);

/* Seconds since 1970 in UTC as 2020-03-04, or as 2020-03-04T10:30:00 when not at midnight. */
void mv_text_append_date (GString *out, double seconds);

/* A name for an entry of the ring's list: % , = @ # and a leading - are written as in a URL. */
void mv_text_append_escaped (GString *out, const char *name);

/* For the screen, in the user's locale: about three significant digits; a count with grouping. */
char *mv_text_number (double value);
char *mv_text_count (guint count);

/* Translates a phrase as ngettext() does. Its one %s stands for the count, with its digits grouped.
 * The second adds the phrase to a line of facts: "12 nodes · 30 edges". */
char *mv_text_plural (const char *one, const char *many, guint count);
void mv_text_add_plural (GString *line, const char *one, const char *many, guint count);

/* g_strdup_printf() for the screen. Each text that is written from right to left is set apart by
 * invisible marks, so that it cannot turn the words and numbers beside it round. */
char *mv_text_phrase (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Takes over a number as printf() writes it, and returns it with true minus signs. */
char *mv_text_take_minus (char *number);

/* For entries and messages: gives the numbers in the text the decimal mark of the user's locale. */
void mv_text_localise (GString *text);

/* Reads a number that the user has typed, with that decimal mark or with a point. */
gboolean mv_text_read_number (const char *text, double *value);

/* A fraction as a percentage, with a decimal only below 10% and just below 100%. */
char *mv_text_percent (double fraction);

/* Appends the line "name: value", for scripts to read, unless `report` is NULL or `value` is NaN.
 */
void mv_report_add (GString *report, const char *name, double value);

/* The same for a text, unless that is NULL. */
void mv_report_add_text (GString *report, const char *name, const char *text);
