#include "analysis/clusters/mv-clusters.h"
#include "model/util/mv-text.h"
#include "render/charts/bars/mv-bars.h"
#include "render/mv-view.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define RIGHT_MARGIN 14

static MvColour
front_colour (const MvBars *self)
{
  return self->node != MV_NONE ? self->style->theme.text : self->style->theme.accent;
}

static double
draw_key_entry (MvPen *pen, const char *text, MvColour colour, MvRect line)
{
  double middle = line.y + line.height / 2;

  mv_pen_box (pen, (MvRect){ line.x, middle - 4, 14, 8 }, 2, colour, 1);
  return 32 + mv_pen_text (pen, text, line.x + 19, middle, pen->theme->dim, MV_TEXT_SMALL,
                           line.width - 24);
}

void
mv_bars_draw_key (const MvBars *self, MvPen *pen, MvRect line)
{
  g_autofree char *count = mv_text_count (self->comparison->n_selected);
  g_autofree char *front = NULL;

  if (self->ring != NULL) {
    g_autofree char *text =
        g_strdup_printf (_ ("Nodes linked at the ring’s threshold of %.2f"), self->ring->threshold);

    draw_key_entry (pen, text, pen->theme->muted,
                    (MvRect){ 10, line.y, line.width - 10, line.height });
    return;
  }
  if (self->node != MV_NONE)
    front = mv_style_dup_name (self->style, self->node);
  else if (self->comparison->n_selected > 0)
    front = g_strdup_printf (_ ("Selection (%s)"), count);
  line.x += 10;
  line.width /= 2;
  if (front != NULL)
    line.x += draw_key_entry (pen, front, front_colour (self), line);
  draw_key_entry (pen, front ? _ ("All nodes") : _ ("Mean of all nodes"), pen->theme->muted, line);
}

