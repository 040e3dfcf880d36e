#include "analysis/clusters/mv-clusters.h"
#include "analysis/mv-results.h"
#include "io/project/mv-project.h"
#include "layout/mv-runner.h"
#include "layout/pursuit/mv-pursuit-layout.h"
#include "layout/pursuit/mv-pursuit.h"
#include "mv-fixture.h"

#include <glib/gstdio.h>

#define SIDE 18
#define N_NODES 324

typedef struct {
  MvSession *session;
  MvJobs *jobs;
  MvRunner *runner;
  MvPursuitLayout *layout;
  guint n_changes;
} Rig;

static guint
find_axis (const MvBiplot *self, MvAttribute attribute)
{
  for (guint f = 0; f < self->n_axes && attribute.column != NULL; f++)
    if (self->axes[f].attribute.column == attribute.column &&
        self->axes[f].attribute.level == attribute.level)
      return f;
  return MV_NONE;
}

static void
count_change (guint *count)
{
  ++*count;
}

static void
start_rig (Rig *rig, MvSession *session)
{
  *rig = (Rig){ session, mv_jobs_new () };
  fixture_set (session, "layout", "pursuit");
  rig->layout = MV_PURSUIT_LAYOUT (mv_layouts_get_shown (session));
  rig->runner = mv_runner_new (session, rig->jobs);
  g_signal_connect_swapped (rig->runner, "changed", G_CALLBACK (count_change), &rig->n_changes);
}

/* "class" has a third of the nodes in each level, and only "flag" tells its level a from the rest.
 */
static void
set_up (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvTable) table = fixture_random_table (N_NODES, 12, 12);
  g_autoptr (GArray) ends = fixture_ends_new ();
  char classes[N_NODES + 1] = { 0 };
  double flags[N_NODES];

  for (guint i = 0; i < N_NODES; i++) {
    classes[i] = "abbacc"[i % 3 + i / 6 % 2 * 3];
    flags[i] = i % 3 == 0;
  }
  fixture_add_category (table, "class", classes);
  fixture_add_numbers (table, "flag", MV_KIND_BINARY, flags);
  fixture_link_grid (ends, 0, SIDE, SIDE);
  start_rig (rig, fixture_start (mv_layouts_new_session (), table, ends));
}

static void
tear_down (Rig *rig, gconstpointer unused)
{
  g_object_unref (rig->runner);
  g_object_unref (rig->jobs);
  g_object_unref (rig->session);
}

static const MvBiplot *
get_biplot (const Rig *rig)
{
  return mv_layout_get_biplot (MV_LAYOUT (rig->layout));
}

static const MvPositions *
finish (const Rig *rig)
{
  fixture_wait (rig->jobs);
  g_assert_nonnull (get_biplot (rig));
  g_assert_cmpint (mv_runner_get_positions (rig->runner)->state, ==, MV_POSITIONS_SETTLED);
  return fixture_keep (mv_runner_get_positions (rig->runner));
}

static MvBitset *
every (guint step, guint n_nodes)
{
  MvBitset *nodes = mv_bitset_new (n_nodes);

  for (guint i = 0; i < n_nodes; i += step)
    mv_bitset_add (nodes, i);
  return nodes;
}

/* In ten movements, as the window does it. */
static const MvPositions *
drag (const Rig *rig, const MvBitset *nodes, double dx, double dy)
{
  mv_session_seal (rig->session);
  for (guint move = 0; move < 10; move++) {
    mv_session_begin (rig->session, "Drag", TRUE);
    mv_runner_move (rig->runner, nodes, dx / 10, dy / 10);
    mv_session_end (rig->session);
  }
  g_assert_false (mv_runner_is_busy (rig->runner));
  return fixture_keep (mv_runner_get_positions (rig->runner));
}

typedef struct {
  MvPoint mean;
  double scatter; /* the root mean square distance from it */
} Cloud;

/* Of the nodes in `nodes` or of the others: their places in `to`, less those in `from` if any. */
static Cloud
measure (const MvPositions *from, const MvPositions *to, const MvBitset *nodes, gboolean inside)
{
  double n = 0, x = 0, y = 0, squares = 0;

  for (guint i = 0; i < to->n_nodes; i++) {
    double dx = to->points[i].x - (from ? from->points[i].x : 0);
    double dy = to->points[i].y - (from ? from->points[i].y : 0);

    if (mv_bitset_has (nodes, i) == inside) {
      n++;
      x += dx;
      y += dy;
      squares += dx * dx + dy * dy;
    }
  }
  return (Cloud){ { x / n, y / n }, sqrt (fmax (squares / n - (x * x + y * y) / n / n, 0)) };
}

