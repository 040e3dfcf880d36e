#include "render/scene/mv-legend.h"

#include "model/util/mv-text.h"
#include "render/scene/mv-edges.h"
#include "render/scene/mv-keys.h"
#include "render/text/mv-wording.h"

#include <math.h>

#define PADDING 9
#define GAP 12
#define STROKE 26

static double
line_height (const MvTheme *theme)
{
  return round (theme->font_size * 1.3);
}

static double
indent_of (const MvKey *key)
{
  return key->type == MV_KEY_NODE ? 15 : key->type == MV_KEY_EDGE ? STROKE + 5 : 0;
}

static MvTextFlags
flags_of (const MvKey *key)
{
  return MV_TEXT_SMALL | (key->type == MV_KEY_TITLE ? MV_TEXT_BOLD : 0);
}

static double
measure (MvPen *pen, const MvKey *key, gboolean with_count)
{
  g_autofree char *count = with_count && key->count != MV_NONE ? mv_text_count (key->count) : NULL;
  double em = pen->theme->font_size;

  if (key->text == NULL || key->type == MV_KEY_DRAWN)
    return em * (with_count                  ? (key->type == MV_KEY_DRAWN && key->text ? 11 : 8.5)
                 : key->type == MV_KEY_RAMP  ? 16
                 : key->type == MV_KEY_DRAWN ? 12
                                             : 0);
  return indent_of (key) + mv_pen_measure (pen, key->text, flags_of (key), em * 15) + 2 +
         (count ? mv_pen_measure (pen, count, MV_TEXT_SMALL, em * 15) + 8 : 0);
}

/* Both set the keys' boxes from (0, 0), and return the size of the whole. */
static MvPixel
stack (GArray *keys, MvPen *pen, double limit)
{
  double line = line_height (pen->theme), width = pen->theme->font_size * 7, y = PADDING - 2;

  for (guint i = 0; i < keys->len; i++)
    width = fmax (width, measure (pen, &g_array_index (keys, MvKey, i), TRUE));
  width = round (fmin (width, limit));
  for (guint i = 0; i < keys->len; i++) {
    MvKey *key = &g_array_index (keys, MvKey, i);

    y += i > 0 && key->type <= MV_KEY_NOTE ? 3 : 0;
    key->box = (MvRect){ PADDING, y, width,
                         round (line * (key->type == MV_KEY_SIZES   ? 2.7
                                        : key->type == MV_KEY_RAMP  ? 2
                                        : key->type == MV_KEY_DRAWN ? key->n_lines
                                                                    : 1)) };
    y += key->box.height;
  }
  return (MvPixel){ width + 2 * PADDING, y + PADDING - 2 };
}

/* Like words in a paragraph. There is no room for sizes, so their title becomes a note. */
static MvPixel
flow (GArray *keys, MvPen *pen, double width)
{
  MvRect box = { GAP, 2, 0, line_height (pen->theme) };

  for (guint i = 0; i < keys->len; i++) {
    MvKey *key = &g_array_index (keys, MvKey, i);

    if (i + 1 < keys->len && key[1].type == MV_KEY_SIZES)
      key->type = MV_KEY_NOTE;
    box.width = measure (pen, key, FALSE);
    /* A title stays with its first key. */
    double next =
        key->type == MV_KEY_TITLE && i + 1 < keys->len ? measure (pen, key + 1, FALSE) + GAP : 0;

    if (box.x + box.width + next > width - GAP && box.x > GAP)
      box = (MvRect){ GAP, box.y + box.height, box.width, box.height };
    key->box = box;
    box.x += box.width > 0 ? box.width + GAP - 2 : 0;
  }
  return (MvPixel){ width, box.y + box.height + 4 };
}

static GArray *
list_keys (const MvLegend *self, const MvStyle *style)
{
  GArray *keys = self->alone ? mv_keys_start () : mv_keys_list (style, self->of_network);

  for (guint i = 0; self->more != NULL && i < self->more->len; i++) {
    MvKey key = g_array_index (self->more, MvKey, i);

    key.text = g_strdup (key.text);
    g_array_insert_val (keys, i, key);
  }
  return keys;
}

