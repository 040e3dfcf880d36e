/* Reading files on a worker, and what follows: a question, an error or the new document. */
#include "analysis/derive/mv-paper-networks.h"
#include "app/dialogs/mv-dialogs.h"
#include "app/import/mv-import-dialog.h"
#include "app/import/mv-import-summary.h"
#include "app/mv-memory.h"
#include "app/window/mv-recent.h"
#include "app/window/mv-window-private.h"
#include "io/export/mv-file.h"
#include "io/mv-open.h"
#include "io/project/mv-project.h"
#include "io/tables/mv-preview.h"
#include "layout/mv-layouts.h"
#include "model/data/mv-stored-drawing.h"
#include "model/util/mv-error.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

typedef struct {
  GStrv paths;
  MvOpenManner manner;
  MvImportOptions *choices; /* may be NULL */
  MvNetwork *network;       /* that the dialog has read, or NULL */
} Request;

/* A document, or a reading that has failed or that the user is to look at. */
typedef struct {
  MvDocument *document;
  MvReading *reading;
  gboolean ask;
  gboolean salvaged; /* the document holds the intact part of a damaged project */
} Outcome;

static void
request_free (gpointer data)
{
  Request *request = data;

  g_strfreev (request->paths);
  g_clear_pointer (&request->choices, mv_import_options_free);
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
  reading->import_options = mv_import_options_new (request->choices, TRUE);
  if (is_project)
    mv_open (document->session, paths, NULL, progress, &reading->error);
  else
    reading->network = request->network ? mv_network_ref (request->network)
                                        : mv_import_with (paths, reading->import_options, progress,
                                                          &reading->error);
  if (g_error_matches (reading->error, MV_ERROR, MV_ERROR_DAMAGED) &&
      mv_project_salvage (document->session, paths[0], progress, NULL)) {
    /* It belongs to no file, so that Save leaves the damaged one alone. */
    mv_session_mark_saved (document->session, G_MAXUINT64);
    document->location = g_strdup (paths[0]);
    outcome->salvaged = TRUE;
  }
  outcome->ask = reading->import_options->previews->len > 0 &&
                 (request->manner == MV_OPEN_ASKING ||
                  (request->manner == MV_OPEN_USUAL && reading->error == NULL &&
                   mv_import_options_has_doubts (reading->import_options, NULL)));
  if (reading->network != NULL && !outcome->ask)
    mv_session_start (document->session, reading->network);
  mv_memory_release ();
  if (reading->error != NULL || request->manner == MV_OPEN_SAMPLE)
    return outcome;
  document->location = g_strdup (paths[0]);
  if (is_project)
    document->project = g_strdup (paths[0]);
  else
    document->sources = g_strdupv (request->paths);
  if (reading->import_options->previews->len > 0 || request->manner == MV_OPEN_AGREED)
    document->choices = mv_import_options_new (request->choices, FALSE);
  if (document->choices != NULL && reading->network != NULL)
    document->summary = mv_import_summary_describe (
        reading->network, request->network ? request->choices : reading->import_options);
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
  start_reading (self, (Request){ g_steal_pointer (&reading->paths), MV_OPEN_AGREED,
                                  g_steal_pointer (&reading->import_options),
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
  const GPtrArray *previews = reading->import_options->previews;
  const char *heading = _ ("Could Not Open the Network");
  gboolean curable = FALSE;

  for (guint i = 0; i < previews->len; i++) {
    const char *table = ((const MvPreview *) previews->pdata[i])->table;

    curable |= mv_import_options_recall (reading->import_options, MV_ASK_HEADER, table) != NULL &&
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

  if (self->document->sources != NULL && mv_stored_drawing_has_positions (network->nodes)) {
    mv_window_toast (self, _ ("This file has a layout of its own"), _ ("Show It"),
                     "win.stored-layout");
    return;
  }
  if (self->document->sources != NULL && mv_paper_networks_suggest (network) != NULL) {
    gtk_widget_activate_action (GTK_WIDGET (self), "win.derive", NULL);
    return;
  }
  if (self->document->sources == NULL || self->document->sources[1] != NULL)
    return;
  if (network->edges->n_edges == 0 && mv_table_find (network->nodes, "text") != NULL &&
      (g_file_test (self->document->sources[0], G_FILE_TEST_IS_DIR) ||
       g_str_has_suffix (self->document->sources[0], ".zip")))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.derive", NULL);
  else if (network->edges->n_edges == 0)
    mv_window_toast (self, _ ("This file has no edges"), _ ("Add an Edge List…"), "win.add-file");
  else if (network->nodes->n_columns == 0)
    mv_window_toast (self, _ ("The nodes have no attributes"), _ ("Add a Node Table…"), "win.join");
}

/* One toast shows at a time, so the line about the import joins any offer that has been made. */
static void
tell_what_was_read (MvWindow *self)
{
  const char *summary = self->document->summary;

  if (summary == NULL)
    return;
  if (self->toast == NULL) {
    mv_window_toast (self, summary, _ ("Change…"), "win.import-options");
    return;
  }

  g_autofree char *line = g_strdup_printf ("%s · %s", summary, adw_toast_get_title (self->toast));
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", line, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "css-classes", (const char *[]){ "heading", NULL }, NULL);
  GtkWidget *change = g_object_new (GTK_TYPE_BUTTON, "label", _ ("Change…"), "action-name",
                                    "win.import-options", "valign", GTK_ALIGN_CENTER, NULL);

  adw_toast_set_custom_title (self->toast,
                              mv_box_new (GTK_ORIENTATION_HORIZONTAL, 12, label, change, NULL));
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
  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  g_clear_weak_pointer (&self->toast);
  offer_next_step (self);
  tell_what_was_read (self);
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

void
mv_window_read (MvWindow *self, GStrv paths, MvOpenManner manner, MvImportOptions *choices)
{
  start_reading (self, (Request){ paths, manner, choices });
}

void
mv_window_read_init (MvWindow *self)
{
  static const MvJobKind opening = { .label = N_ ("Reading…"),
                                     .run = read_files,
                                     .done = on_read,
                                     .stopped = on_stopped,
                                     .free_input = request_free,
                                     .free_result = outcome_free };

  self->jobs = mv_jobs_new ();
  self->opening = mv_job_new (self->jobs, &opening, self);
}
