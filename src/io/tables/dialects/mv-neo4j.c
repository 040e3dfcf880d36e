/* Neo4j's import files have headings such as "born:int", "personId:ID(Person)" and ":START_ID".
 * An id need only be unique within its group, which stands in the brackets. APOC's export has nodes
 * and relationships in one table, under "_id", "_labels", "_start", "_end" and "_type". */
#include "io/tables/dialects/mv-dialect.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

typedef struct {
  char *name, *type, *group; /* empty if absent */
} Heading;

static void
heading_clear (Heading *self)
{
  g_free (self->name);
  g_free (self->type);
  g_free (self->group);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Heading, heading_clear)

/* name:type(group){options} */
static Heading
parse_heading (const char *text)
{
  const char *colon = g_strrstr_len (text, (gssize) strcspn (text, "{"), ":");
  const char *type = colon ? colon + 1 : "", *bracket = type + strcspn (type, "({");

  return (Heading){
    colon ? g_strndup (text, colon - text) : g_strdup (text), g_strndup (type, bracket - type),
    g_strndup (bracket + (*bracket == '('), *bracket == '(' ? strcspn (bracket + 1, ")") : 0)
  };
}

static guint
find_type (const MvRawTable *raw, const char *type)
{
  for (guint c = 0; c < raw->n_columns; c++) {
    if (strchr (raw->header[c], ':') == NULL)
      continue;

    g_auto (Heading) heading = parse_heading (raw->header[c]);

    if (g_str_equal (heading.type, type))
      return c;
  }
  return MV_NONE;
}

/* Whether one id stands in two groups. */
static gboolean
groups_overlap (const GPtrArray *raw_tables)
{
  g_autoptr (MvDictionary) groups = mv_dictionary_new ();
  g_autoptr (GHashTable) owners = g_hash_table_new (g_str_hash, g_str_equal);

  for (MV_EACH_POINTER (const MvRawTable, raw, raw_tables))
    for (guint i = 0; i < 3 && mv_dialect_may_read (raw); i++) {
      guint column = find_type (raw, (const char *[]){ "ID", "START_ID", "END_ID" }[i]);

      if (column == MV_NONE)
        continue;

      g_auto (Heading) heading = parse_heading (raw->header[column]);
      const MvDictionary *ids = raw->columns[column]->texts;
      g_autofree guint32 *counts = mv_cells_dup_counts (raw->columns[column], raw->n_rows);
      gpointer group = GUINT_TO_POINTER (mv_dictionary_add (groups, heading.group) + 1);

      for (guint code = 1; code < mv_dictionary_size (ids); code++) {
        if (counts[code] == 0)
          continue;

        gconstpointer owner = g_hash_table_lookup (owners, mv_dictionary_get (ids, code));

        if (owner != NULL && owner != group)
          return TRUE;
        g_hash_table_insert (owners, (gpointer) mv_dictionary_get (ids, code), group);
      }
    }
  return FALSE;
}

static void
state_labels (MvCells *cells)
{
  cells->kind = MV_KIND_CATEGORY;
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++)
    if (strchr (mv_dictionary_get (cells->texts, code), ';') != NULL)
      cells->kind = MV_KIND_TAGS;
}

/* Returns the column's plain name, or NULL to keep the heading. */
static const char *
apply_type (MvRawTable *raw, guint column, const Heading *heading, gboolean with_groups)
{
  MvCells *cells = raw->columns[column];
  const char *type = heading->type, *unnamed = NULL;

  if (mv_parse_is_one_of (type, "id start_id end_id")) {
    g_autofree char *prefix = g_strconcat (heading->group, ":", NULL);

    if (with_groups && *heading->group != '\0')
      mv_raw_table_prefix (raw, column, prefix);
    return NULL;
  }
  if (mv_parse_is_one_of (type, "label")) {
    state_labels (cells);
    unnamed = "labels";
  } else if (mv_parse_is_one_of (type, "type")) {
    return "relation";
  } else if (g_str_has_suffix (type, "[]")) {
    cells->kind = MV_KIND_TAGS;
  } else if (mv_parse_is_one_of (type, "boolean")) {
    cells->kind = MV_KIND_BINARY;
  } else if (mv_parse_is_one_of (type, "int long short byte float double")) {
    cells->plain = TRUE;
  } else if (mv_parse_is_one_of (type, "string char")) {
    cells->literal = cells->verbatim = TRUE;
  } else if (!mv_parse_is_one_of (type,
                                  "date datetime localdatetime time localtime duration point")) {
    return NULL;
  }
  return *heading->name != '\0' ? heading->name : unnamed;
}

