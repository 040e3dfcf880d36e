#include "app/workbench/mv-panes.h"

#include "app/sheet/mv-sheet-page.h"
#include "app/workbench/mv-graph-tools.h"
#include "views/base/mv-control.h"
#include "views/base/mv-narrator.h"
#include "views/base/mv-widgets.h"
#include "views/charts/bars/mv-bars-view.h"
#include "views/charts/clusters/mv-clusters-view.h"
#include "views/charts/clusters/mv-kmeans-bar.h"
#include "views/charts/graph/mv-graph-view.h"
#include "views/charts/graph/mv-pair-view.h"
#include "views/charts/mds/mv-mds-view.h"
#include "views/charts/profiles/mv-profiles-view.h"
#include "views/charts/significance/mv-significance-view.h"
#include "views/charts/ties/mv-ties-tab.h"

#include <glib/gi18n.h>

static void
set_view (MvPane *pane, GtkWidget *view)
{
  g_object_set_data (G_OBJECT (pane), "mv-view", view);
}

MvCanvas *
mv_panes_get_view (MvPane *pane)
{
  return g_object_get_data (G_OBJECT (pane), "mv-view");
}

static void
add_view (MvPane *pane, GtkWidget *view)
{
  set_view (pane, view);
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

  g_signal_connect_swapped (button, "clicked", G_CALLBACK (func), mv_panes_get_view (pane));
  mv_pane_add_control (pane, button);
}

static void
fill_graph (MvPane *pane, MvWorkspace *workspace)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());
  GtkWidget *view = mv_graph_view_new (workspace);

  set_view (pane, view);
  gtk_box_append (GTK_BOX (pane), mv_pair_view_new (workspace, view));
  mv_pane_add_control (pane, mv_graph_tools_new (MV_PLOT (mv_panes_get_view (pane))));
  add_plot_button (pane, "zoom-out-symbolic", _ ("Zoom Out"), zoom_out);
  add_plot_button (pane, "zoom-in-symbolic", _ ("Zoom In"), zoom_in);
  add_plot_button (pane, "zoom-fit-best-symbolic", _ ("Fit the Network"), mv_plot_fit);
  g_menu_append_section (mv_pane_get_menu (pane), NULL,
                         G_MENU_MODEL (gtk_application_get_menu_by_id (application, "selection")));
}

static void
on_tab (GtkStack *tabs, GParamSpec *pspec, MvPane *pane)
{
  GtkWidget *page = gtk_stack_get_visible_child (tabs);

  if (page != NULL)
    set_view (pane, g_object_get_data (G_OBJECT (page), "mv-view"));
}

static GtkWidget *
create_significance (MvWorkspace *workspace, GtkWidget **view, GtkWidget **tools)
{
  GtkWidget *sentence = mv_significance_view_create_sentence (workspace);

  *view = mv_significance_view_new (workspace);
  mv_narrator_follow_text (*view, GTK_INSCRIPTION (sentence));
  *tools = mv_significance_view_create_caution (workspace);
  return mv_box_new (GTK_ORIENTATION_VERTICAL, 0, sentence, mv_scroller_new (*view), NULL);
}

static GtkWidget *
create_profiles (MvWorkspace *workspace, GtkWidget **view, GtkWidget **tools)
{
  GtkWidget *means = mv_control_new (mv_workspace_get_group (workspace, MV_PROFILES), "means");

  /* It must give way to the tabs in a small window. */
  gtk_label_set_ellipsize (GTK_LABEL (gtk_widget_get_last_child (means)), PANGO_ELLIPSIZE_END);
  *view = mv_profiles_view_new (workspace);
  mv_narrator_follow_selection (*view, workspace);
  *tools = mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, means,
                       mv_profiles_view_create_adder (MV_PROFILES_VIEW (*view)), NULL);
  gtk_widget_set_halign (*tools, GTK_ALIGN_END);
  return *view;
}

