/* The ring's menu and its buttons in the sidebar. */
#include "model/util/mv-text.h"
#include "views/base/mv-menus.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/ring/mv-ring-actions.h"

#include <glib/gi18n.h>

#define MAX_GROUPS 8

static void
add_group_items (GMenu *menu, const MvRing *ring)
{
  mv_menu_add_item (menu, _ ("_Group"), "ring.group", "g");

  GMenu *groups = ring->n_groups > 0 ? mv_menu_add_part (menu, _ ("_Add to Group")) : NULL;

  for (guint g = 0; g < ring->n_groups; g++)
    mv_menu_add_named (groups, ring->groups[g].name, "ring.add-to-group", g_variant_new_uint32 (g));
  mv_menu_add_item (menu, _ ("_Take out of Group"), "ring.ungroup", NULL);
  mv_menu_add_item (menu, _ ("Re_name Group…"), "panes.rename-group", "F2");
  mv_menu_add_item (menu, _ ("S_pace Group Evenly"), "ring.space-group", NULL);
  mv_menu_add_item (menu, _ ("_Dissolve Group"), "ring.dissolve", NULL);
}

static void
add_whole_items (GMenu *menu, const MvRing *ring)
{
  GMenu *counts = mv_menu_add_part (menu, _ ("Group A_utomatically"));

  mv_menu_add_item (counts, _ ("_Suggested Number of Groups"), "ring.group-automatically(uint32 0)",
                    NULL);
  for (guint k = 2; k <= MIN (ring->n_blocks, MAX_GROUPS); k++) {
    g_autofree char *label = g_strdup_printf (ngettext ("%u Group", "%u Groups", k), k);

    mv_menu_add_named (counts, label, "ring.group-automatically", g_variant_new_uint32 (k));
  }
  mv_menu_add_item (menu, _ ("Order by _Co-occurrence"), "ring.order", NULL);
  mv_menu_add_item (menu, _ ("Space All _Evenly"), "ring.space-evenly", NULL);

  GMenu *starts = mv_menu_add_part (menu, _ ("_Start Over With"));

  mv_menu_add_item (starts, _ ("The _Most Informative Attributes"), "ring.reset", NULL);
  for (MV_EACH_COLUMN (column, ring->columns))
    if (column->kind == MV_KIND_CATEGORY || column->kind == MV_KIND_TAGS)
      mv_menu_add_named (starts, column->name, "ring.show-column",
                         g_variant_new_string (column->name));
}

GMenuModel *
mv_ring_create_menu (MvWorkspace *workspace)
{
  GMenu *menu = g_menu_new (), *blocks = mv_menu_add_part (menu, NULL);
  const MvRing *ring = mv_ring_of (mv_workspace_get_session (workspace));

  mv_menu_add_item (blocks, _ ("Switch _On or Off"), "ring.toggle", "a");
  mv_menu_add_item (blocks, _ ("_Remove from the Ring"), "ring.remove", "Delete");
  add_group_items (mv_menu_add_part (menu, NULL), ring);
  add_whole_items (mv_menu_add_part (menu, NULL), ring);
  return G_MENU_MODEL (menu);
}

static int
commonest_first (gconstpointer a, gconstpointer b)
{
  const MvAttribute *x = a, *y = b;
  guint m = x->level == MV_NONE ? G_MAXUINT : x->column->level_counts[x->level];
  guint n = y->level == MV_NONE ? G_MAXUINT : y->column->level_counts[y->level];

  return (m < n) - (m > n);
}

/* What is not on the ring yet: whole columns first, then single levels. */
static GArray *
list_candidates (const MvRing *ring)
{
  GArray *attributes = g_array_new (FALSE, FALSE, sizeof (MvAttribute));

  for (MV_EACH_COLUMN (column, ring->columns)) {
    for (guint i = 0; column->kind != MV_KIND_TEXT && i <= column->n_levels; i++) {
      MvAttribute attribute = { column, i < column->n_levels ? i : MV_NONE };

      if (mv_ring_find (ring, attribute) == MV_NONE)
        g_array_append_val (attributes, attribute);
    }
  }
  g_array_sort (attributes, commonest_first);
  return attributes;
}

static GStrv
name_candidates (gpointer workspace)
{
  g_autoptr (GArray) attributes =
      list_candidates (mv_ring_of (mv_workspace_get_session (workspace)));
  GStrv names = g_new0 (char *, attributes->len + 1);

  for (guint i = 0; i < attributes->len; i++) {
    MvAttribute attribute = g_array_index (attributes, MvAttribute, i);

    names[i] = attribute.level == MV_NONE && !mv_column_is_numeric (attribute.column)
                   ? mv_text_phrase (_ ("%s (its commonest values)"), attribute.column->name)
                   : mv_attribute_dup_label (attribute);
  }
  return names;
}

static void
add_candidate (MvWorkspace *workspace, guint place)
{
  g_autoptr (GArray) attributes =
      list_candidates (mv_ring_of (mv_workspace_get_session (workspace)));

  if (place < attributes->len &&
      mv_ring_add (mv_ring_get_shown (workspace), &g_array_index (attributes, MvAttribute, place),
                   1) == 0)
    mv_workspace_notify_user (
        workspace, _ ("Nothing was added: it is on the ring already, or the ring is full"));
}

static void
on_opening (GtkMenuButton *button, gpointer workspace)
{
  g_autoptr (GMenuModel) menu = mv_ring_create_menu (workspace);
  GtkWidget *popover = gtk_popover_menu_new_from_model_full (menu, GTK_POPOVER_MENU_NESTED);

  gtk_popover_set_has_arrow (GTK_POPOVER (popover), FALSE);
  gtk_menu_button_set_popover (button, popover);
}

GtkWidget *
mv_ring_create_buttons (MvWorkspace *workspace)
{
  GtkWidget *picker = mv_picker_new (_ ("Add to the Ring"), name_candidates, workspace);
  GtkWidget *menu = g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("Arrange"), NULL);
  GtkWidget *box = mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, picker, menu, NULL);

  mv_widget_name (menu, _ ("Arrange"), NULL);
  mv_picker_set_text (MV_PICKER (picker), _ ("Add"));
  gtk_widget_set_tooltip_text (picker, _ ("Search for an attribute to put on the ring"));
  gtk_widget_set_tooltip_text (menu, _ ("Group, order and switch the attributes. Click one on the "
                                        "ring to pick it, and Ctrl-click for more."));
  g_signal_connect_object (picker, "picked", G_CALLBACK (add_candidate), workspace,
                           G_CONNECT_SWAPPED);
  gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (menu), on_opening, workspace, NULL);
  gtk_box_set_homogeneous (GTK_BOX (box), TRUE);
  return box;
}
