#include "model/data/mv-projection.h"

static gsize
size_for (guint n_features)
{
  return sizeof (MvProjection) + 2 * sizeof (double) * n_features;
}

MvProjection *
mv_projection_new (guint n_features)
{
  MvProjection *self = g_atomic_rc_box_alloc0 (size_for (n_features));

  self->n_features = n_features;
  return self;
}

MvProjection *
mv_projection_copy (const MvProjection *self)
{
  return g_atomic_rc_box_dup (size_for (self->n_features), (gpointer) self);
}

MvProjection *
mv_projection_ref (const MvProjection *self)
{
  return g_atomic_rc_box_acquire ((MvProjection *) self);
}

void
mv_projection_unref (MvProjection *self)
{
  g_atomic_rc_box_release (self);
}
