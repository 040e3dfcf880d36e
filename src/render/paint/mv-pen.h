/* Text and simple shapes on a cairo context, in a theme's font. Text is never read as markup. */
#pragma once
#include "render/paint/mv-theme.h"

#include <pango/pangocairo.h>

typedef struct {
  double x, y;
} MvPixel;

typedef struct {
  double x, y, width, height;
} MvRect;

typedef enum {
  MV_TEXT_PLAIN = 0,
  MV_TEXT_BOLD = 1 << 0,
  MV_TEXT_SMALL = 1 << 1,
  MV_TEXT_HALO = 1 << 2, /* ringed with the background, to be read on top of a drawing */
  MV_TEXT_CENTRE = 1 << 3,
  MV_TEXT_RIGHT = 1 << 4,
  MV_TEXT_NAME = 1 << 5, /* cut in its middle, since names often differ at their ends only */
} MvTextFlags;

typedef struct {
  cairo_t *cr; /* NULL for a pen that only measures */
  const MvTheme *theme;
  PangoLayout *layout; /* of the last line that was measured or drawn; not to be changed */
  double zoom;         /* a factor on the size of text, which the holder may change */
  double font_size;
} MvPen;

MvPen mv_pen_make (cairo_t *cr, const MvTheme *theme);
void mv_pen_clear (MvPen *self);

/* One line, cut short with an ellipsis at `max_width`. `y` is its middle. Both return its width. */
double mv_pen_measure (MvPen *self, const char *text, MvTextFlags flags, double max_width);
double mv_pen_text (MvPen *self, const char *text, double x, double y, MvColour colour,
                    MvTextFlags flags, double max_width);

/* Wrapped text from its upper left corner. Returns its height, and only measures without a context.
 */
double mv_pen_paragraph (MvPen *self, const char *text, double x, double y, MvColour colour,
                         MvTextFlags flags, double width);

/* A paragraph in the middle of `area`: what an empty view needs. */
void mv_pen_notice (MvPen *self, const char *text, MvRect area);

/* Fills the page, unless the theme is clear. */
void mv_pen_background (const MvPen *self);

void mv_pen_colour (const MvPen *self, MvColour colour, double alpha);

/* Strokes cairo's path. */
void mv_pen_stroke (const MvPen *self, double width, MvColour colour, double alpha);
void mv_pen_line (const MvPen *self, double x0, double y0, double x1, double y1, double width,
                  MvColour colour);
void mv_pen_box_path (const MvPen *self, MvRect box, double radius);
void mv_pen_box (const MvPen *self, MvRect box, double radius, MvColour colour, double alpha);

/* A box with a border, for text that floats over a drawing. */
void mv_pen_card (const MvPen *self, MvRect box, double alpha);

void mv_gradient_add (cairo_pattern_t *gradient, double place, MvColour colour, double alpha);

/* Whether the pen draws pixels rather than a vector file. */
gboolean mv_pen_is_raster (const MvPen *self);

/* A blank image of `density` pixels for each that is drawn; and that number, of any image. */
cairo_surface_t *mv_image_new (double width, double height, double density);
double mv_image_get_density (cairo_surface_t *image);

static inline gboolean
mv_rect_has (MvRect rect, double x, double y)
{
  return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/* Moves a line of a list to the next, and says whether that still fits above `foot`. */
static inline gboolean
mv_rect_step_down (MvRect *line, double foot)
{
  line->y += line->height;
  return line->y + line->height <= foot;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvPen, mv_pen_clear)
