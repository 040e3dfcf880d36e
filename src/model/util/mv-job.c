#include "model/util/mv-job.h"
#include "model/util/mv-parallel.h"

#include <glib/gi18n.h>

struct _MvJobs {
  GObject parent_instance;
  GQueue running; /* of MvJob, oldest first */
};

/* One start of a job. It is counted, since its worker may outlive the job's interest in it. */
typedef struct {
  MvJob *job; /* main thread only; NULL once cancelled or done */
  MvJobKind kind;
  MvJob *waiting; /* main thread only: the job that waits for this cancelled run, or NULL */
  gpointer input;
  gpointer result;
  gpointer preview; /* the newest that the main thread has not seen; exchanged atomically */
  MvProgress *progress;
} Run;

struct _MvJob {
  MvJobs *jobs;
  MvJobKind kind;
  gpointer owner;
  Run *run;
  Run *ending; /* the cancelled run that it waits for, or NULL */
};

G_DEFINE_FINAL_TYPE (MvJobs, mv_jobs, G_TYPE_OBJECT)

static guint changed_signal;

static void
mv_jobs_class_init (MvJobsClass *klass)
{
  changed_signal = g_signal_new ("changed", MV_TYPE_JOBS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
mv_jobs_init (MvJobs *self)
{
}

MvJobs *
mv_jobs_new (void)
{
  return g_object_new (MV_TYPE_JOBS, NULL);
}

const char *
mv_jobs_describe (MvJobs *self, double *fraction)
{
  const MvJob *job = g_queue_peek_head (&self->running);

  if (job == NULL)
    return NULL;
  *fraction = mv_progress_get_fraction (job->run->progress);
  return _ (job->kind.label);
}

void
mv_jobs_stop (MvJobs *self)
{
  g_autoptr (GList) jobs = g_list_copy (self->running.head);

  for (const GList *l = jobs; l != NULL; l = l->next) {
    MvJob *job = l->data;

    if (g_queue_find (&self->running, job) && job->kind.stopped != NULL) {
      mv_job_cancel (job);
      job->kind.stopped (job->owner);
    }
  }
}

static void
run_clear (gpointer data)
{
  Run *run = data;

  g_clear_pointer (&run->input, run->kind.free_input);
  g_clear_pointer (&run->result, run->kind.free_result);
  g_clear_pointer (&run->preview, run->kind.free_result);
  mv_progress_free (run->progress);
}

static void
run_release (gpointer run)
{
  g_atomic_rc_box_release_full (run, run_clear);
}

static void
detach (MvJob *self)
{
  if (self->run == NULL)
    return;
  mv_progress_cancel (self->run->progress);
  self->run->job = NULL;
  if (self->kind.one_at_a_time && self->ending == NULL) {
    self->ending = self->run;
    self->ending->waiting = self;
  }
  g_clear_pointer (&self->run, run_release);
  g_queue_remove (&self->jobs->running, self);
}

static gboolean
deliver_preview (gpointer data)
{
  Run *run = data;
  gpointer preview = g_atomic_pointer_exchange (&run->preview, NULL);

  if (run->job != NULL)
    run->kind.preview (run->job->owner, preview);
  run->kind.free_result (preview);
  return G_SOURCE_REMOVE;
}

static void
offer_preview (gpointer preview, gpointer data)
{
  Run *run = data;
  gpointer unseen = g_atomic_pointer_exchange (&run->preview, preview);

  if (unseen != NULL)
    run->kind.free_result (unseen);
  else
    g_idle_add_full (G_PRIORITY_DEFAULT, deliver_preview, g_atomic_rc_box_acquire (run),
                     run_release);
}

static void
work (gpointer data, GError **error)
{
  Run *run = data;

  if (!mv_progress_is_cancelled (run->progress))
    run->result = run->kind.run (run->input, run->progress);
}

static void
finish (gpointer data, const GError *error)
{
  Run *run = data;
  MvJob *job = run->job;

  if (run->waiting != NULL) {
    run->waiting->ending = NULL;
    if (run->waiting->run != NULL)
      mv_parallel_run (work, finish, g_atomic_rc_box_acquire (run->waiting->run));
  }
  if (job != NULL) {
    g_autoptr (MvJobs) jobs = g_object_ref (job->jobs);

    detach (job);
    job->ending = NULL;
    run->kind.done (job->owner, run->result);
    g_signal_emit (jobs, changed_signal, 0);
  }
  run_release (run);
}

MvJob *
mv_job_new (MvJobs *jobs, const MvJobKind *kind, gpointer owner)
{
  MvJob *self = g_new0 (MvJob, 1);

  *self = (MvJob){ g_object_ref (jobs), *kind, owner };
  return self;
}

void
mv_job_free (MvJob *self)
{
  mv_job_cancel (self);
  if (self->ending != NULL)
    self->ending->waiting = NULL;
  g_object_unref (self->jobs);
  g_free (self);
}

void
mv_job_start (MvJob *self, gpointer input)
{
  Run *run = g_atomic_rc_box_new0 (Run);

  detach (self);
  *run = (Run){ self, self->kind, .input = input };
  run->progress = mv_progress_new (self->kind.preview ? offer_preview : NULL, run);
  self->run = run;
  g_queue_push_tail (&self->jobs->running, self);
  if (self->ending == NULL)
    mv_parallel_run (work, finish, g_atomic_rc_box_acquire (run));
  g_signal_emit (self->jobs, changed_signal, 0);
}

void
mv_job_cancel (MvJob *self)
{
  if (self->run == NULL)
    return;
  detach (self);
  g_signal_emit (self->jobs, changed_signal, 0);
}

gboolean
mv_job_is_running (const MvJob *self)
{
  return self->run != NULL;
}
