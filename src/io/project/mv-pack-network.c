#include "io/project/mv-pack-network.h"

#include "io/source/mv-input-error.h"

#include <glib/gi18n.h>
#include <math.h>

/* A sparse column takes little room in the file, but a bit for each row in memory. */
#define MAX_CELLS ((guint64) 1 << 35)

JsonObject *
mv_pack_column (MvPack *pack, const MvColumn *column)
{
  JsonObject *object = json_object_new ();
  gsize n = column->n_rows;

  json_object_set_string_member (object, "name", column->name);
  json_object_set_string_member (object, "kind", mv_kind_get_id (column->kind));
  json_object_set_string_member (object, "role", mv_role_get_id (column->role));
  if (mv_column_is_numeric (column)) {
    if (column->rows != NULL)
      mv_pack_put_array (pack, object, "rows", column->rows, column->n_stored, sizeof (guint32));
    mv_pack_put_array (pack, object, "values", column->values, column->n_stored, sizeof (double));
    return object;
  }
  mv_pack_put_strings (pack, object, "levels", (const char *const *) column->levels);
  if (column->offsets != NULL)
    mv_pack_put_array (pack, object, "offsets", column->offsets, n + 1, sizeof (guint32));
  mv_pack_put_array (pack, object, "codes", column->codes, column->offsets ? column->offsets[n] : n,
                     sizeof (guint32));
  return object;
}

static MvColumn *
unpack_numeric (MvPack *pack, JsonObject *object, const MvColumn *head)
{
  gboolean sparse = mv_pack_has (object, "rows"), ok = TRUE;
  guint n = sparse ? MV_NONE : head->n_rows;
  g_autofree guint32 *rows =
      sparse ? mv_pack_take_array (pack, object, "rows", &n, sizeof (guint32)) : NULL;
  g_autofree double *values = mv_pack_take_array (pack, object, "values", &n, sizeof (double));

  for (guint k = 0; values != NULL && ok && k < n; k++)
    ok = (rows == NULL || (rows[k] < head->n_rows && (k == 0 || rows[k - 1] < rows[k]))) &&
         !isinf (values[k]) &&
         (head->kind != MV_KIND_BINARY || values[k] == 0 || values[k] == 1 || isnan (values[k]));
  if (!mv_pack_check (pack, ok, head->name))
    return NULL;
  if (sparse)
    return mv_column_new_sparse (head->name, head->kind, head->role, head->n_rows, n,
                                 g_steal_pointer (&rows), g_steal_pointer (&values));
  return mv_column_new_numeric (head->name, head->kind, head->role, n, g_steal_pointer (&values));
}

static gboolean
are_valid_tags (const guint32 *offsets, guint n_rows, const guint32 *codes, guint n_codes,
                guint n_levels)
{
  g_autofree guint32 *seen_in = g_new0 (guint32, n_levels + 1);

  if (offsets[0] != 0 || offsets[n_rows] != n_codes)
    return FALSE;
  for (guint row = 0; row < n_rows; row++) {
    if (offsets[row] > offsets[row + 1] || offsets[row + 1] > n_codes)
      return FALSE;
    for (guint k = offsets[row]; k < offsets[row + 1]; k++) {
      if (codes[k] >= n_levels || seen_in[codes[k]] == row + 1)
        return FALSE;
      seen_in[codes[k]] = row + 1;
    }
  }
  return TRUE;
}

static MvColumn *
unpack_coded (MvPack *pack, JsonObject *object, const MvColumn *head)
{
  gboolean tags = head->kind == MV_KIND_TAGS, ok = TRUE;
  guint n_offsets = head->n_rows + 1, n_codes = tags ? MV_NONE : head->n_rows;
  g_auto (GStrv) levels = mv_pack_take_strings (pack, object, "levels", TRUE);
  g_autofree guint32 *offsets =
      tags ? mv_pack_take_array (pack, object, "offsets", &n_offsets, sizeof (guint32)) : NULL;
  g_autofree guint32 *codes =
      mv_pack_take_array (pack, object, "codes", &n_codes, sizeof (guint32));

  if (codes == NULL)
    return NULL;

  guint n_levels = g_strv_length (levels);

  if (offsets != NULL)
    ok = are_valid_tags (offsets, head->n_rows, codes, n_codes, n_levels);
  for (guint k = 0; ok && k < n_codes; k++)
    ok = codes[k] < n_levels || codes[k] == MV_NONE;
  if (!mv_pack_check (pack, ok, head->name))
    return NULL;
  if (tags)
    return mv_column_new_tags (head->name, head->role, head->n_rows, g_steal_pointer (&levels),
                               g_steal_pointer (&offsets), g_steal_pointer (&codes));
  return mv_column_new_coded (head->name, head->kind, head->role, head->n_rows,
                              g_steal_pointer (&levels), g_steal_pointer (&codes));
}

MvColumn *
mv_unpack_column (MvPack *pack, JsonObject *object, guint n_rows)
{
  const char *kinds[MV_N_KINDS], *roles[MV_N_ROLES];
  MvColumn head = { .name = (char *) mv_pack_get_string (pack, object, "name"), .n_rows = n_rows };

  for (MvKind kind = 0; kind < MV_N_KINDS; kind++)
    kinds[kind] = mv_kind_get_id (kind);
  for (MvRole role = 0; role < MV_N_ROLES; role++)
    roles[role] = mv_role_get_id (role);
  head.kind = mv_pack_get_choice (pack, object, "kind", kinds, MV_N_KINDS);
  head.role = mv_pack_get_choice (pack, object, "role", roles, MV_N_ROLES);
  return (mv_column_is_numeric (&head) ? unpack_numeric : unpack_coded) (pack, object, &head);
}

