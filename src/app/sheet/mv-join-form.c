#include "app/dialogs/mv-dialogs.h"
#include "app/sheet/mv-form.h"
#include "app/sheet/mv-sheet-forms.h"
#include "io/tables/mv-join.h"
#include "io/tables/mv-names.h"
#include "model/edit/mv-edit.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>

enum {
  FIELD_OWN_KEY,
  FIELD_KEY,
  FIELD_TARGET, /* for edges only */
};

/* What is being joined. The widget that asked holds it. */
typedef struct {
  GtkWidget *parent;
  MvWorkspace *workspace;
  gboolean of_edges;
  MvJob *job;
} Request;

typedef struct {
  MvJoinFile *file;
  GError *error;
} Outcome;

static const MvJoinKey *
get_key (MvForm *form, guint field)
{
  return ((const MvJoinFile *) mv_form_get_subject (form))
      ->keys->pdata[mv_form_get_choice (form, field)];
}

/* The first node table gives the network the look that it would have had if opened with it. */
static void
show_first_columns (MvSession *session, const MvTable *columns)
{
  mv_session_choose_colour (session);
  for (MV_EACH_COLUMN (column, columns))
    if (mv_name_is (column->name, "label name") && column->n_missing < column->n_rows) {
      mv_session_set (session, MV_APPEARANCE, "label", column->name, NULL);
      return;
    }
}

static char *
run_join (MvForm *form, const MvJoinPlan *plan, gboolean accepted, GError **error)
{
  MvSession *session = mv_form_get_session (form);
  const MvJoinFile *file = mv_form_get_subject (form);
  g_autoptr (MvJoin) join = mv_join_new (plan, mv_session_get_whole (session));
  g_autofree char *report = mv_join_describe (join), *warnings = g_strjoinv ("\n", file->warnings);
  guint n = join->columns->n_columns;
  gboolean is_first = !plan->of_edges && mv_session_get_data (session)->nodes->n_columns == 0;

  if (join->n_matched == 0 || n == 0) {
    mv_usage_error (error, "%s", n > 0 ? report : _ ("The table has no columns besides its keys"));
    return NULL;
  }
  if (!accepted)
    return g_strjoin ("\n", report, *warnings ? warnings : NULL, NULL);
  mv_session_begin (session, _ ("Join columns"), FALSE);
  mv_edit_put_columns (session, plan->of_edges, join->columns);
  if (is_first)
    show_first_columns (session, join->columns);
  mv_session_end (session);
  return g_strdup_printf (ngettext ("Added %u column", "Added %u columns", n), n);
}

static char *
join_to_nodes (MvForm *form, gboolean accepted, GError **error)
{
  g_autofree char *own_key = mv_form_dup_text (form, FIELD_OWN_KEY);

  return run_join (form, &(MvJoinPlan){ FALSE, own_key, get_key (form, FIELD_KEY) }, accepted,
                   error);
}

static char *
join_to_edges (MvForm *form, gboolean accepted, GError **error)
{
  gboolean by_ends = mv_form_get_choice (form, FIELD_OWN_KEY) == 0;
  g_autofree char *own_key = by_ends ? NULL : mv_form_dup_text (form, FIELD_OWN_KEY);
  MvJoinPlan plan = { TRUE, own_key, get_key (form, FIELD_KEY), get_key (form, FIELD_TARGET) };

  gtk_widget_set_sensitive (mv_form_get_field (form, FIELD_TARGET), by_ends);
  if (by_ends && (plan.key == plan.target || plan.key->table != plan.target->table)) {
    mv_usage_error (error, "%s", _ ("The source and the target must be two columns of one table"));
    return NULL;
  }
  return run_join (form, &plan, accepted, error);
}

