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

void
mv_konect_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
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
  }
}
