/* The Ties tab: a list beside the evidence for its chosen row. When it is tall, its first page
 * shows both lists and the selection's cohesion too. */
#include "analysis/ties/mv-ties.h"
#include "views/base/mv-control.h"
#include "views/base/mv-tab-page.h"
#include "views/base/mv-widgets.h"
#include "views/charts/ties/mv-evidence-view.h"
#include "views/charts/ties/mv-ties-list.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* In rows. */
#define TALL 20
#define COHESION_HEIGHT 9

/* In the order of the Tab key. */
enum {
  FINDINGS,
  RANKING,
  EVIDENCE,
  COHESION,
  DIVIDER,
  LEFT_RULE,
  RIGHT_RULE,
  N_PARTS
};

/* Mirrors the option "page" of MV_TIES. */
typedef enum {
  PAGE_FINDINGS,
  PAGE_RANKING,
  PAGE_SELECTION,
} Page;

G_DECLARE_FINAL_TYPE (MvTiesTab, mv_ties_tab, MV, TIES_TAB, GtkWidget)

struct _MvTiesTab {
  GtkWidget parent_instance;
  MvWorkspace *workspace;
  GtkWidget *parts[N_PARTS];
  gboolean tall;
  guint idle;
};

G_DEFINE_FINAL_TYPE (MvTiesTab, mv_ties_tab, GTK_TYPE_WIDGET)

static Page
get_page (MvTiesTab *self)
{
  return mv_options_get_choice (mv_workspace_get_group (self->workspace, MV_TIES), "page");
}

static gboolean
shows_all (MvTiesTab *self)
{
  return self->tall && get_page (self) == PAGE_FINDINGS;
}

static void
arrange (MvTiesTab *self)
{
  Page page = get_page (self);
  gboolean all = shows_all (self);
  const gboolean shown[N_PARTS] = {
    [FINDINGS] = page == PAGE_FINDINGS,
    [RANKING] = page == PAGE_RANKING || all,
    [EVIDENCE] = page != PAGE_SELECTION,
    [COHESION] = page == PAGE_SELECTION || all,
    [DIVIDER] = page != PAGE_SELECTION,
    [LEFT_RULE] = all,
    [RIGHT_RULE] = all,
  };

  for (guint i = 0; i < N_PARTS && self->parts[i] != NULL; i++)
    gtk_widget_set_visible (self->parts[i], shown[i]);
}

static int
measure_row (MvTiesTab *self)
{
  return (int) mv_theme_get_row_height (&mv_workspace_get_style (self->workspace)->theme);
}

/* Not while allocating, when widgets must not change. */
static void
on_resized (gpointer data)
{
  MvTiesTab *self = data;

  self->idle = 0;
  self->tall = gtk_widget_get_height (data) >= TALL * measure_row (self);
  arrange (self);
}

static void
allocate_part (GtkWidget *part, GtkAllocation box)
{
  GtkRequisition least;

  gtk_widget_get_preferred_size (part, &least, NULL);
  box.width = MAX (box.width, least.width);
  box.height = MAX (box.height, least.height);
  gtk_widget_size_allocate (part, &box, -1);
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  MvTiesTab *self = MV_TIES_TAB (widget);
  const MvTies *ties = mv_results_get (mv_workspace_get_results (self->workspace), &mv_ties_result);
  int row = measure_row (self), n_findings = ties ? (int) ties->insights->len : 3;
  int left = gtk_widget_get_visible (self->parts[DIVIDER]) ? MIN (width * 45 / 100, 22 * row) : -1;
  int upper = shows_all (self) ? MIN ((n_findings + 1) * row + 8, height / 2) : -1;
  int foot = shows_all (self) ? MAX (height - COHESION_HEIGHT * row, 0) : left < 0 ? -1 : height;
  const GtkAllocation boxes[N_PARTS] = {
    [FINDINGS] = { 0, 0, left, upper < 0 ? height : upper },
    [RANKING] = { 0, upper + 1, left, height - upper - 1 },
    [EVIDENCE] = { left + 1, 0, width - left - 1, foot },
    [COHESION] = { left + 1, foot + 1, width - left - 1, height - foot - 1 },
    [DIVIDER] = { left, 0, 1, height },
    [LEFT_RULE] = { 0, upper, left, 1 },
    [RIGHT_RULE] = { left + 1, foot, width - left - 1, 1 },
  };

  for (guint i = 0; i < N_PARTS; i++)
    if (gtk_widget_get_visible (self->parts[i]))
      allocate_part (self->parts[i], boxes[i]);
  if (self->tall != (height >= TALL * row) && self->idle == 0)
    self->idle = g_idle_add_once (on_resized, self);
}

