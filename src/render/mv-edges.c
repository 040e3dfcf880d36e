#include "render/mv-edges.h"

#include <math.h>

/* Arrowheads smaller than this would only be blots; zooming in brings them out. */
#define LEAST_ARROW 4.2
#define BEND 0.2
#define BOTH_ARROWS (MV_ARROW_IN | MV_ARROW_OUT)

typedef struct {
  const MvScene *scene;
  const MvEdgeStyle *style;
  const MvGraph *graph;
  const MvMarks *marks;
  double width, arrow;
  gboolean bold; /* in the colour of text */
} Brush;

/* One line from a node to another. */
typedef struct {
  guint from, to;
  guint heads;  /* MV_ARROW_OUT puts one at `to`, and MV_ARROW_IN one at `from` */
  double aside; /* pixels to the left, to make room for others */
  MvStroke look;
} Strand;

double
mv_edges_get_width (const MvStyle *style, double radius)
{
  return CLAMP (radius / style->node_scale * 0.27, 0.6, 1.1);
}

static Brush
brush_for (const MvScene *scene, const MvMarks *marks)
{
  const MvStyle *style = scene->style;

  return (Brush){ scene,
                  &style->edges,
                  style->snapshot->graph,
                  marks,
                  mv_edges_get_width (style, scene->radius),
                  MIN (scene->radius / style->node_scale * 1.5, 7.5) };
}

/* Draws a head where a line from `origin` meets `node`, and returns where the line must stop. */
static MvPixel
draw_head (const Brush *brush, const Strand *strand, MvPixel origin, MvPixel end, guint node,
           MvColour colour)
{
  double length = hypot (end.x - origin.x, end.y - origin.y),
         gap = mv_scene_radius_of (brush->scene, node) + 1;
  double head = MIN (brush->arrow + strand->look.width, length - gap);
  double dx = (end.x - origin.x) / length, dy = (end.y - origin.y) / length;

  if (head < 3)
    return end;
  mv_marks_arrow (brush->marks, end.x - dx * gap, end.y - dy * gap, dx, dy, head, colour,
                  MIN (strand->look.alpha * 1.5, 1));
  return (MvPixel){ end.x - dx * (gap + head), end.y - dy * (gap + head) };
}

/* A curve bulges to the left of its way, so it runs clockwise from the source. */
static void
draw_strand (const Brush *brush, const Strand *strand)
{
  MvPixel a = mv_scene_locate (brush->scene, strand->from),
          b = mv_scene_locate (brush->scene, strand->to);
  gboolean curved = brush->style->shape == MV_EDGES_CURVED;
  gboolean headed = strand->heads != 0 && brush->style->arrows && brush->arrow >= LEAST_ARROW;

  if (!curved && !headed && strand->aside == 0 && strand->look.from == strand->look.to) {
    mv_marks_line (brush->marks, a.x, a.y, b.x, b.y, strand->look.width, strand->look.from,
                   strand->look.alpha);
    return;
  }

  double bend = (curved ? BEND : 0) + 2 * strand->aside / fmax (hypot (b.x - a.x, b.y - a.y), 1);
  MvPixel control = { (a.x + b.x) / 2 + (b.y - a.y) * bend, (a.y + b.y) / 2 - (b.x - a.x) * bend };

  if (headed && (strand->heads & MV_ARROW_OUT))
    b = draw_head (brush, strand, control, b, strand->to, strand->look.to);
  if (headed && (strand->heads & MV_ARROW_IN))
    a = draw_head (brush, strand, control, a, strand->from, strand->look.from);
  mv_marks_curve (brush->marks, a, control, b, &strand->look);
}

