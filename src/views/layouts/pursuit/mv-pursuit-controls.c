/* The sidebar's buttons for the pursuit layout. */
#include "layout/pursuit/mv-pursuit-layout.h"
#include "render/layouts/pursuit/mv-biplot-layer.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

typedef struct {
  MvControlBox box;
  MvPursuitLayout *layout;
  GActionMap *actions;
  GtkWidget *picker;
  char *picked; /* NULL until the user picks the classes */
} Controls;

/* The picked category, else the separated one, else the colours', else the clusters. */
static const MvColumn *
find_classes (Controls *self)
{
  const MvTable *nodes = mv_session_get_snapshot (self->box.session)->network->nodes;
  const MvColumn *candidates[] = {
    mv_table_find (nodes, self->picked),
    mv_table_find (nodes, mv_options_get_string (MV_OPTIONS (self->layout), "separate")),
    mv_workspace_get_style (self->box.workspace)->fill.column,
    mv_table_find_role (nodes, MV_ROLE_CLUSTER),
  };

  for (guint i = 0; i < G_N_ELEMENTS (candidates); i++)
    if (candidates[i] != NULL && candidates[i]->kind == MV_KIND_CATEGORY)
      return candidates[i];
  return NULL;
}

static void
enable (const Controls *self, const char *action, gboolean enabled)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (self->actions, action)),
                               enabled);
}

static void
update (Controls *self, guint news)
{
  const MvBitset *selection = mv_session_get_selection (self->box.session);
  const MvBitset *left_out = mv_options_get_boxed (MV_OPTIONS (self->layout), "left-out");

  if (news & (MV_NEWS_STYLE | MV_CHANGE_LAYOUT)) {
    const MvColumn *classes = find_classes (self);

    mv_picker_set_text (MV_PICKER (self->picker), classes ? classes->name : _ ("None"));
    enable (self, "separate", classes != NULL);
  }
  if (news & (MV_CHANGE_SELECTION | MV_CHANGE_LAYOUT)) {
    guint n = mv_bitset_count (selection);

    enable (self, "gather", n > 1);
    enable (self, "spread", n > 1);
    enable (self, "leave-out", n > 0 && n < selection->size);
    enable (self, "put-back", left_out != NULL && !mv_bitset_is_empty (left_out));
  }
}

static GStrv
list_categories (gpointer self)
{
  const MvTable *nodes =
      mv_session_get_snapshot (((const Controls *) self)->box.session)->network->nodes;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (MV_EACH_COLUMN (column, nodes))
    if (column->kind == MV_KIND_CATEGORY)
      g_strv_builder_add (builder, column->name);
  return g_strv_builder_end (builder);
}

static void
on_picked (Controls *self, guint place, const char *name)
{
  g_free (self->picked);
  self->picked = g_strdup (name);
  update (self, MV_CHANGE_LAYOUT);
}

static void
separate (Controls *self)
{
  g_autofree char *name = g_strdup (find_classes (self)->name);

  mv_pursuit_layout_separate (self->layout, name);
  mv_session_set (self->box.session, MV_APPEARANCE, "colour", name, NULL);
}

static void
reset (Controls *self)
{
  mv_pursuit_layout_separate (self->layout, NULL);
}

static void
gather (Controls *self)
{
  if (!mv_pursuit_layout_stretch (self->layout, mv_session_get_selection (self->box.session), 0.5))
    mv_workspace_notify_user (self->box.workspace, _ ("These nodes cannot be brought closer"));
}

static void
spread (Controls *self)
{
  if (!mv_pursuit_layout_stretch (self->layout, mv_session_get_selection (self->box.session), 2))
    mv_workspace_notify_user (self->box.workspace,
                              _ ("These nodes lie on one spot, and cannot be spread"));
}

static void
leave_out (Controls *self)
{
  g_autoptr (MvBitset) none = mv_bitset_new (mv_session_get_data (self->box.session)->n_nodes);

  mv_pursuit_layout_leave_out (self->layout, mv_session_get_selection (self->box.session));
  mv_session_select (self->box.session, none, MV_ORIGIN_STRUCTURE, NULL);
}

