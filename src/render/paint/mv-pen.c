#include "render/paint/mv-pen.h"

#include "render/paint/mv-svg-text.h"
#include "render/paint/mv-text-cache.h"

#include <math.h>

/* No line is long enough to show more, and shaping a whole document would take time. */
#define MAX_CHARACTERS 300
#define HALO_ROOM 5
/* In less room, the two ends of a name say less than its start. */
#define SHORT_EMS 7

MvPen
mv_pen_make (cairo_t *cr, const MvTheme *theme)
{
  return (MvPen){ cr, theme, NULL, 1 };
}

void
mv_pen_clear (MvPen *self)
{
  g_clear_object (&self->layout);
}

double
mv_pen_measure (MvPen *self, const char *text, MvTextFlags flags, double max_width)
{
  const char *end = text;
  int width;

  for (int i = 0; *end != '\0' && i < MAX_CHARACTERS; i++)
    end = g_utf8_next_char (end);
  self->font_size = self->theme->font_size * self->zoom * (flags & MV_TEXT_SMALL ? 0.87 : 1);

  MvFace face = { self->theme->font, self->font_size, (flags & MV_TEXT_BOLD) != 0,
                  (flags & MV_TEXT_NAME) && max_width > SHORT_EMS * self->font_size
                      ? PANGO_ELLIPSIZE_MIDDLE
                      : PANGO_ELLIPSIZE_END,
                  (int) (fmin (fmax (max_width, 1), 1e5) * PANGO_SCALE) };

  g_set_object (&self->layout, mv_text_cache_get_line (face, text, (int) (end - text)));
  pango_layout_get_pixel_size (self->layout, &width, NULL);
  return width;
}

/* The line, stamped all round its place, is kept with its layout. */
static cairo_surface_t *
get_halo (PangoLayout *layout, double scale)
{
  cairo_surface_t *mask = g_object_get_data (G_OBJECT (layout), "mv-halo");
  double baseline = (double) pango_layout_get_baseline (layout) / PANGO_SCALE;
  int width, height;

  if (mask != NULL && mv_image_get_density (mask) == scale)
    return mask;
  pango_layout_get_pixel_size (layout, &width, &height);
  mask = cairo_image_surface_create (CAIRO_FORMAT_A8, (int) ceil ((width + 2 * HALO_ROOM) * scale),
                                     (int) ceil ((height + 2 * HALO_ROOM) * scale));
  cairo_surface_set_device_scale (mask, scale, scale);

  cairo_t *cr = cairo_create (mask);

  cairo_set_source_rgba (cr, 0, 0, 0, 0.9);
  for (int dy = -2; dy <= 2; dy++)
    for (int dx = -2; dx <= 2; dx++)
      if (ABS (dx) + ABS (dy) <= 2) {
        cairo_move_to (cr, HALO_ROOM + dx, HALO_ROOM + dy + ceil (baseline) - baseline);
        pango_cairo_show_layout (cr, layout);
      }
  cairo_destroy (cr);
  g_object_set_data_full (G_OBJECT (layout), "mv-halo", mask,
                          (GDestroyNotify) cairo_surface_destroy);
  return mask;
}

static void
draw_halo (const MvPen *self, double x, double y)
{
  if (!mv_pen_is_raster (self)) {
    mv_pen_colour (self, self->theme->background, 0.85);
    cairo_move_to (self->cr, x, y);
    pango_cairo_layout_path (self->cr, self->layout);
    cairo_set_line_width (self->cr, 2.5);
    cairo_set_line_join (self->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke (self->cr);
    return;
  }

  double scale = mv_image_get_density (cairo_get_target (self->cr));

  mv_pen_colour (self, self->theme->background, 1);
  cairo_mask_surface (self->cr, get_halo (self->layout, scale), x - HALO_ROOM,
                      floor (y) - HALO_ROOM);
}

double
mv_pen_text (MvPen *self, const char *text, double x, double y, MvColour colour, MvTextFlags flags,
             double max_width)
{
  double width = mv_pen_measure (self, text, flags, max_width);
  double baseline = y + self->font_size * 0.353;

  x = round (x - (flags & MV_TEXT_RIGHT ? width : flags & MV_TEXT_CENTRE ? width / 2 : 0));
  y = round (baseline) - (double) pango_layout_get_baseline (self->layout) / PANGO_SCALE;
  if (mv_svg_text_add (self, self->layout, x, y, colour, flags))
    return width;
  if (flags & MV_TEXT_HALO)
    draw_halo (self, x, y);
  mv_pen_colour (self, colour, 1);
  cairo_move_to (self->cr, x, y);
  pango_cairo_show_layout (self->cr, self->layout);
  cairo_new_path (self->cr);
  return width;
}

double
mv_pen_paragraph (MvPen *self, const char *text, double x, double y, MvColour colour,
                  MvTextFlags flags, double width)
{
  int height;

  mv_pen_measure (self, "", flags, 1);

  g_autoptr (PangoLayout) layout = pango_layout_copy (self->layout);

  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_NONE);
  pango_layout_set_alignment (layout,
                              flags & MV_TEXT_CENTRE ? PANGO_ALIGN_CENTER : PANGO_ALIGN_LEFT);
  pango_layout_set_width (layout, (int) (fmax (width, 40) * PANGO_SCALE));
  mv_text_cache_set_text (layout, text, (int) strlen (text));
  pango_layout_get_pixel_size (layout, NULL, &height);
  if (self->cr != NULL && !mv_svg_text_add (self, layout, round (x), round (y), colour, flags)) {
    mv_pen_colour (self, colour, 1);
    cairo_move_to (self->cr, round (x), round (y));
    pango_cairo_show_layout (self->cr, layout);
    cairo_new_path (self->cr);
  }
  return height;
}

