/* Opening files: from the chooser, a drop, the command line and the start page. */
#include "app/import/mv-import-dialog.h"
#include "app/mv-dialogs.h"
#include "app/mv-memory.h"
#include "app/mv-recent.h"
#include "app/mv-window-private.h"
#include "io/mv-file.h"
#include "io/mv-open.h"
#include "io/mv-preview.h"
#include "io/mv-project.h"
#include "layout/mv-layouts.h"
#include "model/mv-drawing.h"
#include "model/mv-error.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

typedef enum {
  OPEN_SAMPLE,
  OPEN_USUAL, /* with the import dialog if something is in doubt */
  OPEN_ASKING,
  OPEN_AGREED,
} Manner;

typedef struct {
  GStrv paths;
  Manner manner;
  MvIntake *choices;  /* may be NULL */
  MvNetwork *network; /* that the dialog has read, or NULL */
} Request;

/* A document, or a reading that has failed or that the user is to look at. */
typedef struct {
  MvDocument *document;
  MvReading *reading;
  gboolean ask;
  gboolean salvaged; /* the document holds what the error has spared */
} Outcome;

static void
request_free (gpointer data)
{
  Request *request = data;

  g_strfreev (request->paths);
  g_clear_pointer (&request->choices, mv_intake_free);
  g_clear_pointer (&request->network, mv_network_unref);
  g_free (request);
}

static void
outcome_free (gpointer data)
{
  Outcome *outcome = data;

  g_clear_pointer (&outcome->document, mv_document_free);
  g_clear_pointer (&outcome->reading, mv_reading_free);
  g_free (outcome);
}

static gpointer
read_files (gconstpointer input, MvProgress *progress)
{
  const Request *request = input;
  const char *const *paths = (const char *const *) request->paths;
  Outcome *outcome = g_new0 (Outcome, 1);
  MvDocument *document = outcome->document = g_new0 (MvDocument, 1);
  MvReading *reading = outcome->reading = g_new0 (MvReading, 1);
  gboolean is_project = mv_open_is_project (paths);

  document->session = mv_layouts_new_session ();
  document->name = mv_recent_name (paths);
  document->stamp = mv_file_dup_stamp (paths[0]);
  reading->paths = g_strdupv (request->paths);
  reading->intake = mv_intake_new (request->choices, TRUE);
  if (is_project)
    mv_open (document->session, paths, NULL, progress, &reading->error);
  else
    reading->network = request->network
                           ? mv_network_ref (request->network)
                           : mv_import_with (paths, reading->intake, progress, &reading->error);
  if (g_error_matches (reading->error, MV_ERROR, MV_ERROR_DAMAGED) &&
      mv_project_salvage (document->session, paths[0], NULL)) {
    /* It belongs to no file, so that Save leaves the damaged one alone. */
    mv_session_mark_saved (document->session, G_MAXUINT64);
    document->location = g_strdup (paths[0]);
    outcome->salvaged = TRUE;
  }
  outcome->ask =
      reading->intake->previews->len > 0 &&
      (request->manner == OPEN_ASKING || (request->manner == OPEN_USUAL && reading->error == NULL &&
                                          mv_intake_has_doubts (reading->intake, NULL)));
  if (reading->network != NULL && !outcome->ask)
    mv_session_start (document->session, reading->network);
  mv_memory_release ();
  if (reading->error != NULL || request->manner == OPEN_SAMPLE)
    return outcome;
  document->location = g_strdup (paths[0]);
  if (is_project)
    document->project = g_strdup (paths[0]);
  else
    document->sources = g_strdupv (request->paths);
  if (reading->intake->previews->len > 0 || request->manner == OPEN_AGREED)
    document->choices = mv_intake_new (request->choices, FALSE);
  return outcome;
}

/* Takes over what `request` holds. */
static void
start_reading (MvWindow *self, Request request)
{
  mv_window_show_loading (self);
  mv_job_start (self->opening, g_memdup2 (&request, sizeof request));
}

static void
on_agreed (gpointer self, MvReading *reading)
{
  start_reading (self, (Request){ g_steal_pointer (&reading->paths), OPEN_AGREED,
                                  g_steal_pointer (&reading->intake),
                                  g_steal_pointer (&reading->network) });
  mv_reading_free (reading);
}

static void
on_failure_seen (gpointer self, const char *answer)
{
  MvReading *reading = g_object_steal_data (self, "failed-reading");

  if (reading != NULL && g_str_equal (answer, "accept"))
    mv_import_dialog_present (self, reading, on_agreed);
  else if (reading != NULL)
    mv_reading_free (reading);
}

/* Takes over `reading`. Another separator or header may cure a table, but nothing else. */
static void
report_failure (MvWindow *self, MvReading *reading)
{
  const GPtrArray *previews = reading->intake->previews;
  const char *heading = _ ("Could Not Open the Network");
  gboolean curable = FALSE;

  for (guint i = 0; i < previews->len; i++) {
    const char *table = ((const MvPreview *) previews->pdata[i])->table;

    curable |= mv_intake_recall (reading->intake, MV_ASK_HEADER, table) != NULL &&
               g_str_has_prefix (reading->error->message, table);
  }
  if (curable) {
    g_object_set_data_full (G_OBJECT (self), "failed-reading", reading,
                            (GDestroyNotify) mv_reading_free);
    mv_dialogs_offer (GTK_WIDGET (self), heading, reading->error->message, _ ("Import _Options…"),
                      on_failure_seen);
  } else {
    mv_dialogs_show_error (GTK_WIDGET (self), heading, reading->error->message);
    mv_reading_free (reading);
  }
}

