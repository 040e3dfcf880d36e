#include "render/mv-biplot-art.h"

#include "model/mv-text.h"
#include "render/mv-labels.h"

#include <glib/gi18n.h>
#include <math.h>

/* Unlabelled axes are drawn too, up to this many for each labelled one. */
#define AXES_PER_LABEL 3
#define PADDING 12

char *
mv_biplot_art_name (const MvStyle *style, MvAttribute attribute, guint node)
{
  if (node == MV_NONE)
    return mv_attribute_dup_label (attribute);

  g_autofree char *name = mv_style_dup_name (style, node);

  return g_strdup_printf (_ ("link to %s"), name);
}

/* Only measures with a pen that has no context. */
static double
run_banner (const MvBiplot *biplot, MvPen *pen, double width)
{
  const MvTheme *theme = pen->theme;
  guint n_out = mv_bitset_count (biplot->left_out);
  g_autofree char *count = mv_text_count (n_out);
  g_autofree char *left_out =
      g_strdup_printf (ngettext ("%s hollow node is left out of the projection.",
                                 "%s hollow nodes are left out of the projection.", n_out),
                       count);
  const struct {
    const char *text;
    MvColour colour;
    MvTextFlags flags;
  } lines[] = {
    { biplot->notice, theme->counter, MV_TEXT_BOLD },
    { biplot->verdict, biplot->beats_chance ? theme->text : theme->counter,
      biplot->beats_chance ? MV_TEXT_PLAIN : MV_TEXT_BOLD },
    { biplot->caveat, theme->dim, MV_TEXT_SMALL },
    { n_out > 0 ? left_out : NULL, theme->dim, MV_TEXT_SMALL },
  };
  double y = 5;

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    if (lines[i].text != NULL)
      y += mv_pen_paragraph (pen, lines[i].text, PADDING, y, lines[i].colour, lines[i].flags,
                             width - 2 * PADDING);
  return y > 5 ? y + 4 : 0;
}

double
mv_biplot_art_measure_banner (const MvScene *scene, double width)
{
  g_auto (MvPen) pen = mv_pen_make (NULL, &scene->style->theme);

  return run_banner (scene->biplot, &pen, width);
}

static double
length_of (const MvBiplotAxis *axis)
{
  return sqrt (axis->x * axis->x + axis->y * axis->y);
}

/* The longest axes, by insertion, since few are wanted of what may be thousands. */
static guint
find_longest (const MvBiplot *biplot, guint *longest, guint n_wanted)
{
  guint n = 0;

  for (guint a = 0; a < biplot->n_axes; a++) {
    guint place = n;

    for (;
         place > 0 && length_of (&biplot->axes[longest[place - 1]]) < length_of (&biplot->axes[a]);
         place--)
      longest[place] = longest[place - 1];
    longest[place] = a;
    n = MIN (n + 1, n_wanted);
  }
  return n;
}

static guint
find_focus (const MvScene *scene)
{
  for (guint a = 0; scene->focus != NULL && a < scene->biplot->n_axes; a++) {
    const MvBiplotAxis *axis = &scene->biplot->axes[a];

    if (axis->node == MV_NONE && !g_str_has_prefix (scene->focus, axis->attribute.column->name))
      continue;

    g_autofree char *name = mv_biplot_art_name (scene->style, axis->attribute, axis->node);

    if (g_str_equal (name, scene->focus))
      return a;
  }
  return MV_NONE;
}

/* Pixels for a weight of 1, such that the labelled axes end within the fitted view. */
static double
choose_scale (const MvScene *scene, const guint *longest, guint n)
{
  const MvBiplot *biplot = scene->biplot;
  MvPixel origin = mv_camera_project (&scene->fit, biplot->origin);
  double margin = scene->style->theme.font_size * 1.8,
         side = fmin (scene->fit.width, scene->fit.height);
  double scale = side * 0.4 / length_of (&biplot->axes[longest[0]]), least = scale / 3;
  double bottom = scene->legend.is_strip ? scene->legend.box.y : scene->fit.height;

  for (guint i = 0; i < n; i++) {
    const MvBiplotAxis *axis = &biplot->axes[longest[i]];

    scale = fmin (scale, ((axis->x > 0 ? scene->fit.width - origin.x : origin.x) - margin) /
                             fabs (axis->x));
    scale = fmin (scale, ((axis->y > 0 ? origin.y - scene->banner : bottom - origin.y) - margin) /
                             fabs (axis->y));
  }
  return fmax (scale, least) * scene->camera.scale / scene->fit.scale;
}

