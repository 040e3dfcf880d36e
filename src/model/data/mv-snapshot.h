/* All that is derived from a session's data options at one moment. Immutable, so a worker that
 * holds one needs no lock. Parts that a change leaves alone keep their addresses. */
#pragma once
#include "model/data/mv-graph.h"
#include "model/filter/mv-edge-comparison.h"
#include "model/session/mv-settings.h"

typedef struct {
  MvNetwork *network; /* the data, with the measures and the live clusters as further columns */
  MvGraph *graph;
  MvTable *measures;
  MvTable *active; /* the columns that make the feature matrix */
  MvTable *listed; /* see mv_attributes_listed() */
  MvScale scale;
  guint32 seed;
} MvSnapshot;

/* `data` and `compare` are the groups MV_DATA and MV_COMPARE. `compare` and `clusters` may be NULL.
 * The graph and the measures are taken from `same_graph` unless that is NULL. */
MvSnapshot *mv_snapshot_new (const MvNetwork *network, MvOptions *data, MvOptions *compare,
                             const MvColumn *clusters, const MvSnapshot *same_graph);

/* The group's rules for the edges of `network`. */
MvEdgeRules mv_snapshot_get_rules (MvOptions *data, const MvNetwork *network);

MvSnapshot *mv_snapshot_ref (const MvSnapshot *self);
void mv_snapshot_unref (MvSnapshot *self);

/* The graph that `data` shows, or during a comparison that of side 0 or 1 alone if `side` is not
 * MV_NONE: see mv-edge-comparison.h. */
MvGraph *mv_snapshot_build_graph (const MvNetwork *network, MvOptions *data,
                                  const MvEdgeComparison *comparison, guint side);

/* The name for a column of live clusters: "cluster", unless the data has taken that. */
char *mv_snapshot_dup_cluster_name (const MvSnapshot *self);

/* Whether `name`, which may be NULL, is that name. */
gboolean mv_snapshot_names_clusters (const MvSnapshot *self, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSnapshot, mv_snapshot_unref)
