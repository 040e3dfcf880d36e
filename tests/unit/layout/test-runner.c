#include "analysis/clusters/mv-clusters.h"
#include "analysis/mv-results.h"
#include "layout/mv-runner.h"
#include "layout/ring/mv-ring-forces.h"
#include "layout/ring/mv-ring-layout.h"
#include "mv-fixture.h"

#define SIDE 16
#define N_NODES (SIDE * SIDE)

typedef struct {
  MvSession *session;
  MvJobs *jobs;
  MvRunner *runner;
  MvBitset *corner;
} Rig;

static void
set_up (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvTable) table = fixture_random_table (N_NODES, 3, 0);
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_link_grid (ends, 0, SIDE, SIDE);
  rig->session = fixture_start (mv_layouts_new_session (), table, ends);
  rig->jobs = mv_jobs_new ();
  rig->runner = mv_runner_new (rig->session, rig->jobs);
  rig->corner = mv_bitset_new (N_NODES);
  mv_bitset_add (rig->corner, 0);
}

static void
tear_down (Rig *rig, gconstpointer unused)
{
  mv_bitset_unref (rig->corner);
  g_object_unref (rig->runner);
  g_object_unref (rig->jobs);
  g_object_unref (rig->session);
}

static const MvPositions *
get_own (const Rig *rig)
{
  return mv_layout_get_positions (mv_layouts_get_shown (rig->session));
}

static const MvPositions *
finish (const Rig *rig)
{
  fixture_wait (rig->jobs);
  g_assert_cmpint (get_own (rig)->state, ==, MV_POSITIONS_SETTLED);
  g_assert_true (mv_runner_get_positions (rig->runner) == get_own (rig));
  return fixture_keep (get_own (rig));
}

static void
test_launch (Rig *rig, gconstpointer unused)
{
  g_assert_null (mv_runner_get_positions (rig->runner));
  finish (rig);
  g_assert_false (mv_session_is_modified (rig->session));

  /* As when a project is opened. */
  g_autoptr (MvRunner) second = mv_runner_new (rig->session, rig->jobs);

  g_assert_false (mv_runner_is_busy (second));
  fixture_set (rig->session, "node-scale", "2");
  fixture_set (rig->session, "scale", "z");
  g_assert_false (fixture_is_busy (rig->jobs));
}

static void
test_undo (Rig *rig, gconstpointer unused)
{
  const MvPositions *before = finish (rig);

  fixture_set (rig->session, "separation", "0.9");
  g_assert_cmpint (get_own (rig)->state, ==, MV_POSITIONS_REFINE);

  const MvPositions *after = finish (rig);

  g_assert_cmpfloat (after->points[0].x, !=, before->points[0].x);
  mv_session_undo (rig->session);
  g_assert_false (fixture_is_busy (rig->jobs));
  g_assert_true (finish (rig) == before);
  mv_session_redo (rig->session);
  g_assert_true (finish (rig) == after);

  /* Undoing a change that is still running drops its result. */
  fixture_set (rig->session, "seed", "2");
  g_assert_cmpint (get_own (rig)->state, ==, MV_POSITIONS_RESTART);
  mv_session_undo (rig->session);
  g_assert_true (finish (rig) == after);
}

static void
test_move (Rig *rig, gconstpointer unused)
{
  const MvPositions *before = finish (rig);

  mv_runner_move (rig->runner, rig->corner, 3, -4);
  g_assert_false (fixture_is_busy (rig->jobs));
  g_assert_cmpfloat (get_own (rig)->points[0].y, ==, before->points[0].y - 4);
  g_assert_cmpfloat (get_own (rig)->points[1].y, ==, before->points[1].y);
  mv_runner_restart (rig->runner);
  g_assert_cmpfloat (finish (rig)->points[0].y, ==, before->points[0].y - 4);
  mv_runner_set_pinned (rig->runner, rig->corner, FALSE);
  g_assert_true (mv_bitset_is_empty (finish (rig)->pinned));
  for (guint step = 0; step < 3; step++)
    mv_session_undo (rig->session);
  g_assert_false (fixture_is_busy (rig->jobs));
  g_assert_cmpmem (get_own (rig)->points, N_NODES * sizeof (MvPoint), before->points,
                   N_NODES * sizeof (MvPoint));
}

