#include "render/layouts/ring/mv-ring-layer.h"

#include "layout/ring/mv-ring-layout.h"
#include "render/layouts/ring/mv-ring-labels.h"

#include <glib/gi18n.h>
#include <math.h>

/* Links are long, so beyond these numbers an even sample stands for them. */
#define MAX_LINKS 60000
#define LOW_QUALITY_LINKS 4000

MvBitset *
mv_ring_layer_get_picked (const MvRing *ring, MvSession *session)
{
  const char *const *names =
      mv_options_get_names (mv_session_get_group (session, MV_SELECTION), "attributes");
  MvBitset *picked = mv_bitset_new (ring->n_blocks);

  for (guint b = 0; names != NULL && b < ring->n_blocks; b++) {
    g_autofree char *name = mv_attribute_dup_label (ring->blocks[b].attribute);

    if (g_strv_contains (names, name))
      mv_bitset_add (picked, b);
  }
  return picked;
}

void
mv_ring_layer_let_go (MvRingLayer *self)
{
  g_clear_pointer (&self->hovered, mv_bitset_unref);
  g_clear_pointer (&self->held, mv_bitset_unref);
  g_clear_pointer (&self->pressed, mv_ring_unref);
}

static void
clear (gpointer data)
{
  MvRingLayer *self = data;

  mv_ring_layer_let_go (self);
  g_clear_pointer (&self->ring, mv_ring_unref);
  g_clear_pointer (&self->picked, mv_bitset_unref);
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  MvRingLayer *self = data;
  const MvRing *ring = mv_ring_layout_get_ring (MV_RING_LAYOUT (layout));
  g_autoptr (MvRing) earlier = self->ring;

  if (earlier == NULL)
    self->last = MV_NONE;
  else if (earlier->n_blocks != ring->n_blocks)
    mv_ring_layer_let_go (self);
  self->serial += ring != earlier;
  self->ring = mv_ring_ref (ring);
  self->link_opacity = mv_options_get_real (MV_OPTIONS (layout), "link-opacity");
  g_clear_pointer (&self->picked, mv_bitset_unref);
  self->picked = mv_ring_layer_get_picked (ring, session);
  if (self->hovered != NULL)
    mv_bitset_unite (self->picked, self->hovered);
  scene->inner_radius = ring->radius;
  scene->n_marks += ring->links->offsets[ring->n_nodes];
  scene->narrow = scene->slow = TRUE;
  scene->stamp += self->serial;
  return TRUE;
}

static MvRingShape
shape_of (const MvRingLayer *self, const MvScene *scene)
{
  return mv_ring_shape (self->ring, self->picked, &scene->style->theme, &scene->camera);
}

/* The camera does not depend on the blocks' angles, so the ring stays in place during a drag. */
static gboolean
frame (gpointer data, MvScene *scene, double width, double height)
{
  const MvRingLayer *self = data;
  MvRingShape shape = mv_ring_shape (self->ring, NULL, &scene->style->theme, &(MvCamera){ 0 });
  double em = scene->style->theme.font_size, above = shape.curved ? em * 1.6 : em * 1.4;
  double beside = shape.curved ? above : mv_ring_labels_measure (scene, &shape, width) + 6;
  double outer = fmin (scene->legend.box.y / 2 - above, width / 2 - beside);
  double scale = fmax (outer - shape.rim, 10) / self->ring->radius;

  scene->camera = (MvCamera){ width, height, 0, -scene->legend.box.height / 2 / scale, scale };
  return TRUE;
}

