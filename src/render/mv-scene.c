#include "render/mv-scene.h"

#include "layout/mv-layouts.h"
#include "layout/ring/mv-ring-layout.h"
#include "model/mv-text.h"
#include "render/mv-axes.h"
#include "render/mv-edges.h"
#include "render/mv-labels.h"
#include "render/mv-legend-strip.h"
#include "render/mv-ring-art.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define HURRIED_LINKS 25000
#define NARROW 620

struct _MvSceneCache {
  cairo_surface_t *picture;
  MvStyle *style;
  MvPositions *positions;
  MvCamera camera;
  MvRing *ring;
  gboolean hurried;
};

/* The distance between neighbouring points, in the layout's units. A dense core counts for more
 * than the empty room round it: the measure is how many share a grid cell with the typical point.
 */
static double
typical_spacing (const MvPositions *positions, MvRect bounds)
{
  guint n = MAX (positions->n_nodes, 1), side = (guint) fmin (fmax (sqrt (n / 3.0), 2), 64);
  double size = fmax (bounds.width, bounds.height), per_unit = (side - 0.001) / size, pairs = 0;
  g_autofree guint *counts = g_new0 (guint, side * side);

  for (guint i = 0; i < positions->n_nodes; i++) {
    double column = (positions->points[i].x - bounds.x) * per_unit;
    double row = (positions->points[i].y - bounds.y) * per_unit;

    if (column > -1 && column < side && row > -1 && row < side)
      pairs += 2 * counts[(int) row * side + (int) column]++;
  }

  double even = size / sqrt (n);

  return fmin (even, fmax (1.5 / per_unit / sqrt (pairs / n + 1e-9), even / 3));
}

void
mv_scene_add_layout (MvScene *self, MvSession *session)
{
  MvLayout *layout = mv_layouts_get_shown (session);

  if (!MV_IS_RING_LAYOUT (layout))
    return;
  self->ring = mv_ring_layout_get_ring (MV_RING_LAYOUT (layout));
  self->link_opacity = mv_options_get_real (MV_OPTIONS (layout), "link-opacity");
}

void
mv_scene_frame (MvScene *self, MvOptions *camera, double width, double height)
{
  const MvStyle *style = self->style;
  MvRect bounds = mv_positions_get_bounds (self->positions), room = { 0, 0, width, height };
  guint n = MAX (self->positions->n_nodes, 1);
  double margin = self->embedding ? 10 : n < 200 ? 34 : 14;

  self->legend = (MvRect){ width, height, 0, 0 };
  if (self->embedding != NULL)
    room = mv_axes_get_room (&style->theme, width, height);
  self->legend_is_strip = self->embedding == NULL && (self->ring != NULL || width < NARROW);
  if (self->legend_is_strip)
    self->legend = mv_legend_strip_place (style, width, height);
  else if (self->embedding == NULL || self->with_legend)
    self->legend = mv_legend_place (style, self->embedding == NULL, width, room.height);
  if (self->legend_is_strip)
    room.height = self->legend.y;
  room = (MvRect){ room.x + margin, room.y + margin, room.width - 2 * margin,
                   room.height - 2 * margin };
  if (self->ring != NULL)
    self->camera = mv_ring_art_fit (self, width, height);
  else if (self->legend.width == 0 || self->legend_is_strip)
    self->camera = mv_camera_fit (width, height, bounds, room);
  else
    self->camera =
        mv_camera_fit_around (width, height, self->positions, bounds, room,
                              (MvRect){ self->legend.x - margin, self->legend.y - margin });
  self->fit_scale = self->camera.scale;
  mv_camera_load (&self->camera, camera);

  /* Nodes grow with the room that each has, but more slowly, so that zooming in parts them. */
  double spacing =
      self->camera.scale * (self->embedding ? fmax (bounds.width, bounds.height) / sqrt (n)
                                            : typical_spacing (self->positions, bounds));

  self->radius = style->node_scale * (self->embedding ? 1.1 : 1) *
                 fmin (fmax (0.66 * pow (spacing, 0.52), 0.9), self->embedding ? 4.2 : 6.5);
}

gboolean
mv_scene_is_huge (const MvScene *self)
{
  return self->ring != NULL ||
         (self->embedding == NULL && self->style->snapshot->graph->n_links > 2 * HURRIED_LINKS);
}

static gboolean
is_in_view (const MvScene *self, MvPixel at, double reach)
{
  return at.x > -reach && at.y > -reach && at.x < self->camera.width + reach &&
         at.y < self->camera.height + reach;
}

