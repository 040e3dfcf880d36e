/* Changes to a ring's contents. Each is one labelled undo step, or part of the open one, and makes
 * no step if it changes nothing. `blocks` is a set over the blocks of mv_ring_layout_get_ring(),
 * and `group` a number of one of its groups. Blocks keep their numbers, except in mv_ring_remove()
 * and mv_ring_reset(); groups may not. */
#pragma once
#include "layout/ring/mv-ring-layout.h"

/* Turns blocks anticlockwise, in radians. Turns merge into one step, which has this key. */
#define MV_RING_MOVE_KEY "move-blocks"
void mv_ring_rotate (MvRingLayout *layout, const MvBitset *blocks, double angle);

/* Ends a drag: pushes overlapping blocks apart, in the same step as the turns. A block that was
 * dropped among the blocks of a group is moved out beside it, so call mv_ring_add_to_group() first
 * if it is to join. */
void mv_ring_drop (MvRingLayout *layout);

void mv_ring_set_off (MvRingLayout *layout, const MvBitset *blocks, gboolean off);

/* The A key: switches the blocks off, or on if all of them are off. */
void mv_ring_toggle (MvRingLayout *layout, const MvBitset *blocks);

/* Makes a new group, and sets its blocks side by side. A NULL or empty `name` takes the label of
 * the first block. A name that another group has gets a number, here and in mv_ring_rename_group().
 */
void mv_ring_group (MvRingLayout *layout, const MvBitset *blocks, const char *name);
void mv_ring_add_to_group (MvRingLayout *layout, const MvBitset *blocks, guint group);
void mv_ring_rename_group (MvRingLayout *layout, guint group, const char *name);

/* The G key: if the blocks belong to or lie within just one group and some are not its members,
 * adds them to it; else makes a new group, unless they are a whole group already. */
void mv_ring_group_or_add (MvRingLayout *layout, const MvBitset *blocks);

/* Takes blocks out of their groups; or all the blocks of one. */
void mv_ring_ungroup (MvRingLayout *layout, const MvBitset *blocks);
void mv_ring_dissolve (MvRingLayout *layout, guint group);

/* Leaves equal gaps between the groups and loose blocks; or between the blocks of one group. */
void mv_ring_space_evenly (MvRingLayout *layout);
void mv_ring_space_group (MvRingLayout *layout, guint group);

/* Replaces all groups by k-means clusters of the attributes; `k` = 0 takes the suggestion. */
void mv_ring_group_automatically (MvRingLayout *layout, guint k);

/* Makes neighbours of attributes that occur together. Groups stay whole. */
void mv_ring_order (MvRingLayout *layout);

/* Adds attributes of the session's snapshot in the widest gaps. A category or tags column with the
 * level MV_NONE adds its 36 commonest levels. Returns how many blocks are new: none for text, for
 * what is there already, or beyond MV_RING_MAX_BLOCKS. */
guint mv_ring_add (MvRingLayout *layout, const MvAttribute *attributes, guint n_attributes);

/* Puts only these attributes on the ring, ordered as by mv_ring_order(). */
void mv_ring_replace (MvRingLayout *layout, const MvAttribute *attributes, guint n_attributes);
void mv_ring_remove (MvRingLayout *layout, const MvBitset *blocks);

/* Goes back to the default contents. */
void mv_ring_reset (MvRingLayout *layout);