static void
test_move_while_running (Rig *rig, gconstpointer unused)
{
  double x = finish (rig)->points[0].x;

  mv_runner_restart (rig->runner);
  for (guint i = 1; i <= 3; i++) {
    mv_runner_move (rig->runner, rig->corner, 1, 0);
    g_main_context_iteration (NULL, TRUE);
    assert_near (mv_runner_get_positions (rig->runner)->points[0].x, x + i, 1e-9);
  }
  assert_near (finish (rig)->points[0].x, x + 3, 1e-9);
}

static void
count_change (guint *count)
{
  (*count)++;
}

/* The slider moves between any two turns of the main loop, so a run that restarted at once would
 * never show anything. */
static void
test_slider (Rig *rig, gconstpointer unused)
{
  const MvPositions *before = finish (rig);
  guint n_changes = 0;

  g_signal_connect_swapped (rig->runner, "changed", G_CALLBACK (count_change), &n_changes);
  for (guint i = 0; mv_runner_get_positions (rig->runner)->points[0].x == before->points[0].x;
       i++) {
    g_object_set (mv_layouts_get_shown (rig->session), "compactness", 0.8 + i % 2 * 0.1, NULL);
    g_main_context_iteration (NULL, FALSE);
  }
  finish (rig);
  g_assert_cmpuint (n_changes, >=, 3);
  g_signal_handlers_disconnect_by_data (rig->runner, &n_changes);
  mv_session_undo (rig->session);
  g_assert_true (finish (rig) == before);
}

static void
test_stop (Rig *rig, gconstpointer unused)
{
  mv_jobs_stop (rig->jobs);
  fixture_set (rig->session, "node-scale", "2");
  g_assert_false (fixture_is_busy (rig->jobs));
  mv_runner_refine (rig->runner);

  double x = finish (rig)->points[0].x;

  fixture_set (rig->session, "hub-room", "1");
  mv_jobs_stop (rig->jobs);
  g_assert_false (fixture_is_busy (rig->jobs));
  g_assert_cmpfloat (finish (rig)->points[0].x, ==, x);
}

static void
test_switch (Rig *rig, gconstpointer unused)
{
  const MvPositions *force = finish (rig);

  fixture_set (rig->session, "layout", "mds");
  g_assert_null (mv_runner_get_positions (rig->runner));
  g_assert_true (finish (rig) != force);
  mv_session_undo (rig->session);
  g_assert_true (finish (rig) == force);

  /* A hidden layout waits until it is shown. */
  fixture_set (rig->session, "scale", "z");
  g_assert_false (fixture_is_busy (rig->jobs));
  fixture_set (rig->session, "layout", "mds");
  g_assert_true (mv_runner_is_busy (rig->runner));
  finish (rig);
}

static void
test_ring_confines (Rig *rig, gconstpointer unused)
{
  fixture_set (rig->session, "layout", "ring");
  finish (rig);
  mv_runner_move (rig->runner, rig->corner, 50, 0);
  assert_near (get_own (rig)->points[0].x, MV_RING_REACH, 1e-3);
  fixture_set (rig->session, "radius", "0.5");
  do {
    const MvPositions *shown = mv_runner_get_positions (rig->runner);

    for (guint i = 0; i < N_NODES; i++)
      g_assert_cmpfloat (hypot (shown->points[i].x, shown->points[i].y), <, 0.5);
  } while (fixture_is_busy (rig->jobs) && g_main_context_iteration (NULL, TRUE));
}

