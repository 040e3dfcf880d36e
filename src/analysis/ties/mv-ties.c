#include "analysis/ties/mv-ties.h"

#include "analysis/significance/mv-significance.h"
#include "analysis/ties/mv-mixing.h"
#include "model/util/mv-shared.h"

#include <math.h>

#define MAX_ATTRIBUTES 3
#define MAX_COMMUNITIES 8
#define MAX_MISFITS 3
#define LEAST_COMMUNITY 3
#define RARE 5

static void
clear_insight (gpointer data)
{
  g_clear_pointer (&((MvInsight *) data)->nodes, mv_bitset_unref);
}

/* Measures are computed from the ties, so ties always follow them, and that is no finding. */
static gboolean
is_news (const MvTie *tie)
{
  return tie->column->role != MV_ROLE_MEASURE;
}

/* How far it is from chance, which in a small network is well below 0. Two linked nodes with a rare
 * trait give r = 1 and say little, so a yes-or-no column counts k / (k + RARE), where k nodes have
 * its rarer value. */
static double
strength_of (const MvTie *tie)
{
  const MvColumn *column = tie->column;
  double k = fmin (column->mean, 1 - column->mean) * (column->n_rows - column->n_missing);

  return fabs (tie->r.observed - tie->r.mean) *
         (column->kind == MV_KIND_BINARY ? k / (k + RARE) : 1);
}

static void
add_attributes (MvTies *self)
{
  const MvHomophily *homophily = self->homophily;
  g_autoptr (MvBitset) told = mv_bitset_new (homophily->n_rows);
  MvInsight nothing = { MV_INSIGHT_NOTHING };

  while (self->insights->len < MAX_ATTRIBUTES) {
    MvInsight best = { MV_INSIGHT_ATTRIBUTE };

    for (guint i = 0; i < homophily->n_tested; i++) {
      const MvTie *tie = &homophily->rows[i];

      if (is_news (tie) && (nothing.tie == NULL || tie->r.p < nothing.tie->r.p))
        nothing.tie = tie;
      if (is_news (tie) && tie->q < MV_TIES_Q && !mv_bitset_has (told, i) &&
          (best.tie == NULL || strength_of (tie) > strength_of (best.tie)))
        best.tie = tie;
    }
    if (best.tie == NULL)
      break;
    mv_bitset_add (told, (guint) (best.tie - homophily->rows));
    g_array_append_val (self->insights, best);
  }
  if (self->insights->len == 0)
    g_array_append_val (self->insights, nothing);
}

/* Of a category, only what the community has more of: the rest follows from that. */
static void
find_traits (MvInsight *insight, const MvRanks *ranks, guint n_communities)
{
  g_autoptr (MvComparison) comparison = mv_significance_compare (ranks, insight->nodes, NULL);

  for (guint k = 0; k < comparison->n_tested && insight->n_traits < MV_MAX_TRAITS; k++) {
    const MvContrast *contrast = &comparison->contrasts[comparison->by_p[k]];
    double log_q = contrast->log_q + log (n_communities);

    if (log_q < log (MV_TIES_Q) &&
        (contrast->effect > 0 || contrast->attribute.column->kind != MV_KIND_CATEGORY))
      insight->traits[insight->n_traits++] =
          (MvTrait){ contrast->attribute, contrast->selected, contrast->rest, log_q };
  }
}

static void
add_communities (MvTies *self, const MvTable *attributes, MvProgress *progress)
{
  g_autoptr (MvRanks) ranks = mv_ranks_new (attributes);
  g_autofree MvMixing *largest =
      mv_mixing_new (self->snapshot->graph, self->communities, MAX_COMMUNITIES + 1);
  guint levels[MAX_COMMUNITIES], n = 0;

  for (guint c = 0; c < largest->n_classes && n < MAX_COMMUNITIES; c++)
    if (largest->levels[c] != MV_NONE && largest->sizes[c] >= LEAST_COMMUNITY)
      levels[n++] = largest->levels[c];
  for (guint c = 0; c < n && !mv_progress_is_cancelled (progress); c++) {
    MvInsight insight = { MV_INSIGHT_COMMUNITY, .community = levels[c],
                          .nodes =
                              mv_attribute_select ((MvAttribute){ self->communities, levels[c] }) };

    find_traits (&insight, ranks, n);
    if (insight.n_traits > 0)
      g_array_append_val (self->insights, insight);
    else
      clear_insight (&insight);
  }
}

static gboolean
has_levels (const MvColumn *column)
{
  return column->kind == MV_KIND_CATEGORY || column->kind == MV_KIND_BINARY;
}

static guint
level_of (const MvColumn *column, guint node)
{
  if (mv_bitset_has (column->missing, node))
    return MV_NONE;
  return column->kind == MV_KIND_BINARY ? mv_column_get_number (column, node) != 0
                                        : column->codes[node];
}

/* A node's difference from its neighbours: that of the numbers, or the share of them that have
 * another level, less a half. Few neighbours say little, so it counts k / (k + 2) for k of them. */
