/* The shown edges as measures see them: no loops, and parallel edges merged into one. */
#pragma once
#include "model/data/mv-snapshot.h"

/* Mirrors the option "use-weights". */
typedef enum {
  MV_WEIGHTS_IGNORED,
  MV_WEIGHTS_STRENGTH, /* a link's length is 1 / weight */
  MV_WEIGHTS_LENGTH,   /* its strength is 1 / weight */
} MvWeighting;

typedef struct {
  guint n_nodes, n_arcs;
  gboolean directed; /* an undirected edge among directed ones is an arc each way */
  guint32 *ends;     /* source and target in turn */
  double *weights;   /* NULL when they are ignored; otherwise edges of 0 or less are left out */
  MvWeighting weighting;
} MvMergedEdges;

/* `weight` names an edge column, or is NULL: each edge then weighs 1, as a missing weight does.
 * Parallel edges add their strengths, and of parallel lengths the shortest counts. The arcs are
 * directed if the graph is and `directed` asks. */
MvMergedEdges *mv_merged_edges_new (const MvSnapshot *snapshot, const char *weight,
                                    MvWeighting weighting, gboolean directed);
void mv_merged_edges_free (MvMergedEdges *self);

/* Which weight becomes 1, so that a method's tolerances do not depend on the user's unit. */
typedef enum {
  MV_UNIT_AS_GIVEN,
  MV_UNIT_LEAST,
  MV_UNIT_MEAN,
  MV_UNIT_GREATEST,
} MvWeightUnit;

/* Each arc's strength or length, as `wanted`. All are 1 if the weights are ignored. */
double *mv_merged_edges_dup_weights (const MvMergedEdges *self, MvWeighting wanted,
                                     MvWeightUnit unit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvMergedEdges, mv_merged_edges_free)
