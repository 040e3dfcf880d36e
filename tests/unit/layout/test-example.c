/* The layout of docs/architecture.md gets `--set`, undo and saving from its one file. */
#include "io/project/mv-project.h"
#include "layout/mv-layouts.h"
#include "mv-fixture.h"

#include <glib/gstdio.h>

GType mv_spiral_layout_get_type (void);

static MvSession *
new_session (void)
{
  MvSession *session = mv_layouts_new_session ();

  mv_session_add_group (session, "spiral", g_object_new (mv_spiral_layout_get_type (), NULL));
  return session;
}

static MvPoint
get_first_point (MvSession *session)
{
  mv_layouts_settle (session, NULL);
  return mv_layout_get_positions (mv_layouts_get_shown (session))->points[0];
}

/* The first of four nodes lies at a radius of 1/4, and a quarter of the turns round. */
static void
test_example (void)
{
  g_autoptr (MvTable) nodes = fixture_random_table (4, 1, 0);
  g_autoptr (GArray) ends = fixture_ends_new ();
  g_autoptr (MvSession) session = fixture_start (new_session (), nodes, ends);
  g_autoptr (MvSession) opened = new_session ();
  g_autofree char *path = NULL;

  fixture_set (session, "layout", "spiral");
  assert_near (get_first_point (session).y, -0.25, 1e-12);
  mv_session_seal (session);
  fixture_set (session, "turns", "1");
  assert_near (get_first_point (session).y, 0.25, 1e-12);

  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);

  g_close (g_file_open_tmp ("XXXXXX.mvnet", &path, NULL), NULL);
  g_assert_true (mv_project_write (groups, path, NULL));
  g_assert_true (mv_project_read (opened, path, NULL, NULL));
  g_remove (path);
  g_assert_cmpfloat (mv_options_get_real (mv_session_get_group (opened, "spiral"), "turns"), ==, 1);
  assert_near (get_first_point (opened).y, 0.25, 1e-12);
  mv_session_undo (session);
  assert_near (get_first_point (session).y, -0.25, 1e-12);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/example/layout", test_example);
  return g_test_run ();
}
