/* KONECT's first line, such as "% sym unweighted", gives the direction and the meaning of the third
 * column. A fourth column is the time. */
#include "io/tables/dialects/mv-dialect.h"
#include "io/tables/mv-dialects.h"

#include <glib/gi18n.h>

gboolean
mv_dialect_is_konect (const char *first_line)
{
  return first_line != NULL &&
         g_regex_match_simple (
             "^%\\s*(sym|asym|bip)(\\s+(\\w*(weighted|signed)|positive|dynamic)\\b|"
             "\\s*$)",
             first_line, G_REGEX_RAW, 0);
}

/* Both modes are numbered from 1, so their ids get the mode's name. */
static MvRawTable *
part_modes (MvRawTable *raw)
{
  MvRawTable *nodes = mv_raw_table_new_nodes_of (raw);
  MvCells *modes = mv_raw_table_append_column (nodes, "mode");

  for (guint side = 0; side < 2; side++) {
    mv_raw_table_prefix (raw, side, side == 0 ? "row " : "column ");

    const MvCells *ends = raw->columns[side];

    for (guint code = 1; code < mv_dictionary_size (ends->texts); code++) {
      guint line = g_array_index (ends->lines, guint32, code);
      guint row = mv_raw_table_append_row (nodes, line);

      mv_cells_set (nodes->columns[0], row, mv_dictionary_get (ends->texts, code), line);
      mv_cells_set (modes, row, side == 0 ? "row" : "column", line);
    }
  }
  return nodes;
}

/* What the ids start with, for the values of `n_nodes` nodes; NULL if they fit both modes or none.
 */
static const char *
find_prefix (const MvRawTable *edges, guint n_nodes)
{
  if (edges == NULL || strstr (edges->first_comment, "bip") == NULL)
    return "";

  guint highest[2] = { 0, 0 };

  for (guint side = 0; side < 2; side++)
    for (guint code = 1; code < mv_dictionary_size (edges->columns[side]->texts); code++) {
      const char *number = strchr (mv_dictionary_get (edges->columns[side]->texts, code), ' ');

      highest[side] = MAX (highest[side], (guint) g_ascii_strtoull (number, NULL, 10));
    }
  if ((highest[0] == n_nodes) == (highest[1] == n_nodes))
    return NULL;
  return highest[0] == n_nodes ? "row " : "column ";
}

static void
number_nodes (MvRawTable *raw, const char *prefix)
{
  MvCells *ids = mv_raw_table_append_column (raw, "id");

  for (guint row = 0; row < raw->n_rows; row++) {
    char id[32];

    g_snprintf (id, sizeof id, "%s%u", prefix, row + 1);
    mv_cells_set (ids, row, id, row + 1);
  }
  mv_raw_table_state_key (raw, 1);
}

/* `edges` is NULL unless there is exactly one edge list. */
static void
attach_side_files (GPtrArray *raw_tables, MvRawTable *edges, MvPendingNetwork *pending)
{
  for (guint i = raw_tables->len; i-- > 0;) {
    MvRawTable *raw = raw_tables->pdata[i];
    const char *prefix =
        raw->side_file == MV_SIDE_NODE_VALUES ? find_prefix (edges, raw->n_rows) : NULL;

    if (prefix != NULL) {
      number_nodes (raw, prefix);
    } else if (raw->side_file == MV_SIDE_EDGE_VALUES && edges != NULL &&
               edges->n_rows == raw->n_rows) {
      mv_raw_table_insert_column (edges, edges->n_columns, g_steal_pointer (&raw->columns[0]));
      g_ptr_array_remove_index (raw_tables, i);
    } else if (raw->side_file != MV_SIDE_NONE) {
      mv_dialect_leave_out (raw_tables, i, pending);
    }
  }
}

void
mv_konect_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  MvRawTable *edges = NULL;
  guint n_lists = 0;

  for (guint i = 0; i < raw_tables->len; i++) {
    MvRawTable *raw = raw_tables->pdata[i];

    if (raw->header == NULL || raw->declared || raw->n_columns < 2 ||
        !g_ascii_isdigit (*raw->header[0]) || !mv_dialect_is_konect (raw->first_comment))
      continue;

    const char *format = raw->first_comment + strspn (raw->first_comment, "% \t");
    gboolean dynamic = strstr (format, "dynamic") != NULL;

    mv_dialect_name_bare_columns (
        raw, (const char *[]){ "source", "target", dynamic ? "change" : "weight", "time", NULL });
    mv_raw_table_state_ends (raw, 0, 1);
    raw->undirected = !g_str_has_prefix (format, "asym");
    if (dynamic)
      mv_input_warning (pending->warnings, raw->file, 1,
                        _ ("Every row was read as an edge, though those whose “change” is -1 "
                           "remove one"));
    if (g_str_has_prefix (format, "bip"))
      g_ptr_array_add (raw_tables, part_modes (raw));
    edges = n_lists++ == 0 ? raw : NULL;
  }
  attach_side_files (raw_tables, edges, pending);
}
