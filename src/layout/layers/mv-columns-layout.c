#include "layout/layers/mv-columns-layout.h"

#include "layout/force/mv-engine.h"
#include "layout/layers/mv-cache-key.h"
#include "layout/mv-quality.h"
#include "layout/mv-ruler.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <math.h>

/* In the engine: the distance between planes, and the strength of the springs within a column. The
 * ties of a segment add up to about 1 by default. */
#define GAP 4.0F
#define STIFFNESS 5.0F
#define GRAVITY 0.4F

struct _MvColumnsLayout {
  MvLayout parent_instance;
  MvCacheKey cache_key;
  MvEvolution *evolution;
};

G_DEFINE_FINAL_TYPE (MvColumnsLayout, mv_columns_layout, MV_TYPE_LAYOUT)

/* clang-format off */
static const MvChoice periods[] = {
  { "auto", N_ ("Automatic") }, { "day", N_ ("Day") }, { "week", N_ ("Week") }, { "month", N_ ("Month") },
  { "quarter", N_ ("Quarter") }, { "year", N_ ("Year") }, { "decade", N_ ("Decade") }, { NULL },
};

static const MvOptionSpec specs[] = {
  { "group", MV_OPTION_NODE_COLUMN, MV_CHANGE_LAYOUT, N_ ("Groups"),
    N_ ("The category whose levels become the columns"), MV_OPTION_NO_CONTROL,
    .kinds = MV_KIND_BIT (MV_KIND_CATEGORY) | MV_KIND_BIT (MV_KIND_TAGS) | MV_KIND_BIT (MV_KIND_BINARY) },
  { "time", MV_OPTION_NODE_COLUMN, MV_CHANGE_LAYOUT, N_ ("Time"),
    N_ ("The numbers or dates that say when each node appeared"), MV_OPTION_NO_CONTROL,
    .kinds = MV_KIND_BIT (MV_KIND_NUMBER) | MV_KIND_BIT (MV_KIND_DATE) },
  { "period", MV_OPTION_CHOICE, MV_CHANGE_LAYOUT, N_ ("Period"), N_ ("The time that one plane covers"),
    MV_OPTION_NO_CONTROL, .choices = periods },
  { "step", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Period"),
    N_ ("The range of numbers that one plane covers; 0 chooses it"), MV_OPTION_NO_CONTROL, 0, 1e12, 0 },
  { "moment", MV_OPTION_TEXT, MV_CHANGE_APPEARANCE, N_ ("Cross-section"),
    N_ ("Show one period, and only the edges that start in it"), MV_OPTION_NO_CONTROL },
  { "forward", MV_OPTION_BOOL, MV_CHANGE_APPEARANCE, N_ ("Mark edges forward in time"),
    N_ ("Edges that point to a later period, which in citations are often faults in the data"),
    MV_OPTION_NO_CONTROL },
  { "arrows", MV_OPTION_INT, MV_CHANGE_APPEARANCE, N_ ("Most arrows"),
    N_ ("Draw only this many arrows, those with the most edges"), MV_OPTION_ADVANCED, 0, 2000, 60 },
  { "lean", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Lean toward ties"),
    N_ ("How far a column bends toward the groups that it is tied to"), MV_OPTION_ADVANCED, 0, 1, 0.5 },
  { "keep-largest", MV_OPTION_INT, MV_CHANGE_LAYOUT, N_ ("Largest levels"),
    N_ ("Only this many groups get a column of their own; 0 is all"),
    MV_OPTION_ADVANCED, 0, MV_DIVISION_MAX, 0 },
};
/* clang-format on */

/* The first category with a few levels, else the clusters. */
static char *
dup_group_name (MvOptions *options, const MvSnapshot *snapshot)
{
  const MvTable *nodes = snapshot->network->nodes;
  const char *name = mv_options_get_string (options, "group");

  for (guint c = 0; c < nodes->n_columns && name == NULL; c++) {
    const MvColumn *column = nodes->columns[c];

    if (column->role == MV_ROLE_ATTRIBUTE && column->kind == MV_KIND_CATEGORY &&
        column->n_levels > 1 && column->n_levels <= MV_DIVISION_MAX)
      name = column->name;
  }
  return name ? g_strdup (name) : mv_snapshot_dup_cluster_name (snapshot);
}

static gboolean
holds_years (const MvColumn *column)
{
  return column->kind == MV_KIND_NUMBER && column->min >= 1800 && column->max <= 2100 &&
         column->min < column->max && mv_ruler_make (column, FALSE).whole;
}

/* The first date, else a number with a name that speaks of time, else one that looks like years,
 * whatever the language of its name. */
