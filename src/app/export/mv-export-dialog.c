#include "app/export/mv-export-dialog.h"

#include "app/dialogs/mv-dialogs.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define PREVIEW_SIDE 1000

G_DECLARE_FINAL_TYPE (MvExportDialog, mv_export_dialog, MV, EXPORT_DIALOG, AdwWindow)

struct _MvExportDialog {
  AdwWindow parent_instance;
  const MvExportDialogKind *kind;
  MvWorkspace *workspace;
  MvOptions *settings;
  MvExportPlan plan;
  GtkWidget *header, *list, *note, *export, *copy, *spinner, *preview;
  MvJob *exporting, *previewing;
};

G_DEFINE_FINAL_TYPE (MvExportDialog, mv_export_dialog, ADW_TYPE_WINDOW)

static void
show_state (MvExportDialog *self)
{
  const MvExportPlan *plan = &self->plan;
  gboolean busy = mv_job_is_running (self->exporting), ready = !busy && !plan->is_refused;

  mv_label_show (self->note, plan->note, plan->is_refused ? "error" : "dim-label");
  gtk_spinner_set_spinning (GTK_SPINNER (self->spinner), busy);
  gtk_widget_set_sensitive (self->export, ready);
  gtk_widget_set_sensitive (self->copy, ready && (plan->content.view || plan->content.table));
  gtk_widget_set_sensitive (self->list, !busy);
  for (MV_EACH_CHILD (row, self->list))
    gtk_widget_set_sensitive (row, g_strcmp0 (gtk_widget_get_name (row), plan->unused) != 0);
}

static void
set_plan (MvExportDialog *self, MvExportPlan plan)
{
  g_free (self->plan.name);
  g_free (self->plan.note);
  self->plan = plan;
}

static void
on_changed (MvExportDialog *self)
{
  set_plan (self, self->kind->make_plan (self->settings, self->workspace));
  show_state (self);
  if (!self->kind->has_preview)
    return;

  MvExportContent content = self->plan.content;

  content.page.dpi =
      (double) MV_SCREEN_DPI * PREVIEW_SIDE / MAX (content.page.width, content.page.height);
  mv_export_job_start (self->previewing, self->workspace, content, NULL);
}

static void
on_previewed (gpointer data, gpointer result)
{
  MvExportDialog *self = data;
  const MvExported *exported = result;

  gtk_picture_set_paintable (GTK_PICTURE (self->preview), GDK_PAINTABLE (exported->texture));
  if (exported->error != NULL) {
    set_plan (self,
              (MvExportPlan){ .note = g_strdup (exported->error->message), .is_refused = TRUE });
    show_state (self);
  }
}

static void
on_exported (gpointer data, gpointer exported)
{
  MvExportDialog *self = data;

  show_state (self);
  if (mv_exported_deliver (exported, data, self->workspace))
    gtk_window_close (data);
}

/* To the clipboard if `path` is NULL. */
static void
start (MvExportDialog *self, const char *path)
{
  mv_export_job_start (self->exporting, self->workspace, self->plan.content, path);
  show_state (self);
}

static void
on_chosen (gpointer data, GListModel *files)
{
  MvExportDialog *self = data;

  if (files == NULL || self->exporting == NULL || self->plan.is_refused)
    return;

  const char *ending = strrchr (self->plan.name, '.');
  g_autofree char *given = mv_dialogs_dup_path (files, 0);
  g_autofree char *lower = g_ascii_strdown (given, -1);
  gboolean complete = g_str_has_suffix (lower, ending);
  g_autofree char *path = g_strconcat (given, complete ? "" : ending, NULL);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *refusal =
      g_strdup_printf (_ ("“%s” exists. Choose it by its whole name to replace it."), name);

  /* The chooser has asked only about the name that it was given. */
  if (!complete && g_file_test (path, G_FILE_TEST_EXISTS))
    mv_dialogs_show_error (data, _ ("Could Not Export"), refusal);
  else
    start (self, path);
}

static void
on_export (MvExportDialog *self)
{
  mv_dialogs_choose (GTK_WIDGET (self), MV_FILES_EXPORT, NULL, self->plan.name, on_chosen);
}

static void
on_copy (MvExportDialog *self)
{
  start (self, NULL);
}

