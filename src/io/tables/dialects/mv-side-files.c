#include "io/tables/dialects/mv-side-files.h"

#include "io/source/mv-limits.h"
#include "io/tables/mv-raw-table-edit.h"

#define SNIFFED 2000

static const char *
get_base_name (const MvSource *source)
{
  const char *slash = strrchr (source->name, '/');

  return slash ? slash + 1 : source->name;
}

/* The attribute in a name such as "ent.NETWORK.person.sex", or NULL. */
static char *
dup_attribute (const MvSource *source)
{
  g_auto (GStrv) parts = g_strsplit (get_base_name (source), ".", 5);

  return g_strv_length (parts) >= 4 && *parts[3] != '\0' &&
                 !g_strv_contains ((const char *[]){ "csv", "tsv", "txt", "gz", NULL }, parts[3])
             ? g_strdup (parts[3])
             : NULL;
}

MvSideFile
mv_side_file_recognise (const MvSource *source)
{
  const char *name = get_base_name (source), *text = source->text;

  if (source->is_grid)
    return MV_SIDE_NONE;
  if (g_str_has_prefix (text, "# prop_name, value") ||
      (g_str_has_prefix (name, "meta.") && g_strstr_len (text, SNIFFED, "code:") &&
       g_strstr_len (text, SNIFFED, "category:")) ||
      (g_str_has_prefix (name, "README.") && g_strstr_len (text, SNIFFED, "Koblenz Network")))
    return MV_SIDE_NOTES;

  g_autofree char *attribute = *text != '%' ? dup_attribute (source) : NULL;

  if (attribute != NULL && g_str_has_prefix (name, "ent."))
    return MV_SIDE_NODE_VALUES;
  return attribute != NULL && g_str_has_prefix (name, "rel.") ? MV_SIDE_EDGE_VALUES : MV_SIDE_NONE;
}

MvRawTable *
mv_side_file_read (const MvSource *source, MvSideFile kind, GError **error)
{
  g_autoptr (MvRawTable) raw = mv_raw_table_new_declared (source->name);
  g_autofree char *attribute = dup_attribute (source);
  MvCells *cells = mv_raw_table_append_column (raw, attribute ? attribute : "id");

  raw->side_file = kind;
  for (const char *p = source->text; kind != MV_SIDE_NOTES && *p != '\0';) {
    gsize length = strcspn (p, "\r\n");
    guint line = raw->n_rows + 1;

    if (!mv_limit_check (MV_LIMIT_CELL, length, raw->file, line, error) ||
        !mv_limit_check (kind == MV_SIDE_NODE_VALUES ? MV_LIMIT_NODES : MV_LIMIT_EDGES, line,
                         raw->file, line, error))
      return NULL;

    g_autofree char *value = g_strndup (p, length);

    mv_cells_set (cells, mv_raw_table_append_row (raw, line), g_strstrip (value), line);
    p += length + (p[length] != '\0') + (p[length] == '\r' && p[length + 1] == '\n');
  }
  return g_steal_pointer (&raw);
}
