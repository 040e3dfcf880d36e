#include "app/export/mv-export-window.h"

#include "app/dialogs/mv-dialogs.h"
#include "model/util/mv-text.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

typedef struct {
  MvWorkspace *workspace;
  MvOptions *settings;
  GtkWidget *header, *list, *note, *export, *spinner;
  MvJob *job;
} MvExportWindowPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (MvExportWindow, mv_export_window, ADW_TYPE_WINDOW)

static MvExportWindowPrivate *
private_of (gpointer self)
{
  return mv_export_window_get_instance_private (self);
}

typedef struct {
  const MvExportWindowClass *klass;
  gpointer work;
  char *path;
} Order;

typedef struct {
  char *path;
  GError *error;
} Outcome;

static void
order_free (gpointer data)
{
  Order *order = data;

  order->klass->free_work (order->work);
  g_free (order->path);
  g_free (order);
}

static void
outcome_free (gpointer data)
{
  g_clear_error (&((Outcome *) data)->error);
  g_free (((Outcome *) data)->path);
  g_free (data);
}

static gpointer
run (gconstpointer input, MvProgress *progress)
{
  const Order *order = input;
  Outcome *outcome = g_new0 (Outcome, 1);

  outcome->path = g_strdup (order->path);
  order->klass->write (order->work, order->path, progress, &outcome->error);
  return outcome;
}

static void
set_busy (MvExportWindow *self, gboolean busy)
{
  gtk_spinner_set_spinning (GTK_SPINNER (private_of (self)->spinner), busy);
  gtk_widget_set_sensitive (private_of (self)->export, !busy);
  gtk_widget_set_sensitive (private_of (self)->list, !busy);
}

static void
on_written (gpointer self, gpointer result)
{
  const Outcome *outcome = result;
  g_autofree char *name = g_filename_display_basename (outcome->path);
  g_autofree char *message = mv_text_phrase (_ ("Exported “%s”"), name);

  set_busy (self, FALSE);
  if (outcome->error != NULL) {
    mv_dialogs_show_error (self, _ ("Could Not Export"), outcome->error->message);
    return;
  }
  mv_workspace_notify_user (private_of (self)->workspace, message);
  gtk_window_close (self);
}

static const MvJobKind job_kind = {
  .label = N_ ("Exporting…"),
  .run = run,
  .done = on_written,
  .free_input = order_free,
  .free_result = outcome_free,
};

static void
on_chosen (gpointer self, GListModel *files)
{
  const MvExportWindowClass *klass = MV_EXPORT_WINDOW_GET_CLASS (self);
  g_autoptr (GError) error = NULL;

  if (files == NULL || private_of (self)->job == NULL)
    return;

  g_autofree char *offered = klass->dup_name (self);
  g_autofree char *given = mv_dialogs_dup_path (files, 0);
  g_autofree char *lower = g_ascii_strdown (given, -1);
  gboolean complete = g_str_has_suffix (lower, strrchr (offered, '.'));
  g_autofree char *path = g_strconcat (given, complete ? "" : strrchr (offered, '.'), NULL);
  g_autofree char *name = g_filename_display_basename (path);

  /* The chooser has asked only about the name that it was given. */
  if (!complete && g_file_test (path, G_FILE_TEST_EXISTS))
    g_set_error (&error, G_IO_ERROR, G_IO_ERROR_EXISTS,
                 _ ("“%s” exists. Choose it by its whole name to replace it."), name);

  gpointer work = error ? NULL : klass->prepare (self, &error);

  if (error != NULL) {
    mv_dialogs_show_error (self, _ ("Could Not Export"), error->message);
    return;
  }
  set_busy (self, TRUE);
  mv_job_start (private_of (self)->job,
                g_memdup2 (&(Order){ klass, work, g_steal_pointer (&path) }, sizeof (Order)));
}

static void
on_export (MvExportWindow *self)
{
  g_autofree char *name = MV_EXPORT_WINDOW_GET_CLASS (self)->dup_name (self);

  mv_dialogs_choose (GTK_WIDGET (self), MV_FILES_EXPORT, NULL, name, on_chosen);
}

static void
on_changed (MvExportWindow *self)
{
  MV_EXPORT_WINDOW_GET_CLASS (self)->changed (self);
}

MvOptions *
mv_export_window_recall (MvWorkspace *workspace, GType type)
{
  if (g_object_get_qdata (G_OBJECT (workspace), g_type_qname (type)) == NULL)
    g_object_set_qdata_full (G_OBJECT (workspace), g_type_qname (type), g_object_new (type, NULL),
                             g_object_unref);
  return g_object_get_qdata (G_OBJECT (workspace), g_type_qname (type));
}

static GtkWidget *
create_row (MvOptions *settings, const MvOptionSpec *spec)
{
  GtkWidget *control = mv_control_new (settings, spec->name);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (spec->label), "name", spec->name,
                                 "focusable", FALSE, NULL);

  g_object_set (control, "valign", GTK_ALIGN_CENTER, "hexpand", FALSE, "width-request", 200, NULL);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), control);
  return row;
}

