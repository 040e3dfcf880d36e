#include "views/ties/mv-ties-tab.h"

#include "views/mv-control.h"
#include "views/mv-widgets.h"
#include "views/ties/mv-evidence-view.h"
#include "views/ties/mv-ties-list.h"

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
};

G_DEFINE_FINAL_TYPE (MvTiesTab, mv_ties_tab, GTK_TYPE_WIDGET)

static void
tell_runner (MvTiesTab *self)
{
  gboolean mapped = gtk_widget_get_mapped (GTK_WIDGET (self));
  gboolean of_selection = mv_ties_get_page (self->workspace) == MV_TIES_SELECTION;

  mv_ties_runner_want (self->runner, mapped && !of_selection,
                       mapped &&
                           (of_selection || gtk_widget_get_child_visible (self->parts[COHESION])));
}

static void
size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  MvTiesTab *self = MV_TIES_TAB (widget);
  MvTiesPage page = mv_ties_get_page (self->workspace);
  const char *notice;
  const MvTies *ties = mv_ties_runner_get_ties (self->runner, &notice);
  int row = (int) mv_theme_get_row_height (&mv_workspace_get_style (self->workspace)->theme);
  int left = MIN (width * 45 / 100, 22 * row), right = width - left - 1;
  GtkAllocation boxes[N_PARTS] = {
    [EVIDENCE] = { left + 1, 0, right, height },
    [DIVIDER] = { left, 0, 1, height },
  };

  if (page == MV_TIES_SELECTION) {
    boxes[EVIDENCE] = (GtkAllocation){ 0, 0, width, height };
    boxes[DIVIDER].width = 0;
  } else if (page == MV_TIES_FINDINGS && height >= TALL * row) {
    int upper = MIN (((ties ? (int) ties->insights->len : 3) + 1) * row + 8, height / 2);
    int foot = height - COHESION_HEIGHT * row;

    boxes[FINDINGS] = (GtkAllocation){ 0, 0, left, upper };
    boxes[LEFT_RULE] = (GtkAllocation){ 0, upper, left, 1 };
    boxes[RANKING] = (GtkAllocation){ 0, upper + 1, left, height - upper - 1 };
    boxes[EVIDENCE].height = foot;
    boxes[RIGHT_RULE] = (GtkAllocation){ left + 1, foot, right, 1 };
    boxes[COHESION] = (GtkAllocation){ left + 1, foot + 1, right, height - foot - 1 };
  } else {
    boxes[page == MV_TIES_RANKING ? RANKING : FINDINGS] = (GtkAllocation){ 0, 0, left, height };
  }
  for (guint i = 0; i < N_PARTS; i++) {
    int least_width, least_height;

    gtk_widget_set_child_visible (self->parts[i], boxes[i].width > 0);
    gtk_widget_measure (self->parts[i], GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL,
                        NULL);
    gtk_widget_measure (self->parts[i], GTK_ORIENTATION_VERTICAL, -1, &least_height, NULL, NULL,
                        NULL);
    if (boxes[i].width > 0) {
      boxes[i].width = MAX (boxes[i].width, least_width);
      boxes[i].height = MAX (boxes[i].height, least_height);
      gtk_widget_size_allocate (self->parts[i], &boxes[i], -1);
    }
  }
  tell_runner (self);
}

static void
dispose (GObject *object)
{
  MvTiesTab *self = MV_TIES_TAB (object);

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
  g_signal_connect_after (self, "map", G_CALLBACK (tell_runner), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (tell_runner), NULL);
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
    gtk_widget_set_child_visible (self->parts[i], FALSE);
    gtk_widget_set_parent (self->parts[i], GTK_WIDGET (self));
  }
  g_signal_connect_object (options, "notify::page", G_CALLBACK (gtk_widget_queue_allocate), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->runner, "changed", G_CALLBACK (gtk_widget_queue_allocate), self,
                           G_CONNECT_SWAPPED);
  *view = self->parts[EVIDENCE];
  *tools = create_tools (options);
  return GTK_WIDGET (self);
}
