/* Runs the shown layout on a worker whenever it is unsettled, and settles the result into the
 * session. Emits "changed" when mv_runner_get_positions() has a new answer, and when a
 * layout has become ready. Main thread only.
 *
 * While its property "animate" is FALSE, a run shows its first preview and then its result. */
#pragma once
#include "layout/mv-layouts.h"
#include "model/util/mv-job.h"

#define MV_TYPE_RUNNER (mv_runner_get_type ())
G_DECLARE_FINAL_TYPE (MvRunner, mv_runner, MV, RUNNER, GObject)

/* Holds references to both, and starts at once. Cancelling the job settles what is on show. */
MvRunner *mv_runner_new (MvSession *session, MvJobs *jobs);

/* By default a run that is overtaken hands its last preview on to the next, which keeps a slider
 * smooth. After this, each run starts from the session's positions, and so gives the same result as
 * mv_layouts_settle(), whatever the timing. */
void mv_runner_make_repeatable (MvRunner *self);

/* What to draw: the newest preview while the layout runs, else its positions. NULL if there is
 * nothing yet. Pins are always the session's. */
const MvPositions *mv_runner_get_positions (MvRunner *self);

/* Whether a worker is on the layout. */
gboolean mv_runner_is_busy (MvRunner *self);

/* Each sets options, so it is one undo step or part of the open one. They start from what is on
 * show. Moving pins the nodes, and leaves a settled layout settled. A layout with a move() of
 * its own has no pins, and ignores drags while it is busy. */
void mv_runner_move (MvRunner *self, const MvBitset *nodes, double dx, double dy);
void mv_runner_set_pinned (MvRunner *self, const MvBitset *nodes, gboolean pinned);

/* Runs again around the pinned nodes: from the present positions, or from the start. */
void mv_runner_refine (MvRunner *self);
void mv_runner_restart (MvRunner *self);
