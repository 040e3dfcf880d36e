/* The window's side of test_combinations.py. It shows a network in the real graph canvas, with
 * every result kept up to date on workers, takes some steps, and writes what it shows and what it
 * exports into the current folder.
 *
 * Usage: combine NODES EDGES STEP…   A step is VERB or VERB:TEXT; see take_step(). */
#include "app/export/mv-export-job.h"
#include "io/export/mv-csv-write.h"
#include "io/mv-open.h"
#include "io/project/mv-project.h"
#include "model/edit/mv-edit.h"
#include "model/expr/mv-expr.h"
#include "views/charts/graph/mv-graph-view.h"
#include "views/charts/graph/mv-pair-view.h"

#include <adwaita.h>

#define WIDTH 641
#define HEIGHT 420
/* Longer than a moving picture stays rough. */
#define REST_MS 250

static MvSession *session;
static MvWorkspace *workspace;
static GtkWindow *window;
static GError *error;

static void
set_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

static gboolean
is_busy (void)
{
  return mv_jobs_describe (mv_workspace_get_jobs (workspace), &(double){ 0 }) != NULL;
}

static void
wait_for_workers (void)
{
  while (is_busy ())
    g_main_context_iteration (NULL, TRUE);
}

static void
come_to_rest (void)
{
  for (gboolean stirred = TRUE; stirred;) {
    gboolean elapsed = FALSE;

    stirred = gtk_widget_get_width (gtk_window_get_child (window)) == 0;
    g_timeout_add_once (REST_MS, set_flag, &elapsed);
    while (!elapsed) {
      stirred |= is_busy ();
      g_main_context_iteration (NULL, TRUE);
    }
  }
}

static void
open_files (const char *const *paths)
{
  gtk_window_set_child (window, NULL);
  g_clear_object (&workspace);
  g_clear_object (&session);
  session = mv_layouts_new_session ();
  mv_open (session, paths, NULL, NULL, &error);
  g_assert_no_error (error);
  workspace = mv_workspace_new (session);

  GtkWidget *pair = mv_pair_view_new (workspace, mv_graph_view_new (workspace));

  gtk_widget_set_size_request (pair, WIDTH, HEIGHT);
  gtk_window_set_child (window, pair);
  for (const MvResultKind *const *kind = mv_result_kinds; *kind != NULL; kind++)
    mv_results_want (mv_workspace_get_results (workspace), *kind, TRUE);
}

static void
save (const char *path)
{
  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);

  mv_project_write (groups, path, &error);
}

static void
take_step (const char *verb, const char *text)
{
  gboolean on_nodes = g_str_equal (verb, "select") || g_str_equal (verb, "delete") ||
                      g_str_equal (verb, "zero-score");
  g_autoptr (MvBitset) nodes =
      on_nodes ? mv_expr_select (mv_session_get_snapshot (session)->network, text, NULL, &error)
               : NULL;

  g_assert_no_error (error);
  mv_session_seal (session);
  if (g_str_equal (verb, "set")) {
    g_auto (GStrv) parts = g_strsplit (text, "=", 2);

    mv_session_set_from_text (session, parts[0], parts[1], &error);
  } else if (g_str_equal (verb, "filter")) {
    g_autoptr (MvFilter) filter =
        mv_filter_parse (text, mv_session_get_whole_snapshot (session), &error);

    g_assert_no_error (error);
    mv_session_put_filter (session, MV_NONE, filter);
  } else if (g_str_equal (verb, "select")) {
    mv_session_select (session, nodes, MV_ORIGIN_STRUCTURE, NULL);
  } else if (g_str_equal (verb, "delete")) {
    mv_edit_delete_rows (session, FALSE, nodes);
  } else if (g_str_equal (verb, "zero-score")) {
    mv_edit_set_cells (session, FALSE, "score", nodes, "0", &error);
  } else if (g_str_equal (verb, "undo")) {
    mv_session_undo (session);
  } else if (g_str_equal (verb, "redo")) {
    mv_session_redo (session);
  } else if (g_str_equal (verb, "reopen")) {
    save ("earlier.mvnet");
    open_files ((const char *[]){ "earlier.mvnet", NULL });
  } else {
    g_assert_cmpstr (verb, ==, "wait");
    wait_for_workers ();
  }
  g_assert_no_error (error);
}

