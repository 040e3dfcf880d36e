#include "render/mv-axes.h"

#include "layout/axes/mv-ruler.h"

#include <math.h>

#define TICK_SPACING 52
#define MAX_TICKS 200

double
mv_axes_round_step (double least)
{
  return mv_ruler_round_step (least);
}

MvRect
mv_axes_get_room (const MvTheme *theme, double width, double height)
{
  double left = round (theme->font_size * 4), below = round (theme->font_size * 2.7);

  return (MvRect){ left, 0, width - left, height - below };
}

static void
draw_ticks (MvPen *pen, const MvCamera *camera, gboolean upright, gboolean numbers)
{
  MvRect room = mv_axes_get_room (pen->theme, camera->width, camera->height);
  MvPoint corner = mv_camera_unproject (camera, (MvPixel){ room.x, room.height });
  double step = mv_axes_round_step (TICK_SPACING / camera->scale), em = pen->theme->font_size;
  double first = ceil ((upright ? corner.y : corner.x) / step);

  for (int i = 0; i < MAX_TICKS; i++) {
    double value = (first + i) * step + 0.0;
    MvPixel at = mv_camera_project (camera, (MvPoint){ value, value, 0 });
    double x = floor (at.x) + 0.5, y = floor (at.y) + 0.5;
    g_autofree char *text = g_strdup_printf ("%.5g", value);

    if (!(upright ? y > em / 2 : x < camera->width - em))
      break;
    if (!numbers)
      mv_pen_line (pen, upright ? room.x : x, upright ? y : 0, upright ? camera->width : x,
                   upright ? y : room.height, 1, pen->theme->grid);
    else if (upright)
      mv_pen_text (pen, text, room.x - 4, y, pen->theme->dim, MV_TEXT_SMALL | MV_TEXT_RIGHT,
                   em * 2.6);
    else
      mv_pen_text (pen, text, x, room.height + em * 0.7, pen->theme->dim,
                   MV_TEXT_SMALL | MV_TEXT_CENTRE, TICK_SPACING);
  }
}

void
mv_axes_draw_grid (MvPen *pen, const MvCamera *camera)
{
  draw_ticks (pen, camera, FALSE, FALSE);
  draw_ticks (pen, camera, TRUE, FALSE);
}

void
mv_axes_draw_margins (MvPen *pen, const MvCamera *camera, const char *x_title, const char *y_title)
{
  const MvTheme *theme = pen->theme;
  MvRect room = mv_axes_get_room (theme, camera->width, camera->height);
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_CENTRE;

  mv_pen_box (pen, (MvRect){ 0, 0, room.x, camera->height }, 0, theme->background, 1);
  mv_pen_box (pen, (MvRect){ 0, room.height, camera->width, camera->height - room.height }, 0,
              theme->background, 1);
  mv_pen_line (pen, room.x + 0.5, 0, room.x + 0.5, room.height, 1, theme->muted);
  mv_pen_line (pen, room.x, room.height - 0.5, camera->width, room.height - 0.5, 1, theme->muted);
  draw_ticks (pen, camera, FALSE, TRUE);
  draw_ticks (pen, camera, TRUE, TRUE);
  mv_pen_text (pen, x_title, room.x + room.width / 2, room.height + theme->font_size * 1.9,
               theme->text, flags, room.width);
  cairo_save (pen->cr);
  cairo_rotate (pen->cr, -G_PI_2);
  mv_pen_text (pen, y_title, -room.height / 2, theme->font_size * 0.8, theme->text, flags,
               room.height);
  cairo_restore (pen->cr);
}
