#include "render/mv-theme.h"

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
  static const MvColour palettes[2][MV_PALETTE_SIZE] = {
    { 0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x4b2e91, 0xd6ca2a, 0x882255,
      0x5c4a1e },
    { 0x2f8fdb, 0xf0ab1a, 0x14b88a, 0xdc8ab8, 0x93d6fb, 0xe8661a, 0x8e6ee0, 0xf0e442, 0xb8386f,
      0xd9cdb0 },
  };

  return place < MV_PALETTE_SIZE ? palettes[self->dark ? 1 : 0][place] : self->muted;
}

MvColour
mv_theme_ramp (const MvTheme *self, double fraction)
{
  /* Stops of viridis, without the end that would vanish in the background. */
  static const MvColour stops[2][6] = {
    { 0xcfe11c, 0x63cb5f, 0x1fa188, 0x2c728e, 0x414287, 0x440154 },
    { 0x46508f, 0x2d708e, 0x1f968b, 0x3cbb75, 0x95d840, 0xfde725 },
  };
  const MvColour *ramp = stops[self->dark ? 1 : 0];
  double place = fmin (fmax (fraction, 0), 1) * 5;
  int below = MIN ((int) place, 4);

  return mv_colour_mix (ramp[below], ramp[below + 1], place - below);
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
