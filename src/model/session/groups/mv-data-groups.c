/* What is analysed: the network, the nodes and edges of it that count, and the methods. */
#include "model/session/groups/mv-groups.h"
#include "model/session/mv-session.h"

#include <glib/gi18n.h>

/* clang-format off */
const MvChoice mv_scale_choices[] = {
  { "range", N_ ("From 0 to 1") }, { "z", N_ ("z-scores") }, { "none", N_ ("As they are") }, { NULL },
};

const MvChoice mv_distance_choices[] = {
  { "euclidean", N_ ("Euclidean") }, { "cosine", N_ ("Cosine") }, { "jaccard", N_ ("Jaccard") },
  { "gower", N_ ("Gower") }, { "graph", N_ ("Graph distance") }, { NULL },
};

static const MvChoice origins[] = { { "structure" }, { "features" }, { "column" }, { NULL } };

static const MvOptionSpec data_specs[] = {
  { "network", MV_OPTION_BOXED, MV_CHANGE_COLUMNS, N_ ("Data"),
    .flags = MV_OPTION_NO_CONTROL, .get_boxed_type = mv_network_get_type },
  { "attributes", MV_OPTION_NAMES, MV_CHANGE_FEATURES, N_ ("Active attributes"),
    .flags = MV_OPTION_NO_CONTROL },
  { "scale", MV_OPTION_CHOICE, MV_CHANGE_FEATURES, N_ ("Scale numbers"),
    N_ ("How numbers are made comparable before nodes are compared"), .choices = mv_scale_choices },
  { "relations", MV_OPTION_NAMES, MV_CHANGE_GRAPH, N_ ("Shown relations"),
    .flags = MV_OPTION_NO_CONTROL },
  { "relation-column", MV_OPTION_EDGE_COLUMN, MV_CHANGE_GRAPH, N_ ("Relations"),
    N_ ("The edge column that splits the edges into relations"),
    .kinds = MV_KIND_BIT (MV_KIND_CATEGORY) },
  { "weight", MV_OPTION_EDGE_COLUMN, MV_CHANGE_GRAPH, N_ ("Weight"),
    N_ ("Heavier edges are drawn wider and pull harder"),
    .kinds = MV_KIND_BIT (MV_KIND_NUMBER) | MV_KIND_BIT (MV_KIND_BINARY) },
  { "least-weight", MV_OPTION_REAL, MV_CHANGE_GRAPH, N_ ("Edge weight threshold"),
    N_ ("Hide the edges between two nodes when together they weigh less than this"),
    .max = G_MAXFLOAT },
  { "undirected", MV_OPTION_BOOL, MV_CHANGE_GRAPH, N_ ("Ignore direction"),
    N_ ("Treat every edge as running both ways") },
  { "mutual", MV_OPTION_BOOL, MV_CHANGE_GRAPH, N_ ("Mutual ties only"),
    N_ ("Show only the pairs that are tied in both directions") },
  { "seed", MV_OPTION_INT, MV_CHANGE_SEED, N_ ("Random seed"),
    N_ ("The same seed gives the same layout and clusters"), .max = G_MAXINT, .initial = 1 },
};

static const MvOptionSpec selection_specs[] = {
  { "nodes", MV_OPTION_BOXED, MV_CHANGE_SELECTION, N_ ("Selection"),
    .get_boxed_type = mv_bitset_get_type },
  { "origin", MV_OPTION_CHOICE, MV_CHANGE_SELECTION, N_ ("Selection"), .choices = origins },
  { "origin-column", MV_OPTION_TEXT, MV_CHANGE_SELECTION, N_ ("Selection") },
  /* The attributes that were picked to make it, by mv_attribute_dup_label(). */
  { "attributes", MV_OPTION_NAMES, MV_CHANGE_SELECTION, N_ ("Selection") },
  /* The nodes that it is compared with, if not all the others. */
  { "against", MV_OPTION_BOXED, MV_CHANGE_SELECTION, N_ ("Selection"),
    .get_boxed_type = mv_bitset_get_type },
  { "against-name", MV_OPTION_TEXT, MV_CHANGE_SELECTION, N_ ("Selection") },
};

static const MvOptionSpec filters_specs[] = {
  /* See mv-filter.h. */
  { "stack", MV_OPTION_NAMES, MV_CHANGE_FILTERS, N_ ("Filter"), .flags = MV_OPTION_NO_CONTROL },
  { "filtering", MV_OPTION_BOOL, MV_CHANGE_FILTERS, N_ ("Use the filters"),
    N_ ("Switch all filters on or off"), .initial = TRUE },
};

