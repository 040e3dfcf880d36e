#include "render/layouts/pursuit/mv-biplot-layer.h"

#include "layout/pursuit/mv-pursuit-layout.h"
#include "layout/pursuit/mv-pursuit.h"
#include "model/util/mv-text.h"
#include "render/scene/mv-labels.h"

#include <glib/gi18n.h>
#include <math.h>

/* Unlabelled axes are drawn too, up to this many for each labelled one. */
#define AXES_PER_LABEL 3
/* The least contrast whose colour can be made out. */
#define NOTABLE 0.1
#define PADDING 12

typedef struct {
  const MvBiplot *biplot;
  guint n_named;
  const char *focus; /* the name of the axis that stands out, or NULL */
} Layer;

static char *
describe_accuracy (const MvBiplot *biplot)
{
  g_autofree char *held_out = mv_text_percent (biplot->accuracy.held_out);
  g_autofree char *chance = mv_text_percent (biplot->accuracy.chance);
  g_autofree char *fitted = mv_text_percent (biplot->accuracy.fitted);

  return mv_text_phrase (
      _ ("Separating “%s”: %s right on held-out nodes, against %s by chance (%s when fitted)"),
      biplot->separated, held_out, chance, fitted);
}

enum {
  NOTICE,
  SCORES,
  VERDICT,
  CAVEAT,
  LEFT_OUT,
  N_LINES
};

/* Those that do not apply are empty. */
static GStrv
list_lines (const MvBiplot *biplot)
{
  GStrv lines = g_new0 (char *, N_LINES + 1);
  guint n_out = mv_bitset_count (biplot->left_out);
  g_autofree char *count = mv_text_count (n_out);

  lines[NOTICE] = g_strdup (biplot->notice);
  lines[SCORES] = biplot->separated ? describe_accuracy (biplot) : NULL;
  lines[VERDICT] = g_strdup (biplot->verdict);
  lines[CAVEAT] = biplot->beats_chance ? g_strdup (biplot->caveat) : NULL;
  if (n_out > 0)
    lines[LEFT_OUT] =
        mv_text_phrase (ngettext ("%s hollow node is left out of the projection.",
                                  "%s hollow nodes are left out of the projection.", n_out),
                        count);
  for (guint i = 0; i < N_LINES; i++)
    lines[i] = lines[i] ? lines[i] : g_strdup ("");
  return lines;
}

char *
mv_biplot_layer_describe (MvLayout *layout)
{
  const MvBiplot *biplot = mv_layout_get_biplot (layout);
  g_auto (GStrv) lines = biplot ? list_lines (biplot) : g_new0 (char *, 1);

  return g_strstrip (g_strjoinv ("\n", lines));
}

/* Only measures with a pen that has no context. */
static double
run_banner (const MvBiplot *biplot, MvPen *pen, double width)
{
  g_auto (GStrv) lines = list_lines (biplot);
  double y = 5;

  for (guint i = 0; i < N_LINES; i++) {
    gboolean warns = i == NOTICE || (i == VERDICT && !biplot->beats_chance);
    MvColour colour = warns         ? pen->theme->counter
                      : i >= CAVEAT ? pen->theme->dim
                                    : pen->theme->text;

    if (*lines[i] != '\0')
      y += mv_pen_paragraph (pen, lines[i], PADDING, y, colour,
                             warns || i == SCORES ? MV_TEXT_BOLD : MV_TEXT_SMALL,
                             width - 2 * PADDING);
  }
  return y > 5 ? y + 4 : 0;
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  Layer *self = data;

  *self = (Layer){ mv_layout_get_biplot (layout),
                   mv_options_get_int (mv_session_get_group (session, MV_APPEARANCE), "named-axes"),
                   mv_options_get_string (mv_session_get_group (session, MV_PANELS), "focus") };
  if (self->biplot != NULL)
    scene->hollow = self->biplot->left_out;
  return self->biplot != NULL;
}

