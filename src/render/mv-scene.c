#include "render/mv-scene.h"

#include "layout/mv-layouts.h"
#include "layout/pursuit/mv-pursuit-layout.h"
#include "layout/ring/mv-ring-layout.h"
#include "model/mv-text.h"
#include "render/crowd/mv-crowd.h"
#include "render/mv-axes.h"
#include "render/mv-bands.h"
#include "render/mv-biplot-art.h"
#include "render/mv-edges.h"
#include "render/mv-labels.h"
#include "render/mv-nodes.h"
#include "render/mv-pick.h"
#include "render/mv-ring-art.h"
#include "render/mv-scene-cache.h"

#include <glib/gi18n.h>
#include <math.h>

/* The pixels of edges that a moving picture may draw: about 4 ms. */
#define HURRIED_INK 600000
/* Densities are drawn that much faster. */
#define CROWD_SPEED 2
#define NARROW 620
#define CROWD 1000
#define MOST_HALOES 12000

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

const MvBiplot *
mv_scene_find_biplot (MvSession *session)
{
  MvLayout *layout = mv_layouts_get_shown (session);

  return MV_IS_PURSUIT_LAYOUT (layout) ? mv_pursuit_layout_get_biplot (MV_PURSUIT_LAYOUT (layout))
                                       : NULL;
}

void
mv_scene_add_layout (MvScene *self, MvSession *session)
{
  MvLayout *layout = mv_layouts_get_shown (session);

  self->biplot = mv_scene_find_biplot (session);
  self->n_named_axes =
      mv_options_get_int (mv_session_get_group (session, MV_APPEARANCE), "named-axes");
  self->focus = mv_options_get_string (mv_session_get_group (session, MV_PANELS), "focus");
  self->orbit = mv_session_get_group (session, MV_ORBIT);
  if (MV_IS_RING_LAYOUT (layout)) {
    self->ring = mv_ring_layout_get_ring (MV_RING_LAYOUT (layout));
    self->link_opacity = mv_options_get_real (MV_OPTIONS (layout), "link-opacity");
  }
  if (self->arts != NULL && self->positions != NULL)
    mv_arts_join (self->arts, self, session);
}

static MvCamera
fit_solid (const MvScene *self, double width, double height, MvRect room)
{
  MvEye eye = mv_eye_load (&self->volume, self->orbit);
  g_autoptr (MvPositions) outline = mv_eye_trace (&eye);
  MvRect bounds = mv_positions_get_bounds (outline), box = self->legend.box;
  MvCamera camera = self->legend.is_strip || box.width == 0
                        ? mv_camera_fit (width, height, bounds, room)
                        : mv_camera_fit_around (width, height, outline, bounds, room, box);

  camera.eye = eye;
  return camera;
}

