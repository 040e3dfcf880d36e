#include "analysis/clusters/mv-clusters.h"
#include "layout/mv-ruler.h"
#include "model/util/mv-text.h"
#include "render/charts/profiles/mv-profiles.h"
#include "render/mv-view.h"
#include "render/paint/mv-marks.h"
#include "render/scene/mv-legend.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

/* More lines than these only darken the picture, so larger sets show an even sample. */
#define MAX_LINES 3000
#define MAX_FADED_LINES 700
#define PICK_SLACK 4

MvFrame
mv_profiles_frame (const MvProfiles *self, double width, double height)
{
  double em = self->style->theme.font_size, below = em * 0.9;
  double margin = fmin (fmax (width / MAX (self->n_axes, 1) / 2, em * 3), em * 6);

  for (guint a = 0; a < self->n_axes; a++)
    if (self->axes[a].column->n_missing > 0 || self->axes[a].column->n_rows > MAX_LINES)
      below = em * 2.2;
  double left = self->n_axes > 0 && self->axes[0].column->kind == MV_KIND_CATEGORY
                    ? fmax (margin, fmin (width / 6, em * 9))
                    : margin;

  return (MvFrame){ self->n_axes > 1 ? left : width / 2,
                    fmax ((width - left - margin) / MAX (self->n_axes - 1.0, 1), 1),
                    round (em * 2.3),
                    fmax (round (height - below), em * 3),
                    width,
                    height };
}

static MvPixel
locate (const MvFrame *frame, guint axis, double place)
{
  return (MvPixel){ floor (frame->first + axis * frame->step) + 0.5,
                    isnan (place) ? (frame->foot + frame->height) / 2 + 3
                                  : frame->foot + (frame->head - frame->foot) * place };
}

static gboolean
is_emphasised (const MvBitset *emphasis)
{
  return emphasis != NULL && !mv_bitset_is_empty (emphasis);
}

guint
mv_profiles_pick (const MvProfiles *self, const MvFrame *frame, const MvBitset *emphasis,
                  MvPixel at)
{
  double along = (at.x - frame->first) / frame->step, least = PICK_SLACK;
  guint best = MV_NONE;

  if (along < 0 || along >= self->n_axes - 1.0)
    return MV_NONE;

  guint a = (guint) along;
  gboolean all = !is_emphasised (emphasis);

  for (guint i = 0; i < self->axes[a].column->n_rows; i++) {
    double left = locate (frame, a, self->axes[a].places[i]).y;
    double right = locate (frame, a + 1, self->axes[a + 1].places[i]).y;
    double gap = fabs (left + (right - left) * (along - a) - at.y);

    if (gap < least && (all || mv_bitset_has (emphasis, i))) {
      least = gap;
      best = i;
    }
  }
  return best;
}

static void
draw_line (const MvProfiles *self, const MvFrame *frame, const MvMarks *marks, guint node,
           double width, MvColour colour, double alpha)
{
  for (guint a = 0; a < self->n_axes; a++) {
    MvPixel to = locate (frame, a, self->axes[a].places[node]);
    MvPixel from = a > 0 ? locate (frame, a - 1, self->axes[a - 1].places[node])
                         : (MvPixel){ to.x - (self->n_axes == 1 ? 20 : 0), to.y };

    mv_marks_line (marks, from.x, from.y, to.x, to.y, width, colour, alpha);
  }
}

/* Returns how many it drew. */
static guint
draw_lines (const MvProfiles *self, const MvFrame *frame, const MvPen *pen, const MvBitset *nodes,
            gboolean faded)
{
  guint n = mv_bitset_count (nodes), n_drawn = MIN (n, faded ? MAX_FADED_LINES : MAX_LINES),
        seen = 0;
  double alpha = fmin (fmax (0.42 * sqrt ((frame->foot - frame->head) / MAX (n_drawn, 1)), 0.09),
                       self->clustering && n == nodes->size ? 0.5 : 0.9);
  MvMarks marks = mv_marks_begin (pen, (gsize) n_drawn * self->n_axes);

  MV_BITSET_FOREACH (node, nodes)
    if ((guint64) seen++ * n_drawn % n < n_drawn)
      draw_line (self, frame, &marks, node, n_drawn < 60 ? 1.5 : 1,
                 faded ? pen->theme->muted : self->style->fill.colours[node],
                 faded ? alpha * 0.6 : alpha);
  mv_marks_end (&marks);
  return n_drawn;
}