/* The banner spans the top of the view. Its height does not depend on the selection. */
static gboolean
frame (gpointer self, MvScene *scene, double width, double height)
{
  g_auto (MvPen) pen = mv_pen_make (NULL, &scene->style->theme);

  scene->top = run_banner (((const Layer *) self)->biplot, &pen, width);
  return FALSE;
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
find_focus (const Layer *self, const MvStyle *style)
{
  for (guint a = 0; self->focus != NULL && a < self->biplot->n_axes; a++) {
    const MvBiplotAxis *axis = &self->biplot->axes[a];

    if (axis->node == MV_NONE && !g_str_has_prefix (self->focus, axis->attribute.column->name))
      continue;

    g_autofree char *name = mv_style_dup_axis_name (style, axis->attribute, axis->node);

    if (g_str_equal (name, self->focus))
      return a;
  }
  return MV_NONE;
}

/* Pixels for a weight of 1, such that the labelled axes end within the fitted view. */
static double
choose_scale (const MvBiplot *biplot, const MvScene *scene, const guint *longest, guint n)
{
  MvPixel origin = mv_camera_project (&scene->fit, biplot->origin);
  double margin = scene->style->theme.font_size * 1.8,
         side = fmin (scene->fit.width, scene->fit.height);
  double scale = side * 0.4 / length_of (&biplot->axes[longest[0]]), least = scale / 3;
  double bottom = scene->legend.is_strip ? scene->legend.box.y : scene->fit.height;

  for (guint i = 0; i < n; i++) {
    const MvBiplotAxis *axis = &biplot->axes[longest[i]];

    scale = fmin (scale, ((axis->x > 0 ? scene->fit.width - origin.x : origin.x) - margin) /
                             fabs (axis->x));
    scale = fmin (scale, ((axis->y > 0 ? origin.y - scene->top : bottom - origin.y) - margin) /
                             fabs (axis->y));
  }
  return fmax (scale, least) * scene->camera.scale / scene->fit.scale;
}

static MvColour
colour_of (const MvTheme *theme, MvColour neutral, double contrast)
{
  return mv_colour_mix (neutral, contrast > 0 ? theme->accent : theme->counter,
                        fmin (fabs (contrast) * 2, 1));
}

static const char *
sign_of (double contrast)
{
  return contrast > NOTABLE ? "↑ " : contrast < -NOTABLE ? "↓ " : "";
}

static void
label_axis (const MvScene *scene, MvPen *pen, const MvBiplotAxis *axis, MvPixel end,
            double contrast, GArray *taken)
{
  g_autofree char *plain = mv_style_dup_axis_name (scene->style, axis->attribute, axis->node);
  g_autofree char *name = mv_text_phrase ("%s%s", sign_of (contrast), plain);
  MvColour colour = colour_of (pen->theme, pen->theme->text, contrast);
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD | MV_TEXT_NAME;
  double em = pen->theme->font_size, width = mv_pen_measure (pen, name, flags, em * 17) + 10;
  double dx = axis->x / length_of (axis), dy = -axis->y / length_of (axis);
  double outward = fmin (fmax (dx * 1.5, -0.5), 0.5);

  /* Beyond the tip; failing that, a line or two above or below; failing that, on its other side. */
  for (int side = 1; side >= -1; side -= 2)
    for (int shift = side > 0 ? 0 : 1; shift <= 2; shift = shift > 0 ? -shift : 1 - shift) {
      MvRect box = { end.x + dx * 3 - width * (0.5 - side * outward),
                     end.y + dy * em * 0.85 - em * 0.65 - shift * em * (dy > 0.5 ? -1.35 : 1.35),
                     width, em * 1.3 };

      box.x = fmax (fmin (box.x, scene->camera.width - width - 2), 2);
      if (mv_labels_claim (taken, box)) {
        mv_pen_card (pen, box, 0.9);
        mv_pen_text (pen, name, box.x + 6, box.y + box.height / 2, colour, flags, em * 17);
        return;
      }
    }
}

static void
draw_key (const MvScene *scene, MvPen *pen, GArray *taken)
{
  /* Translators: followed by the keys "more", "the same" and "less" (of an attribute) */
  const char *texts[] = { _ ("Selection has:"), _ ("more"), _ ("the same"), _ ("less") };
  const double contrasts[] = { 0, 1, 0, -1 };
  double em = pen->theme->font_size, x = PADDING;
  double y = (scene->legend.is_strip ? scene->legend.box.y : scene->camera.height) - em;

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    g_autofree char *text = g_strconcat (sign_of (contrasts[i]), texts[i], NULL);

    if (i > 0) {
      mv_pen_line (pen, x, y, x + 14, y, 2, colour_of (pen->theme, pen->theme->text, contrasts[i]));
      x += 18;
    }
    x += 9 + mv_pen_text (pen, text, x, y, pen->theme->text, MV_TEXT_SMALL | MV_TEXT_HALO, em * 10);
  }
  mv_labels_claim (taken, (MvRect){ 0, y - em * 0.6, x, em * 1.2 });
}

