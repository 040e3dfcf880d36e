/* Errors and warnings about input, all in the form "FILE, line N: cause". `file` may be NULL, and
 * `line` 0. */
#pragma once
#include "model/util/mv-error.h"

/* Sets MV_ERROR_INPUT, unless there is an error already, and returns FALSE. */
gboolean mv_input_error (GError **error, const char *file, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Adds a string to `warnings`, unless that is NULL. */
void mv_input_warning (GPtrArray *warnings, const char *file, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Counts a fault that may recur on many lines, so that one warning can stand for all. */
typedef struct {
  guint count;
  guint lines[5];
} MvTally;

void mv_tally_add (MvTally *self, guint line);

/* Adds "FILE, lines 3, 8 and 40 more: cause", unless nothing was counted. */
void mv_tally_report (const MvTally *self, GPtrArray *warnings, const char *file,
                      const char *cause);

/* The start of a value, short enough for a message. */
char *mv_input_excerpt (const char *text);