static gboolean
is_covered (const MvPixel *places, guint last, double size)
{
  for (guint i = 0; i < last; i++)
    if (fabs (places[i].x - places[last].x) < size / 2 &&
        fabs (places[i].y - places[last].y) < size)
      return TRUE;
  return FALSE;
}

static void
draw_means (const MvProfiles *self, const MvFrame *frame, MvPen *pen)
{
  gboolean coloured = self->style->fill.column == self->clustering->column;
  double em = pen->theme->font_size;
  g_autofree MvPixel *ends = g_new (MvPixel, self->clustering->k);

  cairo_set_line_join (pen->cr, CAIRO_LINE_JOIN_ROUND);
  for (guint c = 0; c < self->clustering->k; c++) {
    MvColour colour = coloured ? mv_theme_category (pen->theme, c) : pen->theme->text;
    MvPixel at = { 0 };

    for (guint a = 0; a < self->n_axes; a++) {
      at = locate (frame, a, self->axes[a].means[c]);
      cairo_line_to (pen->cr, at.x, at.y);
    }
    mv_pen_colour (pen, pen->theme->background, coloured ? 0.9 : 0.5);
    cairo_set_line_width (pen->cr, coloured ? 5.5 : 3);
    cairo_stroke_preserve (pen->cr);
    mv_pen_colour (pen, colour, 1);
    cairo_set_line_width (pen->cr, coloured ? 3 : 1.3);
    /* Dashed while the colours mean something else. */
    cairo_set_dash (pen->cr, (double[]){ 5, 3 }, coloured ? 0 : 2, 0);
    cairo_stroke (pen->cr);
    cairo_set_dash (pen->cr, NULL, 0, 0);

    /* Each line's number stands at its end, in the first place beside it that is free. */
    ends[c] = (MvPixel){ at.x + 9, at.y };
    while (is_covered (ends, c, em * 0.9))
      ends[c].x += em * 0.9;
    mv_pen_text (pen, self->clustering->column->levels[c], ends[c].x, at.y, colour,
                 MV_TEXT_SMALL | MV_TEXT_BOLD, em * 3);
  }
}

static void
draw_tick (MvPen *pen, const MvFrame *frame, guint a, double place, const char *text)
{
  MvPixel at = locate (frame, a, place);

  mv_pen_text (pen, text, at.x - 7, at.y, pen->theme->text,
               MV_TEXT_SMALL | MV_TEXT_RIGHT | MV_TEXT_HALO,
               (a > 0 ? frame->step * 0.8 : frame->first) - 9);
}

static void
draw_bands (const MvProfileAxis *axis, const MvFrame *frame, MvPen *pen, guint a)
{
  double last = INFINITY;

  for (guint b = 0; b < axis->n_bands; b++) {
    MvPixel foot = locate (frame, a, axis->bands[2 * b]),
            head = locate (frame, a, axis->bands[2 * b + 1]);
    const char *text = axis->column->kind != MV_KIND_BINARY ? axis->column->levels[b]
                                                            : mv_wording_yes_or_no (b > 0);

    mv_pen_box (pen, (MvRect){ head.x - 1.5, head.y, 3, fmax (foot.y - head.y, 1) }, 1,
                pen->theme->dim, 1);
    if (fabs ((foot.y + head.y) / 2 - last) < pen->theme->font_size * 0.95)
      continue;
    last = (foot.y + head.y) / 2;
    draw_tick (pen, frame, a, (axis->bands[2 * b] + axis->bands[2 * b + 1]) / 2, text);
  }
}

static void
draw_scale (const MvColumn *column, const MvFrame *frame, MvPen *pen, guint a)
{
  double span = column->max - column->min,
         room = (frame->foot - frame->head) / pen->theme->font_size;
  double step =
      column->kind == MV_KIND_NUMBER && span > 0 ? mv_ruler_round_step (span * 3 / room) : NAN;
  if (step < 1 && span >= 2 && column->min == floor (column->min))
    step = 1;

  double first = ceil (column->min / step);

  for (int i = -2; i < room; i++) {
    double value = i == -2 ? column->min : i == -1 ? column->max : (first + i) * step;
    double place = span > 0 ? (value - column->min) / span : 0.5;
    g_autofree char *text = mv_wording_value (column, value);

    if (i < 0 || (place * room > 1.2 && (1 - place) * room > 1.2 && !isnan (value)))
      draw_tick (pen, frame, a, place, text);
  }
}

