#include "app/workbench/mv-divider.h"
#include "app/workbench/mv-frame-log.h"
#include "app/workbench/mv-search.h"
#include "app/workbench/mv-sidebar.h"
#include "app/workbench/mv-status-bar.h"
#include "app/workbench/mv-workbench-private.h"

G_DEFINE_FINAL_TYPE (MvWorkbench, mv_workbench, GTK_TYPE_BOX)

char *
mv_workbench_dup_show_option (MvPane *pane)
{
  return g_strconcat ("show-", mv_pane_get_id (pane), NULL);
}

static void
arrange (MvWorkbench *self)
{
  MvOptions *options = mv_workspace_get_group (self->workspace, MV_PANES);
  const char *maximised = mv_options_get_string (options, "maximised");

  for (guint i = 0; i < MV_N_PANES; i++) {
    MvPane *pane = self->panes[i];
    g_autofree char *show = mv_workbench_dup_show_option (pane);
    gboolean alone = g_str_equal (maximised, mv_pane_get_id (pane));

    gtk_widget_set_visible (GTK_WIDGET (pane), alone || (g_str_equal (maximised, "none") &&
                                                         mv_options_get_bool (options, show)));
    mv_pane_set_maximised (pane, alone);
  }
  for (guint i = 0; i < G_N_ELEMENTS (self->dividers); i++) {
    GtkPaned *paned = GTK_PANED (self->dividers[i]);

    gtk_widget_set_visible (self->dividers[i],
                            gtk_widget_get_visible (gtk_paned_get_start_child (paned)) ||
                                gtk_widget_get_visible (gtk_paned_get_end_child (paned)));
  }
}

static void
dispose (GObject *object)
{
  MvWorkbench *self = MV_WORKBENCH (object);

  /* The window may hold the group for longer, but its actions point here. */
  if (self->actions != NULL) {
    g_auto (GStrv) names = g_action_group_list_actions (G_ACTION_GROUP (self->actions));

    for (guint i = 0; names[i] != NULL; i++)
      g_action_map_remove_action (G_ACTION_MAP (self->actions), names[i]);
  }
  g_clear_object (&self->actions);
  g_clear_object (&self->workspace);
  G_OBJECT_CLASS (mv_workbench_parent_class)->dispose (object);
}

static void
mv_workbench_class_init (MvWorkbenchClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
}

static void
mv_workbench_init (MvWorkbench *self)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "workbench");
  self->actions = g_simple_action_group_new ();
}

static void
on_search_mode (MvWorkbench *self)
{
  if (!gtk_search_bar_get_search_mode (GTK_SEARCH_BAR (self->search)))
    mv_workbench_focus_graph (self);
}

GtkWidget *
mv_workbench_new (MvWorkspace *workspace, MvJobs *window_jobs)
{
  MvWorkbench *self = g_object_new (MV_TYPE_WORKBENCH, NULL);
  MvPane **panes = self->panes;
  MvOptions *options = mv_workspace_get_group (workspace, MV_PANES);
  GtkWidget *sidebar = mv_sidebar_new (workspace);

  self->workspace = g_object_ref (workspace);
  self->sidebar = sidebar;
  for (guint i = 0; i < MV_N_PANES; i++)
    panes[i] = mv_panes_create (i, workspace);
  mv_workbench_add_actions (self);
  self->dividers[0] = mv_divider_new (GTK_ORIENTATION_VERTICAL, panes[MV_PANE_GRAPH],
                                      panes[MV_PANE_TABLE], options, "graph-height", FALSE);
  self->dividers[1] = mv_divider_new (GTK_ORIENTATION_VERTICAL, panes[MV_PANE_BARS],
                                      panes[MV_PANE_CLUSTERS], options, "bars-height", FALSE);
  self->dividers[2] = mv_divider_new (GTK_ORIENTATION_VERTICAL, panes[MV_PANE_SCATTER],
                                      self->dividers[1], options, "scatter-height", FALSE);
  self->search = mv_search_new (workspace);
  g_signal_connect_object (self->search, "notify::search-mode-enabled", G_CALLBACK (on_search_mode),
                           self, G_CONNECT_SWAPPED);

  GtkWidget *views = mv_divider_new (GTK_ORIENTATION_HORIZONTAL, self->dividers[0],
                                     self->dividers[2], options, "graph-width", FALSE);
  GtkWidget *all =
      mv_divider_new (GTK_ORIENTATION_HORIZONTAL, sidebar, views, options, "sidebar-width", TRUE);

  g_object_bind_property (options, "show-sidebar", sidebar, "visible", G_BINDING_SYNC_CREATE);
  g_signal_connect_object (options, "notify", G_CALLBACK (arrange), self, G_CONNECT_SWAPPED);
  arrange (self);
  gtk_box_append (GTK_BOX (self), self->search);
  gtk_box_append (GTK_BOX (self), all);
  gtk_box_append (GTK_BOX (self), mv_status_bar_new (workspace, window_jobs));
  mv_frame_log_attach (GTK_WIDGET (self), workspace);
  return GTK_WIDGET (self);
}

GActionGroup *
mv_workbench_get_actions (MvWorkbench *self)
{
  return G_ACTION_GROUP (self->actions);
}

void
mv_workbench_focus_graph (MvWorkbench *self)
{
  gtk_widget_grab_focus (mv_panes_get_focus (self->panes[MV_PANE_GRAPH]));
}

void
mv_workbench_toggle_search (MvWorkbench *self)
{
  GtkSearchBar *bar = GTK_SEARCH_BAR (self->search);
  gboolean closing = gtk_search_bar_get_search_mode (bar) &&
                     (gtk_widget_get_state_flags (self->search) & GTK_STATE_FLAG_FOCUS_WITHIN);

  if (!closing) {
    mv_search_focus (self->search);
    return;
  }
  gtk_search_bar_set_search_mode (bar, FALSE);
}
