#include "analysis/measures/mv-measures.h"

#include "analysis/measures/mv-eigenvector.h"
#include "analysis/measures/mv-igraph.h"
#include "analysis/ties/mv-shuffles.h"
#include "model/data/mv-hops.h"
#include "model/util/mv-sort.h"

#include <glib/gi18n.h>
#include <math.h>

/* Of the longest edge to the shortest. Beyond it, igraph may take unequal paths for equal. */
#define MOST_SPREAD 1e9

const char *const mv_measure_names[] = {
  "degree",      "in-degree", "out-degree", "strength", "betweenness", "closeness", "harmonic",
  "eigenvector", "pagerank",  "clustering", "coreness", "component",   "community", NULL,
};

MvMeasure
mv_measure_parse (const char *name)
{
  MvMeasure measure = 0;

  while (measure < MV_N_MEASURES && !g_str_equal (mv_measure_names[measure], name))
    measure++;
  return measure;
}

MvMeasureRules
mv_measure_rules_make (MvSession *session)
{
  return mv_measure_rules_read (mv_session_get_group (session, MV_DATA),
                                mv_session_get_group (session, MV_MEASURES));
}

MvMeasureRules
mv_measure_rules_read (MvOptions *data, MvOptions *options)
{
  return (MvMeasureRules){
    g_strdup (mv_options_get_string (data, "weight")),
    mv_options_get_choice (options, "use-weights"),
    mv_options_get_bool (options, "estimate") ? mv_options_get_int (options, "samples") : 0,
    mv_options_get_real (options, "resolution"),
  };
}

void
mv_measure_rules_clear (MvMeasureRules *self)
{
  g_clear_pointer (&self->weight, g_free);
}

gboolean
mv_measure_is_estimated (MvMeasure measure, const MvSnapshot *snapshot, const MvMeasureRules *rules)
{
  return measure >= MV_MEASURE_BETWEENNESS && measure <= MV_MEASURE_HARMONIC &&
         rules->n_samples > 0 && rules->n_samples < snapshot->graph->n_nodes;
}

/* Over the sources other than the node itself. */
typedef struct {
  double n_sources, n_reaching, distances, inverses;
} Reach;

typedef struct {
  guint n_nodes;
  Reach nodes[];
} Reaches;

static void
add_source (guint source, const double *distances, gpointer data)
{
  Reaches *all = data;

  for (guint i = 0; i < all->n_nodes; i++) {
    Reach *reach = &all->nodes[i];

    reach->n_sources += i != source;
    if (i != source && isfinite (distances[i])) {
      reach->n_reaching++;
      reach->distances += distances[i];
      reach->inverses += 1 / distances[i];
    }
  }
}

static gboolean
measure_paths (MvMeasure measure, const MvMergedEdges *arcs, guint n_sources, guint32 seed,
               double *values, MvProgress *progress, GError **error)
{
  guint n = arcs->n_nodes;
  g_autofree guint32 *sources = mv_order_new (n);
  g_autoptr (gsl_rng) random = mv_shuffles_start (seed, 0);

  if (n_sources < n)
    mv_shuffles_draw (random, sources, n, n_sources);
  if (measure == MV_MEASURE_BETWEENNESS) {
    if (!mv_igraph_betweenness (arcs, sources, n_sources, values, progress, error))
      return FALSE;
    for (guint i = 0; i < n; i++)
      values[i] *= n / (double) n_sources;
    return TRUE;
  }

  g_autofree Reaches *all = g_malloc0 (sizeof (Reaches) + n * sizeof (Reach));

  all->n_nodes = n;
  if (!mv_igraph_distances (arcs, sources, n_sources, add_source, all, progress, error))
    return FALSE;
  for (guint i = 0; i < n; i++) {
    const Reach *reach = &all->nodes[i];

    if (reach->n_reaching > 0)
      values[i] = measure == MV_MEASURE_HARMONIC ? reach->inverses * ((n - 1) / reach->n_sources)
                                                 : reach->n_reaching / reach->distances *
                                                       (reach->n_reaching / reach->n_sources);
  }
  return TRUE;
}

static const MvColumn *
find_weights (const MvSnapshot *snapshot, const MvMeasureRules *rules)
{
  const MvColumn *column = mv_table_find (snapshot->network->edges->table, rules->weight);

  return column && mv_column_is_numeric (column) ? column : NULL;
}

