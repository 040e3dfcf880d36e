#include "layout/sphere/mv-trainer.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"

#define MAX_NEURONS (10 * MV_SOM_MAX_FREQUENCY * MV_SOM_MAX_FREQUENCY + 2 + MV_BLOCK)
#define ROWS_PER_PIECE 128

/* h is taken as 0 beyond this many e-foldings. */
#define CUTOFF 12.0f

/* The radius for an empty neuron, in spacings of the dome. */
#define BLEND 0.6

/* Scores this close differ by rounding only. No row is longer than 1. */
#define TIE 1e-6f

/* exp(−x) for x ≥ 0, to about 10⁻⁶. Unlike libm's, it vectorises and is the same everywhere. */
static inline float
decay (float x)
{
  float y = x / 32, t = 1 + y * (1 + y * (0.5f + y * (1 / 6.0f + y * (1 / 24.0f))));

  t = 1 / t;
  t *= t;
  t *= t;
  t *= t;
  t *= t;
  return t * t;
}

MvTrainer *
mv_trainer_new (const MvTrainingSet *training_set, MvSomWeighting weighting, double xi)
{
  MvTrainer *self = g_new0 (MvTrainer, 1);
  gsize n_blocks = (training_set->dome->n_neurons + MV_BLOCK - 1) / MV_BLOCK,
        n = training_set->n_rows;

  *self =
      (MvTrainer){ training_set, training_set->moments.n_pairs > 0 ? weighting : MV_WEIGHTING_NONE,
                   xi, n_blocks };
  self->homes = memset (g_new (guint32, n + 1), 0xff, (n + 1) * sizeof (guint32));
  self->weighed = g_memdup2 (self->homes, (n + 1) * sizeof (guint32));
  self->weights = g_new0 (float, n_blocks *MV_BLOCK * training_set->features->n_features + 1);
  self->halves = g_new0 (float, n_blocks *MV_BLOCK);
  self->gains = g_new (float, n_blocks *MV_BLOCK *n + 1);
  for (gsize k = 0; k < n_blocks * MV_BLOCK * n; k++)
    self->gains[k] = 1;
  return self;
}

void
mv_trainer_free (MvTrainer *self)
{
  g_free (self->homes);
  g_free (self->weighed);
  g_free (self->weights);
  g_free (self->halves);
  g_free (self->gains);
  g_free (self);
}

typedef struct {
  MvTrainer *self;
  MvBuckets members;
  const guint8 *changed; /* for each neuron */
  double radius;
} Update;

MV_VECTORISED static void
add_hops (const guint16 *hops, gsize n, guint32 times, guint32 *restrict sums,
          guint32 *restrict counts)
{
  for (gsize r = 0; r < n; r++) {
    guint32 count = hops[r] == MV_UNREACHABLE ? 0 : times;

    sums[r] += count * hops[r];
    counts[r] += count;
  }
}

MV_VECTORISED static void
set_gains (const guint32 *sums, const guint32 *counts, gsize n, float per_hop, gboolean linear,
           float *restrict gains)
{
  for (gsize r = 0; r < n; r++) {
    int count = (int) counts[r], reached = count > 0;
    float g = (float) (int) sums[r] * per_hop / (float) (count + 1 - reached);

    gains[r] = 1 + (float) reached * ((float) linear * (1 - g) + (float) !linear * decay (g));
  }
}

