#include "io/tables/mv-dialects.h"

#include "io/tables/dialects/mv-dialect.h"

void
mv_dialects_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  static MvDialect *const dialects[] = {
    mv_konect_apply,         mv_string_db_apply, mv_biogrid_apply,
    mv_vosviewer_apply,      mv_nodexl_apply,    mv_netzschleuder_apply,
    mv_network_canvas_apply, mv_neo4j_apply,     mv_gephi_apply,
  };

  for (guint i = 0; i < G_N_ELEMENTS (dialects); i++)
    dialects[i](raw_tables, pending);
}

static gboolean
split (const MvRawTable *raw, const MvCells *names, const MvCells *kinds, MvCells *source,
       MvCells *target)
{
  g_autofree guint32 *name_codes = mv_cells_dup_codes (names, raw->n_rows);
  g_autofree guint32 *kind_codes = mv_cells_dup_codes (kinds, raw->n_rows);

  for (guint row = 0; row < raw->n_rows; row++) {
    g_autofree char *name = g_strdup (mv_dictionary_get (names->texts, name_codes[row]));
    g_autofree char *middle =
        g_strdup_printf (" (%s) ", mv_dictionary_get (kinds->texts, kind_codes[row]));
    char *place = strstr (name, middle);

    if (place == NULL)
      return FALSE;
    *place = '\0';
    mv_cells_set (source, row, name, mv_raw_table_get_line (raw, row));
    mv_cells_set (target, row, place + strlen (middle), mv_raw_table_get_line (raw, row));
  }
  return TRUE;
}

void
mv_dialect_split_edge_names (MvRawTable *raw)
{
  guint name = mv_raw_table_find (raw, "name"), kind = mv_raw_table_find (raw, "interaction");
  g_autoptr (MvCells) source = mv_cells_new ("source", raw->file);
  g_autoptr (MvCells) target = mv_cells_new ("target", raw->file);

  if (name == MV_NONE || kind == MV_NONE || mv_raw_table_find (raw, "source target") != MV_NONE ||
      !split (raw, raw->columns[name], raw->columns[kind], source, target))
    return;
  mv_raw_table_remove_column (raw, name);
  mv_raw_table_insert_column (raw, 0, g_steal_pointer (&source));
  mv_raw_table_insert_column (raw, 1, g_steal_pointer (&target));
}

static gboolean
holds_dictionaries (const MvCells *cells, guint n_rows)
{
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, n_rows);

  for (guint code = 0; code < mv_dictionary_size (cells->texts); code++)
    if (counts[code] > 0 && *mv_dictionary_get (cells->texts, code) != '{')
      return FALSE;
  return TRUE;
}

void
mv_dialect_split_dictionaries (MvRawTable *raw)
{
  if (raw->header != NULL || raw->n_columns != 3 ||
      !holds_dictionaries (raw->columns[2], raw->n_rows))
    return;

  g_autoptr (GRegex) item =
      g_regex_new ("'([^']+)': (?|'([^']*)'|\"([^\"]*)\"|(\\[[^]]*]|[^,}]+))", 0, 0, NULL);
  g_autoptr (MvDictionary) keys = mv_dictionary_new ();
  g_autofree guint32 *codes = mv_cells_dup_codes (raw->columns[2], raw->n_rows);

  for (guint row = 0; row < raw->n_rows; row++) {
    g_autoptr (GMatchInfo) match = NULL;

    g_regex_match (item, mv_dictionary_get (raw->columns[2]->texts, codes[row]), 0, &match);
    for (; g_match_info_matches (match); g_match_info_next (match, NULL)) {
      g_autofree char *key = g_match_info_fetch (match, 1), *value = g_match_info_fetch (match, 2);
      guint column = 3 + mv_dictionary_add (keys, key);

      if (column == raw->n_columns)
        mv_raw_table_insert_column (raw, column, mv_cells_new (key, raw->file));
      mv_cells_set (raw->columns[column], row, value, mv_raw_table_get_line (raw, row));
    }
  }
  mv_raw_table_remove_column (raw, 2);
}
