#include "app/workbench/mv-panes.h"

#include "app/workbench/mv-graph-tools.h"
#include "registry.h"
#include "views/base/mv-control.h"
#include "views/base/mv-narrator.h"
#include "views/base/mv-tab-page.h"
#include "views/base/mv-widgets.h"
#include "views/charts/bars/mv-bars-view.h"
#include "views/charts/clusters/mv-clusters-view.h"
#include "views/charts/clusters/mv-kmeans-bar.h"
#include "views/charts/graph/mv-graph-view.h"
#include "views/charts/graph/mv-pair-view.h"
#include "views/charts/mds/mv-mds-view.h"

#include <glib/gi18n.h>

static void
set_focus (MvPane *pane, GtkWidget *view)
{
  g_object_set_data (G_OBJECT (pane), "mv-focus", view);
}

GtkWidget *
mv_panes_get_focus (MvPane *pane)
{
  return g_object_get_data (G_OBJECT (pane), "mv-focus");
}

static void
add_view (MvPane *pane, GtkWidget *view)
{
  set_focus (pane, view);
  gtk_box_append (GTK_BOX (pane), GTK_IS_SCROLLABLE (view) ? mv_scroller_new (view) : view);
}

static void
zoom_in (MvPlot *plot)
{
  mv_plot_zoom_on_node (plot, 1.5);
}

static void
zoom_out (MvPlot *plot)
{
  mv_plot_zoom_on_node (plot, 1 / 1.5);
}

static void
add_plot_button (MvPane *pane, const char *icon, const char *name, void (*func) (MvPlot *plot))
{
  GtkWidget *button = mv_icon_button_new (icon, name, NULL);

  g_signal_connect_swapped (button, "clicked", G_CALLBACK (func), mv_panes_get_focus (pane));
  mv_pane_add_control (pane, button);
}

static void
fill_graph (MvPane *pane, MvWorkspace *workspace)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());
  GtkWidget *view = mv_graph_view_new (workspace);

  set_focus (pane, view);
  gtk_box_append (GTK_BOX (pane), mv_pair_view_new (workspace, view));
  mv_pane_add_control (pane, mv_graph_tools_new (MV_PLOT (mv_panes_get_focus (pane))));
  add_plot_button (pane, "zoom-out-symbolic", _ ("Zoom Out"), zoom_out);
  add_plot_button (pane, "zoom-in-symbolic", _ ("Zoom In"), zoom_in);
  add_plot_button (pane, "zoom-fit-best-symbolic", _ ("Fit the Network"), mv_plot_fit);
  g_menu_append_section (mv_pane_get_menu (pane), NULL,
                         G_MENU_MODEL (gtk_application_get_menu_by_id (application, "selection")));
}

#define DECLARE_PAGE(name) MvTabPageFunc mv_##name##_page_new;
#define LIST_PAGE(name) { #name, mv_##name##_page_new },

MV_PAGES (DECLARE_PAGE)

static MvTabPage
create_page (MvWorkspace *workspace, const MvViewKind *view)
{
  static const struct {
    const char *name;
    MvTabPageFunc *create;
  } own_pages[] = { MV_PAGES (LIST_PAGE) };
  g_autofree char *name = g_strdelimit (g_strdup (view->id), "-", '_');

  for (guint i = 0; i < G_N_ELEMENTS (own_pages); i++)
    if (g_str_equal (own_pages[i].name, name))
      return own_pages[i].create (workspace);
  return view->is_table ? mv_tab_page_new_table (workspace, view->table)
                        : mv_tab_page_new_picture (workspace, view);
}

