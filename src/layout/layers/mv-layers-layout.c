#include "layout/layers/mv-layers-layout.h"

#include "layout/force/mv-islands.h"
#include "layout/layers/mv-cache-key.h"
#include "layout/layers/mv-spike-options.h"
#include "layout/mv-quality.h"

#include <glib/gi18n.h>
#include <math.h>

/* Between neighbouring layers while the engine runs. Two joined nodes alone would rest at 1. */
#define GAP 1.0F
#define MOST_DEPTH 4.0F

/* How much of the repulsion's pressure on a shell the edges take back. */
#define SHELL_TENSION 0.32F

typedef struct {
  MvCacheKey cache_key;
  MvDivision *layers;
} MvLayersLayoutPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (MvLayersLayout, mv_layers_layout, MV_TYPE_LAYOUT)

/* clang-format off */
static const MvOptionSpec specs[] = {
  { "layers", MV_OPTION_NODE_COLUMN, MV_CHANGE_LAYOUT, N_ ("Layers"),
    N_ ("The measure, number or category that splits the nodes into layers"), MV_OPTION_NO_CONTROL,
    .kinds = ~MV_KIND_BIT (MV_KIND_TEXT) },
  /* Translators: the limits between layers */
  { "cuts", MV_OPTION_TEXT, MV_CHANGE_LAYOUT, N_ ("Cuts"),
    N_ ("The values at which a higher layer begins, separated by commas. Empty chooses them"),
    MV_OPTION_ADVANCED, .kinds = MV_KIND_BIT (MV_KIND_NUMBER) | MV_KIND_BIT (MV_KIND_DATE) },
  { "keep-largest", MV_OPTION_INT, MV_CHANGE_LAYOUT, N_ ("Largest levels"),
    N_ ("Only this many levels of a category get a layer of their own; 0 is all"),
    MV_OPTION_ADVANCED, 0, MV_DIVISION_MAX, 0 },
  { "lift-leaves", MV_OPTION_BOOL, MV_CHANGE_LAYOUT, N_ ("Leaves join their neighbour"),
    N_ ("Move each node that has one neighbour to that neighbour's layer") },
  { "within-edges", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Edges within layers"), .initial = TRUE },
  { "between-edges", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Edges between layers"), .initial = TRUE },
  { "gap", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Gap between layers"), NULL, MV_OPTION_ADVANCED, 0.1, 1, 0.5 },
  { "weight-influence", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Influence of weights"),
    N_ ("How much harder a heavy edge pulls than a light one"), MV_OPTION_ADVANCED, 0, 1, 0.5 },
  { "hidden", MV_OPTION_NAMES, MV_CHANGE_APPEARANCE, N_ ("Hidden layers"), NULL, MV_OPTION_NO_CONTROL },
};
/* clang-format on */

typedef struct {
  MvLayersLayout *layout;
  const MvDivision *layers;
  gboolean round;
  float base, gap; /* a layer's height or radius in the engine is base + layer × gap */
} Stack;

static MvDivision *
divide (MvOptions *options, const MvSnapshot *snapshot, const MvClustering *clustering)
{
  const char *name = mv_options_get_string (options, "layers");
  const MvColumn *column = name ? mv_table_find (snapshot->network->nodes, name)
                                : mv_table_find (snapshot->measures, "degree");

  if (column == NULL)
    return mv_division_new_whole (
        snapshot->network->n_nodes,
        g_strdup_printf (_ ("The nodes have no column “%s”."), name ? name : "degree"));

  MvDivision *layers =
      mv_column_is_numeric (column)
          ? mv_division_new_by_cuts (column, mv_options_get_string (options, "cuts"))
          : mv_division_new_by_levels (column, mv_options_get_int (options, "keep-largest"),
                                       clustering);

  if (mv_options_get_bool (options, "lift-leaves"))
    mv_division_lift_leaves (layers, snapshot->graph);
  return layers;
}

const MvDivision *
mv_layers_layout_get_layers (MvLayersLayout *self)
{
  MvLayersLayoutPrivate *priv = mv_layers_layout_get_instance_private (self);
  MvOptions *options = MV_OPTIONS (self);

  if (mv_cache_key_renew (&priv->cache_key, options, "gap")) {
    g_clear_pointer (&priv->layers, mv_division_unref);
    priv->layers = divide (options, priv->cache_key.snapshot,
                           mv_session_get_clustering (mv_options_get_session (options)));
  }
  return priv->layers;
}

guint32
mv_layers_layout_get_hidden (MvLayersLayout *self)
{
  const char *const *names = mv_options_get_names (MV_OPTIONS (self), "hidden");
  guint32 mask = 0;
  guint64 number;

  for (; names != NULL && *names != NULL; names++)
    if (g_ascii_string_to_unsigned (*names, 10, 1, 32, &number, NULL))
      mask |= 1U << (number - 1);
  return mask;
}

void
mv_layers_layout_set_hidden (MvLayersLayout *self, guint32 mask)
{
  g_auto (GStrv) names = g_new0 (char *, 33);

  for (guint layer = 0, n = 0; layer < 32; layer++)
    if (mask & (1U << layer))
      names[n++] = g_strdup_printf ("%u", layer + 1);
  g_object_set (self, "hidden", mask ? names : NULL, NULL);
}

double
mv_layers_layout_get_level (MvLayersLayout *self, guint layer, guint n_layers, double radius)
{
  double gap = mv_options_get_real (MV_OPTIONS (self), "gap"), n_gaps = MAX (n_layers, 2) - 1;

  if (MV_LAYERS_LAYOUT_GET_CLASS (self)->round)
    return 1 - (n_layers - 1 - layer) / n_gaps * MIN (gap * 0.6 * sqrt (n_gaps), 0.85);
  return layer * radius * gap * MIN (1.9 * sqrt (n_gaps), 3.8) / n_gaps;
}

/* The nearest point of the plane at the height `level`, or of the shell of that radius. */
static MvPoint
move_to_level (const Stack *stack, MvPoint point, double level)
{
  if (!stack->round)
    return (MvPoint){ point.x, point.y, level };

  double now = sqrt (mv_point_dot (point, point));

  return now > 1e-12
             ? (MvPoint){ point.x / now * level, point.y / now * level, point.z / now * level }
             : (MvPoint){ 0, 0, level };
}

static MvVector
constrain (const MvSprings *springs, guint body, MvVector point, gconstpointer data)
{
  const Stack *stack = data;
  float level = stack->base + stack->gap * (float) stack->layers->part_of[springs->nodes[body]];
  float square = mv_vector_square (point);

  if (!stack->round)
    return (MvVector){ point[0], point[1], level };
  return square > 1e-12F ? point * (level / sqrtf (square)) : (MvVector){ 0, 0, level };
}

static void
draw_apart (MvPositions *positions, gconstpointer data)
{
  const Stack *stack = data;
  guint n = positions->n_nodes;
  double x = 0, y = 0, square = 0, levels[MV_DIVISION_MAX + 2] = { 0 };

  for (guint i = 0; i < n; i++) {
    x += positions->points[i].x / n;
    y += positions->points[i].y / n;
  }
  for (guint i = 0; i < n; i++)
    square =
        fmax (square, pow (positions->points[i].x - x, 2) + pow (positions->points[i].y - y, 2));
  for (guint layer = 0; layer < stack->layers->n_parts; layer++)
    levels[layer] = mv_layers_layout_get_level (stack->layout, layer, stack->layers->n_parts,
                                                sqrt (fmax (square, 1)));
  for (guint i = 0; i < n; i++)
    positions->points[i] =
        move_to_level (stack, positions->points[i], levels[stack->layers->part_of[i]]);
}

/* The size of each layer, and the mean horizontal length of the links between planes. */
static void
report_layers (GString *report, const Stack *stack, const MvGraph *graph,
               const MvPositions *positions)
{
  const MvDivision *layers = stack->layers;
  double sum = 0;
  guint n = 0;

  for (guint layer = 0; layer < layers->n_parts; layer++)
    g_string_append_printf (report, "layer %u (%s): %u\n", layer + 1, layers->labels[layer],
                            layers->counts[layer]);
  for (guint i = 0; i < graph->n_nodes && !stack->round; i++)
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      MvPoint a = positions->points[i], b = positions->points[graph->neighbours[k]];

      if (layers->part_of[i] < layers->part_of[graph->neighbours[k]]) {
        sum += hypot (a.x - b.x, a.y - b.y);
        n++;
      }
    }
  mv_report_add (report, "between-layers", n > 0 ? sum / n : NAN);
  mv_report_add_text (report, "notice", layers->notice);
}

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  MvOptions *options = MV_OPTIONS (layout);
  g_autoptr (MvDivision) layers = divide (options, snapshot, NULL);
  Stack stack = { MV_LAYERS_LAYOUT (layout), layers, MV_LAYERS_LAYOUT_GET_CLASS (layout)->round, 0,
                  MIN (GAP, MOST_DEPTH / (float) layers->n_parts) };
  MvSpringRules rules = { mv_options_get_real (options, "weight-influence"),
                          MV_USUAL_SPRINGS.hub_room };
  g_autoptr (MvComponents) components = mv_components_new (snapshot->graph);
  g_autoptr (MvSprings) springs = mv_springs_new (snapshot->graph, components->nodes, &rules);
  g_autoptr (MvPositions) close = mv_positions_copy (start, start->state);
  MvEngine engine = mv_engine_get_usual (snapshot->seed);

  engine.forces.n_dims = 3;
  engine.forces.compactness = stack.round ? 0 : 0.4F;
  engine.forces.constrain = constrain;
  engine.forces.data = &stack;
  engine.finish = draw_apart;
  if (stack.round) {
    float charge = 0;

    for (guint i = 0; i < springs->n_bodies; i++)
      charge += springs->charges[i];
    stack.base = 2 + sqrtf ((float) springs->n_bodies);
    engine.forces.tension = SHELL_TENSION * charge * charge / (2 * stack.base);
    mv_bitset_subtract (close->pinned, close->pinned);
  }
  for (guint i = 0; i < close->n_nodes; i++)
    close->points[i] = move_to_level (&stack, close->points[i],
                                      stack.base + stack.gap * (float) layers->part_of[i]);
  engine.align = !mv_spike_options_pull (layout, springs, stack.round, report) && !stack.round;

  MvPositions *positions = mv_islands_run_together (&engine, springs, close, progress);

  if (report != NULL && positions != NULL)
    report_layers (report, &stack, snapshot->graph, positions);
  return positions;
}

static MvChange
get_more_inputs (MvLayout *layout, const MvSnapshot *snapshot)
{
  return mv_division_get_inputs (snapshot, mv_options_get_string (MV_OPTIONS (layout), "layers")) |
         mv_spike_options_get_inputs (layout, snapshot);
}

static void
finalize (GObject *object)
{
  MvLayersLayoutPrivate *priv = mv_layers_layout_get_instance_private (MV_LAYERS_LAYOUT (object));

  mv_cache_key_clear (&priv->cache_key);
  g_clear_pointer (&priv->layers, mv_division_unref);
  G_OBJECT_CLASS (mv_layers_layout_parent_class)->finalize (object);
}

static void
mv_layers_layout_class_init (MvLayersLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  layout_class->inputs = MV_CHANGE_GRAPH | MV_CHANGE_SEED;
  layout_class->run = run;
  layout_class->pulled_by_spikes = TRUE;
  layout_class->get_more_inputs = get_more_inputs;
  layout_class->share = mv_spike_options_share;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_layers_layout_init (MvLayersLayout *self)
{
}

G_DECLARE_FINAL_TYPE (MvPlanesLayout, mv_planes_layout, MV, PLANES_LAYOUT, MvLayersLayout)
MV_DEFINE_STATELESS_LAYOUT (MvPlanesLayout, mv_planes_layout, MvLayersLayout, MV_TYPE_LAYERS_LAYOUT)

static void
mv_planes_layout_class_init (MvPlanesLayoutClass *klass)
{
  MV_LAYOUT_CLASS (klass)->id = "planes";
  MV_LAYOUT_CLASS (klass)->label = N_ ("Planes");
  MV_LAYOUT_CLASS (klass)->question = N_ ("How are the hubs tied to the levels below them?");
  MV_LAYOUT_CLASS (klass)->help = N_ ("Layers of nodes on parallel planes, with the hubs on top");
}

G_DECLARE_FINAL_TYPE (MvShellsLayout, mv_shells_layout, MV, SHELLS_LAYOUT, MvLayersLayout)
MV_DEFINE_STATELESS_LAYOUT (MvShellsLayout, mv_shells_layout, MvLayersLayout, MV_TYPE_LAYERS_LAYOUT)

static void
mv_shells_layout_class_init (MvShellsLayoutClass *klass)
{
  MV_LAYERS_LAYOUT_CLASS (klass)->round = TRUE;
  MV_LAYOUT_CLASS (klass)->id = "shells";
  MV_LAYOUT_CLASS (klass)->label = N_ ("Shells");
  MV_LAYOUT_CLASS (klass)->question = N_ ("How do the hubs surround the rest of the network?");
  MV_LAYOUT_CLASS (klass)->help =
      N_ ("Layers of nodes on spheres within each other, with the hubs outermost");
}
