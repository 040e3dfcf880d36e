/* The colours and the font of every drawing. */
#pragma once
#include <glib.h>

typedef guint32 MvColour; /* 0xRRGGBB */

#define MV_PALETTE_SIZE 10

typedef struct {
  gboolean dark;
  MvColour background, text, dim, grid;
  MvColour accent;  /* the selection, and "more" */
  MvColour counter; /* "less" */
  MvColour muted;   /* nodes without a colour of their own, and "all nodes" */
  MvColour edge;
  guint palette, ramp; /* places among the choices of the options of those names */
  char font[64];
  double font_size; /* in pixels */
  gboolean high_contrast;
  gboolean clear; /* the page is left transparent */
} MvTheme;

/* `font` names a family. */
MvTheme mv_theme_make (gboolean dark, gboolean high_contrast, const char *font, double font_size);

/* The height of a row in lists and tables. */
double mv_theme_get_row_height (const MvTheme *self);

/* Colours for categories, from sets for colour-blind readers. Places beyond them are muted. */
MvColour mv_theme_category (const MvTheme *self, guint place);

/* Colours for numbers. A sequential ramp stands out from the background most at 1, and a diverging
 * one least in its middle. */
MvColour mv_theme_ramp (const MvTheme *self, double fraction);
gboolean mv_theme_diverges (const MvTheme *self);

MvColour mv_colour_mix (MvColour from, MvColour to, double fraction);