static double
furthest (const MvPositions *a, const MvPositions *b)
{
  double most = 0;

  for (guint i = 0; i < a->n_nodes; i++) {
    double distance = hypot (a->points[i].x - b->points[i].x, a->points[i].y - b->points[i].y);

    g_assert_true (isfinite (distance));
    most = MAX (most, distance);
  }
  return most;
}

/* The positions must be what the biplot says of the columns, when those are scaled to [0, 1]. */
static void
check_linear (const Rig *rig, gboolean centred)
{
  const MvBiplot *biplot = get_biplot (rig);
  const MvPositions *positions = mv_runner_get_positions (rig->runner);

  for (guint i = 0; i < positions->n_nodes; i++) {
    MvPoint point = biplot->origin;

    for (guint f = 0; f < biplot->n_axes; f++) {
      const MvColumn *column = biplot->axes[f].attribute.column;
      double value =
          mv_bitset_has (column->missing, i) ? column->mean : mv_column_get_number (column, i);

      value = (value - (centred ? column->mean : column->min)) / (column->max - column->min);
      point.x += value * biplot->axes[f].x;
      point.y += value * biplot->axes[f].y;
    }
    assert_near (positions->points[i].x, point.x, 1e-9);
    assert_near (positions->points[i].y, point.y, 1e-9);
  }
}

static guint
find_flag (const Rig *rig)
{
  const MvColumn *flag = mv_network_find_column (mv_session_get_data (rig->session), "flag");

  return find_axis (get_biplot (rig), (MvAttribute){ flag, MV_NONE });
}

static void
test_drag (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) flagged = every (3, N_NODES);

  g_assert_null (get_biplot (rig));

  const MvPositions *before = finish (rig);
  MvBiplotAxis axis = get_biplot (rig)->axes[find_flag (rig)];
  const MvPositions *after = drag (rig, flagged, 2, -1);
  Cloud held = measure (before, after, flagged, TRUE),
        rest = measure (before, after, flagged, FALSE);

  assert_near (held.mean.x, 2, 1e-9);
  assert_near (held.mean.y, -1, 1e-9);
  assert_near (hypot (rest.mean.x, rest.mean.y), 0, 1e-9);
  g_assert_cmpfloat (MAX (held.scatter, rest.scatter), <, 0.05);
  assert_near (get_biplot (rig)->axes[find_flag (rig)].x - axis.x, 2, 0.1);
  check_linear (rig, TRUE);
  mv_runner_set_pinned (rig->runner, flagged, TRUE);
  g_assert_true (mv_bitset_is_empty (finish (rig)->pinned));

  mv_session_undo (rig->session);
  g_assert_false (fixture_is_busy (rig->jobs));
  g_assert_true (finish (rig) == before);
  g_assert_cmpfloat (get_biplot (rig)->axes[find_flag (rig)].x, ==, axis.x);
  mv_session_redo (rig->session);
  g_assert_true (finish (rig) == after);
  assert_near (furthest (before, drag (rig, flagged, -2, 1)), 0, 1e-12);

  fixture_set (rig->session, "centre", "false");
  finish (rig);
  assert_near (hypot (get_biplot (rig)->origin.x, get_biplot (rig)->origin.y), 0, 1e-12);
  drag (rig, flagged, 1, 1);
  check_linear (rig, FALSE);
}

static void
test_following (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) one = every (N_NODES, N_NODES);
  g_autoptr (MvBitset) arbitrary = every (7, N_NODES);
  g_autoptr (MvBitset) all = every (1, N_NODES);
  const MvPositions *before = finish (rig), *after = drag (rig, one, 1, 0);

  assert_near (measure (before, after, one, TRUE).mean.x, 1, 1e-9);
  g_assert_cmpfloat (measure (before, after, one, FALSE).scatter, <, 0.5);

  before = after;
  after = drag (rig, arbitrary, 1, 0);
  g_assert_cmpfloat (measure (before, after, arbitrary, TRUE).mean.x, >, 0);
  g_assert_cmpfloat (measure (before, after, arbitrary, TRUE).mean.x, <, 0.3);
  g_assert_cmpfloat (measure (before, after, arbitrary, FALSE).scatter, <, 0.25);

  before = after;
  after = drag (rig, all, 0, 1);
  assert_near (measure (before, after, all, TRUE).mean.y, 1, 1e-12);
  assert_near (measure (before, after, all, TRUE).scatter, 0, 1e-6);
}

