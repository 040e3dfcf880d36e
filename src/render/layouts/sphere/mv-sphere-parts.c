/* What can be pointed at on the sphere, and how it stands out: arcs, neurons, regions and paths. */
#include "model/data/mv-hops.h"
#include "model/util/mv-text.h"
#include "render/layouts/sphere/mv-sphere-private.h"
#include "render/scene/mv-labels.h"
#include "render/scene/mv-nodes.h"

#include <glib/gi18n.h>

#define SLACK 3.0

/* Where arcs would take more of the sphere than this, only those of selected nodes answer to the
 * pointer, so that the neurons still do. */
#define MOST_COVER 0.6

typedef struct {
  const MvArc *arc; /* or NULL, for the neuron */
  guint neuron;
  const MvShading *shading;
} Target;

static const MvArc *
find_arc (MvSphereLayer *self, const MvScene *scene, MvPoint direction)
{
  const MvGraph *graph = scene->style->snapshot->graph;
  const MvPoint *points = scene->positions->points;
  double least = SLACK / scene->camera.scale;
  gboolean crowded = self->length * 2 * least > MOST_COVER * 4 * G_PI;
  const MvBitset *only = scene->emphasis;
  const MvArc *best = NULL;

  if (scene->style->edge_opacity == 0 || (crowded && (only == NULL || mv_bitset_count (only) > 30)))
    return NULL;
  if (self->arcs == NULL)
    self->arcs = mv_arcs_new (graph, points);
  for (const MvArc *arc = self->arcs; arc < self->arcs + graph->n_links; arc++) {
    double off = fabs (mv_point_dot (arc->normal, direction));

    if (off >= least ||
        (crowded && !mv_bitset_has (only, arc->from) && !mv_bitset_has (only, arc->to)))
      continue;

    MvPoint ahead = mv_vector_cross (arc->normal, direction);

    if (mv_point_dot (ahead, points[arc->from]) < 0 && mv_point_dot (ahead, points[arc->to]) > 0) {
      least = off;
      best = arc;
    }
  }
  /* The keyboard points at a node's very centre, and means the neuron under it. */
  for (guint i = 0; best != NULL && i < graph->n_nodes; i++)
    if (mv_point_dot (points[i], direction) > 1 - 1e-12)
      return NULL;
  return best;
}

static gboolean
find_target (MvSphereLayer *self, const MvScene *scene, MvPixel at, Target *target)
{
  gboolean grid = self->projection == MV_SPHERE_GRID;
  MvPoint direction;

  for (guint i = 0; self->som != NULL && i < (grid ? self->shadings->len : 1); i++) {
    MvCamera camera = grid ? mv_sphere_grid_get_camera (self, scene, i) : scene->camera;

    if (mv_sphere_projection_find (&camera, at, &direction)) {
      *target = (Target){ grid ? NULL : find_arc (self, scene, direction),
                          mv_dome_find (self->dome, direction, 0),
                          i < self->shadings->len ? self->shadings->pdata[i] : NULL };
      return TRUE;
    }
  }
  return FALSE;
}

static char *
describe_arc (const MvStyle *style, const MvArc *arc)
{
  const MvGraph *graph = style->snapshot->graph;
  g_autofree char *from = mv_style_dup_name (style, arc->from);
  g_autofree char *to = mv_style_dup_name (style, arc->to);
  const char *const signs[] = { "—", "→", "←", "↔" };
  guint k = mv_graph_find_entry (graph, arc->from, arc->to);

  return mv_text_phrase ("%s %s %s", from, signs[graph->arrows[k] & 3], to);
}

gboolean
mv_sphere_pick (gpointer data, const MvScene *scene, MvPixel at, MvPart *part)
{
  MvSphereLayer *self = data;
  Target target;

  if (!find_target (self, scene, at, &target))
    return FALSE;
  /* The arcs are numbered after the neurons. */
  part->index =
      target.arc ? self->dome->n_neurons + (guint) (target.arc - self->arcs) : target.neuron;
  part->origin = target.arc ? MV_ORIGIN_STRUCTURE : MV_ORIGIN_FEATURES;
  if (target.arc == NULL && self->regions != NULL) {
    guint region = self->regions[target.neuron], n = mv_bitset_count (self->members->pdata[region]);

    part->nodes = mv_bitset_ref (self->members->pdata[region]);
    part->text =
        g_strdup_printf (ngettext ("Region %u: %u node", "Region %u: %u nodes", n), region + 1, n);
    return TRUE;
  }
  part->nodes = mv_bitset_new (self->som->n_nodes);
  if (target.arc != NULL) {
    mv_bitset_add (part->nodes, target.arc->from);
    mv_bitset_add (part->nodes, target.arc->to);
    part->text = describe_arc (scene->style, target.arc);
    return TRUE;
  }
  for (guint i = 0; i < self->som->n_nodes; i++)
    if (self->som->homes[i] == target.neuron)
      mv_bitset_add (part->nodes, i);

  guint n = mv_bitset_count (part->nodes);
  GString *text = g_string_new (NULL);

  if (n == 0)
    g_string_append (text, _ ("Empty neuron"));
  else
    g_string_printf (text, ngettext ("Neuron with %u node", "Neuron with %u nodes", n), n);
  if (target.shading != NULL) {
    g_autofree char *value =
        mv_shading_dup_text (target.shading, target.shading->values[target.neuron]);

    g_string_append_printf (
        text, "\n%s: %s",
        target.shading->column ? target.shading->title : _ ("Distance to its neighbours"), value);
  }
  part->text = g_string_free (text, FALSE);
  return TRUE;
}

