#include "io/export/mv-network-export.h"

#include "io/export/mv-csv-write.h"
#include "io/export/mv-file.h"
#include "io/export/mv-graphml-write.h"
#include "model/filter/mv-node-remap.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>

/* clang-format off */
const MvChoice mv_portion_choices[] = {
  { "shown", N_ ("What is shown") }, { "selected", N_ ("The selection") }, { "whole", N_ ("Everything") }, { NULL },
};
/* clang-format on */

/* `hidden` is the session's subnetwork if the hidden nodes are exported too, and else NULL. */
static MvPositions *
dup_positions (MvOptions *layout, const MvSubnetwork *hidden)
{
  MvSession *session = mv_options_get_session (layout);
  const MvPositions *positions = mv_options_get_boxed (layout, "positions");

  if (positions == NULL || positions->state != MV_POSITIONS_SETTLED)
    return NULL;
  if (hidden == NULL)
    return mv_positions_ref (positions);

  g_autoptr (GPtrArray) copies = mv_session_copy_groups (session);
  guint place = 0;

  g_ptr_array_find ((GPtrArray *) mv_session_get_groups (session), layout, &place);
  positions = mv_options_get_boxed (copies->pdata[place], "positions");

  MvPositions *copy = mv_positions_copy (positions, positions->state);

  mv_remap_complete (MV_TYPE_POSITIONS, copy, hidden->whole);
  return copy;
}

/* With the live clusters. A node table also gets the live measures, as the window's table has
 * them; a program that reads a network can work those out itself. */
static MvNetwork *
dup_network (MvSession *session, const MvSubnetwork *hidden, gboolean with_measures)
{
  const MvClustering *clustering = mv_session_get_clustering (session);
  const MvNetwork *data = hidden ? hidden->whole : mv_session_get_data (session);
  const MvTable *live = mv_session_get_snapshot (session)->network->nodes;
  g_autoptr (MvTable) nodes = mv_table_copy (data->nodes);

  for (MV_EACH_COLUMN (column, live)) {
    if (mv_table_find (nodes, column->name) == NULL &&
        (column->role == MV_ROLE_CLUSTER ? !clustering->stale : with_measures)) {
      g_autoptr (MvColumn) wide =
          hidden ? mv_column_overlay (NULL, column, hidden->nodes) : mv_column_ref (column);

      mv_table_put (nodes, wide);
    }
  }
  return mv_network_with_nodes (data, nodes);
}

/* Gives each node of `network` the look of the shown node with its id. */
static gboolean
write_gexf (const MvNetwork *network, const MvNetwork *shown, const MvGexfLook *look,
            const MvBitset *edges, gboolean undirected, const MvPositions *positions,
            const char *path, GError **error)
{
  g_autofree guint32 *places = mv_remap_trace (shown, network);
  g_autofree guint32 *colours = g_new (guint32, network->n_nodes + 1);
  g_autofree float *sizes = g_new (float, network->n_nodes + 1);

  for (guint i = 0; i < network->n_nodes; i++) {
    colours[i] = places[i] != MV_NONE ? look->colours[places[i]] : look->hidden_colour;
    sizes[i] = places[i] != MV_NONE ? look->sizes[places[i]] : 1;
  }

  MvGexfLook own = { look->labels ? mv_table_find (network->nodes, look->labels->name) : NULL,
                     colours, sizes };

  return mv_gexf_write (network, edges, undirected, positions, &own, path, error);
}

gboolean
mv_network_export (MvSession *session, MvOptions *layout, const MvGexfLook *look,
                   MvNetworkFormat format, MvPortion portion, const char *path, GError **error)
{
  const MvBitset *selection = mv_session_get_selection (session);

  if (portion == MV_PORTION_SELECTED && mv_bitset_is_empty (selection))
    return mv_usage_error (error, _ ("No nodes are selected."));

  const MvGraph *graph = mv_session_get_snapshot (session)->graph;
  const MvSubnetwork *hidden =
      portion == MV_PORTION_WHOLE ? mv_session_get_subnetwork (session) : NULL;
  const MvBitset *edges = portion == MV_PORTION_SHOWN ? graph->edges : NULL;
  gboolean undirected = portion != MV_PORTION_WHOLE && !graph->directed;
  g_autoptr (MvNetwork) network = dup_network (session, hidden, format == MV_FORMAT_NODES);
  g_autoptr (MvPositions) positions = dup_positions (layout, hidden);
  g_autoptr (GString) out = g_string_new (NULL);

  if (portion == MV_PORTION_SELECTED) {
    g_autoptr (MvNetwork) all = network;
    g_autoptr (MvPositions) points = positions;
    g_autofree guint32 *picks = mv_bitset_list (selection);

    network = mv_network_subset (all, selection, graph->edges);
    positions = points ? mv_remap_pick (MV_TYPE_POSITIONS, points, picks, network->n_nodes) : NULL;
  }
  if (format == MV_FORMAT_GEXF)
    return write_gexf (network, mv_session_get_data (session), look, edges, undirected, positions,
                       path, error);
  if (format == MV_FORMAT_GRAPHML)
    return mv_graphml_write (network, edges, undirected, positions, path, error);
  if (format == MV_FORMAT_NODES)
    mv_csv_append_nodes (out, network, NULL, MV_CSV_SPREADSHEET);
  else
    mv_csv_append_edges (out, network, edges, undirected, MV_CSV_SPREADSHEET);
  return mv_file_replace (path, out->str, out->len, error);
}
