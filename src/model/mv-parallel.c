#include "model/mv-parallel.h"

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
help (gpointer loop, gpointer unused)
{
  take_pieces (loop);
  g_atomic_rc_box_release_full (loop, loop_clear);
}

static gpointer
create_pool (gpointer unused)
{
  g_atomic_int_compare_and_exchange (&thread_limit, 0, (int) g_get_num_processors ());
  return g_thread_pool_new (help, NULL, (int) g_get_num_processors (), TRUE, NULL);
}

void
mv_parallel_for (guint n, guint grain, MvRangeFunc func, gpointer data)
{
  static GOnce once = G_ONCE_INIT;

  if (n <= grain) {
    if (n > 0)
      func (0, n, data);
    return;
  }

  GThreadPool *pool = g_once (&once, create_pool, NULL);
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
