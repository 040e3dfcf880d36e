/* The commands that print CSV. */
#include "analysis/mv-analysis.h"
#include "cli/mv-commands.h"
#include "io/export/mv-csv-write.h"
#include "io/source/mv-input-error.h"
#include "layout/mv-layouts.h"
#include "model/util/mv-text.h"
#include "render/export/mv-output.h"
#include <glib/gi18n.h>
#include <math.h>

static void
append_number (GString *out, double value)
{
  mv_text_append_number (g_string_append_c (out, ','), value);
}

gboolean
mv_command_nodes (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  mv_csv_append_nodes (out, mv_session_get_data (session),
                       request->select ? mv_session_get_selection (session) : NULL,
                       mv_request_get_style (request));
  return TRUE;
}

gboolean
mv_command_edges (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  const MvGraph *graph = mv_session_get_snapshot (session)->graph;

  mv_csv_append_edges (out, mv_session_get_data (session), graph->edges, !graph->directed,
                       mv_request_get_style (request));
  return TRUE;
}

gboolean
mv_command_layout (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  g_autoptr (GString) report = g_string_new (NULL);

  mv_layouts_settle (session, report);
  g_printerr ("%s", report->str);

  const MvPositions *positions = mv_layout_get_positions (mv_layouts_get_shown (session));

  g_string_append (out, "id,x,y,z\n");
  for (guint i = 0; i < positions->n_nodes; i++) {
    mv_csv_append_text (out, mv_network_get_id (mv_session_get_data (session), i),
                        mv_request_get_style (request));
    append_number (out, positions->points[i].x);
    append_number (out, positions->points[i].y);
    append_number (out, positions->points[i].z);
    g_string_append_c (out, '\n');
  }
  return TRUE;
}

gboolean
mv_command_cluster (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  mv_analysis_settle_clusters (session);

  const MvClustering *clustering = mv_session_get_clustering (session);
  guint wanted = mv_options_get_int (mv_session_get_group (session, MV_KMEANS), "k");

  if (clustering == NULL || clustering->k == 0)
    return mv_input_error (
        error, NULL, 0,
        _ ("The nodes do not differ in their active attributes, so there are no clusters"));
  if (clustering->k < wanted)
    g_printerr (ngettext ("mvnet-cli: warning: Too few nodes differ for %u cluster\n",
                          "mvnet-cli: warning: Too few nodes differ for %u clusters\n", wanted),
                wanted);
  mv_request_report ("k", clustering->k);
  mv_request_report ("inertia", clustering->inertia);
  mv_request_report ("silhouette", clustering->silhouette);
  g_string_append (out, "id,cluster\n");
  for (guint i = 0; i < clustering->column->n_rows; i++) {
    mv_csv_append_text (out, mv_network_get_id (mv_session_get_data (session), i),
                        mv_request_get_style (request));
    mv_column_append_cell (clustering->column, i, g_string_append_c (out, ','));
    g_string_append_c (out, '\n');
  }
  return TRUE;
}

gboolean
mv_command_significance (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  const MvBitset *selection = mv_session_get_selection (session);
  guint n_selected = mv_bitset_count (selection);

  if (n_selected == 0 && request->select == NULL)
    return mv_usage_error (error,
                           _ ("“significance” needs --select, or a project with a selection"));
  if (n_selected == 0 || n_selected == selection->size)
    return mv_input_error (
        error, NULL, 0,
        n_selected == 0 ? _ ("No node matches the selection, so there is nothing to compare")
                        : _ ("Every node is selected, so there is nothing to compare them with"));

  g_autoptr (MvRanks) ranks = mv_ranks_new (mv_session_get_snapshot (session)->listed);
  g_autoptr (MvBitset) among = mv_analysis_dup_compared (session);
  g_autoptr (MvComparison) comparison = mv_significance_compare (ranks, selection, among);

  mv_request_report ("selected", comparison->n_selected);
  mv_request_report ("rest", comparison->n_rest);
  if (mv_options_get_choice (mv_session_get_group (session, MV_SELECTION), "origin") ==
      MV_ORIGIN_FEATURES)
    g_printerr (
        _ ("mvnet-cli: warning: The selection came from these attributes, so p is optimistic\n"));
  mv_output_append_findings (out, comparison, mv_request_get_style (request));
  return TRUE;
}
