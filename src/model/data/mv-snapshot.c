#include "model/data/mv-snapshot.h"

#include "model/data/mv-attribute.h"
#include "model/data/mv-structure.h"
#include "model/util/mv-shared.h"

MvEdgeRules
mv_snapshot_get_rules (MvOptions *data, const MvNetwork *network)
{
  const MvTable *table = network->edges->table;
  const MvColumn *relation = mv_table_find (table, mv_options_get_string (data, "relation-column"));
  const MvColumn *weight = mv_table_find (table, mv_options_get_string (data, "weight"));

  return (MvEdgeRules){
    .relation_column = relation && relation->kind == MV_KIND_CATEGORY ? relation : NULL,
    .relations = mv_options_get_names (data, "relations"),
    .weight_column = weight && mv_column_is_numeric (weight) ? weight : NULL,
    .least_weight = mv_options_get_real (data, "least-weight"),
    .undirected = mv_options_get_bool (data, "undirected"),
    .mutual = mv_options_get_bool (data, "mutual"),
  };
}

MvGraph *
mv_snapshot_build_graph (const MvNetwork *network, MvOptions *data,
                         const MvEdgeComparison *comparison, guint side)
{
  g_autoptr (MvBitset) allowed = NULL;
  MvEdgeRules rules = mv_snapshot_get_rules (data, network);

  if (comparison->mode != MV_COMPARE_OFF)
    rules.allowed = allowed = mv_edge_comparison_select (comparison, network, side == 1);
  if (side == MV_NONE && comparison->mode != MV_COMPARE_OFF &&
      comparison->mode != MV_COMPARE_SIDE) {
    g_autoptr (MvBitset) second = mv_edge_comparison_select (comparison, network, 1);

    mv_bitset_unite (allowed, second);
  }
  if (rules.relation_column == comparison->column)
    rules.relations = NULL;
  return mv_graph_new (network->n_nodes, network->edges, &rules);
}

static MvTable *
choose_active (const MvTable *nodes, const char *const *names)
{
  if (names == NULL)
    return mv_attributes_default (nodes);

  MvTable *active = mv_table_new (nodes->n_rows);

  for (; *names != NULL; names++) {
    const MvColumn *column = mv_table_find (nodes, *names);

    if (column != NULL && mv_attribute_can_activate (column))
      mv_table_put (active, column);
  }
  return active;
}

MvSnapshot *
mv_snapshot_new (const MvNetwork *network, MvOptions *data, MvOptions *compare,
                 const MvColumn *clusters, const MvSnapshot *same_graph)
{
  MvSnapshot *self = g_atomic_rc_box_new0 (MvSnapshot);
  g_auto (MvEdgeComparison) comparison = compare && !same_graph
                                             ? mv_edge_comparison_read (compare, network)
                                             : (MvEdgeComparison){ MV_COMPARE_OFF };
  g_autoptr (MvTable) nodes = mv_table_copy (network->nodes);

  self->graph = same_graph ? mv_graph_ref (same_graph->graph)
                           : mv_snapshot_build_graph (network, data, &comparison, MV_NONE);
  self->measures =
      same_graph ? mv_table_ref (same_graph->measures) : mv_structure_measure (self->graph);
  /* A column of the user's wins over a derived one of the same name. */
  for (MV_EACH_COLUMN (column, self->measures))
    if (mv_table_find (nodes, column->name) == NULL)
      mv_table_put (nodes, column);
  if (clusters != NULL && clusters->n_rows == nodes->n_rows &&
      mv_table_find (nodes, clusters->name) == NULL)
    mv_table_put (nodes, clusters);
  self->network = mv_network_with_nodes (network, nodes);
  self->active = choose_active (nodes, mv_options_get_names (data, "attributes"));
  self->listed = mv_attributes_listed (nodes, self->active);
  self->scale = mv_options_get_choice (data, "scale");
  self->seed = mv_options_get_int (data, "seed");
  return self;
}

static void
snapshot_clear (MvSnapshot *self)
{
  mv_network_unref (self->network);
  mv_graph_unref (self->graph);
  mv_table_unref (self->measures);
  mv_table_unref (self->active);
  mv_table_unref (self->listed);
}

MV_DEFINE_SHARED (MvSnapshot, mv_snapshot, snapshot_clear)

char *
mv_snapshot_dup_cluster_name (const MvSnapshot *self)
{
  const MvColumn *present = mv_table_find_role (self->network->nodes, MV_ROLE_CLUSTER);

  return present ? g_strdup (present->name)
                 : mv_table_unique_name (self->network->nodes, "cluster");
}

gboolean
mv_snapshot_names_clusters (const MvSnapshot *self, const char *name)
{
  g_autofree char *clusters = mv_snapshot_dup_cluster_name (self);

  return g_strcmp0 (name, clusters) == 0;
}
