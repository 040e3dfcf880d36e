/* Loops spread over the processor's cores. */
#pragma once
#include <gio/gio.h>

typedef void (*MvRangeFunc) (guint begin, guint end, gpointer data);

/* Calls `func` on [0, grain), [grain, 2 grain) and so on up to n, and returns when all are done.
 * The pieces do not depend on the number of threads, so neither does a result that is stored or
 * summed piece by piece. The caller works too, so calls may nest and may come from any thread. */
void mv_parallel_for (guint n, guint grain, MvRangeFunc func, gpointer data);

typedef void (*MvWorkFunc) (gpointer data, GError **error);
typedef void (*MvDoneFunc) (gpointer data, const GError *error);

/* Calls `work` on a thread that gives way to the main loop, as do those that help with its loops.
 * Then calls `done` on the main thread, with the error or NULL. The worker has let go of `data` by
 * then, so `done` is the place to free it. For work that can be cancelled, see mv-job.h. */
void mv_parallel_run (MvWorkFunc work, MvDoneFunc done, gpointer data);

/* The most threads that one loop uses; 0, the default, is one for each core. */
void mv_parallel_set_threads (guint n_threads);