/* Merged edges leave them out, since only a sum can use them. */
static void
add_negative_weights (const MvSnapshot *snapshot, const MvMeasureRules *rules, double *strengths)
{
  const MvEdges *edges = snapshot->network->edges;
  const MvColumn *weights = find_weights (snapshot, rules);

  if (weights == NULL || !(weights->min < 0))
    return;
  MV_BITSET_FOREACH (e, snapshot->graph->edges) {
    double weight = mv_column_get_number (weights, e);

    if (weight < 0 && edges->source[e] != edges->target[e]) {
      strengths[edges->source[e]] += fmax (weight, -1e100);
      strengths[edges->target[e]] += fmax (weight, -1e100);
    }
  }
}

GStrv
mv_measure_list_caveats (MvMeasure measure, const MvSnapshot *snapshot, const MvMeasureRules *rules)
{
  const MvEdges *edges = snapshot->network->edges;
  const MvColumn *weights = find_weights (snapshot, rules);
  const char *name = mv_measure_names[measure];
  gboolean by_choice = rules->weighting != MV_WEIGHTS_IGNORED &&
                       (measure == MV_MEASURE_COMMUNITY ||
                        (measure >= MV_MEASURE_BETWEENNESS && measure <= MV_MEASURE_PAGERANK));
  GPtrArray *caveats = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint n_missing = 0, n_left_out = 0;
  double least = INFINITY, greatest = 0;

  if (weights != NULL && (by_choice || measure == MV_MEASURE_STRENGTH))
    MV_BITSET_FOREACH (e, snapshot->graph->edges) {
      double weight =
          edges->source[e] != edges->target[e] ? mv_column_get_number (weights, e) : INFINITY;

      n_missing += isnan (weight) != 0;
      n_left_out += by_choice && weight <= 0;
      least = weight > 0 ? fmin (least, weight) : least;
      greatest = isfinite (weight) ? fmax (greatest, weight) : greatest;
    }
  if (by_choice && weights == NULL)
    g_ptr_array_add (
        caveats, g_strdup_printf (
                     _ ("No column is the weight, so “%s” gives each edge the weight 1"), name));
  if (n_missing > 0)
    g_ptr_array_add (
        caveats,
        g_strdup_printf (ngettext ("“%s” gives the weight 1 to %u edge that has none",
                                   "“%s” gives the weight 1 to %u edges that have none", n_missing),
                         name, n_missing));
  if (n_left_out > 0)
    g_ptr_array_add (
        caveats, g_strdup_printf (ngettext ("“%s” leaves out %u edge whose weight is 0 or less",
                                            "“%s” leaves out %u edges whose weight is 0 or less",
                                            n_left_out),
                                  name, n_left_out));
  if (measure == MV_MEASURE_BETWEENNESS && greatest > MOST_SPREAD * least)
    g_ptr_array_add (caveats, g_strdup_printf (_ ("The weights span more than nine powers of ten, "
                                                  "so “%s” may take unequal paths for equal"),
                                               name));
  return (GStrv) g_ptr_array_free (caveats, FALSE);
}

static gboolean
measure_numbers (MvMeasure measure, const MvSnapshot *snapshot, const MvMeasureRules *rules,
                 double *values, MvProgress *progress, GError **error)
{
  gboolean of_strength = measure == MV_MEASURE_STRENGTH;
  g_autoptr (MvMergedEdges) arcs = mv_merged_edges_new (
      snapshot, rules->weight, of_strength ? MV_WEIGHTS_STRENGTH : rules->weighting,
      !of_strength && measure != MV_MEASURE_EIGENVECTOR);

  if (of_strength || arcs->n_nodes == 0) {
    for (gsize k = 0; k < 2 * (gsize) arcs->n_arcs; k++)
      values[arcs->ends[k]] += arcs->weights[k / 2];
    add_negative_weights (snapshot, rules, values);
    return TRUE;
  }
  if (measure == MV_MEASURE_EIGENVECTOR)
    return mv_eigenvector_compute (snapshot->graph, arcs, values, progress, error);
  if (measure == MV_MEASURE_PAGERANK)
    return mv_igraph_pagerank (arcs, values, progress, error);
  return measure_paths (measure, arcs,
                        mv_measure_is_estimated (measure, snapshot, rules) ? rules->n_samples
                                                                           : arcs->n_nodes,
                        snapshot->seed, values, progress, error);
}