/* The widgets as GTK would put them on the screen. */
static void
write_canvas (void)
{
  GtkWidget *pair = gtk_window_get_child (window);
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  cairo_surface_t *image = mv_image_new (WIDTH, HEIGHT, 1);
  cairo_t *cr = cairo_create (image);

  for (GtkWidget *view = gtk_widget_get_first_child (pair); view != NULL;
       view = gtk_widget_get_next_sibling (view))
    gtk_widget_snapshot_child (pair, view, snapshot);

  GskRenderNode *node = gtk_snapshot_free_to_node (snapshot);

  gsk_render_node_draw (node, cr);
  cairo_surface_write_to_png (image, "canvas.png");
  gsk_render_node_unref (node);
  cairo_destroy (cr);
  cairo_surface_destroy (image);
}

static void
on_exported (gpointer unused, gpointer exported)
{
  g_assert_no_error (((const MvExported *) exported)->error);
}

static void
export_as (MvExportContent content, const char *stem, const char *ending)
{
  MvJob *job = mv_export_job_new (workspace, NULL, on_exported, NULL);
  g_autofree char *path = g_strconcat (stem, ending, NULL);

  mv_export_job_start (job, workspace, content, path);
  wait_for_workers ();
  mv_job_free (job);
}

/* The table that the window holds, and the one that it exports. */
static void
write_tables (const MvResultKind *kind)
{
  g_autoptr (MvResultTable) table =
      mv_results_dup_table (mv_workspace_get_results (workspace), kind, FALSE, NULL, &error);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *path = g_strconcat (kind->id, ".shown", NULL);

  g_assert_nonnull (table);
  mv_csv_append_result (text, table, MV_CSV_SPREADSHEET);
  g_file_set_contents (path, text->str, (gssize) text->len, &error);
  export_as ((MvExportContent){ .table = kind }, kind->id, ".csv");
}

int
main (int argc, char **argv)
{
  MvPage page = { WIDTH, HEIGHT, MV_SCREEN_DPI };
  MvTheme plain = mv_frozen_make_theme (0, MV_FIGURE_FONT, MV_FIGURE_FONT_SIZE);

  adw_init ();
  window = g_object_new (GTK_TYPE_WINDOW, "resizable", FALSE, "decorated", FALSE, NULL);
  open_files ((const char *[]){ argv[1], argv[2], NULL });
  gtk_window_present (window);
  for (int i = 3; i < argc; i++) {
    g_auto (GStrv) parts = g_strsplit (argv[i], ":", 2);

    take_step (parts[0], parts[1]);
    g_main_context_iteration (NULL, FALSE);
  }
  come_to_rest ();
  write_canvas ();
  save ("saved.mvnet");
  export_as (
      (MvExportContent){ mv_views_find ("graph"), mv_workspace_get_style (workspace)->theme, page },
      "graph", ".png");
  for (const char *const *view = (const char *[]){ "all", "ties", "profiles", NULL }; *view != NULL;
       view++)
    export_as ((MvExportContent){ mv_views_find (*view), plain, page }, *view, ".svg");
  for (MvNetworkFormat format = 0; format < MV_N_FORMATS; format++)
    export_as ((MvExportContent){ .format = format }, "network",
               (const char *[]){ ".graphml", ".gexf", ".nodes", ".edges" }[format]);
  for (const MvResultKind *const *kind = mv_result_kinds; *kind != NULL; kind++)
    write_tables (*kind);
  g_assert_no_error (error);
  return 0;
}
