#include "io/export/mv-gexf-write.h"

#include "io/export/mv-file.h"
#include "io/export/mv-xml-write.h"
#include "io/tables/mv-names.h"

#include <math.h>

/* Gephi's units between neighbouring nodes, if they filled their square evenly. */
#define SPACING 60
#define NODE_SIZE 10

/* The label and the weight have places of their own. */
static const MvColumn *
find_own (const MvTable *table, gboolean of_nodes)
{
  const MvColumn *column = mv_table_find (table, of_nodes ? "label" : "weight");

  return column && (of_nodes ? column->role == MV_ROLE_LABEL : column->kind == MV_KIND_NUMBER) &&
                 column->n_missing == 0
             ? column
             : NULL;
}

static const char *
get_type (const MvColumn *column)
{
  if (column->kind != MV_KIND_NUMBER)
    return column->kind == MV_KIND_BINARY ? "boolean"
           : column->kind == MV_KIND_TAGS ? "liststring"
                                          : "string";
  return mv_xml_fits_integers (column) ? "integer" : "double";
}

static void
append_declarations (GString *out, const MvTable *table, gboolean of_nodes)
{
  const MvColumn *own = find_own (table, of_nodes);

  g_string_append_printf (out, "    <attributes class=\"%s\" mode=\"static\">\n",
                          of_nodes ? "node" : "edge");
  for (guint c = 0; c < table->n_columns; c++) {
    const MvColumn *column = table->columns[c];

    /* It has no values here, but keeps its place, kind and purpose when we read it back. */
    if (own != NULL && column == own)
      g_string_append (out, "      <mvnet:own");
    else
      g_string_append_printf (out, "      <attribute id=\"%c%u\"", of_nodes ? 'n' : 'e', c);
    mv_xml_append_attribute (out, "title", column->name);
    mv_xml_append_attribute (out, "type", get_type (column));
    mv_xml_append_purpose (out, column);
    g_string_append (out, "/>\n");
  }
  g_string_append (out, "    </attributes>\n");
}

/* Ends the open tag. */
static void
append_values (GString *out, const MvTable *table, guint row, gboolean of_nodes, GString *text)
{
  const MvColumn *own = find_own (table, of_nodes);

  if (own != NULL) {
    mv_column_append_cell (own, row, g_string_truncate (text, 0));
    mv_xml_append_attribute (out, own->name, text->str);
  }
  g_string_append (out, "><attvalues>");
  for (guint c = 0; c < table->n_columns; c++) {
    const MvColumn *column = table->columns[c];

    if (column == own || mv_bitset_has (column->missing, row))
      continue;
    g_string_append_printf (out, "<attvalue for=\"%c%u\"", of_nodes ? 'n' : 'e', c);
    mv_xml_append_attribute (out, "value", mv_xml_spell_cell (column, row, text));
    g_string_append (out, "/>");
  }
  g_string_append (out, "</attvalues>");
}

/* Positions take the place of those that came with the network. */
static MvTable *
dup_node_table (const MvTable *nodes, const MvPositions *positions)
{
  MvTable *table = mv_table_new (nodes->n_rows);

  for (MV_EACH_COLUMN (column, nodes))
    if (positions == NULL || column->role != MV_ROLE_VISUAL ||
        !mv_name_is (column->name, "x y z x2 y2 z2"))
      mv_table_put (table, column);
  return table;
}

static double
find_enlargement (const MvPositions *positions)
{
  double size = 0;

  for (guint i = 1; i < positions->n_nodes; i++)
    size = fmax (size, fmax (fabs (positions->points[i].x - positions->points[0].x),
                             fabs (positions->points[i].y - positions->points[0].y)));
  return size > 0 ? SPACING * sqrt (positions->n_nodes) / size : 1;
}

static void
append_look (GString *out, const MvGexfLook *look, guint node)
{
  guint32 colour = look->colours[node];

  g_string_append_printf (out, "<viz:color r=\"%u\" g=\"%u\" b=\"%u\"/><viz:size", colour >> 16,
                          colour >> 8 & 0xff, colour & 0xff);
  mv_xml_append_number (out, "value", round (100.0 * NODE_SIZE * look->sizes[node]) / 100);
  g_string_append (out, "/>");
}

gboolean
mv_gexf_write (const MvNetwork *network, const MvBitset *shown, gboolean undirected,
               const MvPositions *positions, const MvGexfLook *look, const char *path,
               GError **error)
{
  const MvEdges *edges = network->edges;
  g_autoptr (MvBitset) rows = shown ? mv_bitset_ref (shown) : mv_bitset_new_full (edges->n_edges);
  g_autoptr (GString) scratch = g_string_new (NULL);
  g_autoptr (GString) out = g_string_new (
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<gexf xmlns=\"http://www.gexf.net/1.2draft\" xmlns:viz=\"http://www.gexf.net/1.2draft/viz\" "
      "xmlns:mvnet=\"urn:x-mvnet:graphml\" version=\"1.2\">\n");
  g_autoptr (MvTable) nodes = dup_node_table (network->nodes, positions);
  double factor = positions ? find_enlargement (positions) : 1;
  gboolean directed = FALSE, has_labels = find_own (nodes, TRUE) != NULL;

  MV_BITSET_FOREACH (e, rows)
    directed |= !undirected && mv_bitset_has (edges->directed, e);
  g_string_append_printf (out, "  <graph mode=\"static\" defaultedgetype=\"%s\">\n",
                          directed ? "directed" : "undirected");
  append_declarations (out, nodes, TRUE);
  append_declarations (out, edges->table, FALSE);
  g_string_append_printf (out, "    <nodes mvnet:derived=\"%s\">\n",
                          has_labels ? "color size" : "label color size");
  for (guint i = 0; i < network->n_nodes; i++) {
    mv_xml_append_attribute (g_string_append (out, "      <node"), "id",
                             mv_network_get_id (network, i));
    if (!has_labels && look->labels != NULL && !mv_bitset_has (look->labels->missing, i))
      mv_xml_append_attribute (out, "label", mv_xml_spell_cell (look->labels, i, scratch));
    append_values (out, nodes, i, TRUE, scratch);
    append_look (out, look, i);
    if (positions != NULL) {
      mv_xml_append_number (g_string_append (out, "<viz:position"), "x",
                            positions->points[i].x * factor);
      mv_xml_append_number (out, "y", positions->points[i].y * factor);
      mv_xml_append_number (out, "z", positions->points[i].z * factor);
      g_string_append (out, "/>");
    }
    g_string_append (out, "</node>\n");
  }
  g_string_append (out, "    </nodes>\n    <edges>\n");
  MV_BITSET_FOREACH (e, rows) {
    g_string_append_printf (out, "      <edge id=\"%u\"", e);
    mv_xml_append_attribute (out, "source", mv_network_get_id (network, edges->source[e]));
    mv_xml_append_attribute (out, "target", mv_network_get_id (network, edges->target[e]));
    if (directed && !mv_bitset_has (edges->directed, e))
      mv_xml_append_attribute (out, "type", "undirected");
    append_values (out, edges->table, e, FALSE, scratch);
    g_string_append (out, "</edge>\n");
  }
  g_string_append (out, "    </edges>\n  </graph>\n</gexf>\n");
  return mv_file_replace (path, out->str, out->len, error);
}
