#include "model/data/mv-table.h"

#include "model/util/mv-shared.h"

MvTable *
mv_table_new (guint n_rows)
{
  MvTable *self = g_atomic_rc_box_new0 (MvTable);

  self->n_rows = n_rows;
  self->by_name = g_hash_table_new (g_str_hash, g_str_equal);
  return self;
}

MvTable *
mv_table_copy (const MvTable *self)
{
  MvTable *copy = mv_table_new (self->n_rows);

  for (guint c = 0; c < self->n_columns; c++)
    mv_table_put (copy, self->columns[c]);
  return copy;
}

static void
table_clear (MvTable *self)
{
  g_hash_table_unref (self->by_name);
  for (guint c = 0; c < self->n_columns; c++)
    mv_column_unref (self->columns[c]);
  g_free (self->columns);
}

MV_DEFINE_SHARED (MvTable, mv_table, table_clear)

void
mv_table_put (MvTable *self, const MvColumn *column)
{
  g_return_if_fail (column->n_rows == self->n_rows);

  guint place = GPOINTER_TO_UINT (g_hash_table_lookup (self->by_name, column->name));
  g_autoptr (MvColumn) replaced = place > 0 ? self->columns[place - 1] : NULL;

  if (place == 0) {
    /* The array doubles whenever its length is a power of two. */
    if ((self->n_columns & (self->n_columns - 1)) == 0)
      self->columns = g_renew (MvColumn *, self->columns, MAX (1, 2 * self->n_columns));
    place = ++self->n_columns;
  }
  self->columns[place - 1] = mv_column_ref (column);
  g_hash_table_replace (self->by_name, column->name, GUINT_TO_POINTER (place));
}

const MvColumn *
mv_table_find (const MvTable *self, const char *name)
{
  guint place = name ? GPOINTER_TO_UINT (g_hash_table_lookup (self->by_name, name)) : 0;

  return place > 0 ? self->columns[place - 1] : NULL;
}

const MvColumn *
mv_table_find_role (const MvTable *self, MvRole role)
{
  for (guint c = 0; c < self->n_columns; c++)
    if (self->columns[c]->role == role)
      return self->columns[c];
  return NULL;
}

char *
mv_table_unique_name (const MvTable *self, const char *name)
{
  char *unique = g_strdup (name);

  for (guint i = 2; mv_table_find (self, unique) != NULL; i++) {
    g_free (unique);
    unique = g_strdup_printf ("%s %u", name, i);
  }
  return unique;
}

gboolean
mv_table_same (const MvTable *self, const MvTable *other)
{
  if (self->n_columns != other->n_columns)
    return FALSE;
  for (guint c = 0; c < self->n_columns; c++)
    if (self->columns[c] != other->columns[c])
      return FALSE;
  return TRUE;
}