static const MvColumn *
guess_time (const MvTable *nodes)
{
  const MvColumn *named = NULL, *yearly = NULL;

  for (MV_EACH_COLUMN (column, nodes)) {
    g_autofree char *name = g_ascii_strdown (column->name, -1);

    if (column->n_missing > 0.9 * column->n_rows)
      continue;
    if (column->kind == MV_KIND_DATE)
      return column;
    if (column->kind == MV_KIND_NUMBER && named == NULL &&
        (g_str_has_suffix (name, "year") ||
         mv_parse_is_one_of (name, "time date period wave month week day born founded")))
      named = column;
    if (yearly == NULL && holds_years (column))
      yearly = column;
  }
  return named ? named : yearly;
}

static MvDivision *
divide_time (MvOptions *options, const MvNetwork *network)
{
  const char *name = mv_options_get_string (options, "time");
  const MvColumn *time = name ? mv_table_find (network->nodes, name) : guess_time (network->nodes);

  if (time == NULL || !mv_column_is_numeric (time))
    return mv_division_new_whole (
        network->n_nodes, g_strdup (_ ("Choose a column of numbers or dates as the time.")));
  return mv_division_new_by_periods (time, mv_options_get_choice (options, "period"),
                                     mv_options_get_real (options, "step"));
}

static MvEvolution *
evolve (MvOptions *options, const MvSnapshot *snapshot, const MvClustering *clustering)
{
  g_autofree char *name = dup_group_name (options, snapshot);
  const MvColumn *group = mv_table_find (snapshot->network->nodes, name);
  MvDivision *groups;

  if (group == NULL)
    groups = mv_division_new_whole (snapshot->network->n_nodes,
                                    g_strdup (_ ("Choose a category as the groups.")));
  else if (mv_column_is_numeric (group))
    groups = mv_division_new_by_cuts (group, NULL);
  else
    groups =
        mv_division_new_by_levels (group, mv_options_get_int (options, "keep-largest"), clustering);
  return mv_evolution_new (snapshot, groups, divide_time (options, snapshot->network));
}

const MvEvolution *
mv_columns_layout_get_evolution (MvColumnsLayout *self)
{
  MvOptions *options = MV_OPTIONS (self);

  if (mv_cache_key_renew (&self->cache_key, options, "lean")) {
    g_clear_pointer (&self->evolution, mv_evolution_unref);
    self->evolution = evolve (options, self->cache_key.snapshot,
                              mv_session_get_clustering (mv_options_get_session (options)));
  }
  return self->evolution;
}

guint
mv_columns_layout_get_moment (MvColumnsLayout *self)
{
  return mv_division_find (mv_columns_layout_get_evolution (self)->periods,
                           mv_options_get_string (MV_OPTIONS (self), "moment"));
}

double
mv_columns_get_rise (guint n_periods)
{
  return MIN (1.6 / n_periods, 0.35);
}

/* For each period and pair of groups, the edges between them that have an end in that period. With
 * one period, those of all. A tie from one period to another would pay the columns to twist. */
static float *
count_ties (const MvEvolution *evolution, guint n_periods)
{
  guint n_groups = evolution->groups->n_parts, height = evolution->periods->n_parts;
  float *ties = g_new0 (float, (gsize) n_periods *n_groups *n_groups);

  for (MV_EACH (const MvArrow, arrow, evolution->arrows)) {
    guint from = arrow->from / height, to = arrow->to / height;

    for (int end = 0; end < 2 && from != to; end++) {
      guint period = (end ? arrow->to : arrow->from) % n_periods;

      ties[(period * n_groups + from) * n_groups + to] += (float) arrow->count;
      ties[(period * n_groups + to) * n_groups + from] += (float) arrow->count;
    }
  }
  return ties;
}

/* A body for each segment, or with one period for each column. A tie counts by its share of the
 * ties of its two ends, or else the busy periods would collapse. Half of what a body lacks in ties
 * it gets as a pull toward the axis, so that it stays near the others. */
static MvSprings *
make_springs (const MvEvolution *evolution, guint n_periods, float lean)
{
  guint n_groups = evolution->groups->n_parts, n = n_groups * n_periods, end = 0;
  g_autofree float *ties = count_ties (evolution, n_periods);
  g_autofree float *totals = g_new0 (float, n);
  gsize room = (gsize) n * (n_groups + 2);
  MvSprings *springs = g_new0 (MvSprings, 1);

  for (guint row = 0; row < n; row++)
    for (guint other = 0; other < n_groups; other++)
      totals[row] += ties[row * n_groups + other];
  *springs = (MvSprings){ n,
                          g_new (guint32, n),
                          g_new (float, n),
                          g_new0 (guint32, n + 1),
                          g_new (guint32, room),
                          g_new (float, room) };
  for (guint i = 0; i < n && n_periods > 0; i++) {
    guint period = i % n_periods, row = period * n_groups + i / n_periods;
    float lacking = 1;

    springs->nodes[i] = i;
    springs->charges[i] = 1;
    for (guint other = 0; other < n_groups; other++) {
      float share = ties[row * n_groups + other] /
                    sqrtf ((totals[row] + 1) * (totals[period * n_groups + other] + 1));

      lacking -= share;
      springs->neighbours[end] = other * n_periods + period;
      springs->strengths[end] = share * lean;
      end += share * lean > 0;
    }
    for (int up = 0; up < 2; up++) {
      springs->neighbours[end] = up ? i + 1 : i - 1;
      springs->strengths[end] = STIFFNESS;
      end += up ? period + 1 < n_periods : period > 0;
    }
    springs->offsets[i + 1] = end;
    mv_springs_add_pull (springs, i, (MvVector){ 0 }, lean * MAX (lacking, 0) / 2);
  }
  return springs;
}