static void
draw_controls (const MvBars *self, const MvPen *pen, const MvBar *bar, double middle)
{
  const MvColumn *column = bar->attribute.column;
  MvRect tick = { MV_BARS_ARROW_END + 1.5, floor (middle) - 6.5, 13, 13 };
  cairo_t *cr = pen->cr;

  cairo_save (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width (cr, 1.6);
  cairo_move_to (cr, bar->opened ? 8 : 10, middle - (bar->opened ? 2 : 4));
  cairo_rel_line_to (cr, 4, 4);
  cairo_rel_line_to (cr, bar->opened ? 4 : -4, bar->opened ? -4 : 4);
  mv_pen_colour (pen, pen->theme->dim, 1);
  cairo_stroke (cr);
  if (mv_table_find (self->style->snapshot->active, column->name)) {
    cairo_move_to (cr, tick.x + 3.2, tick.y + 6.8);
    cairo_rel_line_to (cr, 2.4, 2.5);
    cairo_rel_line_to (cr, 4.3, -5.3);
    mv_pen_colour (pen, pen->theme->text, 1);
    cairo_stroke (cr);
  }
  if (mv_attribute_can_activate (column)) {
    mv_pen_box_path (pen, tick, 3);
    mv_pen_stroke (pen, 1, pen->theme->dim, 0.7);
  }
  cairo_restore (cr);
}

static void
draw_name (const MvBars *self, MvPen *pen, const MvBar *bar, double middle, double end)
{
  const MvColumn *column = bar->attribute.column;
  const MvTheme *theme = pen->theme;
  double x = MV_BARS_TICK_END + 2;

  if (bar->type == MV_BAR_COLUMN) {
    gboolean with_level = bar->attribute.level != MV_NONE && !bar->opened;

    x += mv_pen_text (pen, column->name, x, middle, theme->text,
                      MV_TEXT_NAME | (column == self->style->fill.column ? MV_TEXT_BOLD : 0),
                      (end - x) * (with_level ? 0.6 : 1));
    if (with_level)
      mv_pen_text (pen, column->levels[bar->attribute.level], x + 5, middle, theme->dim,
                   MV_TEXT_SMALL, end - x - 5);
    return;
  }

  const MvSwatch *swatch =
      mv_colouring_find_level (&self->style->fill, column, bar->attribute.level);

  if (swatch != NULL)
    mv_style_draw_swatch (self->style, pen, swatch, (MvPixel){ x - 7.5, middle }, 4.2);
  mv_pen_text (pen, column->levels[bar->attribute.level], x + 3, middle, theme->text, MV_TEXT_SMALL,
               end - x - 3);
}

static void
draw_bar (const MvBars *self, MvPen *pen, const MvBar *bar, MvRect track, double right)
{
  const MvColumn *column = bar->attribute.column;
  gboolean compared = !bar->counted && (self->node != MV_NONE || self->comparison->n_selected > 0);
  double middle = track.y + track.height / 2, shown = compared ? bar->value : bar->all;
  double all = mv_bar_place_of (bar, bar->all) / self->length * track.width;
  double value = mv_bar_place_of (bar, bar->value) / self->length * track.width;
  gboolean share = column->kind == MV_KIND_BINARY || !mv_column_is_numeric (column);
  g_autofree char *text = bar->counted
                              ? mv_text_count ((guint) lrint (bar->all * self->ring->n_nodes))
                          : self->node != MV_NONE && share && !isnan (shown)
                              ? g_strdup (mv_wording_yes_or_no (shown != 0))
                              : mv_wording_mean (column, shown);

  /* A wide value, such as a date, takes what it needs from the track. */
  double room =
      right - 6 - track.x - mv_pen_measure (pen, text, MV_TEXT_SMALL, pen->theme->font_size * 6);

  if (fmax (all, value) > room) {
    all *= room / track.width;
    value *= room / track.width;
  }
  if (all > 0)
    mv_pen_box (pen, (MvRect){ track.x, round (middle) - 7, fmax (all, 1), 14 }, 2,
                pen->theme->muted, compared ? 0.7 : 1);
  if (value > 0)
    mv_pen_box (pen, (MvRect){ track.x, round (middle) - 3, fmax (value, 1), 6 }, 1.5,
                front_colour (self), 1);
  mv_pen_text (pen, text, right, middle, compared ? pen->theme->text : pen->theme->dim,
               MV_TEXT_SMALL | MV_TEXT_RIGHT, pen->theme->font_size * 6);
}

MvRect
mv_bars_get_histogram_box (const MvBar *bar, MvRect line)
{
  return (MvRect){ MV_BARS_TICK_END + 6, line.y - bar->part * line.height + 4,
                   line.width - MV_BARS_TICK_END - 6 - RIGHT_MARGIN - 6,
                   MV_BARS_HISTOGRAM_ROWS * line.height - 6 };
}

void
mv_bars_draw_row (const MvBars *self, MvPen *pen, guint row, MvRect line, gboolean with_controls,
                  guint marked)
{
  const MvBar *bar = mv_bars_get (self, row);
  double middle = line.y + line.height / 2, start = round (line.width * 0.5);
  double right = line.width - RIGHT_MARGIN, end = right - pen->theme->font_size * 3.4;

  if (bar->type == MV_BAR_HISTOGRAM) {
    MvHistogram histogram = mv_histogram_count (bar->attribute.column, self->selection);

    mv_histogram_draw (&histogram, pen, mv_bars_get_histogram_box (bar, line), marked);
    return;
  }
  if (bar->type == MV_BAR_COLUMN && with_controls)
    draw_controls (self, pen, bar, middle);
  draw_name (self, pen, bar, middle, start - 6);
  if (bar->type == MV_BAR_LEVEL || !bar->opened || bar->attribute.level == MV_NONE)
    draw_bar (self, pen, bar, (MvRect){ start, line.y, end - start, line.height }, right);
}

static void
draw_figure (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  g_autoptr (MvBars) bars =
      mv_bars_new (frozen->session, frozen->style,
                   mv_results_get (frozen->results, &mv_significance_result), MV_NONE, NULL);
  g_auto (MvPen) pen = mv_pen_make (cr, &frozen->style->theme);
  MvRect line = { 0, 0, width, mv_theme_get_row_height (pen.theme) };

  mv_pen_background (&pen);
  mv_bars_draw_key (bars, &pen, line);
  for (guint row = 0; row < bars->rows->len && mv_rect_step_down (&line, height); row++)
    if (mv_bars_get (bars, row)->part == 0)
      mv_bars_draw_row (bars, &pen, row, line, FALSE, MV_NONE);
}

const MvViewKind mv_bars_view_kind = {
  .id = "bars",
  .title = N_ ("Attributes"),
  .needs = { &mv_cluster_result, &mv_significance_result },
  .draw = draw_figure,
  .table = &mv_significance_result,
};
