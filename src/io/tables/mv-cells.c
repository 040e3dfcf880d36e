#include "io/tables/mv-cells.h"

#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

guint
mv_cells_add_text (MvCells *self, const char *text, guint32 line)
{
  guint code = mv_dictionary_add (self->texts, text);

  if (code == self->lines->len)
    g_array_append_val (self->lines, line);
  return code;
}

MvCells *
mv_cells_new (const char *name, const char *file)
{
  MvCells *self = g_new0 (MvCells, 1);

  self->name = g_strdup (name);
  self->file = g_strdup (file);
  self->texts = mv_dictionary_new ();
  self->lines = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->cells = g_array_new (FALSE, FALSE, sizeof (MvCodedCell));
  self->sorted = TRUE;
  self->kind = MV_N_KINDS;
  self->role = MV_N_ROLES;
  mv_cells_add_text (self, "", 0);
  return self;
}

void
mv_cells_free (MvCells *self)
{
  if (self == NULL)
    return;
  g_free (self->name);
  g_free (self->file);
  mv_dictionary_free (self->texts);
  g_array_unref (self->lines);
  g_array_unref (self->cells);
  g_free (self);
}

void
mv_cells_take_spelling (MvCells *self, MvImportOptions *import_options, const char *table)
{
  const char *decimal = mv_import_options_use (import_options, MV_ASK_DECIMAL, table, self->name),
             *dates = mv_import_options_use (import_options, MV_ASK_DATES, table, self->name);

  self->import_options = import_options;
  if (decimal != NULL) {
    self->decimal = decimal;
    self->decimal_comma = g_str_equal (decimal, "comma");
  }
  if (dates != NULL)
    self->dates = dates;
}

void
mv_cells_set (MvCells *self, guint row, const char *text, guint line)
{
  MvCodedCell cell = { row, mv_cells_add_text (self, text, line) };

  if (self->cells->len > 0 &&
      g_array_index (self->cells, MvCodedCell, self->cells->len - 1).row >= row)
    self->sorted = FALSE;
  g_array_append_val (self->cells, cell);
}

void
mv_cells_fill (MvCells *self, const char *text, guint n_rows)
{
  self->filler = mv_cells_add_text (self, text, 0);
  self->n_filled = n_rows;
}

void
mv_cells_prepend (MvCells *self, const char *text, guint line)
{
  MvCodedCell cell = { 0, mv_cells_add_text (self, text, line) };

  for (guint k = 0; k < self->cells->len; k++)
    g_array_index (self->cells, MvCodedCell, k).row++;
  g_array_prepend_val (self->cells, cell);
  self->n_filled++;
}

void
mv_cells_drop_rows (MvCells *self, const guint32 *rows)
{
  guint n_kept = 0;

  for (guint k = 0; k < self->cells->len; k++) {
    MvCodedCell cell = g_array_index (self->cells, MvCodedCell, k);

    if (rows[cell.row] != MV_NONE)
      g_array_index (self->cells, MvCodedCell, n_kept++) =
          (MvCodedCell){ rows[cell.row], cell.code };
  }
  g_array_set_size (self->cells, n_kept);
  while (self->n_filled > 0 && rows[self->n_filled - 1] == MV_NONE)
    self->n_filled--;
  if (self->n_filled > 0)
    self->n_filled = rows[self->n_filled - 1] + 1;
}

guint32 *
mv_cells_dup_codes (const MvCells *self, guint n_rows)
{
  guint32 *codes = g_new0 (guint32, (gsize) n_rows + 1);

  for (guint row = 0; row < MIN (n_rows, self->n_filled); row++)
    codes[row] = self->filler;
  for (MV_EACH (const MvCodedCell, cell, self->cells))
    codes[cell->row] = cell->code;
  return codes;
}

guint32 *
mv_cells_dup_counts (const MvCells *self, guint n_rows)
{
  guint32 *counts = g_new0 (guint32, mv_dictionary_size (self->texts));

  if (!self->sorted) {
    g_autofree guint32 *codes = mv_cells_dup_codes (self, n_rows);

    for (guint row = 0; row < n_rows; row++)
      counts[codes[row]]++;
    return counts;
  }
  counts[self->filler] += self->n_filled;
  counts[MV_BLANK] += n_rows - self->n_filled;

  guint n_among_filled = 0;

  for (MV_EACH (const MvCodedCell, cell, self->cells)) {
    n_among_filled += cell->row < self->n_filled;
    counts[cell->code]++;
  }
  counts[self->filler] -= n_among_filled;
  counts[MV_BLANK] -= self->cells->len - n_among_filled;
  return counts;
}

guint64
mv_cells_count_gaps (const MvCells *self, guint n_rows)
{
  gboolean zero =
      mv_parse_is_one_of (mv_dictionary_get (self->texts, self->filler), "0 0.0 false no f n");
  guint n_given = MAX (self->cells->len, zero ? self->n_filled : 0);

  return n_rows - MIN (n_given, n_rows) + n_rows / 64;
}
