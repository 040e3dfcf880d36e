/* The part of a session that decides which nodes it shows, and keeps what the hidden ones had:
 * their positions, their clusters and their place in the selection. Only the session uses it.
 *
 * Its state is an option of a group that the session does not list, so it is undone but not saved.
 */
#pragma once
#include "model/filter/mv-subnetwork.h"
#include "model/session/mv-session.h"
#include "model/session/undo/mv-delta.h"

typedef struct _MvFilterState MvFilterState;

MvFilterState *mv_filter_state_new (MvSession *session);
void mv_filter_state_free (MvFilterState *self);

/* Shares what `original` shows and remembers, without applying the filters again. */
void mv_filter_state_assign (MvFilterState *self, MvFilterState *original);

/* NULL while nothing is hidden. */
const MvSubnetwork *mv_filter_state_get_subnetwork (MvFilterState *self);
const MvSnapshot *mv_filter_state_get_whole (MvFilterState *self);

/* Applies the filters, and renumbers every per-node option from `before`, the whole network that
 * the values were made for. Without a `before`, they are as long as the present whole network, as
 * in a project file. */
void mv_filter_state_update (MvFilterState *self, const MvNetwork *before);

/* Gives a copy of a group the values for the whole network. FALSE if it has them already. */
gboolean mv_filter_state_widen (MvFilterState *self, MvOptions *copy);

/* Its state is the value of a private option, which the history keeps like any other. */
void mv_filter_state_put_state (MvDelta *delta, gconstpointer value, gconstpointer base_value);
gpointer mv_filter_state_get_state (MvDelta *delta, gconstpointer base_value);
