/* Gephi's spreadsheets have a column of times, and spell out every value that changes over time.
 * They are read as GEXF is: the times as a start and an end, and the last value. */
#include "io/tables/dialects/mv-dialect.h"
#include "io/tables/mv-gephi-values.h"
#include "model/util/mv-each.h"

#include <glib/gi18n.h>
#include <math.h>

/* Whether all the values are in Gephi's brackets, and start with a time. `changing` counts those
 * with several pairs of brackets. */
static gboolean
is_dynamic (const MvCells *cells, guint n_rows, MvTally *changing)
{
  if (mv_dictionary_size (cells->texts) < 2 || *mv_dictionary_get (cells->texts, 1) != '<')
    return FALSE;

  g_autofree guint32 *counts = mv_cells_dup_counts (cells, n_rows);

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    if (counts[code] == 0)
      continue;

    g_autoptr (GPtrArray) groups = mv_gephi_split (mv_dictionary_get (cells->texts, code));

    if (groups == NULL ||
        (groups->len > 0 && isnan (mv_gephi_parse_time (*(char **) groups->pdata[0]))))
      return FALSE;
    if (groups->len > 1)
      mv_tally_add (changing, g_array_index (cells->lines, guint32, code));
  }
  return TRUE;
}

static void
take_last_value (const char *text, GString *out, gconstpointer data)
{
  g_autoptr (GPtrArray) groups = mv_gephi_split (text);
  double latest = -HUGE_VAL;

  for (guint i = 0; i < groups->len; i++) {
    char **items = groups->pdata[i];
    double time = mv_gephi_parse_time (items[0]);

    if (time < latest)
      continue;
    latest = time;
    g_string_assign (out, items[g_strv_length (items) - 1]);
  }
}

static void
take_start (const char *text, GString *out, gconstpointer data)
{
  g_auto (MvSpan) span = { 0 };

  mv_span_add_list (&span, text);
  g_string_append (out, span.ends[0] ? span.ends[0] : "");
}

static void
split_times (MvRawTable *raw, guint column)
{
  g_autofree const char **texts = mv_raw_table_dup_texts (raw, column);
  MvCells *ends = mv_raw_table_append_column (raw, "end");

  for (guint row = 0; row < raw->n_rows; row++) {
    g_auto (MvSpan) span = { 0 };

    mv_span_add_list (&span, texts[row]);
    mv_cells_set (ends, row, span.ends[1] ? span.ends[1] : "", mv_raw_table_get_line (raw, row));
  }
  ends->plain = TRUE;
  mv_raw_table_respell (raw, column, take_start, NULL);
  mv_raw_table_rename_column (raw, column, "start");
}

void
mv_gephi_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  for (MV_EACH_POINTER (MvRawTable, raw, raw_tables))
    for (guint c = 0; c < MIN (raw->n_columns, MV_DIALECT_MAX_COLUMNS) && raw->header != NULL;
         c++) {
      MvTally changing = { 0 };

      if (!is_dynamic (raw->columns[c], raw->n_rows, &changing))
        continue;

      gboolean of_times = mv_name_is (raw->header[c], "timeset interval timeinterval timestamp "
                                                      "timestamps intervals time times period");

      raw->columns[c]->plain = TRUE;
      if (of_times)
        split_times (raw, c);
      else
        mv_raw_table_respell (raw, c, take_last_value, NULL);
      mv_tally_report (
          &changing, pending->warnings, raw->file,
          of_times ? _ ("Several spells were joined into one, from the first start to the last end")
                   : _ ("The attribute changes over time, and only its last value was kept"));
    }
}
