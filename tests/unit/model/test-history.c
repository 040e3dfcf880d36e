/* Any sequence of actions can be undone, redone, saved and reopened. */
#include "analysis/clusters/mv-clusters.h"
#include "io/export/mv-csv-write.h"
#include "io/project/mv-project.h"
#include "layout/mv-layouts.h"
#include "mv-actions.h"
#include "mv-fixture.h"
#include "mv-test-folder.h"

#include <glib/gstdio.h>

#define N_NODES 36

/* Does what the workers would, for the layouts that leave each kind of by-product. */
static void
settle (MvSession *session)
{
  static const char *const layouts[] = { "force", "pursuit", "sphere" };
  MvOptions *appearance = mv_session_get_group (session, MV_APPEARANCE);
  g_autofree char *shown = g_strdup (mv_options_get_string (appearance, "layout"));

  mv_clusters_settle (session, NULL);
  for (guint i = 0; i <= G_N_ELEMENTS (layouts); i++) {
    mv_session_begin_restore (session);
    g_object_set (appearance, "layout", i < G_N_ELEMENTS (layouts) ? layouts[i] : shown, NULL);
    mv_session_end_restore (session);
    if (i < G_N_ELEMENTS (layouts))
      mv_layouts_settle (session, NULL);
  }
}

static MvSession *
make_session (void)
{
  g_autoptr (MvTable) nodes = fixture_random_table (N_NODES, 2, 2);
  g_autoptr (GArray) ends = fixture_ends_new ();
  g_autoptr (GString) tags = g_string_new ("ab");

  for (guint i = 1; i < N_NODES; i++)
    g_string_append (tags, i % 3 ? " b" : " ca");
  fixture_add_category (nodes, "kind", "abcabcabcabc?abcabcaaabbbcccabcabcda");
  fixture_add_tags (nodes, "tags", tags->str);
  fixture_link_grid (ends, 0, 5, 5);
  fixture_link_grid (ends, 25, 8, 1);

  MvSession *session = fixture_start (mv_layouts_new_session (), nodes, ends);

  settle (session);
  return session;
}

/* A project file holds every option, and the same session gives the same bytes. */
static char *
digest (MvSession *session)
{
  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);
  g_autoptr (GBytes) bytes = mv_project_pack (groups, NULL);

  return g_compute_checksum_for_bytes (G_CHECKSUM_MD5, bytes);
}

static guint
count_done (MvSession *session)
{
  guint n_done;

  g_strfreev (mv_session_list_steps (session, &n_done));
  return n_done;
}

static void
visit (MvSession *session, guint step, const GPtrArray *states)
{
  mv_session_go_to_step (session, step);

  g_autofree char *state = digest (session);

  g_assert_cmpstr (state, ==, states->pdata[step]);
}

static void
check_reopened (MvSession *session)
{
  g_autofree char *path = g_build_filename (mv_test_get_folder (), "saved.mvnet", NULL);
  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);
  g_autoptr (MvSession) opened = mv_layouts_new_session ();
  g_autoptr (GString) expected = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  g_autofree char *printed = NULL;
  const char *command[] = { g_getenv ("MVNET_CLI"), "nodes", path, NULL };
  int status;

  g_assert_true (mv_project_write (groups, path, NULL));
  mv_project_read (opened, path, NULL, &error);
  g_assert_no_error (error);

  g_autofree char *before = digest (session), *after = digest (opened);

  g_assert_cmpstr (before, ==, after);
  g_spawn_sync (NULL, (char **) command, NULL, 0, NULL, NULL, &printed, NULL, &status, &error);
  g_assert_no_error (error);
  g_assert_cmpint (status, ==, 0);
  mv_csv_append_nodes (expected, mv_session_get_data (session), NULL, MV_CSV_EXACT);
  g_assert_cmpstr (printed, ==, expected->str);
}

/* Now and then it goes back a few steps, and acts from there. */
static void
check_sequence (guint32 seed, guint length, gboolean with_workers)
{
  g_autoptr (MvSession) session = make_session ();
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func (g_free);

  g_test_message ("seed %u", seed);
  g_ptr_array_add (states, digest (session));
  for (guint i = 0; i < length; i++) {
    guint n_done = count_done (session);
    int action = g_rand_int_range (random, -2, N_ACTIONS + 1);

    if (action == N_ACTIONS) {
      visit (session, n_done - MIN (n_done, i % 4), states);
      continue;
    }
    act (session, MAX (action, ACTION_SETTING), random);
    if (with_workers)
      settle (session);
    if (count_done (session) > n_done) {
      g_ptr_array_set_size (states, (int) n_done + 1);
      g_ptr_array_add (states, digest (session));
    }
  }
  g_assert_cmpuint (states->len, >, length / 6);
  for (guint step = states->len; step-- > 0;)
    visit (session, step, states);
  g_assert_false (mv_session_is_modified (session));
  for (guint jump = 0; jump < 10; jump++)
    visit (session, g_rand_int_range (random, 0, (int) states->len), states);
  visit (session, states->len - 1, states);
  check_reopened (session);
}

static void
test_sequences (void)
{
  for (guint32 seed = 1; seed <= (g_test_thorough () ? 300 : 3); seed++)
    check_sequence (seed, 60, FALSE);
}

static void
test_sequences_with_workers (void)
{
  for (guint32 seed = 1; seed <= (g_test_thorough () ? 40 : 1); seed++)
    check_sequence (seed, g_test_thorough () ? 30 : 14, TRUE);
}

/* Whole, the positions alone would take 24 bytes a node in each step. */
static void
test_steps_are_differences (void)
{
  const guint side = 70, n_steps = 60;
  g_autoptr (MvTable) nodes = fixture_random_table (side * side, 2, 2);
  g_autoptr (GArray) ends = fixture_ends_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (MvPositions) positions = mv_positions_new (side * side, MV_POSITIONS_SETTLED);

  fixture_link_grid (ends, 0, side, side);

  g_autoptr (MvSession) session = fixture_start (mv_layouts_new_session (), nodes, ends);
  MvHistory *history = mv_session_get_history (session);

  for (guint i = 0; i < side * side; i++)
    positions->points[i] = (MvPoint){ g_rand_double (random), g_rand_double (random) };
  mv_session_settle (session, mv_session_get_group (session, "force"), "positions", positions);
  for (guint i = 0; i < n_steps; i++)
    act (session, (Action[]){ ACTION_DRAG, ACTION_CELL, ACTION_ADD, ACTION_DELETE }[i % 4], random);
  g_assert_cmpuint (mv_history_get_size (history), >, 0);
  g_assert_cmpuint (mv_history_get_size (history), <, (gsize) n_steps * side * side / 2);

  gsize budget = mv_history_get_size (history) / 2;
  guint n_before = count_done (session);

  mv_history_set_budget (history, budget);
  act (session, ACTION_DRAG, random);
  g_assert_cmpuint (mv_history_get_size (history), <=, budget);
  g_assert_cmpuint (count_done (session), <, n_before);
  mv_session_go_to_step (session, 0);
  g_assert_true (mv_session_is_modified (session));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/history/sequences", test_sequences);
  g_test_add_func ("/history/sequences-with-workers", test_sequences_with_workers);
  g_test_add_func ("/history/steps-are-differences", test_steps_are_differences);
  return mv_test_tidy (fixture_run ());
}
