#include "layout/ring/mv-ring-edit.h"

#include "layout/ring/mv-ring-affinity.h"
#include "layout/ring/mv-ring-spacing.h"

#include <glib/gi18n.h>
#include <math.h>

/* The members of `blocks` that are slots of the plan, which a stale set may overrun. */
#define FOREACH_SLOT(s, plan, blocks)                                                              \
  for (guint s = mv_bitset_next (blocks, 0); (s) < (plan)->n_slots;                                \
       (s) = mv_bitset_next (blocks, (s) + 1))

static const MvSnapshot *
get_snapshot (MvRingLayout *layout)
{
  return mv_session_get_snapshot (mv_options_get_session (MV_OPTIONS (layout)));
}

static MvPlan *
open_plan (MvRingLayout *layout)
{
  const MvSnapshot *snapshot = get_snapshot (layout);

  return mv_plan_new (snapshot->network, mv_ring_layout_get_entries (layout, snapshot));
}

/* Without a `label`, the step is a move, and merges with others. */
static void
set_entries (MvRingLayout *layout, char *const *entries, const char *label)
{
  MvSession *session = mv_options_get_session (MV_OPTIONS (layout));

  mv_session_begin_keyed (session, label ? label : _ ("Move attributes"),
                          label ? NULL : MV_RING_MOVE_KEY);
  g_object_set (layout, "blocks", entries, NULL);
  mv_session_end (session);
}

static void
commit (MvRingLayout *layout, const MvPlan *plan, const char *label)
{
  g_autoptr (MvPlan) present = open_plan (layout);
  g_auto (GStrv) before = mv_plan_dup_entries (present);
  g_auto (GStrv) after = mv_plan_dup_entries (plan);

  if (!g_strv_equal ((const char *const *) before, (const char *const *) after))
    set_entries (layout, after, label);
}

/* NULL if there is no such group. */
static const char *
find_group (MvRingLayout *layout, MvPlan *plan, guint group)
{
  const MvRing *ring = mv_ring_layout_get_ring (layout);

  return group < ring->n_groups ? mv_plan_intern (plan, ring->groups[group].name) : NULL;
}

static void
replace_group (MvPlan *plan, const char *group, const char *replacement)
{
  for (guint s = 0; s < plan->n_slots && group != NULL; s++)
    if (plan->slots[s].group == group)
      plan->slots[s].group = replacement;
}

void
mv_ring_rotate (MvRingLayout *layout, const MvBitset *blocks, double angle)
{
  g_autoptr (MvPlan) plan = open_plan (layout);

  FOREACH_SLOT (s, plan, blocks)
    plan->slots[s].angle += isfinite (angle) ? angle : 0;
  commit (layout, plan, NULL);
}

void
mv_ring_drop (MvRingLayout *layout)
{
  g_autoptr (MvPlan) plan = open_plan (layout);

  mv_plan_separate (plan);
  commit (layout, plan, NULL);
}

void
mv_ring_set_off (MvRingLayout *layout, const MvBitset *blocks, gboolean off)
{
  g_autoptr (MvPlan) plan = open_plan (layout);

  FOREACH_SLOT (s, plan, blocks)
    plan->slots[s].off = off;
  commit (layout, plan, off ? _ ("Switch attributes off") : _ ("Switch attributes on"));
}

void
mv_ring_toggle (MvRingLayout *layout, const MvBitset *blocks)
{
  g_autoptr (MvPlan) plan = open_plan (layout);
  gboolean any_on = FALSE;

  FOREACH_SLOT (s, plan, blocks)
    any_on |= !plan->slots[s].off;
  mv_ring_set_off (layout, blocks, any_on);
}

void
mv_ring_group (MvRingLayout *layout, const MvBitset *blocks, const char *name)
{
  g_autoptr (MvPlan) plan = open_plan (layout);
  guint first = mv_bitset_next (blocks, 0);

  if (first >= plan->n_slots)
    return;
  FOREACH_SLOT (s, plan, blocks)
    plan->slots[s].group = NULL;

  const char *group = mv_plan_new_group (
      plan, name && *name ? name : mv_ring_layout_get_ring (layout)->blocks[first].label);

  FOREACH_SLOT (s, plan, blocks)
    plan->slots[s].group = group;
  mv_plan_space_group (plan, group, TRUE);
  mv_plan_separate (plan);
  commit (layout, plan, _ ("Group attributes"));
}

void
mv_ring_add_to_group (MvRingLayout *layout, const MvBitset *blocks, guint group)
{
  g_autoptr (MvPlan) plan = open_plan (layout);
  const char *name = find_group (layout, plan, group);
  gboolean added = FALSE;

  FOREACH_SLOT (s, plan, blocks) {
    MvSlot *slot = &plan->slots[s];
    double start, width = mv_plan_get_arc (plan, name, &start);
    double away = remainder (slot->angle - start - width / 2, 2 * G_PI);
    double reach = width / 2 + mv_plan_get_pitch (plan);

    if (name == NULL || slot->group == name)
      continue;
    /* The block comes to the group, at its nearer end. */
    slot->angle = mv_angle_wrap (start + width / 2 + CLAMP (away, -reach, reach));
    slot->group = name;
    added = TRUE;
  }
  if (!added)
    return;
  mv_plan_separate (plan);
  commit (layout, plan, _ ("Add to group"));
}

