/* Offering back the drafts that a crash has left. */
#include "app/dialogs/mv-dialogs.h"
#include "app/window/mv-window-private.h"
#include "io/project/mv-project.h"
#include "layout/mv-layouts.h"
#include "model/util/mv-parallel.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define WAITING "mv-drafts"

static void offer_next (MvWindow *self);

typedef struct {
  MvWindow *window;
  MvDocument *document;
} Recovery;

static void
read_draft (gpointer data, GError **error)
{
  const MvDocument *document = ((const Recovery *) data)->document;

  mv_project_read (document->session, mv_recovery_store_get_path (document->store), NULL, error);
}

/* A window that shows something, or is about to, keeps it. */
static void
on_read (gpointer data, const GError *error)
{
  g_autofree Recovery *recovery = data;
  g_autoptr (GObject) held = G_OBJECT (recovery->window);
  GApplication *application = g_application_get_default ();
  MvWindow *window = recovery->window;
  MvDocument *document = recovery->document;

  if (gtk_window_get_application (GTK_WINDOW (window)) == NULL || window->document != NULL ||
      window->arrival != NULL || mv_job_is_running (window->opening))
    window = g_object_new (MV_TYPE_WINDOW, "application", application, NULL);
  if (error == NULL) {
    /* No point in the history is the saved one. */
    mv_session_mark_saved (document->session, G_MAXUINT64);
    mv_window_show_document (window, document);
  } else {
    mv_document_free (document);
  }
  gtk_window_present (GTK_WINDOW (window));
  if (error != NULL)
    mv_dialogs_show_error (GTK_WIDGET (window), _ ("Could Not Recover the Work"), error->message);
  g_application_release (application);
}

static void
recover (MvWindow *self, MvRecoveryStore *store)
{
  const MvRecoveryNote *note = mv_recovery_store_get_note (store);
  MvDocument document = { mv_layouts_new_session (),           g_strdup (note->name),
                          .project = g_strdup (note->project), .location = g_strdup (note->project),
                          .stamp = g_strdup (note->stamp),     .store = store };
  Recovery recovery = { g_object_ref (self), g_memdup2 (&document, sizeof document) };

  g_application_hold (g_application_get_default ());
  mv_parallel_run (read_draft, on_read, g_memdup2 (&recovery, sizeof recovery));
}

static void
on_answer (gpointer self, const char *answer)
{
  g_autoptr (MvRecoveryStore) store =
      g_ptr_array_steal_index (g_object_get_data (self, WAITING), 0);

  if (g_str_equal (answer, "recover"))
    recover (self, g_steal_pointer (&store));
  else if (g_str_equal (answer, "discard"))
    mv_recovery_store_empty (store);
  offer_next (self);
}

static void
offer_next (MvWindow *self)
{
  const GPtrArray *stores = g_object_get_data (G_OBJECT (self), WAITING);
  GStatBuf status = { 0 };

  if (stores->len == 0 || gtk_window_get_application (GTK_WINDOW (self)) == NULL)
    return;
  g_stat (mv_recovery_store_get_path (stores->pdata[0]), &status);

  g_autoptr (GDateTime) time = g_date_time_new_from_unix_local (status.st_mtime);
  /* Translators: a date and a time, as strftime() takes them. */
  g_autofree char *when = g_date_time_format (time, _ ("%-d %B at %H:%M"));

  mv_dialogs_ask_to_recover (GTK_WIDGET (self), mv_recovery_store_get_note (stores->pdata[0])->name,
                             when, on_answer);
}

void
mv_window_offer_drafts (MvWindow *self)
{
  g_autofree char *folder = mv_autosave_dup_folder ();

  g_object_set_data_full (G_OBJECT (self), WAITING, mv_recovery_store_find_abandoned (folder),
                          (GDestroyNotify) g_ptr_array_unref);
  offer_next (self);
}