static void
fill_table (MvPane *pane, MvWorkspace *workspace)
{
  /* An id is a choice of the option "tab". `create` returns the page. It sets `view` to the canvas
   * that is exported, and may set `tools` to what stands beside the tabs: about 100 pixels are left
   * for that in the smallest window. */
  static const struct {
    const char *id, *title, *help;
    GtkWidget *(*create) (MvWorkspace *workspace, GtkWidget **view, GtkWidget **tools);
  } tabs[] = {
    { "table", N_ ("Significance"), N_ ("What sets the selected nodes apart?"),
      create_significance },
    { "nodes", N_ ("Nodes"), N_ ("Read and edit the table of nodes"), mv_sheet_page_new_nodes },
    { "edges", N_ ("Edges"), N_ ("Read and edit the table of edges"), mv_sheet_page_new_edges },
    /* Translators: the tab about whether linked nodes resemble each other */
    { "ties", N_ ("Ties"), N_ ("Which attributes do the ties follow?"), mv_ties_tab_new },
    { "profiles", N_ ("Profiles"), N_ ("How do several attributes go together?"), create_profiles },
  };
  GtkStack *pages = GTK_STACK (gtk_stack_new ());
  GtkStack *toolbars = g_object_new (GTK_TYPE_STACK, "hhomogeneous", FALSE, "hexpand", TRUE,
                                     "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *switcher = g_object_new (GTK_TYPE_STACK_SWITCHER, "stack", pages, NULL);

  g_signal_connect (pages, "notify::visible-child", G_CALLBACK (on_tab), pane);
  for (guint i = 0; i < G_N_ELEMENTS (tabs); i++) {
    GtkWidget *view = NULL, *tools = NULL, *page = tabs[i].create (workspace, &view, &tools);

    g_object_set_data (G_OBJECT (page), "mv-view", view);
    gtk_stack_add_titled (pages, page, tabs[i].id, _ (tabs[i].title));
    gtk_widget_set_tooltip_text (gtk_widget_get_last_child (switcher), _ (tabs[i].help));
    gtk_stack_add_named (toolbars, tools ? tools : gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0),
                         tabs[i].id);
  }
  g_menu_append (mv_pane_get_menu (pane), _ ("Compare Two G_roups…"), "win.compare-groups");
  gtk_widget_remove_css_class (switcher, "linked");
  /* Each tab is as wide as its title. */
  gtk_box_layout_set_homogeneous (GTK_BOX_LAYOUT (gtk_widget_get_layout_manager (switcher)), FALSE);
  gtk_widget_set_hexpand (switcher, FALSE);
  g_object_bind_property (mv_workspace_get_group (workspace, MV_PANELS), "tab", pages,
                          "visible-child-name", G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  g_object_bind_property (mv_workspace_get_group (workspace, MV_PANELS), "tab", toolbars,
                          "visible-child-name", G_BINDING_SYNC_CREATE);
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
  mv_narrator_follow_selection (GTK_WIDGET (mv_panes_get_view (pane)), workspace);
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

MvPane *
mv_panes_create (MvPaneId id, MvWorkspace *workspace)
{
  /* Until the user drags a divider, the panes share the window in the ratio of these sizes. */
  static const struct {
    const char *id, *title;
    void (*fill) (MvPane *pane, MvWorkspace *workspace);
    int width, height;
  } panes[MV_N_PANES] = {
    { "graph", N_ ("Network"), fill_graph, 490, 370 },
    { "table", N_ ("Significance"), fill_table, 490, 170 },
    { "scatter", N_ ("Similarity"), fill_scatter, 290, 215 },
    { "bars", N_ ("Attributes"), fill_bars, 290, 165 },
    { "clusters", N_ ("Clusters (k-means)"), fill_clusters, 290, 150 },
  };
  MvPane *pane = mv_pane_new (panes[id].id, _ (panes[id].title));

  gtk_widget_set_size_request (GTK_WIDGET (pane), panes[id].width, panes[id].height);
  panes[id].fill (pane, workspace);
  return pane;
}