static MvColumn *
measure_groups (MvMeasure measure, const MvSnapshot *snapshot, const MvMeasureRules *rules,
                MvProgress *progress, GError **error)
{
  guint n = snapshot->graph->n_nodes;
  g_autofree guint32 *groups = g_new0 (guint32, (gsize) n + 1);

  if (measure == MV_MEASURE_COMPONENT) {
    g_autoptr (MvComponents) components = mv_components_new (snapshot->graph);

    for (guint c = 0; c < components->n_components; c++)
      for (guint k = components->offsets[c]; k < components->offsets[c + 1]; k++)
        groups[components->nodes[k]] = c;
  } else {
    g_autoptr (MvMergedEdges) arcs =
        mv_merged_edges_new (snapshot, rules->weight, rules->weighting, FALSE);

    if (!mv_igraph_leiden (arcs, rules->resolution, snapshot->seed, groups, progress, error))
      return NULL;
  }

  guint n_groups = mv_number_by_size (groups, n, n);

  return mv_column_new_numbered (mv_measure_names[measure], MV_ROLE_MEASURE, n, n_groups,
                                 g_steal_pointer (&groups));
}

MvColumn *
mv_measure_compute (MvMeasure measure, const MvSnapshot *snapshot, const MvMeasureRules *rules,
                    MvProgress *progress, GError **error)
{
  const char *name = mv_measure_names[measure];
  const MvColumn *live = mv_table_find (snapshot->measures, name);
  guint n = snapshot->graph->n_nodes;

  if (live != NULL)
    return mv_column_ref (live);
  if (measure == MV_MEASURE_IN_DEGREE || measure == MV_MEASURE_OUT_DEGREE)
    return mv_column_copy_as (mv_table_find (snapshot->measures, "degree"), name, MV_ROLE_MEASURE);
  if (measure == MV_MEASURE_COMPONENT || measure == MV_MEASURE_COMMUNITY)
    return measure_groups (measure, snapshot, rules, progress, error);

  g_autofree double *values = g_new0 (double, (gsize) n + 1);
  g_autofree char *marked = g_strconcat (
      name, mv_measure_is_estimated (measure, snapshot, rules) ? " (estimate)" : NULL, NULL);

  if (!measure_numbers (measure, snapshot, rules, values, progress, error))
    return NULL;
  return mv_column_new_numeric (marked, MV_KIND_NUMBER, MV_ROLE_MEASURE, n,
                                g_steal_pointer (&values));
}

double
mv_measure_modularity (const MvColumn *groups, const MvSnapshot *snapshot,
                       const MvMeasureRules *rules)
{
  g_autoptr (MvMergedEdges) arcs =
      mv_merged_edges_new (snapshot, rules->weight, rules->weighting, FALSE);
  g_autofree double *weights =
      mv_merged_edges_dup_weights (arcs, MV_WEIGHTS_STRENGTH, MV_UNIT_AS_GIVEN);
  g_autofree double *strengths = g_new0 (double, (gsize) groups->n_levels + 1);
  double total = 0, inside = 0, chance = 0;

  for (gsize k = 0; k < arcs->n_arcs; k++) {
    guint a = groups->codes[arcs->ends[2 * k]], b = groups->codes[arcs->ends[2 * k + 1]];
    double weight = weights[k];

    if (a != MV_NONE && b != MV_NONE) {
      total += weight;
      inside += a == b ? weight : 0;
      strengths[a] += weight;
      strengths[b] += weight;
    }
  }
  for (guint level = 0; level < groups->n_levels; level++)
    chance += strengths[level] * strengths[level];
  return total > 0 ? inside / total - chance / (4 * total * total) : NAN;
}

/* "community", or "community 2" and so on while those are the user's. */
static char *
name_kept (const MvTable *nodes, const char *name)
{
  for (guint n = 1;; n++) {
    g_autofree char *numbered = n > 1 ? g_strdup_printf ("%s %u", name, n) : g_strdup (name);
    const MvColumn *present = mv_table_find (nodes, numbered);

    if (present == NULL || present->role == MV_ROLE_MEASURE)
      return g_steal_pointer (&numbered);
  }
}

char *
mv_measures_keep (MvSession *session, const MvColumn *column)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  char *name = name_kept (snapshot->network->nodes, column->name);
  g_autoptr (MvColumn) named = mv_column_copy_as (column, name, MV_ROLE_MEASURE);

  /* The live measures are there already. */
  if (mv_table_find (snapshot->measures, name) == NULL)
    mv_session_put_column (session, named);
  return name;
}

const MvColumn *
mv_measures_find (const MvSnapshot *snapshot, MvMeasure measure)
{
  g_autofree char *name = name_kept (snapshot->network->nodes, mv_measure_names[measure]);
  const MvColumn *column = mv_table_find (snapshot->network->nodes, name);
  MvKind kind = measure >= MV_MEASURE_COMPONENT ? MV_KIND_CATEGORY : MV_KIND_NUMBER;

  return column != NULL && column->kind == kind ? column : NULL;
}