static void
label_axis (const MvScene *scene, MvPen *pen, const MvBiplotAxis *axis, MvPixel end,
            MvColour colour, GArray *taken)
{
  g_autofree char *name = mv_biplot_art_name (scene->style, axis->attribute, axis->node);
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD | MV_TEXT_HALO;
  double em = pen->theme->font_size, width = mv_pen_measure (pen, name, flags, em * 17) + 4;
  double dx = axis->x / length_of (axis), dy = -axis->y / length_of (axis);

  /* Beyond the tip; failing that, a line or two above or below there. */
  for (int shift = 0; shift <= 2; shift = shift > 0 ? -shift : 1 - shift) {
    MvRect box = { end.x + dx * 3 - width * (0.5 - fmin (fmax (dx * 1.5, -0.5), 0.5)),
                   end.y + dy * em * 0.75 - em * 0.55 + shift * em * 1.1, width, em * 1.1 };

    box.x = fmax (fmin (box.x, scene->camera.width - width - 2), 2);
    if (mv_labels_claim (taken, box)) {
      mv_pen_text (pen, name, box.x + 2, box.y + box.height / 2, colour, flags, em * 17);
      return;
    }
  }
}

static MvColour
colour_of (const MvTheme *theme, MvColour neutral, double contrast)
{
  return mv_colour_mix (neutral, contrast > 0 ? theme->accent : theme->counter,
                        fmin (fabs (contrast) * 2.5, 1));
}

static void
draw_key (const MvScene *scene, MvPen *pen, GArray *taken)
{
  const char *texts[] = { _ ("Selection has:"), _ ("more"), _ ("the same"), _ ("less") };
  const double contrasts[] = { 0, 1, 0, -1 };
  double em = pen->theme->font_size, x = PADDING;
  double y = (scene->legend.is_strip ? scene->legend.box.y : scene->camera.height) - em;

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    if (i > 0) {
      mv_pen_line (pen, x, y, x + 14, y, 2, colour_of (pen->theme, pen->theme->dim, contrasts[i]));
      x += 18;
    }
    x += 9 +
         mv_pen_text (pen, texts[i], x, y, pen->theme->text, MV_TEXT_SMALL | MV_TEXT_HALO, em * 10);
  }
  mv_labels_claim (taken, (MvRect){ 0, y - em * 0.6, x, em * 1.2 });
}

static void
draw_axes (const MvScene *scene, MvPen *pen, GArray *taken)
{
  const MvBiplot *biplot = scene->biplot;
  const MvTheme *theme = pen->theme;
  guint n_wanted = MAX (scene->n_named_axes * AXES_PER_LABEL, 1), focus = find_focus (scene);
  g_autofree guint *list = g_new0 (guint, n_wanted + 2);
  guint *longest = list + 1, n = find_longest (biplot, longest, n_wanted);
  gboolean compared = scene->emphasis != NULL && !mv_bitset_is_empty (scene->emphasis);
  g_autofree double *contrasts =
      compared ? mv_biplot_compare (biplot, scene->emphasis) : g_new0 (double, biplot->n_axes);
  double scale = choose_scale (scene, longest, MIN (n, scene->n_named_axes));
  MvPixel origin = mv_camera_project (&scene->camera, biplot->origin);
  MvMarks marks = mv_marks_begin (pen, 0);

  /* The focused one comes first, to be sure of its label. */
  list[0] = focus;
  n = scene->n_named_axes > 0 ? n : 0;
  if (compared && (n > 0 || focus != MV_NONE))
    draw_key (scene, pen, taken);
  for (int labelling = 0; labelling <= 1; labelling++)
    for (guint i = focus == MV_NONE; i <= n; i++) {
      const MvBiplotAxis *axis = &biplot->axes[list[i]];
      MvPixel end = { origin.x + axis->x * scale, origin.y - axis->y * scale };
      double pixels = length_of (axis) * scale, head = fmin (i == 0 ? 12 : 7, pixels);
      double dx = (end.x - origin.x) / pixels, dy = (end.y - origin.y) / pixels;
      gboolean named = i == 0 || (i <= scene->n_named_axes && pixels > 14);
      MvColour colour = colour_of (theme, i == 0 ? theme->text : theme->dim, contrasts[list[i]]);

      if ((i > 0 && list[i] == focus) || !(pixels > 0))
        continue;
      if (labelling && named)
        label_axis (scene, pen, axis, end, colour_of (theme, theme->text, contrasts[list[i]]),
                    taken);
      if (labelling)
        continue;
      mv_marks_line (&marks, origin.x, origin.y, end.x - (named ? dx * head : 0),
                     end.y - (named ? dy * head : 0),
                     i == 0  ? 3.5
                     : named ? 1.4
                             : 1,
                     colour, named ? 0.9 : 0.4);
      if (named)
        mv_marks_arrow (&marks, end.x, end.y, dx, dy, head, colour, 1);
    }
}

void
mv_biplot_art_draw (const MvScene *scene, MvPen *pen, GArray *taken)
{
  MvRect banner = { 0, 0, scene->camera.width, scene->banner };

  mv_labels_claim (taken, banner);
  if (scene->biplot->n_axes > 0)
    draw_axes (scene, pen, taken);
  mv_pen_box (pen, banner, 0, pen->theme->background, 0.92);
  run_banner (scene->biplot, pen, banner.width);
}
