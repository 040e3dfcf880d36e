#include "model/session/mv-options-private.h"
#include "mv-fixture.h"

static MvSession *
small_session (void)
{
  g_autoptr (MvTable) nodes = mv_table_new (6);
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_add_numbers (nodes, "age", MV_KIND_NUMBER, (double[]){ 1, 2, 3, 4, 5, 6 });
  fixture_add_category (nodes, "column", "ababab");
  fixture_add_category (nodes, "row", "aabbcc");
  for (guint i = 0; i < 6; i += 2)
    fixture_link (ends, i, i + 1);
  return fixture_start (mv_session_new (), nodes, ends);
}

static void
change (MvOptions *group, const MvOptionSpec *spec)
{
  const char *name = spec->name;

  if (spec->type == MV_OPTION_BOOL)
    g_object_set (group, name, !mv_options_get_bool (group, name), NULL);
  else if (spec->type == MV_OPTION_INT)
    g_object_set (group, name, mv_options_get_int (group, name) + 1, NULL);
  else if (spec->type == MV_OPTION_REAL)
    g_object_set (group, name, mv_options_get_real (group, name) + 0.125, NULL);
  else if (spec->type == MV_OPTION_CHOICE)
    g_object_set (group, name, spec->choices[1].id, NULL);
  else if (spec->type == MV_OPTION_NAMES)
    g_object_set (group, name, (const char *[]){ "age", NULL }, NULL);
  else
    g_object_set (group, name, "age", NULL);
}

static void
assert_state (MvSession *session, const GPtrArray *copies)
{
  for (guint g = 0; g < copies->len; g++)
    for (guint i = 0; i < mv_options_count (copies->pdata[g]); i++) {
      const char *name = mv_options_get_spec (copies->pdata[g], i)->name;

      g_assert_true (mv_option_values_equal (
          mv_options_peek (copies->pdata[g], name),
          mv_options_peek (mv_session_get_groups (session)->pdata[g], name)));
    }
}

static void
test_every_option_undoes (void)
{
  g_autoptr (MvSession) session = small_session ();
  g_autoptr (GPtrArray) before = mv_session_copy_groups (session);
  const GPtrArray *groups = mv_session_get_groups (session);

  for (guint g = 0; g < groups->len; g++)
    for (guint i = 0; i < mv_options_count (groups->pdata[g]); i++) {
      const MvOptionSpec *spec = mv_options_get_spec (groups->pdata[g], i);

      if (spec->type == MV_OPTION_BOXED)
        continue;
      change (groups->pdata[g], spec);

      g_autoptr (GPtrArray) after = mv_session_copy_groups (session);

      g_assert_cmpint (mv_session_is_modified (session), ==, !(spec->flags & MV_OPTION_GLANCE));
      mv_session_undo (session);
      assert_state (session, before);
      mv_session_redo (session);
      assert_state (session, after);
      mv_session_undo (session);
      g_assert_false (mv_session_is_modified (session));
      g_assert_null (mv_session_get_undo_label (session));
    }
}

static void
test_drags_merge_until_sealed (void)
{
  g_autoptr (MvSession) session = small_session ();
  MvOptions *appearance = mv_session_get_group (session, MV_APPEARANCE);

  g_object_set (appearance, "node-scale", 1.5, NULL);
  g_object_set (appearance, "node-scale", 2.0, NULL);
  mv_session_seal (session);
  g_object_set (appearance, "node-scale", 3.0, NULL);
  mv_session_undo (session);
  g_assert_cmpfloat (mv_options_get_real (appearance, "node-scale"), ==, 2);
  mv_session_undo (session);
  g_assert_cmpfloat (mv_options_get_real (appearance, "node-scale"), ==, 1);
}