void
mv_pen_notice (MvPen *self, const char *text, MvRect area)
{
  g_auto (MvPen) ruler = mv_pen_make (NULL, self->theme);
  double width = fmin (area.width - 32, self->theme->font_size * 26);
  double height = mv_pen_paragraph (&ruler, text, 0, 0, 0, MV_TEXT_CENTRE, width);

  mv_pen_paragraph (self, text, area.x + (area.width - width) / 2,
                    area.y + (area.height - height) / 2, self->theme->dim, MV_TEXT_CENTRE, width);
}

void
mv_pen_background (const MvPen *self)
{
  mv_pen_colour (self, self->theme->background, self->theme->clear ? 0 : 1);
  if (!self->theme->clear)
    cairo_paint (self->cr);
}

void
mv_pen_colour (const MvPen *self, MvColour colour, double alpha)
{
  cairo_set_source_rgba (self->cr, (colour >> 16) / 255.0, ((colour >> 8) & 0xff) / 255.0,
                         (colour & 0xff) / 255.0, alpha);
}

void
mv_pen_stroke (const MvPen *self, double width, MvColour colour, double alpha)
{
  mv_pen_colour (self, colour, alpha);
  cairo_set_line_width (self->cr, width);
  cairo_stroke (self->cr);
}

void
mv_pen_line (const MvPen *self, double x0, double y0, double x1, double y1, double width,
             MvColour colour)
{
  cairo_move_to (self->cr, x0, y0);
  cairo_line_to (self->cr, x1, y1);
  mv_pen_stroke (self, width, colour, 1);
}

void
mv_pen_box_path (const MvPen *self, MvRect box, double radius)
{
  double r = fmin (radius, fmin (box.width, box.height) / 2);
  double right = box.x + box.width, bottom = box.y + box.height;

  if (r <= 0) {
    cairo_rectangle (self->cr, box.x, box.y, box.width, box.height);
    return;
  }
  cairo_new_sub_path (self->cr);
  cairo_arc (self->cr, right - r, box.y + r, r, -G_PI_2, 0);
  cairo_arc (self->cr, right - r, bottom - r, r, 0, G_PI_2);
  cairo_arc (self->cr, box.x + r, bottom - r, r, G_PI_2, G_PI);
  cairo_arc (self->cr, box.x + r, box.y + r, r, G_PI, 3 * G_PI_2);
  cairo_close_path (self->cr);
}

void
mv_pen_box (const MvPen *self, MvRect box, double radius, MvColour colour, double alpha)
{
  mv_pen_box_path (self, box, radius);
  mv_pen_colour (self, colour, alpha);
  cairo_fill (self->cr);
}

void
mv_pen_card (const MvPen *self, MvRect box, double alpha)
{
  box = (MvRect){ round (box.x) + 0.5, round (box.y) + 0.5, round (box.width), round (box.height) };
  mv_pen_box_path (self, box, 7);
  mv_pen_colour (self, self->theme->background, alpha);
  cairo_fill_preserve (self->cr);
  mv_pen_stroke (self, 1, self->theme->text, 0.16);
}

void
mv_gradient_add (cairo_pattern_t *gradient, double place, MvColour colour, double alpha)
{
  cairo_pattern_add_color_stop_rgba (gradient, place, (colour >> 16) / 255.0,
                                     ((colour >> 8) & 0xff) / 255.0, (colour & 0xff) / 255.0,
                                     alpha);
}

gboolean
mv_pen_is_raster (const MvPen *self)
{
  return cairo_surface_get_type (cairo_get_target (self->cr)) == CAIRO_SURFACE_TYPE_IMAGE;
}

cairo_surface_t *
mv_image_new (double width, double height, double density)
{
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) ceil (width * density), (int) ceil (height * density));

  cairo_surface_set_device_scale (image, density, density);
  return image;
}

double
mv_image_get_density (cairo_surface_t *image)
{
  double across, down;

  cairo_surface_get_device_scale (image, &across, &down);
  return across;
}
