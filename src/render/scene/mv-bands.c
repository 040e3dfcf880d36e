#include "render/scene/mv-bands.h"

#include "model/util/mv-text.h"
#include "render/scene/mv-labels.h"

#include <math.h>

#define BEND 0.17
#define WIDEST 26
#define MAX_COUNTS 24

typedef struct {
  guint count;
  MvPixel from, control, to;
  MvStroke look;
} Band;

guint *
mv_bands_count (const MvGraph *graph, const MvColumn *groups)
{
  guint k = groups->n_levels, *counts = g_new0 (guint, (gsize) k * k + 1);

  for (guint i = 0; i < graph->n_nodes; i++)
    for (guint e = graph->offsets[i]; e < graph->offsets[i + 1]; e++) {
      guint a = groups->codes[i], b = groups->codes[graph->neighbours[e]];

      if (a != b && MAX (a, b) != MV_NONE &&
          (graph->arrows[e] ? graph->arrows[e] & MV_ARROW_OUT : a < b))
        counts[a * k + b]++;
    }
  return counts;
}

/* The first round gives the means. The others go toward the geometric medians (Weiszfeld), so that
 * a few far members do not draw a centre out of its group. */
static MvPixel *
find_centres (const MvScene *scene, const MvColumn *groups)
{
  MvPixel *centres = g_new0 (MvPixel, groups->n_levels + 1);

  for (int round = 0; round < 6; round++) {
    g_autofree MvPoint *sums = g_new0 (MvPoint, groups->n_levels + 1);

    for (guint i = 0; i < groups->n_rows; i++) {
      guint g = MIN (groups->codes[i], groups->n_levels);
      MvPixel at = mv_scene_locate (scene, i);
      double dx = at.x - centres[g].x, dy = at.y - centres[g].y;
      double weight = round > 0 ? 1 / sqrt (dx * dx + dy * dy + 400) : 1;

      sums[g] =
          (MvPoint){ sums[g].x + weight * at.x, sums[g].y + weight * at.y, sums[g].z + weight };
    }
    for (guint g = 0; g < groups->n_levels; g++)
      centres[g] = (MvPixel){ sums[g].x / sums[g].z, sums[g].y / sums[g].z };
  }
  return centres;
}

/* A group has a colour only where it is what colours the nodes. */
static MvColour
colour_of (const MvStyle *style, guint level)
{
  const MvSwatch *swatch = mv_colouring_find_level (&style->fill, style->edges.groups, level);

  return swatch != NULL && style->edges.tint != MV_TINT_NEUTRAL ? swatch->colour
                                                                : style->theme.edge;
}

static int
widest_first (gconstpointer a, gconstpointer b)
{
  guint x = ((const Band *) a)->count, y = ((const Band *) b)->count;

  return (x < y) - (x > y);
}

static GArray *
list_bands (const MvScene *scene)
{
  const MvStyle *style = scene->style;
  const MvColumn *groups = style->edges.groups;
  GArray *bands = g_array_new (FALSE, FALSE, sizeof (Band));

  if (groups == NULL || scene->embedding != NULL)
    return bands;

  g_autofree guint *counts = mv_bands_count (style->snapshot->graph, groups);
  g_autofree MvPixel *centres = find_centres (scene, groups);
  MvTint tint = style->snapshot->graph->directed ? style->edges.tint : MV_TINT_BLEND;
  guint k = groups->n_levels, most = 10;

  for (guint i = 0; i < k * k; i++)
    most = MAX (most, counts[i]);
  for (guint i = 0; i < k * k; i++) {
    MvPixel a = centres[i / k], b = centres[i % k];
    Band band = { counts[i],
                  a,
                  { (a.x + b.x) / 2 + (b.y - a.y) * BEND, (a.y + b.y) / 2 - (b.x - a.x) * BEND },
                  b };

    band.look = (MvStroke){ fmax ((double) WIDEST * counts[i] / most, 0.8), 1,
                            colour_of (style, tint == MV_TINT_TARGET ? i % k : i / k),
                            colour_of (style, tint >= MV_TINT_TARGET ? i % k : i / k) };
    if (counts[i] > 0)
      g_array_append_val (bands, band);
  }
  g_array_sort (bands, widest_first);
  return bands;
}

void
mv_bands_draw (const MvScene *scene, MvPen *pen, double strength)
{
  g_autoptr (GArray) bands = list_bands (scene);
  MvMarks marks = mv_marks_begin (pen, 0);
  gboolean headed = scene->style->snapshot->graph->directed && scene->style->edges.arrows;

  for (MV_EACH (Band, band, bands)) {
    MvPixel at = mv_curve_at (band->from, band->control, band->to, 0.68);
    MvPixel before = mv_curve_at (band->from, band->control, band->to, 0.66);
    double step = hypot (at.x - before.x, at.y - before.y), head = 7 + band->look.width * 1.5;
    double dx = (at.x - before.x) / step, dy = (at.y - before.y) / step;

    band->look.alpha = fmin (scene->style->edge_opacity * strength * 0.9, 1);
    mv_marks_curve (&marks, band->from, band->control, band->to, &band->look);
    /* Its end is under the nodes, so the head stands on the way. */
    if (headed && step * 50 > 3 * head)
      mv_marks_arrow (&marks, at.x + dx * head / 2, at.y + dy * head / 2, dx, dy, head,
                      mv_colour_mix (band->look.from, band->look.to, 0.68),
                      fmin (band->look.alpha * 2, 1));
  }
}

void
mv_bands_draw_counts (const MvScene *scene, MvPen *pen, GArray *taken)
{
  g_autoptr (GArray) bands = list_bands (scene);
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD | MV_TEXT_CENTRE;
  double em = pen->theme->font_size;

  for (guint i = 0; i < MIN (bands->len, MAX_COUNTS); i++) {
    const Band *band = &g_array_index (bands, Band, i);
    g_autofree char *text = mv_text_count (band->count);
    MvPixel at = mv_curve_at (band->from, band->control, band->to, 0.45);
    double width = mv_pen_measure (pen, text, flags, 6 * em) + 8;
    MvRect box = { at.x - width / 2, at.y - em * 0.6, width, em * 1.2 };

    if (!mv_labels_claim (taken, (MvRect){ box.x - 4, box.y - 4, box.width + 8, box.height + 8 }))
      continue;
    mv_pen_card (pen, box, 0.9);
    mv_pen_text (pen, text, at.x, at.y, pen->theme->text, flags, 6 * em);
  }
}
