#include "model/mv-snapshot.h"

#include "model/mv-attribute.h"
#include "model/mv-structure.h"

static MvGraph *
build_graph (MvOptions *data, const MvNetwork *network)
{
  const MvTable *table = network->edges->table;
  const MvColumn *relation = mv_table_find (table, mv_options_get_string (data, "relation-column"));
  const MvColumn *weight = mv_table_find (table, mv_options_get_string (data, "weight"));
  MvEdgeRules rules = {
    .relation_column = relation && relation->kind == MV_KIND_CATEGORY ? relation : NULL,
    .relations = mv_options_get_names (data, "relations"),
    .weight_column = weight && mv_column_is_numeric (weight) ? weight : NULL,
    .least_weight = mv_options_get_real (data, "least-weight"),
    .undirected = mv_options_get_bool (data, "undirected"),
    .mutual = mv_options_get_bool (data, "mutual"),
  };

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
mv_snapshot_new (MvOptions *data, const MvColumn *clusters, const MvSnapshot *same_graph)
{
  MvSnapshot *self = g_atomic_rc_box_new0 (MvSnapshot);
  const MvNetwork *network = mv_options_get_boxed (data, "network");
  g_autoptr (MvTable) nodes = mv_table_copy (network->nodes);

  self->graph = same_graph ? mv_graph_ref (same_graph->graph) : build_graph (data, network);
  self->measures =
      same_graph ? mv_table_ref (same_graph->measures) : mv_structure_measure (self->graph);
  /* A column of the user's wins over a derived one of the same name. */
  for (guint c = 0; c < self->measures->n_columns; c++)
    if (mv_table_find (nodes, self->measures->columns[c]->name) == NULL)
      mv_table_put (nodes, self->measures->columns[c]);
  if (clusters != NULL && mv_table_find (nodes, clusters->name) == NULL)
    mv_table_put (nodes, clusters);
  self->network = mv_network_with_nodes (network, nodes);
  self->active = choose_active (nodes, mv_options_get_names (data, "attributes"));
  self->listed = mv_attributes_listed (nodes, self->active);
  self->scale = mv_options_get_choice (data, "scale");
  self->seed = mv_options_get_int (data, "seed");
  return self;
}

MvSnapshot *
mv_snapshot_ref (const MvSnapshot *self)
{
  return g_atomic_rc_box_acquire ((MvSnapshot *) self);
}

static void
snapshot_clear (gpointer data)
{
  MvSnapshot *self = data;

  mv_network_unref (self->network);
  mv_graph_unref (self->graph);
  mv_table_unref (self->measures);
  mv_table_unref (self->active);
  mv_table_unref (self->listed);
}

void
mv_snapshot_unref (MvSnapshot *self)
{
  g_atomic_rc_box_release_full (self, snapshot_clear);
}

char *
mv_snapshot_dup_cluster_name (const MvSnapshot *self)
{
  const MvColumn *present = mv_table_find_role (self->network->nodes, MV_ROLE_CLUSTER);

  return present ? g_strdup (present->name)
                 : mv_table_unique_name (self->network->nodes, "cluster");
}
