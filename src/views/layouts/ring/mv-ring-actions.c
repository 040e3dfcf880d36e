#include "views/layouts/ring/mv-ring-actions.h"

#include "render/layouts/ring/mv-ring-layer.h"

#include <glib/gi18n.h>

typedef enum {
  NEEDS_RING,
  NEEDS_BLOCKS,
  NEEDS_PICKS,
  NEEDS_GROUP,
} Need;

/* What an action works on. */
typedef struct {
  MvSession *session;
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
  const MvRing *ring = mv_ring_layout_get_ring (mv_ring_get_shown (workspace));
  g_autoptr (MvBitset) nodes = mv_bitset_new (ring->n_nodes);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  const MvColumn *only = NULL;

  MV_BITSET_FOREACH (b, blocks) {
    g_autoptr (MvBitset) linked = mv_ring_select_nodes (ring, b);
    MvAttribute attribute = ring->blocks[b].attribute;

    mv_bitset_unite (nodes, linked);
    only = names->len == 0 || only == attribute.column ? attribute.column : NULL;
    g_ptr_array_add (names, mv_attribute_dup_label (attribute));
  }
  mv_session_begin (session, _ ("Selection"), FALSE);
  mv_session_select (session, nodes, only ? MV_ORIGIN_COLUMN : MV_ORIGIN_FEATURES,
                     only ? only->name : NULL);
  g_object_set (mv_session_get_group (session, MV_SELECTION), "attributes", names->pdata, NULL);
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

const MvBlockGroup *
mv_ring_get_picked_group (MvWorkspace *workspace)
{
  MvRingLayout *layout = mv_ring_get_shown (workspace);

  if (layout == NULL)
    return NULL;

  const MvRing *ring = mv_ring_layout_get_ring (layout);
  g_autoptr (MvBitset) picked =
      mv_ring_layer_get_picked (ring, mv_workspace_get_session (workspace));
  guint group = group_of (ring, picked);

  return group != MV_NONE ? &ring->groups[group] : NULL;
}

static void
toggle (const Target *t)
{
  mv_ring_toggle (t->layout, t->picked);
}

static void
remove_blocks (const Target *t)
{
  mv_ring_remove (t->layout, t->picked);
}

static void
group (const Target *t)
{
  mv_ring_group_or_add (t->layout, t->picked);
}

static void
add_to_group (const Target *t)
{
  if (g_variant_get_uint32 (t->parameter) < t->ring->n_groups)
    mv_ring_add_to_group (t->layout, t->picked, g_variant_get_uint32 (t->parameter));
}

static void
ungroup (const Target *t)
{
  mv_ring_ungroup (t->layout, t->picked);
}

static void
rename_group (const Target *t)
{
  mv_ring_rename_group (t->layout, t->group, g_variant_get_string (t->parameter, NULL));
}

static void
dissolve (const Target *t)
{
  mv_ring_dissolve (t->layout, t->group);
}

static void
space_group (const Target *t)
{
  mv_ring_space_group (t->layout, t->group);
}

static void
space_evenly (const Target *t)
{
  mv_ring_space_evenly (t->layout);
}

static void
group_automatically (const Target *t)
{
  mv_ring_group_automatically (t->layout, g_variant_get_uint32 (t->parameter));
}

static void
order (const Target *t)
{
  mv_ring_order (t->layout);
}

static void
reset (const Target *t)
{
  mv_ring_reset (t->layout);
}

static void
show_column (const Target *t)
{
  const MvTable *nodes = mv_session_get_snapshot (t->session)->network->nodes;
  MvAttribute attribute = { mv_table_find (nodes, g_variant_get_string (t->parameter, NULL)),
                            MV_NONE };

  if (attribute.column != NULL)
    mv_ring_replace (t->layout, &attribute, 1);
}

static const struct {
  const char *name;
  void (*func) (const Target *target);
  Need need;
  const char *parameter;
} actions[] = {
  { "toggle", toggle, NEEDS_PICKS },
  { "remove", remove_blocks, NEEDS_PICKS },
  { "group", group, NEEDS_PICKS },
  { "add-to-group", add_to_group, NEEDS_PICKS, "u" },
  { "ungroup", ungroup, NEEDS_GROUP },
  { "rename", rename_group, NEEDS_GROUP, "s" },
  { "dissolve", dissolve, NEEDS_GROUP },
  { "space-group", space_group, NEEDS_GROUP },
  { "space-evenly", space_evenly, NEEDS_BLOCKS },
  { "group-automatically", group_automatically, NEEDS_BLOCKS, "u" },
  { "order", order, NEEDS_BLOCKS },
  { "reset", reset, NEEDS_RING },
  { "show-column", show_column, NEEDS_RING, "s" },
};

static void
activate (GAction *action, GVariant *parameter, MvWorkspace *workspace)
{
  MvSession *session = mv_workspace_get_session (workspace);
  MvRingLayout *layout = mv_ring_get_shown (workspace);
  g_autoptr (MvRing) ring = mv_ring_ref (mv_ring_layout_get_ring (layout));
  g_autoptr (MvBitset) picked = mv_ring_layer_get_picked (ring, session);

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    if (g_str_equal (actions[i].name, g_action_get_name (action)))
      actions[i].func (
          &(Target){ session, layout, ring, picked, group_of (ring, picked), parameter });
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

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (map, actions[i].name)), met[actions[i].need]);
}

GActionGroup *
mv_ring_actions_new (MvWorkspace *workspace)
{
  GActionMap *map = G_ACTION_MAP (g_simple_action_group_new ());

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++) {
    g_autoptr (GSimpleAction) action =
        g_simple_action_new (actions[i].name, (const GVariantType *) actions[i].parameter);

    g_signal_connect_object (action, "activate", G_CALLBACK (activate), workspace, 0);
    g_action_map_add_action (map, G_ACTION (action));
  }
  mv_workspace_observe (workspace, update, map);
  update (map, MV_CHANGE_METHOD, workspace);
  return G_ACTION_GROUP (map);
}