GArray *
mv_legend_list_keys (const MvLegend *self, const MvStyle *style)
{
  g_auto (MvPen) pen = mv_pen_make (NULL, &style->theme);
  GArray *keys = list_keys (self, style);

  if (self->is_strip)
    flow (keys, &pen, self->box.width);
  else
    stack (keys, &pen, self->box.width - 2 * PADDING);
  for (MV_EACH (MvKey, key, keys)) {
    key->box.x += self->box.x;
    key->box.y += self->box.y;
  }
  return keys;
}

void
mv_legend_fit (MvLegend *self, const MvStyle *style, double width, double height)
{
  g_auto (MvPen) pen = mv_pen_make (NULL, &style->theme);
  g_autoptr (GArray) keys = list_keys (self, style);

  if (style->legend && keys->len > 0) {
    MvPixel size = self->is_strip
                       ? (MvPixel){ 0, INFINITY }
                       : stack (keys, &pen, fmin (width / 4, style->theme.font_size * 15));

    self->is_strip = size.y > height - 16;
    if (!self->is_strip) {
      self->box = (MvRect){ round (width - size.x - 8), height - size.y - 8, size.x, size.y };
      return;
    }
    size = flow (keys, &pen, width);
    self->box = (MvRect){ 0, height - size.y, width, size.y };
    if (size.y < height / 3)
      return;
  }
  *self = (MvLegend){ { width, height, 0, 0 } };
}

MvLegend
mv_legend_place (const MvStyle *style, gboolean of_network, gboolean as_strip, double width,
                 double height)
{
  MvLegend self = { .is_strip = as_strip, .of_network = of_network };

  mv_legend_fit (&self, style, width, height);
  return self;
}

static void
draw_gradient (const MvPen *pen, MvRect box)
{
  cairo_pattern_t *gradient = cairo_pattern_create_linear (box.x, 0, box.x + box.width, 0);

  for (int i = 0; i <= 12; i++)
    mv_gradient_add (gradient, i / 12.0, mv_theme_ramp (pen->theme, i / 12.0), 1);
  mv_pen_box_path (pen, box, 3);
  cairo_set_source (pen->cr, gradient);
  cairo_fill (pen->cr);
  cairo_pattern_destroy (gradient);
}

/* In a strip its ends stand beside it and its middle on it; in a box all three stand below. */
static void
draw_ramp (MvPen *pen, const MvKey *key, gboolean flat)
{
  const MvTextFlags alignments[] = { MV_TEXT_PLAIN, MV_TEXT_CENTRE, MV_TEXT_RIGHT };
  double line = line_height (pen->theme), ends[3] = { 0 };
  MvRect box = key->box;
  g_auto (GStrv) texts = g_new0 (char *, 4);

  for (int i = 0; i <= 2; i++) {
    texts[i] = mv_wording_value (key->colouring->column,
                                 mv_range_value_at (key->colouring->range, i / 2.0));
    ends[i] = flat ? mv_pen_measure (pen, texts[i], MV_TEXT_SMALL, box.width / 3) + 4 : 0;
  }
  draw_gradient (pen,
                 (MvRect){ box.x + ends[0], box.y + 4, box.width - ends[0] - ends[2], line - 6 });

  /* Dates are too wide for a third tick. */
  int step = key->colouring->column->kind == MV_KIND_DATE ? 2 : 1;

  for (int i = 0; i <= 2; i += step)
    mv_pen_text (pen, texts[i], box.x + box.width * i / 2 + (i == 1 ? (ends[0] - ends[2]) / 2 : 0),
                 box.y + box.height - line / 2, flat ? pen->theme->text : pen->theme->dim,
                 MV_TEXT_SMALL | alignments[i] | (flat ? MV_TEXT_HALO : 0),
                 box.width * (step + 1) / 5.5);
}