static const MvChoice compare_modes[] = {
  { "off", N_ ("No comparison") }, { "side", N_ ("Side by side") }, { "overlay", N_ ("Overlaid") }, { NULL },
};

/* See mv-edge-comparison.h. */
static const MvOptionSpec compare_specs[] = {
  { "compare", MV_OPTION_CHOICE, MV_CHANGE_GRAPH, N_ ("Comparison"),
    N_ ("Show two relations or two periods beside each other, or in one picture"), .choices = compare_modes },
  { "compare-by", MV_OPTION_TEXT, MV_CHANGE_GRAPH, N_ ("Comparison") },
  { "first", MV_OPTION_TEXT, MV_CHANGE_GRAPH, N_ ("Comparison") },
  { "second", MV_OPTION_TEXT, MV_CHANGE_GRAPH, N_ ("Comparison") },
};

static const MvOptionSpec scatter_specs[] = {
  { "distance", MV_OPTION_CHOICE, MV_CHANGE_MDS, N_ ("Distance"),
    N_ ("How the difference between two nodes is measured"), .choices = mv_distance_choices },
  { "refine", MV_OPTION_BOOL, MV_CHANGE_MDS, N_ ("Refine"),
    N_ ("Move the points so that their distances fit better (SMACOF)") },
};

static const MvOptionSpec kmeans_specs[] = {
  /* 0 takes the suggestion. */
  { "k", MV_OPTION_INT, MV_CHANGE_KMEANS, N_ ("Number of clusters"), .max = 1000 },
  { "result", MV_OPTION_BOXED, MV_CHANGE_CLUSTERS, N_ ("Clusters"),
    .get_boxed_type = mv_clustering_get_type },
};

static const MvChoice weightings[] = {
  { "no", N_ ("Ignored") }, { "strength", N_ ("As strength") }, { "length", N_ ("As length") }, { NULL },
};

static const MvOptionSpec measures_specs[] = {
  { "resolution", MV_OPTION_REAL, MV_CHANGE_PANELS, N_ ("Resolution"),
    N_ ("Higher values find more and smaller communities"), 0, 0.01, 100, 1 },
  { "use-weights", MV_OPTION_CHOICE, MV_CHANGE_PANELS, N_ ("Weights"),
    N_ ("Whether a heavier edge is a closer tie or a longer way. Ignoring weights counts hops."),
    .choices = weightings },
  { "estimate", MV_OPTION_BOOL, MV_CHANGE_PANELS, N_ ("Estimate from a sample"),
    N_ ("Much quicker on a large network, for betweenness, closeness and harmonic centrality") },
  /* Translators: the size of a random sample */
  { "samples", MV_OPTION_INT, MV_CHANGE_PANELS, N_ ("Sample"),
    N_ ("The number of nodes from which paths are searched"), 0, 2, 1e6, 500 },
};
/* clang-format on */

static void
follow_kmeans (MvOptions *self, MvSession *session, MvChange changes, MvChange own)
{
  const MvClustering *present = mv_options_get_boxed (self, "result");

  if (!(changes & (MV_CHANGE_FEATURES | MV_CHANGE_SEED | MV_CHANGE_KMEANS)))
    return;

  g_autoptr (MvClustering) stale = present ? mv_clustering_copy (present) : mv_clustering_new ();

  stale->stale = TRUE;
  /* The curve holds for any k, but not for other features. */
  if (changes & (MV_CHANGE_FEATURES | MV_CHANGE_SEED))
    stale->suggested_k = 0;
  g_object_set (self, "result", stale, NULL);
}

/* clang-format off */
const MvGroupKind mv_data_group = {
  "MvDataOptions", MV_SPECS (data_specs), NULL, { MV_DATA },
};
const MvGroupKind mv_selection_group = {
  "MvSelectionOptions", MV_SPECS (selection_specs), NULL, { MV_SELECTION },
};
const MvGroupKind mv_filters_group = {
  "MvFiltersOptions", MV_SPECS (filters_specs), NULL, { MV_FILTERS },
};
const MvGroupKind mv_compare_group = {
  "MvCompareOptions", MV_SPECS (compare_specs), NULL, { MV_COMPARE },
};
const MvGroupKind mv_scatter_group = {
  "MvScatterOptions", MV_SPECS (scatter_specs), NULL, { MV_SCATTER },
};
const MvGroupKind mv_kmeans_group = {
  "MvKmeansOptions", MV_SPECS (kmeans_specs), follow_kmeans, { MV_KMEANS },
};
const MvGroupKind mv_measures_group = {
  "MvMeasuresOptions", MV_SPECS (measures_specs), NULL, { MV_MEASURES },
};
/* clang-format on */