static gboolean
is_same_rect (MvRect a, MvRect b)
{
  return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

static MvCamera
fit_around (const MvScene *self, MvSurvey *survey, double width, double height, MvRect room,
            MvRect corner)
{
  if (survey->fit.width != width || survey->fit.height != height ||
      !is_same_rect (survey->room, room) || !is_same_rect (survey->corner, corner))
    survey->fit =
        mv_camera_fit_around (width, height, self->positions, survey->bounds, room, corner);
  survey->room = room;
  survey->corner = corner;
  return survey->fit;
}

static double
get_spacing (const MvScene *self, MvSurvey *survey)
{
  if (self->spacing > 0)
    return self->spacing;
  if (2 * self->n_piled > self->positions->n_nodes)
    return fmax (survey->bounds.width, survey->bounds.height) *
           mv_pick_get_pile_spacing (self->positions->n_nodes);
  if (self->embedding || self->positions->projection)
    return fmax (survey->bounds.width, survey->bounds.height) /
           sqrt (MAX (self->positions->n_nodes, 1));
  if (survey->spacing == 0)
    survey->spacing = typical_spacing (self->positions, survey->bounds);
  return survey->spacing;
}

void
mv_scene_frame (MvScene *self, MvOptions *camera, double width, double height)
{
  const MvStyle *style = self->style;
  MvSurvey *survey =
      self->memory ? mv_scene_cache_get_survey (self->memory, self->positions) : &(MvSurvey){ 0 };

  if (survey->bounds.width == 0)
    survey->bounds = mv_positions_get_bounds (self->positions);

  MvRect bounds = survey->bounds, room = { 0, 0, width, height };
  guint n = MAX (self->positions->n_nodes, 1);
  double margin =
      self->embedding ? 10
      : (n < 200 && !self->volume.grounded && self->volume.shape != MV_VOLUME_MAP) || self->biplot
          ? 34
          : 14;

  self->legend = (MvLegend){ { width, height, 0, 0 } };
  if (self->embedding != NULL)
    room = mv_axes_get_room (&style->theme, width, height);
  if (self->embedding == NULL || self->with_legend) {
    self->legend = (MvLegend){
      .is_strip = self->narrow || self->ring != NULL || self->volume.shape == MV_VOLUME_MAP ||
                  (width < NARROW && self->embedding == NULL),
      .of_network = self->embedding == NULL,
      .more = self->arts ? mv_arts_get_keys (self->arts) : NULL,
      .alone = self->own_legend,
    };
    mv_legend_fit (&self->legend, style, width, room.height);
  }
  if (self->legend.is_strip)
    room.height = self->legend.box.y;
  self->banner = self->biplot ? mv_biplot_art_measure_banner (self, width) : 0;
  room = (MvRect){ room.x + margin, room.y + self->banner + margin, room.width - 2 * margin,
                   room.height - self->banner - 2 * margin };
  room = (MvRect){ room.x + self->margins[0], room.y + self->margins[1],
                   room.width - self->margins[0] - self->margins[2],
                   room.height - self->margins[1] - self->margins[3] };
  if (self->volume.shape != MV_VOLUME_FLAT)
    self->camera = fit_solid (self, width, height, room);
  else if (self->ring != NULL)
    self->camera = mv_ring_art_fit (self, width, height);
  else if (self->bounds.width > 0)
    self->camera = mv_camera_fit (
        width, height, self->bounds,
        (MvRect){ room.x, room.y,
                  self->legend.is_strip
                      ? room.width
                      : fmin (room.width, self->legend.box.x - self->margins[2] - room.x - 8),
                  room.height });
  else if (self->legend.box.width == 0 || self->legend.is_strip)
    self->camera = mv_camera_fit (width, height, bounds, room);
  else
    self->camera =
        fit_around (self, survey, width, height, room,
                    (MvRect){ self->legend.box.x - margin, self->legend.box.y - margin });
  self->fit = self->camera;
  mv_camera_load (&self->camera, camera);

  /* Nodes grow with the room that each has, but more slowly, so that zooming in parts them. */
  double spacing = self->camera.scale * get_spacing (self, survey);

  /* A floor is seen aslant. */
  spacing *= self->volume.grounded ? 0.6 : 1;
  self->radius = style->node_scale * (self->embedding ? 1.1 : 1) *
                 fmin (fmax (0.66 * pow (spacing, 0.52), 0.9), self->embedding ? 4.2 : 6.5);
  /* Glyphs take the room that there is. */
  if (self->magnify > 0) {
    self->magnify =
        fmin (fmax (spacing * 0.27 * style->node_scale / self->radius, 1.8), self->magnify);
    self->radius *= self->magnify;
  }
}

/* For this share of the edges, from the length of a sample of them. */
static guint
hurried_stride (const MvScene *self, double share)
{
  const MvGraph *graph = self->style->snapshot->graph;
  guint step = MAX (graph->n_nodes / 100, 1), n = 0;
  double ink = 0, limit = self->camera.width;

  for (guint i = 0; i < graph->n_nodes && self->embedding == NULL; i += step)
    for (guint k = graph->offsets[i]; k < MIN (graph->offsets[i + 1], graph->offsets[i] + 400);
         k += 4, n++) {
      MvPixel a = mv_scene_locate (self, i), b = mv_scene_locate (self, graph->neighbours[k]);

      ink += 10 + fmin (fmax (fabs (a.x - b.x), fabs (a.y - b.y)), limit);
    }
  /* In powers of two, so that the sample does not flicker. */
  guint stride = 1;

  double speed = mv_crowd_takes_edges (self) ? CROWD_SPEED : 1;

  MV_ARTS_FOREACH (art, self->arts, draw_body)
    speed = 1;
  ink /= speed;
  while (n > 0 && ink / n * graph->n_links * share / stride > HURRIED_INK)
    stride *= 2;
  return stride;
}

gboolean
mv_scene_is_huge (const MvScene *self)
{
  return self->ring != NULL || self->slow || hurried_stride (self, 1) > 1;
}

static gsize
count_marks (const MvScene *self)
{
  return (gsize) self->positions->n_nodes +
         (self->embedding ? 0 : self->style->snapshot->graph->n_links) +
         (self->ring ? self->ring->links->offsets[self->ring->n_nodes] : 0);
}

guint
mv_scene_get_stride (const MvScene *self)
{
  return self->hurried ? hurried_stride (self, 1) : 1;
}

void
mv_scene_draw_network (const MvScene *self, MvPen *pen, gboolean faded)
{
  double edge_strength = faded ? self->style->edges.others : 1;
  /* A crowd of nodes would hide the bands, so there they lie on top. */
  gboolean buried = !faded && self->embedding == NULL && self->style->edges.groups != NULL &&
                    self->positions->n_nodes > CROWD;

  if (!buried)
    mv_bands_draw (self, pen, edge_strength);

  MvMarks marks = mv_marks_begin (pen, count_marks (self));

  if (self->ring != NULL)
    mv_ring_art_draw_links (self, &marks, NULL, edge_strength);
  if (self->embedding == NULL)
    mv_edges_draw (self, &marks, buried ? 0.4 : edge_strength, mv_scene_get_stride (self));
  mv_nodes_draw (self, &marks, NULL, faded ? MV_FADED : buried ? 0.55 : 1);
  mv_marks_end (&marks);
  if (buried)
    mv_bands_draw (self, pen, 1.6);
}

static void
draw_everything (const MvScene *self, MvPen *pen, gboolean faded)
{
  gboolean replaced = FALSE;

  mv_pen_background (pen);
  if (self->embedding != NULL)
    mv_axes_draw_grid (pen, &self->camera);
  MV_ARTS_FOREACH (art, self->arts, draw_under)
    art->kind->draw_under (art->self, self, pen, faded);
  MV_ARTS_FOREACH (art, self->arts, draw_body) {
    art->kind->draw_body (art->self, self, pen, faded);
    replaced = TRUE;
  }
  if (!replaced)
    mv_scene_draw_network (self, pen, faded);
  MV_ARTS_FOREACH (art, self->arts, draw_over)
    art->kind->draw_over (art->self, self, pen, faded);
}

/* The share of the links' ends that lie in the emphasis. */
static double
weigh_emphasis (const MvScene *self)
{
  const MvGraph *graph = self->style->snapshot->graph;
  double n_ends = 0;

  MV_BITSET_FOREACH (node, self->emphasis)
    n_ends += mv_graph_degree (graph, node);
  return n_ends / MAX (2.0 * graph->n_links, 1);
}

static void
draw_emphasis (const MvScene *self, const MvPen *pen)
{
  const MvGraph *graph = self->style->snapshot->graph;
  double share = weigh_emphasis (self);
  /* So many neighbours could not be told from the selection. */
  gboolean haloed = graph->n_links < MV_CROWD_LINKS || share * 2 * graph->n_links < MOST_HALOES;
  g_autoptr (MvBitset) neighbours = self->embedding && haloed
                                        ? mv_graph_neighbourhood (graph, self->emphasis)
                                        : mv_bitset_new (self->emphasis->size);
  MvMarks marks = mv_marks_begin (pen, count_marks (self));

  if (self->ring != NULL)
    mv_ring_art_draw_links (self, &marks, self->emphasis, 1);
  if (self->embedding == NULL)
    mv_edges_draw_touching (self, &marks, self->emphasis,
                            self->hurried ? hurried_stride (self, MIN (2 * share, 1)) : 1,
                            haloed ? neighbours : NULL);

  guint n_neighbours = mv_bitset_count (neighbours);
  gboolean few = n_neighbours < 60;

  /* Haloes round most of a crowd would single out nothing. */
  if (n_neighbours > CROWD && n_neighbours > neighbours->size / 2)
    mv_bitset_subtract (neighbours, neighbours);

  MV_BITSET_FOREACH (node, neighbours) {
    mv_nodes_draw_halo (self, &marks, node, few ? 0.16 : 0.1);
    mv_nodes_draw_one (self, &marks, node, few ? 0.42 : 0.36);
  }
  /* A handful of small nodes is hard to find without an outline. */
  if (mv_bitset_count (self->emphasis) <= 30)
    MV_BITSET_FOREACH (node, self->emphasis)
      mv_nodes_draw_rim (self, &marks, node, 1.8, pen->theme->text, 1);
  mv_nodes_draw (self, &marks, self->emphasis, 1);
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
  gboolean caching = cache != NULL && self->places == NULL && mv_pen_is_raster (&pen);
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (MvRect));

  mv_labels_claim (taken, self->legend.box);

  gboolean kept =
      caching && (mv_scene_cache_restore (cache, self, emphasised, cairo_get_target (cr)) ||
                  (self->stretchy && mv_scene_cache_stretch (cache, self, emphasised, &pen)));

  if (!kept) {
    draw_everything (self, &pen, emphasised);
    if (caching)
      mv_scene_cache_keep (cache, self, emphasised, cairo_get_target (cr));
  }
  if (emphasised)
    draw_emphasis (self, &pen);
  else
    mv_bands_draw_counts (self, &pen, taken);
  if (self->ring != NULL)
    mv_ring_art_draw (self, &pen);
  if (self->biplot != NULL)
    mv_biplot_art_draw (self, &pen, taken);
  MV_ARTS_FOREACH (art, self->arts, draw_front)
    art->kind->draw_front (art->self, self, &pen, taken);
  mv_labels_draw (self, &pen, emphasised ? self->emphasis : NULL, taken);
  mv_legend_draw (&self->legend, &pen, self->style, mv_scene_get_plain_radius (self));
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

  if (mv_scene_is_massed (self, node)) {
    MV_ARTS_FOREACH (art, self->arts, mark_mass)
      art->kind->mark_mass (art->self, self, &pen, node);
  }
  if (!mv_scene_shows (self, node))
    return;
  if (self->ring != NULL)
    mv_ring_art_draw_node (self, &pen, node);
  if (self->embedding == NULL)
    mv_edges_draw_of_node (self, &marks, node);
  for (guint k = graph->offsets[node]; k < graph->offsets[node + 1]; k++) {
    mv_nodes_draw_halo (self, &marks, graph->neighbours[k], 0.45);
    mv_nodes_draw_one (self, &marks, graph->neighbours[k], 1);
  }
  mv_nodes_draw_rim (self, &marks, node, 4, pen.theme->text, 1);
  mv_nodes_draw_rim (self, &marks, node, 2, pen.theme->background, 1);
  mv_nodes_draw_one (self, &marks, node, 1);
}
