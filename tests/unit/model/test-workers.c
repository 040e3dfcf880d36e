#include "model/util/mv-parallel.h"

typedef struct {
  GAsyncQueue *answered;
  _Atomic (GThread *) source_thread, data_thread; /* on which each was freed */
} Watch;

/* Outlasts the callback, so that the worker is the last to hold the task. */
static void
linger (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Watch *watch = data;

  g_task_return_boolean (task, TRUE);
  g_async_queue_pop (watch->answered);
}

static void
on_done (GObject *source, GAsyncResult *result, gpointer done)
{
  *(gboolean *) done = TRUE;
}

static void
note_data (gpointer watch)
{
  ((Watch *) watch)->data_thread = g_thread_self ();
}

static void
note_source (gpointer watch, GObject *source)
{
  ((Watch *) watch)->source_thread = g_thread_self ();
}

static void
test_tasks_end_on_the_main_thread (void)
{
  g_autoptr (GAsyncQueue) answered = g_async_queue_new ();
  Watch watch = { answered };
  gboolean done = FALSE;
  GObject *source = g_object_new (G_TYPE_OBJECT, NULL);
  GTask *task = g_task_new (source, NULL, on_done, &done);

  g_object_weak_ref (source, note_source, &watch);
  g_task_set_task_data (task, &watch, note_data);
  mv_parallel_run_task (task, linger);
  g_object_unref (task);
  g_object_unref (source);
  while (!done)
    g_main_context_iteration (NULL, TRUE);
  g_async_queue_push (answered, &watch);
  while (watch.source_thread == NULL || watch.data_thread == NULL)
    g_main_context_iteration (NULL, FALSE);
  g_assert_true (watch.source_thread == g_thread_self ());
  g_assert_true (watch.data_thread == g_thread_self ());
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/workers/tasks-end-on-the-main-thread", test_tasks_end_on_the_main_thread);
  return g_test_run ();
}
