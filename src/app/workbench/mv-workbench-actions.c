/* The actions "panes", and the keys that move between the panes. */
#include "analysis/mds/mv-mds.h"
#include "app/export/mv-exports.h"
#include "app/workbench/mv-sidebar.h"
#include "app/workbench/mv-workbench-private.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

static MvPaneId
find_pane_id (MvWorkbench *self, GVariant *id)
{
  MvPaneId pane = MV_N_PANES - 1;

  while (pane > 0 &&
         !g_str_equal (mv_pane_get_id (self->panes[pane]), g_variant_get_string (id, NULL)))
    pane--;
  return pane;
}

static MvPane *
find_pane (MvWorkbench *self, GVariant *id)
{
  return self->panes[find_pane_id (self, id)];
}

static void
maximise (GSimpleAction *action, GVariant *id, gpointer data)
{
  MvWorkbench *self = data;
  MvOptions *options = mv_workspace_get_group (self->workspace, MV_PANES);
  const char *pane = mv_pane_get_id (find_pane (self, id));

  g_object_set (options, "maximised",
                g_str_equal (mv_options_get_string (options, "maximised"), pane) ? "none" : pane,
                NULL);
}

static void
hide (GSimpleAction *action, GVariant *id, gpointer data)
{
  MvWorkbench *self = data;
  g_autofree char *show = mv_workbench_dup_show_option (find_pane (self, id));

  g_object_set (mv_workspace_get_group (self->workspace, MV_PANES), show, FALSE, NULL);
  mv_workspace_notify_user (self->workspace, _ ("Bring it back under Views in the main menu"));
}

/* A picture starts from the size that its view has on the screen. */
static void
export_picture (GSimpleAction *action, GVariant *id, gpointer data)
{
  MvWorkbench *self = data;
  const MvViewKind *view = mv_panes_get_view (find_pane_id (self, id), self->workspace);
  GtkWidget *content =
      gtk_widget_get_next_sibling (gtk_widget_get_first_child (GTK_WIDGET (find_pane (self, id))));
  int width = gtk_widget_get_width (content), height = gtk_widget_get_height (content);

  if (view->draw == NULL)
    view = mv_views_find ("table");
  if (g_str_equal (g_action_get_name (G_ACTION (action)), "export"))
    mv_quick_export (data, self->workspace, view, MAX (width, 100), MAX (height, 50));
  else
    mv_picture_dialog_show (data, self->workspace, view, MAX (width, 400), MAX (height, 320));
}

static void
export_data (GSimpleAction *action, GVariant *id, gpointer data)
{
  MvWorkbench *self = data;

  mv_data_dialog_show (data, self->workspace,
                       mv_panes_get_view (find_pane_id (self, id), self->workspace));
}

static void
change_tool (GSimpleAction *action, GVariant *state, gpointer data)
{
  static const char *const names[] = { "rectangle", "lasso", "pan", "orbit" };
  MvTool tool = MV_TOOL_ORBIT;

  while (tool > MV_TOOL_RECTANGLE && !g_str_equal (names[tool], g_variant_get_string (state, NULL)))
    tool--;
  mv_workspace_set_tool (MV_WORKBENCH (data)->workspace, tool);
  g_simple_action_set_state (action, state);
}

static gboolean
has_focus_within (GtkWidget *widget)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (widget));

  return focus != NULL && gtk_widget_is_ancestor (focus, widget);
}

/* A tab may have several views, of which the first is to have the keyboard. */
static void
focus_pane (MvWorkbench *self, MvPaneId id)
{
  GtkWidget *pane = GTK_WIDGET (self->panes[id]);

  if (id != MV_PANE_TABLE) {
    gtk_widget_grab_focus (mv_panes_get_focus (self->panes[id]));
    return;
  }
  gtk_root_set_focus (gtk_widget_get_root (pane), NULL);
  if (!gtk_widget_child_focus (gtk_widget_get_last_child (pane), GTK_DIR_TAB_FORWARD))
    gtk_widget_child_focus (pane, GTK_DIR_TAB_FORWARD);
}

