#include "layout/sphere/mv-crossings.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"

MvArc *
mv_arcs_new (const MvGraph *graph, const MvPoint *points)
{
  MvArc *arcs = g_new0 (MvArc, graph->n_links + 1);

  for (guint i = 0, n = 0; i < graph->n_nodes; i++)
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      if (i < graph->neighbours[k])
        arcs[n++] = mv_arc_make (points, i, graph->neighbours[k]);
  return arcs;
}

typedef struct {
  const MvPoint *points;
  const MvArc *arcs;
  gint total;
} Count;

static void
count_some (guint begin, guint end, gpointer data)
{
  Count *work = data;
  int total = 0;

  for (guint a = begin; a < end; a++)
    for (guint b = 0; b < a; b++)
      total += mv_arcs_cross (work->points, &work->arcs[a], &work->arcs[b]);
  g_atomic_int_add (&work->total, total);
}

double
mv_crossings_count (const MvGraph *graph, const MvPoint *points)
{
  guint m = graph->n_links, n = MIN (m, MV_MOST_COUNTED_LINKS);
  g_autofree MvArc *arcs = mv_arcs_new (graph, points);
  g_autoptr (gsl_rng) random = n < m ? mv_random_new (0, 702) : NULL;
  Count work = { points, arcs, 0 };

  for (guint a = 0, kept = 0; n < m && a < m; a++)
    if (gsl_rng_uniform_int (random, m - a) < n - kept)
      arcs[kept++] = arcs[a];
  mv_parallel_for (n, 256, count_some, &work);
  return n < m ? round (work.total * (m * (m - 1.0)) / (n * (n - 1.0))) : work.total;
}
