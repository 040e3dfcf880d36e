/* How groups grow and refer to each other over time. A segment is one group in one period, and is
 * numbered group × periods + period. Immutable. */
#pragma once
#include "layout/layers/mv-division.h"

/* All the shown edges from one segment to another. Undirected ones start at the later segment. */
typedef struct {
  guint32 from, to;
  guint count;
  gboolean directed;
  gboolean forward; /* directed, and to a later period */
} MvArrow;

typedef struct {
  MvSnapshot *snapshot;
  MvDivision *groups, *periods;
  guint n_segments;
  guint *sizes;
  GArray *arrows;  /* of MvArrow, strongest first; none from a segment to itself */
  guint n_forward; /* edges */
} MvEvolution;

/* Takes over both divisions. Costs O(nodes + edges). */
MvEvolution *mv_evolution_new (const MvSnapshot *snapshot, MvDivision *groups, MvDivision *periods);
MvEvolution *mv_evolution_ref (const MvEvolution *self);
void mv_evolution_unref (MvEvolution *self);

static inline guint
mv_evolution_segment_of (const MvEvolution *self, guint node)
{
  return self->groups->part_of[node] * self->periods->n_parts + self->periods->part_of[node];
}

MvBitset *mv_evolution_select_segment (const MvEvolution *self, guint segment);

/* The nodes at both ends of an arrow's edges; for NULL, of all edges that point forward in time. */
MvBitset *mv_evolution_select_arrow (const MvEvolution *self, const MvArrow *arrow);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvEvolution, mv_evolution_unref)
