#include "layout/sphere/mv-distances.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/data/mv-hops.h"
#include "model/util/mv-parallel.h"

#include <math.h>

#define N_LANDMARKS 64
#define MOST_EXACT_NODES 3000
#define MOST_EXACT_STEPS 3e8

typedef struct {
  MvDistances *self;
  const MvGraph *graph;
  const guint32 *rows, *landmarks;
  MvProgress *progress;
  GMutex lock;
} Search;

static void
search (guint begin, guint end, gpointer data)
{
  Search *work = data;
  MvDistances *self = work->self;
  g_autofree guint32 *hops = mv_hops_new (work->graph);
  g_autofree guint32 *reached = mv_hops_new (work->graph);
  g_autofree double *counts = g_new0 (double, work->graph->n_nodes + 1);
  guint farthest = 0;

  for (gsize l = begin; l < end && !mv_progress_is_cancelled (work->progress); l++) {
    guint n = mv_hops_search (work->graph, work->landmarks[l], MV_UNREACHABLE - 1, hops, reached);

    for (guint r = 0; r < self->n_rows; r++)
      self->hops[l * self->n_rows + r] = MIN (hops[work->rows[r]], MV_UNREACHABLE);
    farthest = MAX (farthest, hops[reached[n - 1]]);
    for (guint k = 0; k < n; k++) {
      counts[hops[reached[k]]]++;
      hops[reached[k]] = MV_NONE;
    }
  }
  /* Whole numbers, so the order of the sums does not matter. */
  g_mutex_lock (&work->lock);
  self->diameter = MAX (self->diameter, farthest);
  for (guint d = 1; d <= farthest; d++)
    self->pairs[d] += counts[d];
  g_mutex_unlock (&work->lock);
}

MvDistances *
mv_distances_new (const MvGraph *graph, const guint32 *rows, guint n_rows, guint32 seed,
                  MvProgress *progress)
{
  g_autoptr (MvDistances) self = g_new0 (MvDistances, 1);
  g_autoptr (gsl_rng) random = mv_random_new (seed, 700);
  guint n = graph->n_nodes;

  self->exact =
      n == n_rows && n <= MOST_EXACT_NODES && 2.0 * n * graph->n_links <= MOST_EXACT_STEPS;
  self->n_rows = n_rows;
  self->n_landmarks = self->exact ? n : MIN (n, N_LANDMARKS);
  self->hops = g_new0 (guint16, (gsize) self->n_landmarks * n_rows + 1);
  self->proxies = g_new0 (guint32, n_rows + 1);
  self->pairs = g_new0 (double, n + 1);

  g_autofree guint32 *drawn = mv_random_draw (random, n, self->n_landmarks);
  Search work = { self, graph, rows, self->exact ? rows : drawn, progress };

  g_mutex_init (&work.lock);
  mv_parallel_for (self->n_landmarks, self->exact ? 128 : 8, search, &work);
  g_mutex_clear (&work.lock);
  for (guint d = 1; d <= self->diameter; d++)
    self->pairs[d] *= n / 2.0 / self->n_landmarks;
  for (guint r = 0; r < n_rows; r++) {
    guint least = MV_UNREACHABLE;

    self->proxies[r] = self->exact ? r : MV_NONE;
    /* Each row starts elsewhere, so that no landmark wins all the ties. */
    for (guint k = 0; !self->exact && k < self->n_landmarks; k++) {
      gsize l = (k + r) % self->n_landmarks;

      if (self->hops[l * n_rows + r] < least) {
        least = self->hops[l * n_rows + r];
        self->proxies[r] = l;
      }
    }
  }
  return mv_progress_is_cancelled (progress) ? NULL : g_steal_pointer (&self);
}

void
mv_distances_free (MvDistances *self)
{
  g_free (self->hops);
  g_free (self->proxies);
  g_free (self->pairs);
  g_free (self);
}

MvMoments
mv_moments_of (const double *pairs, guint diameter)
{
  double n = 0, sum = 0, second = 0, third = 0;

  for (guint d = 1; d <= diameter; d++) {
    n += pairs[d];
    sum += pairs[d] * d;
  }
  if (!(n > 0))
    return (MvMoments){ 0 };
  for (guint d = 1; d <= diameter; d++) {
    second += pairs[d] / n * pow (d - sum / n, 2);
    third += pairs[d] / n * pow (d - sum / n, 3);
  }
  return (MvMoments){ n, sum / n, sqrt (second), second > 0 ? third / pow (second, 1.5) : 0 };
}
