#include "render/layouts/ring/mv-ring-labels.h"

#include <math.h>

#define MAX_CURVED 12

typedef struct {
  guint block;
  MvPixel anchor; /* on the rim */
  MvRect box;     /* as wide as the label may be */
} Label;

MvRingShape
mv_ring_shape (const MvRing *ring, const MvBitset *picked, const MvTheme *theme,
               const MvCamera *camera)
{
  double em = theme->font_size, circle = ring->radius * camera->scale;
  MvRingShape shape = { ring,   picked,     mv_camera_project (camera, (MvPoint){ 0 }),
                        circle, circle + 1, circle + 1 + em * 0.85 };
  gboolean grouped = ring->n_groups > 0;

  shape.group_in = shape.block_out + (grouped ? 2 : 0);
  shape.group_out = shape.group_in + (grouped ? em * 1.05 : 0);
  shape.rim = shape.group_out + 4;
  shape.curved = ring->n_blocks <= MAX_CURVED;
  return shape;
}

MvPixel
mv_ring_shape_locate (const MvRingShape *shape, double angle, double distance)
{
  return (MvPixel){ shape->centre.x + distance * cos (angle),
                    shape->centre.y - distance * sin (angle) };
}

double
mv_ring_labels_measure (const MvScene *scene, const MvRingShape *shape, double view_width)
{
  g_auto (MvPen) pen = mv_pen_make (NULL, &scene->style->theme);
  const MvRing *ring = shape->ring;
  const char *longest = "";

  for (guint b = 0; b < ring->n_blocks; b++)
    if (g_utf8_strlen (ring->blocks[b].label, -1) > g_utf8_strlen (longest, -1))
      longest = ring->blocks[b].label;
  return mv_pen_measure (&pen, longest, MV_TEXT_SMALL | MV_TEXT_BOLD,
                         fmin (view_width * 0.16, pen.theme->font_size * 14)) +
         6;
}

static int
highest_first (gconstpointer a, gconstpointer b)
{
  double x = ((const Label *) a)->anchor.y, y = ((const Label *) b)->anchor.y;

  return (x > y) - (x < y);
}

/* Moves the labels as little as will part them, by pooling neighbours that overlap. */
static void
part_labels (GArray *labels, double line, double top, double bottom)
{
  Label *all = &g_array_index (labels, Label, 0);
  g_autofree double *sums = g_new (double, labels->len);
  g_autofree guint *counts = g_new (guint, labels->len);
  guint n = 0;

  for (guint i = 0; i < labels->len; i++) {
    sums[n] = all[i].anchor.y - i * line;
    counts[n++] = 1;
    for (; n > 1 && sums[n - 2] / counts[n - 2] > sums[n - 1] / counts[n - 1]; n--) {
      sums[n - 2] += sums[n - 1];
      counts[n - 2] += counts[n - 1];
    }
  }
  for (guint pool = 0, i = 0; pool < n; pool++)
    for (guint k = 0; k < counts[pool]; k++, i++)
      all[i].box.y =
          fmax (fmin (sums[pool] / counts[pool] - line / 2, bottom - labels->len * line), top) +
          i * line;
}

/* `side` is 1 for the right and -1 for the left. */
static GArray *
place_side (const MvScene *scene, const MvRingShape *shape, int side)
{
  const MvCamera *camera = &scene->camera;
  GArray *labels = g_array_new (FALSE, FALSE, sizeof (Label));
  double line = scene->style->theme.font_size * 1.02, reach = shape->rim + 3 * line;
  double top = fmax (shape->centre.y - reach, 2),
         bottom = fmin (shape->centre.y + reach, scene->legend.box.y);

  for (guint b = 0; b < shape->ring->n_blocks; b++) {
    double angle = shape->ring->blocks[b].angle;
    Label label = { b, mv_ring_shape_locate (shape, angle,
                                             shape->rim + line * 0.45 * fabs (sin (angle))) };

    if ((cos (angle) >= 0) == (side > 0) &&
        mv_rect_has ((MvRect){ 0, 0, camera->width, camera->height }, label.anchor.x,
                     label.anchor.y))
      g_array_append_val (labels, label);
  }
  g_array_sort (labels, highest_first);

  guint n = labels->len, n_kept = (guint) fmin (fmax ((bottom - top) / line, 0), n);

  for (guint i = n; i-- > 0;)
    if (i * n_kept % n >= n_kept &&
        !mv_bitset_has (shape->picked, g_array_index (labels, Label, i).block))
      g_array_remove_index (labels, i);
  if (labels->len > 0)
    part_labels (labels, line, top, bottom);
  for (MV_EACH (Label, label, labels)) {
    double rise = fmax (fabs (label->box.y + line / 2 - shape->centre.y) - line * 0.4, 0);
    double clear = sqrt (fmax (shape->rim * shape->rim - rise * rise, 0));
    double x =
        shape->centre.x + side * (fmax (clear, fabs (label->anchor.x - shape->centre.x)) + 2);
    double room = fmin (side < 0 ? x - 8 : camera->width - x - 8, line * 18);

    label->box = (MvRect){ side > 0 ? x : x - room, label->box.y, room, line };
  }
  return labels;
}

