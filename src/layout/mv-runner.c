#include "layout/mv-runner.h"

#include <glib/gi18n.h>

typedef struct {
  MvLayout *layout;
  MvSnapshot *snapshot;
  MvPositions *start;
} Request;

struct _MvRunner {
  GObject parent_instance;
  MvSession *session;
  MvJob *job;

  /* What the session held when it was last looked at. */
  MvLayout *layout;
  MvPositions *seen;

  gboolean animate, repeatable;
  MvPositions *preview;
  gboolean has_previewed; /* whether the running job has shown anything */
  gboolean outdated;      /* the running job is kept for its first preview only */
  gboolean stopping;      /* the user is cancelling it */
};

G_DEFINE_FINAL_TYPE (MvRunner, mv_runner, G_TYPE_OBJECT)

static guint changed_signal;

static guint
count_nodes (const MvRunner *self)
{
  return mv_session_get_data (self->session)->n_nodes;
}

static void
request_free (gpointer data)
{
  Request *request = data;

  g_object_unref (request->layout);
  mv_snapshot_unref (request->snapshot);
  mv_positions_unref (request->start);
  g_free (request);
}

static gpointer
run (gconstpointer input, MvProgress *progress)
{
  const Request *request = input;

  return MV_LAYOUT_GET_CLASS (request->layout)
      ->run (request->layout, request->snapshot, request->start, progress, NULL);
}

static void
start_job (MvRunner *self)
{
  Request *request = g_new0 (Request, 1);

  request->layout = mv_layout_freeze (self->layout);
  request->snapshot = mv_snapshot_ref (mv_session_get_snapshot (self->session));
  request->start = mv_layout_dup_start (self->layout, count_nodes (self));
  /* The session's points date from before the slider began to move. */
  if (request->start->state == MV_POSITIONS_REFINE && self->preview != NULL && !self->repeatable) {
    mv_positions_unref (request->start);
    request->start = mv_positions_ref (self->preview);
  }
  self->has_previewed = self->outdated = FALSE;
  mv_job_start (self->job, request);
}

/* Shows `points`, with the session's pins and the pinned nodes where the session has them. */
static void
set_preview (MvRunner *self, const MvPositions *points)
{
  g_autoptr (MvPositions) own = mv_layout_dup_start (self->layout, count_nodes (self));
  MvPositions *preview = mv_positions_copy (points, MV_POSITIONS_REFINE);

  mv_bitset_unref (preview->pinned);
  preview->pinned = mv_bitset_copy (own->pinned);
  MV_BITSET_FOREACH (i, own->pinned)
    preview->points[i] = own->points[i];
  mv_layout_confine (self->layout, preview);
  g_clear_pointer (&self->preview, mv_positions_unref);
  self->preview = preview;
}

static void
on_preview (gpointer owner, gpointer result)
{
  MvRunner *self = owner;

  if (self->has_previewed && !self->animate)
    return;
  set_preview (self, result);
  self->has_previewed = TRUE;
  if (self->outdated)
    start_job (self);
  g_signal_emit (self, changed_signal, 0);
}

/* Has the worker rebuild what a layout with settled positions needs, unless it is at work. */
static void
prepare (MvRunner *self)
{
  const MvLayoutClass *klass = MV_LAYOUT_GET_CLASS (self->layout);

  if (klass->is_ready != NULL && !self->stopping && !mv_job_is_running (self->job) &&
      !klass->is_ready (self->layout))
    start_job (self);
}

static void
on_done (gpointer owner, gpointer result)
{
  MvRunner *self = owner;

  if (self->outdated) {
    on_preview (self, result);
  } else if (result != self->seen) {
    mv_session_settle (self->session, MV_OPTIONS (self->layout), "positions", result);
  } else {
    prepare (self);
    g_signal_emit (self, changed_signal, 0);
  }
}

static void
on_stopped (gpointer owner)
{
  MvRunner *self = owner;
  const MvPositions *shown = mv_runner_get_positions (self);

  if (shown == NULL)
    return;

  g_autoptr (MvPositions) settled = mv_positions_copy (shown, MV_POSITIONS_SETTLED);

  self->stopping = TRUE;
  mv_session_settle (self->session, MV_OPTIONS (self->layout), "positions", settled);
  self->stopping = FALSE;
}

