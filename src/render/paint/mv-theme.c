#include "render/paint/mv-theme.h"

#include <math.h>

MvTheme
mv_theme_make (gboolean dark, gboolean high_contrast, const char *font, double font_size)
{
  static const MvTheme themes[] = {
    { FALSE, 0xffffff, 0x2e3136, 0x676b73, 0xe9eaed, 0x1c71d8, 0xd55e00, 0xbcc0c7, 0x70757f },
    { TRUE, 0x1e1e1e, 0xeeeeee, 0xa3a6ad, 0x333437, 0x62a0ea, 0xf0914a, 0x62666e, 0x9ba1ad },
  };
  MvTheme self = themes[dark ? 1 : 0];

  if (high_contrast) {
    self.text = self.dim = self.edge = dark ? 0xffffff : 0x000000;
    self.grid = mv_colour_mix (self.background, self.text, 0.3);
    self.muted = mv_colour_mix (self.background, self.text, 0.45);
  }
  g_strlcpy (self.font, font, sizeof self.font);
  self.font_size = font_size;
  self.high_contrast = high_contrast;
  return self;
}

double
mv_theme_get_row_height (const MvTheme *self)
{
  return round (self->font_size * 1.7);
}

MvColour
mv_theme_category (const MvTheme *self, guint place)
{
  /* Each for a light and a dark background, and filled up to ten: Okabe and Ito's set, Paul Tol's
   * muted one, and his vibrant one. */
  /* clang-format off */
  static const MvColour palettes[][2][MV_PALETTE_SIZE] = {
    { { 0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x4b2e91, 0xd6ca2a, 0x882255, 0x5c4a1e },
      { 0x2f8fdb, 0xf0ab1a, 0x14b88a, 0xdc8ab8, 0x93d6fb, 0xe8661a, 0x8e6ee0, 0xf0e442, 0xb8386f, 0xd9cdb0 } },
    { { 0xcc6677, 0x332288, 0x44aa99, 0x999933, 0xaa4499, 0x117733, 0x88ccee, 0x882255, 0xddcc77, 0x444444 },
      { 0xdd7788, 0x8877ee, 0x55bbaa, 0xaaaa44, 0xcc66bb, 0x2f9955, 0x99ddff, 0xb04070, 0xeedd88, 0xdddddd } },
    { { 0xee7733, 0x0077bb, 0xee3377, 0x009988, 0x33bbee, 0xcc3311, 0x663399, 0xccbb44, 0x225522, 0x444444 },
      { 0xff8844, 0x2299dd, 0xff5599, 0x22bbaa, 0x77ddff, 0xdd4422, 0xaa77ee, 0xeedd66, 0x559955, 0xdddddd } },
  };
  /* clang-format on */

  return place < MV_PALETTE_SIZE ? palettes[self->palette][self->dark ? 1 : 0][place] : self->muted;
}

MvColour
mv_theme_ramp (const MvTheme *self, double fraction)
{
  /* After viridis, magma and ColorBrewer, without the ends that would vanish in the background. */
  /* clang-format off */
  static const MvColour stops[][2][7] = {
    { { 0xcfe11c, 0x73d056, 0x29af7f, 0x238a8d, 0x33638d, 0x453781, 0x440154 },
      { 0x46508f, 0x31688e, 0x24868e, 0x21a585, 0x4ec36b, 0xa0da39, 0xfde725 } },
    { { 0xfecf92, 0xfd9567, 0xe85362, 0xb73779, 0x812581, 0x4f127b, 0x1c1044 },
      { 0x6a2c8f, 0x932b80, 0xc03a76, 0xe85362, 0xfb8861, 0xfec287, 0xfcfdbf } },
    { { 0xc6dbef, 0x9ecae1, 0x6baed6, 0x4292c6, 0x2171b5, 0x08519c, 0x08306b },
      { 0x24508a, 0x2a6db0, 0x4292c6, 0x6baed6, 0x9ecae1, 0xc6dbef, 0xf0f6ff } },
    { { 0x2166ac, 0x4393c3, 0x92c5de, 0xd5d5d5, 0xf4a582, 0xd6604d, 0xb2182b },
      { 0x8fd0ff, 0x58a0dd, 0x476f99, 0x5a5a5a, 0xa06450, 0xe07858, 0xffb08a } },
    { { 0x762a83, 0x9970ab, 0xc2a5cf, 0xd5d5d5, 0xa6dba0, 0x5aae61, 0x1b7837 },
      { 0xe2b8f5, 0xb486cc, 0x806693, 0x5a5a5a, 0x4f8057, 0x5fb567, 0xa8e8a0 } },
  };
  /* clang-format on */
  const MvColour *ramp = stops[self->ramp][self->dark ? 1 : 0];
  double place = fmin (fmax (fraction, 0), 1) * 6;
  int below = MIN ((int) place, 5);

  return mv_colour_mix (ramp[below], ramp[below + 1], place - below);
}

gboolean
mv_theme_diverges (const MvTheme *self)
{
  return self->ramp >= 3;
}

MvColour
mv_colour_mix (MvColour from, MvColour to, double fraction)
{
  MvColour mixed = 0;

  for (int shift = 0; shift < 24; shift += 8) {
    double a = (from >> shift) & 0xff, b = (to >> shift) & 0xff;

    mixed |= (MvColour) lrint (a + (b - a) * fraction) << shift;
  }
  return mixed;
}
