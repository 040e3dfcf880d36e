/* The commands about structure: homophily, measure and summary. */
#include "analysis/measures/mv-measures.h"
#include "analysis/measures/mv-summary.h"
#include "analysis/ties/mv-cohesion.h"
#include "analysis/ties/mv-homophily.h"
#include "cli/mv-commands.h"
#include "io/export/mv-csv-write.h"
#include "model/util/mv-text.h"
#include "render/export/mv-output.h"

#include <glib/gi18n.h>

static void
append_row (GString *out, const MvRequest *request, const char *name, const double *values, guint n)
{
  mv_csv_append_text (out, name, mv_request_get_style (request));
  for (guint i = 0; i < n; i++)
    mv_text_append_number (g_string_append_c (out, ','), values[i]);
}

static void
report_cohesion (const MvSnapshot *snapshot, const MvBitset *selection, guint n_groups)
{
  g_autofree MvCohesion *group =
      mv_cohesion_new (snapshot->graph, selection, n_groups, snapshot->seed, NULL);

  mv_request_report ("selected", group->n_nodes);
  mv_request_report ("density", group->density.observed);
  mv_request_report ("density-random", group->density.mean);
  mv_request_report ("density-p", group->density.p);
  mv_request_report ("outward", group->outward.observed);
  mv_request_report ("outward-random", group->outward.mean);
  mv_request_report ("outward-p", group->outward.p);
}

gboolean
mv_command_homophily (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  guint n_shuffles = mv_options_get_int (mv_session_get_group (session, MV_TIES), "shuffles");
  g_autoptr (MvTable) columns = mv_homophily_list_columns (snapshot);
  g_autoptr (MvHomophily) homophily =
      mv_homophily_new (snapshot->graph, columns, n_shuffles, snapshot->seed, NULL);
  guint needed = mv_homophily_count_needed_shuffles (homophily);

  if (needed > 0)
    g_printerr (ngettext ("mvnet-cli: warning: %u shuffles are too few for any q below 0.05 among "
                          "%u attribute, unless many stand out. Try --set shuffles=%u\n",
                          "mvnet-cli: warning: %u shuffles are too few for any q below 0.05 among "
                          "%u attributes, unless many stand out. Try --set shuffles=%u\n",
                          homophily->n_tested),
                n_shuffles, homophily->n_tested, MIN (needed, MV_MAX_SHUFFLES));
  if (mv_table_find_role (columns, MV_ROLE_MEASURE) != NULL)
    g_printerr (
        _ ("mvnet-cli: warning: Measures are made from the ties, so their p proves nothing\n"));
  if (request->select != NULL)
    report_cohesion (snapshot, mv_session_get_selection (session), n_shuffles);
  mv_output_append_ties (out, homophily, mv_request_get_style (request));
  return TRUE;
}

gboolean
mv_command_measure_check (const MvRequest *request, GError **error)
{
  g_autoptr (GArray) measures = mv_request_list_measures (request, error);

  return measures != NULL &&
         (measures->len > 0 ||
          mv_usage_error (error, _ ("“measure” needs --measures, such as degree,betweenness")));
}

gboolean
mv_command_measure (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  const MvNetwork *network = mv_session_get_data (session);
  g_autoptr (GArray) measures = mv_request_list_measures (request, NULL);
  g_autoptr (GPtrArray) columns = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_column_unref);

  g_string_append (out, "id");
  for (guint c = 0; c < measures->len; c++) {
    MvMeasure measure = g_array_index (measures, MvMeasure, c);
    MvColumn *column = mv_request_measure (session, measure, error);

    if (column == NULL)
      return FALSE;
    g_ptr_array_add (columns, column);
    g_string_append_printf (out, ",%s", mv_measure_names[measure]);
  }
  for (guint i = 0; i < network->n_nodes; i++) {
    append_row (g_string_append_c (out, '\n'), request, mv_network_get_id (network, i), NULL, 0);
    for (guint c = 0; c < columns->len; c++)
      mv_column_append_cell (columns->pdata[c], i, g_string_append_c (out, ','));
  }
  g_string_append_c (out, '\n');
  return TRUE;
}

gboolean
mv_command_summary (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  g_autofree MvSummary *summary = mv_summary_new (snapshot, NULL);
  const struct {
    const char *name;
    double value;
  } figures[] = {
    { "nodes", snapshot->graph->n_nodes },     { "linked-pairs", snapshot->graph->n_links },
    { "density", summary->density },           { "components", summary->n_components },
    { "largest-component", summary->largest }, { "isolates", summary->n_isolates },
    { "diameter", summary->diameter },         { "mean-distance", summary->mean_distance },
    { "reciprocity", summary->reciprocity },   { "mean-degree", summary->mean_degree },
    { "clustering", summary->clustering },
  };

  if (summary->estimated)
    g_printerr (_ ("mvnet-cli: warning: Distances are estimated from a sample, so the diameter may "
                   "be greater\n"));
  g_string_append (out, "figure,value\n");
  for (guint i = 0; i < G_N_ELEMENTS (figures); i++) {
    append_row (out, request, figures[i].name, &figures[i].value, 1);
    g_string_append_c (out, '\n');
  }
  return TRUE;
}
