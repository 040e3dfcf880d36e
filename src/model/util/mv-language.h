/* The language of messages. */
#pragma once

/* Finds the translations: those of the build folder if the program runs from there, and else the
 * installed ones. Call it once, after setlocale(). */
void mv_language_init (void);
