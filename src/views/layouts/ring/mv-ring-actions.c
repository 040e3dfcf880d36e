#include "views/layouts/ring/mv-ring-actions.h"

#include "render/layouts/ring/mv-ring-layer.h"
#include "views/base/mv-widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

typedef enum {
  NEEDS_RING,
  NEEDS_BLOCKS,
  NEEDS_PICKS,
  NEEDS_GROUP,
} Need;

/* What an action works on. */
typedef struct {
  GtkWidget *workbench;
  MvRingLayout *layout;
  const MvRing *ring;
  const MvBitset *picked;
  guint group;
  GVariant *parameter;
} Target;

MvRingLayout *
mv_ring_get_shown (MvWorkspace *workspace)
{
  MvLayout *layout = mv_layouts_get_shown (mv_workspace_get_session (workspace));

  return MV_IS_RING_LAYOUT (layout) ? MV_RING_LAYOUT (layout) : NULL;
}

void
mv_ring_pick (MvWorkspace *workspace, const MvBitset *blocks)
{
  MvSession *session = mv_workspace_get_session (workspace);
  const MvRing *ring = mv_ring_of (session);
  g_autoptr (MvBitset) nodes = mv_ring_select_linked (ring, blocks);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  const MvColumn *only = NULL;

  MV_BITSET_FOREACH (b, blocks) {
    MvAttribute attribute = ring->blocks[b].attribute;

    only = names->len == 0 || only == attribute.column ? attribute.column : NULL;
    g_ptr_array_add (names, mv_attribute_dup_label (attribute));
  }
  mv_session_begin (session, _ ("Selection"), FALSE);
  mv_session_select (session, nodes, only ? MV_ORIGIN_COLUMN : MV_ORIGIN_FEATURES,
                     only ? only->name : NULL);
  mv_session_set (session, MV_SELECTION, "attributes", names->pdata, NULL);
  mv_session_end (session);
}

static guint
group_of (const MvRing *ring, const MvBitset *picked)
{
  guint group = MV_NONE;

  MV_BITSET_FOREACH (b, picked) {
    guint own = ring->blocks[b].group;

    if (own != MV_NONE && group != MV_NONE && own != group)
      return MV_NONE;
    group = MIN (group, own);
  }
  return group;
}

static void
add_to_group (const Target *t)
{
  if (g_variant_get_uint32 (t->parameter) < t->ring->n_groups)
    mv_ring_add_to_group (t->layout, t->picked, g_variant_get_uint32 (t->parameter));
}

static void
rename_group (const Target *t)
{
  mv_ring_rename_group (t->layout, t->group, g_variant_get_string (t->parameter, NULL));
}

static void
on_named (AdwMessageDialog *dialog, const char *answer, GtkWidget *workbench)
{
  GtkEditable *entry = GTK_EDITABLE (adw_message_dialog_get_extra_child (dialog));

  if (g_str_equal (answer, "rename"))
    gtk_widget_activate_action (workbench, "ring.rename", "s", gtk_editable_get_text (entry));
}

static void
ask_name (const Target *t)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      GTK_WINDOW (gtk_widget_get_root (t->workbench)), _ ("Rename Group"), NULL));
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "text", t->ring->groups[t->group].name,
                                   "activates-default", TRUE, NULL);

  adw_message_dialog_set_extra_child (dialog, mv_widget_name (entry, _ ("Name"), NULL));
  adw_message_dialog_add_responses (dialog, "close", _ ("_Cancel"), "rename", _ ("_Rename"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "rename", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "rename");
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_named), t->workbench, 0);
  gtk_window_present (GTK_WINDOW (dialog));
  gtk_widget_grab_focus (entry);
}

static void
group_automatically (const Target *t)
{
  mv_ring_group_automatically (t->layout, g_variant_get_uint32 (t->parameter));
}

static void
show_column (const Target *t)
{
  MvAttribute attribute = {
    mv_table_find (t->ring->columns, g_variant_get_string (t->parameter, NULL)), MV_NONE
  };

  if (attribute.column != NULL)
    mv_ring_replace (t->layout, &attribute, 1);
}