/* The selected ones, or all if none of them is selected. */
static void
put_back (Controls *self)
{
  g_autoptr (MvBitset) nodes =
      mv_bitset_copy (mv_options_get_boxed (MV_OPTIONS (self->layout), "left-out"));

  mv_bitset_intersect (nodes, mv_session_get_selection (self->box.session));
  mv_pursuit_layout_put_back (self->layout, mv_bitset_is_empty (nodes) ? NULL : nodes);
}

static const struct {
  const char *action, *label, *help;
  void (*func) (Controls *self);
  gboolean refits;
} commands[] = {
  { "separate", N_ ("Separate"),
    N_ ("Pull these classes apart, and test whether the attributes really tell them apart"),
    separate, TRUE },
  { "reset", N_ ("Reset"), N_ ("Go back to the principal components"), reset, TRUE },
  { "gather", N_ ("Gather"), N_ ("Draw the selected nodes together"), gather },
  /* Translators: a verb: push nodes apart */
  { "spread", N_ ("Spread"), N_ ("Push the selected nodes apart"), spread },
  { "leave-out", N_ ("Leave Out"),
    N_ ("Project again without the selected nodes. To leave out an attribute, untick its bar."),
    leave_out, TRUE },
  { "put-back", N_ ("Put Back"), N_ ("Take the nodes that were left out back in"), put_back, TRUE },
};

static void
activate (Controls *self, GVariant *parameter, GAction *action)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
    if (!g_str_equal (commands[i].action, g_action_get_name (action)))
      continue;
    mv_session_begin (self->box.session, _ (commands[i].label), FALSE);
    commands[i].func (self);
    if (commands[i].refits)
      mv_session_set (self->box.session, MV_GRAPH_CAMERA, "span", 0.0, NULL);
    mv_session_end (self->box.session);
  }
}

static void
clear (gpointer self)
{
  g_free (((Controls *) self)->picked);
  g_object_unref (((Controls *) self)->actions);
}

static GtkWidget *
create_buttons (Controls *self)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 5, "column-spacing", 5,
                                "column-homogeneous", TRUE, NULL);

  self->actions = G_ACTION_MAP (g_simple_action_group_new ());
  for (int i = 0; i < (int) G_N_ELEMENTS (commands); i++) {
    g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].action, NULL);
    g_autofree char *name = g_strconcat ("pursuit.", commands[i].action, NULL);

    mv_control_box_connect (self, action, "activate", G_CALLBACK (activate));
    g_action_map_add_action (self->actions, G_ACTION (action));
    gtk_grid_attach (grid,
                     g_object_new (GTK_TYPE_BUTTON, "label", _ (commands[i].label), "tooltip-text",
                                   _ (commands[i].help), "action-name", name, NULL),
                     i % 2, i / 2, 1, 1);
  }
  gtk_widget_insert_action_group (self->box.widget, "pursuit", G_ACTION_GROUP (self->actions));
  gtk_widget_add_css_class (gtk_grid_get_child_at (grid, 0, 0), "suggested-action");
  return GTK_WIDGET (grid);
}

static GtkWidget *
create_controls (MvWorkspace *workspace)
{
  Controls *self = mv_control_box_new (workspace, sizeof *self);
  GtkWidget *hint = mv_paragraph_new (
      _ ("Drag a node or a selection. The table shows which attributes do the work."), "dim-label");

  self->box.clear = clear;
  self->layout = MV_PURSUIT_LAYOUT (mv_layouts_get_shown (self->box.session));
  self->picker = mv_picker_new (_ ("Classes"), list_categories, self);
  g_signal_connect_swapped (self->picker, "picked", G_CALLBACK (on_picked), self);
  return mv_control_box_finish (
      self, G_CALLBACK (update), hint, mv_control_label (_ ("Classes"), self->picker),
      create_buttons (self),
      mv_control_new_row (mv_workspace_get_group (workspace, MV_APPEARANCE), "named-axes"), NULL);
}

const MvLayoutUi mv_pursuit_ui = { mv_pursuit_layout_get_type, create_controls,
                                   .describe = mv_biplot_layer_describe };
