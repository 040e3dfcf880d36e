#include "render/scene/mv-edges.h"

#include "render/scene/mv-dense-scene.h"

#include <math.h>

/* The pixels of edges that a moving picture may draw: about 4 ms. */
#define LOW_QUALITY_INK 600000
/* Densities are drawn that much faster. */
#define DENSITY_SPEED 2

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
  gboolean bold;              /* in the colour of text */
  const MvSceneLayer *router; /* or NULL */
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
  const MvSceneLayer *router = NULL;

  MV_SCENE_LAYERS_FOREACH (layer, scene->layers, route)
    router = scene->places ? NULL : layer;
  return (Brush){ scene,
                  &style->edges,
                  style->snapshot->graph,
                  marks,
                  mv_edges_get_width (style, mv_scene_get_plain_radius (scene)),
                  MIN (mv_scene_get_plain_radius (scene) / style->node_scale * 1.5, 7.5),
                  .router = router };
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

static void
draw_routed (const Brush *brush, const Strand *strand, gboolean headed)
{
  MvPixel path[MV_MAX_ROUTE];
  guint n = brush->router->kind->route (brush->router->self, brush->scene, strand->from, strand->to,
                                        path);

  for (guint i = 1; i < n && strand->aside != 0; i++) {
    MvPixel before = path[i - 1], after = path[MIN (i + 1, n - 1)];
    double shift = strand->aside / hypot (after.x - before.x, after.y - before.y);

    if (i + 1 < n && isfinite (shift))
      path[i] = (MvPixel){ path[i].x + (after.y - before.y) * shift,
                           path[i].y - (after.x - before.x) * shift };
  }
  for (int end = 0; end < 2 && headed && n > 1; end++) {
    guint node = end ? strand->to : strand->from, tip = end ? n - 1 : 0, tail = tip,
          other = n - 1 - tip;
    double room = mv_scene_radius_of (brush->scene, node) + brush->arrow + strand->look.width + 2;

    if (!(strand->heads & (end ? MV_ARROW_OUT : MV_ARROW_IN)) ||
        !mv_scene_shows (brush->scene, node))
      continue;
    while (tail != other && hypot (path[tail].x - path[tip].x, path[tail].y - path[tip].y) < room)
      tail = end ? tail - 1 : tail + 1;
    if (isnan (path[tail].x) || isnan (path[tip].x))
      continue;

    MvPixel stop = draw_head (brush, strand, path[tail], path[tip], node,
                              end ? strand->look.to : strand->look.from);

    for (guint i = tip; i != tail; i = end ? i - 1 : i + 1)
      path[i] = stop;
  }
  mv_marks_path (brush->marks, path, n, &strand->look);
}

