/* Where a layout has put the nodes. Fill it, then share it. y points up. */
#pragma once
#include "model/data/mv-bitset.h"
#include "model/data/mv-by-product.h"

#define MV_TYPE_POSITIONS (mv_positions_get_type ())

/* What the layout still has to do. */
typedef enum {
  MV_POSITIONS_EMPTY,   /* run from the start; there is nothing to show meanwhile */
  MV_POSITIONS_RESTART, /* run from the start; only the pinned nodes stay */
  MV_POSITIONS_REFINE,  /* go on from these positions */
  MV_POSITIONS_SETTLED,
} MvPositionsState;

typedef struct {
  double x, y, z;
} MvPoint;

static inline double
mv_point_dot (MvPoint a, MvPoint b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

typedef struct {
  guint n_nodes;
  MvPositionsState state;
  MvBitset *pinned;
  MvByProduct *by_product; /* owned, or NULL */
  MvPoint points[];
} MvPositions;

GType mv_positions_get_type (void);

/* All at the origin, with none pinned. */
MvPositions *mv_positions_new (guint n_nodes, MvPositionsState state);

/* The points and the pins of the copy are its own, and may be changed before it is shared. */
MvPositions *mv_positions_copy (const MvPositions *self, MvPositionsState state);
MvPositions *mv_positions_ref (const MvPositions *self);
void mv_positions_unref (MvPositions *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvPositions, mv_positions_unref)