static void
add_own_keys (MvForm *form, const MvNetwork *network, const MvJoinPlan *guess)
{
  g_autoptr (MvTable) table = guess->of_edges ? mv_table_ref (network->edges->table)
                                              : mv_network_dup_table (network, FALSE);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint chosen = 0;

  if (guess->of_edges)
    g_ptr_array_add (names, _ ("Source and target"));
  for (MV_EACH_COLUMN (column, table)) {
    if (g_strcmp0 (column->name, guess->own_key) == 0)
      chosen = names->len;
    if (column->kind != MV_KIND_BINARY)
      g_ptr_array_add (names, column->name);
  }
  mv_form_add_choice (form, guess->of_edges ? _ ("Key of the edges") : _ ("Key of the nodes"),
                      (const char *const *) names->pdata, chosen);
}

static void
add_file_keys (MvForm *form, const char *label, const MvJoinFile *file, const MvJoinKey *guess)
{
  g_autofree const char **names = g_new0 (const char *, (gsize) file->keys->len + 1);
  guint chosen = 0;

  for (guint k = 0; k < file->keys->len; k++)
    names[k] = ((const MvJoinKey *) file->keys->pdata[k])->label;
  g_ptr_array_find (file->keys, guess, &chosen);
  mv_form_add_choice (form, label, names, chosen);
}

static gpointer
read_file (gconstpointer path, MvProgress *progress)
{
  Outcome *outcome = g_new0 (Outcome, 1);

  outcome->file = mv_join_read (path, progress, &outcome->error);
  return outcome;
}

static void
on_read (gpointer owner, gpointer result)
{
  const Request *request = owner;
  const Outcome *outcome = result;
  gboolean of_edges = request->of_edges;

  if (gtk_widget_get_root (request->parent) == NULL)
    return;
  if (outcome->file == NULL) {
    mv_dialogs_show_error (request->parent, _ ("Could Not Read the Table"),
                           outcome->error->message);
    return;
  }

  MvForm *form =
      mv_form_new (request->parent, request->workspace, _ ("Join Columns"),
                   of_edges ? _ ("Each edge gets the row whose key is the same as its own.")
                            : _ ("Each node gets the row whose key is the same as its own."),
                   _ ("_Join"), of_edges ? join_to_edges : join_to_nodes);
  const MvNetwork *whole = mv_session_get_whole (mv_workspace_get_session (request->workspace));
  MvJoinPlan guess = mv_join_guess (outcome->file, whole, of_edges);

  mv_form_set_subject (form, mv_join_file_ref (outcome->file), (GDestroyNotify) mv_join_file_unref);
  add_own_keys (form, whole, &guess);
  add_file_keys (form, of_edges ? _ ("Key or source in the file") : _ ("Key in the file"),
                 outcome->file, guess.key);
  if (of_edges)
    add_file_keys (form, _ ("Target in the file"), outcome->file, guess.target);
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
on_stopped (gpointer owner)
{
}

static void
on_chosen (gpointer parent, GListModel *files)
{
  const Request *request = g_object_get_data (parent, "mv-join");

  if (files != NULL && gtk_widget_get_root (parent) != NULL)
    mv_job_start (request->job, mv_dialogs_dup_path (files, 0));
}

static void
request_free (gpointer data)
{
  Request *request = data;

  mv_job_free (request->job);
  g_object_unref (request->workspace);
  g_free (request);
}

void
mv_join_ask (GtkWidget *parent, MvWorkspace *workspace, gboolean of_edges)
{
  static const MvJobKind kind = { .label = N_ ("Reading the table…"),
                                  .run = read_file,
                                  .done = on_read,
                                  .stopped = on_stopped,
                                  .free_input = g_free,
                                  .free_result = outcome_free };
  Request *request = g_new0 (Request, 1);

  *request = (Request){ parent, g_object_ref (workspace), of_edges,
                        mv_job_new (mv_workspace_get_jobs (workspace), &kind, request) };
  g_object_set_data_full (G_OBJECT (parent), "mv-join", request, request_free);
  mv_dialogs_choose (parent, MV_FILES_TABLE, NULL, NULL, on_chosen);
}

void
mv_sheet_ask_join (MvSheetView *view)
{
  mv_join_ask (GTK_WIDGET (view), mv_canvas_get_workspace (MV_CANVAS (view)),
               mv_sheet_view_get_rows (view)->of_edges);
}