/* Renews 1 + f for those neurons of a block whose nodes have changed. */
static void
weigh (const Update *work, guint block)
{
  const MvTrainer *self = work->self;
  const MvDistances *distances = self->training_set->distances;
  const MvMoments *moments = &self->training_set->moments;
  gboolean linear = self->weighting == MV_WEIGHTING_LINEAR;
  double scale =
      linear ? distances->diameter : fmax (moments->mean + self->xi * moments->deviation, 0.05);
  gsize n = distances->n_rows;
  g_autofree guint32 *sums = g_new (guint32, 2 * n + 1);
  g_autofree guint32 *times = g_new0 (guint32, distances->n_landmarks + 1);
  g_autofree float *fresh = g_new (float, MV_BLOCK *n + 1);
  guint places[MV_BLOCK], n_fresh = 0;

  for (guint a = 0; a < MV_BLOCK; a++) {
    guint j = block * MV_BLOCK + a;

    if (!work->changed[j])
      continue;
    memset (sums, 0, 2 * n * sizeof (guint32));
    for (int adding = FALSE; adding <= TRUE; adding++)
      for (guint k = work->members.starts[j]; k < work->members.starts[j + 1]; k++) {
        gsize l = distances->proxies[work->members.items[k]];

        if (l != MV_NONE && !adding) {
          times[l]++;
        } else if (l != MV_NONE && times[l] > 0) {
          add_hops (distances->hops + l * n, n, times[l], sums, sums + n);
          times[l] = 0;
        }
      }
    set_gains (sums, sums + n, n, (float) (1 / scale), linear, fresh + n_fresh * n);
    places[n_fresh++] = a;
  }
  for (gsize r = 0; r < n; r++)
    for (gsize k = 0; k < n_fresh; k++)
      self->gains[(block * n + r) * MV_BLOCK + places[k]] = fresh[k * n + r];
}

MV_VECTORISED static void
add_row (const MvTrainingSet *training_set, guint node, const float *h, const float *gains,
         float *restrict weights, float *restrict totals)
{
  float shares[MV_BLOCK];

  for (guint a = 0; a < MV_BLOCK; a++) {
    shares[a] = h[a] * gains[a];
    totals[a] += shares[a];
  }
  for (gsize k = training_set->offsets[node]; k < training_set->offsets[node + 1]; k++) {
    float *row = weights + (gsize) training_set->indices[k] * MV_BLOCK,
          value = training_set->values[k];

    for (guint a = 0; a < MV_BLOCK; a++)
      row[a] += value * shares[a];
  }
}

MV_VECTORISED static void
divide (float *restrict weights, gsize n_features, const float *totals, float *restrict halves)
{
  float factors[MV_BLOCK];
  double sums[MV_BLOCK] = { 0 };

  for (guint a = 0; a < MV_BLOCK; a++)
    factors[a] = totals[a] > 0 ? 1 / totals[a] : 0;
  for (gsize f = 0; f < n_features; f++)
    for (guint a = 0; a < MV_BLOCK; a++) {
      float weight = weights[f * MV_BLOCK + a] *= factors[a];

      sums[a] += weight * weight;
    }
  for (guint a = 0; a < MV_BLOCK; a++)
    halves[a] = (float) (sums[a] / 2);
}

static void
update_block (const Update *work, guint block)
{
  const MvTrainer *self = work->self;
  const MvTrainingSet *training_set = self->training_set;
  gsize k = training_set->dome->n_neurons, p = training_set->features->n_features,
        first = (gsize) block * MV_BLOCK;
  guint width = MIN (MV_BLOCK, k - first);
  float *weights = self->weights + first * p;
  float totals[MV_BLOCK] = { 0 }, rates[MV_BLOCK], nearest[MV_BLOCK], h[MV_BLOCK] = { 0 };

  if (self->weighting != MV_WEIGHTING_NONE)
    weigh (work, block);
  /* h is taken relative to the nearest neuron that has nodes, so that it cannot all vanish. */
  for (guint a = 0; a < width; a++) {
    gboolean empty = mv_buckets_count (&work->members, first + a) == 0;

    rates[a] = (float) (0.5 / pow (fmax (work->radius,
                                         (empty ? BLEND : 0.01) * training_set->dome->spacing),
                                   2));
    nearest[a] = empty ? 10 : 0;
    for (gsize j = 0; empty && j < k; j++)
      if (mv_buckets_count (&work->members, j) > 0)
        nearest[a] = MIN (nearest[a], training_set->angles[(first + a) * k + j]);
  }
  memset (weights, 0, p * MV_BLOCK * sizeof (float));
  for (gsize j = 0; j < k; j++) {
    gboolean near = FALSE;

    if (mv_buckets_count (&work->members, j) == 0)
      continue;
    for (guint a = 0; a < width; a++) {
      float x = (training_set->angles[j * k + first + a] - nearest[a]) * rates[a];

      h[a] = x < CUTOFF ? decay (x) : 0;
      near |= x < CUTOFF;
    }
    for (guint m = work->members.starts[j]; near && m < work->members.starts[j + 1]; m++) {
      gsize r = work->members.items[m];

      add_row (training_set, training_set->rows[r], h,
               self->gains + first * training_set->n_rows + r * MV_BLOCK, weights, totals);
    }
  }
  divide (weights, p, totals, self->halves + first);
}

