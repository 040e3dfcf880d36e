/* A slot for one piece of work at a time on a worker thread. Used from the main thread only,
 * which is also where its input and its result are freed. */
#pragma once
#include "model/util/mv-progress.h"

#include <glib-object.h>

typedef struct _MvJob MvJob;

typedef struct {
  const char *label; /* for the status bar, marked with N_() */

  /* On the worker. It may return NULL once cancelled. */
  gpointer (*run) (gconstpointer input, MvProgress *progress);

  /* On the main thread, unless the work was cancelled. The job keeps `result` and frees it after.
   */
  void (*done) (gpointer owner, gpointer result);
  void (*preview) (gpointer owner, gpointer result); /* optional */
  void (*stopped) (gpointer owner);                  /* optional: the user has cancelled it */
  GDestroyNotify free_input;
  GDestroyNotify free_result;

  /* For work that is slow to notice that it was cancelled: a new start waits for the last worker to
   * end, so that quick changes cannot take up all the workers. */
  gboolean one_at_a_time;
} MvJobKind;

/* All the jobs of one window. Emits "changed" when one starts or ends. */
#define MV_TYPE_JOBS (mv_jobs_get_type ())
G_DECLARE_FINAL_TYPE (MvJobs, mv_jobs, MV, JOBS, GObject)

MvJobs *mv_jobs_new (void);

/* The label of the job that has run longest, and how far it is; NULL when none runs. */
const char *mv_jobs_describe (MvJobs *self, double *fraction);

/* Cancels every job that has a `stopped` function, as the user asked. */
void mv_jobs_stop (MvJobs *self);

/* Copies `kind`. */
MvJob *mv_job_new (MvJobs *jobs, const MvJobKind *kind, gpointer owner);
void mv_job_free (MvJob *self);

/* Cancels what the slot was doing, whose result is dropped, and takes over `input`. */
void mv_job_start (MvJob *self, gpointer input);
void mv_job_cancel (MvJob *self);
gboolean mv_job_is_running (const MvJob *self);