MvOptions *
mv_export_dialog_get_settings (const MvExportDialogKind *kind, MvWorkspace *workspace)
{
  const char *key = kind->settings->type_name;

  if (g_object_get_data (G_OBJECT (workspace), key) == NULL)
    g_object_set_data_full (G_OBJECT (workspace), key, mv_options_new (kind->settings),
                            g_object_unref);
  return g_object_get_data (G_OBJECT (workspace), key);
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

static GtkWidget *
create_preview (MvExportDialog *self)
{
  /* An overlay does not grow with what lies on it. */
  GtkWidget *stage = g_object_new (GTK_TYPE_OVERLAY, "hexpand", TRUE, "width-request", 240, NULL);

  self->preview = mv_widget_name (gtk_picture_new (), _ ("Preview"), NULL);
  gtk_overlay_add_overlay (GTK_OVERLAY (stage), self->preview);
  gtk_widget_add_css_class (stage, "preview");
  return stage;
}

void
mv_export_dialog_show (const MvExportDialogKind *kind, GtkWidget *parent, MvWorkspace *workspace)
{
  MvExportDialog *self = g_object_new (mv_export_dialog_get_type (), "title", _ (kind->title),
                                       "transient-for", gtk_widget_get_root (parent), NULL);
  GtkWidget *column = mv_box_new (GTK_ORIENTATION_VERTICAL, 12, self->list, self->note, NULL);
  GtkWidget *body = mv_box_new (GTK_ORIENTATION_HORIZONTAL, 18, column, NULL);

  self->kind = kind;
  self->workspace = g_object_ref (workspace);
  self->settings = g_object_ref (mv_export_dialog_get_settings (kind, workspace));
  self->exporting = mv_export_job_new (workspace, self, on_exported, NULL);
  self->previewing = mv_export_job_new (workspace, self, on_previewed, NULL);
  for (guint i = 0; i < mv_options_count (self->settings); i++)
    gtk_list_box_append (GTK_LIST_BOX (self->list),
                         create_row (self->settings, mv_options_get_spec (self->settings, i)));
  if (kind->has_preview)
    gtk_box_prepend (GTK_BOX (body), create_preview (self));
  gtk_window_set_default_size (GTK_WINDOW (self), kind->has_preview ? 960 : 500,
                               kind->has_preview ? 520 : -1);
  g_object_set (column, "hexpand", !kind->has_preview, "width-request", 350, NULL);
  g_object_set (body, "margin-top", 18, "margin-bottom", 18, "margin-start", 18, "margin-end", 18,
                "vexpand", TRUE, NULL);
  adw_window_set_content (ADW_WINDOW (self),
                          mv_box_new (GTK_ORIENTATION_VERTICAL, 0, self->header, body, NULL));
  gtk_window_set_default_widget (GTK_WINDOW (self), self->export);
  g_signal_connect_object (self->settings, "notify", G_CALLBACK (on_changed), self,
                           G_CONNECT_SWAPPED);
  on_changed (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (self->export);
}

static void
dispose (GObject *object)
{
  MvExportDialog *self = MV_EXPORT_DIALOG (object);

  if (self->settings != NULL)
    g_signal_handlers_disconnect_by_data (self->settings, self);
  set_plan (self, (MvExportPlan){ 0 });
  g_clear_pointer (&self->exporting, mv_job_free);
  g_clear_pointer (&self->previewing, mv_job_free);
  g_clear_object (&self->settings);
  g_clear_object (&self->workspace);
  G_OBJECT_CLASS (mv_export_dialog_parent_class)->dispose (object);
}

static void
mv_export_dialog_class_init (MvExportDialogClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
  gtk_widget_class_add_binding_action (GTK_WIDGET_CLASS (klass), GDK_KEY_Escape, 0, "window.close",
                                       NULL);
}

static void
mv_export_dialog_init (MvExportDialog *self)
{
  self->header = g_object_new (ADW_TYPE_HEADER_BAR, "show-start-title-buttons", FALSE,
                               "show-end-title-buttons", FALSE, NULL);
  self->list =
      mv_widget_name (g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL),
                      _ ("Settings"), NULL);
  self->note = mv_paragraph_new (NULL, NULL);
  g_object_set (self->note, "yalign", 0.0, "height-request", 60, NULL);
  self->export = gtk_button_new_with_mnemonic (_ ("_Export…"));
  self->copy = gtk_button_new_with_mnemonic (_ ("C_opy"));
  self->spinner = mv_widget_name (gtk_spinner_new (), _ ("Exporting…"), NULL);
  gtk_widget_add_css_class (self->list, "boxed-list");
  gtk_widget_add_css_class (self->export, "suggested-action");
  g_signal_connect_swapped (self->export, "clicked", G_CALLBACK (on_export), self);
  g_signal_connect_swapped (self->copy, "clicked", G_CALLBACK (on_copy), self);
  gtk_widget_set_tooltip_text (self->copy, _ ("Put it on the clipboard instead of in a file"));
  adw_header_bar_pack_start (ADW_HEADER_BAR (self->header),
                             g_object_new (GTK_TYPE_BUTTON, "label", _ ("_Cancel"), "use-underline",
                                           TRUE, "action-name", "window.close", NULL));
  adw_header_bar_pack_start (ADW_HEADER_BAR (self->header), self->spinner);
  adw_header_bar_pack_end (ADW_HEADER_BAR (self->header), self->export);
  adw_header_bar_pack_end (ADW_HEADER_BAR (self->header), self->copy);
  g_object_set (self, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
}