void
mv_sphere_trace_region (const MvSphereLayer *self, const MvCamera *camera, cairo_t *cr,
                        guint region)
{
  for (guint j = 0; j < self->dome->n_neurons; j++)
    for (guint a = 0; a < mv_dome_degree (self->dome, j); a++) {
      guint own = self->regions[j], other = self->regions[self->dome->neighbours[j][a]];

      if (region == MV_NONE ? own < other : own == region && other != region)
        mv_sphere_projection_trace_side (camera, cr, self->dome, j, a);
    }
}

/* Boldly, with its nodes on top. */
static void
draw_way (const MvScene *scene, const MvPen *pen, const guint32 *nodes, guint n)
{
  const MvPoint *points = scene->positions->points;
  MvMarks marks = mv_marks_begin (pen, 0);

  for (int inner = FALSE; inner <= TRUE; inner++) {
    for (guint i = 1; i < n; i++)
      mv_sphere_projection_trace (&scene->camera, pen->cr, points[nodes[i - 1]], points[nodes[i]]);
    mv_sphere_stroke (pen, inner ? 2.6 : 5.5, inner ? pen->theme->accent : pen->theme->background,
                      inner ? 1 : 0.8);
  }
  for (guint i = 0; i < n; i++) {
    mv_nodes_draw_rim (scene, &marks, nodes[i], 2.5,
                       i == 0 || i + 1 == n ? pen->theme->text : pen->theme->accent, 1);
    mv_nodes_draw_one (scene, &marks, nodes[i], 1);
  }
}

void
mv_sphere_mark_part (gpointer data, const MvScene *scene, MvPen *pen, const MvPart *part)
{
  const MvSphereLayer *self = data;
  gboolean grid = self->projection == MV_SPHERE_GRID;
  guint neuron = part->index;

  if (part->index >= self->dome->n_neurons) {
    const MvArc *arc = &self->arcs[part->index - self->dome->n_neurons];

    draw_way (scene, pen, (const guint32[]){ arc->from, arc->to }, 2);
    return;
  }
  if (self->regions != NULL)
    mv_sphere_trace_region (self, &scene->camera, pen->cr, self->regions[neuron]);
  for (guint i = 0; self->regions == NULL && i < (grid ? self->shadings->len : 1); i++) {
    MvCamera camera = grid ? mv_sphere_grid_get_camera (self, scene, i) : scene->camera;

    for (guint a = 0; a < mv_dome_degree (self->dome, neuron); a++)
      mv_sphere_projection_trace_side (&camera, pen->cr, self->dome, neuron, a);
  }
  mv_sphere_stroke (pen, 1.5, grid ? 0xff3b30 : pen->theme->text, grid ? 1 : 0.7);
}

/* Of the paths with the fewest links, each step takes the nearest node. */
static void
find_path (MvSphereLayer *self, guint from, guint to)
{
  const MvGraph *graph = self->style->snapshot->graph;
  const MvPoint *points = self->positions->points;
  g_autofree guint32 *hops = mv_hops_new (graph);
  g_autofree guint32 *reached = mv_hops_new (graph);

  g_clear_pointer (&self->path, g_array_unref);
  self->path = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->ends[0] = from;
  self->ends[1] = to;
  mv_hops_search (graph, to, MV_NONE, hops, reached);
  for (guint32 i = hops[from] == MV_NONE ? MV_NONE : from, next; i != MV_NONE; i = next) {
    g_array_append_val (self->path, i);
    next = MV_NONE;
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint j = graph->neighbours[k];

      if (hops[j] < hops[i] && (next == MV_NONE || mv_point_dot (points[i], points[j]) >
                                                       mv_point_dot (points[i], points[next])))
        next = j;
    }
  }
}

void
mv_sphere_draw_path (MvSphereLayer *self, const MvScene *scene, MvPen *pen, GArray *taken)
{
  guint from = mv_bitset_next (scene->emphasis, 0), to = mv_bitset_next (scene->emphasis, from + 1);
  double em = pen->theme->font_size, limit = fmax (scene->camera.width - 40, 40);

  if (self->path == NULL || self->ends[0] != from || self->ends[1] != to)
    find_path (self, from, to);

  guint n = self->path->len;
  g_autoptr (GString) text = g_string_new (n > 0 ? NULL : _ ("No path joins these two nodes"));

  draw_way (scene, pen, (const guint32 *) (gpointer) self->path->data, n);
  if (n > 0)
    /* Translators: followed by the names of the nodes along a path */
    g_string_printf (text, ngettext ("%u step:", "%u steps:", n - 1), n - 1);
  for (guint i = 0; i < MIN (n, 40); i++) {
    g_autofree char *name =
        mv_style_dup_name (scene->style, g_array_index (self->path, guint32, i));

    g_string_append_printf (text, i > 0 ? " — %s" : " %s", name);
  }

  double width = mv_pen_measure (pen, text->str, MV_TEXT_SMALL, limit) + 16;
  MvRect box = { round ((scene->camera.width - width) / 2), 6, width, round (1.6 * em) };

  mv_labels_claim (taken, box);
  mv_pen_card (pen, box, 0.92);
  mv_pen_text (pen, text->str, box.x + 8, box.y + box.height / 2, pen->theme->text, MV_TEXT_SMALL,
               limit);
}
