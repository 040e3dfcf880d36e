/* Opening files: from the chooser, a drop, the command line and the start page. */
#include "app/mv-dialogs.h"
#include "app/mv-recent.h"
#include "app/mv-window-private.h"
#include "io/mv-file.h"
#include "io/mv-open.h"
#include "io/mv-project.h"
#include "layout/mv-layouts.h"
#include "model/mv-error.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

typedef struct {
  GStrv paths;
  gboolean sample;
} Request;

typedef struct {
  MvDocument *document;
  GError *error;
  gboolean salvaged; /* the document holds what the error has spared */
} Outcome;

static void
request_free (gpointer data)
{
  g_strfreev (((Request *) data)->paths);
  g_free (data);
}

static void
outcome_free (gpointer data)
{
  Outcome *outcome = data;

  g_clear_pointer (&outcome->document, mv_document_free);
  g_clear_error (&outcome->error);
  g_free (outcome);
}

static gpointer
read_files (gconstpointer input, MvProgress *progress)
{
  const Request *request = input;
  const char *const *paths = (const char *const *) request->paths;
  Outcome *outcome = g_new0 (Outcome, 1);
  MvDocument *document = outcome->document = g_new0 (MvDocument, 1);
  gboolean is_project = FALSE;

  document->session = mv_layouts_new_session ();
  document->name = mv_recent_name (paths);
  document->stamp = mv_file_dup_stamp (paths[0]);
  if (!mv_open (document->session, paths, &is_project, progress, &outcome->error) &&
      g_error_matches (outcome->error, MV_ERROR, MV_ERROR_DAMAGED) &&
      mv_project_salvage (document->session, paths[0], NULL)) {
    /* It belongs to no file, so that Save leaves the damaged one alone. */
    mv_session_mark_saved (document->session, G_MAXUINT64);
    document->location = g_strdup (paths[0]);
    outcome->salvaged = TRUE;
  }
  if (outcome->error != NULL || request->sample)
    return outcome;
  document->location = g_strdup (paths[0]);
  if (is_project)
    document->project = g_strdup (paths[0]);
  else
    document->sources = g_strdupv (request->paths);
  return outcome;
}

/* One half of a network was opened, so offer the other. */
static void
offer_next_step (MvWindow *self)
{
  const MvNetwork *network = mv_session_get_data (self->document->session);

  if (self->document->sources == NULL || self->document->sources[1] != NULL)
    return;
  if (g_file_test (self->document->sources[0], G_FILE_TEST_IS_DIR))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.derive", NULL);
  else if (network->edges->n_edges == 0)
    mv_window_toast (self, _ ("This file has no edges"), _ ("Add an Edge List…"), "win.add-file");
  else if (network->nodes->n_columns == 0)
    mv_window_toast (self, _ ("The nodes have no attributes"), _ ("Add a Node Table…"),
                     "win.add-file");
}

static void
show_arrival (MvWindow *self)
{
  MvDocument *document = g_steal_pointer (&self->arrival);

  if (document == NULL)
    return;
  if (document->sources != NULL)
    mv_recent_add ((const char *const *) document->sources);
  else if (document->project != NULL)
    mv_recent_add ((const char *const[]){ document->project, NULL });
  mv_window_show_document (self, document);
  offer_next_step (self);
}

static void
on_salvaging (gpointer owner, const char *answer)
{
  MvWindow *self = owner;

  if (g_str_equal (answer, "open"))
    mv_window_secure (self, show_arrival);
  else
    g_clear_pointer (&self->arrival, mv_document_free);
}

static void
on_read (gpointer owner, gpointer result)
{
  MvWindow *self = owner;
  Outcome *outcome = result;

  if (outcome->error != NULL)
    mv_window_show_start (self);
  if (outcome->error != NULL && !outcome->salvaged) {
    mv_dialogs_show_error (owner, _ ("Could Not Open the Network"), outcome->error->message);
    return;
  }
  g_clear_pointer (&self->arrival, mv_document_free);
  self->arrival = g_steal_pointer (&outcome->document);
  if (outcome->salvaged)
    mv_dialogs_ask_to_salvage (owner, outcome->error->message, on_salvaging);
  else
    mv_window_secure (self, show_arrival);
}

static void
on_stopped (gpointer owner)
{
  mv_window_show_start (owner);
}

/* Takes over `paths`. */
static void
open_paths (MvWindow *self, GStrv paths, gboolean sample)
{
  mv_window_show_loading (self);
  mv_job_start (self->opening, g_memdup2 (&(Request){ paths, sample }, sizeof (Request)));
}