static void
draw_node (const MvScene *self, const MvMarks *marks, guint node, double alpha)
{
  const MvTheme *theme = &self->style->theme;
  MvPixel at = mv_scene_locate (self, node);
  double radius = mv_scene_radius_of (self, node);

  if (!is_in_view (self, at, radius + 1))
    return;
  if (radius > 1.8)
    mv_marks_disc (marks, at.x, at.y, radius + MIN (radius / 5, 1), 0, theme->background,
                   alpha * 0.8);
  mv_marks_disc (marks, at.x, at.y, radius, 0, self->style->colours[node], alpha);
  if (self->embedding == NULL && mv_bitset_has (self->positions->pinned, node)) {
    mv_marks_disc (marks, at.x, at.y, radius * 0.55, 0, theme->background, alpha);
    mv_marks_disc (marks, at.x, at.y, radius * 0.35, 0, theme->text, alpha);
  }
}

static void
draw_halo (const MvScene *self, const MvMarks *marks, guint node, double alpha)
{
  MvPixel at = mv_scene_locate (self, node);
  double radius = mv_scene_radius_of (self, node), width = CLAMP (self->radius * 0.8, 1.2, 4);

  if (is_in_view (self, at, radius + width))
    mv_marks_disc (marks, at.x, at.y, radius + width, 0, self->style->theme.accent, alpha);
}

/* Important nodes go on top, and coloured ones over grey ones. `only` may be NULL. */
static void
draw_nodes (const MvScene *self, const MvMarks *marks, const MvBitset *only)
{
  const MvStyle *style = self->style;

  for (int grey = 1; grey >= 0; grey--)
    for (guint k = self->positions->n_nodes; k-- > 0;) {
      guint node = style->order[k];

      if ((style->colours[node] == style->theme.muted) == grey &&
          (only == NULL || mv_bitset_has (only, node)))
        draw_node (self, marks, node, self->embedding && only == NULL ? 0.85 : 1);
    }
}

static gsize
count_marks (const MvScene *self)
{
  return (gsize) self->positions->n_nodes +
         (self->embedding ? 0 : self->style->snapshot->graph->n_links) +
         (self->ring ? self->ring->links->offsets[self->ring->n_nodes] : 0);
}

static guint
edge_stride (const MvScene *self)
{
  return self->hurried ? MAX (self->style->snapshot->graph->n_links / HURRIED_LINKS, 1) : 1;
}

static void
draw_everything (const MvScene *self, cairo_t *cr)
{
  g_auto (MvPen) pen = mv_pen_make (cr, &self->style->theme);

  mv_pen_colour (&pen, pen.theme->background, 1);
  cairo_paint (cr);
  if (self->embedding != NULL)
    mv_axes_draw_grid (&pen, &self->camera);

  MvMarks marks = mv_marks_begin (&pen, count_marks (self));

  if (self->ring != NULL)
    mv_ring_art_draw_links (self, &marks, NULL);
  if (self->embedding == NULL)
    mv_edges_draw (self, &marks, NULL, edge_stride (self));
  draw_nodes (self, &marks, NULL);
  mv_marks_end (&marks);
}

MvSceneCache *
mv_scene_cache_new (void)
{
  return g_new0 (MvSceneCache, 1);
}

static void
cache_clear (MvSceneCache *cache)
{
  g_clear_pointer (&cache->picture, cairo_surface_destroy);
  g_clear_pointer (&cache->ring, mv_ring_unref);
  g_clear_pointer (&cache->style, mv_style_unref);
  g_clear_pointer (&cache->positions, mv_positions_unref);
}

void
mv_scene_cache_free (MvSceneCache *self)
{
  cache_clear (self);
  g_free (self);
}

static gboolean
cache_holds (const MvSceneCache *cache, const MvScene *scene, cairo_surface_t *target)
{
  const MvCamera *a = &cache->camera, *b = &scene->camera;

  return cache->style == scene->style && cache->positions == scene->positions &&
         cache->ring == scene->ring && (scene->hurried || !cache->hurried) && a->x == b->x &&
         a->y == b->y && a->scale == b->scale && a->width == b->width && a->height == b->height &&
         cairo_image_surface_get_width (cache->picture) == cairo_image_surface_get_width (target);
}

static void
copy_picture (cairo_surface_t *from, cairo_surface_t *to)
{
  cairo_surface_flush (from);
  cairo_surface_flush (to);
  memcpy (cairo_image_surface_get_data (to), cairo_image_surface_get_data (from),
          (gsize) cairo_image_surface_get_stride (to) * cairo_image_surface_get_height (to));
  cairo_surface_mark_dirty (to);
}

