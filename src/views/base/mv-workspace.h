/* An open session with the workers that follow it: all that a view is given.
 *
 * "changed" carries the session's MvChange bits and the MvNews bits below, so that a view needs one
 * handler. "notice" (string) carries a message for the user. */
#pragma once
#include "analysis/mv-results.h"
#include "layout/mv-runner.h"
#include "render/scene/mv-style.h"

#include <gtk/gtk.h>

typedef enum {
  MV_NEWS_FRAME = 1 << 26, /* the runner's positions */
  MV_NEWS_STYLE = 1 << 27, /* the style or the theme */
  MV_NEWS_JOBS = 1 << 28,
} MvNews;

/* What dragging on a plot's background does. */
typedef enum {
  MV_TOOL_RECTANGLE,
  MV_TOOL_LASSO,
  MV_TOOL_PAN,
  MV_TOOL_ORBIT, /* in a flat plot, the rectangle */
} MvTool;

#define MV_TYPE_WORKSPACE (mv_workspace_get_type ())
G_DECLARE_FINAL_TYPE (MvWorkspace, mv_workspace, MV, WORKSPACE, GObject)

MvWorkspace *mv_workspace_new (MvSession *session);

MvSession *mv_workspace_get_session (MvWorkspace *self);
MvOptions *mv_workspace_get_group (MvWorkspace *self, const char *name);
MvJobs *mv_workspace_get_jobs (MvWorkspace *self);
MvResults *mv_workspace_get_results (MvWorkspace *self);
MvRunner *mv_workspace_get_runner (MvWorkspace *self);

/* A runner for a second session. Like the first, it follows the desktop's setting for animations.
 */
MvRunner *mv_workspace_new_runner (MvWorkspace *self, MvSession *session);

/* Lasts until the next MV_NEWS_STYLE. */
const MvStyle *mv_workspace_get_style (MvWorkspace *self);

MvTool mv_workspace_get_tool (MvWorkspace *self);
void mv_workspace_set_tool (MvWorkspace *self, MvTool tool);

/* Calls `func (observer, news)` on each change, for as long as the observer lives. */
#define mv_workspace_observe(self, func, observer)                                                 \
  g_signal_connect_object (self, "changed", G_CALLBACK (func), observer, G_CONNECT_SWAPPED)

/* Keeps a result up to date while `widget` is in sight, and calls `func (widget)` when the result
 * changes. A change of the nodes or of the graph may take the value away without that call. */
void mv_workspace_watch (MvWorkspace *self, const MvResultKind *kind, gpointer widget,
                         GCallback func);

void mv_workspace_notify_user (MvWorkspace *self, const char *message);

/* A click on something that stands for `nodes`. Shift adds them to the selection; Ctrl does too,
 * or takes them out if they are all in. */
void mv_workspace_pick (MvWorkspace *self, const MvBitset *nodes, GdkModifierType modifiers,
                        MvOrigin origin, const char *column);

/* The same for the nodes that have certain values of `column`; or, if that is NULL, certain edges.
 */
void mv_workspace_pick_by (MvWorkspace *self, const MvBitset *nodes, GdkModifierType modifiers,
                           const MvColumn *column);

/* One movement of a brush over `nodes`; all of a drag makes one undo step. `before` is the
 * selection at its start, to which Ctrl and Shift add, and from which both together take away. */
void mv_workspace_brush (MvWorkspace *self, const MvBitset *before, const MvBitset *nodes,
                         GdkModifierType modifiers, MvOrigin origin, const char *column);

/* Switches a column on or off as an active attribute. */
void mv_workspace_set_active (MvWorkspace *self, const MvColumn *column, gboolean active);
