/* The small words of some languages, which say nothing about a text's subject. */
#pragma once
#include <glib.h>

/* In lower case, separated by spaces. Empty for an unknown language. */
const char *mv_stop_words_get (const char *language);

/* The language that has the most of these words among its stop words; "english" if none has many.
 */
const char *mv_stop_words_guess_language (const GPtrArray *words);
