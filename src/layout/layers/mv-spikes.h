/* A second network, from the nodes to a few groups, whose links are drawn as spikes. Immutable. */
#pragma once
#include "layout/layers/mv-division.h"
#include "model/data/mv-attribute.h"
#include "model/data/mv-positions.h"

typedef struct {
  const char *label;     /* the snapshot's */
  MvAttribute attribute; /* that it comes from; without a column for a relation */
  guint node;            /* that it is, for a relation; else MV_NONE */
  guint count;           /* of the nodes that have a spike toward it */
  double total;          /* of their weights */
  double angle;          /* at which its anchor stands. Groups that share nodes are neighbours */
  gboolean high;         /* every other one, round the circle */
} MvAnchor;

typedef struct {
  guint n_nodes, n_anchors;
  MvAnchor anchors[MV_DIVISION_MAX];
  float *weights;        /* n_nodes × n_anchors; 0 for no spike */
  double greatest, mean; /* of the spikes' weights */
  guint n_too_many;      /* as in MvDivision */
  char *notice;
  MvSnapshot *snapshot;
} MvSpikes;

/* A number or binary column of `columns` is one group, where values above 0 are weights. A tags or
 * category column is a group for each level, with the weight 1. A name that ends in "*" stands for
 * all numeric columns that begin like it.
 *
 * `relation` is a level of `relation_column`, or "*" for all edges. The side of those edges that
 * has fewer distinct nodes gives the groups, and they weigh as `weight_column` says. All four may
 * be NULL.
 *
 * Only the `keep` groups with the most weight remain. With `keep` 0 and more than MV_DIVISION_MAX
 * groups there are none, and a notice. */
MvSpikes *mv_spikes_new (const MvSnapshot *snapshot, const char *const *columns,
                         const char *relation, const char *relation_column,
                         const char *weight_column, guint keep);
MvSpikes *mv_spikes_ref (const MvSpikes *self);
void mv_spikes_unref (MvSpikes *self);

static inline float
mv_spikes_get_weight (const MvSpikes *self, guint node, guint anchor)
{
  return self->weights[(gsize) node * self->n_anchors + anchor];
}

/* The unit vector toward an anchor: level, or if `round` alternately above and below the equator.
 */
MvPoint mv_spikes_get_direction (const MvSpikes *self, guint anchor, gboolean round);

MvBitset *mv_spikes_select (const MvSpikes *self, guint anchor);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSpikes, mv_spikes_unref)
