#include "layout/axes/mv-axes-layout.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <math.h>

#define ASPECT 1.35
#define JITTER_STREAM 0xa7e5
#define KINDS (~(MV_KIND_BIT (MV_KIND_TEXT) | MV_KIND_BIT (MV_KIND_TAGS)))

MV_DEFINE_STATELESS_LAYOUT (MvAxesLayout, mv_axes_layout, MvLayout, MV_TYPE_LAYOUT)

/* clang-format off */
static const MvOptionSpec specs[] = {
  /* Translators: the horizontal axis */
  { "x", MV_OPTION_NODE_COLUMN, MV_CHANGE_LAYOUT, N_ ("Across"),
    N_ ("The attribute on the x axis"), .kinds = KINDS, .unset = N_ ("Automatic") },
  /* Translators: the vertical axis */
  { "y", MV_OPTION_NODE_COLUMN, MV_CHANGE_LAYOUT, N_ ("Up"),
    N_ ("The attribute on the y axis"), .kinds = KINDS, .unset = N_ ("Automatic") },
  /* Translators: a verb: merge nodes that share their values */
  { "roll-up", MV_OPTION_BOOL, MV_CHANGE_LAYOUT, N_ ("Roll up"),
    N_ ("Merge the nodes of each cell into one disc, and their edges into one band") },
  { "log-x", MV_OPTION_BOOL, MV_CHANGE_LAYOUT, N_ ("Log scale across"),
    N_ ("Spread out the small numbers on the x axis") },
  { "log-y", MV_OPTION_BOOL, MV_CHANGE_LAYOUT, N_ ("Log scale up"),
    N_ ("Spread out the small numbers on the y axis") },
  /* Translators: random scatter */
  { "jitter", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Jitter"),
    N_ ("How much of its category’s width the nodes are scattered over"), 0, 0, 1, 0.6 },
};
/* clang-format on */

static gboolean
is_coordinate (const MvColumn *column, guint axis)
{
  double limit = axis == 0 ? 360 : 90;

  return column->kind == MV_KIND_NUMBER && column->min >= -limit && column->max <= limit &&
         mv_parse_is_one_of (column->name, axis == 0 ? "longitude long lon lng" : "latitude lat");
}

/* How good a default a column makes; 0 for none at all. */
static int
rate (const MvColumn *column, guint axis)
{
  gboolean varies =
      mv_column_is_numeric (column) ? column->max > column->min : column->n_levels > 1;

  if (!(MV_KIND_BIT (column->kind) & KINDS) || column->role == MV_ROLE_CLUSTER)
    return 0;
  if (is_coordinate (column, axis))
    return 7;
  if (column->role == MV_ROLE_MEASURE)
    return varies ? 4 : 2;
  if (column->role != MV_ROLE_ATTRIBUTE || !varies)
    return 1;
  if (column->kind == MV_KIND_CATEGORY)
    return column->n_levels <= 30 ? 5 : 3;
  return column->kind == MV_KIND_BINARY ? 3 : 6;
}

static void
choose_columns (MvOptions *options, const MvSnapshot *snapshot, const MvColumn *columns[2])
{
  const MvTable *nodes = snapshot->network->nodes;

  for (guint axis = 0; axis < 2; axis++) {
    columns[axis] = mv_table_find (nodes, mv_options_get_string (options, specs[axis].name));
    if (columns[axis] != NULL && !(MV_KIND_BIT (columns[axis]->kind) & KINDS))
      columns[axis] = NULL;
  }
  for (guint axis = 0; axis < 2; axis++) {
    if (columns[axis] != NULL)
      continue;

    int best = 0;

    columns[axis] = snapshot->measures->columns[0];
    for (MV_EACH_COLUMN (column, nodes))
      if (rate (column, axis) > best && column != columns[1 - axis]) {
        columns[axis] = column;
        best = rate (columns[axis], axis);
      }
  }
}

gboolean
mv_axes_layout_init_axes (MvAxesLayout *self, const MvSnapshot *snapshot, MvAxis axes[2])
{
  MvOptions *options = MV_OPTIONS (self);
  gboolean rolled = mv_options_get_bool (options, "roll-up");
  gboolean log_x = mv_options_get_bool (options, "log-x"),
           log_y = mv_options_get_bool (options, "log-y");
  const MvColumn *columns[2];

  choose_columns (options, snapshot, columns);

  const MvColumn *x = columns[0], *y = columns[1];
  gboolean map = !rolled && !log_x && !log_y && is_coordinate (x, 0) && is_coordinate (y, 1) &&
                 x->max > x->min && y->max > y->min;
  /* A degree of longitude shrinks with the cosine of the latitude. */
  double aspect = map ? (x->max - x->min) * cos (y->mean * G_PI / 180) / (y->max - y->min) : ASPECT;

  mv_axis_init (&axes[0], x, fmin (fmax (aspect, 0.1), 10), log_x, rolled);
  mv_axis_init (&axes[1], y, 1, log_y, rolled);
  return map;
}

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  MvOptions *options = MV_OPTIONS (layout);
  MvPositions *positions = mv_positions_new (start->n_nodes, MV_POSITIONS_SETTLED);
  g_autoptr (gsl_rng) random = mv_random_new (snapshot->seed, JITTER_STREAM);
  double jitter =
      mv_options_get_bool (options, "roll-up") ? 0 : mv_options_get_real (options, "jitter");
  MvAxis axes[2];

  mv_axes_layout_init_axes (MV_AXES_LAYOUT (layout), snapshot, axes);
  for (guint i = 0; i < positions->n_nodes; i++) {
    positions->points[i].x =
        mv_axis_locate (&axes[0], i, jitter * (gsl_rng_uniform (random) - 0.5));
    positions->points[i].y =
        mv_axis_locate (&axes[1], i, jitter * (gsl_rng_uniform (random) - 0.5));
  }
  if (report != NULL)
    g_string_append_printf (report, "x: %s\ny: %s\n", axes[0].column->name, axes[1].column->name);
  mv_axis_clear (&axes[0]);
  mv_axis_clear (&axes[1]);
  return positions;
}

static MvChange
get_more_inputs (MvLayout *layout, const MvSnapshot *snapshot)
{
  for (guint axis = 0; axis < 2; axis++)
    if (mv_snapshot_names_clusters (snapshot,
                                    mv_options_get_string (MV_OPTIONS (layout), specs[axis].name)))
      return MV_CHANGE_CLUSTERS;
  return 0;
}

static void
mv_axes_layout_class_init (MvAxesLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  layout_class->id = "axes";
  layout_class->label = N_ ("Axes");
  layout_class->question = N_ ("How do the ties run across two attributes?");
  layout_class->help = N_ ("Two attributes place the nodes, as in a scatterplot or on a map");
  layout_class->inputs = MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_CHANGE_SEED;
  layout_class->get_more_inputs = get_more_inputs;
  layout_class->run = run;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}
