/* Keeps the Ties tab's tests up to date on workers, while somebody looks at them. A network that is
 * quick to test is also tested once unseen, after all else has come to rest.
 *
 * Emits "changed" when a result has come or gone. */
#pragma once
#include "analysis/ties/mv-cohesion.h"
#include "analysis/ties/mv-ties.h"
#include "views/base/mv-workspace.h"

#define MV_TYPE_TIES_RUNNER (mv_ties_runner_get_type ())
G_DECLARE_FINAL_TYPE (MvTiesRunner, mv_ties_runner, MV, TIES_RUNNER, GObject)

MvTiesRunner *mv_ties_runner_new (MvWorkspace *workspace);

/* Says what is in sight. */
void mv_ties_runner_want (MvTiesRunner *self, gboolean ties, gboolean cohesion);

/* Starts again what the user has cancelled. */
void mv_ties_runner_resume (MvTiesRunner *self);

/* Always of the shown graph, but perhaps of earlier columns or an earlier selection. With NULL,
 * `notice` says why. */
const MvTies *mv_ties_runner_get_ties (MvTiesRunner *self, const char **notice);
const MvCohesion *mv_ties_runner_get_cohesion (MvTiesRunner *self, const char **notice);
