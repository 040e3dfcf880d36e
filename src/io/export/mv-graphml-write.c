#include "io/export/mv-graphml-write.h"

#include "io/export/mv-file.h"
#include "io/export/mv-xml-write.h"

#include <math.h>

/* NetworkX does not apply a key's default, so zeros are spelt out unless the table is this large.
 */
#define MAX_SPELT_CELLS 1000000

static const char *
get_type (const MvColumn *column)
{
  if (column->kind != MV_KIND_NUMBER)
    return column->kind == MV_KIND_BINARY ? "boolean" : "string";
  return column->role != MV_ROLE_WEIGHT && mv_xml_fits_integers (column) ? "int" : "double";
}

static gboolean
has_default (const MvTable *table, const MvColumn *column)
{
  return column->rows != NULL && column->n_missing == 0 && column->kind != MV_KIND_DATE &&
         (guint64) table->n_rows * table->n_columns > MAX_SPELT_CELLS;
}

static void
append_keys (GString *out, const MvTable *table, const char *domain)
{
  for (guint c = 0; c < table->n_columns; c++) {
    const MvColumn *column = table->columns[c];

    g_string_append_printf (out, "  <key id=\"%c%u\" for=\"%s\"", *domain, c, domain);
    mv_xml_append_attribute (out, "attr.name", column->name);
    mv_xml_append_attribute (out, "attr.type", get_type (column));
    mv_xml_append_note (g_string_append_c (out, '>'),
                        (const char *[]){ "kind", mv_kind_get_id (column->kind), "role",
                                          mv_xml_get_role_id (column), NULL });
    if (has_default (table, column))
      g_string_append_printf (out, "<default>%s</default>",
                              column->kind == MV_KIND_BINARY ? "false" : "0");
    g_string_append (out, "</key>\n");
  }
}

/* Ends the open tag, and the element. */
static void
append_data (GString *out, const MvTable *table, guint row, const char *domain, GString *text)
{
  gsize bare = g_string_append (out, ">\n")->len;

  for (guint c = 0; c < table->n_columns; c++) {
    const MvColumn *column = table->columns[c];

    if (mv_bitset_has (column->missing, row) ||
        (has_default (table, column) && mv_column_get_number (column, row) == 0))
      continue;
    mv_xml_spell_cell (column, row, text);

    gboolean padded = text->len > 0 && (g_ascii_isspace (text->str[0]) ||
                                        g_ascii_isspace (text->str[text->len - 1]));

    g_string_append_printf (out, "      <data key=\"%c%u\">", *domain, c);
    mv_xml_append_text (out, text->str);
    if (padded)
      mv_xml_append_note (out, (const char *[]){ "space", "preserve", NULL });
    g_string_append (out, "</data>\n");
  }
  if (out->len == bare)
    g_string_insert_c (out, bare - 2, '/');
  else
    g_string_append_printf (out, "    </%s>\n", domain);
}

/* A stored z belongs to the stored x and y, and to no other picture. */
static gboolean
outdates_depth (const MvTable *nodes, const MvPositions *positions)
{
  const MvColumn *x = mv_table_find (nodes, "x"), *z = mv_table_find (nodes, "z");

  if (x == NULL || z == NULL || x->role != MV_ROLE_VISUAL || z->role != MV_ROLE_VISUAL)
    return FALSE;
  for (guint i = 0; i < positions->n_nodes; i++)
    if (islessgreater (mv_column_get_number (x, i), positions->points[i].x))
      return TRUE;
  return FALSE;
}

static void
put_positions (MvTable *nodes, const MvPositions *positions)
{
  guint n_axes = outdates_depth (nodes, positions) ? 3 : 2;

  for (guint i = 0; i < positions->n_nodes; i++)
    n_axes = positions->points[i].z != 0 ? 3 : n_axes;
  for (guint axis = 0; axis < n_axes; axis++) {
    const char *wanted = (const char *[]){ "x", "y", "z" }[axis];
    const MvColumn *present = mv_table_find (nodes, wanted);
    g_autofree char *name = present && present->role != MV_ROLE_VISUAL
                                ? mv_table_unique_name (nodes, wanted)
                                : g_strdup (wanted);
    double *values = g_new (double, (gsize) nodes->n_rows + 1);

    for (guint i = 0; i < nodes->n_rows; i++)
      values[i] = (double[]){ positions->points[i].x, positions->points[i].y,
                              positions->points[i].z }[axis];

    g_autoptr (MvColumn) column =
        mv_column_new_numeric (name, MV_KIND_NUMBER, MV_ROLE_VISUAL, nodes->n_rows, values);

    mv_table_put (nodes, column);
  }
}

gboolean
mv_graphml_write (const MvNetwork *network, const MvBitset *shown, gboolean undirected,
                  const MvPositions *positions, const char *path, GError **error)
{
  const MvEdges *edges = network->edges;
  g_autoptr (MvTable) nodes = mv_table_copy (network->nodes);
  g_autoptr (MvBitset) rows = shown ? mv_bitset_ref (shown) : mv_bitset_new_full (edges->n_edges);
  g_autoptr (GString) scratch = g_string_new (NULL);
  g_autoptr (GString) out =
      g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  gboolean directed = FALSE;

  MV_BITSET_FOREACH (e, rows)
    directed |= !undirected && mv_bitset_has (edges->directed, e);
  if (positions != NULL)
    put_positions (nodes, positions);
  append_keys (out, nodes, "node");
  append_keys (out, edges->table, "edge");
  g_string_append_printf (out, "  <graph edgedefault=\"%s\">\n",
                          directed ? "directed" : "undirected");
  for (guint i = 0; i < network->n_nodes; i++) {
    mv_xml_append_attribute (g_string_append (out, "    <node"), "id",
                             mv_network_get_id (network, i));
    append_data (out, nodes, i, "node", scratch);
  }
  MV_BITSET_FOREACH (e, rows) {
    mv_xml_append_attribute (g_string_append (out, "    <edge"), "source",
                             mv_network_get_id (network, edges->source[e]));
    mv_xml_append_attribute (out, "target", mv_network_get_id (network, edges->target[e]));
    if (directed && !mv_bitset_has (edges->directed, e))
      mv_xml_append_attribute (out, "directed", "false");
    append_data (out, edges->table, e, "edge", scratch);
  }
  g_string_append (out, "  </graph>\n</graphml>\n");
  return mv_file_replace (path, out->str, out->len, error);
}