void
mv_export_window_present (MvExportWindow *self, GtkWidget *parent, MvWorkspace *workspace,
                          MvOptions *settings, GtkWidget *beside)
{
  MvExportWindowPrivate *priv = private_of (self);
  GtkWidget *column = mv_box_new (GTK_ORIENTATION_VERTICAL, 12, priv->list, priv->note, NULL);
  GtkWidget *body = mv_box_new (GTK_ORIENTATION_HORIZONTAL, 18, column, NULL);

  priv->workspace = g_object_ref (workspace);
  priv->settings = g_object_ref (settings);
  priv->job = mv_job_new (mv_workspace_get_jobs (workspace), &job_kind, self);
  for (guint i = 0; i < mv_options_count (settings); i++)
    gtk_list_box_append (GTK_LIST_BOX (priv->list),
                         create_row (settings, mv_options_get_spec (settings, i)));
  if (beside != NULL)
    gtk_box_prepend (GTK_BOX (body), beside);
  g_object_set (column, "hexpand", beside == NULL, "width-request", 350, NULL);
  g_object_set (body, "margin-top", 18, "margin-bottom", 18, "margin-start", 18, "margin-end", 18,
                "vexpand", TRUE, NULL);
  adw_window_set_content (ADW_WINDOW (self),
                          mv_box_new (GTK_ORIENTATION_VERTICAL, 0, priv->header, body, NULL));
  g_object_set (self, "transient-for", gtk_widget_get_root (parent), "default-widget", priv->export,
                NULL);
  g_signal_connect_object (settings, "notify", G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
  on_changed (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (priv->export);
}

MvWorkspace *
mv_export_window_get_workspace (MvExportWindow *self)
{
  return private_of (self)->workspace;
}

MvOptions *
mv_export_window_get_settings (MvExportWindow *self)
{
  return private_of (self)->settings;
}

GtkWidget *
mv_export_window_get_row (MvExportWindow *self, const char *option)
{
  GtkWidget *row = gtk_widget_get_first_child (private_of (self)->list);

  while (!g_str_equal (gtk_widget_get_name (row), option))
    row = gtk_widget_get_next_sibling (row);
  return row;
}

void
mv_export_window_add_button (MvExportWindow *self, GtkWidget *button)
{
  g_object_bind_property (private_of (self)->export, "sensitive", button, "sensitive",
                          G_BINDING_SYNC_CREATE);
  adw_header_bar_pack_end (ADW_HEADER_BAR (private_of (self)->header), button);
}

void
mv_export_window_say (MvExportWindow *self, const char *text, gboolean is_problem)
{
  gtk_label_set_text (GTK_LABEL (private_of (self)->note), text);
  gtk_widget_set_css_classes (private_of (self)->note,
                              (const char *[]){ is_problem ? "error" : "dim-label", NULL });
  gtk_widget_set_sensitive (private_of (self)->export,
                            !is_problem && !mv_job_is_running (private_of (self)->job));
}

static void
dispose (GObject *object)
{
  MvExportWindowPrivate *priv = private_of (object);

  if (priv->settings != NULL)
    g_signal_handlers_disconnect_by_data (priv->settings, object);
  g_clear_pointer (&priv->job, mv_job_free);
  g_clear_object (&priv->settings);
  g_clear_object (&priv->workspace);
  G_OBJECT_CLASS (mv_export_window_parent_class)->dispose (object);
}

static void
mv_export_window_class_init (MvExportWindowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
  gtk_widget_class_add_binding_action (GTK_WIDGET_CLASS (klass), GDK_KEY_Escape, 0, "window.close",
                                       NULL);
}

static void
mv_export_window_init (MvExportWindow *self)
{
  MvExportWindowPrivate *priv = private_of (self);

  priv->header = g_object_new (ADW_TYPE_HEADER_BAR, "show-start-title-buttons", FALSE,
                               "show-end-title-buttons", FALSE, NULL);
  priv->list =
      mv_widget_name (g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL),
                      _ ("Settings"), NULL);
  priv->note = mv_paragraph_new (NULL, NULL);
  g_object_set (priv->note, "yalign", 0.0, "height-request", 60, NULL);
  priv->export = gtk_button_new_with_mnemonic (_ ("_Export…"));
  priv->spinner = mv_widget_name (gtk_spinner_new (), _ ("Exporting…"), NULL);
  gtk_widget_add_css_class (priv->list, "boxed-list");
  gtk_widget_add_css_class (priv->export, "suggested-action");
  g_signal_connect_swapped (priv->export, "clicked", G_CALLBACK (on_export), self);
  adw_header_bar_pack_start (ADW_HEADER_BAR (priv->header),
                             g_object_new (GTK_TYPE_BUTTON, "label", _ ("_Cancel"), "use-underline",
                                           TRUE, "action-name", "window.close", NULL));
  adw_header_bar_pack_start (ADW_HEADER_BAR (priv->header), priv->spinner);
  adw_header_bar_pack_end (ADW_HEADER_BAR (priv->header), priv->export);
  g_object_set (self, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
}
