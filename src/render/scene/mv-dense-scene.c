#include "render/scene/mv-dense-scene.h"

#include "model/util/mv-parallel.h"
#include "render/paint/mv-density-raster.h"

#include <math.h>

#define FEW_EDGES 8000
#define FEW_NODES 2000
#define LARGEST_SPECK 1.8
#define SHARED_TINT 0.6

/* All that an edge needs of its far end, in one place. */
typedef struct {
  float x, y; /* NaN if it is hidden */
  MvColour colour;
  float clarity;
} End;

typedef struct {
  const MvScene *scene;
  const MvMarks *marks;
  MvDenseEdges request;
  End *ends;
} Edges;

gboolean
mv_dense_takes_edges (const MvScene *scene)
{
  const MvEdgeStyle *style = &scene->style->edges;

  for (const MvSceneLayer *layer = mv_scene_layers_list (scene->layers); layer->kind != NULL;
       layer++)
    if (layer->kind->route != NULL || layer->kind->restyle != NULL)
      return FALSE;
  return scene->embedding == NULL && scene->style->snapshot->graph->n_links >= MV_DENSE_LINKS &&
         style->shape != MV_EDGES_CURVED && style->sides == NULL && style->volumes == NULL;
}

static void
place_ends (guint begin, guint end, gpointer data)
{
  const Edges *self = data;
  const MvScene *scene = self->scene;

  for (guint i = begin; i < end; i++) {
    MvPixel at = mv_scene_locate (scene, i);
    gboolean hidden = scene->hidden != NULL && mv_bitset_has (scene->hidden, i);

    self->ends[i] = (End){ hidden ? NAN : (float) (at.x * self->marks->scale),
                           (float) (at.y * self->marks->scale), scene->style->fill.colours[i],
                           (float) mv_scene_clarity_at (scene, mv_scene_depth_of (scene, i)) };
  }
}

/* `shared` is for an edge between nodes of the row's colour. A blend is its middle colour. */
static inline MvColour
colour_link (const MvStyle *style, guint entry, MvColour own, MvColour other, MvColour shared)
{
  const MvEdgeStyle *edges = &style->edges;

  if (edges->colours != NULL)
    return edges->colours[entry];
  if (edges->colouring.column != NULL && edges->swatches[entry] != 0)
    return edges->colouring.swatches[g_bit_nth_lsf (edges->swatches[entry], -1)].colour;
  if (edges->tint <= MV_TINT_NEUTRAL)
    return own == other ? shared : style->theme.edge;

  guint arrows = style->snapshot->graph->arrows[entry];

  if (edges->tint != MV_TINT_BLEND && (arrows == MV_ARROW_OUT || arrows == MV_ARROW_IN))
    return (arrows == MV_ARROW_OUT) == (edges->tint == MV_TINT_SOURCE) ? own : other;
  return (own >> 1 & 0x7f7f7f) + (other >> 1 & 0x7f7f7f);
}

static inline gboolean
is_wanted (const Edges *self, guint i, guint entry)
{
  const MvEdgeStyle *style = &self->scene->style->edges;
  const MvGraph *graph = self->scene->style->snapshot->graph;
  guint j = graph->neighbours[entry];

  if (self->request.touching == NULL)
    return j > i && (style->groups == NULL || style->groups->codes[i] == style->groups->codes[j] ||
                     MAX (style->groups->codes[i], style->groups->codes[j]) == MV_NONE);
  return mv_bitset_has (self->request.touching, j)
             ? j > i
             : mv_edge_style_leads_out (style, graph->arrows[entry]);
}

