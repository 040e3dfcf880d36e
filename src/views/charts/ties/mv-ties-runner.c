#include "views/charts/ties/mv-ties-runner.h"

#include <glib/gi18n.h>

#define REST_MS 700

/* In the steps of mv_homophily_estimate_cost(): about a fifth of a second. */
#define UNSEEN_COST 1e8

#define INPUTS                                                                                     \
  (MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_CHANGE_FEATURES | MV_CHANGE_SEED | MV_CHANGE_PANELS |  \
   MV_CHANGE_SELECTION)

/* All that either test depends on. */
typedef struct {
  MvSnapshot *snapshot;
  MvTable *columns;
  MvBitset *selection;
  MvMeasureRules rules;
  guint n_shuffles;
} Input;

typedef struct {
  MvJob *job;
  Input *asked; /* of the running or the last job */
  gboolean wanted, stopped;
} Slot;

struct _MvTiesRunner {
  GObject parent_instance;
  MvWorkspace *workspace;
  Slot attributes, group;
  MvTies *ties;
  MvCohesion *cohesion;
  guint idle, timer;
};

G_DEFINE_FINAL_TYPE (MvTiesRunner, mv_ties_runner, G_TYPE_OBJECT)

static guint changed_signal;

static void
input_clear (gpointer data)
{
  Input *input = data;

  mv_snapshot_unref (input->snapshot);
  mv_table_unref (input->columns);
  mv_bitset_unref (input->selection);
  mv_measure_rules_clear (&input->rules);
}

static void
input_unref (gpointer input)
{
  g_atomic_rc_box_release_full (input, input_clear);
}

static Input *
input_new (MvSession *session)
{
  Input *input = g_atomic_rc_box_new0 (Input);
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);

  *input =
      (Input){ mv_snapshot_ref (snapshot), mv_homophily_list_columns (snapshot),
               mv_bitset_ref (mv_session_get_selection (session)), mv_measure_rules_make (session),
               mv_options_get_int (mv_session_get_group (session, MV_TIES), "shuffles") };
  return input;
}

static gboolean
is_same_draw (const Input *a, const Input *b)
{
  return a != NULL && a->snapshot->graph == b->snapshot->graph &&
         a->snapshot->seed == b->snapshot->seed && a->n_shuffles == b->n_shuffles;
}

static gboolean
has_same_attributes (const Input *a, const Input *b)
{
  const MvColumn *communities = mv_measures_find (b->snapshot, MV_MEASURE_COMMUNITY);

  return is_same_draw (a, b) && mv_table_same (a->columns, b->columns) &&
         mv_measures_find (a->snapshot, MV_MEASURE_COMMUNITY) == communities &&
         (communities != NULL ||
          (a->rules.resolution == b->rules.resolution && a->rules.weighting == b->rules.weighting));
}

static void
start (Slot *slot, Input *input)
{
  g_clear_pointer (&slot->asked, input_unref);
  slot->asked = g_atomic_rc_box_acquire (input);
  slot->stopped = FALSE;
  mv_job_start (slot->job, g_atomic_rc_box_acquire (input));
}

static void
forget (Slot *slot)
{
  g_clear_pointer (&slot->asked, input_unref);
  slot->stopped = FALSE;
  mv_job_cancel (slot->job);
}

static gboolean
has_group (MvTiesRunner *self)
{
  return mv_bitset_count (mv_session_get_selection (mv_workspace_get_session (self->workspace))) >
         1;
}

/* A group's test is left to finish, so that results keep coming during a brush. */
static gboolean
update (gpointer data)
{
  MvTiesRunner *self = data;
  Input *input = input_new (mv_workspace_get_session (self->workspace));

  self->idle = 0;
  if (!has_same_attributes (self->attributes.asked, input)) {
    forget (&self->attributes);
    if (self->attributes.wanted)
      start (&self->attributes, input);
  }
  if (!has_group (self) || !self->group.wanted || !is_same_draw (self->group.asked, input)) {
    forget (&self->group);
    g_clear_pointer (&self->cohesion, g_free);
  }
  if (self->group.wanted && has_group (self) && !mv_job_is_running (self->group.job) &&
      (self->group.asked == NULL ||
       !mv_bitset_equal (self->group.asked->selection, input->selection)))
    start (&self->group, input);
  input_unref (input);
  return G_SOURCE_REMOVE;
}

static void
queue_update (MvTiesRunner *self)
{
  if (self->idle == 0)
    self->idle = g_idle_add_full (G_PRIORITY_HIGH_IDLE, update, self, NULL);
}

static void
on_changed (MvTiesRunner *self, guint news)
{
  if ((news & INPUTS) &&
      (self->attributes.wanted || self->group.wanted || mv_job_is_running (self->attributes.job)))
    queue_update (self);
}