/* An edge without one source has the colours of both its ends. */
static void
tint (const Brush *brush, Strand *strand)
{
  const MvStyle *style = brush->scene->style;
  MvColour from = style->fill.colours[strand->from], to = style->fill.colours[strand->to];
  MvTint mode = brush->style->tint;

  if (brush->bold)
    from = to = style->theme.text;
  else if (mode == MV_TINT_SHARED && from == to && style->fill.column && from != style->theme.muted)
    from = to = mv_colour_mix (style->theme.edge, from, 0.6);
  else if (mode <= MV_TINT_NEUTRAL)
    from = to = style->theme.edge;
  else if (mode != MV_TINT_BLEND && strand->heads == MV_ARROW_OUT)
    from = to = mode == MV_TINT_SOURCE ? from : to;
  strand->look.from = from;
  strand->look.to = to;
}

/* Edges of different categories between the same nodes run side by side. */
static void
draw_coloured (const Brush *brush, Strand strand, guint entry)
{
  const MvEdgeStyle *style = brush->style;

  if (brush->bold || style->colouring.column == NULL) {
    tint (brush, &strand);
    draw_strand (brush, &strand);
  } else if (style->colours != NULL) {
    strand.look.from = strand.look.to = style->colours[entry];
    draw_strand (brush, &strand);
  } else {
    double step = strand.look.width + 2;

    strand.aside = -step * (__builtin_popcount (style->swatches[entry]) - 1) / 2;
    for (guint s = 0; s < style->colouring.n_swatches; s++)
      if (style->swatches[entry] & (1U << s)) {
        strand.look.from = strand.look.to = style->colouring.swatches[s].colour;
        draw_strand (brush, &strand);
        strand.aside += step;
      }
  }
}

static gboolean
is_out_of_view (const Brush *brush, guint from, guint to)
{
  const MvCamera *camera = &brush->scene->camera;
  MvPixel a = mv_scene_locate (brush->scene, from), b = mv_scene_locate (brush->scene, to);
  double slack =
      brush->style->shape == MV_EDGES_CURVED ? BEND * (fabs (a.x - b.x) + fabs (a.y - b.y)) : 0;

  return MAX (a.x, b.x) < -slack || MIN (a.x, b.x) > camera->width + slack ||
         MAX (a.y, b.y) < -slack || MIN (a.y, b.y) > camera->height + slack;
}

/* `ways` are the directions to draw, as seen from `from`. */
static void
draw_link (const Brush *brush, guint from, guint entry, guint ways, double alpha)
{
  const MvGraph *graph = brush->graph;
  const MvEdgeStyle *style = brush->style;
  guint to = graph->neighbours[entry], arrows = graph->arrows[entry] & ways;
  MvStroke look = { brush->width, alpha };
  double span = graph->max_weight - graph->min_weight;

  if (is_out_of_view (brush, from, to))
    return;
  if (style->width.column != NULL)
    look.width *= mv_edge_style_widen (style, graph, fmax (style->width.places[entry], 0));
  else if (span > 0)
    look.width *=
        mv_edge_style_widen (style, graph, (graph->weights[entry] - graph->min_weight) / span);
  if (style->opacity.column != NULL && !brush->bold)
    look.alpha = fmin (alpha * mv_edge_style_dim (fmax (style->opacity.places[entry], 0)), 1);

  gboolean apart = arrows == BOTH_ARROWS && style->shape == MV_EDGES_CURVED;

  if (arrows == MV_ARROW_OUT || apart)
    draw_coloured (brush, (Strand){ from, to, MV_ARROW_OUT, 0, look }, entry);
  if (arrows == MV_ARROW_IN || apart)
    draw_coloured (brush, (Strand){ to, from, MV_ARROW_OUT, 0, look }, entry);
  if (!apart && (arrows == 0 || arrows == BOTH_ARROWS))
    draw_coloured (brush, (Strand){ MIN (from, to), MAX (from, to), arrows, 0, look }, entry);
}

static void
draw_loop (const Brush *brush, guint node, double alpha)
{
  MvPixel at = mv_scene_locate (brush->scene, node);
  double radius = mv_scene_radius_of (brush->scene, node), ring = radius * 0.6 + 2;
  Strand strand = { node, node };

  if (!mv_bitset_has (brush->graph->loops, node))
    return;
  tint (brush, &strand);
  mv_marks_disc (brush->marks, at.x + radius * 0.9, at.y - radius * 0.9, ring + brush->width, ring,
                 strand.look.from, fmin (alpha * 1.5, 1));
}

