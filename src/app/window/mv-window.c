#include "app/window/mv-history-button.h"
#include "app/window/mv-recent.h"
#include "app/window/mv-start-page.h"
#include "app/window/mv-window-private.h"
#include "app/workbench/mv-workbench.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (MvWindow, mv_window, ADW_TYPE_APPLICATION_WINDOW)

void
mv_document_free (MvDocument *document)
{
  g_clear_object (&document->session);
  g_free (document->name);
  g_strfreev (document->sources);
  g_free (document->project);
  g_free (document->location);
  g_free (document->stamp);
  g_free (document->summary);
  g_clear_pointer (&document->store, mv_recovery_store_free);
  g_clear_pointer (&document->choices, mv_import_options_free);
  g_free (document);
}

void
mv_window_toast (MvWindow *self, const char *text, const char *button, const char *action)
{
  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  /* Half a network is of little use, so the offer of the other half stays. */
  gboolean stays = g_strcmp0 (action, "win.add-file") == 0 || g_strcmp0 (action, "win.join") == 0;

  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  adw_toast_set_timeout (toast, stays ? 0 : button ? 12 : 3);
  adw_toast_set_button_label (toast, button);
  adw_toast_set_detailed_action_name (toast, action);
  g_set_weak_pointer (&self->toast, toast);
  adw_toast_overlay_add_toast (self->toasts, toast);
  /* libadwaita 1.2 gives the button that closes a toast no accessible name. */
  for (MV_EACH_CHILD (child, GTK_WIDGET (self->toasts)))
    if (g_str_equal (gtk_widget_get_css_name (child), "toast"))
      mv_widget_name (gtk_widget_get_last_child (child), _ ("Dismiss"), NULL);
}

static void
on_notice (MvWindow *self, const char *text)
{
  mv_window_toast (self, text, NULL, NULL);
}

void
mv_window_update (MvWindow *self)
{
  const MvDocument *document = self->document;
  const char *undo = document ? mv_session_get_undo_label (document->session) : NULL;
  const char *redo = document ? mv_session_get_redo_label (document->session) : NULL;
  gboolean modified = document != NULL && mv_session_is_modified (document->session);
  g_autofree char *title =
      g_strconcat (modified ? "• " : "", document ? document->name : "MvNet", NULL);
  g_autofree char *undo_help =
      undo ? g_strdup_printf (_ ("Undo: %s"), undo) : g_strdup (_ ("Undo"));
  g_autofree char *redo_help =
      redo ? g_strdup_printf (_ ("Redo: %s"), redo) : g_strdup (_ ("Redo"));

  if (g_strcmp0 (title, gtk_window_get_title (GTK_WINDOW (self))) != 0) {
    gtk_window_set_title (GTK_WINDOW (self), title);
    adw_window_title_set_title (self->title, title);
  }
  gtk_widget_set_tooltip_text (self->undo_button, undo_help);
  gtk_widget_set_tooltip_text (self->redo_button, redo_help);
  mv_window_edit_update (self);
}

static void
on_changed (MvWindow *self, guint news)
{
  if (news & (MV_CHANGE_HISTORY | MV_CHANGE_CLUSTERS))
    mv_window_update (self);
}

void
mv_window_note_document (MvWindow *self)
{
  const MvDocument *document = self->document;

  mv_autosave_set_note (self->autosave,
                        &(MvRecoveryNote){ document->name, document->project, document->stamp });
}

static void
drop_document (MvWindow *self)
{
  if (self->autosave != NULL)
    mv_autosave_finish (self->autosave);
  g_clear_object (&self->autosave);
  if (self->workspace != NULL)
    g_signal_handlers_disconnect_by_data (self->workspace, self);
  g_clear_object (&self->workspace);
  g_clear_pointer (&self->document, mv_document_free);
}

void
mv_window_show_document (MvWindow *self, MvDocument *document)
{
  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  adw_bin_set_child (self->content, NULL);
  drop_document (self);
  self->document = document;
  self->workspace = mv_workspace_new (document->session);
  self->autosave = mv_autosave_new (self->workspace, g_steal_pointer (&document->store));
  mv_window_note_document (self);
  mv_history_button_attach (self->history_button, document->session);
  mv_workspace_observe (self->workspace, on_changed, self);
  g_signal_connect_swapped (self->workspace, "notice", G_CALLBACK (on_notice), self);

  GtkWidget *workbench = mv_workbench_new (self->workspace, self->jobs);

  adw_bin_set_child (self->content, workbench);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "panes",
                                  mv_workbench_get_actions (MV_WORKBENCH (workbench)));
  mv_workbench_focus_graph (MV_WORKBENCH (workbench));
  mv_window_update (self);
}