/* A translation may give two different steps one label. */
static void
test_steps_merge_by_key (void)
{
  g_autoptr (MvSession) session = small_session ();
  MvOptions *orbit = mv_session_get_group (session, MV_ORBIT);
  guint n_done;

  g_object_set (orbit, "turn", 10.0, NULL);
  g_object_set (orbit, "tilt", 20.0, NULL);
  mv_session_begin_keyed (session, "Another label", MV_ORBIT ".tilt");
  g_object_set (orbit, "tilt", 30.0, NULL);
  mv_session_end (session);
  for (int i = 1; i <= 2; i++) {
    mv_session_begin (session, "Drag", TRUE);
    g_object_set (orbit, "turn", 40.0 * i, NULL);
    mv_session_end (session);
  }

  g_auto (GStrv) labels = mv_session_list_steps (session, &n_done);

  g_assert_cmpstrv (labels, ((const char *[]){ "Turn", "Turn", "Drag", NULL }));
  mv_session_go_to_step (session, 1);
  g_assert_cmpfloat (mv_options_get_real (orbit, "turn"), ==, 10);
  g_assert_cmpfloat (mv_options_get_real (orbit, "tilt"), ==, 0);
}

static void
test_a_tab_is_no_work (void)
{
  g_autoptr (MvSession) session = small_session ();

  fixture_set (session, "tab", "ties");
  g_assert_false (mv_session_is_modified (session));
  fixture_set (session, "ramp", "magma");
  g_assert_cmpstr (mv_session_get_undo_label (session), ==, "Ramp: Magma");
  fixture_set (session, "tab", "nodes");
  g_assert_true (mv_session_is_modified (session));
  mv_session_mark_saved (session, mv_session_take_revision (session));
  mv_session_go_to_step (session, 1);
  g_assert_true (mv_session_is_modified (session));
}

static void
test_saved_mark (void)
{
  g_autoptr (MvSession) session = small_session ();

  fixture_set (session, "node-scale", "2");

  guint64 revision = mv_session_take_revision (session);

  /* A change while the file is written is not in it. */
  fixture_set (session, "node-scale", "3");
  mv_session_mark_saved (session, revision);
  g_assert_true (mv_session_is_modified (session));
  mv_session_undo (session);
  g_assert_false (mv_session_is_modified (session));
  mv_session_undo (session);
  fixture_set (session, "legend", "no");
  g_assert_true (mv_session_is_modified (session));
  g_assert_null (mv_session_get_redo_label (session));
}

static void
test_snapshots_stay (void)
{
  g_autoptr (MvSession) session = small_session ();
  g_autoptr (MvSnapshot) first = mv_snapshot_ref (mv_session_get_snapshot (session));

  fixture_set (session, "scale", "z");
  g_assert_true (mv_session_get_snapshot (session)->graph == first->graph);
  fixture_set (session, "mutual", "yes");
  fixture_set (session, "least-weight", "2");
  g_assert_cmpuint (mv_session_get_snapshot (session)->graph->n_links, ==, 0);
  g_assert_cmpuint (first->graph->n_links, ==, 3);
  g_assert_cmpint (first->scale, ==, MV_SCALE_RANGE);
}

/* Every edge lies within a "row" and across the "column"s. */
static void
test_first_colour (void)
{
  g_autoptr (MvSession) session = small_session ();

  g_assert_cmpstr (mv_options_get_string (mv_session_get_group (session, MV_APPEARANCE), "colour"),
                   ==, "row");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/session/every-option-undoes", test_every_option_undoes);
  g_test_add_func ("/session/drags-merge-until-sealed", test_drags_merge_until_sealed);
  g_test_add_func ("/session/steps-merge-by-key", test_steps_merge_by_key);
  g_test_add_func ("/session/saved-mark", test_saved_mark);
  g_test_add_func ("/session/snapshots-stay", test_snapshots_stay);
  g_test_add_func ("/session/first-colour", test_first_colour);
  g_test_add_func ("/session/a-tab-is-no-work", test_a_tab_is_no_work);
  return g_test_run ();
}
