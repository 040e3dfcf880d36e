/* The one service that computes a session's results, for the window and for mvnet-cli. It knows
 * when a result is stale, and computes nothing that nobody wants. It belongs to the session's
 * thread.
 *
 * With jobs, it keeps the wanted results up to date on workers. It emits "changed::ID" when a
 * worker has brought that result, and when the user has stopped or resumed it. */
#pragma once
#include "analysis/mv-result.h"
#include "model/util/mv-job.h"

#define MV_TYPE_RESULTS (mv_results_get_type ())
G_DECLARE_FINAL_TYPE (MvResults, mv_results, MV, RESULTS, GObject)

/* Holds references to both. `jobs` is NULL for a caller that waits for its results. */
MvResults *mv_results_new (MvSession *session, MvJobs *jobs);

/* A service without jobs for a copy of the session. It has the results that `self` has. */
MvResults *mv_results_copy (MvResults *self, MvSession *copy);

/* Computes a result now, unless it is up to date. The value lasts until the session next changes.
 * NULL with `error` set, which is G_IO_ERROR_CANCELLED once cancelled. */
gconstpointer mv_results_compute (MvResults *self, const MvResultKind *kind, MvProgress *progress,
                                  GError **error);

/* The same as a table. Without `computing`, it is that of the latest value, or NULL. */
MvResultTable *mv_results_dup_table (MvResults *self, const MvResultKind *kind, gboolean computing,
                                     MvProgress *progress, GError **error);

/* Counts those who want a result. The first of them also resumes it. */
void mv_results_want (MvResults *self, const MvResultKind *kind, gboolean wanted);

/* The latest value, or NULL. A stale one stays until its successor is ready, unless it is of other
 * nodes or of another graph. Values keep coming while a brush moves, and the last is of the last
 * selection. */
gconstpointer mv_results_get (MvResults *self, const MvResultKind *kind);

/* Whether a worker is on it, so that the latest value is stale; and whether the user has cancelled
 * that worker. */
gboolean mv_results_is_busy (MvResults *self, const MvResultKind *kind);
gboolean mv_results_is_stopped (MvResults *self, const MvResultKind *kind);
void mv_results_resume (MvResults *self, const MvResultKind *kind);

/* Why there is no value, for an empty view to say. */
const char *mv_results_explain (MvResults *self, const MvResultKind *kind);
