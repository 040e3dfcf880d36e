/* All calls of igraph, which is not thread-safe and would abort on errors. Any thread may call
 * these; they take turns. Each fills an array that has an entry for every node, and returns FALSE
 * once cancelled, or with `error` set if igraph fails. */
#pragma once
#include "analysis/measures/mv-merged-edges.h"
#include "model/util/mv-progress.h"

/* Receives the distances from one source to all nodes: infinite where there is no path. */
typedef void (*MvDistancesFunc) (guint source, const double *distances, gpointer data);

gboolean mv_igraph_distances (const MvMergedEdges *arcs, const guint32 *sources, guint n_sources,
                              MvDistancesFunc func, gpointer data, MvProgress *progress,
                              GError **error);

/* Adds each node's share of the shortest paths that start at `sources`; half of it if undirected.
 */
gboolean mv_igraph_betweenness (const MvMergedEdges *arcs, const guint32 *sources, guint n_sources,
                                double *values, MvProgress *progress, GError **error);

/* With a damping of 0.85. */
gboolean mv_igraph_pagerank (const MvMergedEdges *arcs, double *values, MvProgress *progress,
                             GError **error);

/* Leiden's method for modularity, in rounds until one gains nothing. The arcs are undirected. */
gboolean mv_igraph_leiden (const MvMergedEdges *arcs, double resolution, guint32 seed,
                           guint32 *groups, MvProgress *progress, GError **error);
