/* The commands that print CSV. */
#include "analysis/measures/mv-measures.h"
#include "analysis/mv-results.h"
#include "cli/mv-commands.h"
#include "io/export/mv-csv-write.h"
#include "layout/mv-layouts.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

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
    mv_csv_append_text (g_string_append_c (out, '\n'), mv_network_get_id (network, i),
                        mv_request_get_style (request));
    for (guint c = 0; c < columns->len; c++)
      mv_column_append_cell (columns->pdata[c], i, g_string_append_c (out, ','));
  }
  g_string_append_c (out, '\n');
  return TRUE;
}

/* Prints a table of figures as "name: value" lines on standard error. */
static void
report_figures (const MvResultTable *table)
{
  for (guint row = 0; row < mv_result_table_count_rows (table); row++)
    mv_request_report (mv_result_table_get_row (table, row)[0].text,
                       mv_result_table_get_row (table, row)[1].number);
}

gboolean
mv_command_result (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  const MvResultKind *kind = request->result, *more = request->select ? kind->for_selection : NULL;

  if ((kind->inputs & MV_CHANGE_SELECTION) && request->select == NULL &&
      mv_bitset_is_empty (mv_session_get_selection (session)))
    return mv_usage_error (error, _ ("“%s” needs --select, or a project with a selection"),
                           kind->id);
  if (kind->check != NULL && !kind->check (session, error))
    return FALSE;

  g_autoptr (MvResults) results = mv_results_new (session, NULL);
  g_autoptr (MvResultTable) table = mv_results_dup_table (results, kind, TRUE, NULL, error);
  g_autoptr (MvResultTable) figures =
      table && more ? mv_results_dup_table (results, more, TRUE, NULL, error) : NULL;

  if (table == NULL || (more != NULL && figures == NULL))
    return FALSE;
  g_printerr ("%s", table->report->str);
  if (figures != NULL)
    report_figures (figures);
  mv_csv_append_result (out, table, mv_request_get_style (request));
  return TRUE;
}
