#include "layout/sphere/mv-training-set.h"

#include "analysis/numeric/mv-algebra.h"

#define LEAST_SAMPLE 8000
#define ROWS_PER_NEURON 16

static void
copy_features (MvTrainingSet *self)
{
  const MvFeatures *x = self->features;
  gsize n = x->n_rows, size = n * x->n_dense + x->offsets[n], at = 0;

  for (gsize i = 0; i < n; i++)
    self->unit = fmax (self->unit, sqrt (x->norms[i]));
  if (!(self->unit > 0))
    self->unit = 1;
  self->offsets = g_new0 (gsize, n + 1);
  self->indices = g_new0 (guint32, size + 1);
  self->values = g_new0 (float, size + 1);
  for (gsize i = 0; i < n; self->offsets[++i] = at) {
    for (guint f = 0; f < x->n_dense; f++, at++) {
      self->indices[at] = f;
      self->values[at] = (float) (x->dense[i * x->n_dense + f] / self->unit);
    }
    for (gsize k = x->offsets[i]; k < x->offsets[i + 1]; k++, at++) {
      self->indices[at] = x->indices[k];
      self->values[at] = (float) (x->values[k] / self->unit);
    }
  }

  /* 0 lies within each range: dense features are centred, and sparse ones have zeros. */
  self->lows = g_new0 (double, x->n_features + 1);
  self->highs = g_new0 (double, x->n_features + 1);
  for (gsize k = 0; k < size; k++) {
    guint f = self->indices[k];

    self->lows[f] = MIN (self->lows[f], self->values[k]);
    self->highs[f] = MAX (self->highs[f], self->values[k]);
  }
}

static gboolean
are_alike (const MvTrainingSet *self, guint i, guint j)
{
  gsize a = self->offsets[i], b = self->offsets[j], n = self->offsets[i + 1] - a;
  gboolean alike = n == self->offsets[j + 1] - b;

  for (gsize k = 0; alike && k < n; k++)
    alike =
        self->indices[a + k] == self->indices[b + k] && self->values[a + k] == self->values[b + k];
  return alike;
}

static void
find_kinds (MvTrainingSet *self)
{
  guint n = self->graph->n_nodes, size = 2 * n + 1;
  g_autofree guint32 *table = g_new0 (guint32, size);

  self->kinds = g_new0 (guint32, n + 1);
  for (guint i = 0; i < n; i++) {
    guint32 digest = 0, word;

    for (gsize k = self->offsets[i]; k < self->offsets[i + 1]; k++) {
      memcpy (&word, &self->values[k], sizeof word);
      digest = mv_digest_add (mv_digest_add (digest, self->indices[k]), word);
    }
    for (digest %= size; table[digest] != 0 && !are_alike (self, i, table[digest] - 1);)
      digest = (digest + 1) % size;
    if (table[digest] == 0)
      table[digest] = i + 1;
    self->kinds[i] = table[digest] - 1;
  }
}

MvTrainingSet *
mv_training_set_new (const MvDome *dome, const MvGraph *graph, MvFeatures *features, guint32 seed,
                     MvProgress *progress)
{
  g_autoptr (MvTrainingSet) self = g_new0 (MvTrainingSet, 1);
  g_autoptr (gsl_rng) random = mv_random_new (seed, 701);
  guint n = graph->n_nodes, k = dome->n_neurons;
  guint wanted = MIN (n, MAX (LEAST_SAMPLE, ROWS_PER_NEURON * k));

  self->dome = dome;
  self->graph = graph;
  self->features = features;
  copy_features (self);
  find_kinds (self);
  self->rows = g_new0 (guint32, wanted + 1);
  for (guint i = 0; i < n; i++)
    if (gsl_rng_uniform_int (random, n - i) < wanted - self->n_rows)
      self->rows[self->n_rows++] = i;
  self->angles = g_new (float, (gsize) k *k);
  for (gsize a = 0; a < k; a++)
    for (gsize b = 0; b <= a; b++)
      self->angles[a * k + b] = self->angles[b * k + a] =
          a == b ? 0 : (float) pow (mv_vector_angle (dome->points[a], dome->points[b]), 2);
  self->distances = mv_distances_new (graph, self->rows, self->n_rows, seed, progress);
  if (self->distances == NULL)
    return NULL;
  self->moments = mv_moments_of (self->distances->pairs, self->distances->diameter);
  return g_steal_pointer (&self);
}

void
mv_training_set_free (MvTrainingSet *self)
{
  mv_features_free (self->features);
  g_free (self->offsets);
  g_free (self->indices);
  g_free (self->values);
  g_free (self->lows);
  g_free (self->highs);
  g_free (self->kinds);
  g_free (self->rows);
  g_free (self->angles);
  g_clear_pointer (&self->distances, mv_distances_free);
  g_free (self);
}

MvBuckets
mv_buckets_make (const guint32 *keys, guint n, guint n_keys)
{
  MvBuckets self = { g_new0 (guint32, n_keys + 2), g_new0 (guint32, n + 1) };

  for (guint i = 0; i < n; i++)
    if (keys[i] < n_keys)
      self.starts[keys[i] + 2]++;
  for (guint k = 0; k < n_keys; k++)
    self.starts[k + 2] += self.starts[k + 1];
  for (guint i = 0; i < n; i++)
    if (keys[i] < n_keys)
      self.items[self.starts[keys[i] + 1]++] = i;
  return self;
}

void
mv_buckets_clear (MvBuckets *self)
{
  g_clear_pointer (&self->starts, g_free);
  g_clear_pointer (&self->items, g_free);
}