/* A curve bulges to the left of its way, so it runs clockwise from the source. */
static void
draw_strand (const Brush *brush, Strand *strand)
{
  MV_SCENE_LAYERS_FOREACH (layer, brush->scene->layers, restyle) {
    if (!layer->kind->restyle (layer->self, brush->scene, strand->from, strand->to, &strand->look))
      return;
  }
  MvPixel a = mv_scene_locate (brush->scene, strand->from),
          b = mv_scene_locate (brush->scene, strand->to);
  gboolean curved = brush->style->shape == MV_EDGES_CURVED;
  gboolean headed = strand->heads != 0 && brush->style->arrows && strand->look.end_width == 0 &&
                    brush->arrow >= LEAST_ARROW;

  if (brush->router != NULL) {
    draw_routed (brush, strand, headed);
    return;
  }
  if (!curved && !headed && strand->look.end_width == 0 && strand->aside == 0 &&
      strand->look.dash == 0 && strand->look.from == strand->look.to) {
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

/* The two ways between two nodes run side by side if they are not in the same sides. */
static void
draw_overlaid (const Brush *brush, Strand strand)
{
  guint entry = mv_graph_find_entry (brush->graph, strand.from, strand.to);
  MvPresence there = mv_edge_style_presence (brush->style, entry, MV_ARROW_OUT),
             back = mv_edge_style_presence (brush->style, entry, MV_ARROW_IN);
  gboolean apart = strand.heads == BOTH_ARROWS && there != back;

  for (int way = 0; way <= apart; way++) {
    Strand own = strand;
    MvPresence presence = way ? back : there;

    if (apart)
      own = (Strand){ way ? strand.to : strand.from, way ? strand.from : strand.to, MV_ARROW_OUT,
                      strand.look.width + 1, strand.look };
    own.look.from = own.look.to = mv_edge_style_presence_colour (brush->style, presence);
    own.look.width = brush->width * (presence == MV_PRESENCE_BOTH ? 1.7 : 1.1);
    own.look.end_width = 0;
    own.look.dash = mv_edge_style_presence_dash (brush->style, presence);
    if (presence != MV_PRESENCE_NONE)
      draw_strand (brush, &own);
  }
}

/* Edges of different categories between the same nodes run side by side. */
static void
draw_coloured (const Brush *brush, Strand strand, guint entry)
{
  const MvEdgeStyle *style = brush->style;

  if (style->volumes != NULL) {
    guint back = mv_graph_find_entry (brush->graph, strand.to, strand.from);

    strand.look.width =
        brush->width *
        mv_edge_style_taper (
            style->volumes[mv_graph_find_entry (brush->graph, strand.from, strand.to)]);
    strand.look.end_width = brush->width * mv_edge_style_taper (style->volumes[back]);
  }
  if (style->sides != NULL) {
    draw_overlaid (brush, strand);
  } else if (brush->bold || style->colouring.column == NULL) {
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
        Strand copy = strand;

        copy.look.from = copy.look.to = style->colouring.swatches[s].colour;
        copy.look.dash = style->dashed ? s : 0;
        draw_strand (brush, &copy);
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
  const MvScene *scene = brush->scene;
  const MvGraph *graph = brush->graph;
  const MvEdgeStyle *style = brush->style;
  guint to = graph->neighbours[entry], arrows = graph->arrows[entry] & ways;
  MvStroke look = { brush->width, alpha };

  if ((scene->hidden != NULL &&
       (mv_bitset_has (scene->hidden, from) || mv_bitset_has (scene->hidden, to))) ||
      (brush->router == NULL && is_out_of_view (brush, from, to)))
    return;
  look.width *= mv_edge_style_get_width (style, graph, entry);
  if (!brush->bold)
    look.alpha = fmin (alpha * mv_edge_style_get_opacity (style, graph, entry), 1);
  if (mv_camera_is_solid (&scene->camera) && !brush->bold)
    look.alpha *= mv_scene_clarity_at (
        scene, (mv_scene_depth_of (scene, from) + mv_scene_depth_of (scene, to)) / 2);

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
  if (!mv_bitset_has (brush->graph->loops, node) || !mv_scene_shows (brush->scene, node))
    return;

  MvPixel at = mv_scene_locate (brush->scene, node);
  double radius = mv_scene_radius_of (brush->scene, node), ring = radius * 0.6 + 2;
  Strand strand = { node, node };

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
  double strength = style->colouring.column != NULL || style->sides != NULL ? 1.7
                    : style->tint > MV_TINT_NEUTRAL                         ? 1.3
                                                                            : 1.1;

  /* A projection takes no care to keep edges short. */
  if (scene->linear)
    strength *= 0.6;
  strength *= pow (1 - scene->edge_fading, 1 / sqrt (zoom));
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

  if (alpha > 0 && mv_dense_draw_edges (scene, marks,
                                        (MvDenseEdges){ NULL, stride, base_alpha (scene, 1),
                                                        brush.width, strength }))
    return;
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
  double outward = alpha * (mv_bitset_count (nodes) <= 30 ? 1.2 / (1 - scene->edge_fading) : 0.6);
  guint ways = ways_of[brush.style->direction], seen = 0;

  if (reached == NULL && alpha > 0 &&
      mv_dense_draw_edges (scene, marks,
                           (MvDenseEdges){ nodes, stride, base_alpha (scene, 1), brush.width, 1 }))
    return;
  MV_BITSET_FOREACH (i, nodes) {
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint j = graph->neighbours[k];
      gboolean inside = mv_bitset_has (nodes, j);

      if (inside ? j < i : !mv_edge_style_leads_out (brush.style, graph->arrows[k]))
        continue;
      if (!inside && reached != NULL)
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

guint
mv_edges_choose_stride (const MvScene *scene, double share)
{
  const MvGraph *graph = scene->style->snapshot->graph;
  guint step = MAX (graph->n_nodes / 100, 1), n = 0;
  double ink = 0, limit = scene->camera.width;

  for (guint i = 0; i < graph->n_nodes && scene->embedding == NULL; i += step)
    for (guint k = graph->offsets[i]; k < MIN (graph->offsets[i + 1], graph->offsets[i] + 400);
         k += 4, n++) {
      MvPixel a = mv_scene_locate (scene, i), b = mv_scene_locate (scene, graph->neighbours[k]);

      ink += 10 + fmin (fmax (fabs (a.x - b.x), fabs (a.y - b.y)), limit);
    }
  /* In powers of two, so that the sample does not flicker. */
  guint stride = 1;

  double speed = mv_dense_takes_edges (scene) ? DENSITY_SPEED : 1;

  MV_SCENE_LAYERS_FOREACH (layer, scene->layers, draw_body)
    speed = 1;
  ink /= speed;
  while (n > 0 && ink / n * graph->n_links * share / stride > LOW_QUALITY_INK)
    stride *= 2;
  return stride;
}
