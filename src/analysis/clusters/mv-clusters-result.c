/* The k-means clusters as results. The session keeps them, so that they are saved and undone. */
#include "analysis/clusters/mv-clusters.h"
#include "analysis/mv-results.h"
#include "model/util/mv-error.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

static guint
get_k (const MvResultInput *input)
{
  return mv_options_get_int (mv_result_input_get_group (input, MV_KMEANS), "k");
}

static gpointer
compute (const MvResultInput *input, MvProgress *progress, GError **error)
{
  /* Only the window shows the silhouette of each k. */
  return mv_clusters_compute (
      input->snapshot, get_k (input),
      mv_options_get_boxed (mv_result_input_get_group (input, MV_KMEANS), "result"),
      input->interactive, progress);
}

static gpointer
load (MvSession *session)
{
  const MvClustering *clustering = mv_session_get_clustering (session);

  return clustering && !clustering->stale ? mv_clustering_ref (clustering) : NULL;
}

static void
store (MvSession *session, gconstpointer clustering)
{
  g_autoptr (MvClustering) none = mv_clustering_new ();

  none->stale = TRUE;
  mv_session_settle (session, mv_session_get_group (session, MV_KMEANS), "result",
                     clustering ? clustering : none);
}

static MvResultTable *
start_table (const MvClustering *clustering, const char *headings, GError **error)
{
  if (clustering->k == 0) {
    g_set_error_literal (
        error, MV_ERROR, MV_ERROR_INPUT,
        _ ("The nodes do not differ in their active attributes, so there are no clusters"));
    return NULL;
  }

  MvResultTable *table = mv_result_table_new (headings);

  mv_report_add (table->report, "k", clustering->k);
  mv_report_add (table->report, "inertia", clustering->inertia);
  mv_report_add (table->report, "silhouette", clustering->silhouette);
  return table;
}

static MvResultTable *
list_nodes (gconstpointer value, const MvResultInput *input, GError **error)
{
  const MvClustering *clustering = value;
  MvResultTable *table = start_table (clustering, "id,cluster", error);

  if (table != NULL && clustering->k < get_k (input))
    mv_result_table_warn (table,
                          ngettext ("Too few nodes differ for %u cluster",
                                    "Too few nodes differ for %u clusters", get_k (input)),
                          get_k (input));

  for (guint i = 0; table != NULL && i < clustering->column->n_rows; i++) {
    guint code = clustering->column->codes[i];

    mv_result_table_add_text (table, mv_network_get_id (input->snapshot->network, i));
    mv_result_table_add_text (table, code != MV_NONE ? clustering->column->levels[code] : "");
  }
  return table;
}

const MvResultKind mv_cluster_result = {
  .id = "cluster",
  .title = N_ ("Each node’s cluster"),
  .summary = N_ ("Print each node's k-means cluster"),
  .activity = N_ ("Finding clusters…"),
  .inputs = MV_CHANGE_FEATURES | MV_CHANGE_SEED | MV_CHANGE_CLUSTERS,
  .reads = { { MV_KMEANS } },
  .compute = compute,
  .free_value = (GDestroyNotify) mv_clustering_unref,
  .to_table = list_nodes,
  .load = load,
  .store = store,
};

static gpointer
take_needed (const MvResultInput *input, MvProgress *progress, GError **error)
{
  return mv_clustering_ref (input->needed);
}

static MvResultTable *
list_clusters (gconstpointer value, const MvResultInput *input, GError **error)
{
  const MvClustering *clustering = value;
  MvResultTable *table = start_table (clustering, "cluster,name,nodes,silhouette", error);

  for (guint k = 0; table != NULL && k < clustering->k; k++) {
    mv_result_table_add_number (table, k + 1);
    mv_result_table_add_text (table, clustering->names[k]);
    mv_result_table_add_number (table, clustering->column->level_counts[k]);
    mv_result_table_add_number (table, clustering->silhouettes[k]);
  }
  return table;
}

const MvResultKind mv_cluster_list_result = {
  .id = "cluster-list",
  .file_name = "clusters.csv",
  .title = N_ ("List of clusters"),
  .summary = N_ ("Print each cluster's name, size and silhouette"),
  .activity = N_ ("Finding clusters…"),
  .inputs = MV_CHANGE_CLUSTERS,
  .needs = &mv_cluster_result,
  .compute = take_needed,
  .free_value = (GDestroyNotify) mv_clustering_unref,
  .to_table = list_clusters,
};

gboolean
mv_clusters_settle (MvSession *session, MvProgress *progress)
{
  g_autoptr (MvResults) results = mv_results_new (session, NULL);

  return mv_results_compute (results, &mv_cluster_result, progress, NULL) != NULL;
}
