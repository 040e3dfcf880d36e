/* The ring at one moment: attributes as blocks on a circle about the origin, and the links from the
 * nodes to them. Immutable. Angles are radians in [0, 2π), anticlockwise from the x axis, y up.
 *
 * A node's value for an attribute is 1 or 0 for a level or a binary, and (value − least) / range
 * for a number or date. The node is linked when that is above 0 and at least the threshold. */
#pragma once
#include "model/data/mv-attribute.h"
#include "model/data/mv-positions.h"
#include "model/session/mv-options.h"

/* The most blocks that a ring holds. */
#define MV_RING_MAX_BLOCKS 360

typedef struct {
  MvAttribute attribute;
  char *label;
  double angle; /* of its middle */
  double width;
  guint group;  /* or MV_NONE */
  gboolean off; /* it pulls nothing. Its links are listed all the same */
  guint n_links;
} MvBlock;

typedef struct {
  char *name;
  guint n_blocks;
  double start, width; /* the shortest arc over its blocks, anticlockwise from `start` */
} MvBlockGroup;

typedef struct {
  guint32 block;
  float strength; /* the node's value */
} MvRingLink;

/* Keeps its address while the blocks' attributes and the threshold stay the same. */
typedef struct {
  gsize
      *offsets; /* node i has entries[offsets[i]] up to entries[offsets[i + 1]], by rising block */
  MvRingLink *entries;
} MvRingLinks;

typedef struct {
  double radius; /* no node is farther out than MV_RING_REACH of it; blocks stand outside it */
  double threshold;
  guint n_nodes;

  /* Not in the order of their angles. A block keeps its number until one before it is removed. */
  guint n_blocks;
  MvBlock *blocks;
  guint n_groups;
  MvBlockGroup *groups;
  MvRingLinks *links;

  char **unknown; /* entries of the option "blocks" that name nothing in the data; ends with NULL */
  MvTable *columns; /* keeps the columns of the blocks alive */
} MvRing;

#define MV_RING_REACH 0.96

/* That of the session's ring layout, whether or not it is shown. See mv_ring_layout_get_ring(). */
const MvRing *mv_ring_of (MvSession *session);

MvRing *mv_ring_ref (const MvRing *self);
void mv_ring_unref (MvRing *self);

/* The point of the circle at a block's middle, where its links end. */
MvPoint mv_ring_get_point (const MvRing *self, guint block);

/* From 0 to 1, whatever the threshold; NaN if it is missing. */
double mv_ring_get_value (const MvRing *self, guint block, guint node);

/* The nodes that are linked to any of `blocks`; and the blocks of a group, as a set of n_blocks. */
MvBitset *mv_ring_select_linked (const MvRing *self, const MvBitset *blocks);
MvBitset *mv_ring_select_group (const MvRing *self, guint group);

/* The block of this attribute, or MV_NONE. */
guint mv_ring_find (const MvRing *self, MvAttribute attribute);

/* The block, or the group, that covers an angle of any size; else MV_NONE. */
guint mv_ring_block_at (const MvRing *self, double angle);
guint mv_ring_group_at (const MvRing *self, double angle);

/* How many nodes any attribute would link to at the ring's threshold; for a whole category or tags
 * column, how many have a value. Costs O(stored values) for a numeric column, else O(1). */
guint mv_ring_count_links (const MvRing *self, MvAttribute attribute);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvRing, mv_ring_unref)
