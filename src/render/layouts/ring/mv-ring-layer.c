#include "render/layouts/ring/mv-ring-layer.h"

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

/* It does not depend on the angles, so the ring stays where it is during a drag. */
MvCamera
mv_ring_layer_fit (const MvScene *scene, double width, double height)
{
  MvRingShape shape = mv_ring_shape (scene, &(MvCamera){ 0 });
  double em = scene->style->theme.font_size, above = shape.curved ? em * 1.6 : em * 1.4;
  double beside = shape.curved ? above : mv_ring_labels_measure (scene, width) + 6;
  double outer = fmin (scene->legend.box.y / 2 - above, width / 2 - beside);
  double scale = fmax (outer - shape.rim, 10) / scene->ring->radius;

  return (MvCamera){ width, height, 0, -scene->legend.box.height / 2 / scale, scale };
}

static gboolean
has_picks (const MvScene *scene)
{
  return scene->picked != NULL && !mv_bitset_is_empty (scene->picked);
}

void
mv_ring_layer_draw_links (const MvScene *scene, const MvMarks *marks, const MvBitset *nodes,
                          double strength)
{
  const MvRing *ring = scene->ring;
  const MvRingLinks *links = ring->links;
  gboolean picking = nodes != NULL && has_picks (scene);
  g_autofree MvPixel *ends = g_new0 (MvPixel, ring->n_blocks + 1);
  double n_links = 1;
  gsize seen = 0;

  for (guint b = 0; b < ring->n_blocks; b++) {
    ends[b] = mv_camera_project (&scene->camera, mv_ring_get_point (ring, b));
    if (!ring->blocks[b].off && (!picking || mv_bitset_has (scene->picked, b)))
      n_links += ring->blocks[b].n_links;
  }
  if (nodes != NULL && !picking)
    n_links = n_links * mv_bitset_count (nodes) / MAX (ring->n_nodes, 1) + 1;

  gsize stride = (gsize) ceil (n_links / (scene->low_quality ? LOW_QUALITY_LINKS : MAX_LINKS));
  double opacity = picking ? fmax (scene->link_opacity, 0.4) : scene->link_opacity;
  double alpha =
      strength * fmin (opacity * (double) stride / pow (fmax (n_links / 250, 1), 0.5), 1);

  for (guint i = 0; i < ring->n_nodes && alpha > 0; i++) {
    MvPixel at = mv_scene_locate (scene, i);

    if ((nodes != NULL && !mv_bitset_has (nodes, i)) || !mv_scene_shows (scene, i))
      continue;
    for (gsize k = links->offsets[i]; k < links->offsets[i + 1]; k++) {
      MvRingLink link = links->entries[k];

      if (!ring->blocks[link.block].off &&
          (!picking || mv_bitset_has (scene->picked, link.block)) && seen++ % stride == 0)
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
colour_of (const MvScene *scene, guint b)
{
  const MvStyle *style = scene->style;
  MvAttribute attribute = scene->ring->blocks[b].attribute;
  const MvSwatch *swatch =
      mv_colouring_find_level (&style->fill, attribute.column, attribute.level);

  if (swatch != NULL)
    return swatch->colour;
  return scene->picked && mv_bitset_has (scene->picked, b) ? style->theme.accent
                                                           : style->theme.edge;
}

static void
draw_groups (const MvScene *scene, const MvRingShape *shape, MvPen *pen)
{
  for (guint g = 0; g < scene->ring->n_groups; g++) {
    const MvBlockGroup *group = &scene->ring->groups[g];
    g_autoptr (MvBitset) unpicked = mv_ring_select_group (scene->ring, g);
    double middle = group->start + group->width / 2;

    if (scene->picked != NULL)
      mv_bitset_subtract (unpicked, scene->picked);
    mv_pen_colour (pen, mv_bitset_is_empty (unpicked) ? pen->theme->accent : pen->theme->edge,
                   0.24);
    fill_sector (pen, shape, middle, group->width - 1.5 / shape->block_in, shape->group_in,
                 shape->group_out);
    mv_pen_colour (pen, pen->theme->text, 1);
    mv_ring_labels_bend (shape, pen, group->name, MV_TEXT_SMALL | MV_TEXT_BOLD, middle,
                         group->width, (shape->group_in + shape->group_out) / 2);
  }
}

void
mv_ring_layer_draw (const MvScene *scene, MvPen *pen)
{
  const MvRing *ring = scene->ring;
  MvRingShape shape = mv_ring_shape (scene, &scene->camera);

  mv_pen_colour (pen, pen->theme->muted, 0.8);
  fill_sector (pen, &shape, 0, 2 * G_PI, shape.circle, shape.circle + 1);
  for (guint b = 0; b < ring->n_blocks; b++) {
    const MvBlock *block = &ring->blocks[b];

    mv_pen_colour (pen, colour_of (scene, b), block->off ? 0.2 : 1);
    fill_sector (pen, &shape, block->angle, drawn_width (&shape, block), shape.block_in,
                 shape.block_out);
  }
  draw_groups (scene, &shape, pen);
  mv_ring_labels_draw (scene, pen);
  if (ring->n_blocks == 0)
    mv_pen_text (pen, _ ("Add attributes to the ring in the sidebar"), shape.centre.x,
                 shape.centre.y - shape.rim - 8, pen->theme->dim, MV_TEXT_CENTRE,
                 scene->camera.width);
}

void
mv_ring_layer_draw_node (const MvScene *scene, const MvPen *pen, guint node)
{
  const MvRing *ring = scene->ring;
  MvRingShape shape = mv_ring_shape (scene, &scene->camera);
  MvPixel at = mv_scene_locate (scene, node);
  MvMarks marks = mv_marks_begin (pen, 0);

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
mv_ring_layer_pick (const MvScene *scene, MvPixel at)
{
  MvRingShape shape = mv_ring_shape (scene, &scene->camera);
  double distance = hypot (at.x - shape.centre.x, at.y - shape.centre.y);
  MvRingSpot spot = { MV_NONE, MV_NONE, atan2 (shape.centre.y - at.y, at.x - shape.centre.x) };

  if (distance < shape.circle - 2 || mv_rect_has (scene->legend.box, at.x, at.y))
    return spot;
  if (distance > shape.group_in && distance <= shape.group_out)
    spot.group = mv_ring_group_at (scene->ring, spot.angle);
  if (spot.group == MV_NONE &&
      distance <= shape.rim + (shape.curved ? scene->style->theme.font_size * 1.2 : 0))
    spot.block = mv_ring_block_at (scene->ring, spot.angle);
  else if (spot.group == MV_NONE)
    spot.block = mv_ring_labels_pick (scene, at);
  return spot;
}
