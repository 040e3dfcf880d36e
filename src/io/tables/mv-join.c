#include "io/tables/mv-join.h"

#include "io/source/mv-input-error.h"
#include "io/tables/mv-infer.h"
#include "io/tables/mv-raw-table.h"
#include "model/filter/mv-subnetwork.h"
#include "model/util/mv-shared.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

#define MAX_KEYS_TRIED 30
#define MAX_NAMED 8

static MvColumn *
spell_cells (const MvCells *cells, guint n_rows)
{
  guint n_texts = mv_dictionary_size (cells->texts);
  char **levels = g_new0 (char *, (gsize) n_texts + 1);
  guint32 *codes = mv_cells_dup_codes (cells, n_rows);

  for (guint code = 0; code < n_texts; code++)
    levels[code] = g_strstrip (g_strdup (mv_dictionary_get (cells->texts, code)));
  for (guint i = 0; i < n_rows; i++)
    if (codes[i] == MV_BLANK)
      codes[i] = MV_NONE;
  return mv_column_new_coded (cells->name, MV_KIND_TEXT, MV_ROLE_ID, n_rows, levels, codes);
}

MvJoinFile *
mv_join_read (const char *path, MvProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (MvSource) source = mv_source_read (path, warnings, error);
  g_autoptr (MvRawTable) raw =
      source ? mv_raw_table_read (source, NULL, warnings, progress, error) : NULL;

  if (raw == NULL)
    return NULL;
  if (raw->n_columns < 2 || raw->n_rows == 0) {
    mv_input_error (
        error, source->name, 0,
        _ ("A table to join needs a header, a column of keys and at least one more column"));
    return NULL;
  }

  MvJoinFile *self = g_atomic_rc_box_new0 (MvJoinFile);

  mv_raw_table_name_columns (raw);
  self->columns = mv_table_new (raw->n_rows);
  self->texts = mv_table_new (raw->n_rows);
  for (guint c = 0; c < raw->n_columns; c++) {
    g_autoptr (MvColumn) column =
        mv_infer_column (raw->columns[c], raw->n_rows, MV_ROLE_ATTRIBUTE, warnings);
    /* Yes or no is never a key, and wide tables have thousands of them. */
    g_autoptr (MvColumn) text = c == 0 || column->kind != MV_KIND_BINARY
                                    ? spell_cells (raw->columns[c], raw->n_rows)
                                    : NULL;

    mv_table_put (self->columns, column);
    if (text != NULL)
      mv_table_put (self->texts, text);
  }
  self->warnings = warnings->len > 0 ? g_strdupv ((char **) warnings->pdata) : g_new0 (char *, 1);
  return self;
}

static void
file_clear (MvJoinFile *self)
{
  mv_table_unref (self->columns);
  mv_table_unref (self->texts);
  g_strfreev (self->warnings);
}

MV_DEFINE_SHARED (MvJoinFile, mv_join_file, file_clear)

/* Key -> its first row, plus 1. `repeated` may be NULL. */
static GHashTable *
index_keys (const MvColumn *keys, GPtrArray *repeated)
{
  GHashTable *rows = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint row = 0; row < keys->n_rows; row++) {
    char *key = keys->codes[row] != MV_NONE ? keys->levels[keys->codes[row]] : NULL;

    if (key != NULL && !g_hash_table_contains (rows, key))
      g_hash_table_insert (rows, key, GUINT_TO_POINTER (row + 1));
    else if (key != NULL && repeated != NULL)
      g_ptr_array_add (repeated, g_strdup (key));
  }
  return rows;
}

void
mv_join_guess_keys (const MvJoinFile *file, const MvNetwork *network, const char **file_key,
                    const char **node_key)
{
  g_autoptr (MvTable) nodes = mv_network_dup_table (network, FALSE);
  double best = 0;

  *file_key = file->texts->columns[0]->name;
  *node_key = network->ids->name;
  for (guint f = 0; f < MIN (file->texts->n_columns, MAX_KEYS_TRIED); f++) {
    const MvColumn *keys = file->texts->columns[f];
    g_autoptr (GHashTable) rows = index_keys (keys, NULL);

    for (MV_EACH_COLUMN (column, nodes)) {
      double score = 0;

      for (guint level = 0; level < column->n_levels; level++)
        score += g_hash_table_contains (rows, column->levels[level]);
      /* Counts and ranks often look like ids. */
      score *= 1 + (f == 0) + (g_ascii_strcasecmp (keys->name, column->name) == 0);
      if (score > best) {
        best = score;
        *file_key = keys->name;
        *node_key = column->name;
      }
    }
  }
}

