#include "analysis/derive/mv-scorer.h"

#include <math.h>

MvScorer *
mv_scorer_new (MvSparse *rows, MvScore score)
{
  MvScorer *self = g_new (MvScorer, 1);

  *self = (MvScorer){ rows->n_rows, score, rows, mv_sparse_transpose (rows),
                      g_new0 (double, (gsize) rows->n_rows + 1) };
  for (guint row = 0; row < rows->n_rows; row++)
    for (gsize k = rows->offsets[row]; k < rows->offsets[row + 1]; k++)
      self->norms[row] += rows->values[k] * rows->values[k];
  return self;
}

MvScorer *
mv_scorer_new_nearness (const MvFeatures *features)
{
  gsize n = features->n_rows;
  MvSparse view = { n, features->n_features, features->offsets, features->indices,
                    features->values };
  /* Transposing twice copies the rows, and sorts them. */
  g_autoptr (MvSparse) index = mv_sparse_transpose (&view);
  MvScorer *self = mv_scorer_new (mv_sparse_transpose (index), MV_SCORE_NEARNESS);

  self->n_dense = features->n_dense;
  self->dense = g_new (double, n * self->n_dense + 1);
  for (gsize row = 0; row < n; row++)
    for (guint f = 0; f < self->n_dense; f++)
      self->dense[f * n + row] = features->dense[row * self->n_dense + f];
  return self;
}

void
mv_scorer_free (MvScorer *self)
{
  mv_sparse_free (self->rows);
  mv_sparse_free (self->index);
  g_free (self->norms);
  g_free (self->dense);
  g_free (self);
}

/* The first entry of a column of the index whose row is `first` or later. */
static gsize
find_start (const MvSparse *index, guint column, guint first)
{
  gsize low = index->offsets[column], high = index->offsets[column + 1];

  while (first > 0 && low < high) {
    gsize middle = low + (high - low) / 2;

    if (index->indices[middle] < first)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

/* With `found`, lists each row as its score first leaves 0. */
static guint
accumulate (const MvScorer *self, guint row, guint first, double *restrict scores, guint32 *found)
{
  const guint32 *others = self->index->indices;
  const double *values = self->index->values;
  guint n_found = 0;

  for (gsize k = self->rows->offsets[row]; k < self->rows->offsets[row + 1]; k++) {
    guint column = self->rows->indices[k];
    gsize start = find_start (self->index, column, first), end = self->index->offsets[column + 1];
    double own = self->rows->values[k];

    for (gsize m = start; found != NULL && m < end; m++)
      if (scores[others[m]] == 0)
        found[n_found++] = others[m];
    if (self->score == MV_SCORE_OVERLAP)
      for (gsize m = start; m < end; m++)
        scores[others[m]] += MIN (own, values[m]);
    else
      for (gsize m = start; m < end; m++)
        scores[others[m]] += own * values[m];
  }
  return n_found;
}

/* From products of the sparse parts. The dense parts are subtracted directly, which is exact. */
static void
products_to_nearness (const MvScorer *self, guint row, guint first, double *restrict scores)
{
  gsize n = self->n_rows;

  for (gsize j = first; j < n; j++)
    scores[j] = MAX (self->norms[row] + self->norms[j] - 2 * scores[j], 0);
  for (guint f = 0; f < self->n_dense; f++) {
    const double *values = self->dense + f * n;

    for (gsize j = first; j < n; j++)
      scores[j] += (values[j] - values[row]) * (values[j] - values[row]);
  }
  for (gsize j = first; j < n; j++)
    scores[j] = 1 / (1 + sqrt (scores[j]));
}

guint
mv_scorer_score (const MvScorer *self, guint row, guint first, double *scores, guint32 *found)
{
  gsize work = 0;

  for (gsize k = self->rows->offsets[row]; k < self->rows->offsets[row + 1]; k++)
    work += mv_sparse_row_length (self->index, self->rows->indices[k]);

  /* When most rows will be met anyway, it is quicker not to note which. */
  gboolean all = self->score == MV_SCORE_NEARNESS || work > self->n_rows / 2;
  guint n_found = accumulate (self, row, first, scores, all ? NULL : found);

  for (guint j = first; all && j < self->n_rows; j++)
    found[n_found++] = j;
  if (self->score == MV_SCORE_NEARNESS)
    products_to_nearness (self, row, first, scores);
  for (guint i = 0; self->score == MV_SCORE_COSINE && i < n_found; i++)
    if (scores[found[i]] > 0)
      scores[found[i]] /= sqrt (self->norms[row] * self->norms[found[i]]);
  return n_found;
}
