/* A linear map from features to the plane, as it is saved and undone with the positions that it
 * gave. A node with the features x lies at centre + (x − mean) · weights. Fill it, then share it.
 */
#pragma once
#include "layout/mv-biplot.h"

typedef struct {
  MvByProduct parent;

  /* Digests of the feature matrix, and of what was asked for: the start or the classes. */
  guint32 space, request;
  gboolean moved; /* by the user, since it was computed */
  MvAccuracy accuracy;
  double centre[2];
  guint n_features;
  double weights[]; /* x and y for each feature */
} MvProjection;

extern const MvByProductKind mv_projection_kind;

/* All zeros. */
MvProjection *mv_projection_new (guint n_features);
MvProjection *mv_projection_copy (const MvProjection *self);

/* Of positions of the pursuit layout. May be NULL. */
static inline MvProjection *
mv_projection_of (const MvPositions *positions)
{
  return (MvProjection *) positions->by_product;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvProjection, mv_by_product_unref)