static void
follow_clusters (const MvRunner *self)
{
  const GPtrArray *groups = mv_session_get_groups (self->session);

  for (guint i = 0; i < groups->len; i++)
    if (MV_IS_LAYOUT (groups->pdata[i]))
      mv_layout_follow_clusters (groups->pdata[i]);
}

static void
on_session_changed (MvRunner *self, guint changes)
{
  if (changes & MV_CHANGE_NODES)
    g_clear_pointer (&self->preview, mv_positions_unref);
  if ((changes & MV_CHANGE_CLUSTERS) && !(changes & (MV_CHANGE_HISTORY | MV_CHANGE_NODES)))
    follow_clusters (self);

  MvLayout *layout = mv_layouts_get_shown (self->session);
  const MvPositions *present = mv_layout_get_positions (layout);
  /* Previews and runs for other nodes are of no use. */
  gboolean same_layout = layout == self->layout && !(changes & MV_CHANGE_NODES);

  /* Loading data changes a layout's inputs and leaves its positions NULL. */
  if (same_layout && present == self->seen &&
      (present != NULL || !(changes & mv_layout_get_inputs (layout))))
    return;
  g_clear_pointer (&self->seen, mv_positions_unref);
  self->seen = present ? mv_positions_ref (present) : NULL;
  self->layout = layout;

  g_autoptr (MvPositions) start = mv_layout_dup_start (layout, count_nodes (self));
  gboolean settled = start->state == MV_POSITIONS_SETTLED;

  if (self->preview != NULL && same_layout && !settled && self->preview->n_nodes == start->n_nodes)
    set_preview (self, self->preview);
  else
    g_clear_pointer (&self->preview, mv_positions_unref);

  /* Restarting at each movement of a slider could leave no run the time to show anything. */
  if (settled)
    mv_job_cancel (self->job);
  else if (mv_job_is_running (self->job) && same_layout && !self->has_previewed &&
           !self->repeatable && start->state == MV_POSITIONS_REFINE)
    self->outdated = TRUE;
  else
    start_job (self);
  if (settled)
    prepare (self);
  g_signal_emit (self, changed_signal, 0);
}

static const MvJobKind job_kind = {
  .label = N_ ("Laying out the network…"),
  .run = run,
  .done = on_done,
  .preview = on_preview,
  .stopped = on_stopped,
  .free_input = request_free,
  .free_result = (GDestroyNotify) mv_positions_unref,
};

static void
dispose (GObject *object)
{
  MvRunner *self = MV_RUNNER (object);

  if (self->session != NULL)
    g_signal_handlers_disconnect_by_data (self->session, self);
  g_clear_pointer (&self->job, mv_job_free);
  g_clear_pointer (&self->seen, mv_positions_unref);
  g_clear_pointer (&self->preview, mv_positions_unref);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (mv_runner_parent_class)->dispose (object);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  MV_RUNNER (object)->animate = g_value_get_boolean (value);
}

