#include "render/mv-legend.h"

#include "model/mv-text.h"
#include "render/mv-marks.h"
#include "render/mv-wording.h"

#include <math.h>

#define PADDING 9
#define INDENT 15

static double
line_height (const MvStyle *style)
{
  return round (style->theme.font_size * 1.3);
}

static gboolean
explains_size (const MvStyle *style)
{
  const MvColumn *column = style->size_column;

  return column != NULL && (!mv_column_is_numeric (column) || column->max > column->min);
}

MvRect
mv_legend_place (const MvStyle *style, gboolean with_sizes, double width, double height)
{
  g_auto (MvPen) pen = mv_pen_make (NULL, &style->theme);
  double widest = style->theme.font_size * 8.5, limit = fmin (width / 4, widest * 1.7), lines = 0;

  if (style->colour_column != NULL)
    lines += 1 + style->n_swatches + (style->ramp ? 2 : 0);
  if (with_sizes && explains_size (style))
    lines += mv_column_is_numeric (style->size_column) ? 3.9 : 1.2;
  for (guint i = 0; i < style->n_swatches; i++) {
    g_autofree char *count = mv_text_count (style->swatches[i].count);

    widest = fmax (widest, mv_pen_measure (&pen, style->swatches[i].label, MV_TEXT_SMALL, limit) +
                               mv_pen_measure (&pen, count, MV_TEXT_SMALL, limit) + INDENT + 10);
  }

  MvRect box = { 0, 0, fmin (widest, limit) + 2 * PADDING,
                 round (lines * line_height (style)) + 2 * PADDING - 4 };

  if (!style->legend || lines == 0 || box.height > height - 16 || limit < 70)
    return (MvRect){ width, height, 0, 0 };
  box.x = round (width - box.width - 8);
  box.y = height - box.height - 8;
  return box;
}

void
mv_legend_draw_ramp (const MvPen *pen, MvRect box)
{
  cairo_pattern_t *gradient = cairo_pattern_create_linear (box.x, 0, box.x + box.width, 0);

  for (int i = 0; i <= 5; i++) {
    MvColour c = mv_theme_ramp (pen->theme, i / 5.0);

    cairo_pattern_add_color_stop_rgb (gradient, i / 5.0, (c >> 16) / 255.0,
                                      ((c >> 8) & 0xff) / 255.0, (c & 0xff) / 255.0);
  }
  mv_pen_box_path (pen, box, 3);
  cairo_set_source (pen->cr, gradient);
  cairo_fill (pen->cr);
  cairo_pattern_destroy (gradient);
}

static void
draw_ramp (MvPen *pen, const MvStyle *style, MvRect line)
{
  const MvTextFlags alignments[] = { MV_TEXT_PLAIN, MV_TEXT_CENTRE, MV_TEXT_RIGHT };

  mv_legend_draw_ramp (pen, (MvRect){ line.x, line.y + 4, line.width, line.height - 6 });

  /* Dates are too wide for a third tick. */
  int step = style->colour_column->kind == MV_KIND_DATE ? 2 : 1;

  for (int i = 0; i <= 2; i += step) {
    double value =
        i == 2 ? style->colour_range.max : mv_range_value_at (style->colour_range, i / 2.0);
    g_autofree char *text = mv_wording_value (style->colour_column, value);

    mv_pen_text (pen, text, line.x + line.width * i / 2, line.y + line.height * 1.5,
                 pen->theme->dim, MV_TEXT_SMALL | alignments[i], line.width * (step + 1) / 5.5);
  }
}

static void
draw_swatch (MvPen *pen, const MvSwatch *swatch, MvRect line)
{
  g_autofree char *count = mv_text_count (swatch->count);
  double middle = line.y + line.height / 2;
  double taken = mv_pen_text (pen, count, line.x + line.width, middle, pen->theme->dim,
                              MV_TEXT_SMALL | MV_TEXT_RIGHT, line.width);

  mv_pen_box (pen, (MvRect){ line.x, middle - 5, 10, 10 }, 5, swatch->colour, 1);
  mv_pen_text (pen, swatch->label, line.x + INDENT, middle, pen->theme->text, MV_TEXT_SMALL,
               line.width - INDENT - taken - 6);
}

static void
draw_sizes (MvPen *pen, const MvStyle *style, MvRect line, double radius)
{
  const MvColumn *column = style->size_column;
  double middle = (column->min + column->max) / 2;
  double values[] = { column->min, column->max - column->min > 3 ? round (middle) : middle,
                      column->max };
  MvMarks marks = mv_marks_begin (pen, 0);
  int step = column->kind == MV_KIND_NUMBER ? 1 : 2;

  for (int i = 0; i <= 2; i += step) {
    g_autofree char *text = mv_wording_value (column, values[i]);
    double x = line.x + line.width * (step == 1 ? (i + 0.5) / 3 : (i + 1) / 4.0);
    double r = radius * mv_style_size_of (style, values[i]);

    /* A disc too large for the key keeps its true size, and shows its top. */
    cairo_save (pen->cr);
    cairo_rectangle (pen->cr, line.x, line.y, line.width, line.height * 1.85);
    cairo_clip (pen->cr);
    mv_marks_disc (&marks, x, line.y + fmax (r, line.height * 0.9), r, 0, pen->theme->muted, 1);
    cairo_restore (pen->cr);
    mv_pen_text (pen, text, x, line.y + line.height * 2.25, pen->theme->dim,
                 MV_TEXT_SMALL | MV_TEXT_CENTRE, line.width / (4 - step));
  }
}

static void
draw_title (MvPen *pen, const MvColumn *column, MvRect *line)
{
  mv_pen_text (pen, column->name, line->x, line->y + line->height / 2, pen->theme->text,
               MV_TEXT_SMALL | MV_TEXT_BOLD, line->width);
  line->y += line->height;
}

void
mv_legend_draw (MvPen *pen, const MvStyle *style, MvRect box, double radius)
{
  MvRect line = { box.x + PADDING, box.y + PADDING - 2, box.width - 2 * PADDING,
                  line_height (style) };

  if (box.width == 0)
    return;
  mv_pen_card (pen, box, 0.92);
  if (style->colour_column != NULL)
    draw_title (pen, style->colour_column, &line);
  if (style->ramp) {
    draw_ramp (pen, style, line);
    line.y += 2 * line.height;
  }
  for (guint i = 0; i < style->n_swatches; i++) {
    draw_swatch (pen, &style->swatches[i], line);
    line.y += line.height;
  }
  if (radius == 0 || !explains_size (style))
    return;
  line.y += line.height * 0.2;
  draw_title (pen, style->size_column, &line);
  if (mv_column_is_numeric (style->size_column))
    draw_sizes (pen, style, line, radius);
}

guint
mv_legend_pick (const MvStyle *style, MvRect box, double x, double y)
{
  double line = floor ((y - box.y - PADDING + 2) / line_height (style)) - (style->ramp ? 3 : 1);

  return mv_rect_has (box, x, y) && line >= 0 && line < style->n_swatches ? (guint) line : MV_NONE;
}
