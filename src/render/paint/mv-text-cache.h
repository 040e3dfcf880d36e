/* Lines of text that have been shaped lately. A frame mostly repeats those of the last, and shaping
 * them takes longer than drawing them. Each thread has its own. */
#pragma once
#include <pango/pangocairo.h>

typedef struct {
  const char *family;
  double size;
  gboolean bold;
  PangoEllipsizeMode ellipsize;
  int width; /* in Pango's units */
} MvFace;

/* The layout must not be changed. It lasts until the next call, unless it is given a reference. */
PangoLayout *mv_text_cache_get_line (MvFace face, const char *text, int length);

/* Gives any layout its text, with U+FFFD for Unicode's noncharacters: cairo fails a whole PDF that
 * holds one. */
void mv_text_cache_set_text (PangoLayout *layout, const char *text, int length);