/* The sidebar follows the last pane. */
static void
cycle (GSimpleAction *action, GVariant *forward, gpointer data)
{
  MvWorkbench *self = data;
  GtkWidget *areas[MV_N_PANES + 1] = { [MV_N_PANES] = self->sidebar };
  guint n = G_N_ELEMENTS (areas), place = MV_N_PANES;

  for (guint i = 0; i < MV_N_PANES; i++) {
    areas[i] = GTK_WIDGET (self->panes[i]);
    place = has_focus_within (areas[i]) ? i : place;
  }
  for (guint tried = 0; tried < n; tried++) {
    place = (place + (g_variant_get_boolean (forward) ? 1 : n - 1)) % n;
    if (!gtk_widget_get_visible (areas[place]))
      continue;
    if (place < MV_N_PANES)
      focus_pane (self, place);
    else
      gtk_widget_child_focus (self->sidebar, GTK_DIR_TAB_FORWARD);
    break;
  }
  gtk_window_set_focus_visible (GTK_WINDOW (gtk_widget_get_root (data)), TRUE);
}

static void
show_tab (GSimpleAction *action, GVariant *id, gpointer data)
{
  MvWorkbench *self = data;

  if (!gtk_widget_get_visible (GTK_WIDGET (self->panes[MV_PANE_TABLE])))
    g_object_set (mv_workspace_get_group (self->workspace, MV_PANES), "show-table", TRUE,
                  "maximised", "none", NULL);
  g_object_set (mv_workspace_get_group (self->workspace, MV_PANELS), "tab",
                g_variant_get_string (id, NULL), NULL);
  focus_pane (self, MV_PANE_TABLE);
}

static void
open_layouts (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MvWorkbench *self = data;

  if (!gtk_widget_get_visible (self->sidebar))
    g_object_set (mv_workspace_get_group (self->workspace, MV_PANES), "show-sidebar", TRUE, NULL);
  mv_sidebar_open_layouts (MV_SIDEBAR (self->sidebar));
}

static void
add_key (GtkEventController *controller, const char *keys, const char *action, GVariant *target)
{
  GtkShortcut *shortcut =
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys), gtk_named_action_new (action));

  gtk_shortcut_set_arguments (shortcut, target);
  gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), shortcut);
}

/* They work wherever the focus is, and come before a divider's own use of F6. */
static void
add_keys (MvWorkbench *self)
{
  const MvChoice *tabs =
      mv_options_find_spec (mv_workspace_get_group (self->workspace, MV_PANELS), "tab")->choices;
  GtkEventController *controller = gtk_shortcut_controller_new ();

  gtk_shortcut_controller_set_scope (GTK_SHORTCUT_CONTROLLER (controller),
                                     GTK_SHORTCUT_SCOPE_GLOBAL);
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  add_key (controller, "F6", "panes.cycle", g_variant_new_boolean (TRUE));
  add_key (controller, "<Shift>F6", "panes.cycle", g_variant_new_boolean (FALSE));
  add_key (controller, "<Control>l", "panes.layouts", NULL);
  for (guint i = 0; i < 9 && tabs[i].id != NULL; i++) {
    g_autofree char *keys = g_strdup_printf ("<Alt>%u", i + 1);

    add_key (controller, keys, "panes.tab", g_variant_new_string (tabs[i].id));
  }
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

static void
add_toggle (MvWorkbench *self, const char *name, gpointer object, const char *property)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, object, property);

  g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
}

void
mv_workbench_add_actions (MvWorkbench *self)
{
  static const GActionEntry entries[] = {
    { "maximise", maximise, "s" },
    { "hide", hide, "s" },
    { "export", export_picture, "s" },
    { "export-figure", export_picture, "s" },
    { "export-data", export_data, "s" },
    { "cycle", cycle, "b" },
    { "tab", show_tab, "s" },
    { "layouts", open_layouts },
    { "tool", NULL, "s", "'rectangle'", change_tool },
  };
  MvWorkspace *workspace = self->workspace;
  MvOptions *options = mv_workspace_get_group (workspace, MV_PANES);

  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  for (guint i = 0; i < MV_N_PANES; i++) {
    g_autofree char *show = mv_workbench_dup_show_option (self->panes[i]);

    add_toggle (self, show, options, show);
  }
  add_toggle (self, "show-sidebar", options, "show-sidebar");
  if (mv_mds_can_refine (mv_session_get_data (mv_workspace_get_session (workspace))->n_nodes))
    add_toggle (self, "refine", mv_workspace_get_group (workspace, MV_SCATTER), "refine");
  add_toggle (self, "perspective", mv_workspace_get_group (workspace, MV_ORBIT), "perspective");
  add_toggle (self, "bar-links", mv_workspace_get_group (workspace, MV_PANELS), "bar-links");
  mv_layout_ui_add_actions (GTK_WIDGET (self), G_ACTION_MAP (self->actions), workspace);
  add_keys (self);
}
