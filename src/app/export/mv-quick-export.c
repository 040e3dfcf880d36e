#include "app/export/mv-quick-export.h"

#include "app/dialogs/mv-dialogs.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-text.h"
#include "render/mv-figure.h"
#include "render/scene/mv-dense-scene.h"
#include "views/charts/graph/mv-graph-view.h"
#include "views/charts/mds/mv-mds-view.h"

#include <glib/gi18n.h>
#include <string.h>

/* Its session is a copy, which is the worker's alone. */
typedef struct {
  MvSession *session;
  const char *view;
  MvTheme theme;
  MvPage page;
  char *path;
} Work;

static void
work_free (gpointer data)
{
  Work *work = data;

  g_object_unref (work->session);
  g_free (work->path);
  g_free (work);
}

/* A name without an ending gets ".png", unless that would replace a file unasked. */
static char *
complete_name (const char *path)
{
  g_autofree char *name = g_path_get_basename (path);
  g_autofree char *completed = g_strconcat (path, ".png", NULL);

  return g_strdup (strchr (name, '.') || g_file_test (completed, G_FILE_TEST_EXISTS) ? path
                                                                                     : completed);
}

static void
report (MvCanvas *view, const char *path, const GError *error)
{
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *message = mv_text_phrase (_ ("Exported “%s”"), name);

  if (error == NULL)
    mv_workspace_notify_user (mv_canvas_get_workspace (view), message);
  else
    mv_dialogs_show_error (GTK_WIDGET (view), _ ("Could Not Export the Picture"), error->message);
}

static void
write_figure (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Work *work = data;
  GError *error = NULL;

  if (mv_figure_write (work->session, work->view, &work->theme, work->page, work->path, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

/* The view is released here, since a task may be finalised on its thread. */
static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (MvCanvas) view = data;
  const Work *work = g_task_get_task_data (G_TASK (result));
  g_autoptr (GError) error = NULL;

  g_task_propagate_boolean (G_TASK (result), &error);
  report (view, work->path, error);
  g_application_release (g_application_get_default ());
}

/* A plot of a crowd would hold up the window, so a worker draws its figure instead. */
static gboolean
hand_over (MvCanvas *view, const char *path)
{
  MvSession *session = mv_canvas_get_session (view);
  const MvGraph *graph = mv_session_get_snapshot (session)->graph;

  if ((graph->n_links < MV_DENSE_LINKS && graph->n_nodes < MV_DENSE_NODES) ||
      !(MV_IS_GRAPH_VIEW (view) || MV_IS_MDS_VIEW (view)))
    return FALSE;

  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_written, g_object_ref (view));
  Work work = { mv_session_copy (session), MV_IS_GRAPH_VIEW (view) ? "graph" : "mds",
                *mv_canvas_get_theme (view), mv_canvas_measure_page (view), g_strdup (path) };

  g_application_hold (g_application_get_default ());
  g_task_set_task_data (task, g_memdup2 (&work, sizeof work), work_free);
  mv_parallel_run_task (task, write_figure);
  return TRUE;
}

static void
on_chosen (gpointer view, GListModel *files)
{
  g_autoptr (GError) error = NULL;

  if (files == NULL)
    return;

  g_autofree char *given = mv_dialogs_dup_path (files, 0);
  g_autofree char *path = complete_name (given);

  if (hand_over (view, path))
    return;
  mv_canvas_export (view, path, &error);
  report (view, path, error);
}

void
mv_quick_export (MvCanvas *view, const char *stem)
{
  g_autofree char *name = g_strconcat (stem, ".png", NULL);

  mv_dialogs_choose (GTK_WIDGET (view), MV_FILES_PICTURE, NULL, name, on_chosen);
}
