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
  double *weights;   /* NULL when they are ignored; arcs that weigh 0 are otherwise left out */
  MvWeighting weighting;
} MvMergedEdges;

/* `weight` names an edge column, or is NULL: each edge then weighs 1, as a missing weight does.
 * Parallel edges add their weights. The arcs are directed if the graph is and `directed` asks. */
MvMergedEdges *mv_merged_edges_new (const MvSnapshot *snapshot, const char *weight,
                                    MvWeighting weighting, gboolean directed);
void mv_merged_edges_free (MvMergedEdges *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvMergedEdges, mv_merged_edges_free)
