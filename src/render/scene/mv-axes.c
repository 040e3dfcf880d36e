#include "render/scene/mv-axes.h"

#include "model/util/mv-each.h"
#include "model/util/mv-text.h"
#include "render/scene/mv-ticks.h"

#include <math.h>

#define TICK_SPACING 52
#define MAX_TICKS 200

MvRect
mv_axes_get_room (const MvTheme *theme, double width, double height)
{
  double left = round (theme->font_size * 4), below = round (theme->font_size * 2.7);

  return (MvRect){ left, 0, width - left, height - below };
}

static GArray *
list_ticks (const MvTheme *theme, const MvCamera *camera, gboolean upright)
{
  MvRect room = mv_axes_get_room (theme, camera->width, camera->height);
  MvPoint corner = mv_camera_unproject (camera, (MvPixel){ room.x, room.height });
  double step = mv_ruler_round_step (TICK_SPACING / camera->scale), em = theme->font_size;
  double first = ceil ((upright ? corner.y : corner.x) / step);
  GArray *ticks = mv_ticks_new ();

  for (int i = 0; i < MAX_TICKS; i++) {
    double value = (first + i) * step + 0.0;
    MvPixel pixel = mv_camera_project (camera, (MvPoint){ value, value, 0 });
    double at = floor (upright ? pixel.y : pixel.x) + 0.5;

    if (!(upright ? at > em / 2 : at < camera->width - em))
      break;
    mv_ticks_add (ticks, at, mv_text_take_minus (g_strdup_printf ("%.5g", value)));
  }
  return ticks;
}

static void
draw_numbers (MvPen *pen, const MvCamera *camera, MvRect room, gboolean upright)
{
  g_autoptr (GArray) ticks = list_ticks (pen->theme, camera, upright);
  double em = pen->theme->font_size;

  for (MV_EACH (const MvTick, tick, ticks))
    if (upright)
      mv_pen_text (pen, tick->text, room.x - 4, tick->at, pen->theme->dim,
                   MV_TEXT_SMALL | MV_TEXT_RIGHT, em * 2.6);
    else
      mv_pen_text (pen, tick->text, tick->at, room.height + em * 0.7, pen->theme->dim,
                   MV_TEXT_SMALL | MV_TEXT_CENTRE, TICK_SPACING);
}

void
mv_axes_draw_grid (MvPen *pen, const MvCamera *camera)
{
  g_autoptr (GArray) across = list_ticks (pen->theme, camera, FALSE);
  g_autoptr (GArray) upward = list_ticks (pen->theme, camera, TRUE);

  mv_ticks_draw_grid (pen, mv_axes_get_room (pen->theme, camera->width, camera->height), across,
                      upward);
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
  draw_numbers (pen, camera, room, FALSE);
  draw_numbers (pen, camera, room, TRUE);
  mv_pen_text (pen, x_title, room.x + room.width / 2, room.height + theme->font_size * 1.9,
               theme->text, flags, room.width);
  cairo_save (pen->cr);
  cairo_rotate (pen->cr, -G_PI_2);
  mv_pen_text (pen, y_title, -room.height / 2, theme->font_size * 0.8, theme->text, flags,
               room.height);
  cairo_restore (pen->cr);
}