static void
fill_table (MvPane *pane, MvWorkspace *workspace)
{
  MvOptions *panels = mv_workspace_get_group (workspace, MV_PANELS);
  GtkStack *pages = GTK_STACK (gtk_stack_new ());
  GtkStack *toolbars = g_object_new (GTK_TYPE_STACK, "hhomogeneous", FALSE, "hexpand", TRUE,
                                     "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *switcher = g_object_new (GTK_TYPE_STACK_SWITCHER, "stack", pages, NULL);

  for (const MvChoice *tab = mv_options_find_spec (panels, "tab")->choices; tab->id != NULL;
       tab++) {
    const MvViewKind *view = mv_views_find (tab->id);
    MvTabPage page = create_page (workspace, view);

    gtk_stack_add_titled (pages, page.content, tab->id, _ (view->title));
    gtk_widget_set_tooltip_text (gtk_widget_get_last_child (switcher),
                                 view->question ? _ (view->question) : NULL);
    gtk_stack_add_named (
        toolbars, page.tools ? page.tools : gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0), tab->id);
  }
  g_menu_append (mv_pane_get_menu (pane), _ ("Compare Two G_roups…"), "win.compare-groups");
  gtk_widget_remove_css_class (switcher, "linked");
  /* Each tab is as wide as its title. */
  gtk_box_layout_set_homogeneous (GTK_BOX_LAYOUT (gtk_widget_get_layout_manager (switcher)), FALSE);
  gtk_widget_set_hexpand (switcher, FALSE);
  g_object_bind_property (panels, "tab", pages, "visible-child-name",
                          G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  g_object_bind_property (panels, "tab", toolbars, "visible-child-name", G_BINDING_SYNC_CREATE);
  mv_pane_replace_title (pane,
                         mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, switcher, toolbars, NULL));
  gtk_box_append (GTK_BOX (pane), GTK_WIDGET (pages));
}

static void
fill_scatter (MvPane *pane, MvWorkspace *workspace)
{
  GtkWidget *view = mv_mds_view_new (workspace);

  add_view (pane, view);
  gtk_box_append (GTK_BOX (pane), mv_mds_view_create_caption (MV_MDS_VIEW (view)));
  mv_pane_add_control (pane,
                       mv_control_new (mv_workspace_get_group (workspace, MV_SCATTER), "distance"));
  add_plot_button (pane, "zoom-fit-best-symbolic", _ ("Fit the Scatterplot"), mv_plot_fit);
  g_menu_append (mv_pane_get_menu (pane), _ ("_Refine the Distances (SMACOF)"), "panes.refine");
}

static void
fill_bars (MvPane *pane, MvWorkspace *workspace)
{
  add_view (pane, mv_bars_view_new (workspace));
  mv_narrator_follow_selection (mv_panes_get_focus (pane), workspace);
  mv_pane_add_control (pane,
                       mv_control_new (mv_workspace_get_group (workspace, MV_PANELS), "bar-order"));
  g_menu_append (mv_pane_get_menu (pane), _ ("Count the Ring’s _Links"), "panes.bar-links");
  g_menu_append (mv_pane_get_menu (pane), _ ("_Columns…"), "win.columns");
}

static void
fill_clusters (MvPane *pane, MvWorkspace *workspace)
{
  gtk_box_append (GTK_BOX (pane), mv_kmeans_bar_new (workspace));
  add_view (pane, mv_clusters_view_new (workspace));
  mv_pane_add_control (pane,
                       mv_icon_button_new ("color-select-symbolic", _ ("Colour by the Clusters"),
                                           "win.colour-by-clusters"));
  g_menu_append (mv_pane_get_menu (pane), _ ("_Keep as a Column"), "win.keep-clusters");
}

/* Until the user drags a divider, the panes share the window in the ratio of these sizes. */
static const struct {
  const char *id, *view, *title;
  void (*fill) (MvPane *pane, MvWorkspace *workspace);
  int width, height;
} panes[MV_N_PANES] = {
  { "graph", "graph", N_ ("Network"), fill_graph, 490, 370 },
  { "table", NULL, N_ ("Significance"), fill_table, 490, 170 },
  { "scatter", "mds", N_ ("Similarity"), fill_scatter, 290, 215 },
  { "bars", "bars", N_ ("Attributes"), fill_bars, 290, 165 },
  { "clusters", "clusters", N_ ("Clusters (k-means)"), fill_clusters, 290, 150 },
};

const MvViewKind *
mv_panes_get_view (MvPaneId id, MvWorkspace *workspace)
{
  const char *tab = mv_options_get_string (mv_workspace_get_group (workspace, MV_PANELS), "tab");

  return mv_views_find (panes[id].view ? panes[id].view : tab);
}

MvPane *
mv_panes_create (MvPaneId id, MvWorkspace *workspace)
{
  MvPane *pane = mv_pane_new (panes[id].id, _ (panes[id].title));

  gtk_widget_set_size_request (GTK_WIDGET (pane), panes[id].width, panes[id].height);
  panes[id].fill (pane, workspace);
  return pane;
}