static MvBatch
gather_edges (guint begin, guint end, gconstpointer data)
{
  const Edges *self = data;
  const MvStyle *style = self->scene->style;
  const MvGraph *graph = style->snapshot->graph;
  const MvBitset *touching = self->request.touching;
  guint stride = self->request.stride, k = graph->offsets[begin];
  MvBatch batch = { g_new (MvGrain, (graph->offsets[end] - k) / stride + 1) };
  gboolean varied = mv_edge_style_is_varied (&style->edges, graph);
  gboolean tinted = style->edges.tint == MV_TINT_SHARED && style->fill.column != NULL;
  float width = (float) self->marks->width, height = (float) self->marks->height;
  MvColour last = style->theme.muted, shared = style->theme.edge;

  for (guint i = begin; k < graph->offsets[end]; k += stride) {
    __builtin_prefetch (
        &self->ends[graph->neighbours[MIN (k + 12 * stride, graph->offsets[end] - 1)]]);
    while (k >= graph->offsets[i + 1])
      i++;
    if ((touching != NULL && !mv_bitset_has (touching, i)) || !is_wanted (self, i, k))
      continue;

    const End *a = &self->ends[i], *b = &self->ends[graph->neighbours[k]];
    double ink = stride * (a->clarity + b->clarity) / 2;

    if (isnan (a->x + b->x) || MAX (a->x, b->x) < 0 || MIN (a->x, b->x) > width ||
        MAX (a->y, b->y) < 0 || MIN (a->y, b->y) > height)
      continue;
    if (tinted && a->colour != last) {
      last = a->colour;
      shared = last == style->theme.muted ? style->theme.edge
                                          : mv_colour_mix (style->theme.edge, last, SHARED_TINT);
    }
    if (varied)
      ink *= mv_edge_style_get_width (&style->edges, graph, k) *
             mv_edge_style_get_opacity (&style->edges, graph, k);
    /* The edges that leave a selection matter less than those within it. */
    if (touching != NULL && !mv_bitset_has (touching, graph->neighbours[k]))
      ink *= 0.6;
    batch.grains[batch.n_grains++] = (MvGrain){
      a->x, a->y, b->x, b->y, colour_link (style, k, a->colour, b->colour, shared), (float) ink
    };
  }
  return batch;
}

static gsize
count_grains (const GArray *batches)
{
  gsize n = 0;

  for (MV_EACH (const MvBatch, batch, batches))
    n += batch->n_grains;
  return n;
}

gboolean
mv_dense_draw_edges (const MvScene *scene, const MvMarks *marks, MvDenseEdges edges)
{
  guint n = scene->positions->n_nodes;

  if (marks->pixels == NULL || !mv_dense_takes_edges (scene))
    return FALSE;

  g_autofree End *ends = g_new (End, n);
  Edges self = { scene, marks, edges, ends };

  mv_parallel_for (n, 16384, place_ends, &self);

  g_autoptr (GArray) batches = mv_density_gather (n, gather_edges, &self);
  MvTone tone = { MIN (edges.alpha * edges.width * marks->scale, 1),
                  MIN (1.2 * scene->style->edge_opacity, 0.95), edges.strength,
                  .rough = edges.stride > 1 };

  if (count_grains (batches) * edges.stride < FEW_EDGES)
    return FALSE;
  mv_density_draw_lines (marks, (gconstpointer) batches->data, batches->len, tone);
  return TRUE;
}

typedef struct {
  const MvScene *scene;
  const MvMarks *marks;
  const MvBitset *only;
  MvBitset *large; /* each batch has words of its own */
} Nodes;

static MvBatch
gather_nodes (guint begin, guint end, gconstpointer data)
{
  const Nodes *self = data;
  const MvScene *scene = self->scene;
  MvBatch batch = { g_new (MvGrain, end - begin) };

  for (guint i = begin; i < end; i++) {
    if (self->only != NULL && !mv_bitset_has (self->only, i))
      continue;

    MvPixel at = mv_scene_locate (scene, i);
    double radius = mv_scene_radius_of (scene, i), reach = 2 * radius + 2;
    float x = (float) (at.x * self->marks->scale), y = (float) (at.y * self->marks->scale);

    if (!(at.x > -reach && at.y > -reach && at.x < scene->camera.width + reach &&
          at.y < scene->camera.height + reach && mv_scene_shows (scene, i)))
      continue;
    if (radius > LARGEST_SPECK || mv_bitset_has (scene->positions->pinned, i))
      mv_bitset_add (self->large, i);
    else
      batch.grains[batch.n_grains++] = (MvGrain){
        x, y, x, y, scene->style->fill.colours[i], (float) (radius * self->marks->scale)
      };
  }
  return batch;
}

MvBitset *
mv_dense_draw_nodes (const MvScene *scene, const MvMarks *marks, const MvBitset *only,
                     double strength)
{
  guint n = scene->positions->n_nodes;
  gboolean glyphs = FALSE;

  MV_SCENE_LAYERS_FOREACH (layer, scene->layers, draw_node)
    glyphs = TRUE;
  if (marks->pixels == NULL || n < MV_DENSE_NODES || glyphs ||
      (only != NULL && mv_bitset_count (only) < FEW_NODES))
    return NULL;

  Nodes self = { scene, marks, only, mv_bitset_new (n) };
  g_autoptr (GArray) batches = mv_density_gather (n, gather_nodes, &self);
  /* A selection must stand out even where it is thin. */
  MvTone tone = { only != NULL ? 0.75 : 0.5, 0.97, strength, 0.35 };

  if (count_grains (batches) > 0)
    mv_density_draw_specks (marks, (gconstpointer) batches->data, batches->len, tone);
  return self.large;
}