static void
test_stretch (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) few = every (80, N_NODES);
  g_autoptr (MvBitset) one = every (N_NODES, N_NODES);

  g_assert_false (mv_pursuit_layout_stretch (rig->layout, few, 0.5));

  const MvPositions *start = finish (rig);
  Cloud before = measure (NULL, start, few, TRUE);

  for (guint spread = 0; spread < 2; spread++) {
    g_assert_true (mv_pursuit_layout_stretch (rig->layout, few, spread ? 2 : 0.5));

    Cloud after = measure (NULL, finish (rig), few, TRUE);

    assert_relative (after.scatter, before.scatter * (spread ? 2 : 0.5), 0.2);
    assert_near (after.mean.x, before.mean.x, 1e-9);
    check_linear (rig, TRUE);
    g_assert_cmpstr (mv_session_get_undo_label (rig->session), ==,
                     spread ? "Spread nodes" : "Gather nodes");
    mv_session_undo (rig->session);
  }
  g_assert_false (mv_pursuit_layout_stretch (rig->layout, one, 2));
  g_assert_true (finish (rig) == start);
}

static void
test_compare (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) nodes = every (3, N_NODES);

  finish (rig);

  /* The flag has the mean 1/3 and the deviation √2 / 3. */
  g_autofree double *with = mv_biplot_compare (get_biplot (rig), nodes);

  mv_bitset_invert (nodes);

  g_autofree double *without = mv_biplot_compare (get_biplot (rig), nodes);

  assert_near (with[find_flag (rig)], tanh (G_SQRT2), 1e-12);
  assert_near (without[find_flag (rig)], tanh (-1 / G_SQRT2), 1e-12);
}

static void
test_separate (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) flagged = every (3, N_NODES);
  const MvPositions *start = finish (rig);

  mv_pursuit_layout_separate (rig->layout, "class");
  g_assert_null (get_biplot (rig)->separated);
  g_assert_null (get_biplot (rig)->notice);

  const MvPositions *separated = finish (rig);

  /* One class can be told and the other two are a toss-up. */
  assert_near (get_biplot (rig)->accuracy.held_out, 2.0 / 3, 0.1);
  check_linear (rig, TRUE);
  mv_session_undo (rig->session);
  g_assert_true (finish (rig) == start);
  g_assert_null (get_biplot (rig)->separated);
  mv_session_redo (rig->session);
  g_assert_true (mv_runner_get_positions (rig->runner) == separated);

  drag (rig, flagged, 1, 0);
  g_assert_cmpstr (get_biplot (rig)->separated, ==, "class");
  g_assert_true (get_biplot (rig)->beats_chance);
  g_assert_null (get_biplot (rig)->caveat);
  mv_pursuit_layout_separate (rig->layout, "class");
  g_assert_cmpfloat (furthest (finish (rig), separated), ==, 0);

  fixture_set (rig->session, "attributes", "x0,x1,x2");
  finish (rig);
  g_assert_false (get_biplot (rig)->beats_chance);
  mv_session_undo (rig->session);
  mv_pursuit_layout_separate (rig->layout, NULL);
  g_assert_cmpfloat (furthest (finish (rig), start), ==, 0);
  g_assert_null (get_biplot (rig)->separated);
}

static void
test_clusters (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvResults) results = mv_results_new (rig->session, rig->jobs);

  mv_results_want (results, &mv_cluster_result, TRUE);

  mv_pursuit_layout_separate (rig->layout, "cluster");
  for (guint k = 3; k <= 4; k++) {
    g_object_set (mv_session_get_group (rig->session, MV_KMEANS), "k", k, NULL);
    finish (rig);
    g_assert_cmpuint (get_biplot (rig)->accuracy.n_classes, ==, k);
    g_assert_nonnull (get_biplot (rig)->caveat);
  }
}

