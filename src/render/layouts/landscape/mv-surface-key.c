/* The legend's height scale of each surface. */
#include "render/layouts/landscape/mv-relief.h"

#include <glib/gi18n.h>
#include <math.h>

/* With more surfaces than this, each scale takes one line. */
#define FEW 3

/* A slope that grows opaque as it rises, as the surface does. */
static void
draw_slope (const MvPen *pen, MvRect box, MvColour colour, MvSurfaceStyle style)
{
  cairo_t *cr = pen->cr;
  cairo_pattern_t *gradient = cairo_pattern_create_linear (box.x, 0, box.x + box.width, 0);
  double bottom = box.y + box.height;

  mv_gradient_add (gradient, 0, colour, style == MV_SURFACE_FILLED ? 0.08 : 0.35);
  mv_gradient_add (gradient, 1, colour, 1);
  cairo_save (cr);
  cairo_set_source (cr, gradient);
  cairo_set_line_width (cr, 1);
  cairo_move_to (cr, box.x, bottom);
  cairo_line_to (cr, box.x + box.width, bottom);
  cairo_line_to (cr, box.x + box.width, box.y);
  cairo_close_path (cr);
  if (style == MV_SURFACE_FILLED) {
    cairo_fill (cr);
  } else {
    cairo_stroke_preserve (cr);
    cairo_clip (cr);
    for (int i = 1; i * 3.5 < box.height; i++)
      cairo_rectangle (cr, box.x - 2, round (bottom - i * 3.5) + 0.5, box.width + 4, box.height);
    for (int i = 1; i * 6 < box.width && style == MV_SURFACE_WIRE; i++)
      cairo_rectangle (cr, round (box.x + i * 6) + 0.5, box.y - 2, box.width, box.height + 4);
    cairo_stroke (cr);
  }
  cairo_restore (cr);
  cairo_pattern_destroy (gradient);
}

/* The key's text is the least value, the greatest and the name, on three lines. The colour is its
 * look's, and the style its shape. */
static void
draw (const MvKey *key, MvPen *pen, gboolean in_strip)
{
  g_auto (GStrv) texts = g_strsplit (key->text, "\n", 3);
  MvRect box = key->box;
  double line = in_strip ? box.height : box.height / key->n_lines,
         middle = box.y + box.height - line / 2;
  MvSurfaceStyle style = (MvSurfaceStyle) key->shape;
  if (in_strip)
    box.width = fmin (box.width, 33 + mv_pen_measure (pen, texts[2], MV_TEXT_SMALL, box.width) +
                                     mv_pen_measure (pen, texts[1], MV_TEXT_SMALL, box.width));

  double right = mv_pen_text (pen, texts[1], box.x + box.width, middle, pen->theme->dim,
                              MV_TEXT_SMALL | MV_TEXT_RIGHT, box.width / 2) +
                 5;

  if (box.height <= line) {
    draw_slope (pen, (MvRect){ box.x, box.y + 3, 20, line - 6 }, key->look.from, style);
    mv_pen_text (pen, texts[2], box.x + 25, middle, pen->theme->text, MV_TEXT_SMALL | MV_TEXT_NAME,
                 box.width - 25 - right);
    return;
  }

  double left =
      mv_pen_text (pen, texts[0], box.x, middle, pen->theme->dim, MV_TEXT_SMALL, box.width / 3) + 4;

  mv_pen_text (pen, texts[2], box.x, box.y + line / 2, pen->theme->text,
               MV_TEXT_SMALL | MV_TEXT_NAME, box.width);
  draw_slope (pen,
              (MvRect){ box.x + left, middle - line * 0.6, box.width - left - right, line * 0.85 },
              key->look.from, style);
}

void
mv_surface_key_add (GArray *keys, const MvTerrain *terrain, const MvSurfacePlan *plan,
                    gboolean raised)
{
  mv_keys_add (keys, MV_KEY_TITLE,
               g_strdup (terrain->rules.mean
                             ? (raised ? _ ("Height: mean nearby") : _ ("Map: mean nearby"))
                             : (raised ? _ ("Height: sum nearby") : _ ("Map: sum nearby"))));
  for (guint s = 0; s < terrain->n_surfaces; s++) {
    MvAttribute attribute = plan->attributes[s];
    g_autofree char *low = mv_relief_dup_value (terrain, s, attribute, 0);
    g_autofree char *high = mv_relief_dup_value (terrain, s, attribute, terrain->surfaces[s].peak);
    g_autofree char *name = terrain->n_surfaces > FEW && attribute.level != MV_NONE &&
                                    attribute.column->role != MV_ROLE_CLUSTER
                                ? g_strdup (attribute.column->levels[attribute.level])
                                : mv_attribute_dup_label (attribute);
    MvKey *key = mv_keys_add (keys, MV_KEY_DRAWN, g_strjoin ("\n", low, high, name, NULL));

    key->n_lines = terrain->n_surfaces > FEW ? 1 : 2;
    key->draw = draw;
    key->look.from = plan->colours[s];
    key->shape = (MvShape) (plan->styles[s] == MV_SURFACE_WIRE && !raised ? MV_SURFACE_CONTOURS
                                                                          : plan->styles[s]);
  }
}