static void
dispose (GObject *object)
{
  MvTiesTab *self = MV_TIES_TAB (object);

  g_clear_handle_id (&self->idle, g_source_remove);
  for (guint i = 0; i < N_PARTS; i++)
    g_clear_pointer (&self->parts[i], gtk_widget_unparent);
  G_OBJECT_CLASS (mv_ties_tab_parent_class)->dispose (object);
}

static void
finalize (GObject *object)
{
  g_object_unref (MV_TIES_TAB (object)->workspace);
  G_OBJECT_CLASS (mv_ties_tab_parent_class)->finalize (object);
}

static void
mv_ties_tab_class_init (MvTiesTabClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
  G_OBJECT_CLASS (klass)->finalize = finalize;
  GTK_WIDGET_CLASS (klass)->size_allocate = size_allocate;
}

static void
mv_ties_tab_init (MvTiesTab *self)
{
  gtk_widget_set_vexpand (GTK_WIDGET (self), TRUE);
}

/* Buttons, or a drop-down where they do not fit. */
static GtkWidget *
create_pages (MvOptions *options)
{
  AdwSqueezer *squeezer = g_object_new (ADW_TYPE_SQUEEZER, "hexpand", TRUE, "xalign", 1.0, NULL);
  GtkWidget *buttons = g_object_new (GTK_TYPE_BOX, "halign", GTK_ALIGN_END, NULL);
  GtkWidget *drop_down = mv_control_new (options, "page");
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GPropertyAction) action = g_property_action_new ("page", options, "page");

  g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (action));
  gtk_widget_insert_action_group (buttons, "ties", G_ACTION_GROUP (actions));
  gtk_widget_add_css_class (buttons, "linked");
  gtk_widget_add_css_class (buttons, "pages");
  for (const MvChoice *page = mv_options_find_spec (options, "page")->choices; page->id; page++)
    gtk_box_append (GTK_BOX (buttons),
                    g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", _ (page->label), "action-target",
                                  g_variant_new_string (page->id), "action-name", "ties.page",
                                  NULL));
  gtk_widget_set_halign (drop_down, GTK_ALIGN_END);
  adw_squeezer_add (squeezer, buttons);
  adw_squeezer_add (squeezer, drop_down);
  return GTK_WIDGET (squeezer);
}

static void
fill_settings (GtkMenuButton *button, gpointer options)
{
  if (gtk_menu_button_get_popover (button) != NULL)
    return;

  GtkWidget *note = g_object_new (
      GTK_TYPE_LABEL, "wrap", TRUE, "max-width-chars", 32, "xalign", 0.0, "label",
      _ ("p is never below 1 in the number of shuffles. For one attribute alone to survive "
         "correction, there must be 20 shuffles for each attribute."),
      NULL);

  gtk_widget_add_css_class (note, "dim-label");
  gtk_menu_button_set_popover (
      button, g_object_new (GTK_TYPE_POPOVER, "child",
                            mv_box_new (GTK_ORIENTATION_VERTICAL, 8,
                                        mv_control_new_row (options, "shuffles"), note, NULL),
                            NULL));
}

static GtkWidget *
create_tools (MvOptions *options)
{
  GtkMenuButton *settings =
      g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", "media-playlist-shuffle-symbolic",
                    "has-frame", FALSE, NULL);

  gtk_menu_button_set_create_popup_func (settings, fill_settings, g_object_ref (options),
                                         g_object_unref);
  return mv_box_new (
      GTK_ORIENTATION_HORIZONTAL, 2, create_pages (options),
      mv_widget_name (GTK_WIDGET (settings), _ ("Number of Shuffles"), _ ("Number of Shuffles")),
      NULL);
}

MvTabPageFunc mv_ties_page_new;

MvTabPage
mv_ties_page_new (MvWorkspace *workspace)
{
  MvTiesTab *self = g_object_new (mv_ties_tab_get_type (), NULL);
  MvOptions *options = mv_workspace_get_group (workspace, MV_TIES);

  self->workspace = g_object_ref (workspace);
  for (guint i = 0; i < N_PARTS; i++) {
    self->parts[i] = i <= RANKING    ? mv_scroller_new (mv_ties_list_new (workspace, i == RANKING))
                     : i <= COHESION ? mv_evidence_view_new (workspace, i == COHESION)
                                     : gtk_separator_new (GTK_ORIENTATION_HORIZONTAL);
    gtk_widget_set_parent (self->parts[i], GTK_WIDGET (self));
  }
  g_signal_connect_object (options, "notify::page", G_CALLBACK (arrange), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (mv_workspace_get_results (workspace), "changed::ties",
                           G_CALLBACK (gtk_widget_queue_allocate), self, G_CONNECT_SWAPPED);
  arrange (self);
  return (MvTabPage){ GTK_WIDGET (self), create_tools (options) };
}
