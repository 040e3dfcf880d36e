/* A session's filters. Whenever they or the data change, the session applies them at once, and
 * carries the selection, the clusters and the layouts over within the same undo step.
 *
 * Just before filters begin to hide something, the session emits "narrowing".
 * Options that a handler sets join the step. */
#pragma once
#include "model/filter/mv-filter.h"
#include "model/filter/mv-subnetwork.h"
#include "model/session/mv-session.h"

/* Which nodes and edges of the whole network show; NULL while all do. */
const MvSubnetwork *mv_session_get_subnetwork (MvSession *self);

/* What filters are tested on: the whole network with its measures, but without live clusters. */
const MvSnapshot *mv_session_get_whole_snapshot (MvSession *self);

/* Replaces the whole network, and the filters with it. Nodes are recognised by their ids. */
void mv_session_set_whole (MvSession *self, const MvNetwork *network, const char *const *stack);

/* The texts of the filters, top first; never NULL. */
const char *const *mv_session_get_filters (MvSession *self);

/* Replaces a filter, or removes it if `filter` is NULL. MV_NONE adds one at the end, and switches
 * filtering on. */
void mv_session_put_filter (MvSession *self, guint place, const MvFilter *filter);

/* A result of mv_session_copy_groups() has values for the whole network. This is the same group
 * with the values for the shown nodes, or NULL if there is no difference. */
MvOptions *mv_session_get_shown_copy (MvOptions *copy);