static void
draw_axis (const MvProfileAxis *axis, const MvFrame *frame, MvPen *pen, guint a, MvSpan span)
{
  const MvTheme *theme = pen->theme;
  double x = locate (frame, a, 0).x;

  mv_pen_line (pen, x, frame->head, x, frame->foot, 1, theme->dim);
  if (axis->n_bands > 0)
    draw_bands (axis, frame, pen, a);
  else
    draw_scale (axis->column, frame, pen, a);
  if (axis->column->n_missing > 0)
    draw_tick (pen, frame, a, NAN, _ ("Missing"));
  mv_pen_text (pen, axis->column->name, x, theme->font_size, theme->text,
               MV_TEXT_SMALL | MV_TEXT_BOLD | MV_TEXT_CENTRE,
               fmin (frame->step, 2 * fmin (x, frame->width - x)) - 6);
  if (isnan (span.low))
    return;

  double top = locate (frame, a, span.high).y, bottom = locate (frame, a, span.low).y;

  mv_pen_box_path (pen, (MvRect){ x - 5, top - 1, 10, bottom - top + 2 }, 3);
  mv_pen_colour (pen, theme->accent, 0.35);
  cairo_fill_preserve (pen->cr);
  mv_pen_stroke (pen, 1.5, theme->accent, 1);
}

void
mv_profiles_draw (const MvProfiles *self, const MvFrame *frame, cairo_t *cr, MvOptions *group,
                  const MvBitset *emphasis)
{
  g_auto (MvPen) pen = mv_pen_make (cr, &self->style->theme);
  g_autoptr (MvBitset) all = mv_bitset_new_full (self->style->snapshot->network->n_nodes);
  const MvBitset *vivid = is_emphasised (emphasis) ? emphasis : all;

  mv_pen_background (&pen);
  if (self->n_axes == 0) {
    mv_pen_notice (
        &pen, _ ("Add an axis with the + button to see each node as a line across its attributes."),
        (MvRect){ 0, 0, frame->width, frame->height });
    return;
  }
  if (vivid != all)
    draw_lines (self, frame, &pen, all, TRUE);

  guint n_drawn = draw_lines (self, frame, &pen, vivid, FALSE);

  if (self->clustering != NULL)
    draw_means (self, frame, &pen);
  for (guint a = 0; a < self->n_axes; a++)
    draw_axis (&self->axes[a], frame, &pen, a, mv_profiles_get_span (group, self->axes[a].column));
  if (n_drawn < mv_bitset_count (vivid)) {
    g_autofree char *note = mv_text_plural ("A sample of %s line", "A sample of %s lines", n_drawn);

    mv_pen_text (&pen, note, frame->width - 8, frame->height - pen.theme->font_size * 0.8,
                 pen.theme->dim, MV_TEXT_SMALL | MV_TEXT_RIGHT | MV_TEXT_HALO, frame->width);
  }
}

/* Above its legend. */
static void
draw_figure (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  MvSession *session = frozen->session;
  g_autoptr (MvProfiles) self = mv_profiles_new (session, frozen->style);
  g_auto (MvPen) pen = mv_pen_make (cr, &self->style->theme);
  MvLegend legend = mv_legend_place (self->style, FALSE, TRUE, width, height);
  MvFrame frame = mv_profiles_frame (self, width, legend.box.y);

  mv_profiles_draw (self, &frame, cr, mv_session_get_group (session, MV_PROFILES),
                    mv_session_get_selection (session));
  mv_legend_draw (&legend, &pen, self->style, 1);
}

void
mv_profiles_draw_node (const MvProfiles *self, const MvFrame *frame, cairo_t *cr, guint node)
{
  g_auto (MvPen) pen = mv_pen_make (cr, &self->style->theme);
  MvMarks marks = mv_marks_begin (&pen, 0);

  draw_line (self, frame, &marks, node, 5, pen.theme->text, 1);
  draw_line (self, frame, &marks, node, 2.5, self->style->fill.colours[node], 1);
  for (guint a = 0; a < self->n_axes; a++) {
    MvPixel at = locate (frame, a, self->axes[a].places[node]);
    g_autofree char *text = mv_wording_cell (self->axes[a].column, node);

    mv_marks_disc (&marks, at.x, at.y, 4, 0, pen.theme->text, 1);
    mv_pen_text (&pen, text, at.x + 7, at.y + (at.y < frame->head + 12 ? 10 : -10), pen.theme->text,
                 MV_TEXT_SMALL | MV_TEXT_BOLD | MV_TEXT_HALO, frame->step - 10);
  }
}

const MvViewKind mv_profiles_view_kind = {
  .id = "profiles",
  .title = N_ ("Profiles"),
  .question = N_ ("How do several attributes go together?"),
  .needs = { &mv_cluster_result },
  .draw = draw_figure,
  .format = MV_FORMAT_NODES,
};
