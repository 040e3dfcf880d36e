/* Scripts read the summary too, so none of it is translated. */
#include "cli/mv-commands.h"

#include <json-glib/json-glib.h>

/* A wide table is listed in full only as JSON. */
#define LISTED_COLUMNS 40

typedef struct {
  const MvNetwork *network;
  guint n_edges;
  gboolean directed;
  const MvColumn *relation;     /* or NULL */
  const guint *relation_counts; /* MV_NONE for a hidden relation */
} Summary;

static guint *
count_relations (const MvColumn *relation, const char *const *shown, const MvBitset *edges)
{
  guint *counts = g_new0 (guint, relation->n_levels + 1);

  MV_BITSET_FOREACH (e, edges)
    if (relation->codes[e] != MV_NONE)
      counts[relation->codes[e]]++;
  for (guint level = 0; shown != NULL && level < relation->n_levels; level++)
    if (!g_strv_contains (shown, relation->levels[level]))
      counts[level] = MV_NONE;
  return counts;
}

static JsonArray *
describe_columns (const MvTable *table)
{
  JsonArray *list = json_array_new ();

  for (MV_EACH_COLUMN (column, table)) {
    JsonObject *item = json_object_new ();

    json_object_set_string_member (item, "name", column->name);
    json_object_set_string_member (item, "kind", mv_kind_get_id (column->kind));
    json_object_set_int_member (item, "missing", column->n_missing);
    json_object_set_string_member (item, "role", mv_role_get_id (column->role));
    json_array_add_object_element (list, item);
  }
  return list;
}

static void
append_json (const Summary *self, GString *out)
{
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  JsonObject *top = json_object_new ();
  JsonArray *relations = json_array_new (), *warnings = json_array_new ();

  for (guint level = 0; self->relation != NULL && level < self->relation->n_levels; level++) {
    if (self->relation_counts[level] == MV_NONE)
      continue;

    JsonObject *item = json_object_new ();

    json_object_set_string_member (item, "name", self->relation->levels[level]);
    json_object_set_int_member (item, "edges", self->relation_counts[level]);
    json_array_add_object_element (relations, item);
  }
  for (char **warning = self->network->warnings; *warning != NULL; warning++)
    json_array_add_string_element (warnings, *warning);
  json_object_set_int_member (top, "nodes", self->network->n_nodes);
  json_object_set_int_member (top, "edges", self->n_edges);
  json_object_set_boolean_member (top, "directed", self->directed);
  json_object_set_array_member (top, "relations", relations);
  json_object_set_array_member (top, "columns", describe_columns (self->network->nodes));
  json_object_set_array_member (top, "edge_columns",
                                describe_columns (self->network->edges->table));
  json_object_set_array_member (top, "warnings", warnings);
  json_node_take_object (root, top);

  g_autofree char *text = json_to_string (root, TRUE);

  g_string_append_printf (out, "%s\n", text);
  /* json-glib leaves this one control character unescaped. */
  g_string_replace (out, "\x1f", "\\u001f", 0);
}

static void
append_name (GString *out, const char *name)
{
  g_string_append_printf (out, "  %s%*s", name, (int) MAX (24 - g_utf8_strlen (name, -1), 1), "");
}

static void
append_columns (const MvTable *table, const char *heading, GString *out)
{
  if (table->n_columns > 0)
    g_string_append_printf (out, "\n%s\n", heading);
  for (guint c = 0; c < MIN (table->n_columns, LISTED_COLUMNS); c++) {
    const MvColumn *column = table->columns[c];

    append_name (out, column->name);
    g_string_append (out, mv_kind_get_id (column->kind));
    if (column->role != MV_ROLE_ATTRIBUTE)
      g_string_append_printf (out, " (%s)", mv_role_get_id (column->role));
    if (column->kind == MV_KIND_CATEGORY || column->kind == MV_KIND_TAGS)
      g_string_append_printf (out, column->n_levels == 1 ? ", %u level" : ", %u levels",
                              column->n_levels);
    if (column->n_missing > 0)
      g_string_append_printf (out, ", %u missing", column->n_missing);
    g_string_append_c (out, '\n');
  }
  if (table->n_columns > LISTED_COLUMNS)
    g_string_append_printf (out, "  and %u more, which --json lists\n",
                            table->n_columns - LISTED_COLUMNS);
}

static void
append_text (const Summary *self, GString *out)
{
  g_string_append_printf (out, "Nodes: %u\n", self->network->n_nodes);
  g_string_append_printf (out, self->directed ? "Edges: %u, directed\n" : "Edges: %u, undirected\n",
                          self->n_edges);
  if (self->relation != NULL)
    g_string_append_printf (out, "\n%s\n", "Relations");
  for (guint level = 0; self->relation != NULL && level < self->relation->n_levels; level++) {
    if (self->relation_counts[level] != MV_NONE) {
      append_name (out, self->relation->levels[level]);
      g_string_append_printf (out, "%u\n", self->relation_counts[level]);
    }
  }
  append_columns (self->network->nodes, "Node columns", out);
  append_columns (self->network->edges->table, "Edge columns", out);
}

gboolean
mv_command_info (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  MvOptions *data = mv_session_get_group (session, MV_DATA);
  const MvGraph *graph = mv_session_get_snapshot (session)->graph;
  Summary summary = { mv_session_get_data (session), mv_bitset_count (graph->edges),
                      graph->directed };
  const MvColumn *relation = mv_table_find (summary.network->edges->table,
                                            mv_options_get_string (data, "relation-column"));
  g_autofree guint *counts = NULL;

  if (relation != NULL && relation->kind == MV_KIND_CATEGORY) {
    summary.relation = relation;
    counts = count_relations (relation, mv_options_get_names (data, "relations"), graph->edges);
    summary.relation_counts = counts;
  }
  (request->json ? append_json : append_text) (&summary, out);
  return TRUE;
}
