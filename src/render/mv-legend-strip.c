#include "render/mv-legend-strip.h"

#include "render/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 12
#define GAP 12
#define DOT 14
#define RAMP 110

/* Items flow like words. A pen without a context only measures. */
typedef struct {
  MvPen *pen;
  MvRect box;
  double x, y, line;
} Flow;

static MvRect
take (Flow *flow, double width)
{
  if (flow->x + width > flow->box.width - MARGIN && flow->x > MARGIN) {
    flow->x = MARGIN;
    flow->y += flow->line;
  }
  flow->x += width + GAP;
  return (MvRect){ flow->x - width - GAP, flow->y, width, flow->line };
}

static MvRect
add_text (Flow *flow, const char *text, double indent, MvTextFlags flags)
{
  double limit = flow->pen->theme->font_size * 12;
  MvRect item =
      take (flow, indent + mv_pen_measure (flow->pen, text, flags | MV_TEXT_SMALL, limit));

  if (flow->pen->cr != NULL)
    mv_pen_text (flow->pen, text, item.x + indent, item.y + item.height / 2, flow->pen->theme->text,
                 flags | MV_TEXT_SMALL, limit);
  return item;
}

static void
add_ramp (Flow *flow, const MvStyle *style)
{
  g_autofree char *min = mv_wording_value (style->colour_column, style->colour_range.min);
  g_autofree char *middle =
      mv_wording_value (style->colour_column, mv_range_value_at (style->colour_range, 0.5));
  g_autofree char *max = mv_wording_value (style->colour_column, style->colour_range.max);
  g_autofree char *note = g_strdup_printf (_ ("(middle: %s)"), middle);

  add_text (flow, min, 0, MV_TEXT_PLAIN);

  MvRect item = take (flow, RAMP);

  if (flow->pen->cr != NULL)
    mv_legend_draw_ramp (flow->pen,
                         (MvRect){ item.x - 6, item.y + 4, item.width + 12, item.height - 8 });
  add_text (flow, max, 0, MV_TEXT_PLAIN);
  if (style->colour_range.knee > 0)
    add_text (flow, note, 0, MV_TEXT_PLAIN);
}

/* Returns the height, and the swatches' places in `places`. */
static double
run (MvPen *pen, const MvStyle *style, MvRect box, MvRect *places)
{
  Flow flow = { pen, box, MARGIN, box.y + 2, round (pen->theme->font_size * 1.3) };

  if (style->colour_column != NULL)
    add_text (&flow, style->colour_column->name, 0, MV_TEXT_BOLD);
  if (style->ramp)
    add_ramp (&flow, style);
  for (guint i = 0; i < style->n_swatches; i++) {
    places[i] = add_text (&flow, style->swatches[i].label, DOT, MV_TEXT_PLAIN);
    if (pen->cr != NULL)
      mv_pen_box (pen, (MvRect){ places[i].x, places[i].y + flow.line / 2 - 5, 10, 10 }, 5,
                  style->swatches[i].colour, 1);
  }
  if (style->size_column != NULL) {
    g_autofree char *text = g_strdup_printf (_ ("Size: %s"), style->size_column->name);

    add_text (&flow, text, 0, MV_TEXT_BOLD);
  }
  return flow.x > MARGIN ? flow.y + flow.line + 4 - box.y : 0;
}

MvRect
mv_legend_strip_place (const MvStyle *style, double width, double height)
{
  g_auto (MvPen) pen = mv_pen_make (NULL, &style->theme);
  MvRect places[G_N_ELEMENTS (style->swatches)];
  double need = style->legend ? run (&pen, style, (MvRect){ 0, 0, width, 0 }, places) : 0;

  return need > 0 && need < height / 3 ? (MvRect){ 0, height - need, width, need }
                                       : (MvRect){ width, height, 0, 0 };
}

void
mv_legend_strip_draw (MvPen *pen, const MvStyle *style, MvRect box)
{
  MvRect places[G_N_ELEMENTS (style->swatches)];

  if (box.width == 0)
    return;
  mv_pen_box (pen, box, 0, pen->theme->background, 0.92);
  run (pen, style, box, places);
}

guint
mv_legend_strip_pick (const MvStyle *style, MvRect box, double x, double y)
{
  MvRect places[G_N_ELEMENTS (style->swatches)];

  if (!mv_rect_has (box, x, y))
    return MV_NONE;

  g_auto (MvPen) pen = mv_pen_make (NULL, &style->theme);

  run (&pen, style, box, places);
  for (guint i = 0; i < style->n_swatches; i++)
    if (mv_rect_has (places[i], x, y))
      return i;
  return MV_NONE;
}
