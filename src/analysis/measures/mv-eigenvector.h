/* Eigenvector centrality.
 *
 * It is the limit of repeatedly giving each node its own value plus its neighbours', from equal
 * values: the projection of the all-ones vector on the eigenspace of the greatest eigenvalue. So
 * components that share that eigenvalue all keep their part, whatever the order of the nodes.
 *
 * Lanczos's method from that vector finds it, in two passes so that memory stays O(nodes). igraph's
 * ARPACK starts at random, and gives up where the two greatest eigenvalues are close, as on a long
 * path. A step costs O(arcs). Most networks take tens of steps, and a path half as many as it has
 * nodes. */
#pragma once
#include "analysis/measures/mv-merged-edges.h"
#include "model/util/mv-progress.h"

/* Fills `values` with a vector of unit length. The arcs are the undirected ones of `graph`. FALSE
 * once cancelled, or with `error` set if it does not converge. */
gboolean mv_eigenvector_compute (const MvGraph *graph, const MvMergedEdges *arcs, double *values,
                                 MvProgress *progress, GError **error);
