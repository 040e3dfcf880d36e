#include "io/export/mv-csv-write.h"
#include "io/project/mv-project.h"
#include "layout/mv-layouts.h"
#include "model/session/mv-options-private.h"
#include "mv-test-import.h"

#include <gio/gio.h>
#include <math.h>

/* What tests/fixtures/format-1.mvnet holds, as well as what make_session() builds. */
static const char nodes[] = "id,label,size,rare,kind,tags,born\n"
                            "a,Zoë,0.1,0,x,p;q,1999-12-31\n"
                            "007,\"Bo, Jr\",1e+20,0,y,q,\n"
                            "c,Cy,,0,x,,2020-03-04T10:30:00\n"
                            "d,Di,-3,0,,q;p,1850-01-01\n"
                            "e,Ed,4,1,y,p,2001-09-09\n"
                            "f,Flo,5,0,y,p,2002-09-09\n"
                            "g,Gus,6,0,y,p,2003-09-09\n"
                            "h,,7,0,x,p,2004-09-09\n";
static const char edges[] = "source,target,weight,relation,directed\n"
                            "a,007,2.5,kin,1\nc,c,,trade,0\na,007,1,kin,1\n";
static const char *const cluster_names[] = { "large", "small", NULL };

static void
set (MvSession *session, const char *group, const char *name, gconstpointer value)
{
  g_object_set (mv_session_get_group (session, group), name, value, NULL);
}

static MvClustering *
make_clustering (void)
{
  MvClustering *self = mv_clustering_new ();
  static const guint32 codes[] = { 0, 1, 0, 0, 1, 0, 0, 0 };
  static const double silhouettes[] = { 0.75, -0.125 };

  self->k = self->suggested_k = 2;
  self->column = mv_column_new_coded ("cluster", MV_KIND_CATEGORY, MV_ROLE_CLUSTER, 8,
                                      g_strsplit ("1 2", " ", -1), g_memdup2 (codes, sizeof codes));
  self->names = g_strdupv ((char **) cluster_names);
  self->silhouettes = g_memdup2 (silhouettes, sizeof silhouettes);
  self->silhouette = self->curve[2] = 1.0 / 3;
  self->inertia = 1e22;
  self->stale = TRUE;
  return self;
}

static MvSession *
make_session (void)
{
  MvSession *session = mv_layouts_new_session ();
  g_autoptr (MvNetwork) network = mv_test_import (nodes, edges);
  g_autoptr (MvPositions) settled = mv_positions_new (8, MV_POSITIONS_SETTLED);
  g_autoptr (MvPositions) unsettled = mv_positions_new (8, MV_POSITIONS_REFINE);
  g_autoptr (MvClustering) clustering = make_clustering ();
  g_autoptr (MvBitset) selection = mv_bitset_new (8);

  for (guint i = 0; i < 8; i++)
    settled->points[i] = (MvPoint){ i / 3.0, -1.0 * i, 1e-300 };
  mv_bitset_add (settled->pinned, 7);
  mv_bitset_add (selection, 1);
  mv_session_start (session, network);
  mv_session_begin_restore (session);
  set (session, MV_DATA, "attributes", (const char *[]){ NULL });
  set (session, MV_DATA, "scale", "z");
  set (session, MV_PANELS, "opened", (const char *[]){ "size", "a \"b\"\\\n\x1f😀", NULL });
  set (session, MV_APPEARANCE, "size", NULL);
  set (session, MV_SELECTION, "nodes", selection);
  set (session, MV_KMEANS, "result", clustering);
  set (session, "force", "positions", settled);
  set (session, "mds", "positions", unsettled);
  g_object_set (mv_session_get_group (session, MV_DATA), "seed", 77, "mutual", TRUE, NULL);
  g_object_set (mv_session_get_group (session, MV_GRAPH_CAMERA), "x", -1e20, "span", 0.1 + 0.2,
                NULL);
  mv_session_end_restore (session);
  return session;
}

static void
check_data (MvSession *session)
{
  static const MvKind kinds[] = { MV_KIND_TEXT,     MV_KIND_NUMBER, MV_KIND_BINARY,
                                  MV_KIND_CATEGORY, MV_KIND_TAGS,   MV_KIND_DATE };
  const MvNetwork *network = mv_session_get_data (session);
  g_autoptr (GString) text = g_string_new (NULL);

  mv_csv_append_nodes (text, network, NULL, MV_CSV_EXACT);
  g_assert_cmpstr (text->str, ==, nodes);
  mv_csv_append_edges (g_string_truncate (text, 0), network, NULL, FALSE, MV_CSV_EXACT);
  g_assert_cmpstr (text->str, ==, edges);
  for (guint c = 0; c < G_N_ELEMENTS (kinds); c++)
    g_assert_cmpint (network->nodes->columns[c]->kind, ==, kinds[c]);
  g_assert_nonnull (mv_table_find (network->nodes, "rare")->rows);
  g_assert_cmpint (network->nodes->columns[0]->role, ==, MV_ROLE_LABEL);
}

