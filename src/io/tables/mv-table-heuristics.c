#include "io/tables/mv-table-heuristics.h"

#include "io/tables/mv-names.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

gboolean
mv_is_number (const char *text)
{
  double value;

  return mv_parse_number (text, MV_NUMBER_PLAIN, &value) ||
         mv_parse_number (text, MV_NUMBER_COMMA, &value);
}

gboolean
mv_cells_hold_numbers (const MvCells *cells)
{
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    const char *text = mv_dictionary_get (cells->texts, code);

    if (!mv_is_number (text) && !mv_parse_is_missing (text))
      return FALSE;
  }
  return TRUE;
}

guint
mv_raw_table_count_distinct (const MvRawTable *raw, guint column, const MvDictionary *among)
{
  const MvCells *cells = raw->columns[column];
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, raw->n_rows);
  guint n = 0;

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++)
    n += counts[code] > 0 &&
         (among == NULL ||
          mv_dictionary_find (among, mv_dictionary_get (cells->texts, code)) != MV_NONE);
  return n;
}

gboolean
mv_raw_table_is_mostly_among (const MvRawTable *raw, guint column, const MvDictionary *among)
{
  return 2 * mv_raw_table_count_distinct (raw, column, among) >
         mv_raw_table_count_distinct (raw, column, NULL);
}

gboolean
mv_raw_table_has_named_ends (const MvRawTable *raw, guint *source, guint *target)
{
  /* Among the word counts of an ARFF file, "from" and "to" are just words. */
  return raw->header != NULL &&
         mv_names_find_ends ((const char *const *) raw->header, raw->n_columns, source, target) &&
         (raw->columns[*source]->type != MV_CELLS_NUMBERS || MAX (*source, *target) < 3);
}

gboolean
mv_raw_table_has_chosen_ends (const MvRawTable *raw)
{
  return mv_raw_table_find_chosen (raw, MV_ASK_SOURCE, FALSE) != MV_NONE ||
         mv_raw_table_find_chosen (raw, MV_ASK_TARGET, FALSE) != MV_NONE;
}

guint
mv_raw_table_rank_key (const MvRawTable *raw, guint column)
{
  return raw->header ? mv_name_rank_key (raw->header[column]) : 0;
}

gboolean
mv_raw_table_could_be_key (const MvRawTable *raw, guint column)
{
  return 2 * mv_dictionary_size (raw->columns[column]->texts) >= raw->n_rows;
}

gboolean
mv_raw_table_holds_numbers (const MvRawTable *raw, guint first)
{
  for (guint c = first; c < raw->n_columns; c++)
    if (!mv_cells_hold_numbers (raw->columns[c]))
      return FALSE;
  return TRUE;
}

gboolean
mv_raw_table_pairs_known_nodes (const MvRawTable *raw, const GPtrArray *raw_tables)
{
  if (raw->n_columns < 2 || mv_cells_hold_numbers (raw->columns[1]))
    return FALSE;
  for (MV_EACH_POINTER (const MvRawTable, other, raw_tables))
    for (guint c = 0; other != raw && c < other->n_columns; c++)
      if (mv_dictionary_size (other->columns[c]->texts) > other->n_rows &&
          mv_raw_table_is_mostly_among (raw, 0, other->columns[c]->texts) &&
          mv_raw_table_is_mostly_among (raw, 1, other->columns[c]->texts))
        return TRUE;
  return FALSE;
}
