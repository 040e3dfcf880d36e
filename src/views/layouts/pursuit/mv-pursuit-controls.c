/* The sidebar's buttons for the pursuit layout. */
#include "layout/pursuit/mv-pursuit-layout.h"
#include "render/layouts/pursuit/mv-biplot-layer.h"
#include "views/base/mv-control.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

#define MV_TYPE_PURSUIT_CONTROLS (mv_pursuit_controls_get_type ())
G_DECLARE_FINAL_TYPE (MvPursuitControls, mv_pursuit_controls, MV, PURSUIT_CONTROLS, GtkBox)

struct _MvPursuitControls {
  GtkBox parent_instance;
  MvWorkspace *workspace;
  MvPursuitLayout *layout;
  GtkWidget *picker;
  char *picked; /* NULL until the user picks the classes */
};

G_DEFINE_FINAL_TYPE (MvPursuitControls, mv_pursuit_controls, GTK_TYPE_BOX)

static MvSession *
session_of (MvPursuitControls *self)
{
  return mv_workspace_get_session (self->workspace);
}

/* The picked category, else the separated one, else the colours', else the clusters. */
static const MvColumn *
find_classes (MvPursuitControls *self)
{
  const MvTable *nodes = mv_session_get_snapshot (session_of (self))->network->nodes;
  const MvColumn *candidates[] = {
    mv_table_find (nodes, self->picked),
    mv_table_find (nodes, mv_options_get_string (MV_OPTIONS (self->layout), "separate")),
    mv_workspace_get_style (self->workspace)->fill.column,
    mv_table_find_role (nodes, MV_ROLE_CLUSTER),
  };

  for (guint i = 0; i < G_N_ELEMENTS (candidates); i++)
    if (candidates[i] != NULL && candidates[i]->kind == MV_KIND_CATEGORY)
      return candidates[i];
  return NULL;
}

static void
update (MvPursuitControls *self, guint news)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const MvBitset *selection = mv_session_get_selection (session_of (self));
  const MvBitset *left_out = mv_options_get_boxed (MV_OPTIONS (self->layout), "left-out");

  if (news & (MV_NEWS_STYLE | MV_CHANGE_LAYOUT)) {
    const MvColumn *classes = find_classes (self);

    mv_picker_set_text (MV_PICKER (self->picker), classes ? classes->name : _ ("None"));
    gtk_widget_action_set_enabled (widget, "pursuit.separate", classes != NULL);
  }
  if (news & (MV_CHANGE_SELECTION | MV_CHANGE_LAYOUT)) {
    guint n = mv_bitset_count (selection);

    gtk_widget_action_set_enabled (widget, "pursuit.gather", n > 1);
    gtk_widget_action_set_enabled (widget, "pursuit.spread", n > 1);
    gtk_widget_action_set_enabled (widget, "pursuit.leave-out", n > 0 && n < selection->size);
    gtk_widget_action_set_enabled (widget, "pursuit.put-back",
                                   left_out != NULL && !mv_bitset_is_empty (left_out));
  }
}

static GStrv
list_categories (gpointer self)
{
  const MvTable *nodes = mv_session_get_snapshot (session_of (self))->network->nodes;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (guint c = 0; c < nodes->n_columns; c++)
    if (nodes->columns[c]->kind == MV_KIND_CATEGORY)
      g_strv_builder_add (builder, nodes->columns[c]->name);
  return g_strv_builder_end (builder);
}

static void
on_picked (MvPursuitControls *self, guint place, const char *name)
{
  g_free (self->picked);
  self->picked = g_strdup (name);
  update (self, MV_CHANGE_LAYOUT);
}

static void
separate (MvPursuitControls *self)
{
  g_autofree char *name = g_strdup (find_classes (self)->name);

  mv_pursuit_layout_separate (self->layout, name);
  g_object_set (mv_session_get_group (session_of (self), MV_APPEARANCE), "colour", name, NULL);
}

static void
reset (MvPursuitControls *self)
{
  mv_pursuit_layout_reset (self->layout);
}

static void
gather (MvPursuitControls *self)
{
  if (!mv_pursuit_layout_gather (self->layout, mv_session_get_selection (session_of (self))))
    mv_workspace_notify_user (self->workspace, _ ("These nodes cannot be brought closer"));
}

static void
spread (MvPursuitControls *self)
{
  if (!mv_pursuit_layout_spread (self->layout, mv_session_get_selection (session_of (self))))
    mv_workspace_notify_user (self->workspace,
                              _ ("These nodes lie on one spot, and cannot be spread"));
}

static void
leave_out (MvPursuitControls *self)
{
  g_autoptr (MvBitset) none = mv_bitset_new (mv_session_get_data (session_of (self))->n_nodes);

  mv_pursuit_layout_leave_out (self->layout, mv_session_get_selection (session_of (self)));
  mv_session_select (session_of (self), none, MV_ORIGIN_STRUCTURE, NULL);
}