void
mv_ring_labels_bend (const MvRingShape *shape, MvPen *pen, const char *text, MvTextFlags flags,
                     double angle, double span, double distance)
{
  double width = mv_pen_measure (pen, text, flags, span * distance - 4);
  double middle =
      (double) pango_layout_get_baseline (pen->layout) / PANGO_SCALE - pen->theme->font_size * 0.3;
  double way = sin (angle) >= -0.05 ? -1 : 1;

  if (span * distance < pen->theme->font_size * 2)
    return;
  cairo_new_path (pen->cr);
  pango_cairo_layout_path (pen->cr, pen->layout);

  cairo_path_t *path = cairo_copy_path (pen->cr);

  for (int i = 0; i < path->num_data; i += path->data[i].header.length)
    for (int k = 1; k < path->data[i].header.length; k++) {
      cairo_path_data_t *p = &path->data[i + k];
      MvPixel bent = mv_ring_shape_locate (shape, angle + way * (p->point.x - width / 2) / distance,
                                           distance + way * (p->point.y - middle));

      p->point.x = bent.x;
      p->point.y = bent.y;
    }
  cairo_new_path (pen->cr);
  cairo_append_path (pen->cr, path);
  cairo_path_destroy (path);
  cairo_fill (pen->cr);
}

static MvColour
colour_of (const MvRingShape *shape, const MvTheme *theme, guint block)
{
  return mv_colour_mix (mv_bitset_has (shape->picked, block) ? theme->accent : theme->text,
                        theme->background, shape->ring->blocks[block].off ? 0.6 : 0);
}

static void
draw_curved (const MvRingShape *shape, MvPen *pen)
{
  const MvRing *ring = shape->ring;

  for (guint b = 0; b < ring->n_blocks; b++) {
    double span = G_PI_2;

    for (guint other = 0; other < ring->n_blocks; other++)
      if (other != b)
        span = fmin (
            span, fabs (remainder (ring->blocks[other].angle - ring->blocks[b].angle, 2 * G_PI)));
    mv_pen_colour (pen, colour_of (shape, pen->theme, b), 1);
    mv_ring_labels_bend (shape, pen, ring->blocks[b].label,
                         mv_bitset_has (shape->picked, b) ? MV_TEXT_BOLD : MV_TEXT_PLAIN,
                         ring->blocks[b].angle, span, shape->rim + pen->theme->font_size * 0.55);
  }
}

void
mv_ring_labels_draw (const MvScene *scene, const MvRingShape *shape, MvPen *pen)
{
  if (shape->curved) {
    draw_curved (shape, pen);
    return;
  }
  for (int side = -1; side <= 1; side += 2) {
    g_autoptr (GArray) labels = place_side (scene, shape, side);

    for (MV_EACH (const Label, label, labels)) {
      const MvBlock *block = &shape->ring->blocks[label->block];
      MvPixel from = mv_ring_shape_locate (shape, block->angle, shape->group_out + 1);
      MvPixel to = { label->box.x + (side < 0 ? label->box.width : 0),
                     label->box.y + label->box.height / 2 };

      mv_pen_line (pen, from.x, from.y, to.x - side, to.y, 1, pen->theme->muted);
      mv_pen_text (pen, block->label, to.x + side, to.y,
                   colour_of (shape, pen->theme, label->block),
                   MV_TEXT_SMALL | (side < 0 ? MV_TEXT_RIGHT : 0) |
                       (mv_bitset_has (shape->picked, label->block) ? MV_TEXT_BOLD : 0),
                   label->box.width);
    }
  }
}

guint
mv_ring_labels_pick (const MvScene *scene, const MvRingShape *shape, MvPixel at)
{
  int side = at.x >= shape->centre.x ? 1 : -1;
  g_autoptr (GArray) labels = place_side (scene, shape, side);
  g_auto (MvPen) pen = mv_pen_make (NULL, &scene->style->theme);

  for (guint i = 0; i < labels->len && !shape->curved; i++) {
    const Label *label = &g_array_index (labels, Label, i);
    double inward = side > 0 ? at.x - label->box.x : label->box.x + label->box.width - at.x;

    if (mv_rect_has (label->box, at.x, at.y) &&
        inward < mv_pen_measure (&pen, shape->ring->blocks[label->block].label, MV_TEXT_SMALL,
                                 label->box.width) +
                     4)
      return label->block;
  }
  return MV_NONE;
}
