#include "analysis/mv-results.h"

#include "analysis/clusters/mv-clusters.h"
#include "analysis/mv-attempt.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

/* What the service knows of one kind of result. */
typedef struct Slot {
  MvResults *results;
  const MvResultKind *kind;
  struct Slot *needed;
  MvJob *job;
  MvAttempt *latest; /* that has ended, or NULL */
  MvAttempt *asked;  /* that the job is on, or that the user has stopped; or NULL */
  MvChange triggers;
  guint n_wanting;
} Slot;

struct _MvResults {
  GObject parent_instance;
  MvSession *session;
  MvJobs *jobs;
  GPtrArray *slots; /* each after the one that it needs */
};

G_DEFINE_FINAL_TYPE (MvResults, mv_results, G_TYPE_OBJECT)

static guint changed_signal;

static void
set_attempt (MvAttempt **place, MvAttempt *attempt)
{
  g_autoptr (MvAttempt) before = *place;

  *place = attempt ? mv_attempt_ref (attempt) : NULL;
}

static void
cancel (Slot *slot)
{
  set_attempt (&slot->asked, NULL);
  if (slot->job != NULL)
    mv_job_cancel (slot->job);
}

/* The attempt that the session now calls for, or NULL if the latest is up to date. */
static MvAttempt *
find_due (Slot *slot)
{
  MvSession *session = slot->results->session;
  g_autoptr (MvAttempt) due = mv_attempt_new (
      slot->kind, session, slot->needed ? slot->needed->latest : NULL, slot->latest);

  slot->triggers = due->triggers;
  due->input.interactive = slot->job != NULL;
  if (slot->kind->load != NULL) {
    due->value = slot->kind->load (session);
    g_clear_pointer (&due->earlier, mv_attempt_unref);
    due->input.earlier = NULL;
    set_attempt (&slot->latest, due->value ? due : NULL);
  }
  return slot->latest && mv_attempt_compare (slot->latest, due) == 0 ? NULL
                                                                     : g_steal_pointer (&due);
}

static void
update (Slot *slot)
{
  if (slot->n_wanting == 0 && slot->asked == NULL)
    return;

  g_autoptr (MvAttempt) due = find_due (slot);
  MvChange changes = due && slot->asked ? mv_attempt_compare (slot->asked, due) : MV_CHANGE_ALL;

  /* Starting again at each movement of a brush would never bring a value. */
  if (changes == 0 || (changes == MV_CHANGE_SELECTION && mv_job_is_running (slot->job)))
    return;
  if (due == NULL || slot->n_wanting == 0 ||
      (slot->needed != NULL && (slot->needed->asked != NULL || due->input.needed == NULL))) {
    cancel (slot);
    return;
  }
  set_attempt (&slot->asked, due);
  mv_job_start (slot->job, mv_attempt_ref (due));
}

static void
announce (const Slot *slot)
{
  const GPtrArray *slots = slot->results->slots;

  g_signal_emit (slot->results, changed_signal, g_quark_from_string (slot->kind->id));
  /* The results that need this one may now have another reason to be empty. */
  for (guint i = 0; i < slots->len; i++)
    if (((const Slot *) slots->pdata[i])->needed == slot)
      announce (slots->pdata[i]);
}

static gpointer
run (gconstpointer attempt, MvProgress *progress)
{
  mv_attempt_run ((MvAttempt *) attempt, progress);
  return mv_attempt_ref ((MvAttempt *) attempt);
}

static void
keep (Slot *slot, MvAttempt *attempt)
{
  set_attempt (&slot->asked, NULL);
  set_attempt (&slot->latest, attempt);
  if (slot->kind->store != NULL)
    slot->kind->store (slot->results->session, attempt ? attempt->value : NULL);
}

static void
on_done (gpointer data, gpointer attempt)
{
  Slot *slot = data;

  keep (slot, attempt);
  for (MV_EACH_POINTER (Slot, other, slot->results->slots))
    if (other == slot || other->needed == slot)
      update (other);
  announce (slot);
}

/* A stale value must not stay on show for good. `asked` keeps the same work from starting again. */
static void
on_stopped (gpointer data)
{
  Slot *slot = data;
  guint n_wanting = slot->n_wanting;

  slot->n_wanting = 0;
  keep (slot, NULL);
  slot->asked = find_due (slot);
  slot->n_wanting = n_wanting;
  announce (slot);
}

static void
slot_free (gpointer data)
{
  Slot *slot = data;

  g_clear_pointer (&slot->job, mv_job_free);
  set_attempt (&slot->latest, NULL);
  set_attempt (&slot->asked, NULL);
  g_free (slot);
}

static Slot *
get_slot (MvResults *self, const MvResultKind *kind)
{
  for (guint i = 0; i < self->slots->len; i++)
    if (((const Slot *) self->slots->pdata[i])->kind == kind)
      return self->slots->pdata[i];

  Slot *slot = g_new0 (Slot, 1);
  MvJobKind job_kind = { kind->activity,
                         run,
                         on_done,
                         .stopped = kind->is_quick ? NULL : on_stopped,
                         .free_input = (GDestroyNotify) mv_attempt_unref,
                         .free_result = (GDestroyNotify) mv_attempt_unref };

  *slot = (Slot){ self, kind, kind->needs ? get_slot (self, kind->needs) : NULL,
                  self->jobs ? mv_job_new (self->jobs, &job_kind, slot) : NULL };
  g_ptr_array_add (self->slots, slot);
  return slot;
}

