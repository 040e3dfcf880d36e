/* The result "degrees": how many nodes have each number of neighbours. */
#include "analysis/mv-result.h"

#include <glib/gi18n.h>

static const MvOptionSpec specs[] = {
  { "top-degree", MV_OPTION_INT, MV_CHANGE_PANELS, N_ ("Top degree"),
    N_ ("Nodes with more neighbours count as having this many"), .min = 1, .max = 1000,
    .initial = 20 },
};
static const MvGroupKind options = { "MvDegreesOptions", MV_SPECS (specs), .names = { "degrees" } };

/* The value is a GArray with a guint for each degree. */
static gpointer
compute (const MvResultInput *input, MvProgress *progress, GError **error)
{
  const MvGraph *graph = input->snapshot->graph;
  guint top = mv_options_get_int (mv_result_input_get_group (input, "degrees"), "top-degree");
  GArray *counts = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (guint)), top + 1);

  for (guint i = 0; i < graph->n_nodes; i++)
    g_array_index (counts, guint, MIN (mv_graph_degree (graph, i), top))++;
  return counts;
}

static MvResultTable *
to_table (gconstpointer value, const MvResultInput *input, GError **error)
{
  const GArray *counts = value;
  MvResultTable *table = mv_result_table_new ("degree,nodes");

  for (guint degree = 0; degree < counts->len; degree++) {
    mv_result_table_add_number (table, degree);
    mv_result_table_add_number (table, g_array_index (counts, guint, degree));
  }
  return table;
}

const MvResultKind mv_degrees_result = {
  .id = "degrees",
  .title = N_ ("Degrees"),
  .summary = N_ ("Print how many nodes have each degree"),
  .activity = N_ ("Counting neighbours…"),
  .inputs = MV_CHANGE_GRAPH,
  .options = &options,
  .compute = compute,
  .free_value = (GDestroyNotify) g_array_unref,
  .to_table = to_table,
};