void
mv_window_show_start (MvWindow *self)
{
  if (self->document == NULL)
    adw_bin_set_child (self->content, g_object_new (MV_TYPE_START_PAGE, NULL));
}

void
mv_window_show_loading (MvWindow *self)
{
  if (self->document != NULL)
    return;

  GtkWidget *cancel = g_object_new (GTK_TYPE_BUTTON, "label", _ ("Cancel"), NULL);
  GtkWidget *page =
      mv_box_new (GTK_ORIENTATION_VERTICAL, 18,
                  g_object_new (GTK_TYPE_SPINNER, "spinning", TRUE, "height-request", 32, NULL),
                  gtk_label_new (_ ("Reading…")), cancel, NULL);

  g_object_set (page, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, NULL);
  g_signal_connect_swapped (cancel, "clicked", G_CALLBACK (mv_jobs_stop), self->jobs);
  adw_bin_set_child (self->content, page);
}

static void
map (GtkWidget *widget)
{
  MvWindow *self = MV_WINDOW (widget);

  if (adw_bin_get_child (self->content) == NULL)
    mv_window_show_start (self);
  GTK_WIDGET_CLASS (mv_window_parent_class)->map (widget);
}

/* Each press starts a new undo step, so two drags of one slider are two steps. */
static gboolean
on_event (MvWindow *self, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type (event);

  if (self->document != NULL && (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN))
    mv_session_seal (self->document->session);
  return GDK_EVENT_PROPAGATE;
}

/* GTK 4.8 leaves the focus in a submenu that has closed, and keys then go nowhere. */
static void
on_menu_closed (GtkMenuButton *button)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (button)));

  if (focus == NULL || !gtk_widget_get_mapped (focus))
    gtk_widget_grab_focus (GTK_WIDGET (button));
}

static void
destroy (MvWindow *self)
{
  gtk_window_destroy (GTK_WINDOW (self));
}

static gboolean
close_request (GtkWindow *window)
{
  mv_window_secure (MV_WINDOW (window), destroy);
  return GDK_EVENT_STOP;
}

static void
dispose (GObject *object)
{
  MvWindow *self = MV_WINDOW (object);

  drop_document (self);
  g_clear_weak_pointer (&self->toast);
  g_clear_pointer (&self->arrival, mv_document_free);
  g_clear_pointer (&self->opening, mv_job_free);
  g_clear_object (&self->jobs);
  G_OBJECT_CLASS (mv_window_parent_class)->dispose (object);
}

static void
mv_window_class_init (MvWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = dispose;
  GTK_WINDOW_CLASS (klass)->close_request = close_request;
  widget_class->map = map;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/example/MvNet/mv-window.ui");
  gtk_widget_class_bind_template_child (widget_class, MvWindow, title);
  gtk_widget_class_bind_template_child (widget_class, MvWindow, menu_button);
  gtk_widget_class_bind_template_child (widget_class, MvWindow, history_button);
  gtk_widget_class_bind_template_child (widget_class, MvWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, MvWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, MvWindow, content);
  gtk_widget_class_bind_template_child (widget_class, MvWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, MvWindow, redo_button);
  mv_window_open_class_init (widget_class);
  mv_window_save_class_init (widget_class);
  mv_window_edit_class_init (widget_class);
}

static void
mv_window_init (MvWindow *self)
{
  GtkEventController *events = gtk_event_controller_legacy_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_event_controller_set_propagation_phase (events, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (events, "event", G_CALLBACK (on_event), self);
  gtk_widget_add_controller (GTK_WIDGET (self), events);
  gtk_popover_set_has_arrow (gtk_menu_button_get_popover (self->menu_button), FALSE);
  g_signal_connect_object (gtk_menu_button_get_popover (self->menu_button), "unmap",
                           G_CALLBACK (on_menu_closed), self->menu_button,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_object (gtk_menu_button_get_popover (self->menu_button), "show",
                           G_CALLBACK (mv_recent_fill_menu), self->recent_menu, G_CONNECT_SWAPPED);
  mv_history_button_attach (self->history_button, NULL);
  mv_window_read_init (self);
  mv_window_open_init (self);
  mv_window_update (self);
}
