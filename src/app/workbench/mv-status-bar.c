#include "app/workbench/mv-status-bar.h"

#include "model/util/mv-text.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

/* Work that ends sooner than this never shows, so that the bar does not flicker. */
#define POLL_MS 250

/* A label of thousands would take seconds to lay out. */
#define MAX_WARNINGS 200

typedef struct {
  MvControlBox box;
  MvJobs *jobs[2];
  GtkWidget *counts, *work, *work_label, *progress;
  guint timer;
} MvStatusBar;

static void
update_counts (MvStatusBar *self, guint news)
{
  if (!(news & (MV_CHANGE_SELECTION | MV_CHANGE_GRAPH | MV_CHANGE_COLUMNS)))
    return;

  MvSession *session = self->box.session;
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  guint n_nodes = snapshot->network->n_nodes, n_all = mv_session_get_whole (session)->n_nodes;
  guint n_edges = mv_session_get_whole (session)->edges->n_edges;
  guint n_shown = mv_bitset_count (snapshot->graph->edges);
  guint n_selected = mv_bitset_count (mv_session_get_selection (session));
  g_autofree char *nodes = mv_text_count (n_nodes);
  g_autofree char *all = mv_text_count (n_all);
  g_autofree char *edges = mv_text_count (n_edges);
  g_autofree char *shown = mv_text_count (n_shown);
  g_autoptr (GString) text = g_string_new (NULL);

  if (n_nodes < n_all)
    g_string_append_printf (text, ngettext ("%s of %s node", "%s of %s nodes", n_all), nodes, all);
  else
    mv_text_add_plural (text, "%s node", "%s nodes", n_nodes);
  if (n_shown < n_edges)
    g_string_append_printf (g_string_append (text, " · "),
                            ngettext ("%s of %s edge", "%s of %s edges", n_edges), shown, edges);
  else
    mv_text_add_plural (text, "%s edge", "%s edges", n_edges);
  if (n_nodes < n_all)
    mv_text_add_plural (text, "%s node hidden by filters", "%s nodes hidden by filters",
                        n_all - n_nodes);
  if (n_selected > 0)
    mv_text_add_plural (text, "%s selected", "%s selected", n_selected);
  gtk_inscription_set_text (GTK_INSCRIPTION (self->counts), text->str);
}

static const char *
describe_work (MvStatusBar *self, double *fraction)
{
  const char *label = mv_jobs_describe (self->jobs[0], fraction);

  return label ? label : mv_jobs_describe (self->jobs[1], fraction);
}

static gboolean
show_progress (gpointer data)
{
  MvStatusBar *self = data;
  double fraction = 0;

  gtk_label_set_text (GTK_LABEL (self->work_label), describe_work (self, &fraction));
  gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (self->progress), fraction);
  gtk_widget_set_visible (self->work, TRUE);
  return G_SOURCE_CONTINUE;
}

static void
on_jobs (MvStatusBar *self)
{
  double fraction;
  gboolean busy = describe_work (self, &fraction) != NULL;

  gtk_accessible_update_state (GTK_ACCESSIBLE (self->counts), GTK_ACCESSIBLE_STATE_BUSY, busy, -1);
  if (busy && self->timer == 0)
    self->timer = g_timeout_add (POLL_MS, show_progress, self);
  if (!busy) {
    g_clear_handle_id (&self->timer, g_source_remove);
    gtk_widget_set_visible (self->work, FALSE);
  }
}

static void
cancel (MvStatusBar *self)
{
  mv_jobs_stop (self->jobs[0]);
  mv_jobs_stop (self->jobs[1]);
}

static char *
join_warnings (char *const *warnings, guint n)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (n, MAX_WARNINGS); i++)
    g_string_append_printf (text, i > 0 ? "\n\n%s" : "%s", warnings[i]);
  if (n > MAX_WARNINGS)
    g_string_append_printf (g_string_append (text, "\n\n"),
                            ngettext ("“mvnet-cli info” prints the other %u.",
                                      "“mvnet-cli info” prints the other %u.", n - MAX_WARNINGS),
                            n - MAX_WARNINGS);
  return g_string_free (text, FALSE);
}

static GtkWidget *
create_warnings (char **warnings)
{
  guint n = g_strv_length (warnings);
  g_autofree char *title = g_strdup_printf (ngettext ("%u warning", "%u warnings", n), n);
  g_autofree char *text = join_warnings (warnings, n);
  GtkWidget *scroller = mv_scroller_new (g_object_new (
      GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "selectable",
      TRUE, "can-focus", FALSE, "xalign", 0.0, "margin-start", 6, "margin-end", 6, "margin-top", 6,
      "margin-bottom", 6, "width-chars", 56, "max-width-chars", 56, NULL));
  GtkWidget *merge = g_object_new (
      GTK_TYPE_BUTTON, "label", _ ("Merge the Look-Alikes"), "action-name", "win.merge-names",
      "tooltip-text", _ ("Read the files again, and join what differs only in case or spaces"),
      "halign", GTK_ALIGN_END, "visible", strstr (text, "--merge names") != NULL, NULL);
  GtkWidget *content = mv_box_new (GTK_ORIENTATION_VERTICAL, 6, scroller, merge, NULL);
  GtkWidget *button = g_object_new (GTK_TYPE_MENU_BUTTON, "label", title, "has-frame", FALSE,
                                    "direction", GTK_ARROW_UP, "popover",
                                    g_object_new (GTK_TYPE_POPOVER, "child", content, NULL), NULL);

  g_signal_connect_swapped (merge, "clicked", G_CALLBACK (gtk_menu_button_popdown), button);

  g_object_set (scroller, "propagate-natural-height", TRUE, "max-content-height", 360, NULL);
  gtk_widget_add_css_class (button, "warning");
  return mv_widget_name (button, title, _ ("What was noticed while reading the files"));
}

static void
on_destroy (MvStatusBar *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->jobs[0]);
}

GtkWidget *
mv_status_bar_new (MvWorkspace *workspace, MvJobs *window_jobs)
{
  MvStatusBar *self = mv_control_box_new (workspace, sizeof *self);
  char **warnings = mv_session_get_data (self->box.session)->warnings;
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "label", _ ("Cancel"), "has-frame", FALSE, NULL);

  self->counts = g_object_new (GTK_TYPE_INSCRIPTION, "hexpand", TRUE, NULL);
  self->work_label = gtk_label_new (NULL);
  self->progress = g_object_new (GTK_TYPE_PROGRESS_BAR, "valign", GTK_ALIGN_CENTER, NULL);
  self->work =
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 10, self->work_label, self->progress, button, NULL);
  mv_widget_name (self->progress, _ ("Progress"), NULL);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (cancel), self);
  gtk_widget_set_visible (self->work, FALSE);
  gtk_widget_add_css_class (self->box.widget, "status");
  g_object_set (self->box.widget, "orientation", GTK_ORIENTATION_HORIZONTAL, "spacing", 0, NULL);
  g_signal_connect_swapped (self->box.widget, "destroy", G_CALLBACK (on_destroy), self);
  self->jobs[0] = g_object_ref (window_jobs);
  self->jobs[1] = mv_workspace_get_jobs (workspace);
  for (guint i = 0; i < G_N_ELEMENTS (self->jobs); i++)
    mv_control_box_connect (self, self->jobs[i], "changed", G_CALLBACK (on_jobs));
  on_jobs (self);
  return mv_control_box_finish (self, G_CALLBACK (update_counts), self->counts, self->work,
                                warnings[0] ? create_warnings (warnings) : NULL, NULL);
}