static void
draw_cached (const MvScene *self, cairo_t *cr, MvSceneCache *cache)
{
  cairo_surface_t *target = cairo_get_target (cr);

  if (cache_holds (cache, self, target)) {
    copy_picture (cache->picture, target);
    return;
  }
  draw_everything (self, cr);
  cache_clear (cache);
  *cache = (MvSceneCache){ cairo_image_surface_create (CAIRO_FORMAT_ARGB32,
                                                       cairo_image_surface_get_width (target),
                                                       cairo_image_surface_get_height (target)),
                           mv_style_ref (self->style),
                           mv_positions_ref (self->positions),
                           self->camera,
                           self->ring ? mv_ring_ref (self->ring) : NULL,
                           self->hurried && mv_scene_is_huge (self) };
  copy_picture (target, cache->picture);
}

static void
draw_emphasis (const MvScene *self, const MvPen *pen)
{
  mv_pen_colour (pen, pen->theme->background, 0.76);
  cairo_paint (pen->cr);

  g_autoptr (MvBitset) neighbours =
      mv_graph_neighbourhood (self->style->snapshot->graph, self->emphasis);
  gboolean few = mv_bitset_count (neighbours) < 60;
  MvMarks marks = mv_marks_begin (pen, count_marks (self));

  if (self->ring != NULL)
    mv_ring_art_draw_links (self, &marks, self->emphasis);
  if (self->embedding == NULL)
    mv_edges_draw (self, &marks, self->emphasis, edge_stride (self));
  MV_BITSET_FOREACH (node, neighbours) {
    draw_halo (self, &marks, node, few ? 0.3 : 0.13);
    draw_node (self, &marks, node, few ? 0.6 : 0.3);
  }
  /* A handful of small nodes is hard to find without an outline. */
  if (mv_bitset_count (self->emphasis) <= 30)
    MV_BITSET_FOREACH (node, self->emphasis) {
      MvPixel at = mv_scene_locate (self, node);

      mv_marks_disc (&marks, at.x, at.y, mv_scene_radius_of (self, node) + 1.8, 0, pen->theme->text,
                     1);
    }
  draw_nodes (self, &marks, self->emphasis);
  mv_marks_end (&marks);
}

static char *
axis_title (const MvEmbedding *embedding, int axis)
{
  if (isnan (embedding->explained[axis]))
    return g_strdup_printf (_ ("Axis %d"), axis + 1);

  g_autofree char *share = mv_text_percent (embedding->explained[axis]);

  return g_strdup_printf (_ ("Axis %d: %s of the variance"), axis + 1, share);
}

void
mv_scene_draw (const MvScene *self, cairo_t *cr, MvSceneCache *cache)
{
  g_auto (MvPen) pen = mv_pen_make (cr, &self->style->theme);
  gboolean emphasised = self->emphasis != NULL && !mv_bitset_is_empty (self->emphasis);

  if (cache != NULL && mv_pen_is_raster (&pen))
    draw_cached (self, cr, cache);
  else
    draw_everything (self, cr);
  if (emphasised)
    draw_emphasis (self, &pen);
  if (self->ring != NULL)
    mv_ring_art_draw (self, &pen);
  mv_labels_draw (self, &pen, emphasised ? self->emphasis : NULL);
  if (self->legend_is_strip)
    mv_legend_strip_draw (&pen, self->style, self->legend);
  else
    mv_legend_draw (&pen, self->style, self->legend, self->embedding ? 0 : self->radius);
  if (self->embedding != NULL) {
    g_autofree char *x_title = axis_title (self->embedding, 0);
    g_autofree char *y_title = axis_title (self->embedding, 1);

    mv_axes_draw_margins (&pen, &self->camera, x_title, y_title);
  }
}

void
mv_scene_draw_hover (const MvScene *self, cairo_t *cr, guint node)
{
  g_auto (MvPen) pen = mv_pen_make (cr, &self->style->theme);
  const MvGraph *graph = self->style->snapshot->graph;
  MvMarks marks = mv_marks_begin (&pen, 0);
  MvPixel at = mv_scene_locate (self, node);
  double radius = mv_scene_radius_of (self, node);

  if (self->ring != NULL)
    mv_ring_art_draw_node (self, &pen, node);
  if (self->embedding == NULL)
    mv_edges_draw_of_node (self, &marks, node);
  for (guint k = graph->offsets[node]; k < graph->offsets[node + 1]; k++) {
    draw_halo (self, &marks, graph->neighbours[k], 0.45);
    draw_node (self, &marks, graph->neighbours[k], 1);
  }
  mv_marks_disc (&marks, at.x, at.y, radius + 4, 0, pen.theme->text, 1);
  mv_marks_disc (&marks, at.x, at.y, radius + 2, 0, pen.theme->background, 1);
  draw_node (self, &marks, node, 1);
}
