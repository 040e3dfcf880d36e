/* A job whose work ignores Cancel must not take up a worker for each start. */
#include "model/util/mv-job.h"

static GMutex gate;
static guint n_started;

static gpointer
run (gconstpointer input, MvProgress *progress)
{
  g_atomic_int_inc (&n_started);
  g_mutex_lock (&gate);
  g_mutex_unlock (&gate);
  return g_strdup (input);
}

static void
done (gpointer delivered, gpointer result)
{
  g_string_append (delivered, result);
}

static void
test_one_at_a_time (void)
{
  MvJobKind kind = {
    "", run, done, .free_input = g_free, .free_result = g_free, .one_at_a_time = TRUE
  };
  g_autoptr (GString) delivered = g_string_new (NULL);
  g_autoptr (MvJobs) jobs = mv_jobs_new ();
  MvJob *job = mv_job_new (jobs, &kind, delivered);

  g_mutex_lock (&gate);
  for (int i = 1; i <= 10; i++) {
    mv_job_start (job, g_strdup_printf ("%d", i));
    while (g_atomic_int_get (&n_started) == 0)
      g_thread_yield ();
    g_usleep (5000);
  }
  g_mutex_unlock (&gate);
  while (mv_job_is_running (job))
    g_main_context_iteration (NULL, TRUE);
  g_assert_cmpuint (n_started, ==, 2);
  g_assert_cmpstr (delivered->str, ==, "10");
  mv_job_free (job);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/job/one-at-a-time", test_one_at_a_time);
  return g_test_run ();
}
