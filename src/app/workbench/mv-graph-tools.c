#include "app/workbench/mv-graph-tools.h"

#include "views/base/mv-menus.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvGraphTools, mv_graph_tools, MV, GRAPH_TOOLS, GtkBox)

struct _MvGraphTools {
  GtkBox parent_instance;
  MvPlot *plot;
  GtkWidget *orbit, *angles;
};

G_DEFINE_FINAL_TYPE (MvGraphTools, mv_graph_tools, GTK_TYPE_BOX)

/* People expect a drag to turn a solid thing, so the default tool follows the picture. */
static void
follow_plot (MvGraphTools *self)
{
  gboolean solid = mv_plot_is_solid (self->plot);
  MvTool tool = mv_workspace_get_tool (mv_canvas_get_workspace (MV_CANVAS (self->plot)));

  gtk_widget_set_visible (self->orbit, solid);
  gtk_widget_set_visible (self->angles, solid);
  if (tool == (solid ? MV_TOOL_RECTANGLE : MV_TOOL_ORBIT))
    gtk_widget_activate_action (GTK_WIDGET (self), "panes.tool", "s",
                                solid ? "orbit" : "rectangle");
}

static void
look_from (GtkWidget *widget, const char *action, GVariant *angle)
{
  const char *id = g_variant_get_string (angle, NULL);

  if (g_strv_contains ((const char *const[]){ "oblique", "top", "side", NULL }, id))
    mv_plot_look_from (MV_GRAPH_TOOLS (widget)->plot, id);
}

static void
mv_graph_tools_class_init (MvGraphToolsClass *klass)
{
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "orbit.angle", "s", look_from);
}

static void
mv_graph_tools_init (MvGraphTools *self)
{
}

static GtkWidget *
create_angles (void)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  mv_menu_add_item (menu, _ ("_Oblique"), "orbit.angle::oblique", "o");
  mv_menu_add_item (menu, _ ("From the _Top"), "orbit.angle::top", "t");
  mv_menu_add_item (menu, _ ("From the _Side"), "orbit.angle::side", "s");
  mv_menu_add_item (mv_menu_add_part (menu, NULL), _ ("_Perspective"), "panes.perspective", "p");
  return mv_menu_button_new ("mv-angle-symbolic", _ ("Viewing Angle"), G_MENU_MODEL (menu));
}

GtkWidget *
mv_graph_tools_new (MvPlot *plot)
{
  static const char *const tools[][4] = {
    { "mv-orbit-symbolic", "panes.tool::orbit", N_ ("Turn"),
      N_ ("Drag to turn the picture, and hold Shift to select. The right button always turns "
          "it.") },
    { "mv-rectangle-symbolic", "panes.tool::rectangle", N_ ("Rectangle"),
      N_ ("Drag to select a rectangle. Ctrl adds to the selection.") },
    { "mv-lasso-symbolic", "panes.tool::lasso", N_ ("Lasso"),
      N_ ("Draw round the nodes to select. Ctrl adds to the selection.") },
    /* Translators: a tool that moves the picture */
    { "mv-pan-symbolic", "panes.tool::pan", N_ ("Pan"),
      N_ ("Drag to pan. The middle button always does.") },
  };
  MvGraphTools *self = g_object_new (mv_graph_tools_get_type (), "spacing", 2, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (tools); i++) {
    GtkWidget *button =
        g_object_new (GTK_TYPE_TOGGLE_BUTTON, "icon-name", tools[i][0], "has-frame", FALSE, NULL);

    gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (button), tools[i][1]);
    gtk_box_append (GTK_BOX (self), mv_widget_name (button, _ (tools[i][2]), _ (tools[i][3])));
  }
  self->plot = plot;
  self->orbit = gtk_widget_get_first_child (GTK_WIDGET (self));
  self->angles = create_angles ();
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_SEPARATOR, "orientation", GTK_ORIENTATION_VERTICAL,
                                "valign", GTK_ALIGN_CENTER, NULL));
  gtk_box_append (GTK_BOX (self), self->angles);
  follow_plot (self);
  g_signal_connect_object (plot, "solid-changed", G_CALLBACK (follow_plot), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
