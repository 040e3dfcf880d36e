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
mv_raw_table_count_distinct (const MvRawTable *sheet, guint column, const MvDictionary *among)
{
  const MvCells *cells = sheet->columns[column];
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, sheet->n_rows);
  guint n = 0;

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++)
    n += counts[code] > 0 &&
         (among == NULL ||
          mv_dictionary_find (among, mv_dictionary_get (cells->texts, code)) != MV_NONE);
  return n;
}

gboolean
mv_raw_table_is_mostly_among (const MvRawTable *sheet, guint column, const MvDictionary *among)
{
  return 2 * mv_raw_table_count_distinct (sheet, column, among) >
         mv_raw_table_count_distinct (sheet, column, NULL);
}

gboolean
mv_raw_table_has_named_ends (const MvRawTable *sheet, guint *source, guint *target)
{
  /* Among the word counts of an ARFF file, "from" and "to" are just words. */
  return sheet->header != NULL &&
         mv_names_find_ends ((const char *const *) sheet->header, sheet->n_columns, source,
                             target) &&
         (sheet->columns[*source]->type != MV_CELLS_NUMBERS || MAX (*source, *target) < 3);
}

gboolean
mv_raw_table_has_chosen_ends (const MvRawTable *sheet)
{
  return mv_raw_table_find_chosen (sheet, MV_ASK_SOURCE, FALSE) != MV_NONE ||
         mv_raw_table_find_chosen (sheet, MV_ASK_TARGET, FALSE) != MV_NONE;
}

guint
mv_raw_table_rank_key (const MvRawTable *sheet, guint column)
{
  return sheet->header ? mv_name_rank_key (sheet->header[column]) : 0;
}

gboolean
mv_raw_table_could_be_key (const MvRawTable *sheet, guint column)
{
  return 2 * mv_dictionary_size (sheet->columns[column]->texts) >= sheet->n_rows;
}

gboolean
mv_raw_table_holds_numbers (const MvRawTable *sheet, guint first)
{
  for (guint c = first; c < sheet->n_columns; c++)
    if (!mv_cells_hold_numbers (sheet->columns[c]))
      return FALSE;
  return TRUE;
}

gboolean
mv_raw_table_pairs_known_nodes (const MvRawTable *sheet, const GPtrArray *sheets)
{
  if (sheet->n_columns < 2 || mv_cells_hold_numbers (sheet->columns[1]))
    return FALSE;
  for (MV_EACH_POINTER (const MvRawTable, other, sheets))
    for (guint c = 0; other != sheet && c < other->n_columns; c++)
      if (mv_dictionary_size (other->columns[c]->texts) > other->n_rows &&
          mv_raw_table_is_mostly_among (sheet, 0, other->columns[c]->texts) &&
          mv_raw_table_is_mostly_among (sheet, 1, other->columns[c]->texts))
        return TRUE;
  return FALSE;
}
