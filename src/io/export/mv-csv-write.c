#include "io/export/mv-csv-write.h"

#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

static gboolean
is_formula (const char *text)
{
  double number;

  text += strspn (text, " ");
  return *text != '\0' && strchr ("=+-@\t\r", *text) != NULL &&
         !mv_parse_number (text, MV_NUMBER_PLAIN, &number);
}

void
mv_csv_append_text (GString *out, const char *text, MvCsvStyle style)
{
  /* A program that ignores quotes would start a new cell after any of these. */
  g_autofree char *flat =
      style == MV_CSV_CLIPBOARD ? g_strdelimit (g_strdup (text), "\r\n\t", ' ') : NULL;

  text = flat ? flat : text;

  gboolean guard = style != MV_CSV_EXACT && is_formula (text);
  /* Bare, some would be taken for comments or lose their spaces; and in many countries spreadsheets
   * split at semicolons. */
  gboolean quote = strpbrk (text, style == MV_CSV_EXACT ? ",\"\r\n\t" : ",\"\r\n\t;") != NULL ||
                   (*text != '\0' && strchr (" #%`", *text) != NULL) ||
                   g_str_has_suffix (text, " ");

  if (quote)
    g_string_append_c (out, '"');
  if (guard)
    g_string_append_c (out, '\'');
  for (; *text != '\0'; text++) {
    if (*text == '"')
      g_string_append_c (out, '"');
    g_string_append_c (out, *text);
  }
  if (quote)
    g_string_append_c (out, '"');
}

void
mv_csv_append_result (GString *out, const MvResultTable *table, MvCsvStyle style)
{
  char separator = style == MV_CSV_CLIPBOARD ? '\t' : ',';

  for (guint i = 0; i < table->n_columns + table->cells->len; i++) {
    MvResultCell cell = i < table->n_columns
                            ? (MvResultCell){ table->headings[i] }
                            : g_array_index (table->cells, MvResultCell, i - table->n_columns);

    if (cell.text != NULL)
      mv_csv_append_text (out, cell.text, style);
    else
      mv_text_append_number (out, cell.number);
    g_string_append_c (out, (i + 1) % table->n_columns == 0 ? '\n' : separator);
  }
}

static void
append_header (GString *out, const char *keys, const MvTable *table, MvCsvStyle style)
{
  if (style == MV_CSV_SPREADSHEET && out->len == 0)
    g_string_append (out, "\xef\xbb\xbf");
  g_string_append (out, keys);
  for (MV_EACH_COLUMN (column, table))
    mv_csv_append_text (g_string_append_c (out, ','), column->name, style);
}

void
mv_csv_append_cell (GString *out, const MvColumn *column, guint row, MvCsvStyle style,
                    GString *scratch)
{
  if (mv_column_is_numeric (column)) {
    mv_column_append_cell (column, row, out);
  } else {
    mv_column_append_cell (column, row, g_string_truncate (scratch, 0));
    mv_csv_append_text (out, scratch->str, style);
  }
}

static void
append_cells (GString *out, const MvTable *table, guint row, MvCsvStyle style, GString *scratch)
{
  for (MV_EACH_COLUMN (column, table))
    mv_csv_append_cell (g_string_append_c (out, ','), column, row, style, scratch);
}

void
mv_csv_append_nodes (GString *out, const MvNetwork *network, const MvBitset *shown,
                     MvCsvStyle style)
{
  g_autoptr (GString) scratch = g_string_new (NULL);

  append_header (out, "id", network->nodes, style);
  g_string_append_c (out, '\n');
  for (guint i = 0; i < network->n_nodes; i++) {
    if (shown != NULL && !mv_bitset_has (shown, i))
      continue;
    mv_csv_append_text (out, mv_network_get_id (network, i), style);
    append_cells (out, network->nodes, i, style, scratch);
    g_string_append_c (out, '\n');
  }
}

void
mv_csv_append_edges (GString *out, const MvNetwork *network, const MvBitset *shown,
                     gboolean undirected, MvCsvStyle style)
{
  const MvEdges *edges = network->edges;
  g_autoptr (GString) scratch = g_string_new (NULL);
  g_autoptr (MvBitset) rows = shown ? mv_bitset_ref (shown) : mv_bitset_new_full (edges->n_edges);
  g_autoptr (MvBitset) directed = mv_bitset_copy (edges->directed);
  g_autofree char *heading = mv_table_unique_name (edges->table, "directed");

  mv_bitset_intersect (directed, rows);

  gboolean mixed =
      !undirected && !mv_bitset_is_empty (directed) && !mv_bitset_equal (directed, rows);

  append_header (out, "source,target", edges->table, style);
  g_string_append_printf (out, mixed ? ",%s\n" : "%s\n", mixed ? heading : "");
  MV_BITSET_FOREACH (e, rows) {
    mv_csv_append_text (out, mv_network_get_id (network, edges->source[e]), style);
    mv_csv_append_text (g_string_append_c (out, ','), mv_network_get_id (network, edges->target[e]),
                        style);
    append_cells (out, edges->table, e, style, scratch);
    g_string_append (out, !mixed ? "\n" : mv_bitset_has (directed, e) ? ",1\n" : ",0\n");
  }
}