/* Of the links of `nodes`, only those to the picked blocks are drawn, if any are picked. */
static void
draw_links (gpointer data, const MvScene *scene, const MvMarks *marks, const MvBitset *nodes,
            double strength)
{
  const MvRingLayer *self = data;
  const MvRing *ring = self->ring;
  const MvRingLinks *links = ring->links;
  gboolean picking = nodes != NULL && !mv_bitset_is_empty (self->picked);
  g_autofree MvPixel *ends = g_new0 (MvPixel, ring->n_blocks + 1);
  double n_links = 1;
  gsize seen = 0;

  for (guint b = 0; b < ring->n_blocks; b++) {
    ends[b] = mv_camera_project (&scene->camera, mv_ring_get_point (ring, b));
    if (!ring->blocks[b].off && (!picking || mv_bitset_has (self->picked, b)))
      n_links += ring->blocks[b].n_links;
  }
  if (nodes != NULL && !picking)
    n_links = n_links * mv_bitset_count (nodes) / MAX (ring->n_nodes, 1) + 1;

  gsize stride = (gsize) ceil (n_links / (scene->low_quality ? LOW_QUALITY_LINKS : MAX_LINKS));
  double opacity = picking ? fmax (self->link_opacity, 0.4) : self->link_opacity;
  double alpha =
      strength * fmin (opacity * (double) stride / pow (fmax (n_links / 250, 1), 0.5), 1);

  for (guint i = 0; i < ring->n_nodes && alpha > 0; i++) {
    MvPixel at = mv_scene_locate (scene, i);

    if ((nodes != NULL && !mv_bitset_has (nodes, i)) || !mv_scene_shows (scene, i))
      continue;
    for (gsize k = links->offsets[i]; k < links->offsets[i + 1]; k++) {
      MvRingLink link = links->entries[k];

      if (!ring->blocks[link.block].off && (!picking || mv_bitset_has (self->picked, link.block)) &&
          seen++ % stride == 0)
        mv_marks_line (marks, at.x, at.y, ends[link.block].x, ends[link.block].y, 1,
                       scene->style->fill.colours[i], alpha * (0.25 + 0.75 * link.strength));
    }
  }
}

static void
fill_sector (const MvPen *pen, const MvRingShape *shape, double angle, double width, double inner,
             double outer)
{
  cairo_new_path (pen->cr);
  cairo_arc (pen->cr, shape->centre.x, shape->centre.y, outer, -angle - width / 2,
             -angle + width / 2);
  cairo_arc_negative (pen->cr, shape->centre.x, shape->centre.y, inner, -angle + width / 2,
                      -angle - width / 2);
  cairo_fill (pen->cr);
}

static double
drawn_width (const MvRingShape *shape, const MvBlock *block)
{
  return fmax (block->width - 1.5 / shape->block_in, block->width / 2);
}

/* A level of the column that colours the nodes has their colour. */
static MvColour
colour_of (const MvRingLayer *self, const MvStyle *style, guint b)
{
  MvAttribute attribute = self->ring->blocks[b].attribute;
  const MvSwatch *swatch =
      mv_colouring_find_level (&style->fill, attribute.column, attribute.level);

  if (swatch != NULL)
    return swatch->colour;
  return mv_bitset_has (self->picked, b) ? style->theme.accent : style->theme.edge;
}

static void
draw_groups (const MvRingLayer *self, const MvRingShape *shape, MvPen *pen)
{
  for (guint g = 0; g < self->ring->n_groups; g++) {
    const MvBlockGroup *group = &self->ring->groups[g];
    g_autoptr (MvBitset) unpicked = mv_ring_select_group (self->ring, g);
    double middle = group->start + group->width / 2;

    mv_bitset_subtract (unpicked, self->picked);
    mv_pen_colour (pen, mv_bitset_is_empty (unpicked) ? pen->theme->accent : pen->theme->edge,
                   0.24);
    fill_sector (pen, shape, middle, group->width - 1.5 / shape->block_in, shape->group_in,
                 shape->group_out);
    mv_pen_colour (pen, pen->theme->text, 1);
    mv_ring_labels_bend (shape, pen, group->name, MV_TEXT_SMALL | MV_TEXT_BOLD, middle,
                         group->width, (shape->group_in + shape->group_out) / 2);
  }
}

