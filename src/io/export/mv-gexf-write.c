#include "io/export/mv-gexf-write.h"

#include "io/export/mv-file.h"
#include "io/export/mv-xml-write.h"
#include "io/tables/mv-names.h"

#include <math.h>

/* Gephi's units between neighbouring nodes, if they filled their square evenly. */
#define SPACING 60
#define NODE_SIZE 10

/* A table, and those of its columns that GEXF has a place for. */
typedef struct {
  const MvTable *table;
  const char *domain;
  const MvColumn *own; /* the label or the weight, if it needs no attribute as well */
  const MvColumn *weight, *relation;
} Columns;

static Columns
sort_node_columns (const MvTable *table)
{
  const MvColumn *label = mv_table_find (table, "label");

  return (Columns){ table, "node",
                    label && label->role == MV_ROLE_LABEL && label->n_missing == 0 ? label : NULL };
}

/* A weight with a name of its own, such as "score", is an attribute too, so that others keep that.
 */
static Columns
sort_edge_columns (const MvTable *table)
{
  const MvColumn *weight = mv_table_find_role (table, MV_ROLE_WEIGHT),
                 *relation = mv_table_find_role (table, MV_ROLE_RELATION);

  weight = weight ? weight : mv_table_find (table, "weight");
  weight = weight && weight->kind == MV_KIND_NUMBER ? weight : NULL;
  return (Columns){ table, "edge", weight && mv_name_is (weight->name, "weight") ? weight : NULL,
                    weight, relation && relation->n_levels > 1 ? relation : NULL };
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
append_declarations (GString *out, const Columns *columns)
{
  g_string_append_printf (out, "    <attributes class=\"%s\">\n", columns->domain);
  for (guint c = 0; c < columns->table->n_columns; c++) {
    const MvColumn *column = columns->table->columns[c];
    const char *kind = column->kind != MV_KIND_TAGS ? mv_kind_get_id (column->kind) : NULL;
    const char *role = mv_xml_get_role_id (column);

    /* It has no values here, but keeps its place, kind and purpose when we read it back. */
    if (column == columns->own) {
      mv_xml_append_note (g_string_append (out, "      "),
                          (const char *[]){ "own", columns->weight ? "weight" : "label", "title",
                                            column->name, "kind", mv_kind_get_id (column->kind),
                                            "role", role, NULL });
      g_string_append_c (out, '\n');
      continue;
    }

    /* Others would take it for the weight. */
    gboolean renamed = columns->weight != NULL && mv_name_is (column->name, "weight");
    g_autofree char *title =
        renamed ? mv_table_unique_name (columns->table, column->name) : g_strdup (column->name);

    g_string_append_printf (out, "      <attribute id=\"%c%u\"", *columns->domain, c);
    mv_xml_append_attribute (out, "title", title);
    mv_xml_append_attribute (out, "type", get_type (column));
    mv_xml_append_note (g_string_append_c (out, '>'),
                        (const char *[]){ "kind", kind, "role", role, "title",
                                          renamed ? column->name : NULL, NULL });
    g_string_append (out, "</attribute>\n");
  }
  g_string_append (out, "    </attributes>\n");
}

/* [tax, "land, sea"], as GEXF 1.3 defines lists, and as Gephi reads them in any version. */
static const char *
spell_list (const MvColumn *column, guint row, GString *text)
{
  guint n_tags;
  const guint32 *codes = mv_column_get_codes (column, row, &n_tags);

  g_string_assign (text, "[");
  for (guint i = 0; i < n_tags; i++) {
    const char *tag = column->levels[codes[i]];
    const char *quote = strpbrk (tag, ",;|[]\"'\\") || g_str_equal (tag, "null") ? "\"" : "";

    g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", quote);
    for (; *tag != '\0'; tag++) {
      if (*tag == '"' || *tag == '\\')
        g_string_append_c (text, '\\');
      g_string_append_c (text, *tag);
    }
    g_string_append (text, quote);
  }
  return g_string_append_c (text, ']')->str;
}

static void
append_own (GString *out, const char *name, const MvColumn *column, guint row, GString *text)
{
  if (column != NULL && !mv_bitset_has (column->missing, row))
    mv_xml_append_attribute (out, name, mv_xml_spell_cell (column, row, text));
}

/* Ends the open tag. */
static void
append_values (GString *out, const Columns *columns, guint row, GString *text)
{
  g_string_append (out, "><attvalues>");
  for (guint c = 0; c < columns->table->n_columns; c++) {
    const MvColumn *column = columns->table->columns[c];

    if (column == columns->own || mv_bitset_has (column->missing, row))
      continue;
    g_string_append_printf (out, "<attvalue for=\"%c%u\"", *columns->domain, c);
    mv_xml_append_attribute (out, "value",
                             column->kind == MV_KIND_TAGS ? spell_list (column, row, text)
                                                          : mv_xml_spell_cell (column, row, text));
    g_string_append (out, "/>");
  }
  g_string_append (out, "</attvalues>");
}

/* Only version 1.3 has `kind`, but NetworkX 2 does not read that version. `direction` is NULL for a
 * mixed network, since Gephi drops the edges that differ from a default. */
static void
append_head (GString *out, const Columns *nodes, const Columns *edges, const char *direction)
{
  const char *space = edges->relation ? "http://gexf.net/1.3" : "http://www.gexf.net/1.2draft";
  g_autofree char *derived = g_strconcat (nodes->own ? "" : "label ", "color size kind",
                                          edges->own ? "" : " weight", NULL);

  g_string_append_printf (out,
                          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                          "<gexf xmlns=\"%s\" xmlns:viz=\"%s/viz\" version=\"%s\">\n"
                          "  <graph mode=\"static\"",
                          space, space, edges->relation ? "1.3" : "1.2");
  if (direction != NULL)
    mv_xml_append_attribute (out, "defaultedgetype", direction);
  g_string_append (out, ">\n");
  append_declarations (out, nodes);
  append_declarations (out, edges);
  mv_xml_append_note (g_string_append (out, "    "), (const char *[]){ "derived", derived, NULL });
  g_string_append (out, "\n    <nodes>\n");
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
  g_autoptr (GString) out = g_string_new (NULL);
  g_autoptr (MvTable) table = dup_node_table (network->nodes, positions);
  const Columns node_columns = sort_node_columns (table),
                edge_columns = sort_edge_columns (edges->table);
  double factor = positions ? find_enlargement (positions) : 1;
  gboolean any_directed = FALSE, any_undirected = FALSE;

  MV_BITSET_FOREACH (e, rows) {
    any_directed |= !undirected && mv_bitset_has (edges->directed, e);
    any_undirected |= !mv_bitset_has (edges->directed, e);
  }
  append_head (out, &node_columns, &edge_columns,
               !any_directed    ? "undirected"
               : any_undirected ? NULL
                                : "directed");
  for (guint i = 0; i < network->n_nodes; i++) {
    mv_xml_append_attribute (g_string_append (out, "      <node"), "id",
                             mv_network_get_id (network, i));
    append_own (out, "label", node_columns.own ? node_columns.own : look->labels, i, scratch);
    append_values (out, &node_columns, i, scratch);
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
    if (any_directed && any_undirected)
      mv_xml_append_attribute (out, "type",
                               mv_bitset_has (edges->directed, e) ? "directed" : "undirected");
    append_own (out, "weight", edge_columns.weight, e, scratch);
    append_own (out, "kind", edge_columns.relation, e, scratch);
    append_values (out, &edge_columns, e, scratch);
    g_string_append (out, "</edge>\n");
  }
  g_string_append (out, "    </edges>\n  </graph>\n</gexf>\n");
  return mv_file_replace (path, out->str, out->len, error);
}
