#include "app/workbench/mv-sidebar.h"

#include "model/util/mv-text.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"
#include "views/controls/filter/mv-filter-controls.h"
#include "views/controls/measures/mv-measure-controls.h"
#include "views/controls/mv-compare-controls.h"
#include "views/controls/mv-edge-controls.h"
#include "views/controls/mv-layout-menu.h"
#include "views/controls/mv-star-controls.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

static GtkWidget *
create_appearance (MvWorkspace *workspace)
{
  MvOptions *appearance = mv_workspace_get_group (workspace, MV_APPEARANCE);
  GtkWidget *list = mv_control_new_list (appearance);
  GtkExpander *more = GTK_EXPANDER (gtk_widget_get_last_child (list));

  gtk_box_prepend (GTK_BOX (gtk_expander_get_child (more)),
                   mv_box_new (GTK_ORIENTATION_VERTICAL, 3,
                               mv_control_new_row (appearance, "stars"),
                               mv_star_controls_new (workspace), NULL));
  gtk_expander_set_expanded (more, mv_options_get_bool (appearance, "stars"));
  return list;
}

static void
count_active (GtkLabel *label, guint news, MvWorkspace *workspace)
{
  if (!(news & (MV_CHANGE_FEATURES | MV_CHANGE_COLUMNS)))
    return;

  guint n = mv_session_get_snapshot (mv_workspace_get_session (workspace))->active->n_columns;
  /* Translators: a number of attributes */
  g_autofree char *text = mv_text_plural ("%s in use", "%s in use", n);

  gtk_label_set_text (label, text);
}

static GtkWidget *
create_attribute_controls (MvWorkspace *workspace)
{
  MvOptions *data = mv_workspace_get_group (workspace, MV_DATA);
  GtkWidget *count = mv_label_new (NULL, "dim-label");
  GtkWidget *columns = g_object_new (
      GTK_TYPE_BUTTON, "label", _ ("Columns…"), "action-name", "win.columns", "tooltip-text",
      _ ("Choose the attributes that nodes are compared by, or change a column’s kind"), NULL);

  count_active (GTK_LABEL (count), MV_CHANGE_FEATURES, workspace);
  mv_workspace_observe (workspace, count_active, count);
  return mv_box_new (GTK_ORIENTATION_VERTICAL, 5,
                     mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, count, columns, NULL),
                     mv_control_new_row (data, "scale"), mv_control_new_row (data, "seed"), NULL);
}

static guint
count_filters (MvSession *session)
{
  return g_strv_length ((char **) mv_session_get_filters (session));
}

static guint
count_comparisons (MvSession *session)
{
  return mv_options_get_choice (mv_session_get_group (session, MV_COMPARE), "compare") > 0;
}

/* Below the layout. A folded one is built when it is first opened. */
static const struct {
  const char *title;
  GtkWidget *(*create) (MvWorkspace *workspace);
  gboolean open;
  guint (*count_uses) (MvSession *session); /* it unfolds when this grows; or NULL */
} sections[] = {
  { N_ ("Surfaces"), mv_surface_controls_new, FALSE, mv_surface_controls_count_uses },
  { N_ ("Filters"), mv_filter_controls_new, TRUE, count_filters },
  { N_ ("Appearance"), create_appearance, TRUE },
  { N_ ("Measures"), mv_measure_controls_new },
  { N_ ("Edges"), mv_edge_controls_new, TRUE },
  { N_ ("Compare"), mv_compare_controls_new, FALSE, count_comparisons },
  { N_ ("Spikes"), mv_spike_controls_new, FALSE, mv_spike_controls_count_uses },
  { N_ ("Attributes"), create_attribute_controls },
};

struct _MvSidebar {
  AdwBin parent_instance;
  MvWorkspace *workspace;
  GtkExpander *sections[G_N_ELEMENTS (sections)];
  GtkWidget *first_section, *method, *parameters;
  guint uses[G_N_ELEMENTS (sections)]; /* of each section, when last counted */
};

G_DEFINE_FINAL_TYPE (MvSidebar, mv_sidebar, ADW_TYPE_BIN)

static void
show_layout (MvSidebar *self)
{
  MvLayout *layout = mv_layouts_get_shown (mv_workspace_get_session (self->workspace));
  const MvLayoutUi *ui = mv_layout_ui_find (self->workspace);

  mv_box_clear (self->parameters);
  if (ui->create_controls != NULL)
    gtk_box_append (GTK_BOX (self->parameters), ui->create_controls (self->workspace));
  gtk_box_append (GTK_BOX (self->parameters), mv_control_new_list (MV_OPTIONS (layout)));
}

/* A section that a layout has unfolded is folded when that layout goes. */
static void
open_sections (MvSidebar *self, gboolean other_layout)
{
  for (guint i = 0; i < G_N_ELEMENTS (sections); i++) {
    guint uses = sections[i].count_uses
                     ? sections[i].count_uses (mv_workspace_get_session (self->workspace))
                     : 0;

    if (uses > self->uses[i] || (other_layout && uses < self->uses[i] && !sections[i].open))
      gtk_expander_set_expanded (self->sections[i], uses > 0);
    if (uses > self->uses[i])
      mv_widget_scroll_into_sight (GTK_WIDGET (self->sections[i]));
    self->uses[i] = uses;
  }
}

