/* What stands on the ring and where, in a form that can be edited, and its text in the option
 * "blocks". An entry of that option is
 *
 *   [-]COLUMN[=LEVEL][@DEGREES][#GROUP]
 *
 * where "-" switches the block off. In names, % , = @ # and a leading - are written as in a URL,
 * such as %2C for a comma; a column's plain name is understood too. A category or tags column
 * without a level stands for its commonest levels. Blocks without an angle are given one. */
#pragma once
#include "layout/ring/mv-ring.h"
#include "model/data/mv-network.h"

/* How many attributes a ring starts with, and how many levels a column stands for. */
#define MV_PLAN_USUAL_SIZE 36

typedef struct {
  MvAttribute attribute;
  double angle;      /* NaN until it is placed */
  const char *group; /* from mv_plan_intern(), so equal names have one address; or NULL */
  gboolean off;
} MvSlot;

typedef struct {
  MvNetwork *network;
  guint n_slots;
  MvSlot slots[MV_RING_MAX_BLOCKS];
  GPtrArray
      *unknown; /* entries that name nothing now. They are kept, as their columns may return */
  GStringChunk *names;
} MvPlan;

/* `entries` ends with NULL, or is NULL for none. Every slot of the result is placed. */
MvPlan *mv_plan_new (const MvNetwork *network, const char *const *entries);
char **mv_plan_dup_entries (const MvPlan *self);
void mv_plan_free (MvPlan *self);

/* The column that an entry names, or NULL. */
const MvColumn *mv_plan_find_column (const MvTable *columns, const char *entry);

/* Appends a slot, or one for each common level if its attribute is a whole coded column. Leaves out
 * text columns, what is on the ring already and what does not fit. */
void mv_plan_add (MvPlan *self, MvSlot slot);

const char *mv_plan_intern (MvPlan *self, const char *name);

/* `name`, or "name 2" and so on if a group has it; interned. */
const char *mv_plan_new_group (MvPlan *self, const char *name);

/* The ring that the plan describes. It shares the links of `earlier`, which may be NULL, if it can.
 * Costs O(nodes + values of the blocks) otherwise. */
MvRing *mv_ring_new (const MvPlan *plan, double radius, double threshold, const MvRing *earlier);

/* Every node's value for an attribute, with 0 for a missing one. */
float *mv_ring_dup_values (MvAttribute attribute);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvPlan, mv_plan_free)
