#include "io/tables/mv-join-file.h"

#include "io/mv-formats.h"
#include "io/source/mv-input-error.h"
#include "io/tables/mv-infer.h"
#include "io/tables/mv-raw-table.h"
#include "model/util/mv-shared.h"

#include <glib/gi18n.h>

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

static void
key_free (gpointer data)
{
  MvJoinKey *key = data;

  g_free (key->label);
  mv_column_unref (key->text);
  mv_table_unref (key->table);
  g_free (key);
}

/* `sheet` may be NULL. */
static void
add_keys (GPtrArray *keys, MvRawTable *raw, const char *sheet, GPtrArray *warnings)
{
  g_autoptr (MvTable) table = mv_table_new (raw->n_rows);

  mv_raw_table_name_columns (raw);
  for (guint c = 0; c < raw->n_columns; c++) {
    g_autoptr (MvColumn) column =
        mv_infer_column (raw->columns[c], raw->n_rows, MV_ROLE_ATTRIBUTE, warnings);

    mv_table_put (table, column);
    /* Yes or no is never a key, and wide tables have thousands of them. */
    if (c > 1 && column->kind == MV_KIND_BINARY)
      continue;

    MvJoinKey key = { sheet ? g_strdup_printf ("%s: %s", sheet, column->name)
                            : g_strdup (column->name),
                      spell_cells (raw->columns[c], raw->n_rows), mv_table_ref (table) };

    g_ptr_array_add (keys, g_memdup2 (&key, sizeof key));
  }
}

/* An MvSource for each table of the file. */
static GPtrArray *
read_sources (const char *path, GPtrArray *warnings, MvProgress *progress, GError **error)
{
  g_autoptr (MvSource) source = mv_source_load (path, error);
  const MvFormat *format = source ? mv_formats_recognise (source, MV_STORAGE_ARCHIVE) : NULL;

  if (format != NULL && format->read_sheets != NULL)
    return format->read_sheets (source, warnings, progress, error);
  if (source == NULL || !mv_source_decode (source, NULL, warnings, error))
    return NULL;

  GPtrArray *sources = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_source_free);

  g_ptr_array_add (sources, g_steal_pointer (&source));
  return sources;
}

MvJoinFile *
mv_join_read (const char *path, MvProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autoptr (GPtrArray) keys = g_ptr_array_new_with_free_func (key_free);
  g_autoptr (GPtrArray) sources = read_sources (path, warnings, progress, error);
  g_autofree char *name = g_filename_display_basename (path);

  if (sources == NULL)
    return NULL;
  for (guint i = 0; i < sources->len; i++) {
    const MvSource *source = sources->pdata[i];
    g_autoptr (MvRawTable) raw = mv_raw_table_read (source, NULL, warnings, progress, error);

    if (raw == NULL)
      return NULL;
    if (raw->n_columns >= 2 && raw->n_rows > 0)
      add_keys (keys, raw, sources->len > 1 ? strchr (source->name, '/') + 1 : NULL, warnings);
  }
  if (keys->len == 0) {
    mv_input_error (
        error, name, 0,
        _ ("A table to join needs a header, a column of keys and at least one more column"));
    return NULL;
  }

  MvJoinFile *self = g_atomic_rc_box_new0 (MvJoinFile);

  self->keys = g_steal_pointer (&keys);
  self->warnings = warnings->len > 0 ? g_strdupv ((char **) warnings->pdata) : g_new0 (char *, 1);
  return self;
}

static void
file_clear (MvJoinFile *self)
{
  g_ptr_array_unref (self->keys);
  g_strfreev (self->warnings);
}

MV_DEFINE_SHARED (MvJoinFile, mv_join_file, file_clear)
