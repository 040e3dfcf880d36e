/* The \uXXXX escapes of JSON and ARFF. */
#pragma once
#include <glib.h>

/* The length of the escape at `text`: 6, or 12 for a pair of surrogates, or 0 if there is none.
 * `code` receives what it spells, which may be 0 or a lone surrogate; and 0 if there is none. */
gsize mv_escape_read (const char *text, gunichar *code);