static void
test_new_features (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) flagged = every (3, N_NODES);

  finish (rig);

  const MvPositions *dragged = drag (rig, flagged, 0, 10);

  /* The picture made by hand stays as far as the remaining attributes can hold it. */
  fixture_set (rig->session, "attributes", "flag,x0,x1");
  g_assert_null (get_biplot (rig));
  assert_near (measure (dragged, finish (rig), flagged, TRUE).mean.y, 0, 0.1);
  g_assert_cmpuint (get_biplot (rig)->n_axes, ==, 3);

  /* After an undo the worker factors again, and the picture is as it was all along. */
  mv_session_undo (rig->session);
  rig->n_changes = 0;
  g_assert_null (get_biplot (rig));
  mv_runner_move (rig->runner, flagged, 1, 1);
  g_assert_true (mv_runner_get_positions (rig->runner) == dragged);
  g_assert_true (finish (rig) == dragged);
  g_assert_cmpuint (rig->n_changes, ==, 1);
  g_assert_nonnull (mv_session_get_redo_label (rig->session));

  /* The corners of the grid have two neighbours, and its rim three. */
  fixture_set (rig->session, "edges", "alone");
  fixture_set (rig->session, "least-degree", "4");
  finish (rig);
  g_assert_cmpuint (get_biplot (rig)->n_axes, ==, (guint64) (SIDE - 2) * (SIDE - 2));
  g_assert_null (get_biplot (rig)->axes[0].attribute.column);
  g_assert_cmpuint (get_biplot (rig)->axes[0].node, ==, SIDE + 1);
  fixture_set (rig->session, "least-weight", "2");
  finish (rig);
  g_assert_cmpuint (get_biplot (rig)->n_axes, ==, 0);
  g_assert_nonnull (get_biplot (rig)->notice);
}

/* Cancelling must stick, and the next drag must bring the layout back to life. */
static void
test_cancel (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) flagged = every (3, N_NODES);

  finish (rig);
  fixture_set (rig->session, "attributes", "flag,x0,x1");
  mv_jobs_stop (rig->jobs);
  g_assert_false (fixture_is_busy (rig->jobs));
  g_assert_null (get_biplot (rig));
  mv_runner_move (rig->runner, flagged, 1, 0);
  finish (rig);
  g_assert_cmpuint (get_biplot (rig)->n_axes, ==, 3);
  check_linear (rig, TRUE);
}

static void
test_leave_out (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) flagged = every (3, N_NODES);
  g_autoptr (MvBitset) all = every (1, N_NODES);
  const MvPositions *start = finish (rig);

  mv_pursuit_layout_leave_out (rig->layout, flagged);

  const MvPositions *without = finish (rig);

  g_assert_true (mv_bitset_equal (get_biplot (rig)->left_out, flagged));
  g_assert_cmpuint (find_flag (rig), ==, MV_NONE);
  g_assert_true (drag (rig, flagged, 1, 0) == without);
  mv_pursuit_layout_leave_out (rig->layout, all);
  g_assert_cmpfloat (furthest (finish (rig), start), >, 0);
  g_assert_nonnull (get_biplot (rig)->notice);
  mv_pursuit_layout_put_back (rig->layout, flagged);
  finish (rig);
  g_assert_cmpuint (mv_bitset_count (get_biplot (rig)->left_out), ==, N_NODES - N_NODES / 3);
  mv_pursuit_layout_put_back (rig->layout, NULL);
  g_assert_cmpfloat (furthest (finish (rig), start), ==, 0);
}

