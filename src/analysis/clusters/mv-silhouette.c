#include "analysis/clusters/mv-silhouette.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"

#include <math.h>

#define LEAST_PER_CLUSTER 10
#define BLOCK 16

typedef struct {
  const MvFeatures *x;
  guint k;
  const guint32 *labels, *sizes;
  double *scores;
} Sample;

static double
score (const Sample *sample, guint own, const double *totals)
{
  double other = INFINITY;

  if (sample->sizes[own] < 2 || sample->k < 2)
    return 0;
  for (guint c = 0; c < sample->k; c++)
    if (c != own)
      other = MIN (other, totals[c * BLOCK] / sample->sizes[c]);

  double within = totals[own * BLOCK] / (sample->sizes[own] - 1);

  return other != within ? (other - within) / MAX (other, within) : 0;
}

MV_VECTORISED static void
add_distances (const double *norms, double norm, const double *dots, double *restrict totals)
{
  for (guint b = 0; b < BLOCK; b++)
    totals[b] += sqrt (fabs (norms[b] + norm - 2 * dots[b]));
}

static void
score_rows (guint begin, guint end, gpointer data)
{
  const Sample *sample = data;
  const MvFeatures *x = sample->x;
  g_autofree double *rows = g_new0 (double, (gsize) x->n_features *BLOCK + 1);
  g_autofree double *dots = g_new (double, (gsize) x->n_rows *BLOCK);
  g_autofree double *totals = g_new0 (double, (gsize) sample->k *BLOCK);
  double norms[BLOCK] = { 0 };

  for (guint i = begin; i < end; i++) {
    mv_features_add_row (x, i, 1, rows + (i - begin), BLOCK);
    norms[i - begin] = x->norms[i];
  }
  mv_features_multiply_rows (x, 0, x->n_rows, rows, BLOCK, dots);
  for (gsize i = begin; i < end; i++)
    dots[i * BLOCK + (i - begin)] = x->norms[i];
  for (gsize j = 0; j < x->n_rows; j++)
    add_distances (norms, x->norms[j], dots + j * BLOCK, totals + sample->labels[j] * BLOCK);
  for (guint i = begin; i < end; i++)
    sample->scores[i] = score (sample, sample->labels[i], totals + (i - begin));
}

double
mv_silhouette_measure (const MvFeatures *features, const MvPartition *partition, guint n_sampled,
                       guint32 seed, double *means)
{
  guint n = features->n_rows, k = partition->k, m = 0;
  g_autoptr (gsl_rng) random = mv_random_new (seed, G_MAXUINT32);
  g_autofree guint32 *rows = mv_random_draw (random, n, n > n_sampled ? n : 0);
  g_autofree guint32 *labels = g_new0 (guint32, (gsize) n + 1);
  g_autofree guint32 *sizes = g_new0 (guint32, k + 1);
  double mean = 0;

  for (guint i = 0; i < n; i++) {
    guint c = partition->labels[rows[i]];

    if (sizes[c] < MAX (partition->sizes[c] * (double) n_sampled / n, LEAST_PER_CLUSTER)) {
      sizes[c]++;
      labels[m] = c;
      rows[m++] = rows[i];
    }
  }

  g_autoptr (MvFeatures) subset = mv_features_new_subset (features, rows, m);
  g_autofree double *scores = g_new0 (double, m + 1);

  mv_parallel_for (m, BLOCK, score_rows, &(Sample){ subset, k, labels, sizes, scores });
  for (guint c = 0; means != NULL && c < k; c++)
    means[c] = 0;
  for (guint i = 0; i < m; i++) {
    mean += scores[i] / sizes[labels[i]] * partition->sizes[labels[i]] / n;
    if (means != NULL)
      means[labels[i]] += scores[i] / sizes[labels[i]];
  }
  return mean;
}
