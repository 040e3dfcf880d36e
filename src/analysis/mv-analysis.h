/* Keeps the results that follow from a session up to date, on workers. Main thread only.
 *
 * The k-means result goes into the session. The others are held here, and "changed" (guint mask of
 * MvResult) says when one has been replaced. An outdated result stays until its successor is ready,
 * unless it is of other nodes. */
#pragma once
#include "analysis/mds/mv-mds.h"
#include "analysis/significance/mv-significance.h"
#include "model/session/mv-session.h"
#include "model/util/mv-job.h"

typedef enum {
  MV_RESULT_EMBEDDING = 1 << 0,
  MV_RESULT_COMPARISON = 1 << 1,
  MV_RESULT_CLUSTERS = 1 << 2, /* only for mv_analysis_is_busy(): the session announces these */
} MvResult;

#define MV_TYPE_ANALYSIS (mv_analysis_get_type ())
G_DECLARE_FINAL_TYPE (MvAnalysis, mv_analysis, MV, ANALYSIS, GObject)

/* Holds references to both, and starts at once. */
MvAnalysis *mv_analysis_new (MvSession *session, MvJobs *jobs);

/* NULL before the first result. The comparison is of the selection, over the snapshot's `listed`
 * columns; it keeps coming during a drag, and the last one is of the last selection. */
const MvEmbedding *mv_analysis_get_embedding (MvAnalysis *self);
const MvComparison *mv_analysis_get_comparison (MvAnalysis *self);

/* Whether a worker is on this result; and starting again whatever the user has cancelled. */
gboolean mv_analysis_is_busy (MvAnalysis *self, MvResult result);
void mv_analysis_resume (MvAnalysis *self);

/* Without a main loop: runs k-means now, if the session's result is absent or stale. */
void mv_analysis_settle_clusters (MvSession *session);

/* The selection with the nodes that it is compared with; NULL when those are all the others. */
MvBitset *mv_analysis_dup_compared (MvSession *session);
