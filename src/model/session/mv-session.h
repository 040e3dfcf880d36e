/* The only state there is: the data, and everything that the user has chosen about it.
 *
 * It is a list of option groups (mv-options.h). Setting an option records an undo step, marks the
 * session modified and emits "changed" (guint mask of MvChange). Views observe that signal and
 * never call each other. A session belongs to one thread at a time; workers get snapshots. */
#pragma once
#include "model/data/mv-clustering.h"
#include "model/filter/mv-filter.h"
#include "model/filter/mv-subnetwork.h"
#include "model/session/undo/mv-history.h"

#define MV_TYPE_SESSION (mv_session_get_type ())
G_DECLARE_FINAL_TYPE (MvSession, mv_session, MV, SESSION, GObject)

/* Has the groups of mv-settings.h and an empty network. mv_layouts_new_session() adds the layouts.
 */
MvSession *mv_session_new (void);

/* Takes over `group`. */
void mv_session_add_group (MvSession *self, const char *name, MvOptions *group);
MvOptions *mv_session_get_group (MvSession *self, const char *name);
const GPtrArray *mv_session_get_groups (MvSession *self);

/* Sets options of the group of this name, as g_object_set() does. */
#define mv_session_set(self, group, ...)                                                           \
  g_object_set (mv_session_get_group (self, group), __VA_ARGS__)

/* Frozen copies of all groups, with values for the whole network: what a project file holds. Cheap,
 * since large values are shared. */
GPtrArray *mv_session_copy_groups (MvSession *self);

/* Fills a new session with imported data and with defaults that suit it. Makes no undo step. */
void mv_session_start (MvSession *self, const MvNetwork *network);

/* Colours the nodes as a start would, for a network that has just gained its first attributes. */
void mv_session_choose_colour (MvSession *self);

/* Options set between these two make no undo step, and nothing follows from them. They must leave a
 * consistent state: every MvBitset, MvPositions and MvClustering as long as the network. With a
 * new network that means the whole one, to which the filters are then applied. Debug builds
 * check this. */
void mv_session_begin_restore (MvSession *self);
void mv_session_end_restore (MvSession *self);

/* A session with the same state and no history, for a worker to have to itself. Cheap, since the
 * network, the snapshot and all large values are shared. */
MvSession *mv_session_copy (MvSession *self);

/* While restoring a copy: brings it up to date with `original`, filters included, except for the
 * options for which `keeps` returns TRUE. `keeps` may be NULL. */
void mv_session_assign (MvSession *self, MvSession *original,
                        gboolean (*keeps) (MvOptions *group, const char *name));

/* Reading. The results are the session's, and last until its next change. */
const MvSnapshot *mv_session_get_snapshot (MvSession *self);
const MvNetwork *mv_session_get_data (MvSession *self); /* without measures and live clusters */
const MvBitset *mv_session_get_selection (MvSession *self);
const MvClustering *mv_session_get_clustering (MvSession *self); /* NULL before the first run */

/* The data with the nodes and edges that filters hide. All else knows only those that are shown. */
const MvNetwork *mv_session_get_whole (MvSession *self);

/* Filters. Whenever they or the data change, the session applies them at once, and renumbers the
 * selection, the clusters and the layouts within the same undo step. Just before filters begin to
 * hide something, it emits "narrowing". Options that a handler sets join the step. */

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

/* Adds a node column that has a row for each shown node, or replaces the one of its name. Hidden
 * nodes keep their values if the kind stays, and otherwise have none. */
void mv_session_put_column (MvSession *self, const MvColumn *column);

/* Options set between these two make one undo step and one signal. Pairs may nest.
 * A step joins the last one if that has the same `key` and has not been sealed: a drag seals once
 * as it starts, and then merges all its movements. A key is never translated; NULL merges with
 * nothing. An option set on its own makes a step named after it, whose key is "GROUP.NAME" if it is
 * a number. With `merge`, mv_session_begin() takes the label as the key. */
void mv_session_begin_keyed (MvSession *self, const char *label, const char *key);
void mv_session_begin (MvSession *self, const char *label, gboolean merge);
void mv_session_end (MvSession *self);
void mv_session_seal (MvSession *self);

/* Replaces a boxed option's provisional value by a worker's better one. It makes no step: the
 * result belongs to the step that asked for it, and is undone and redone with that. */
void mv_session_settle (MvSession *self, MvOptions *group, const char *name, gconstpointer value);

/* The labels are NULL when there is nothing to undo or redo. */
const char *mv_session_get_undo_label (MvSession *self);
const char *mv_session_get_redo_label (MvSession *self);
void mv_session_undo (MvSession *self);
void mv_session_redo (MvSession *self);

/* The labels of all steps, oldest first, of which `n_done` are not undone; and undoing or redoing
 * until that number is another. */
GStrv mv_session_list_steps (MvSession *self, guint *n_done);
void mv_session_go_to_step (MvSession *self, guint n_done);

/* For its size and its budget. */
MvHistory *mv_session_get_history (MvSession *self);

/* A revision names a point in the history. Take it with the groups; mark it once they are saved. */
guint64 mv_session_take_revision (MvSession *self);
void mv_session_mark_saved (MvSession *self, guint64 revision);
gboolean mv_session_is_modified (MvSession *self);

/* `column` names the column for MV_ORIGIN_COLUMN, and is otherwise NULL. */
void mv_session_select (MvSession *self, const MvBitset *nodes, MvOrigin origin,
                        const char *column);

/* The node under the pointer (or MV_NONE), and the nodes of the attribute or cluster under it (or
 * NULL). Shared by all views, but neither saved nor undone. */
guint mv_session_get_hover (MvSession *self);
void mv_session_set_hover (MvSession *self, guint node);
const MvBitset *mv_session_get_highlight (MvSession *self);
void mv_session_set_highlight (MvSession *self, const MvBitset *nodes);

/* `--set`: `key` is GROUP.NAME, or a NAME looked up in the shown layout, the appearance and then
 * the other groups. Checks that columns exist and are of a fitting kind. Fails with MV_ERROR_USAGE.
 */
gboolean mv_session_set_from_text (MvSession *self, const char *key, const char *text,
                                   GError **error);
