/* The layout "ring", after JauntyNets: attributes stand on a circle and pull their nodes.
 *
 * Its options are "attribute-pull", "edge-pull", "threshold", "radius", "link-opacity" (appearance
 * only) and "blocks", which holds the ring's contents as mv-ring-plan.h describes, or NULL for
 * those of mv-ring-default.h. mv-ring-edit.h changes them. */
#pragma once
#include "layout/mv-layout.h"
#include "layout/ring/mv-ring.h"

G_DECLARE_FINAL_TYPE (MvRingLayout, mv_ring_layout, MV, RING_LAYOUT, MvLayout)

/* The ring for the present state of the layout's session. It keeps its address until that state
 * gives another ring, and lasts until the next call after that; add a reference to keep it. */
const MvRing *mv_ring_layout_get_ring (MvRingLayout *self);

/* The option "blocks", or the default contents if that is NULL. */
const char *const *mv_ring_layout_get_entries (MvRingLayout *self, const MvSnapshot *snapshot);
