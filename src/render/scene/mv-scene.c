/* Drawing a scene that has been framed. */
#include "render/scene/mv-scene.h"

#include "model/util/mv-text.h"
#include "render/scene/mv-axes.h"
#include "render/scene/mv-bands.h"
#include "render/scene/mv-dense-scene.h"
#include "render/scene/mv-edges.h"
#include "render/scene/mv-labels.h"
#include "render/scene/mv-nodes.h"
#include "render/scene/mv-scene-cache.h"

#include <glib/gi18n.h>
#include <math.h>

#define MANY_NODES 1000
#define MOST_HALOES 12000
/* The strength of the nodes outside an emphasis. */
#define FADED 0.24

static gsize
count_marks (const MvScene *self)
{
  return (gsize) self->positions->n_nodes +
         (self->embedding ? 0 : self->style->snapshot->graph->n_links) + self->n_marks;
}

void
mv_scene_draw_network (const MvScene *self, MvPen *pen, gboolean faded)
{
  double edge_strength = faded ? self->style->edges.others : 1;
  /* Many nodes would hide the bands, so the bands are then drawn on top. */
  gboolean buried = !faded && self->embedding == NULL && self->style->edges.groups != NULL &&
                    self->positions->n_nodes > MANY_NODES;

  if (!buried)
    mv_bands_draw (self, pen, edge_strength);

  MvMarks marks = mv_marks_begin (pen, count_marks (self));

  MV_SCENE_LAYERS_FOREACH (layer, self->layers, draw_links)
    layer->kind->draw_links (layer->self, self, &marks, NULL, edge_strength);
  if (self->embedding == NULL)
    mv_edges_draw (self, &marks, buried ? 0.4 : edge_strength,
                   self->low_quality ? mv_edges_choose_stride (self, 1) : 1);
  mv_nodes_draw (self, &marks, NULL, faded ? FADED : buried ? 0.55 : 1);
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
  MV_SCENE_LAYERS_FOREACH (layer, self->layers, draw_under)
    layer->kind->draw_under (layer->self, self, pen, faded);
  MV_SCENE_LAYERS_FOREACH (layer, self->layers, draw_body) {
    layer->kind->draw_body (layer->self, self, pen, faded);
    replaced = TRUE;
  }
  if (!replaced)
    mv_scene_draw_network (self, pen, faded);
  MV_SCENE_LAYERS_FOREACH (layer, self->layers, draw_over)
    layer->kind->draw_over (layer->self, self, pen, faded);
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
  /* Neighbours get no haloes when they are too many to be told from the selection. */
  gboolean haloed = graph->n_links < MV_DENSE_LINKS || share * 2 * graph->n_links < MOST_HALOES;
  g_autoptr (MvBitset) neighbours = self->embedding && haloed
                                        ? mv_graph_neighbourhood (graph, self->emphasis)
                                        : mv_bitset_new (self->emphasis->size);
  MvMarks marks = mv_marks_begin (pen, count_marks (self));

  MV_SCENE_LAYERS_FOREACH (layer, self->layers, draw_links)
    layer->kind->draw_links (layer->self, self, &marks, self->emphasis, 1);
  if (self->embedding == NULL)
    mv_edges_draw_touching (self, &marks, self->emphasis,
                            self->low_quality ? mv_edges_choose_stride (self, MIN (2 * share, 1))
                                              : 1,
                            haloed ? neighbours : NULL);

  guint n_neighbours = mv_bitset_count (neighbours);
  gboolean few = n_neighbours < 60;

  /* Haloes round most of many nodes would single out nothing. */
  if (n_neighbours > MANY_NODES && n_neighbours > neighbours->size / 2)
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
  gboolean emphasised = mv_scene_has_emphasis (self);
  gboolean caching = cache != NULL && self->places == NULL && mv_pen_is_raster (&pen);
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (MvRect));

  mv_labels_claim (taken, self->legend.box);

  gboolean kept =
      caching && (mv_scene_cache_restore (cache, self, emphasised, cairo_get_target (cr)) ||
                  (self->may_scale && mv_scene_cache_scale (cache, self, emphasised, &pen)));

  if (!kept) {
    draw_everything (self, &pen, emphasised);
    if (caching)
      mv_scene_cache_keep (cache, self, emphasised, cairo_get_target (cr));
  }
  if (emphasised)
    draw_emphasis (self, &pen);
  else
    mv_bands_draw_counts (self, &pen, taken);
  MV_SCENE_LAYERS_FOREACH (layer, self->layers, draw_front)
    layer->kind->draw_front (layer->self, self, &pen, taken);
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

  MV_SCENE_LAYERS_FOREACH (layer, self->layers, mark_node)
    layer->kind->mark_node (layer->self, self, &pen, node);
  if (!mv_scene_shows (self, node))
    return;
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