/* One half of a network was opened, so offer the other; or the positions that came with it. */
static void
offer_next_step (MvWindow *self)
{
  const MvNetwork *network = mv_session_get_data (self->document->session);

  if (self->document->sources != NULL && mv_drawing_has_positions (network->nodes)) {
    mv_window_toast (self, _ ("This file has a layout of its own"), _ ("Show It"),
                     "win.stored-layout");
    return;
  }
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
  const GError *error = outcome->reading->error;

  if (outcome->ask || error != NULL)
    mv_window_show_start (self);
  if (outcome->ask) {
    mv_import_dialog_present (owner, g_steal_pointer (&outcome->reading), on_agreed);
    return;
  }
  if (error != NULL && !outcome->salvaged) {
    report_failure (self, g_steal_pointer (&outcome->reading));
    return;
  }
  g_clear_pointer (&self->arrival, mv_document_free);
  self->arrival = g_steal_pointer (&outcome->document);
  if (error != NULL)
    mv_dialogs_ask_to_salvage (owner, error->message, on_salvaging);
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
  start_reading (self, (Request){ paths, sample ? OPEN_SAMPLE : OPEN_USUAL });
}

static void
open_with (MvWindow *self, const MvDocument *earlier, GListModel *files, Manner manner)
{
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();

  if (files == NULL)
    return;
  if (earlier != NULL && earlier->sources != NULL)
    g_strv_builder_addv (paths, (const char **) earlier->sources);
  for (guint i = 0; i < g_list_model_get_n_items (files); i++) {
    g_autofree char *path = mv_dialogs_dup_path (files, i);

    g_strv_builder_add (paths, path);
  }
  start_reading (self, (Request){ g_strv_builder_end (paths), manner,
                                  mv_intake_new (earlier ? earlier->choices : NULL, FALSE) });
}

void
mv_window_open_files (MvWindow *self, GListModel *files)
{
  open_with (self, NULL, files, OPEN_USUAL);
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
  open_with (self, NULL, files, OPEN_USUAL);
}

static void
on_added (gpointer owner, GListModel *files)
{
  MvWindow *self = owner;

  open_with (self, self->document, files, OPEN_USUAL);
}

static void
on_chosen_to_import (gpointer self, GListModel *files)
{
  open_with (self, NULL, files, OPEN_ASKING);
}

static void
reopen_with_options (GtkWidget *widget, const char *action, GVariant *parameter)
{
  const MvDocument *document = MV_WINDOW (widget)->document;

  start_reading (MV_WINDOW (widget), (Request){ g_strdupv (document->sources), OPEN_ASKING,
                                                mv_intake_new (document->choices, FALSE) });
}

static void
show_stored_layout (GtkWidget *widget, const char *action, GVariant *parameter)
{
  const MvDocument *document = MV_WINDOW (widget)->document;

  if (document != NULL &&
      mv_drawing_has_positions (mv_session_get_whole (document->session)->nodes))
    g_object_set (mv_session_get_group (document->session, MV_APPEARANCE), "layout", "stored",
                  NULL);
}

static void
choose (GtkWidget *widget, const char *action, GVariant *parameter)
{
  const MvDocument *document = MV_WINDOW (widget)->document;

  mv_dialogs_choose (widget,
                     g_str_equal (action, "win.open-folder") ? MV_FILES_FOLDER : MV_FILES_NETWORK,
                     document ? document->location : NULL, NULL,
                     g_str_equal (action, "win.add-file") ? on_added
                     : g_str_equal (action, "win.import") ? on_chosen_to_import
                                                          : on_chosen);
}

static void
open_recent (GtkWidget *widget, const char *action, GVariant *parameter)
{
  if (g_variant_n_children (parameter) > 0)
    open_paths (MV_WINDOW (widget), g_variant_dup_bytestring_array (parameter, NULL), FALSE);
}

static void
clear_recent (GtkWidget *widget, const char *action, GVariant *parameter)
{
  mv_recent_clear ();
  mv_window_show_start (MV_WINDOW (widget));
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
  open_with (self, NULL, G_LIST_MODEL (files), OPEN_USUAL);
  return TRUE;
}

void
mv_window_open_class_init (GtkWidgetClass *klass)
{
  gtk_widget_class_install_action (klass, "win.open", NULL, choose);
  gtk_widget_class_install_action (klass, "win.open-folder", NULL, choose);
  gtk_widget_class_install_action (klass, "win.add-file", NULL, choose);
  gtk_widget_class_install_action (klass, "win.import", NULL, choose);
  gtk_widget_class_install_action (klass, "win.import-options", NULL, reopen_with_options);
  gtk_widget_class_install_action (klass, "win.stored-layout", NULL, show_stored_layout);
  gtk_widget_class_install_action (klass, "win.open-paths", "aay", open_recent);
  gtk_widget_class_install_action (klass, "win.clear-recent", NULL, clear_recent);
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