static MvVector
constrain (const MvSprings *springs, guint body, MvVector point, gconstpointer data)
{
  const MvEvolution *evolution = data;

  point[2] = GAP * (float) (body % evolution->periods->n_parts);
  return point;
}

/* Upright columns first, so that they do not tangle; then each segment on its own. The springs are
 * linear, so that the distance between the planes does not change how they pull sideways. */
static MvVector *
place_segments (const MvEvolution *evolution, float lean, MvProgress *progress)
{
  guint n_periods = evolution->periods->n_parts;
  g_autoptr (MvSprings) columns = make_springs (evolution, 1, lean);
  g_autoptr (MvSprings) segments = make_springs (evolution, n_periods, lean);
  g_autofree MvVector *feet = g_new0 (MvVector, columns->n_bodies);
  g_autofree MvVector *points = g_new0 (MvVector, segments->n_bodies);
  MvEngine engine = mv_engine_get_usual (evolution->snapshot->seed);

  engine.forces =
      (MvForces){ .n_dims = 2, .attraction = 1, .exponent = 1, .repulsion = 8, .gravity = GRAVITY };
  if (!mv_engine_run_cold (&engine, columns, feet, progress))
    return NULL;
  for (guint s = 0; s < segments->n_bodies; s++)
    points[s] = constrain (segments, s, feet[s / n_periods], evolution);
  engine.forces.n_dims = 3;
  engine.forces.constrain = constrain;
  engine.forces.data = evolution;
  return mv_engine_run_warm (&engine, segments, points, progress) ? g_steal_pointer (&points)
                                                                  : NULL;
}

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  g_autoptr (MvEvolution) evolution = evolve (MV_OPTIONS (layout), snapshot, NULL);
  g_autofree MvVector *points = place_segments (
      evolution, (float) pow (2 * mv_options_get_real (MV_OPTIONS (layout), "lean"), 2), progress);
  guint n_periods = evolution->periods->n_parts;
  double reach = 0.1;
  MvVector middle;

  if (points == NULL)
    return NULL;
  mv_points_spread (points, evolution->n_segments, &middle);
  for (guint s = 0; s < evolution->n_segments; s++) {
    points[s] -= middle;
    if (evolution->sizes[s] > 0)
      reach = fmax (reach, hypotf (points[s][0], points[s][1]));
  }
  /* A few columns need less room, and a lone one stands in the middle. */
  reach = evolution->groups->n_parts > 1 ? reach / MIN (0.3 + 0.1 * evolution->groups->n_parts, 1)
                                         : INFINITY;

  MvPositions *positions = mv_positions_new (start->n_nodes, MV_POSITIONS_SETTLED);

  for (guint i = 0; i < start->n_nodes; i++) {
    guint s = mv_evolution_segment_of (evolution, i);

    positions->points[i] = (MvPoint){ points[s][0] / reach + 0.0, points[s][1] / reach + 0.0,
                                      (s % n_periods) * mv_columns_get_rise (n_periods) };
  }
  mv_report_add (report, "groups", evolution->groups->n_parts);
  mv_report_add (report, "periods", n_periods);
  mv_report_add (report, "forward-edges", evolution->n_forward);
  mv_report_add_text (report, "notice", evolution->groups->notice);
  mv_report_add_text (report, "notice", evolution->periods->notice);
  return positions;
}

static MvChange
get_more_inputs (MvLayout *layout, const MvSnapshot *snapshot)
{
  g_autofree char *name = dup_group_name (MV_OPTIONS (layout), snapshot);

  return mv_division_get_inputs (snapshot, name);
}

static void
finalize (GObject *object)
{
  mv_cache_key_clear (&MV_COLUMNS_LAYOUT (object)->cache_key);
  g_clear_pointer (&MV_COLUMNS_LAYOUT (object)->evolution, mv_evolution_unref);
  G_OBJECT_CLASS (mv_columns_layout_parent_class)->finalize (object);
}

static void
mv_columns_layout_class_init (MvColumnsLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  layout_class->id = "columns";
  layout_class->label = N_ ("Time columns");
  layout_class->question = N_ ("How do groups and their ties change over time?");
  layout_class->help =
      N_ ("Each group is a column that rises through time, as thick as the group is large");
  layout_class->inputs = MV_CHANGE_GRAPH | MV_CHANGE_SEED;
  layout_class->run = run;
  layout_class->get_more_inputs = get_more_inputs;
  layout_class->move = mv_layout_refuse_move;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_columns_layout_init (MvColumnsLayout *self)
{
}
