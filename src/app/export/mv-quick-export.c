#include "app/dialogs/mv-dialogs.h"
#include "app/export/mv-export-job.h"
#include "app/export/mv-exports.h"

#define DENSITY 2

/* It keeps the program running until the file is written, even if its window is closed. */
typedef struct {
  GtkWidget *parent;
  MvWorkspace *workspace;
  MvJob *job;
} Export;

static void
finish (gpointer data)
{
  Export *self = data;

  mv_job_free (self->job);
  g_object_unref (self->parent);
  g_object_unref (self->workspace);
  g_free (self);
  g_application_release (g_application_get_default ());
}

static void
on_written (gpointer data, gpointer exported)
{
  const Export *self = data;

  mv_exported_deliver (exported, self->parent, self->workspace);
  finish (data);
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

typedef struct {
  MvWorkspace *workspace; /* which the parent holds */
  MvExportContent content;
} Request;

static void
on_chosen (gpointer parent, GListModel *files)
{
  if (files == NULL)
    return;

  const Request *request = g_object_get_data (parent, "mv-quick-export");
  g_autofree char *given = mv_dialogs_dup_path (files, 0);
  g_autofree char *path = complete_name (given);
  Export *self = g_new0 (Export, 1);

  *self = (Export){ g_object_ref (parent), g_object_ref (request->workspace),
                    mv_export_job_new (request->workspace, self, on_written, finish) };
  g_application_hold (g_application_get_default ());
  mv_export_job_start (self->job, self->workspace, request->content, path);
}

void
mv_quick_export (GtkWidget *parent, MvWorkspace *workspace, const MvViewKind *view, int width,
                 int height)
{
  g_autofree char *name = g_strconcat (view->id, ".png", NULL);
  Request request = {
    workspace,
    { view, mv_workspace_get_style (workspace)->theme, { width, height, DENSITY * MV_SCREEN_DPI } }
  };

  g_object_set_data_full (G_OBJECT (parent), "mv-quick-export",
                          g_memdup2 (&request, sizeof request), g_free);
  mv_dialogs_choose (parent, MV_FILES_PICTURE, NULL, name, on_chosen);
}
