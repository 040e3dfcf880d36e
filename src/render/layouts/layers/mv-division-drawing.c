#include "render/layouts/layers/mv-division-drawing.h"

#include "render/scene/mv-labels.h"

#include <math.h>

#define N_CHORDS 96

/* The palette, then its colours darker, then paler. */
static MvColour
extend_palette (const MvTheme *theme, guint place)
{
  MvColour colour = mv_theme_category (theme, place % MV_PALETTE_SIZE);

  return place < MV_PALETTE_SIZE
             ? colour
             : mv_colour_mix (colour, place < 2 * MV_PALETTE_SIZE ? theme->text : theme->background,
                              0.4);
}

gboolean
mv_division_drawing_colour_groups (const MvStyle *style, const MvTheme *theme,
                                   const char *const *labels, guint n, MvColour *colours)
{
  guint32 matched = 0;
  guint place = 0;

  for (guint i = 0; i < n; i++)
    for (guint s = 0; s < style->fill.n_swatches; s++)
      if (g_strcmp0 (labels[i], style->fill.swatches[s].label) == 0) {
        colours[i] = style->fill.swatches[s].colour;
        matched |= 1U << i;
      }
  for (guint i = 0; i < n; i++) {
    gboolean used = !(matched >> i & 1);

    if (labels[i] == NULL)
      colours[i] = theme->muted;
    while (used && labels[i] != NULL) {
      colours[i] = extend_palette (theme, place++);
      used = FALSE;
      for (guint j = 0; j < n; j++)
        used |= (matched >> j & 1) && colours[j] == colours[i] && place <= MV_PALETTE_SIZE;
    }
  }
  return matched != 0;
}

void
mv_division_drawing_colour_parts (const MvStyle *style, const MvDivision *parts, MvColour *colours)
{
  const char *labels[MV_DIVISION_MAX + 2] = { NULL };

  for (guint p = parts->n_unknown; p < parts->n_parts; p++)
    if (parts->levels[p] != MV_NONE || parts->cuts != NULL || parts->column == NULL)
      labels[p] = parts->labels[p];
  mv_division_drawing_colour_groups (style, &style->theme, labels, parts->n_parts, colours);
}

MvPixel
mv_division_drawing_locate_rim (const MvScene *scene, MvPoint centre, double radius, double angle)
{
  angle += scene->camera.eye.yaw * G_PI / 180;
  return mv_camera_project (&scene->camera, (MvPoint){ centre.x + radius * cos (angle),
                                                       centre.y + radius * sin (angle), centre.z });
}

void
mv_division_drawing_trace_circle (const MvScene *scene, cairo_t *cr, MvPoint centre, double radius)
{
  cairo_new_sub_path (cr);
  for (guint i = 0; i < N_CHORDS; i++) {
    MvPixel at = mv_division_drawing_locate_rim (scene, centre, radius, 2 * G_PI * i / N_CHORDS);

    cairo_line_to (cr, at.x, at.y);
  }
  cairo_close_path (cr);
}

double
mv_division_drawing_reach_line (MvPixel from, MvPixel to, MvPixel at)
{
  double dx = to.x - from.x, dy = to.y - from.y;
  double t = fmin (
      fmax (((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy + 1e-12), 0), 1);

  return hypot (from.x + t * dx - at.x, from.y + t * dy - at.y);
}

double
mv_division_drawing_reach_circle (const MvScene *scene, MvPoint centre, double radius, MvPixel at)
{
  MvPixel last = mv_division_drawing_locate_rim (scene, centre, radius, 0);
  double least = INFINITY;

  for (guint i = 1; i <= N_CHORDS; i++) {
    MvPixel next = mv_division_drawing_locate_rim (scene, centre, radius, 2 * G_PI * i / N_CHORDS);

    least = fmin (least, mv_division_drawing_reach_line (last, next, at));
    last = next;
  }
  return least;
}

void
mv_division_drawing_draw_notice (const MvScene *scene, MvPen *pen, GArray *taken, const char *text)
{
  if (text == NULL)
    return;

  double limit = scene->camera.width - 60,
         width = mv_pen_measure (pen, text, MV_TEXT_PLAIN, limit) + 24;
  MvRect box = { (scene->camera.width - width) / 2, 8, width, pen->theme->font_size * 2.2 };

  for (int tries = 0; tries < 3 && !mv_labels_claim (taken, box); tries++)
    box.y += box.height + 4;
  mv_pen_card (pen, box, 0.97);
  mv_pen_text (pen, text, box.x + 12, box.y + box.height / 2, pen->theme->text, MV_TEXT_PLAIN,
               limit);
}
