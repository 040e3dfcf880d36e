#include "model/util/mv-job.h"

/* Both the input and the result of a job. */
typedef struct {
  GAsyncQueue *started, *may_end;
  GThread *threads[2]; /* on which each was freed */
  gint n_freed;
} Watch;

static gpointer
run (gconstpointer input, MvProgress *progress)
{
  Watch *watch = (Watch *) input;

  g_async_queue_push (watch->started, watch);
  return g_async_queue_pop (watch->may_end);
}

static void
done (gpointer finished, gpointer result)
{
  *(gboolean *) finished = TRUE;
}

static void
note_thread (gpointer data)
{
  Watch *watch = data;

  watch->threads[g_atomic_int_get (&watch->n_freed)] = g_thread_self ();
  g_atomic_int_inc (&watch->n_freed);
}

/* A job that is freed while it runs leaves the worker as the last to hold its input. */
static void
test_freeing (gconstpointer abandoned)
{
  static const MvJobKind kind = { "Test", run, done, .free_input = note_thread,
                                  .free_result = note_thread };
  g_autoptr (GAsyncQueue) started = g_async_queue_new (), may_end = g_async_queue_new ();
  g_autoptr (MvJobs) jobs = mv_jobs_new ();
  Watch watch = { started, may_end };
  gboolean finished = FALSE;
  MvJob *job = mv_job_new (jobs, &kind, &finished);

  mv_job_start (job, &watch);
  g_async_queue_pop (started);
  if (abandoned)
    g_clear_pointer (&job, mv_job_free);
  g_async_queue_push (may_end, &watch);
  while (g_atomic_int_get (&watch.n_freed) < 2)
    g_main_context_iteration (NULL, FALSE);
  g_assert_cmpint (finished, ==, !abandoned);
  g_assert_true (watch.threads[0] == g_thread_self () && watch.threads[1] == g_thread_self ());
  g_clear_pointer (&job, mv_job_free);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/workers/finished-jobs-are-freed-on-the-main-thread", NULL, test_freeing);
  g_test_add_data_func ("/workers/abandoned-jobs-are-freed-on-the-main-thread", "", test_freeing);
  return g_test_run ();
}