static void
update_blocks (guint begin, guint end, gpointer data)
{
  for (guint block = begin; block < end; block++)
    update_block (data, block);
}

void
mv_trainer_update (MvTrainer *self, double radius)
{
  guint n = self->training_set->n_rows;
  guint8 changed[MAX_NEURONS] = { 0 };
  Update work = { self, mv_buckets_make (self->homes, n, self->training_set->dome->n_neurons),
                  changed, radius };

  for (guint r = 0; r < n; r++) {
    if (self->homes[r] != self->weighed[r] && self->homes[r] != MV_NONE)
      changed[self->homes[r]] = TRUE;
    if (self->homes[r] != self->weighed[r] && self->weighed[r] != MV_NONE)
      changed[self->weighed[r]] = TRUE;
    self->weighed[r] = self->homes[r];
  }
  mv_parallel_for (self->n_blocks, n > ROWS_PER_PIECE ? 1 : self->n_blocks, update_blocks, &work);
  mv_buckets_clear (&work.members);
}

/* x · w − |w|² / 2 for the neurons of a block: the greater, the nearer. */
MV_VECTORISED static void
score (const MvTrainer *self, guint node, gsize block, float *restrict scores)
{
  const MvTrainingSet *training_set = self->training_set;
  const float *weights = self->weights + block * MV_BLOCK * training_set->features->n_features;
  float s0 __attribute__ ((vector_size (8 * sizeof (float)))) = { 0 };
  __typeof__ (s0) s1 = s0, s2 = s0, s3 = s0, w0, w1, w2, w3;

  for (gsize k = training_set->offsets[node]; k < training_set->offsets[node + 1]; k++) {
    const float *row = weights + (gsize) training_set->indices[k] * MV_BLOCK;

    memcpy (&w0, row, sizeof w0);
    memcpy (&w1, row + 8, sizeof w1);
    memcpy (&w2, row + 16, sizeof w2);
    memcpy (&w3, row + 24, sizeof w3);
    s0 += training_set->values[k] * w0;
    s1 += training_set->values[k] * w1;
    s2 += training_set->values[k] * w2;
    s3 += training_set->values[k] * w3;
  }
  memcpy (scores, &s0, sizeof s0);
  memcpy (scores + 8, &s1, sizeof s1);
  memcpy (scores + 16, &s2, sizeof s2);
  memcpy (scores + 24, &s3, sizeof s3);
  for (guint a = 0; a < MV_BLOCK; a++)
    scores[a] -= self->halves[block * MV_BLOCK + a];
}

typedef struct {
  const MvTrainer *self;
  const guint32 *nodes;
  guint32 *homes;
} Assignment;

/* A node without a home takes any of the best neurons, so that equal nodes do not pile up. */
static guint
choose (const float *scores, guint n, guint node, guint home)
{
  guint best = 0, n_tied = 0;
  float most = scores[0];

  for (guint j = 1; j < n; j++)
    if (scores[j] > most) {
      most = scores[j];
      best = j;
    }
  if (home != MV_NONE)
    return scores[home] >= most - TIE ? home : best;
  for (guint j = 0; j < n; j++)
    if (scores[j] >= most - TIE && mv_digest_add (mv_digest_add (0, node), j) % ++n_tied == 0)
      best = j;
  return best;
}

