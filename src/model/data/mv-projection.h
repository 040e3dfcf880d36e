/* A linear map from features to the plane, as it is saved and undone with the positions that it
 * gave. A node with the features x lies at centre + (x − mean) · weights. Fill it, then share it.
 */
#pragma once
#include <glib.h>

/* How well the classes of a column can be separated; see layout/pursuit/mv-separation.h. */
typedef struct {
  guint n_classes; /* 0 when no classes have been separated; the rest is then 0 too */
  guint n_nodes;   /* those that have a class */
  double fitted;   /* the share of them that lie nearest to the centre of their own class */
  double held_out; /* the same for nodes that took no part in the fit */
  double chance;   /* what the held-out guesses would score if they were dealt out at random */
  double p;        /* of doing as much better than chance with shuffled classes */
} MvAccuracy;

typedef struct {
  /* Digests of the feature matrix, and of what was asked for: the start or the classes. */
  guint32 space, request;
  gboolean moved; /* by hand, since it was computed */
  MvAccuracy accuracy;
  double centre[2];
  guint n_features;
  double weights[]; /* x and y for each feature */
} MvProjection;

/* All zeros. */
MvProjection *mv_projection_new (guint n_features);
MvProjection *mv_projection_copy (const MvProjection *self);
MvProjection *mv_projection_ref (const MvProjection *self);
void mv_projection_unref (MvProjection *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvProjection, mv_projection_unref)