static void
pack_table (MvPack *pack, JsonObject *object, const char *name, const MvTable *table)
{
  JsonArray *list = json_array_sized_new (table->n_columns);

  for (MV_EACH_COLUMN (column, table))
    json_array_add_object_element (list, mv_pack_column (pack, column));
  json_object_set_array_member (object, name, list);
}

static gboolean
forgive_column (MvPack *pack, JsonObject *object, guint place)
{
  JsonNode *name = object ? json_object_get_member (object, "name") : NULL;
  g_autofree char *shown = name != NULL && json_node_get_value_type (name) == G_TYPE_STRING
                               ? mv_input_excerpt (json_node_get_string (name))
                               : g_strdup_printf ("%u", place + 1);

  return mv_pack_forgive (pack, _ ("the column “%s”"), shown);
}

static MvTable *
unpack_table (MvPack *pack, JsonObject *object, const char *name, guint n_rows,
              const char *const *reserved)
{
  JsonArray *list = mv_pack_get_list (pack, object, name);
  guint n_columns = list ? json_array_get_length (list) : 0;
  g_autoptr (MvTable) table = mv_table_new (n_rows);

  if (!mv_pack_check (pack, (guint64) n_columns * n_rows <= MAX_CELLS, name))
    return NULL;
  for (guint c = 0; c < n_columns; c++) {
    JsonNode *node = json_array_get_element (list, c);
    JsonObject *item = JSON_NODE_HOLDS_OBJECT (node) ? json_node_get_object (node) : NULL;
    g_autoptr (MvColumn) column = mv_unpack_column (pack, item, n_rows);

    if (column != NULL && mv_pack_check (pack,
                                         column->role != MV_ROLE_CLUSTER &&
                                             !g_strv_contains (reserved, column->name) &&
                                             mv_table_find (table, column->name) == NULL,
                                         column->name))
      mv_table_put (table, column);
    else if (!forgive_column (pack, item, c))
      return NULL;
  }
  return g_steal_pointer (&table);
}

JsonObject *
mv_pack_network (MvPack *pack, const MvNetwork *network)
{
  const MvEdges *edges = network->edges;
  JsonObject *object = json_object_new ();

  mv_pack_put_strings (pack, object, "ids", (const char *const *) network->ids->levels);
  mv_pack_put_array (pack, object, "source", edges->source, edges->n_edges, sizeof (guint32));
  mv_pack_put_array (pack, object, "target", edges->target, edges->n_edges, sizeof (guint32));
  mv_pack_put_bits (pack, object, "directed", edges->directed);
  mv_pack_put_strings (pack, object, "warnings", (const char *const *) network->warnings);
  pack_table (pack, object, "node-columns", network->nodes);
  pack_table (pack, object, "edge-columns", edges->table);
  return object;
}

static MvEdges *
unpack_edges (MvPack *pack, JsonObject *object, guint n_nodes)
{
  static const char *const reserved[] = { "source", "target", NULL };
  guint n = MV_NONE;
  g_autofree guint32 *source = mv_pack_take_array (pack, object, "source", &n, sizeof (guint32));
  g_autofree guint32 *target = mv_pack_take_array (pack, object, "target", &n, sizeof (guint32));

  if (source == NULL || target == NULL)
    return NULL;
  for (guint e = 0; e < n; e++)
    if (!mv_pack_check (pack, source[e] < n_nodes && target[e] < n_nodes,
                        source[e] < n_nodes ? "target" : "source"))
      return NULL;

  g_autoptr (MvBitset) directed = mv_pack_take_bits (pack, object, "directed", n);
  g_autoptr (MvTable) table = unpack_table (pack, object, "edge-columns", n, reserved);

  return table
             ? mv_edges_new (g_steal_pointer (&source), g_steal_pointer (&target), directed, table)
             : NULL;
}

static MvEdges *
make_no_edges (void)
{
  g_autoptr (MvTable) table = mv_table_new (0);
  g_autoptr (MvBitset) none = mv_bitset_new (0);

  return mv_edges_new (g_new0 (guint32, 1), g_new0 (guint32, 1), none, table);
}

MvNetwork *
mv_unpack_network (MvPack *pack, JsonObject *object, const char *const *notes)
{
  static const char *const reserved[] = { "id", NULL };
  g_auto (GStrv) ids = mv_pack_take_strings (pack, object, "ids", TRUE);

  if (ids == NULL)
    return NULL;

  guint n = g_strv_length (ids);
  g_autoptr (MvEdges) edges = unpack_edges (pack, object, n);

  /* Translators: this and its like are listed after "Lost: " */
  if (mv_pack_forgive (pack, _ ("the edges")))
    edges = make_no_edges ();

  g_auto (GStrv) stored = mv_pack_take_strings (pack, object, "warnings", FALSE);

  mv_pack_forgive (pack, _ ("the warnings of the import"));

  g_autoptr (MvTable) nodes = unpack_table (pack, object, "node-columns", n, reserved);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  if (mv_pack_forgive (pack, _ ("the nodes’ columns")))
    nodes = mv_table_new (n);
  if (pack->fault != NULL)
    return NULL;
  if (stored != NULL)
    g_strv_builder_addv (builder, (const char **) stored);
  g_strv_builder_addv (builder, (const char **) notes);

  g_auto (GStrv) warnings = g_strv_builder_end (builder);

  return mv_network_new (g_steal_pointer (&ids), nodes, edges, (const char *const *) warnings);
}