static void
on_session_changed (MvResults *self, guint changes)
{
  const MvGraph *graph = mv_session_get_snapshot (self->session)->graph;

  /* Views index the values by node and by link, so a value for other nodes or links must be
   * dropped. */
  for (guint i = 0; i < self->slots->len && (changes & (MV_CHANGE_NODES | MV_CHANGE_GRAPH)); i++) {
    Slot *slot = self->slots->pdata[i];
    const MvAttempt *any = slot->latest ? slot->latest : slot->asked;

    if ((changes & MV_CHANGE_NODES) ||
        (any && (slot->kind->inputs & MV_CHANGE_GRAPH) && any->input.snapshot->graph != graph)) {
      set_attempt (&slot->latest, NULL);
      cancel (slot);
    }
  }
  for (MV_EACH_POINTER (Slot, slot, self->slots))
    if (changes & (MV_CHANGE_NODES | slot->triggers | (slot->needed ? slot->needed->triggers : 0)))
      update (slot);
}

static void
dispose (GObject *object)
{
  MvResults *self = MV_RESULTS (object);

  g_clear_pointer (&self->slots, g_ptr_array_unref);
  g_clear_object (&self->jobs);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (mv_results_parent_class)->dispose (object);
}

static void
mv_results_class_init (MvResultsClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
  changed_signal = g_signal_new ("changed", MV_TYPE_RESULTS, G_SIGNAL_RUN_LAST | G_SIGNAL_DETAILED,
                                 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
mv_results_init (MvResults *self)
{
  self->slots = g_ptr_array_new_with_free_func (slot_free);
}

MvResults *
mv_results_new (MvSession *session, MvJobs *jobs)
{
  MvResults *self = g_object_new (MV_TYPE_RESULTS, NULL);

  self->session = g_object_ref (session);
  g_set_object (&self->jobs, jobs);
  g_signal_connect_object (session, "changed", G_CALLBACK (on_session_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}

MvResults *
mv_results_copy (MvResults *self, MvSession *copy)
{
  MvResults *other = mv_results_new (copy, NULL);

  for (MV_EACH_POINTER (const Slot, slot, self->slots))
    set_attempt (&get_slot (other, slot->kind)->latest, slot->latest);
  return other;
}

gconstpointer
mv_results_compute (MvResults *self, const MvResultKind *kind, MvProgress *progress, GError **error)
{
  const MvClustering *clustering = mv_session_get_clustering (self->session);
  gboolean reads_clusters = (kind->inputs & MV_CHANGE_CLUSTERS) && kind != &mv_cluster_result &&
                            clustering != NULL && clustering->k > 0;

  if ((reads_clusters && !mv_results_compute (self, &mv_cluster_result, progress, error)) ||
      (kind->needs != NULL && !mv_results_compute (self, kind->needs, progress, error)))
    return NULL;

  Slot *slot = get_slot (self, kind);
  g_autoptr (MvAttempt) due = find_due (slot);

  if (due != NULL)
    mv_attempt_run (due, progress);
  if (!mv_progress_check (progress, error))
    return NULL;
  if (due != NULL)
    keep (slot, due);
  if (slot->latest->error != NULL)
    g_propagate_error (error, g_error_copy (slot->latest->error));
  return slot->latest->value;
}

MvResultTable *
mv_results_dup_table (MvResults *self, const MvResultKind *kind, gboolean computing,
                      MvProgress *progress, GError **error)
{
  gconstpointer value =
      computing ? mv_results_compute (self, kind, progress, error) : mv_results_get (self, kind);

  return value ? kind->to_table (value, &get_slot (self, kind)->latest->input, error) : NULL;
}

void
mv_results_want (MvResults *self, const MvResultKind *kind, gboolean wanted)
{
  Slot *slot = get_slot (self, kind);

  if (kind->needs != NULL)
    mv_results_want (self, kind->needs, wanted);
  slot->n_wanting += wanted ? 1 : -1;
  if (wanted && slot->n_wanting == 1) {
    mv_results_resume (self, kind);
    update (slot);
  }
}

gconstpointer
mv_results_get (MvResults *self, const MvResultKind *kind)
{
  const MvAttempt *latest = get_slot (self, kind)->latest;

  return latest && (kind->needs == NULL || mv_results_get (self, kind->needs)) ? latest->value
                                                                               : NULL;
}

gboolean
mv_results_is_busy (MvResults *self, const MvResultKind *kind)
{
  const Slot *slot = get_slot (self, kind);

  return (slot->asked != NULL && mv_job_is_running (slot->job)) ||
         (kind->needs != NULL && mv_results_is_busy (self, kind->needs));
}

static Slot *
find_stopped (Slot *slot)
{
  while (slot != NULL && (slot->asked == NULL || mv_job_is_running (slot->job)))
    slot = slot->needed;
  return slot;
}

gboolean
mv_results_is_stopped (MvResults *self, const MvResultKind *kind)
{
  return find_stopped (get_slot (self, kind)) != NULL;
}

void
mv_results_resume (MvResults *self, const MvResultKind *kind)
{
  Slot *slot = find_stopped (get_slot (self, kind));

  if (slot == NULL)
    return;
  cancel (slot);
  update (slot);
  announce (slot);
}

const char *
mv_results_explain (MvResults *self, const MvResultKind *kind)
{
  for (const Slot *slot = get_slot (self, kind); slot != NULL; slot = slot->needed)
    if (slot->latest != NULL && slot->latest->error != NULL)
      return slot->latest->error->message;
  return mv_results_is_stopped (self, kind)
             ? _ ("Stopped. Click here or press Enter to start again.")
             : _ (kind->activity);
}
