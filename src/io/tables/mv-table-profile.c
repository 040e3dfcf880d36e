#include "io/tables/mv-table-profile.h"

#include "io/tables/mv-names.h"
#include "model/util/mv-each.h"

#define SAMPLED 2048

MvTableProfile *
mv_table_profile_new (const MvRawTable *raw)
{
  MvTableProfile *self = g_new (MvTableProfile, 1);

  *self =
      (MvTableProfile){ raw, MIN (raw->n_rows, SAMPLED), g_new0 (MvValueSet *, raw->n_columns + 1),
                        g_new0 (guint32 *, raw->n_columns + 1) };
  return self;
}

void
mv_table_profile_free (MvTableProfile *self)
{
  for (guint c = 0; c < self->raw->n_columns; c++) {
    mv_value_set_free (self->values[c]);
    g_free (self->codes[c]);
  }
  g_free (self->values);
  g_free (self->codes);
  g_free (self);
}

const MvValueSet *
mv_table_profile_get_values (const MvTableProfile *self, guint column)
{
  if (self->values[column] == NULL)
    self->values[column] = mv_value_set_new (self->raw->columns[column], self->raw->n_rows);
  return self->values[column];
}

const char *
mv_table_profile_get_text (const MvTableProfile *self, guint column, guint row)
{
  const MvCells *cells = self->raw->columns[column];

  if (self->codes[column] == NULL) {
    guint32 *codes = self->codes[column] = g_new0 (guint32, self->n_sampled + 1);

    for (guint i = 0; i < MIN (self->n_sampled, cells->n_filled); i++)
      codes[i] = cells->filler;
    for (MV_EACH (const MvCodedCell, cell, cells->cells)) {
      if (cell->row < self->n_sampled)
        codes[cell->row] = cell->code;
      else if (cells->sorted)
        break;
    }
  }
  return mv_dictionary_get (cells->texts, self->codes[column][row]);
}

gboolean
mv_table_profile_is_unique (const MvTableProfile *self, guint column)
{
  return mv_dictionary_size (self->raw->columns[column]->texts) > self->raw->n_rows &&
         mv_table_profile_get_values (self, column)->n_distinct == self->raw->n_rows;
}

gboolean
mv_table_profile_is_row_names (const MvTableProfile *self, guint column)
{
  const char *name = self->raw->header ? self->raw->header[column] : NULL;

  if (name == NULL || column > 1)
    return FALSE;
  /* Reading such a file and writing it again gives the column one of these names. */
  return (*name == '\0' && column == 0) ||
         (mv_name_is (name, "unnamed0 unnamed01 x x1 1 index level0 row rowid rowname rownames") &&
          mv_table_profile_is_unique (self, column) &&
          mv_value_set_counts_up (mv_table_profile_get_values (self, column)) &&
          mv_table_profile_rises (self, column));
}

gboolean
mv_table_profile_rises (const MvTableProfile *self, guint column)
{
  if (!mv_table_profile_get_values (self, column)->numbers)
    return FALSE;
  for (guint row = 1; row < self->n_sampled; row++)
    if (g_ascii_strtod (mv_table_profile_get_text (self, column, row), NULL) <
        g_ascii_strtod (mv_table_profile_get_text (self, column, row - 1), NULL))
      return FALSE;
  return TRUE;
}

guint64
mv_table_profile_get_step (const MvTableProfile *self, guint column)
{
  const MvValueSet *values = mv_table_profile_get_values (self, column);
  guint64 step = 0;

  for (guint row = 0; values->integers && row < self->n_sampled; row++) {
    guint64 rest =
        (guint64) g_ascii_strtoll (mv_table_profile_get_text (self, column, row), NULL, 10) -
        (guint64) values->min;

    while (rest > 0) {
      guint64 next = step % rest;

      step = rest;
      rest = next;
    }
  }
  return step;
}

gboolean
mv_table_profile_is_time (const MvTableProfile *self, guint column)
{
  const MvRawTable *raw = self->raw;
  const MvValueSet *values = mv_table_profile_get_values (self, column);

  if (values->dates ||
      (raw->header != NULL &&
       mv_name_has_word (raw->header[column], "t ts time timestamp datetime date year month day")))
    return TRUE;
  if (column > 0 || raw->n_columns < 3 || !values->integers)
    return FALSE;

  /* A first column in even steps, whose values the next two do not have. */
  const MvValueSet *second = mv_table_profile_get_values (self, 1),
                   *third = mv_table_profile_get_values (self, 2);

  return 4 * mv_value_set_count_shared (values, second) <
             MIN (values->n_distinct, second->n_distinct) &&
         4 * mv_value_set_count_shared (second, third) >=
             MAX (second->n_distinct, third->n_distinct) &&
         (mv_value_set_holds_timestamps (values) ||
          (mv_table_profile_rises (self, 0) && mv_table_profile_get_step (self, 0) >= 5));
}

guint
mv_table_profile_count_equal (const MvTableProfile *self, guint a, guint b, double *by_chance)
{
  g_autoptr (MvDictionary) seen = mv_dictionary_new ();
  g_autofree guint *counts = g_new0 (guint, self->n_sampled + 1);
  guint n = 0;

  *by_chance = 0;
  for (guint row = 0; row < self->n_sampled; row++)
    counts[mv_dictionary_add (seen, mv_table_profile_get_text (self, a, row))]++;
  for (guint row = 0; row < self->n_sampled; row++) {
    const char *text = mv_table_profile_get_text (self, b, row);
    guint code = *text != '\0' ? mv_dictionary_find (seen, text) : MV_NONE;

    if (code != MV_NONE) {
      *by_chance += (double) counts[code] / self->n_sampled;
      n += g_str_equal (text, mv_table_profile_get_text (self, a, row));
    }
  }
  return n;
}
