/* VOSviewer's map file is a node table with a drawing. Its network file has no header, and its
 * links are undirected. */
#include "io/tables/dialects/mv-dialect.h"
#include "model/util/mv-each.h"

static gboolean
is_map (const MvRawTable *raw)
{
  gboolean all_known = TRUE;

  for (guint c = 0; c < raw->n_columns; c++) {
    if (g_str_has_prefix (raw->header[c], "weight<") || g_str_has_prefix (raw->header[c], "score<"))
      return TRUE;
    all_known &= mv_name_is (raw->header[c], "id label sublabel description url x y cluster weight "
                                             "normalizedweight score red green blue");
  }
  return all_known && g_str_has_suffix (raw->file, ".txt") &&
         (strstr (raw->file, "map") != NULL || (mv_raw_table_find (raw, "cluster") != MV_NONE &&
                                                mv_raw_table_find (raw, "x") != MV_NONE));
}

static gboolean
links_items_of (const MvRawTable *raw, const MvCells *ids)
{
  return raw->n_columns >= 2 && raw->n_columns <= 3 && *raw->header[0] != '\0' &&
         mv_dictionary_find (ids->texts, raw->header[0]) != MV_NONE &&
         mv_dictionary_find (ids->texts, raw->header[1]) != MV_NONE;
}

void
mv_vosviewer_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  for (MV_EACH_POINTER (MvRawTable, map, raw_tables)) {
    if (!mv_dialect_may_read (map) || !is_map (map))
      continue;

    guint key = mv_raw_table_find (map, "id"), cluster = mv_raw_table_find (map, "cluster");

    mv_raw_table_state_role (map, mv_raw_table_find (map, "x"), MV_ROLE_VISUAL, MV_KIND_NUMBER);
    mv_raw_table_state_role (map, mv_raw_table_find (map, "y"), MV_ROLE_VISUAL, MV_KIND_NUMBER);
    mv_raw_table_state_role (map, cluster, MV_N_ROLES, MV_KIND_CATEGORY);
    if (key == MV_NONE)
      continue;
    mv_raw_table_state_key (map, key);
    for (MV_EACH_POINTER (MvRawTable, raw, raw_tables)) {
      if (raw->header == NULL || raw->declared || raw->is_lists ||
          !links_items_of (raw, map->columns[key]))
        continue;
      mv_dialect_name_bare_columns (raw, (const char *[]){ "source", "target", "weight", NULL });
      mv_raw_table_state_ends (raw, 0, 1);
      raw->undirected = TRUE;
    }
  }
}