static void
read_import_file (MvRawTable *raw, gboolean with_groups)
{
  gboolean of_edges =
      find_type (raw, "START_ID") != MV_NONE && find_type (raw, "END_ID") != MV_NONE;

  if (!of_edges && find_type (raw, "ID") == MV_NONE)
    return;
  for (guint c = raw->n_columns; c-- > 0;) {
    g_auto (Heading) heading = parse_heading (raw->header[c]);
    const char *name = apply_type (raw, c, &heading, with_groups);

    if (mv_parse_is_one_of (heading.type, "ignore"))
      mv_raw_table_remove_column (raw, c);
    else if (name != NULL)
      mv_raw_table_rename_column (raw, c, name);
  }
  if (of_edges)
    mv_raw_table_state_ends (raw, find_type (raw, "START_ID"), find_type (raw, "END_ID"));
  else
    mv_raw_table_state_key (raw, find_type (raw, "ID"));
}

static guint
find_exact (const MvRawTable *raw, const char *heading)
{
  for (guint c = 0; c < raw->n_columns; c++)
    if (g_str_equal (raw->header[c], heading))
      return c;
  return MV_NONE;
}

/* ":Actor:Person" */
static void
respell_labels (const char *text, GString *out, gconstpointer data)
{
  g_strdelimit (g_string_append (out, text + (*text == ':'))->str, ":", ';');
}

/* The columns before "_start" belong to the nodes. Returns their table. */
static MvRawTable *
split_export (MvRawTable *raw, guint start)
{
  MvRawTable *nodes = mv_raw_table_new_nodes_of (raw);
  g_autofree const char **ids = mv_raw_table_dup_texts (raw, 0);
  g_autoptr (MvBitset) node_rows = mv_bitset_new (raw->n_rows);
  g_autoptr (MvBitset) edge_rows = mv_bitset_new (raw->n_rows);

  mv_raw_table_remove_column (nodes, 0);
  for (guint row = 0; row < raw->n_rows; row++) {
    mv_bitset_add (*ids[row] != '\0' ? node_rows : edge_rows, row);
    mv_raw_table_append_row (nodes, mv_raw_table_get_line (raw, row));
  }
  for (guint c = 0; c < start; c++) {
    mv_raw_table_insert_column (nodes, c, g_steal_pointer (&raw->columns[0]));
    mv_raw_table_remove_column (raw, 0);
  }
  mv_raw_table_drop_rows (nodes, edge_rows);
  mv_raw_table_drop_rows (raw, node_rows);
  mv_raw_table_respell (nodes, 1, respell_labels, NULL);
  state_labels (nodes->columns[1]);
  mv_raw_table_rename_column (nodes, 1, "labels");
  mv_raw_table_state_key (nodes, 0);
  mv_raw_table_rename_column (raw, 2, "relation");
  mv_raw_table_state_ends (raw, 0, 1);
  return nodes;
}

void
mv_neo4j_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  gboolean with_groups = groups_overlap (raw_tables);

  for (guint i = 0; i < raw_tables->len; i++) {
    MvRawTable *raw = raw_tables->pdata[i];

    if (!mv_dialect_may_read (raw))
      continue;

    guint start = find_exact (raw, "_start");

    if (start != MV_NONE && find_exact (raw, "_id") == 0 && find_exact (raw, "_labels") == 1 &&
        find_exact (raw, "_end") == start + 1 && find_exact (raw, "_type") == start + 2)
      g_ptr_array_add (raw_tables, split_export (raw, start));
    else
      read_import_file (raw, with_groups);
  }
}
