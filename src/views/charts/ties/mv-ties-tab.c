#include "views/charts/ties/mv-ties-tab.h"

#include "views/base/mv-control.h"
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

struct _MvTiesTab {
  GtkWidget parent_instance;
  MvWorkspace *workspace;
  MvTiesRunner *runner;
  GtkWidget *parts[N_PARTS];
  gboolean tall;
  guint idle;
};

G_DEFINE_FINAL_TYPE (MvTiesTab, mv_ties_tab, GTK_TYPE_WIDGET)

static gboolean
shows_all (MvTiesTab *self)
{
  return self->tall && mv_ties_get_page (self->workspace) == MV_TIES_FINDINGS;
}

static void
arrange (MvTiesTab *self)
{
  MvTiesPage page = mv_ties_get_page (self->workspace);
  gboolean mapped = gtk_widget_get_mapped (GTK_WIDGET (self)), all = shows_all (self);
  const gboolean shown[N_PARTS] = {
    [FINDINGS] = page == MV_TIES_FINDINGS,
    [RANKING] = page == MV_TIES_RANKING || all,
    [EVIDENCE] = TRUE,
    [COHESION] = all,
    [DIVIDER] = page != MV_TIES_SELECTION,
    [LEFT_RULE] = all,
    [RIGHT_RULE] = all,
  };

  for (guint i = 0; i < N_PARTS && self->parts[i] != NULL; i++)
    gtk_widget_set_visible (self->parts[i], shown[i]);
  mv_ties_runner_want (self->runner, mapped && page != MV_TIES_SELECTION,
                       mapped && (page == MV_TIES_SELECTION || all));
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
  const char *notice;
  const MvTies *ties = mv_ties_runner_get_ties (self->runner, &notice);
  int row = measure_row (self), n_findings = ties ? (int) ties->insights->len : 3;
  int left = gtk_widget_get_visible (self->parts[DIVIDER]) ? MIN (width * 45 / 100, 22 * row) : -1;
  int upper = shows_all (self) ? MIN ((n_findings + 1) * row + 8, height / 2) : -1;
  int foot = shows_all (self) ? MAX (height - COHESION_HEIGHT * row, 0) : height;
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
  g_object_unref (MV_TIES_TAB (object)->runner);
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
  g_signal_connect_after (self, "map", G_CALLBACK (arrange), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (arrange), NULL);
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

GtkWidget *
mv_ties_tab_new (MvWorkspace *workspace, GtkWidget **view, GtkWidget **tools)
{
  MvTiesTab *self = g_object_new (MV_TYPE_TIES_TAB, NULL);
  MvOptions *options = mv_workspace_get_group (workspace, MV_TIES);

  self->workspace = g_object_ref (workspace);
  self->runner = mv_ties_runner_new (workspace);
  for (guint i = 0; i < N_PARTS; i++) {
    self->parts[i] =
        i <= RANKING    ? mv_scroller_new (mv_ties_list_new (workspace, self->runner, i == RANKING))
        : i <= COHESION ? mv_evidence_view_new (workspace, self->runner, i == COHESION)
                        : gtk_separator_new (GTK_ORIENTATION_HORIZONTAL);
    gtk_widget_set_parent (self->parts[i], GTK_WIDGET (self));
  }
  g_signal_connect_object (options, "notify::page", G_CALLBACK (arrange), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->runner, "changed", G_CALLBACK (gtk_widget_queue_allocate), self,
                           G_CONNECT_SWAPPED);
  arrange (self);
  *view = self->parts[EVIDENCE];
  *tools = create_tools (options);
  return GTK_WIDGET (self);
}