void
mv_ring_group_or_add (MvRingLayout *layout, const MvBitset *blocks)
{
  g_autoptr (MvRing) ring = mv_ring_ref (mv_ring_layout_get_ring (layout));
  guint target = MV_NONE, n_members = 0, n_others = 0;
  gboolean several = FALSE;

  for (guint b = mv_bitset_next (blocks, 0); b < ring->n_blocks;
       b = mv_bitset_next (blocks, b + 1)) {
    const MvBlock *block = &ring->blocks[b];
    guint group = block->group != MV_NONE ? block->group : mv_ring_group_at (ring, block->angle);

    several |= group != MV_NONE && target != MV_NONE && group != target;
    target = MIN (target, group);
    n_members += block->group != MV_NONE;
    n_others += block->group == MV_NONE;
  }
  if (target != MV_NONE && !several && n_others > 0)
    mv_ring_add_to_group (layout, blocks, target);
  else if (target == MV_NONE || several || n_members < ring->groups[target].n_blocks)
    mv_ring_group (layout, blocks, NULL);
}

void
mv_ring_rename_group (MvRingLayout *layout, guint group, const char *name)
{
  g_autoptr (MvPlan) plan = open_plan (layout);
  const char *old = find_group (layout, plan, group);

  if (name == NULL || *name == '\0' || g_strcmp0 (name, old) == 0)
    return;
  replace_group (plan, old, mv_plan_new_group (plan, name));
  commit (layout, plan, _ ("Rename group"));
}

void
mv_ring_ungroup (MvRingLayout *layout, const MvBitset *blocks)
{
  g_autoptr (MvPlan) plan = open_plan (layout);
  gboolean any = FALSE;

  FOREACH_SLOT (s, plan, blocks)
    any |= g_steal_pointer (&plan->slots[s].group) != NULL;
  if (any)
    mv_plan_separate (plan);
  commit (layout, plan, _ ("Take out of group"));
}

void
mv_ring_dissolve (MvRingLayout *layout, guint group)
{
  g_autoptr (MvPlan) plan = open_plan (layout);

  replace_group (plan, find_group (layout, plan, group), NULL);
  commit (layout, plan, _ ("Dissolve group"));
}

void
mv_ring_space_evenly (MvRingLayout *layout)
{
  g_autoptr (MvPlan) plan = open_plan (layout);

  mv_plan_space_evenly (plan);
  commit (layout, plan, _ ("Space evenly"));
}

void
mv_ring_space_group (MvRingLayout *layout, guint group)
{
  g_autoptr (MvPlan) plan = open_plan (layout);
  const char *name = find_group (layout, plan, group);

  if (name == NULL)
    return;
  mv_plan_space_group (plan, name, FALSE);
  mv_plan_separate (plan);
  commit (layout, plan, _ ("Space evenly"));
}

void
mv_ring_group_automatically (MvRingLayout *layout, guint k)
{
  g_autoptr (MvPlan) plan = open_plan (layout);

  mv_plan_group (plan, k, -1);
  commit (layout, plan, _ ("Group automatically"));
}

void
mv_ring_order (MvRingLayout *layout)
{
  g_autoptr (MvPlan) plan = open_plan (layout);

  mv_plan_order (plan);
  commit (layout, plan, _ ("Order attributes"));
}

/* A caller may hold a column of an earlier snapshot, so it is found again by its name. */
static void
add_attributes (MvPlan *plan, const MvAttribute *attributes, guint n)
{
  for (const MvAttribute *given = attributes; given < attributes + n; given++) {
    const MvColumn *column = mv_table_find (plan->network->nodes, given->column->name);
    gboolean whole = given->level == MV_NONE;
    guint level = column && !whole
                      ? mv_column_find_level (column, given->column->levels[given->level])
                      : MV_NONE;

    if (column != NULL && (whole || level != MV_NONE))
      mv_plan_add (plan, (MvSlot){ { column, level }, NAN });
  }
}

guint
mv_ring_add (MvRingLayout *layout, const MvAttribute *attributes, guint n_attributes)
{
  g_autoptr (MvPlan) plan = open_plan (layout);
  guint before = plan->n_slots;

  add_attributes (plan, attributes, n_attributes);
  mv_plan_place_new (plan);
  commit (layout, plan, _ ("Add to the ring"));
  return plan->n_slots - before;
}

void
mv_ring_replace (MvRingLayout *layout, const MvAttribute *attributes, guint n_attributes)
{
  g_autoptr (MvPlan) plan = mv_plan_new (get_snapshot (layout)->network, NULL);

  add_attributes (plan, attributes, n_attributes);
  mv_plan_order (plan);
  commit (layout, plan, _ ("Attributes on the ring"));
}

void
mv_ring_remove (MvRingLayout *layout, const MvBitset *blocks)
{
  g_autoptr (MvPlan) plan = open_plan (layout);
  guint n = 0;

  for (guint s = 0; s < plan->n_slots; s++)
    if (s >= blocks->size || !mv_bitset_has (blocks, s))
      plan->slots[n++] = plan->slots[s];
  plan->n_slots = n;
  commit (layout, plan, _ ("Remove from the ring"));
}

void
mv_ring_reset (MvRingLayout *layout)
{
  set_entries (layout, NULL, _ ("Reset the ring"));
}
