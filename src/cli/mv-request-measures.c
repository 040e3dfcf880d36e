/* Measures that the command line names, by `--measures` or in place of a column. */
#include "analysis/measures/mv-measures.h"
#include "cli/mv-request.h"
#include "layout/mv-quality.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>

GArray *
mv_request_list_measures (const MvRequest *self, GError **error)
{
  g_auto (GStrv) names = g_strsplit (self->measures ? self->measures : "", ",", -1);
  g_autoptr (GArray) measures = g_array_new (FALSE, FALSE, sizeof (MvMeasure));

  for (char **name = names; *name != NULL; name++) {
    MvMeasure measure = mv_measure_parse (g_strstrip (*name));

    if (measure == MV_N_MEASURES) {
      g_autofree char *known = g_strjoinv (", ", (char **) mv_measure_names);

      mv_suggest_error (error, mv_suggest_name (*name, mv_measure_names),
                        _ ("There is no measure “%s”. The measures are: %s"), *name, known);
      return NULL;
    }
    g_array_append_val (measures, measure);
  }
  return g_steal_pointer (&measures);
}

void
mv_request_report (const char *name, double value)
{
  g_autoptr (GString) text = g_string_new (NULL);

  mv_report_add (text, name, value);
  g_printerr ("%s", text->str);
}

MvColumn *
mv_request_measure (MvSession *session, guint measure, GError **error)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  g_auto (MvMeasureRules) rules = mv_measure_rules_make (session);
  g_auto (GStrv) caveats = mv_measure_list_caveats (measure, snapshot, &rules);
  MvColumn *column = mv_measure_compute (measure, snapshot, &rules, NULL, error);

  for (char **caveat = caveats; *caveat != NULL; caveat++)
    g_printerr (_ ("mvnet-cli: warning: %s\n"), *caveat);
  if (mv_measure_is_estimated (measure, snapshot, &rules))
    g_printerr (ngettext ("mvnet-cli: warning: “%s” is an estimate from %u sampled node\n",
                          "mvnet-cli: warning: “%s” is an estimate from %u sampled nodes\n",
                          rules.n_samples),
                mv_measure_names[measure], rules.n_samples);
  if (column != NULL && measure == MV_MEASURE_COMMUNITY) {
    mv_request_report ("communities", column->n_levels);
    mv_request_report ("modularity", mv_measure_modularity (column, snapshot, &rules));
  }
  return column;
}

static gboolean
add_measure (MvSession *session, MvMeasure measure, gboolean plainly, GError **error)
{
  g_autoptr (MvColumn) column = mv_request_measure (session, measure, error);

  if (column == NULL)
    return FALSE;

  g_autoptr (MvColumn) named =
      mv_column_copy_as (column, plainly ? mv_measure_names[measure] : column->name, column->role);

  g_free (mv_measures_keep (session, named));
  return TRUE;
}

gboolean
mv_request_add_measures (const MvRequest *self, MvSession *session, GError **error)
{
  g_autoptr (GArray) measures = mv_request_list_measures (self, error);

  for (guint i = 0; measures != NULL && i < measures->len; i++)
    if (!add_measure (session, g_array_index (measures, MvMeasure, i), FALSE, error))
      return FALSE;
  return measures != NULL;
}

gboolean
mv_request_lacks_measure (MvSession *session, const char *name)
{
  return mv_measure_parse (name) != MV_N_MEASURES &&
         mv_table_find (mv_session_get_snapshot (session)->network->nodes, name) == NULL;
}

gboolean
mv_request_supply_measures (MvSession *session, const char *text, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text ? text : "", " \t,()=<>!~&|\"'", -1);

  for (char **word = words; *word != NULL; word++)
    if (mv_request_lacks_measure (session, *word) &&
        !add_measure (session, mv_measure_parse (*word), TRUE, error))
      return FALSE;
  return TRUE;
}