static void
check_results (MvSession *session)
{
  const MvPositions *settled =
      mv_options_get_boxed (mv_session_get_group (session, "force"), "positions");
  const MvPositions *unsettled =
      mv_options_get_boxed (mv_session_get_group (session, "mds"), "positions");
  const MvClustering *clustering = mv_session_get_clustering (session);

  g_assert_true (settled->state == MV_POSITIONS_SETTLED && unsettled->state == MV_POSITIONS_REFINE);
  for (guint i = 0; i < 8; i++) {
    g_assert_true (settled->points[i].x == i / 3.0 && settled->points[i].y == -1.0 * i &&
                   settled->points[i].z == 1e-300);
    g_assert_cmpint (mv_bitset_has (settled->pinned, i), ==, i == 7);
    g_assert_cmpint (mv_bitset_has (mv_session_get_selection (session), i), ==, i == 1);
    g_assert_cmpuint (clustering->column->codes[i], ==, i == 1 || i == 4);
  }
  g_assert_true (clustering->k == 2 && clustering->suggested_k == 2 && clustering->stale);
  g_assert_true (clustering->inertia == 1e22 && clustering->silhouette == 1.0 / 3 &&
                 clustering->silhouettes[1] == -0.125);
  g_assert_true (clustering->curve[2] == 1.0 / 3 && isnan (clustering->curve[3]));
  g_assert_cmpstrv (clustering->names, cluster_names);
}

static void
check_file (const char *path)
{
  g_autoptr (MvSession) session = mv_layouts_new_session ();
  g_autoptr (GError) error = NULL;
  MvOptions *data = mv_session_get_group (session, MV_DATA),
            *camera = mv_session_get_group (session, MV_GRAPH_CAMERA);
  gboolean is_project;

  mv_open (session, (const char *[]){ path, NULL }, &is_project, NULL, &error);
  g_assert_no_error (error);
  g_assert_true (is_project && !mv_session_is_modified (session) &&
                 mv_session_get_undo_label (session) == NULL);
  check_data (session);
  check_results (session);
  g_assert_cmpstrv (mv_options_get_names (data, "attributes"), (const char *[]){ NULL });
  g_assert_null (mv_options_get_names (data, "relations"));
  g_assert_cmpstr (mv_options_get_string (data, "scale"), ==, "z");
  g_assert_cmpstr (mv_options_get_string (data, "weight"), ==, "weight");
  g_assert_true (mv_options_get_int (data, "seed") == 77 && mv_options_get_bool (data, "mutual"));
  g_assert_true (mv_options_get_real (camera, "x") == -1e20 &&
                 mv_options_get_real (camera, "span") == 0.1 + 0.2);
  g_assert_null (mv_options_get_string (mv_session_get_group (session, MV_APPEARANCE), "size"));
  g_assert_cmpstr (mv_options_get_names (mv_session_get_group (session, MV_PANELS), "opened")[1],
                   ==, "a \"b\"\\\n\x1f😀");
}

static char *
save (MvSession *session)
{
  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);
  char *path = mv_test_write ("");

  g_assert_true (mv_project_write (groups, path, NULL));
  return path;
}

static void
test_round_trip (void)
{
  g_autoptr (MvSession) session = make_session ();
  g_autofree char *path = save (session);

  check_file (path);
  g_unlink (path);
}

/* The fixture is never written again: it stands for the files that users have. */
static void
test_format_1_still_opens (void)
{
  check_file (g_test_get_filename (G_TEST_DIST, "fixtures", "format-1.mvnet", NULL));
}

/* Covers any group that is added later: each option that holds a number or a choice is moved. */
static void
test_every_plain_option (void)
{
  g_autoptr (MvSession) session = make_session (), opened = mv_layouts_new_session ();
  const GPtrArray *groups = mv_session_get_groups (session);

  mv_session_begin_restore (session);
  for (guint g = 0; g < groups->len; g++) {
    for (guint i = 0; i < mv_options_count (groups->pdata[g]); i++) {
      const MvOptionSpec *spec = mv_options_get_spec (groups->pdata[g], i);

      if (spec->type == MV_OPTION_REAL)
        g_object_set (groups->pdata[g], spec->name, spec->min / 7 * 3 + spec->max / 7 * 4, NULL);
      else if (spec->type == MV_OPTION_INT || spec->type == MV_OPTION_BOOL)
        g_object_set (groups->pdata[g], spec->name,
                      spec->type == MV_OPTION_INT ? (int) spec->max : spec->initial == 0, NULL);
      else if (spec->type == MV_OPTION_CHOICE)
        g_object_set (groups->pdata[g], spec->name, spec->choices[1].id, NULL);
    }
  }
  mv_session_end_restore (session);

  g_autofree char *path = save (session);

  g_assert_true (mv_project_read (opened, path, NULL, NULL));
  g_unlink (path);
  for (guint g = 0; g < groups->len; g++) {
    for (guint i = 0; i < mv_options_count (groups->pdata[g]); i++) {
      const MvOptionSpec *spec = mv_options_get_spec (groups->pdata[g], i);

      g_assert_true (spec->type == MV_OPTION_BOXED ||
                     mv_option_values_equal (
                         mv_options_peek (groups->pdata[g], spec->name),
                         mv_options_peek (mv_session_get_groups (opened)->pdata[g], spec->name)));
    }
  }
}

static void
test_cancelling (void)
{
  g_autoptr (MvSession) session = make_session (), opened = mv_layouts_new_session ();
  g_autoptr (MvProgress) progress = mv_progress_new (NULL, NULL);
  g_autoptr (GError) error = NULL, salvage_error = NULL;
  g_autofree char *path = save (session);

  mv_progress_cancel (progress);
  g_assert_false (mv_open (opened, (const char *[]){ path, NULL }, NULL, progress, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_false (mv_project_salvage (opened, path, progress, &salvage_error));
  g_assert_error (salvage_error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpuint (mv_session_get_whole (opened)->n_nodes, ==, 0);
  g_unlink (path);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/project/round-trip", test_round_trip);
  g_test_add_func ("/project/format-1-still-opens", test_format_1_still_opens);
  g_test_add_func ("/project/every-plain-option", test_every_plain_option);
  g_test_add_func ("/project/cancelling", test_cancelling);
  return g_test_run ();
}