static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  const MvRingLayer *self = data;
  const MvRing *ring = self->ring;
  MvRingShape shape = shape_of (self, scene);

  mv_pen_colour (pen, pen->theme->muted, 0.8);
  fill_sector (pen, &shape, 0, 2 * G_PI, shape.circle, shape.circle + 1);
  for (guint b = 0; b < ring->n_blocks; b++) {
    const MvBlock *block = &ring->blocks[b];

    mv_pen_colour (pen, colour_of (self, scene->style, b), block->off ? 0.2 : 1);
    fill_sector (pen, &shape, block->angle, drawn_width (&shape, block), shape.block_in,
                 shape.block_out);
  }
  draw_groups (self, &shape, pen);
  mv_ring_labels_draw (scene, &shape, pen);
  if (ring->n_blocks == 0)
    mv_pen_text (pen, _ ("Add attributes to the ring in the sidebar"), shape.centre.x,
                 shape.centre.y - shape.rim - 8, pen->theme->dim, MV_TEXT_CENTRE,
                 scene->camera.width);
}

/* The node's links, and the blocks turned into a bar chart of its values. */
static void
mark_node (gpointer data, const MvScene *scene, MvPen *pen, guint node)
{
  const MvRingLayer *self = data;
  const MvRing *ring = self->ring;
  MvRingShape shape = shape_of (self, scene);
  MvPixel at = mv_scene_locate (scene, node);
  MvMarks marks = mv_marks_begin (pen, 0);

  if (!mv_scene_shows (scene, node))
    return;
  for (gsize k = ring->links->offsets[node]; k < ring->links->offsets[node + 1]; k++) {
    MvRingLink link = ring->links->entries[k];
    MvPixel end = mv_camera_project (&scene->camera, mv_ring_get_point (ring, link.block));

    if (!ring->blocks[link.block].off)
      mv_marks_line (&marks, at.x, at.y, end.x, end.y, 0.8 + 1.4 * link.strength,
                     pen->theme->accent, 0.8);
  }
  /* The bars grow inward from the blocks' outer edge, where they have room to be long. */
  double length = shape.block_out - shape.block_in + fmin (shape.circle * 0.14, 40);

  for (guint b = 0; b < ring->n_blocks; b++) {
    const MvBlock *block = &ring->blocks[b];
    double value = mv_ring_get_value (ring, b, node), width = drawn_width (&shape, block);

    mv_pen_colour (pen, pen->theme->background, 0.85);
    fill_sector (pen, &shape, block->angle, block->width, shape.block_in, shape.block_out + 0.5);
    if (isnan (value))
      continue;
    mv_pen_colour (pen, value > 0 ? pen->theme->accent : pen->theme->edge, block->off ? 0.35 : 1);
    fill_sector (pen, &shape, block->angle, width, shape.block_out - fmax (length * value, 1.5),
                 shape.block_out);
  }
}

MvRingSpot
mv_ring_layer_pick (const MvRingLayer *self, const MvScene *scene, MvPixel at)
{
  MvRingShape shape = shape_of (self, scene);
  double distance = hypot (at.x - shape.centre.x, at.y - shape.centre.y);
  MvRingSpot spot = { MV_NONE, MV_NONE, atan2 (shape.centre.y - at.y, at.x - shape.centre.x) };

  if (distance < shape.circle - 2 || mv_rect_has (scene->legend.box, at.x, at.y))
    return spot;
  if (distance > shape.group_in && distance <= shape.group_out)
    spot.group = mv_ring_group_at (self->ring, spot.angle);
  if (spot.group == MV_NONE &&
      distance <= shape.rim + (shape.curved ? scene->style->theme.font_size * 1.2 : 0))
    spot.block = mv_ring_block_at (self->ring, spot.angle);
  else if (spot.group == MV_NONE)
    spot.block = mv_ring_labels_pick (scene, &shape, at);
  return spot;
}

const MvSceneLayerKind mv_ring_layer = {
  .size = sizeof (MvRingLayer),
  .get_layout_type = mv_ring_layout_get_type,
  .join = join,
  .clear = clear,
  .frame = frame,
  .draw_links = draw_links,
  .draw_front = draw_front,
  .mark_node = mark_node,
};