/* The selected ones, or all if none of them is selected. */
static void
put_back (MvPursuitControls *self)
{
  g_autoptr (MvBitset) nodes =
      mv_bitset_copy (mv_options_get_boxed (MV_OPTIONS (self->layout), "left-out"));

  mv_bitset_intersect (nodes, mv_session_get_selection (session_of (self)));
  mv_pursuit_layout_put_back (self->layout, mv_bitset_is_empty (nodes) ? NULL : nodes);
}

static const struct {
  const char *action, *label, *help;
  void (*func) (MvPursuitControls *self);
  gboolean refits;
} commands[] = {
  { "pursuit.separate", N_ ("Separate"),
    N_ ("Pull these classes apart, and test whether the attributes really tell them apart"),
    separate, TRUE },
  { "pursuit.reset", N_ ("Reset"), N_ ("Go back to the principal components"), reset, TRUE },
  { "pursuit.gather", N_ ("Gather"), N_ ("Draw the selected nodes together"), gather },
  /* Translators: a verb: push nodes apart */
  { "pursuit.spread", N_ ("Spread"), N_ ("Push the selected nodes apart"), spread },
  { "pursuit.leave-out", N_ ("Leave Out"),
    N_ ("Project again without the selected nodes. To leave out an attribute, untick its bar."),
    leave_out, TRUE },
  { "pursuit.put-back", N_ ("Put Back"), N_ ("Take the nodes that were left out back in"), put_back,
    TRUE },
};

static void
activate (GtkWidget *widget, const char *action, GVariant *parameter)
{
  MvPursuitControls *self = MV_PURSUIT_CONTROLS (widget);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
    if (!g_str_equal (commands[i].action, action))
      continue;
    mv_session_begin (session_of (self), _ (commands[i].label), FALSE);
    commands[i].func (self);
    if (commands[i].refits)
      g_object_set (mv_session_get_group (session_of (self), MV_GRAPH_CAMERA), "span", 0.0, NULL);
    mv_session_end (session_of (self));
  }
}

static void
finalize (GObject *object)
{
  g_free (MV_PURSUIT_CONTROLS (object)->picked);
  g_object_unref (MV_PURSUIT_CONTROLS (object)->workspace);
  G_OBJECT_CLASS (mv_pursuit_controls_parent_class)->finalize (object);
}

static void
mv_pursuit_controls_class_init (MvPursuitControlsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), commands[i].action, NULL, activate);
}

static void
mv_pursuit_controls_init (MvPursuitControls *self)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 5, "column-spacing", 5,
                                "column-homogeneous", TRUE, NULL);
  GtkWidget *hint = mv_paragraph_new (
      _ ("Drag a node or a selection. The table shows which attributes do the work."), "dim-label");

  self->picker = mv_picker_new (_ ("Classes"), list_categories, self);
  g_signal_connect_swapped (self->picker, "picked", G_CALLBACK (on_picked), self);
  for (int i = 0; i < (int) G_N_ELEMENTS (commands); i++)
    gtk_grid_attach (grid,
                     g_object_new (GTK_TYPE_BUTTON, "label", _ (commands[i].label), "tooltip-text",
                                   _ (commands[i].help), "action-name", commands[i].action, NULL),
                     i % 2, i / 2, 1, 1);
  gtk_widget_add_css_class (gtk_grid_get_child_at (grid, 0, 0), "suggested-action");
  gtk_box_append (GTK_BOX (self), hint);
  gtk_box_append (GTK_BOX (self), mv_control_label (_ ("Classes"), self->picker));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (grid));
}

static GtkWidget *
create_controls (MvWorkspace *workspace)
{
  MvPursuitControls *self = g_object_new (MV_TYPE_PURSUIT_CONTROLS, "orientation",
                                          GTK_ORIENTATION_VERTICAL, "spacing", 5, NULL);

  self->workspace = g_object_ref (workspace);
  self->layout = MV_PURSUIT_LAYOUT (mv_workspace_get_group (workspace, "pursuit"));
  gtk_box_append (
      GTK_BOX (self),
      mv_control_new_row (mv_workspace_get_group (workspace, MV_APPEARANCE), "named-axes"));
  mv_workspace_observe (workspace, update, self);
  update (self, MV_CHANGE_LAYOUT);
  return GTK_WIDGET (self);
}

static char *
describe (MvLayout *layout)
{
  const MvBiplot *biplot = mv_layout_get_biplot (layout);

  return biplot ? mv_biplot_layer_describe (biplot) : g_strdup ("");
}

const MvLayoutUi mv_pursuit_ui = { mv_pursuit_layout_get_type, create_controls,
                                   .describe = describe };
