#include "model/util/mv-parallel.h"

#include <unistd.h>

#define BACKGROUND_NICENESS 10
/* More than there are kinds of task that run at once, so that a short one never queues. */
#define N_WORKERS 16

/* Counted, because a helper thread may only get to a loop after its caller has finished it. */
typedef struct {
  MvRangeFunc func;
  gpointer data;
  guint n, grain;
  gint n_pieces, next, unfinished;
  GMutex lock;
  GCond finished;
} Loop;

static gint thread_limit;
static _Thread_local gboolean in_background;

/* It cannot be undone, which is why GTask's own threads, which also serve the toolkit, will not do.
 */
static void
enter_background (void)
{
  if (in_background)
    return;
  in_background = TRUE;
#ifdef __linux__
  /* Only there does a thread have a niceness of its own. */
  if (nice (BACKGROUND_NICENESS) == -1)
    g_debug ("A worker keeps its priority");
#endif
}

typedef struct {
  MvWorkFunc work;
  MvDoneFunc done;
  gpointer data;
  GError *error;
} Task;

static gboolean
finish_task (gpointer data)
{
  Task *task = data;

  task->done (task->data, task->error);
  g_clear_error (&task->error);
  return G_SOURCE_REMOVE;
}

static void
run_task (gpointer data, gpointer unused)
{
  Task *task = data;

  enter_background ();
  task->work (task->data, &task->error);
  g_idle_add_full (G_PRIORITY_DEFAULT, finish_task, task, g_free);
}

static gpointer
create_workers (gpointer unused)
{
  return g_thread_pool_new (run_task, NULL, N_WORKERS, TRUE, NULL);
}

void
mv_parallel_run (MvWorkFunc work, MvDoneFunc done, gpointer data)
{
  static GOnce workers = G_ONCE_INIT;

  g_thread_pool_push (g_once (&workers, create_workers, NULL),
                      g_memdup2 (&(Task){ work, done, data }, sizeof (Task)), NULL);
}

static void
loop_clear (gpointer data)
{
  Loop *loop = data;

  g_mutex_clear (&loop->lock);
  g_cond_clear (&loop->finished);
}

static void
take_pieces (Loop *loop)
{
  gint piece, done = 0;

  for (; (piece = g_atomic_int_add (&loop->next, 1)) < loop->n_pieces; done++) {
    guint begin = piece * loop->grain;

    loop->func (begin, begin + MIN (loop->grain, loop->n - begin), loop->data);
  }
  g_mutex_lock (&loop->lock);
  loop->unfinished -= done;
  if (loop->unfinished == 0)
    g_cond_signal (&loop->finished);
  g_mutex_unlock (&loop->lock);
}

static void
help (gpointer loop, gpointer background)
{
  /* It has inherited the niceness of the thread that made its pool. */
  in_background = GPOINTER_TO_INT (background);
  take_pieces (loop);
  g_atomic_rc_box_release_full (loop, loop_clear);
}

static gpointer
create_pool (gpointer background)
{
  g_atomic_int_compare_and_exchange (&thread_limit, 0, (int) g_get_num_processors ());
  return g_thread_pool_new (help, background, (int) g_get_num_processors (), TRUE, NULL);
}

void
mv_parallel_for (guint n, guint grain, MvRangeFunc func, gpointer data)
{
  /* Two, so that a frame's loops never wait behind those of a layout. */
  static GOnce pools[2] = { G_ONCE_INIT, G_ONCE_INIT };

  if (n <= grain) {
    if (n > 0)
      func (0, n, data);
    return;
  }

  GThreadPool *pool = g_once (&pools[in_background], create_pool, GINT_TO_POINTER (in_background));
  Loop *loop = g_atomic_rc_box_new0 (Loop);
  gint n_pieces = (n - 1) / grain + 1;

  *loop = (Loop){ func, data, n, grain, n_pieces, 0, n_pieces };
  g_mutex_init (&loop->lock);
  g_cond_init (&loop->finished);
  for (int i = MIN (g_atomic_int_get (&thread_limit), n_pieces); i > 1; i--)
    g_thread_pool_push (pool, g_atomic_rc_box_acquire (loop), NULL);
  take_pieces (loop);
  g_mutex_lock (&loop->lock);
  while (loop->unfinished > 0)
    g_cond_wait (&loop->finished, &loop->lock);
  g_mutex_unlock (&loop->lock);
  g_atomic_rc_box_release_full (loop, loop_clear);
}

void
mv_parallel_set_threads (guint n_threads)
{
  g_atomic_int_set (&thread_limit,
                    (int) (n_threads > 0 ? MIN (n_threads, 1024) : g_get_num_processors ()));
}
