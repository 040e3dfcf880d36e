/* The scatterplot's embedding as a result. */
#include "analysis/mds/mv-mds.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>

static MvChange
get_more_inputs (MvSession *session)
{
  return mv_mds_get_inputs (
      mv_options_get_choice (mv_session_get_group (session, MV_SCATTER), "distance"));
}

static gpointer
compute (const MvResultInput *input, MvProgress *progress, GError **error)
{
  MvOptions *options = mv_result_input_get_group (input, MV_SCATTER);

  return mv_mds_compute (input->snapshot, mv_options_get_choice (options, "distance"),
                         mv_options_get_bool (options, "refine"), progress);
}

static MvResultTable *
to_table (gconstpointer value, const MvResultInput *input, GError **error)
{
  const MvEmbedding *embedding = value;

  if (embedding->positions == NULL) {
    g_set_error_literal (error, MV_ERROR, MV_ERROR_INPUT, _ ("No active attribute varies."));
    return NULL;
  }

  MvResultTable *table = mv_result_table_new ("id,x,y");

  for (guint i = 0; i < embedding->positions->n_nodes; i++) {
    mv_result_table_add_text (table, mv_network_get_id (input->snapshot->network, i));
    mv_result_table_add_number (table, embedding->positions->points[i].x);
    mv_result_table_add_number (table, embedding->positions->points[i].y);
  }
  mv_embedding_report (embedding, table->report);
  return table;
}

const MvResultKind mv_mds_result = {
  .id = "mds",
  .title = N_ ("Places in the scatterplot"),
  .summary = N_ ("Print each node's place in the MDS scatterplot"),
  .activity = N_ ("Scaling the attributes…"),
  .get_more_inputs = get_more_inputs,
  .reads = { { MV_SCATTER } },
  .compute = compute,
  .free_value = (GDestroyNotify) mv_embedding_unref,
  .to_table = to_table,
};