static gboolean
on_rest (gpointer data)
{
  MvTiesRunner *self = data;
  double fraction;

  if (mv_jobs_describe (mv_workspace_get_jobs (self->workspace), &fraction) != NULL)
    return G_SOURCE_CONTINUE;

  Input *input = input_new (mv_workspace_get_session (self->workspace));

  self->timer = 0;
  if (self->attributes.asked == NULL &&
      mv_homophily_estimate_cost (input->snapshot->graph, input->columns, input->n_shuffles) <
          UNSEEN_COST)
    start (&self->attributes, input);
  input_unref (input);
  return G_SOURCE_REMOVE;
}

static gpointer
run_attributes (gconstpointer data, MvProgress *progress)
{
  const Input *input = data;

  return mv_ties_new (input->snapshot, input->n_shuffles, &input->rules, progress);
}

static void
take_ties (gpointer owner, gpointer ties)
{
  MvTiesRunner *self = owner;

  g_clear_pointer (&self->ties, mv_ties_unref);
  self->ties = ties ? mv_ties_ref (ties) : NULL;
  g_signal_emit (self, changed_signal, 0);
}

static void
stop_attributes (gpointer self)
{
  MV_TIES_RUNNER (self)->attributes.stopped = TRUE;
  take_ties (self, NULL);
}

static gpointer
run_group (gconstpointer data, MvProgress *progress)
{
  const Input *input = data;

  return mv_cohesion_new (input->snapshot->graph, input->selection, input->n_shuffles,
                          input->snapshot->seed, progress);
}

static void
take_cohesion (gpointer owner, gpointer cohesion)
{
  MvTiesRunner *self = owner;

  g_free (self->cohesion);
  self->cohesion = g_memdup2 (cohesion, sizeof (MvCohesion));
  queue_update (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
stop_group (gpointer self)
{
  MV_TIES_RUNNER (self)->group.stopped = TRUE;
  take_cohesion (self, NULL);
}

static void
finalize (GObject *object)
{
  MvTiesRunner *self = MV_TIES_RUNNER (object);

  g_clear_handle_id (&self->idle, g_source_remove);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->attributes.asked, input_unref);
  g_clear_pointer (&self->group.asked, input_unref);
  mv_job_free (self->attributes.job);
  mv_job_free (self->group.job);
  g_clear_pointer (&self->ties, mv_ties_unref);
  g_free (self->cohesion);
  g_object_unref (self->workspace);
  G_OBJECT_CLASS (mv_ties_runner_parent_class)->finalize (object);
}

static void
mv_ties_runner_class_init (MvTiesRunnerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  changed_signal = g_signal_new ("changed", MV_TYPE_TIES_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
mv_ties_runner_init (MvTiesRunner *self)
{
}

MvTiesRunner *
mv_ties_runner_new (MvWorkspace *workspace)
{
  static const MvJobKind attributes = {
    N_ ("Shuffling the attributes"), run_attributes, take_ties, NULL, stop_attributes, input_unref,
    (GDestroyNotify) mv_ties_unref
  };
  static const MvJobKind group = {
    N_ ("Drawing random groups"), run_group, take_cohesion, NULL, stop_group, input_unref, g_free
  };
  MvTiesRunner *self = g_object_new (MV_TYPE_TIES_RUNNER, NULL);

  self->workspace = g_object_ref (workspace);
  self->attributes.job = mv_job_new (mv_workspace_get_jobs (workspace), &attributes, self);
  self->group.job = mv_job_new (mv_workspace_get_jobs (workspace), &group, self);
  self->timer = g_timeout_add (REST_MS, on_rest, self);
  mv_workspace_observe (workspace, on_changed, self);
  return self;
}

void
mv_ties_runner_want (MvTiesRunner *self, gboolean ties, gboolean cohesion)
{
  if (self->attributes.wanted != ties || self->group.wanted != cohesion)
    queue_update (self);
  self->attributes.wanted = ties;
  self->group.wanted = cohesion;
}

void
mv_ties_runner_resume (MvTiesRunner *self)
{
  if (!self->attributes.stopped && !self->group.stopped)
    return;
  if (self->attributes.stopped)
    forget (&self->attributes);
  if (self->group.stopped)
    forget (&self->group);
  queue_update (self);
  g_signal_emit (self, changed_signal, 0);
}

static const char *
explain_wait (const Slot *slot)
{
  return slot->stopped ? _ ("Stopped. Click here or press Enter to start again.")
                       : _ ("Shuffling…");
}

const MvTies *
mv_ties_runner_get_ties (MvTiesRunner *self, const char **notice)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (mv_workspace_get_session (self->workspace));

  *notice = explain_wait (&self->attributes);
  return self->ties != NULL && self->ties->snapshot->graph == snapshot->graph ? self->ties : NULL;
}

const MvCohesion *
mv_ties_runner_get_cohesion (MvTiesRunner *self, const char **notice)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (mv_workspace_get_session (self->workspace));

  if (!has_group (self)) {
    *notice = _ ("Select two or more nodes in any view, to learn whether they stick together more "
                 "than random groups do.");
    return NULL;
  }
  *notice = explain_wait (&self->group);
  return self->group.asked && self->group.asked->snapshot->graph == snapshot->graph ? self->cohesion
                                                                                    : NULL;
}