static void
open_with (MvWindow *self, GStrv earlier, GListModel *files)
{
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();

  if (files == NULL)
    return;
  if (earlier != NULL)
    g_strv_builder_addv (paths, (const char **) earlier);
  for (guint i = 0; i < g_list_model_get_n_items (files); i++) {
    g_autoptr (GFile) file = g_list_model_get_item (files, i);
    g_autofree char *uri = g_file_get_uri (file);

    /* A file that has no path fails with its address in the message. */
    g_strv_builder_add (paths, g_file_peek_path (file) ? g_file_peek_path (file) : uri);
  }
  open_paths (self, g_strv_builder_end (paths), FALSE);
}

void
mv_window_open_files (MvWindow *self, GListModel *files)
{
  open_with (self, NULL, files);
}

MvSession *
mv_window_present_network (const MvNetwork *network, const char *name)
{
  MvWindow *self = g_object_new (MV_TYPE_WINDOW, "application", g_application_get_default (), NULL);
  MvDocument document = { mv_layouts_new_session (), g_strdup (name) };

  mv_session_start (document.session, network);
  /* No file holds it, so closing must ask. */
  mv_session_mark_saved (document.session, G_MAXUINT64);
  mv_window_show_document (self, g_memdup2 (&document, sizeof document));
  gtk_window_present (GTK_WINDOW (self));
  return document.session;
}

static void
on_chosen (gpointer self, GListModel *files)
{
  open_with (self, NULL, files);
}

static void
on_added (gpointer owner, GListModel *files)
{
  MvWindow *self = owner;

  open_with (self, self->document ? self->document->sources : NULL, files);
}

static void
choose (GtkWidget *widget, const char *action, GVariant *parameter)
{
  const MvDocument *document = MV_WINDOW (widget)->document;

  mv_dialogs_choose (widget,
                     g_str_equal (action, "win.open-folder") ? MV_FILES_FOLDER : MV_FILES_NETWORK,
                     document ? document->location : NULL, NULL,
                     g_str_equal (action, "win.add-file") ? on_added : on_chosen);
}

static void
open_recent (GtkWidget *widget, const char *action, GVariant *parameter)
{
  if (g_variant_n_children (parameter) > 0)
    open_paths (MV_WINDOW (widget), g_variant_dup_bytestring_array (parameter, NULL), FALSE);
}

/* The readers take paths, so a sample is first copied out of the program. */
static void
open_sample (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_autofree char *name = g_path_get_basename (g_variant_get_string (parameter, NULL));
  g_autofree char *resource = g_strconcat ("/org/example/MvNet/samples/", name, NULL);
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "mvnet", NULL);
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_resources_lookup_data (resource, 0, &error);

  g_mkdir_with_parents (folder, 0700);
  if (bytes != NULL && g_file_set_contents (path, g_bytes_get_data (bytes, NULL),
                                            (gssize) g_bytes_get_size (bytes), &error))
    open_paths (MV_WINDOW (widget), g_strdupv ((char *[]){ path, NULL }), TRUE);
  else
    mv_dialogs_show_error (widget, _ ("Could Not Open the Network"), error->message);
}

static gboolean
on_drop (MvWindow *self, const GValue *value)
{
  g_autoptr (GListStore) files = g_list_store_new (G_TYPE_FILE);

  for (const GSList *l = g_value_get_boxed (value); l != NULL; l = l->next)
    g_list_store_append (files, l->data);
  if (g_list_model_get_n_items (G_LIST_MODEL (files)) == 0)
    return FALSE;
  open_with (self, NULL, G_LIST_MODEL (files));
  return TRUE;
}

void
mv_window_open_class_init (GtkWidgetClass *klass)
{
  gtk_widget_class_install_action (klass, "win.open", NULL, choose);
  gtk_widget_class_install_action (klass, "win.open-folder", NULL, choose);
  gtk_widget_class_install_action (klass, "win.add-file", NULL, choose);
  gtk_widget_class_install_action (klass, "win.open-paths", "aay", open_recent);
  gtk_widget_class_install_action (klass, "win.open-sample", "s", open_sample);
}

void
mv_window_open_init (MvWindow *self)
{
  static const MvJobKind opening = { .label = N_ ("Reading…"),
                                     .run = read_files,
                                     .done = on_read,
                                     .stopped = on_stopped,
                                     .free_input = request_free,
                                     .free_result = outcome_free };
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  self->jobs = mv_jobs_new ();
  self->opening = mv_job_new (self->jobs, &opening, self);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (drop));
}
