/* NodeXL's workbook has the sheets Edges, Vertices and Group Vertices, and others with results. A
 * row whose Visibility is Skip is no part of the network, and neither are a skipped vertex's edges.
 */
#include "io/tables/dialects/mv-dialect.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

static gboolean
is_edge_sheet (const MvRawTable *raw)
{
  return mv_dialect_may_read (raw) && raw->n_columns > 2 &&
         mv_name_is (raw->header[0], "vertex1") && mv_name_is (raw->header[1], "vertex2") &&
         (raw->stated_direction != NULL || mv_raw_table_find (raw, "visibility") != MV_NONE);
}

/* The name of the sheet, if the raw table is of the same workbook as `edges`; else NULL. */
static const char *
get_sheet (const MvRawTable *raw, const MvRawTable *edges)
{
  const char *slash = strrchr (edges->file, '/');
  gsize length = slash ? (gsize) (slash + 1 - edges->file) : 0;

  return slash != NULL && strncmp (raw->file, edges->file, length) == 0 ? raw->file + length : NULL;
}

/* Drops the rows that are marked Skip, or that have one of `skipped` in their first `n_keys`
 * columns. The names of vertices that are dropped join `skipped`. */
static void
drop_skipped (MvRawTable *raw, guint n_keys, MvDictionary *skipped, GPtrArray *warnings)
{
  guint column = mv_raw_table_find (raw, "visibility");
  g_autofree const char **marks = column != MV_NONE ? mv_raw_table_dup_texts (raw, column) : NULL;
  g_autofree const char **first = mv_raw_table_dup_texts (raw, 0);
  g_autofree const char **last = mv_raw_table_dup_texts (raw, n_keys - 1);
  g_autoptr (MvBitset) dropped = mv_bitset_new (raw->n_rows);
  MvTally lines = { 0 };

  for (guint row = 0; row < raw->n_rows; row++) {
    if (!(marks != NULL && mv_parse_is_one_of (marks[row], "skip 0")) &&
        mv_dictionary_find (skipped, first[row]) == MV_NONE &&
        mv_dictionary_find (skipped, last[row]) == MV_NONE)
      continue;
    mv_bitset_add (dropped, row);
    mv_tally_add (&lines, mv_raw_table_get_line (raw, row));
    if (n_keys == 1)
      mv_dictionary_add (skipped, first[row]);
  }
  mv_raw_table_drop_rows (raw, dropped);
  mv_tally_report (&lines, warnings, raw->file,
                   _ ("Left out, because the row or its vertex is marked Skip"));
}

static void
drop_column (MvRawTable *raw, const char *name)
{
  guint column = mv_raw_table_find (raw, name);

  if (column != MV_NONE)
    mv_raw_table_remove_column (raw, column);
}

/* Takes out NodeXL's bookkeeping and its unused columns, and marks those of its drawing. */
static void
sort_columns (MvRawTable *raw, guint n_keys)
{
  if (mv_raw_table_find (raw, "dynamicfilter") != MV_NONE)
    drop_column (raw, "id");
  drop_column (raw, "dynamicfilter");
  mv_raw_table_drop_blank_columns (raw, n_keys);
  for (guint c = n_keys; c < raw->n_columns; c++)
    if (mv_name_is (raw->header[c], "color width style opacity visibility shape size imagefile "
                                    "labeltextcolor labelfontsize labelfillcolor labelposition "
                                    "layoutorder x y locked polarr polarangle"))
      raw->columns[c]->role = MV_ROLE_VISUAL;
}

static void
read_workbook (MvRawTable *edges, GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  g_autoptr (MvDictionary) skipped = mv_dictionary_new ();

  for (MV_EACH_POINTER (MvRawTable, raw, raw_tables))
    if (mv_dialect_may_read (raw) && mv_name_is (raw->header[0], "vertex") && !raw->is_optional) {
      drop_skipped (raw, 1, skipped, pending->warnings);
      sort_columns (raw, 1);
      mv_raw_table_state_key (raw, 0);
    }
  drop_skipped (edges, 2, skipped, pending->warnings);
  sort_columns (edges, 2);
  mv_raw_table_state_ends (edges, 0, 1);
  edges->undirected = g_strcmp0 (edges->stated_direction, "undirected") == 0;
  for (guint i = raw_tables->len; i-- > 0;) {
    MvRawTable *raw = raw_tables->pdata[i];
    const char *sheet = get_sheet (raw, edges);

    if (sheet == NULL || !mv_dialect_may_read (raw))
      continue;
    if (!mv_name_is (sheet, "groupvertices") || raw->n_rows == 0 || raw->n_columns < 2 ||
        !mv_name_is (raw->header[1], "vertex")) {
      if (edges->stated_direction != NULL)
        mv_dialect_leave_out (raw_tables, i, pending);
      continue;
    }
    drop_column (raw, "vertexid");
    drop_skipped (raw, 2, skipped, NULL);
    mv_raw_table_state_role (raw, 0, MV_N_ROLES, MV_KIND_CATEGORY);
    mv_raw_table_state_key (raw, 1);
  }
}

void
mv_nodexl_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  for (guint i = 0; i < raw_tables->len; i++) {
    MvRawTable *raw = raw_tables->pdata[i];

    if (is_edge_sheet (raw)) {
      read_workbook (raw, raw_tables, pending);
      g_ptr_array_find (raw_tables, raw, &i);
    }
  }
}
