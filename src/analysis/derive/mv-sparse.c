#include "analysis/derive/mv-sparse.h"

MvSparse *
mv_sparse_new (guint n_rows, guint n_columns, gsize n_entries)
{
  MvSparse *self = g_new (MvSparse, 1);

  *self = (MvSparse){ n_rows, n_columns, g_new0 (gsize, (gsize) n_rows + 1),
                      g_new0 (guint32, n_entries + 1), g_new0 (double, n_entries + 1) };
  return self;
}

void
mv_sparse_free (MvSparse *self)
{
  g_free (self->offsets);
  g_free (self->indices);
  g_free (self->values);
  g_free (self);
}

MvSparse *
mv_sparse_transpose (const MvSparse *self)
{
  MvSparse *out = mv_sparse_new (self->n_columns, self->n_rows, self->offsets[self->n_rows]);

  for (gsize k = 0; k < self->offsets[self->n_rows]; k++)
    out->offsets[self->indices[k] + 1]++;
  for (guint c = 0; c < self->n_columns; c++)
    out->offsets[c + 1] += out->offsets[c];

  g_autofree gsize *next = g_memdup2 (out->offsets, ((gsize) out->n_rows + 1) * sizeof (gsize));

  for (guint row = 0; row < self->n_rows; row++) {
    for (gsize k = self->offsets[row]; k < self->offsets[row + 1]; k++) {
      gsize place = next[self->indices[k]]++;

      out->indices[place] = row;
      out->values[place] = self->values[k];
    }
  }
  return out;
}

MvSparse *
mv_sparse_take_rows (const MvSparse *self, const guint32 *rows, guint n_rows)
{
  gsize n_entries = 0;

  for (guint i = 0; i < n_rows; i++)
    n_entries += mv_sparse_row_length (self, rows[i]);

  MvSparse *out = mv_sparse_new (n_rows, self->n_columns, n_entries);

  for (guint i = 0; i < n_rows; i++) {
    gsize from = self->offsets[rows[i]], to = out->offsets[i],
          n = mv_sparse_row_length (self, rows[i]);

    memcpy (out->indices + to, self->indices + from, n * sizeof (guint32));
    memcpy (out->values + to, self->values + from, n * sizeof (double));
    out->offsets[i + 1] = to + n;
  }
  return out;
}