static void
test_ring_follows_clusters (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvResults) results = mv_results_new (rig->session, rig->jobs);

  mv_results_want (results, &mv_cluster_result, TRUE);

  fixture_set (rig->session, "layout", "ring");
  fixture_set (rig->session, "blocks", "cluster");
  fixture_set (rig->session, "attribute-pull", "1");
  for (guint k = 3; k <= 5; k += 2) {
    g_object_set (mv_session_get_group (rig->session, MV_KMEANS), "k", k, NULL);

    const MvPositions *positions = finish (rig);
    const MvRing *ring =
        mv_ring_layout_get_ring (MV_RING_LAYOUT (mv_layouts_get_shown (rig->session)));

    g_assert_cmpuint (ring->n_blocks, ==, k);
    g_assert_cmpfloat (mv_ring_measure_fit (ring, positions), >, 0.9);
  }
}

static void
note_picture (MvRunner *runner, GHashTable *pictures)
{
  const MvPositions *positions = mv_runner_get_positions (runner);

  if (positions != NULL && !g_hash_table_contains (pictures, positions))
    g_hash_table_add (pictures, mv_positions_ref (positions));
}

/* The grid is large enough to send several previews. */
static void
test_without_animation (void)
{
  g_autoptr (MvTable) table = fixture_random_table (60 * 60, 1, 0);
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_link_grid (ends, 0, 60, 60);

  g_autoptr (MvSession) session = fixture_start (mv_layouts_new_session (), table, ends);
  g_autoptr (MvJobs) jobs = mv_jobs_new ();
  g_autoptr (GHashTable) pictures =
      g_hash_table_new_full (NULL, NULL, (GDestroyNotify) mv_positions_unref, NULL);
  g_autoptr (MvRunner) runner = mv_runner_new (session, jobs);

  g_object_set (runner, "animate", FALSE, NULL);
  g_signal_connect (runner, "changed", G_CALLBACK (note_picture), pictures);
  fixture_wait (jobs);
  g_assert_cmpint (mv_runner_get_positions (runner)->state, ==, MV_POSITIONS_SETTLED);
  g_assert_cmpuint (g_hash_table_size (pictures), <=, 2);
}

/* The second start comes while the worker is on the first. */
static void
test_repeatable (Rig *rig, gconstpointer unused)
{
  g_autoptr (MvPositions) first = mv_positions_copy (finish (rig), MV_POSITIONS_REFINE);
  g_autoptr (MvPositions) second = mv_positions_copy (first, MV_POSITIONS_REFINE);
  MvOptions *layout = MV_OPTIONS (mv_layouts_get_shown (rig->session));

  for (guint i = 0; i < N_NODES; i++)
    second->points[i].x *= -1;
  mv_runner_make_repeatable (rig->runner);
  mv_session_settle (rig->session, layout, "positions", first);
  mv_session_settle (rig->session, layout, "positions", second);

  g_autoptr (MvSession) copy = mv_session_copy (rig->session);

  mv_layouts_settle (copy, NULL);
  g_assert_cmpmem (finish (rig)->points, N_NODES * sizeof (MvPoint),
                   mv_layout_get_positions (mv_layouts_get_shown (copy))->points,
                   N_NODES * sizeof (MvPoint));
}

#define ADD(path, test) g_test_add ("/runner/" path, Rig, NULL, set_up, test, tear_down)

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/runner/without-animation", test_without_animation);
  ADD ("undo", test_undo);
  ADD ("stop", test_stop);
  ADD ("move-while-running", test_move_while_running);
  ADD ("repeatable", test_repeatable);
  ADD ("slider", test_slider);
  ADD ("ring-confines", test_ring_confines);
  ADD ("ring-follows-clusters", test_ring_follows_clusters);
  ADD ("move", test_move);
  ADD ("switch", test_switch);
  ADD ("launch", test_launch);
  return fixture_run ();
}