static void
on_changed (MvSidebar *self, guint news)
{
  if (news & MV_CHANGE_METHOD)
    show_layout (self);
  if (news & (MV_CHANGE_METHOD | MV_CHANGE_APPEARANCE | MV_CHANGE_LAYOUT | MV_CHANGE_GRAPH |
              MV_CHANGE_FILTERS))
    open_sections (self, (news & MV_CHANGE_METHOD) != 0);
}

static GtkWidget *
create_layout_controls (MvSidebar *self)
{
  self->parameters = gtk_box_new (GTK_ORIENTATION_VERTICAL, 5);
  self->method = mv_layout_menu_new (self->workspace);
  show_layout (self);
  return mv_box_new (
      GTK_ORIENTATION_VERTICAL, 7,
      mv_box_new (
          GTK_ORIENTATION_HORIZONTAL, 2, self->method,
          mv_icon_button_new ("media-playback-start-symbolic", _ ("Settle Round the Pinned Nodes"),
                              "win.refine-layout"),
          mv_icon_button_new ("view-refresh-symbolic", _ ("Lay Out Again"), "win.restart-layout"),
          NULL),
      self->parameters, NULL);
}

static void
fill_section (GtkExpander *section, GtkWidget *controls)
{
  gtk_widget_set_margin_top (controls, 7);
  gtk_expander_set_child (section, controls);
}

static void
on_unfolded (GtkExpander *section, GParamSpec *pspec, MvSidebar *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (sections); i++)
    if (self->sections[i] == section && gtk_expander_get_child (section) == NULL)
      fill_section (section, sections[i].create (self->workspace));
}

/* The section starts folded if `controls` is NULL. */
static GtkWidget *
add_section (GtkWidget *list, const char *title, GtkWidget *controls)
{
  GtkWidget *section =
      g_object_new (GTK_TYPE_EXPANDER, "label-widget", mv_label_new (title, "heading"), "expanded",
                    controls != NULL, NULL);

  if (controls != NULL)
    fill_section (GTK_EXPANDER (section), controls);
  gtk_widget_add_css_class (section, "section");
  mv_expander_scroll_on_unfolding (section);
  gtk_box_append (GTK_BOX (list), section);
  return mv_widget_name (section, title, NULL);
}

static void
finalize (GObject *object)
{
  g_object_unref (MV_SIDEBAR (object)->workspace);
  G_OBJECT_CLASS (mv_sidebar_parent_class)->finalize (object);
}

static void
mv_sidebar_class_init (MvSidebarClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "controls");
}

static void
mv_sidebar_init (MvSidebar *self)
{
}

GtkWidget *
mv_sidebar_new (MvWorkspace *workspace)
{
  MvSidebar *self = g_object_new (MV_TYPE_SIDEBAR, NULL);
  GtkWidget *list = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  self->workspace = g_object_ref (workspace);
  self->first_section = add_section (list, _ ("Layout"), create_layout_controls (self));
  for (guint i = 0; i < G_N_ELEMENTS (sections); i++) {
    GtkWidget *section = add_section (list, _ (sections[i].title),
                                      sections[i].open ? sections[i].create (workspace) : NULL);

    self->sections[i] = GTK_EXPANDER (section);
    g_signal_connect (section, "notify::expanded", G_CALLBACK (on_unfolded), self);
  }
  open_sections (self, FALSE);
  adw_bin_set_child (ADW_BIN (self), mv_scroller_new (list));
  mv_workspace_observe (workspace, on_changed, self);
  return GTK_WIDGET (self);
}

/* A menu must not open until its button is back on the screen. */
static gboolean
open_in_sight (GtkWidget *menu, GdkFrameClock *clock, gpointer unused)
{
  GtkWidget *sidebar = gtk_widget_get_ancestor (menu, MV_TYPE_SIDEBAR);
  graphene_rect_t box;

  if (gtk_widget_compute_bounds (menu, sidebar, &box) && box.origin.y < 0) {
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (
                                  GTK_SCROLLED_WINDOW (adw_bin_get_child (ADW_BIN (sidebar)))),
                              0);
    return G_SOURCE_CONTINUE;
  }
  gtk_widget_activate (menu);
  return G_SOURCE_REMOVE;
}

void
mv_sidebar_open_layouts (MvSidebar *self)
{
  gtk_expander_set_expanded (GTK_EXPANDER (self->first_section), TRUE);
  gtk_widget_grab_focus (self->method);
  if (open_in_sight (self->method, NULL, NULL) == G_SOURCE_CONTINUE)
    gtk_widget_add_tick_callback (self->method, open_in_sight, NULL, NULL);
}
