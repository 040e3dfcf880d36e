#include "analysis/measures/mv-summary.h"

#include "analysis/measures/mv-igraph.h"
#include "analysis/ties/mv-shuffles.h"
#include "model/data/mv-hops.h"
#include "model/util/mv-sort.h"

#include <glib/gi18n.h>
#include <math.h>

/* In nodes and links visited: a second or two. */
#define BUDGET 1e8
#define LEAST_SOURCES 32

typedef struct {
  guint n_nodes;
  double n_pairs, sum, most;
  guint32 farthest;
} Paths;

static void
add_source (guint source, const double *distances, gpointer data)
{
  Paths *paths = data;

  for (guint i = 0; i < paths->n_nodes; i++)
    if (i != source && isfinite (distances[i])) {
      paths->n_pairs++;
      paths->sum += distances[i];
      paths->farthest = distances[i] > paths->most ? i : paths->farthest;
      paths->most = MAX (paths->most, distances[i]);
    }
}

static void
measure_paths (MvSummary *self, const MvMergedEdges *arcs, guint32 seed, MvProgress *progress)
{
  guint n = arcs->n_nodes;
  guint n_sources = (guint) fmin (n, fmax (BUDGET / (1.0 + n + arcs->n_arcs), LEAST_SOURCES));
  g_autofree guint32 *sources = mv_order_new (n);
  g_autoptr (gsl_rng) random = mv_shuffles_start (seed, 0);
  Paths paths = { n };

  self->estimated = n_sources < n;
  self->diameter = self->mean_distance = NAN;
  mv_shuffles_draw (random, sources, n, n_sources);
  if (!mv_igraph_distances (arcs, sources, n_sources, add_source, &paths, progress, NULL) ||
      paths.n_pairs == 0)
    return;
  self->mean_distance = paths.sum / paths.n_pairs;

  /* A search from the remotest node found so far often meets the true diameter. */
  guint32 remote = paths.farthest;

  if (self->estimated)
    mv_igraph_distances (arcs, &remote, 1, add_source, &paths, NULL, NULL);
  self->diameter = paths.most;
}

static gpointer
compute (const MvResultInput *input, MvProgress *progress, GError **error)
{
  const MvSnapshot *snapshot = input->snapshot;
  const MvGraph *graph = snapshot->graph;
  g_autoptr (MvComponents) components = mv_components_new (graph);
  g_autoptr (MvMergedEdges) arcs = mv_merged_edges_new (snapshot, NULL, MV_WEIGHTS_IGNORED, TRUE);
  double n = graph->n_nodes, n_pairs = n * (n - 1) / (arcs->directed ? 1 : 2);
  MvSummary self = {
    .n_components = components->n_components,
    .largest = components->n_components > 0 ? components->offsets[1] : 0,
    .density = n > 1 ? arcs->n_arcs / n_pairs : NAN,
    .reciprocity = arcs->directed ? 2.0 * (arcs->n_arcs - graph->n_links) / arcs->n_arcs : NAN,
    .mean_degree = n > 0 ? 2.0 * graph->n_links / n : NAN,
    .clustering = mv_table_find (snapshot->measures, "clustering")->mean,
  };

  for (guint i = 0; i < graph->n_nodes; i++)
    self.n_isolates += mv_graph_degree (graph, i) == 0;
  measure_paths (&self, arcs, snapshot->seed, progress);
  return mv_progress_is_cancelled (progress) ? NULL : g_memdup2 (&self, sizeof self);
}

static MvResultTable *
to_table (gconstpointer value, const MvResultInput *input, GError **error)
{
  const MvSummary *summary = value;
  const MvGraph *graph = input->snapshot->graph;
  const MvFigure figures[] = {
    { "nodes", graph->n_nodes },
    { "linked-pairs", graph->n_links },
    { "density", summary->density },
    { "components", summary->n_components },
    { "largest-component", summary->largest },
    { "isolates", summary->n_isolates },
    { "diameter", summary->diameter },
    { "mean-distance", summary->mean_distance },
    { "reciprocity", summary->reciprocity },
    { "mean-degree", summary->mean_degree },
    { "clustering", summary->clustering },
  };
  MvResultTable *table = mv_result_table_new_figures (figures, G_N_ELEMENTS (figures));

  if (summary->estimated)
    mv_result_table_warn (
        table, _ ("Distances are estimated from a sample, so the diameter may be greater"));
  return table;
}

const MvResultKind mv_summary_result = {
  .id = "summary",
  .title = N_ ("Summary of the network"),
  .summary = N_ ("Print the density, the diameter and the like"),
  .activity = N_ ("Summarising the network"),
  .inputs = MV_CHANGE_GRAPH | MV_CHANGE_SEED,
  .compute = compute,
  .free_value = g_free,
  .to_table = to_table,
};