static double *
score_misfits (const MvGraph *graph, const MvColumn *column)
{
  gboolean by_level = has_levels (column);
  double *scores =
      by_level ? g_new0 (double, graph->n_nodes) : mv_mixing_average_neighbours (graph, column);

  for (guint i = 0; i < graph->n_nodes; i++) {
    double n = 0, n_unlike = 0;

    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      if (!mv_bitset_has (column->missing, graph->neighbours[k])) {
        n++;
        n_unlike += by_level && level_of (column, graph->neighbours[k]) != level_of (column, i);
      }
    if (n < 2 || mv_bitset_has (column->missing, i))
      scores[i] = 0;
    else
      scores[i] =
          n / (n + 2) *
          (by_level ? n_unlike / n - 0.5 : fabs (scores[i] - mv_column_get_number (column, i)));
  }
  return scores;
}

static void
describe_neighbours (MvInsight *insight, const MvGraph *graph)
{
  const MvColumn *column = insight->tie->column;
  g_autofree guint *counts = g_new0 (guint, (gsize) column->n_levels + 1);
  guint begin = graph->offsets[insight->node], end = graph->offsets[insight->node + 1];
  double mean = 0;

  for (guint k = begin; k < end; k++)
    insight->n_neighbours += !mv_bitset_has (column->missing, graph->neighbours[k]);
  for (guint k = begin; k < end; k++) {
    if (mv_bitset_has (column->missing, graph->neighbours[k]))
      continue;
    if (has_levels (column))
      insight->n_unlike +=
          level_of (column, graph->neighbours[k]) != level_of (column, insight->node);
    if (mv_column_is_numeric (column))
      mean += mv_column_get_number (column, graph->neighbours[k]) / insight->n_neighbours;
    else
      counts[column->codes[graph->neighbours[k]]]++;
  }
  if (mv_column_is_numeric (column))
    insight->traits[insight->n_traits++] =
        (MvTrait){ { column, MV_NONE }, mean, column->mean, NAN };
  while (!mv_column_is_numeric (column) && insight->n_traits < MV_MAX_TRAITS) {
    guint most = 0;

    for (guint level = 1; level < column->n_levels; level++)
      most = counts[level] > counts[most] ? level : most;
    if (counts[most] == 0)
      break;
    insight->traits[insight->n_traits++] =
        (MvTrait){ { column, most },
                   counts[most] / (double) insight->n_neighbours,
                   column->level_counts[most] / (double) (column->n_rows - column->n_missing),
                   NAN };
    counts[most] = 0;
  }
}

/* In the attribute that ties follow most: elsewhere it is ordinary to differ. */
static void
add_misfits (MvTies *self)
{
  const MvGraph *graph = self->snapshot->graph;
  const MvTie *tie = NULL;

  for (guint i = 0; i < self->homophily->n_tested && tie == NULL; i++) {
    const MvTie *row = &self->homophily->rows[i];

    if (is_news (row) && row->q < MV_TIES_Q && row->r.observed > fmax (row->r.mean, 0) &&
        row->column->kind != MV_KIND_TAGS)
      tie = row;
  }
  if (tie == NULL)
    return;

  g_autofree double *scores = score_misfits (graph, tie->column);

  for (guint n = 0; n < MAX_MISFITS; n++) {
    MvInsight insight = { MV_INSIGHT_MISFIT, tie };

    for (guint i = 1; i < graph->n_nodes; i++)
      insight.node = scores[i] > scores[insight.node] ? i : insight.node;
    if (!(scores[insight.node] > 0))
      break;
    scores[insight.node] = 0;
    insight.nodes = mv_bitset_new (graph->n_nodes);
    mv_bitset_add (insight.nodes, insight.node);
    describe_neighbours (&insight, graph);
    g_array_append_val (self->insights, insight);
  }
}

MvTies *
mv_ties_new (const MvSnapshot *snapshot, const MvHomophily *homophily, const MvMeasureRules *rules,
             MvProgress *progress)
{
  g_autoptr (MvTies) self = g_atomic_rc_box_new0 (MvTies);
  const MvTable *columns = homophily->columns;
  g_autoptr (MvTable) attributes = mv_table_new (columns->n_rows);
  const MvColumn *kept = mv_measures_find (snapshot, MV_MEASURE_COMMUNITY);

  self->snapshot = mv_snapshot_ref (snapshot);
  self->insights = g_array_new (FALSE, FALSE, sizeof (MvInsight));
  g_array_set_clear_func (self->insights, clear_insight);
  self->homophily = mv_homophily_ref (homophily);
  add_attributes (self);
  for (MV_EACH_COLUMN (column, columns))
    if (column->role != MV_ROLE_MEASURE)
      mv_table_put (attributes, column);
  if (attributes->n_columns > 0 && snapshot->graph->n_links > 0)
    self->communities =
        kept ? mv_column_ref (kept)
             : mv_measure_compute (MV_MEASURE_COMMUNITY, snapshot, rules, progress, NULL);
  if (self->communities != NULL)
    add_communities (self, attributes, progress);
  add_misfits (self);
  return mv_progress_is_cancelled (progress) ? NULL : g_steal_pointer (&self);
}

static void
ties_clear (MvTies *self)
{
  g_array_unref (self->insights);
  g_clear_pointer (&self->communities, mv_column_unref);
  mv_homophily_unref (self->homophily);
  mv_snapshot_unref (self->snapshot);
}

MV_DEFINE_SHARED (MvTies, mv_ties, ties_clear)
