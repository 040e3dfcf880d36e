#include "render/mv-edges.h"

#include <math.h>

/* Arrowheads smaller than this would only be blots; zooming in brings them out. */
#define LEAST_ARROW 4.2

typedef struct {
  const MvScene *scene;
  const MvGraph *graph;
  const MvMarks *marks;
  double width;    /* of the lightest edge */
  double widening; /* how many such widths the heaviest adds */
  double arrow;
} Brush;

static Brush
brush_for (const MvScene *scene, const MvMarks *marks)
{
  const MvGraph *graph = scene->style->snapshot->graph;
  double radius = scene->radius / scene->style->node_scale;

  return (Brush){ scene,
                  graph,
                  marks,
                  CLAMP (radius * 0.27, 0.6, 1.1),
                  fmin (log2 (graph->max_weight / fmax (graph->min_weight, 1e-9)) * 0.75, 4),
                  MIN (radius * 1.5, 7.5) };
}

static void
draw_link (const Brush *brush, guint from, guint entry, MvColour colour, double alpha)
{
  const MvScene *scene = brush->scene;
  const MvGraph *graph = brush->graph;
  guint to = graph->neighbours[entry], arrows = graph->arrows[entry];
  MvPixel a = mv_scene_locate (scene, from), b = mv_scene_locate (scene, to);
  double width = brush->width, span = graph->max_weight - graph->min_weight;

  if (MAX (a.x, b.x) < 0 || MIN (a.x, b.x) > scene->camera.width || MAX (a.y, b.y) < 0 ||
      MIN (a.y, b.y) > scene->camera.height)
    return;
  if (span > 0)
    width *= 0.85 + brush->widening * sqrt ((graph->weights[entry] - graph->min_weight) / span);
  if (arrows != 0 && brush->arrow >= LEAST_ARROW) {
    double length = hypot (b.x - a.x, b.y - a.y), head = brush->arrow + width;
    double near = mv_scene_radius_of (scene, from) + 1, far = mv_scene_radius_of (scene, to) + 1;
    double dx = (b.x - a.x) / length, dy = (b.y - a.y) / length, ink = MIN (alpha * 1.5, 1);

    head = MIN (head, (length - near - far) / 2);
    if (head >= 3 && (arrows & MV_ARROW_OUT)) {
      mv_marks_arrow (brush->marks, b.x - dx * far, b.y - dy * far, dx, dy, head, colour, ink);
      b = (MvPixel){ b.x - dx * (far + head), b.y - dy * (far + head) };
    }
    if (head >= 3 && (arrows & MV_ARROW_IN)) {
      mv_marks_arrow (brush->marks, a.x + dx * near, a.y + dy * near, -dx, -dy, head, colour, ink);
      a = (MvPixel){ a.x + dx * (near + head), a.y + dy * (near + head) };
    }
  }
  mv_marks_line (brush->marks, a.x, a.y, b.x, b.y, width, colour, alpha);
}

static void
draw_loop (const Brush *brush, guint node, MvColour colour, double alpha)
{
  MvPixel at = mv_scene_locate (brush->scene, node);
  double radius = mv_scene_radius_of (brush->scene, node), ring = radius * 0.6 + 2;

  mv_marks_disc (brush->marks, at.x + radius * 0.9, at.y - radius * 0.9, ring + brush->width, ring,
                 colour, alpha);
}

/* The user's opacity suits a sparse network. Edges that cross many others get less. */
static double
base_alpha (const MvScene *scene, guint stride)
{
  const MvGraph *graph = scene->style->snapshot->graph;
  double zoom = fmax (scene->camera.scale / scene->fit_scale, 1);
  double per_node = (double) graph->n_links / MAX (graph->n_nodes, 1);
  double crowding = fmax (per_node / 3, 1) * fmax (graph->n_links / 15000.0, 1) / zoom / stride;

  return fmin (scene->style->edge_opacity * 1.1 / pow (fmax (crowding, 1), 0.45), 1);
}

void
mv_edges_draw (const MvScene *scene, const MvMarks *marks, const MvBitset *touching, guint stride)
{
  const MvStyle *style = scene->style;
  Brush brush = brush_for (scene, marks);
  const MvGraph *graph = brush.graph;
  double alpha = base_alpha (scene, stride);
  guint seen = 0;

  if (alpha <= 0)
    return;
  for (guint i = 0; i < graph->n_nodes; i++) {
    if (touching != NULL && !mv_bitset_has (touching, i))
      continue;

    MvColour own = style->colours[i];
    MvColour tint = style->colour_column && own != style->theme.muted
                        ? mv_colour_mix (style->theme.edge, own, 0.6)
                        : style->theme.edge;

    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint j = graph->neighbours[k];
      gboolean inside = touching == NULL || mv_bitset_has (touching, j);

      if ((j > i || !inside) && seen++ % stride == 0)
        draw_link (&brush, i, k, style->colours[j] == own ? tint : style->theme.edge,
                   inside ? alpha : alpha * 0.55);
    }
    if (mv_bitset_has (graph->loops, i))
      draw_loop (&brush, i, tint, fmin (alpha * 1.5, 1));
  }
}

void
mv_edges_draw_of_node (const MvScene *scene, const MvMarks *marks, guint node)
{
  Brush brush = brush_for (scene, marks);
  const MvGraph *graph = brush.graph;

  brush.width = MAX (brush.width, 1.1);
  brush.arrow = MAX (brush.arrow, 5);
  for (guint k = graph->offsets[node]; k < graph->offsets[node + 1]; k++)
    draw_link (&brush, node, k, scene->style->theme.text, 0.7);
  if (mv_bitset_has (graph->loops, node))
    draw_loop (&brush, node, scene->style->theme.text, 0.7);
}
