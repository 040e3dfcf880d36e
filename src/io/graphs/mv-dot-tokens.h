/* The tokens of Graphviz's DOT language. */
#pragma once
#include "io/graphs/mv-scanner.h"

/* A mark of punctuation is its own character. */
enum {
  MV_DOT_END,
  MV_DOT_ID = 256, /* its text is the scanner's word; a keyword is one without quotes */
  MV_DOT_HTML,     /* an id in angle brackets */
  MV_DOT_ARROW,
  MV_DOT_LINE,
};

/* Passes comments, and joins strings that have + between them. MV_DOT_END after an error too. */
int mv_dot_next_token (MvScanner *scanner);

/* A label as Graphviz would show it on one line: without HTML's tags or escapes such as \n, and
 * with the node's `id`, which may be NULL, for \N. */
char *mv_dot_dup_plain_label (const char *label, gboolean is_html, const char *id);