static void
assign_rows (guint begin, guint end, gpointer data)
{
  const Assignment *work = data;
  const MvTrainer *self = work->self;
  gsize width = (gsize) self->n_blocks * MV_BLOCK;
  g_autofree float *scores = g_new (float, (end - begin) * width);

  for (gsize block = 0; block < self->n_blocks; block++)
    for (gsize r = begin; r < end; r++)
      score (self, work->nodes ? work->nodes[r] : r, block,
             scores + (r - begin) * width + block * MV_BLOCK);
  for (gsize r = begin; r < end; r++)
    work->homes[r] = choose (scores + (r - begin) * width, self->training_set->dome->n_neurons, r,
                             work->homes[r]);
}

guint
mv_trainer_assign (MvTrainer *self)
{
  Assignment work = { self, self->training_set->rows, self->homes };
  guint n_moved = 0;

  mv_parallel_for (self->training_set->n_rows, ROWS_PER_PIECE, assign_rows, &work);
  for (guint r = 0; r < self->training_set->n_rows; r++)
    n_moved += self->homes[r] != self->weighed[r];
  return n_moved;
}

static double
squared_distance (const MvTrainer *self, guint node, guint neuron)
{
  const MvTrainingSet *training_set = self->training_set;
  double sum = 2.0 * self->halves[neuron];

  for (gsize k = training_set->offsets[node]; k < training_set->offsets[node + 1]; k++)
    sum += training_set->values[k] *
           (training_set->values[k] -
            2.0 * mv_trainer_weight (self, neuron, training_set->indices[k]));
  return sum;
}

void
mv_trainer_loosen (MvTrainer *self, guint first)
{
  const MvTrainingSet *training_set = self->training_set;
  double counts[MAX_NEURONS] = { 0 };

  for (guint r = 0; r < training_set->n_rows; r++)
    counts[self->homes[r]]++;
  for (guint r = first; r < training_set->n_rows; r += 4) {
    guint home = self->homes[r], node = training_set->rows[r];

    if (counts[home] < 2)
      continue;

    double least =
        squared_distance (self, node, home) * counts[home] / (counts[home] - 1) - 4 * TIE;

    for (guint a = 0; a < mv_dome_degree (training_set->dome, home); a++) {
      guint next = training_set->dome->neighbours[home][a];
      double cost = squared_distance (self, node, next) * counts[next] / (counts[next] + 1);

      if (counts[next] > 0 && cost < least) {
        least = cost;
        self->homes[r] = next;
      }
    }
  }
}

guint32 *
mv_trainer_dup_homes (const MvTrainer *self, const guint32 *earlier)
{
  const MvTrainingSet *training_set = self->training_set;
  guint n = training_set->graph->n_nodes;
  Assignment work = { self, NULL, g_new0 (guint32, n + 1) };

  for (guint i = 0; i < n; i++)
    work.homes[i] = earlier ? earlier[i] : MV_NONE;
  if (training_set->n_rows < n)
    mv_parallel_for (n, ROWS_PER_PIECE, assign_rows, &work);
  for (guint r = 0; r < training_set->n_rows; r++)
    work.homes[training_set->rows[r]] = self->homes[r];
  return work.homes;
}

double
mv_trainer_measure (const MvTrainer *self, const guint32 *homes)
{
  const MvTrainingSet *training_set = self->training_set;
  guint n = training_set->graph->n_nodes;
  double sum = 0, lengths[MAX_NEURONS] = { 0 };

  for (guint j = 0; j < training_set->dome->n_neurons; j++)
    for (guint f = 0; f < training_set->features->n_features; f++)
      lengths[j] += pow (mv_trainer_weight (self, j, f), 2);
  for (guint i = 0; i < n; i++) {
    sum += lengths[homes[i]];
    for (gsize k = training_set->offsets[i]; k < training_set->offsets[i + 1]; k++)
      sum += training_set->values[k] *
             (training_set->values[k] -
              2.0 * mv_trainer_weight (self, homes[i], training_set->indices[k]));
  }
  return sum > 1e-12 * n ? sum / n * training_set->unit * training_set->unit : 0;
}
