/* A matrix in compressed rows. Its transpose is its inverted index. */
#pragma once
#include <glib.h>

typedef struct {
  guint n_rows, n_columns;
  gsize *offsets; /* row i has the entries offsets[i] up to offsets[i + 1] */
  guint32 *indices;
  double *values;
} MvSparse;

/* With room for `n_entries`, and all offsets 0. */
MvSparse *mv_sparse_new (guint n_rows, guint n_columns, gsize n_entries);
void mv_sparse_free (MvSparse *self);

/* In the result, the indices of each row rise. */
MvSparse *mv_sparse_transpose (const MvSparse *self);

/* The rows listed, in that order. */
MvSparse *mv_sparse_take_rows (const MvSparse *self, const guint32 *rows, guint n_rows);

static inline guint
mv_sparse_row_length (const MvSparse *self, guint row)
{
  return self->offsets[row + 1] - self->offsets[row];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSparse, mv_sparse_free)
