#include "io/tables/mv-raw-table.h"

MvRawTable *
mv_raw_table_new (const char *file)
{
  MvRawTable *self = g_new0 (MvRawTable, 1);

  self->file = g_strdup (file);
  self->lines = g_array_new (FALSE, FALSE, sizeof (guint32));
  return self;
}

MvRawTable *
mv_raw_table_new_declared (const char *file)
{
  MvRawTable *self = mv_raw_table_new (file);

  self->header = g_new0 (char *, 1);
  self->declared = TRUE;
  return self;
}

void
mv_raw_table_name_columns (MvRawTable *self)
{
  g_autoptr (MvDictionary) taken = mv_dictionary_new ();

  for (guint c = 0; c < self->n_columns; c++) {
    g_autofree char *given = g_strdup (self->header ? self->header[c] : "");
    char *name = *g_strstrip (given) ? g_strdup (given) : g_strdup_printf ("column %u", c + 1);

    for (guint i = 2; mv_dictionary_find (taken, name) != MV_NONE; i++) {
      g_free (name);
      name = g_strdup_printf ("%s %u", given, i < 10 ? i : c + i);
    }
    mv_dictionary_add (taken, name);
    g_free (self->columns[c]->name);
    self->columns[c]->name = name;
  }
}

void
mv_raw_table_drop_header (MvRawTable *self)
{
  for (guint c = 0; c < self->n_columns; c++)
    mv_cells_prepend (self->columns[c], self->header[c], self->header_line);
  g_array_prepend_val (self->lines, self->header_line);
  self->n_rows++;
  g_clear_pointer (&self->header, g_strfreev);
  mv_raw_table_name_columns (self);
}

const char *
mv_raw_table_ask (const MvRawTable *self, MvQuestion question)
{
  return mv_import_options_use (self->import_options, question, self->file, NULL);
}

guint
mv_raw_table_find_chosen (const MvRawTable *self, MvQuestion question, gboolean by_number)
{
  const char *name = mv_import_options_peek (self->import_options, question, self->file, NULL);
  guint64 number;

  for (guint c = 0; name != NULL && c < self->n_columns; c++)
    if (self->columns[c] != NULL && g_str_equal (self->columns[c]->name, name))
      return c;
  if (name != NULL && by_number &&
      g_ascii_string_to_unsigned (name, 10, 1, MAX (self->n_columns, 1), &number, NULL))
    return (guint) number - 1;
  return MV_NONE;
}

void
mv_raw_table_insert_column (MvRawTable *self, guint place, MvCells *cells)
{
  gsize n_after = self->n_columns++ - place;

  self->columns = g_renew (MvCells *, self->columns, self->n_columns);
  memmove (self->columns + place + 1, self->columns + place, n_after * sizeof (MvCells *));
  self->columns[place] = cells;
  if (self->header != NULL) {
    self->header = g_renew (char *, self->header, self->n_columns + 1);
    memmove (self->header + place + 1, self->header + place, (n_after + 1) * sizeof (char *));
    self->header[place] = g_strdup (cells->name);
  }
}

void
mv_raw_table_remove_column (MvRawTable *self, guint place)
{
  gsize n_after = --self->n_columns - place;

  mv_cells_free (self->columns[place]);
  memmove (self->columns + place, self->columns + place + 1, n_after * sizeof (MvCells *));
  if (self->header != NULL) {
    g_free (self->header[place]);
    memmove (self->header + place, self->header + place + 1, (n_after + 1) * sizeof (char *));
  }
}

void
mv_raw_table_free (MvRawTable *self)
{
  for (guint c = 0; c < self->n_columns; c++)
    mv_cells_free (self->columns[c]);
  g_free (self->columns);
  g_free (self->file);
  g_free (self->first_comment);
  g_strfreev (self->header);
  g_array_unref (self->lines);
  g_free (self);
}