/* The user's opacity suits a sparse network. Edges that cross many others get less, and edges whose
 * colours mean something get more. */
static double
base_alpha (const MvScene *scene, guint stride)
{
  const MvGraph *graph = scene->style->snapshot->graph;
  const MvEdgeStyle *style = &scene->style->edges;
  double zoom = fmax (scene->camera.scale / scene->fit.scale, 1);
  double per_node = (double) graph->n_links / MAX (graph->n_nodes, 1);
  double crowding = fmax (per_node / 3, 1) * fmax (graph->n_links / 15000.0, 1) / zoom;
  double strength = style->colouring.column != NULL ? 1.7
                    : style->tint > MV_TINT_NEUTRAL ? 1.3
                                                    : 1.1;

  /* A projection takes no care to keep edges short. */
  if (scene->positions->projection != NULL)
    strength *= 0.6;
  double alpha = fmin (scene->style->edge_opacity * strength / pow (fmax (crowding, 1), 0.45), 1);

  /* An edge of a sample stands for several, though not so darkly that it looks like a special one.
   */
  return fmin (1 - pow (1 - alpha, stride), fmax (alpha, 0.5));
}

void
mv_edges_draw (const MvScene *scene, const MvMarks *marks, double strength, guint stride)
{
  Brush brush = brush_for (scene, marks);
  const MvGraph *graph = brush.graph;
  const guint32 *groups = brush.style->groups ? brush.style->groups->codes : NULL;
  double alpha = base_alpha (scene, stride) * strength;
  guint seen = 0;

  for (guint i = 0; i < graph->n_nodes && alpha > 0; i++) {
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint j = graph->neighbours[k];
      gboolean banded =
          groups != NULL && groups[i] != groups[j] && MAX (groups[i], groups[j]) != MV_NONE;

      if (j > i && !banded && seen++ % stride == 0)
        draw_link (&brush, i, k, BOTH_ARROWS, alpha);
    }
    draw_loop (&brush, i, alpha);
  }
}

void
mv_edges_draw_touching (const MvScene *scene, const MvMarks *marks, const MvBitset *nodes,
                        guint stride, MvBitset *reached)
{
  static const guint ways_of[] = { BOTH_ARROWS, MV_ARROW_IN, MV_ARROW_OUT };
  Brush brush = brush_for (scene, marks);
  const MvGraph *graph = brush.graph;
  double alpha = base_alpha (scene, stride);
  double outward = alpha * (mv_bitset_count (nodes) <= 30 ? 1.2 : 0.6);
  guint ways = ways_of[brush.style->direction], seen = 0;

  MV_BITSET_FOREACH (i, nodes) {
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint j = graph->neighbours[k];
      gboolean inside = mv_bitset_has (nodes, j);

      if (inside ? j < i : graph->arrows[k] != 0 && !(graph->arrows[k] & ways))
        continue;
      if (!inside)
        mv_bitset_add (reached, j);
      if (seen++ % stride == 0 && alpha > 0)
        draw_link (&brush, i, k, inside ? BOTH_ARROWS : ways, inside ? alpha : fmin (outward, 1));
    }
    draw_loop (&brush, i, alpha);
  }
}

void
mv_edges_draw_of_node (const MvScene *scene, const MvMarks *marks, guint node)
{
  Brush brush = brush_for (scene, marks);

  brush.width = MAX (brush.width, 1.1);
  brush.arrow = MAX (brush.arrow, 5);
  brush.bold = TRUE;
  for (guint k = brush.graph->offsets[node]; k < brush.graph->offsets[node + 1]; k++)
    draw_link (&brush, node, k, BOTH_ARROWS, 0.7);
  draw_loop (&brush, node, 0.5);
}
