#include "app/dialogs/mv-dialogs.h"
#include "app/sheet/mv-form.h"
#include "app/sheet/mv-sheet-forms.h"
#include "io/tables/mv-join.h"
#include "model/edit/mv-edit.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>

typedef struct {
  MvJoinFile *file;
  GError *error;
} Outcome;

static char *
run_join (MvForm *form, gboolean accepted, GError **error)
{
  MvSession *session = mv_form_get_session (form);
  const MvJoinFile *file = mv_form_get_subject (form);
  g_autofree char *file_key = mv_form_dup_text (form, 0), *node_key = mv_form_dup_text (form, 1);
  g_autoptr (MvJoin) join =
      mv_join_new (file, mv_session_get_whole_snapshot (session)->network, file_key, node_key);
  g_autofree char *report = mv_join_describe (join), *warnings = g_strjoinv ("\n", file->warnings);
  guint n = join->columns->n_columns;

  if (join->n_matched == 0) {
    mv_usage_error (error, "%s", report);
    return NULL;
  }
  if (!accepted)
    return g_strjoin ("\n", report, *warnings ? warnings : NULL, NULL);
  mv_session_begin (session, _ ("Join columns"), FALSE);
  mv_edit_put_columns (session, FALSE, join->columns);
  mv_session_end (session);
  return g_strdup_printf (ngettext ("Added %u column", "Added %u columns", n), n);
}

static void
add_keys (MvForm *form, const char *label, const MvTable *table, const char *guess)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  guint chosen = 0;

  for (MV_EACH_COLUMN (column, table)) {
    if (g_str_equal (column->name, guess))
      chosen = names->len;
    if (column->kind != MV_KIND_BINARY)
      g_ptr_array_add (names, column->name);
  }
  g_ptr_array_add (names, NULL);
  mv_form_add_choice (form, label, (const char *const *) names->pdata, chosen);
}

static gpointer
read_file (gconstpointer path, MvProgress *progress)
{
  Outcome *outcome = g_new0 (Outcome, 1);

  outcome->file = mv_join_read (path, progress, &outcome->error);
  return outcome;
}

static void
on_read (gpointer view, gpointer result)
{
  const Outcome *outcome = result;

  if (gtk_widget_get_root (view) == NULL)
    return;
  if (outcome->file == NULL) {
    mv_dialogs_show_error (view, _ ("Could Not Read the Table"), outcome->error->message);
    return;
  }

  MvForm *form = mv_form_new (view, mv_canvas_get_workspace (view), _ ("Join Columns"),
                              _ ("Each node gets the row whose key is the same as its own."),
                              _ ("_Join"), run_join);
  const MvNetwork *whole = mv_session_get_whole (mv_canvas_get_session (view));
  g_autoptr (MvTable) nodes = mv_network_dup_table (whole, FALSE);
  const char *file_key, *node_key;

  mv_join_guess_keys (outcome->file, whole, &file_key, &node_key);
  mv_form_set_subject (form, mv_join_file_ref (outcome->file), (GDestroyNotify) mv_join_file_unref);
  add_keys (form, _ ("Key in the file"), outcome->file->texts, file_key);
  add_keys (form, _ ("Key of the nodes"), nodes, node_key);
  mv_form_present (form);
}

static void
outcome_free (gpointer data)
{
  Outcome *outcome = data;

  g_clear_pointer (&outcome->file, mv_join_file_unref);
  g_clear_error (&outcome->error);
  g_free (outcome);
}

/* The user can only cancel a job that has a `stopped` function. */
static void
on_stopped (gpointer view)
{
}

static void
on_chosen (gpointer view, GListModel *files)
{
  static const MvJobKind kind = { .label = N_ ("Reading the table…"),
                                  .run = read_file,
                                  .done = on_read,
                                  .stopped = on_stopped,
                                  .free_input = g_free,
                                  .free_result = outcome_free };

  if (files == NULL)
    return;

  MvJob *job = mv_job_new (mv_workspace_get_jobs (mv_canvas_get_workspace (view)), &kind, view);

  g_object_set_data_full (view, "mv-join-job", job, (GDestroyNotify) mv_job_free);
  mv_job_start (job, mv_dialogs_dup_path (files, 0));
}

void
mv_sheet_ask_join (MvSheetView *view)
{
  mv_dialogs_choose (GTK_WIDGET (view), MV_FILES_TABLE, NULL, NULL, on_chosen);
}
