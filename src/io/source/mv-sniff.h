/* Looks at the start of a text, to tell its format. The text may be cut short anywhere. */
#pragma once
#include <glib.h>

/* The place after any white space and comments: those of C, and lines that start with # or %. */
const char *mv_sniff_skip_comments (const char *text);

/* Whether the first 200 bytes start with the regular expression, in any case. Each pattern is
 * kept compiled for good, so it must be a constant. Safe on any thread. */
gboolean mv_sniff_starts_like (const char *text, const char *pattern);

/* The root element's name without its prefix. Empty for XML that has none; NULL for other text. */
char *mv_sniff_xml_root (const char *text);
