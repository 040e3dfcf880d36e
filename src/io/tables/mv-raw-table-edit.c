#include "io/tables/mv-raw-table-edit.h"

#include "io/tables/mv-names.h"

guint
mv_raw_table_find (const MvRawTable *self, const char *words)
{
  for (guint c = 0; c < self->n_columns; c++)
    if (mv_name_is (self->header[c], words))
      return c;
  return MV_NONE;
}

const char **
mv_raw_table_dup_texts (const MvRawTable *self, guint column)
{
  const MvCells *cells = self->columns[column];
  g_autofree guint32 *codes = mv_cells_dup_codes (cells, self->n_rows);
  const char **texts = g_new0 (const char *, (gsize) self->n_rows + 1);

  for (guint row = 0; row < self->n_rows; row++)
    texts[row] = mv_dictionary_get (cells->texts, codes[row]);
  return texts;
}

static void
set_heading (MvRawTable *self, guint column, const char *heading)
{
  char *copy = g_strdup (heading);

  g_free (self->header[column]);
  self->header[column] = copy;
}

void
mv_raw_table_rename_column (MvRawTable *self, guint column, const char *name)
{
  gboolean taken = FALSE;

  for (guint c = 0; c < self->n_columns && !taken; c++)
    taken = c != column && g_str_equal (self->columns[c]->name, name);

  char *distinct = taken ? g_strdup_printf ("%s %u", name, column + 1) : g_strdup (name);

  g_free (self->columns[column]->name);
  self->columns[column]->name = distinct;
  set_heading (self, column, distinct);
}

MvCells *
mv_raw_table_append_column (MvRawTable *self, const char *name)
{
  MvCells *cells = mv_cells_new (name, self->file);

  mv_raw_table_insert_column (self, self->n_columns, cells);
  mv_raw_table_rename_column (self, self->n_columns - 1, name);
  return cells;
}

MvCells *
mv_raw_table_append_constant (MvRawTable *self, const char *name, const char *text)
{
  MvCells *cells = mv_raw_table_append_column (self, name);

  for (guint row = 0; row < self->n_rows; row++)
    mv_cells_set (cells, row, text, mv_raw_table_get_line (self, row));
  return cells;
}

void
mv_raw_table_respell (MvRawTable *self, guint column, MvRespell *respell, gconstpointer data)
{
  MvCells *cells = self->columns[column];
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, self->n_rows);
  g_autoptr (MvDictionary) texts = g_steal_pointer (&cells->texts);
  g_autoptr (GArray) lines = g_steal_pointer (&cells->lines);
  g_autofree guint32 *new_codes = g_new0 (guint32, mv_dictionary_size (texts));
  g_autoptr (GString) text = g_string_new (NULL);

  cells->texts = mv_dictionary_new ();
  cells->lines = g_array_new (FALSE, FALSE, sizeof (guint32));
  mv_cells_add_text (cells, "", 0);
  for (guint code = 1; code < mv_dictionary_size (texts); code++) {
    if (counts[code] == 0)
      continue;
    respell (mv_dictionary_get (texts, code), g_string_truncate (text, 0), data);
    new_codes[code] = mv_cells_add_text (cells, text->str, g_array_index (lines, guint32, code));
  }
  cells->filler = new_codes[cells->filler];
  for (guint k = 0; k < cells->cells->len; k++) {
    MvCodedCell *cell = &g_array_index (cells->cells, MvCodedCell, k);

    cell->code = new_codes[cell->code];
  }
}

static void
add_prefix (const char *text, GString *out, gconstpointer prefix)
{
  g_string_append (g_string_append (out, prefix), text);
}

void
mv_raw_table_prefix (MvRawTable *self, guint column, const char *prefix)
{
  mv_raw_table_respell (self, column, add_prefix, prefix);
}

void
mv_raw_table_drop_rows (MvRawTable *self, const MvBitset *dropped)
{
  g_autofree guint32 *rows = g_new0 (guint32, (gsize) self->n_rows + 1);
  guint n_kept = 0;

  for (guint row = 0; row < self->n_rows; row++) {
    rows[row] = mv_bitset_has (dropped, row) ? MV_NONE : n_kept++;
    if (rows[row] != MV_NONE)
      g_array_index (self->lines, guint32, rows[row]) = mv_raw_table_get_line (self, row);
  }
  for (guint c = 0; c < self->n_columns; c++)
    mv_cells_drop_rows (self->columns[c], rows);
  g_array_set_size (self->lines, self->n_rows = n_kept);
}

void
mv_raw_table_drop_blank_columns (MvRawTable *self, guint first)
{
  for (guint c = self->n_columns; c-- > first;) {
    g_autofree guint32 *counts = mv_cells_dup_counts (self->columns[c], self->n_rows);

    if (counts[MV_BLANK] == self->n_rows)
      mv_raw_table_remove_column (self, c);
  }
}

/* Gives `heading` to one column, and takes the headings that mean the same from the others. */
static void
reserve_heading (MvRawTable *self, guint column, const char *heading, const char *synonyms)
{
  g_autofree char *line = g_strdup_printf ("%u", self->header_line);

  for (guint c = 0; c < self->n_columns; c++)
    if (mv_name_is (self->header[c], synonyms))
      set_heading (self, c, "attribute");
  set_heading (self, column, heading);
  if (!self->declared)
    mv_import_options_note (self->import_options, MV_ASK_HEADER, self->file,
                            self->header_line > 0 ? line : "no", NULL);
  self->declared = TRUE;
  self->is_optional = FALSE;
}

void
mv_raw_table_state_ends (MvRawTable *self, guint source, guint target)
{
  reserve_heading (self, source, "source", "source src");
  reserve_heading (self, target, "target", "target tgt trg dst dest destination");
  self->is_node_table = FALSE;
}

void
mv_raw_table_state_key (MvRawTable *self, guint key)
{
  reserve_heading (self, key, "id", "id");
  self->is_node_table = TRUE;
}

void
mv_raw_table_state_role (MvRawTable *self, guint column, MvRole role, MvKind kind)
{
  if (column == MV_NONE)
    return;
  self->columns[column]->role = role;
  self->columns[column]->kind = kind;
}

MvRawTable *
mv_raw_table_new_nodes_of (const MvRawTable *edges)
{
  g_autofree char *name = g_strconcat (edges->file, "/nodes", NULL);
  MvRawTable *self = mv_raw_table_new_declared (name);

  self->import_options = edges->import_options;
  self->is_node_table = TRUE;
  mv_raw_table_append_column (self, "id");
  return self;
}

guint
mv_raw_table_append_row (MvRawTable *self, guint32 line)
{
  g_array_append_val (self->lines, line);
  return self->n_rows++;
}