static void
mv_runner_class_init (MvRunnerClass *klass)
{
  G_OBJECT_CLASS (klass)->set_property = set_property;
  g_object_class_install_property (
      G_OBJECT_CLASS (klass), 1,
      g_param_spec_boolean ("animate", NULL, NULL, TRUE,
                            G_PARAM_WRITABLE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS));
  G_OBJECT_CLASS (klass)->dispose = dispose;
  changed_signal = g_signal_new ("changed", MV_TYPE_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
mv_runner_init (MvRunner *self)
{
}

MvRunner *
mv_runner_new (MvSession *session, MvJobs *jobs)
{
  MvRunner *self = g_object_new (MV_TYPE_RUNNER, NULL);

  self->session = g_object_ref (session);
  self->job = mv_job_new (jobs, &job_kind, self);
  g_signal_connect_swapped (session, "changed", G_CALLBACK (on_session_changed), self);
  on_session_changed (self, MV_CHANGE_ALL);
  return self;
}

void
mv_runner_make_repeatable (MvRunner *self)
{
  self->repeatable = TRUE;
}

const MvPositions *
mv_runner_get_positions (MvRunner *self)
{
  /* Another observer of the session may ask before this one has heard of a change. */
  MvLayout *layout = mv_layouts_get_shown (self->session);
  const MvPositions *own = mv_layout_get_positions (layout);

  if (self->preview != NULL && layout == self->layout &&
      self->preview->n_nodes == count_nodes (self) &&
      (own == NULL || own->state != MV_POSITIONS_SETTLED))
    return self->preview;
  return own && own->state != MV_POSITIONS_EMPTY && own->n_nodes == count_nodes (self) ? own : NULL;
}

gboolean
mv_runner_is_busy (MvRunner *self)
{
  return mv_job_is_running (self->job);
}

/* A copy of what is on show, with the session's pins, in at most this state; or NULL. */
static MvPositions *
edit (MvRunner *self, MvPositionsState state)
{
  const MvPositions *shown = mv_runner_get_positions (self);
  const MvPositions *own = mv_layout_get_positions (mv_layouts_get_shown (self->session));

  if (shown == NULL)
    return NULL;
  /* Earlier edits in the same open step have not reached the preview. */
  if (own != self->seen && own != NULL && own->state != MV_POSITIONS_EMPTY)
    shown = own;
  return mv_positions_copy (shown, MIN (state, MAX (shown->state, MV_POSITIONS_REFINE)));
}

static void
commit (MvRunner *self, const char *label, const MvPositions *positions)
{
  mv_session_begin (self->session, label, FALSE);
  g_object_set (mv_layouts_get_shown (self->session), "positions", positions, NULL);
  mv_session_end (self->session);
}

static MvPositions *
move_and_pin (MvRunner *self, const MvBitset *nodes, double dx, double dy)
{
  MvPositions *positions = edit (self, MV_POSITIONS_SETTLED);

  if (positions == NULL)
    return NULL;
  MV_BITSET_FOREACH (i, nodes) {
    positions->points[i].x += dx;
    positions->points[i].y += dy;
  }
  mv_bitset_unite (positions->pinned, nodes);
  mv_layout_confine (mv_layouts_get_shown (self->session), positions);
  return positions;
}

void
mv_runner_move (MvRunner *self, const MvBitset *nodes, double dx, double dy)
{
  MvLayout *layout = mv_layouts_get_shown (self->session);
  const MvLayoutClass *klass = MV_LAYOUT_GET_CLASS (layout);
  g_autoptr (MvPositions) positions =
      klass->move ? klass->move (layout, nodes, dx, dy) : move_and_pin (self, nodes, dx, dy);

  if (positions != NULL)
    commit (self, _ ("Move nodes"), positions);
  else
    prepare (self);
}

void
mv_runner_set_pinned (MvRunner *self, const MvBitset *nodes, gboolean pinned)
{
  g_autoptr (MvPositions) positions = edit (self, MV_POSITIONS_SETTLED);

  if (positions == NULL || MV_LAYOUT_GET_CLASS (mv_layouts_get_shown (self->session))->move != NULL)
    return;

  g_autoptr (MvBitset) before = mv_bitset_copy (positions->pinned);

  (pinned ? mv_bitset_unite : mv_bitset_subtract) (positions->pinned, nodes);
  if (!mv_bitset_equal (before, positions->pinned))
    commit (self, pinned ? _ ("Pin nodes") : _ ("Unpin nodes"), positions);
}

static void
run_again (MvRunner *self, const char *label, MvPositionsState state)
{
  g_autoptr (MvPositions) positions = edit (self, state);

  if (positions == NULL)
    positions = mv_positions_new (count_nodes (self), MV_POSITIONS_EMPTY);
  commit (self, label, positions);
}

void
mv_runner_refine (MvRunner *self)
{
  run_again (self, _ ("Refine layout"), MV_POSITIONS_REFINE);
}

void
mv_runner_restart (MvRunner *self)
{
  run_again (self, _ ("Restart layout"), MV_POSITIONS_RESTART);
}