static void
test_reopen (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvBitset) flagged = every (3, N_NODES);
  g_autoptr (MvBitset) few = every (50, N_NODES);
  g_autofree char *path = NULL;
  MvSession *session = mv_layouts_new_session ();
  Rig other;

  g_close (g_file_open_tmp (NULL, &path, NULL), NULL);
  fixture_set (rig->session, "edges", "with");
  mv_pursuit_layout_leave_out (rig->layout, few);
  mv_pursuit_layout_separate (rig->layout, "class");
  finish (rig);

  const MvPositions *saved = drag (rig, flagged, 1, 2);
  g_autoptr (GPtrArray) groups = mv_session_copy_groups (rig->session);

  g_assert_true (mv_project_write (groups, path, NULL));
  g_assert_true (mv_project_read (session, path, NULL, NULL));
  g_unlink (path);
  start_rig (&other, session);
  g_assert_cmpfloat (furthest (mv_runner_get_positions (other.runner), saved), ==, 0);
  g_assert_cmpfloat (furthest (finish (&other), saved), ==, 0);
  g_assert_false (mv_session_is_modified (session));
  g_assert_true (mv_projection_of (finish (&other))->moved);
  g_assert_cmpmem (&get_biplot (&other)->accuracy, sizeof (MvAccuracy), &get_biplot (rig)->accuracy,
                   sizeof (MvAccuracy));
  g_assert_cmpfloat (furthest (drag (&other, flagged, 3, 1), drag (rig, flagged, 3, 1)), ==, 0);
  tear_down (&other, NULL);
}

/* From no node to four, with one attribute that is constant or not, and classes of one or two. */
static void
test_degenerate (void)
{
  static const double values[][4] = { { 7, 7, 7, 7 }, { 0, 1e300, -1e300, NAN }, { 0, 1, 1, 0 } };
  static const guint n_distinct[][5] = { { 0, 1, 1, 1, 1 }, { 0, 1, 2, 3, 3 }, { 0, 1, 2, 2, 2 } };

  for (guint form = 0; form < 5 * G_N_ELEMENTS (values); form++) {
    guint n = form % 5;
    g_autoptr (MvTable) table = mv_table_new (n);
    g_autoptr (MvBitset) some = every (2, n);
    g_autofree char *classes = g_strndup ("abab", n);
    Rig rig;

    fixture_add_numbers (table, "x", MV_KIND_NUMBER, values[form / 5]);
    fixture_add_category (table, "class", classes);
    start_rig (&rig, fixture_start (mv_layouts_new_session (), table, NULL));
    fixture_set (rig.session, "attributes", "x");
    fixture_set (rig.session, "scale", form % 2 ? "none" : "z");
    mv_pursuit_layout_separate (rig.layout, "class");

    const MvPositions *start = finish (&rig);

    g_assert_cmpuint (get_biplot (&rig)->n_axes, ==, n_distinct[form / 5][n] > 1);
    g_assert_cmpint (get_biplot (&rig)->notice != NULL, ==, get_biplot (&rig)->n_axes == 0);
    g_assert_false (get_biplot (&rig)->beats_chance);
    mv_pursuit_layout_stretch (rig.layout, some, 0.5);
    g_assert_true (isfinite (furthest (start, drag (&rig, some, 1, 1))));
    tear_down (&rig, NULL);
  }
}

/* On a wide table, where the rows are factored, any node can go anywhere. */
static void
test_wide (void)
{
  MvSession *session = fixture_open (mv_layouts_new_session (), "vispub");
  Rig rig;

  if (session == NULL)
    return;
  start_rig (&rig, session);

  const MvPositions *before = finish (&rig);
  g_autoptr (MvBitset) few = every (400, before->n_nodes);
  const MvPositions *after = drag (&rig, few, 0, 1);

  g_assert_cmpuint (get_biplot (&rig)->n_axes, >, before->n_nodes);
  assert_near (measure (before, after, few, TRUE).mean.y, 1, 1e-9);
  g_assert_cmpfloat (measure (before, after, few, FALSE).scatter, <, 0.05);
  tear_down (&rig, NULL);
}

int
main (int argc, char **argv)
{
  static const struct {
    const char *path;
    void (*test) (Rig *, gconstpointer);
  } tests[] = {
    { "/pursuit/drag", test_drag },
    { "/pursuit/following", test_following },
    { "/pursuit/stretch", test_stretch },
    { "/pursuit/compare", test_compare },
    { "/pursuit/separate", test_separate },
    { "/pursuit/clusters", test_clusters },
    { "/pursuit/new-features", test_new_features },
    { "/pursuit/cancel", test_cancel },
    { "/pursuit/leave-out", test_leave_out },
    { "/pursuit/reopen", test_reopen },
  };

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (tests); i++)
    g_test_add (tests[i].path, Rig, NULL, set_up, tests[i].test, tear_down);
  g_test_add_func ("/pursuit/degenerate", test_degenerate);
  g_test_add_func ("/pursuit/wide", test_wide);
  return fixture_run ();
}