/* Each has one of the four functions. */
typedef struct {
  const char *name;
  Need need;
  void (*on_ring) (MvRingLayout *layout);
  void (*on_picks) (MvRingLayout *layout, const MvBitset *blocks);
  void (*on_group) (MvRingLayout *layout, guint group);
  void (*on_target) (const Target *target);
  const char *parameter;
} Command;

static const Command commands[] = {
  { "toggle", NEEDS_PICKS, .on_picks = mv_ring_toggle },
  { "remove", NEEDS_PICKS, .on_picks = mv_ring_remove },
  { "group", NEEDS_PICKS, .on_picks = mv_ring_group_or_add },
  { "add-to-group", NEEDS_PICKS, .on_target = add_to_group, "u" },
  { "ungroup", NEEDS_GROUP, .on_picks = mv_ring_ungroup },
  { "rename", NEEDS_GROUP, .on_target = rename_group, "s" },
  { "rename-group", NEEDS_GROUP, .on_target = ask_name },
  { "dissolve", NEEDS_GROUP, .on_group = mv_ring_dissolve },
  { "space-group", NEEDS_GROUP, .on_group = mv_ring_space_group },
  { "space-evenly", NEEDS_BLOCKS, .on_ring = mv_ring_space_evenly },
  { "group-automatically", NEEDS_BLOCKS, .on_target = group_automatically, "u" },
  { "order", NEEDS_BLOCKS, .on_ring = mv_ring_order },
  { "reset", NEEDS_RING, .on_ring = mv_ring_reset },
  { "show-column", NEEDS_RING, .on_target = show_column, "s" },
};

static void
activate (GAction *action, GVariant *parameter, MvWorkspace *workspace)
{
  MvSession *session = mv_workspace_get_session (workspace);
  MvRingLayout *layout = mv_ring_get_shown (workspace);
  g_autoptr (MvRing) ring = mv_ring_ref (mv_ring_layout_get_ring (layout));
  g_autoptr (MvBitset) picked = mv_ring_layer_get_picked (ring, session);
  const Command *command = commands;

  while (!g_str_equal (command->name, g_action_get_name (action)))
    command++;
  if (command->on_ring != NULL)
    command->on_ring (layout);
  else if (command->on_picks != NULL)
    command->on_picks (layout, picked);
  else if (command->on_group != NULL)
    command->on_group (layout, group_of (ring, picked));
  else
    command->on_target (&(Target){ g_object_get_data (G_OBJECT (action), "mv-workbench"), layout,
                                   ring, picked, group_of (ring, picked), parameter });
}

static void
update (GActionMap *map, guint news, MvWorkspace *workspace)
{
  if (!(news & (MV_CHANGE_SELECTION | MV_CHANGE_LAYOUT | MV_CHANGE_METHOD | MV_NEWS_STYLE)))
    return;

  MvRingLayout *layout = mv_ring_get_shown (workspace);
  const MvRing *ring = layout ? mv_ring_layout_get_ring (layout) : NULL;
  g_autoptr (MvBitset) picked =
      ring ? mv_ring_layer_get_picked (ring, mv_workspace_get_session (workspace)) : NULL;
  const gboolean met[] = { ring != NULL, ring && ring->n_blocks > 0,
                           ring && !mv_bitset_is_empty (picked),
                           ring && group_of (ring, picked) != MV_NONE };

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (map, commands[i].name)),
        met[commands[i].need]);
}

void
mv_ring_add_actions (GtkWidget *workbench, GActionMap *panes, MvWorkspace *workspace)
{
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();
  GActionMap *map = G_ACTION_MAP (group);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
    g_autoptr (GSimpleAction) action =
        g_simple_action_new (commands[i].name, (const GVariantType *) commands[i].parameter);

    g_object_set_data (G_OBJECT (action), "mv-workbench", workbench);
    g_signal_connect_object (action, "activate", G_CALLBACK (activate), workspace, 0);
    g_action_map_add_action (map, G_ACTION (action));
  }
  mv_workspace_observe (workspace, update, map);
  update (map, MV_CHANGE_METHOD, workspace);
  g_action_map_add_action (panes, g_action_map_lookup_action (map, "rename-group"));
  gtk_widget_insert_action_group (workbench, "ring", G_ACTION_GROUP (group));
}
