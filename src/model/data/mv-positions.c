#include "model/data/mv-positions.h"

#include "model/util/mv-shared.h"

G_DEFINE_BOXED_TYPE (MvPositions, mv_positions, mv_positions_ref, mv_positions_unref)

MvPositions *
mv_positions_new (guint n_nodes, MvPositionsState state)
{
  MvPositions *self = g_atomic_rc_box_alloc0 (sizeof (MvPositions) + n_nodes * sizeof (MvPoint));

  self->n_nodes = n_nodes;
  self->state = state;
  self->pinned = mv_bitset_new (n_nodes);
  return self;
}

MvPositions *
mv_positions_copy (const MvPositions *self, MvPositionsState state)
{
  MvPositions *copy = g_atomic_rc_box_dup (sizeof (MvPositions) + self->n_nodes * sizeof (MvPoint),
                                           (gpointer) self);

  copy->state = state;
  copy->pinned = mv_bitset_copy (self->pinned);
  copy->by_product = mv_by_product_ref (self->by_product);
  return copy;
}

static void
positions_clear (MvPositions *self)
{
  mv_bitset_unref (self->pinned);
  g_clear_pointer (&self->by_product, mv_by_product_unref);
}

MV_DEFINE_SHARED (MvPositions, mv_positions, positions_clear)