typedef enum {
  AXIS_FAINT,
  AXIS_NAMED,
  AXIS_FOCUSED,
} Weight;

static void
draw_axis (const MvPen *pen, MvPixel origin, MvPixel end, Weight weight, double contrast,
           double alpha)
{
  static const double widths[] = { 1, 1.4, 3.5 }, heads[] = { 0, 7, 14 };
  MvMarks marks = mv_marks_begin (pen, 0);
  MvColour colour =
      colour_of (pen->theme, weight == AXIS_FAINT ? pen->theme->dim : pen->theme->text, contrast);
  double length = hypot (end.x - origin.x, end.y - origin.y), head = fmin (heads[weight], length);
  double dx = (end.x - origin.x) / length, dy = (end.y - origin.y) / length;

  if (!(length > 0))
    return;
  if (weight != AXIS_FAINT) {
    mv_marks_line (&marks, origin.x, origin.y, end.x, end.y, widths[weight] + 3,
                   pen->theme->background, 0.6 * alpha);
    mv_marks_arrow (&marks, end.x, end.y, dx, dy, head, colour, alpha);
  }
  mv_marks_line (&marks, origin.x, origin.y, end.x - dx * head, end.y - dy * head, widths[weight],
                 colour, weight == AXIS_FAINT ? alpha * 0.4 : alpha);
}

static void
draw_axes (const Layer *self, const MvScene *scene, MvPen *pen, GArray *taken)
{
  const MvBiplot *biplot = self->biplot;
  guint n_named = self->n_named, n_wanted = MAX (n_named * AXES_PER_LABEL, 1),
        focus = find_focus (self, scene->style);
  g_autofree guint *list = g_new0 (guint, n_wanted + 2);
  guint n = find_longest (biplot, list + 1, n_wanted), first = focus != MV_NONE ? 0 : 1;
  gboolean compared = mv_scene_has_emphasis (scene);
  g_autofree double *contrasts =
      compared ? mv_biplot_compare (biplot, scene->emphasis) : g_new0 (double, biplot->n_axes);
  g_autofree MvPixel *ends = g_new0 (MvPixel, n + 1);
  double scale = choose_scale (biplot, scene, list + 1, MIN (n, n_named));
  MvPixel origin = mv_camera_project (&scene->camera, biplot->origin);

  /* The focused one heads the list: it is drawn last and labelled first. */
  list[0] = focus;
  n = n_named > 0 ? n : 0;
  if (compared && first <= n)
    draw_key (scene, pen, taken);
  for (guint i = n + 1; i-- > first;) {
    const MvBiplotAxis *axis = &biplot->axes[list[i]];

    ends[i] = (MvPixel){ origin.x + axis->x * scale, origin.y - axis->y * scale };
    draw_axis (pen, origin, ends[i],
               i == 0                                          ? AXIS_FOCUSED
               : i <= n_named && length_of (axis) * scale > 40 ? AXIS_NAMED
                                                               : AXIS_FAINT,
               contrasts[list[i]], i > 0 && first == 0 ? 0.45 : 0.95);
  }
  for (guint i = first; i <= MIN (n, n_named); i++) {
    const MvBiplotAxis *axis = &biplot->axes[list[i]];

    if (i == 0 ? length_of (axis) > 0 : list[i] != focus && length_of (axis) * scale > 40)
      label_axis (scene, pen, axis, ends[i], contrasts[list[i]], taken);
  }
}

/* The axes share one scale, on which the longest fits the view. */
static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  const Layer *self = data;
  MvRect banner = { 0, 0, scene->camera.width, scene->top };

  mv_labels_claim (taken, banner);
  if (self->biplot->n_axes > 0)
    draw_axes (self, scene, pen, taken);
  mv_pen_box (pen, banner, 0, pen->theme->background, 0.92);
  run_banner (self->biplot, pen, banner.width);
}

const MvSceneLayerKind mv_biplot_layer = {
  .size = sizeof (Layer),
  .get_layout_type = mv_pursuit_layout_get_type,
  .join = join,
  .frame = frame,
  .draw_front = draw_front,
};