static void
take_columns (MvJoin *self, const MvJoinFile *file, const MvNetwork *network, const char *file_key,
              const guint32 *picks)
{
  g_autoptr (MvTable) taken = mv_network_dup_table (network, FALSE);

  self->columns = mv_table_new (network->n_nodes);
  for (MV_EACH_COLUMN (source, file->columns)) {
    if (g_str_equal (source->name, file_key))
      continue;

    g_autofree char *name = mv_table_unique_name (taken, source->name);
    g_autoptr (MvColumn) column = mv_column_splice (source, NULL, picks, network->n_nodes, name);

    mv_table_put (taken, column);
    mv_table_put (self->columns, column);
  }
}

MvJoin *
mv_join_new (const MvJoinFile *file, const MvNetwork *network, const char *file_key,
             const char *node_key)
{
  MvJoin *self = g_new0 (MvJoin, 1);
  const MvColumn *keys = mv_table_find (file->texts, file_key);
  const MvColumn *values = mv_network_find_column (network, node_key);

  self->lone_nodes = g_ptr_array_new_with_free_func (g_free);
  self->lone_rows = g_ptr_array_new_with_free_func (g_free);
  self->repeated = g_ptr_array_new_with_free_func (g_free);

  g_autoptr (GHashTable) rows = index_keys (keys, self->repeated);
  g_autoptr (MvBitset) used = mv_bitset_new (keys->n_rows);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree guint32 *picks = g_new0 (guint32, (gsize) network->n_nodes + 1);

  for (guint i = 0; i < network->n_nodes; i++) {
    mv_column_append_cell (values, i, g_string_truncate (text, 0));
    picks[i] = GPOINTER_TO_UINT (g_hash_table_lookup (rows, text->str)) - 1;
    if (picks[i] == MV_NONE)
      g_ptr_array_add (self->lone_nodes, g_strdup (mv_network_get_id (network, i)));
    else
      mv_bitset_add (used, picks[i]);
  }
  for (guint row = 0; row < keys->n_rows; row++) {
    const char *key = keys->codes[row] != MV_NONE ? keys->levels[keys->codes[row]] : NULL;

    if (key == NULL || (!mv_bitset_has (used, row) &&
                        GPOINTER_TO_UINT (g_hash_table_lookup (rows, key)) == row + 1))
      g_ptr_array_add (self->lone_rows, g_strdup (key ? key : _ ("(blank)")));
  }
  self->n_matched = network->n_nodes - self->lone_nodes->len;
  take_columns (self, file, network, file_key, picks);
  return self;
}

void
mv_join_free (MvJoin *self)
{
  mv_table_unref (self->columns);
  g_ptr_array_unref (self->lone_nodes);
  g_ptr_array_unref (self->lone_rows);
  g_ptr_array_unref (self->repeated);
  g_free (self);
}

static void
append_line (GString *out, const char *format, const GPtrArray *names)
{
  g_autofree char *count = mv_text_count (names->len);
  g_autoptr (GString) line = g_string_new (format);

  if (names->len == 0)
    return;
  g_string_replace (line, "%s", count, 1);
  for (guint i = 0; i < MIN (names->len, MAX_NAMED); i++) {
    g_autofree char *name = mv_input_excerpt (names->pdata[i]);

    g_string_append_printf (line, i > 0 ? ", %s" : " %s", name);
  }
  g_string_append_printf (out, "%s%s%s", out->len > 0 ? "\n" : "", line->str,
                          names->len > MAX_NAMED ? ", …" : "");
}

char *
mv_join_describe (const MvJoin *self)
{
  g_autofree char *matched = mv_text_count (self->n_matched);
  g_autofree char *all = mv_text_count (self->columns->n_rows);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  GString *out = g_string_new (NULL);

  for (guint c = 0; c < self->columns->n_columns; c++)
    g_ptr_array_add (names, self->columns->columns[c]->name);
  g_string_printf (
      out,
      ngettext ("%s of %s node found a row.", "%s of %s nodes found a row.", self->columns->n_rows),
      matched, all);
  append_line (out, ngettext ("%s new column:", "%s new columns:", names->len), names);
  append_line (out,
               ngettext ("%s node has no row:", "%s nodes have no row:", self->lone_nodes->len),
               self->lone_nodes);
  append_line (out, ngettext ("%s row has no node:", "%s rows have no node:", self->lone_rows->len),
               self->lone_rows);
  append_line (out,
               ngettext ("%s row repeats a key and is skipped:",
                         "%s rows repeat a key and are skipped:", self->repeated->len),
               self->repeated);
  return g_string_free (out, FALSE);
}