static void
draw_sizes (MvPen *pen, const MvStyle *style, MvRect box, double radius)
{
  const MvColumn *column = style->size_column;
  double middle = (column->min + column->max) / 2, line = line_height (pen->theme);
  gboolean whole = column->min == round (column->min) && column->max == round (column->max);
  double values[] = { column->min,
                      column->max - column->min > (whole ? 1 : 3) ? round (middle) : middle,
                      column->max };
  MvMarks marks = mv_marks_begin (pen, 0);
  double largest = radius * mv_style_size_of (style, column->max);
  int step = column->kind == MV_KIND_NUMBER && 2 * largest + 4 < box.width / 3 ? 1 : 2;
  double cell = box.width / (4 - step);

  for (int i = 0; i <= 2; i += step) {
    g_autofree char *text = mv_wording_value (column, values[i]);
    double x = box.x + box.width * (step == 1 ? (i + 0.5) / 3 : (i + 1) / 4.0);
    double r = radius * mv_style_size_of (style, values[i]);

    /* A disc too large for its cell keeps its true size, and shows its top. */
    cairo_save (pen->cr);
    cairo_rectangle (pen->cr, x - cell / 2 + 1, box.y, cell - 2, line * 1.85);
    cairo_clip (pen->cr);
    mv_marks_disc (&marks, x, box.y + fmax (r, line * 0.9), r, 0, pen->theme->muted, 1);
    cairo_restore (pen->cr);
    mv_pen_text (pen, text, x, box.y + line * 2.25, pen->theme->dim, MV_TEXT_SMALL | MV_TEXT_CENTRE,
                 cell);
  }
}

static void
draw_line (MvPen *pen, const MvKey *key, gboolean with_count, double edge_width)
{
  MvRect box = key->box;
  MvMarks marks = mv_marks_begin (pen, 0);
  double middle = box.y + box.height / 2, room = box.width - indent_of (key);

  if (with_count && key->count != MV_NONE) {
    g_autofree char *count = mv_text_count (key->count);

    room -= 6 + mv_pen_text (pen, count, box.x + box.width, middle, pen->theme->dim,
                             MV_TEXT_SMALL | MV_TEXT_RIGHT, box.width);
  }
  if (key->type == MV_KEY_NODE)
    mv_marks_shape (&marks, box.x + 5, middle, 4.5, key->shape, key->look.from, 1);
  if (key->type == MV_KEY_EDGE) {
    MvStroke look = key->look;

    look.width *= edge_width;
    look.end_width *= edge_width;
    mv_marks_path (&marks, (const MvPixel[]){ { box.x, middle }, { box.x + STROKE, middle } }, 2,
                   &look);
  }
  mv_pen_text (pen, key->text, box.x + indent_of (key), middle,
               key->type == MV_KEY_NOTE ? pen->theme->dim : pen->theme->text, flags_of (key), room);
}

void
mv_legend_draw (const MvLegend *self, MvPen *pen, const MvStyle *style, double radius)
{
  if (self->box.width == 0)
    return;

  g_autoptr (GArray) keys = mv_legend_list_keys (self, style);

  if (self->is_strip)
    mv_pen_box (pen, self->box, 0, pen->theme->background, 0.92);
  else
    mv_pen_card (pen, self->box, 0.92);
  for (MV_EACH (const MvKey, key, keys))
    if (key->type == MV_KEY_RAMP)
      draw_ramp (pen, key, self->is_strip);
    else if (key->type == MV_KEY_DRAWN)
      key->draw (key, pen, self->is_strip);
    else if (key->type != MV_KEY_SIZES)
      draw_line (pen, key, !self->is_strip, mv_edges_get_width (style, radius));
    else if (!self->is_strip)
      draw_sizes (pen, style, key->box, radius);
}

MvKey
mv_legend_pick (const MvLegend *self, const MvStyle *style, MvPixel at)
{
  MvKey found = { .swatch = MV_NONE };

  if (!mv_rect_has (self->box, at.x, at.y))
    return found;

  g_autoptr (GArray) keys = mv_legend_list_keys (self, style);

  for (guint i = 0; i < keys->len; i++)
    if (mv_rect_has (g_array_index (keys, MvKey, i).box, at.x, at.y))
      found = g_array_index (keys, MvKey, i);
  found.text = NULL;
  return found;
}
