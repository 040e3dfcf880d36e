#include "analysis/clusters/mv-kmeans.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-sort.h"

#include <math.h>

#define BLOCK 256
#define MAX_ROUNDS 100
#define LARGE_CLUSTER 2000

/* A restart ends when a round gains less than this share of the inertia. */
#define TOLERANCE 2e-5

/* One restart. Clusters are held as sums of rows, so that moving a row costs its own values. */
typedef struct {
  const MvFeatures *x;
  guint k, width;  /* the width is k, rounded up to whole vectors */
  double *sums;    /* n_features × width */
  double *squares; /* the squared length of each sum */
  double *inverses;
  double *dots; /* room for BLOCK rows */
  guint32 *labels, *sizes;

  /* For Lloyd's rounds: the means in the last one, and for each row at least how much nearer its
   * own mean is than any other. */
  double *means, *leads;
} Trial;

static guint
pad (guint width)
{
  return (width + 3) / 4 * 4;
}

/* Draws a row with a chance in proportion to its weight. */
static guint
draw_row (gsl_rng *random, const double *weights, guint n, double total)
{
  double left = gsl_rng_uniform (random) * total;
  guint last = 0;

  for (guint i = 0; i < n && left >= 0; i++) {
    if (weights[i] > 0)
      last = i;
    left -= weights[i];
  }
  return last;
}

/* Adds one seed: of a few drawn rows, that which leaves the least sum of `nearest`, the squared
 * distances to the seeds. Returns that sum. */
static double
add_seed (Trial *self, gsl_rng *random, guint n_tries, double *nearest, double total)
{
  const MvFeatures *x = self->x;
  gsize width = pad (n_tries);
  g_autofree double *tried = g_new0 (double, x->n_features *width + 1);
  g_autofree double *squares = g_new (double, x->n_rows *width);
  g_autofree double *totals = g_new0 (double, width);
  g_autofree guint *rows = g_new0 (guint, width);
  guint best = 0;

  for (guint t = 0; t < n_tries; t++) {
    rows[t] = self->k == 0 ? gsl_rng_uniform_int (random, x->n_rows)
                           : draw_row (random, nearest, x->n_rows, total);
    mv_features_add_row (x, rows[t], 1, tried + t, width);
  }
  mv_features_multiply_listed (x, NULL, x->n_rows, tried, width, squares);
  for (gsize i = 0; i < x->n_rows; i++) {
    for (guint t = 0; t < n_tries; t++) {
      double both = x->norms[i] + x->norms[rows[t]], square = both - 2 * squares[i * width + t];

      squares[i * width + t] = square = square > 1e-13 * both ? square : 0;
      totals[t] += MIN (square, nearest[i]);
    }
  }
  for (guint t = 1; t < n_tries; t++)
    if (totals[t] < totals[best])
      best = t;
  for (gsize i = 0; i < x->n_rows; i++) {
    if (squares[i * width + best] < nearest[i]) {
      nearest[i] = squares[i * width + best];
      self->labels[i] = self->k;
    }
  }
  self->k++;
  return totals[best];
}

static void
seed_clusters (Trial *self, guint k, gsl_rng *random, const MvProgress *progress)
{
  g_autofree double *nearest = g_new (double, self->x->n_rows);

  for (guint i = 0; i < self->x->n_rows; i++)
    nearest[i] = INFINITY;

  double total = add_seed (self, random, 1, nearest, 0);

  while (self->k < k && total > 0 && !mv_progress_is_cancelled (progress))
    total = add_seed (self, random, 2 + (guint) log (k), nearest, total);
}

/* Sets the sums and the sizes from the labels. */
static void
add_up (Trial *self)
{
  memset (self->sizes, 0, self->k * sizeof *self->sizes);
  for (guint i = 0; i < self->x->n_rows; i++) {
    mv_features_add_row (self->x, i, 1, self->sums + self->labels[i], self->width);
    self->sizes[self->labels[i]]++;
  }
}

/* Brings `squares` and `inverses` up to date, and returns the inertia less Σ |row|². */
static double
refresh (Trial *self)
{
  double inertia = 0;

  memset (self->squares, 0, self->k * sizeof (double));
  for (gsize f = 0; f < self->x->n_features; f++)
    for (guint c = 0; c < self->k; c++)
      self->squares[c] += self->sums[f * self->width + c] * self->sums[f * self->width + c];
  for (guint c = 0; c < self->k; c++) {
    self->inverses[c] = 1.0 / self->sizes[c];
    inertia -= self->squares[c] * self->inverses[c];
  }
  return inertia;
}

static void
move_row (Trial *self, guint row, guint to)
{
  guint from = self->labels[row];

  mv_features_add_row (self->x, row, -1, self->sums + from, self->width);
  mv_features_add_row (self->x, row, 1, self->sums + to, self->width);
  self->sizes[from]--;
  self->sizes[to]++;
  self->labels[row] = to;
}

/* The squared distance from a row to a cluster's mean, given its product with the cluster's sum. */
static double
square_to (const Trial *self, guint row, guint c, double dot)
{
  return self->x->norms[row] + (self->squares[c] * self->inverses[c] - 2 * dot) * self->inverses[c];
}

/* Gives each of these rows its nearest mean in `sums`, and notes by how much it is the nearest. */
static void
assign_rows (Trial *self, const guint32 *rows, guint n, const double *sums)
{
  mv_features_multiply_listed (self->x, rows, n, sums, self->width, self->dots);
  for (guint r = 0; r < n; r++) {
    const double *dots = self->dots + (gsize) r * self->width;
    guint i = rows[r], own = self->labels[i], best = own;
    double least = square_to (self, i, own, dots[own]), second = INFINITY;

    for (guint c = 0; c < self->k; c++) {
      double square = c == own ? INFINITY : square_to (self, i, c, dots[c]);
      double larger = MAX (square, least);

      best = square < least ? c : best;
      least = MIN (square, least);
      second = MIN (second, larger);
    }
    if (best != own && self->sizes[own] > 1)
      move_row (self, i, best);
    self->leads[i] = self->labels[i] == best ? sqrt (MAX (second, 0)) - sqrt (MAX (least, 0)) : 0;
  }
}

/* How far each mean has moved since the last round. Returns the farthest. */
static double
measure_drifts (Trial *self, double *drifts)
{
  double farthest = 0;

  for (guint c = 0; c < self->k; c++) {
    double square = 0;

    for (gsize f = 0; f < self->x->n_features; f++) {
      double *earlier = &self->means[f * self->width + c];
      double mean = self->sums[f * self->width + c] * self->inverses[c];

      square += (mean - *earlier) * (mean - *earlier);
      *earlier = mean;
    }
    drifts[c] = sqrt (square);
    farthest = MAX (farthest, drifts[c]);
  }
  return farthest;
}

/* A row keeps its cluster for as long as the means have moved by less than its lead (Hamerly). */
static void
run_lloyd (Trial *self)
{
  const MvFeatures *x = self->x;
  g_autofree double *sums = g_memdup2 (self->sums, sizeof (double) * x->n_features * self->width);
  g_autofree double *drifts = g_new0 (double, self->width);
  double farthest = measure_drifts (self, drifts);
  guint32 rows[BLOCK] = { 0 };
  guint n = 0;

  for (guint i = 0; i < x->n_rows; i++) {
    self->leads[i] -= drifts[self->labels[i]] + farthest;
    rows[n] = i;
    n += !(self->leads[i] > 0);
    if (n == BLOCK || i + 1 == x->n_rows) {
      assign_rows (self, rows, n, sums);
      n = 0;
    }
  }
}

/* Leaving a cluster of m saves m / (m − 1) of the squared distance to its mean, and joining one
 * costs m / (m + 1) of it. */
static void
run_hartigan (Trial *self)
{
  const MvFeatures *x = self->x;
  const double *dots = self->dots;

  for (guint i = 0; i < x->n_rows; i++) {
    guint own = self->labels[i], best = own;

    if (self->sizes[own] < 2)
      continue;
    mv_features_multiply_listed (x, &i, 1, self->sums, self->width, self->dots);

    double least = square_to (self, i, own, dots[own]) / (1 - self->inverses[own]);

    least -= 1e-12 * x->norms[i];
    for (guint c = 0; c < self->k; c++) {
      double square = square_to (self, i, c, dots[c]);

      if (c != own && square < least * (1 + self->inverses[c])) {
        least = square / (1 + self->inverses[c]);
        best = c;
      }
    }
    if (best == own)
      continue;
    move_row (self, i, best);
    self->squares[own] += x->norms[i] - 2 * dots[own];
    self->squares[best] += x->norms[i] + 2 * dots[best];
    self->inverses[own] = 1.0 / self->sizes[own];
    self->inverses[best] = 1.0 / self->sizes[best];
  }
}

static double
converge (Trial *self, void (*run_round) (Trial *self), const MvProgress *progress)
{
  double total = 0;

  for (guint i = 0; i < self->x->n_rows; i++)
    total += self->x->norms[i];

  double inertia = total + refresh (self);

  for (guint round = 0; round < MAX_ROUNDS && !mv_progress_is_cancelled (progress); round++) {
    double before = inertia;

    run_round (self);
    inertia = total + refresh (self);
    if (before - inertia <= TOLERANCE * fabs (inertia))
      break;
  }
  return MAX (inertia, 0);
}

typedef struct {
  const MvFeatures *x;
  guint k, n_restarts;
  guint32 seed;
  MvProgress *progress;
  MvPartition **results;
  gint n_done;
} Restarts;

/* With the result's labels and sizes, which must be there. */
static Trial
trial_new (const MvFeatures *x, guint k, const MvPartition *result)
{
  gsize width = pad (k);
  double *room = g_new0 (double, (2 * x->n_features + 2 + BLOCK) * width + x->n_rows);

  return (Trial){ .x = x,
                  .k = result->k,
                  .width = width,
                  .squares = room,
                  .inverses = room + width,
                  .dots = room + 2 * width,
                  .sums = room + (2 + BLOCK) * width,
                  .means = room + (2 + BLOCK + x->n_features) * width,
                  .leads = room + (2 + BLOCK + 2 * x->n_features) * width,
                  .labels = result->labels,
                  .sizes = result->sizes };
}

static void
trial_clear (Trial *self)
{
  g_free (self->squares);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Trial, trial_clear)

static gboolean
is_dense (const MvFeatures *x)
{
  return x->n_dense > x->n_features / 2;
}

/* There single moves gain too little to change which restart wins, so only the winner makes them.
 */
static gboolean
is_tall (const MvFeatures *x, guint k)
{
  return is_dense (x) && x->n_rows / k > LARGE_CLUSTER;
}

static void
run_restart (guint index, guint end, gpointer data)
{
  Restarts *work = data;
  g_autoptr (gsl_rng) random = mv_random_new (work->seed, index);
  MvPartition *result = work->results[index] = g_new0 (MvPartition, 1);

  result->labels = g_new0 (guint32, work->x->n_rows);
  result->sizes = g_new0 (guint32, pad (work->k));
  if (mv_progress_is_cancelled (work->progress))
    return;

  g_auto (Trial) trial = trial_new (work->x, work->k, result);

  seed_clusters (&trial, work->k, random, work->progress);
  add_up (&trial);
  if (is_dense (work->x))
    result->inertia = converge (&trial, run_lloyd, work->progress);
  if (!is_tall (work->x, work->k))
    result->inertia = converge (&trial, run_hartigan, work->progress);
  result->k = trial.k;
  mv_progress_update (work->progress,
                      (g_atomic_int_add (&work->n_done, 1) + 1.0) / work->n_restarts);
}

static void
polish (const Restarts *work, MvPartition *winner)
{
  g_auto (Trial) trial = trial_new (work->x, work->k, winner);

  add_up (&trial);
  winner->inertia = converge (&trial, run_hartigan, work->progress);
}

static void
renumber (MvPartition *self, guint n_rows)
{
  mv_number_by_size (self->labels, n_rows, self->k);
  memset (self->sizes, 0, self->k * sizeof *self->sizes);
  for (guint i = 0; i < n_rows; i++)
    self->sizes[self->labels[i]]++;
}

MvPartition *
mv_kmeans_run (const MvFeatures *features, guint k, guint n_restarts, guint32 seed,
               MvProgress *progress)
{
  if (features->n_rows == 0)
    return g_new0 (MvPartition, 1);

  g_autofree MvPartition **results = g_new0 (MvPartition *, n_restarts);
  Restarts work = { features, MIN (k, features->n_rows), n_restarts, seed, progress, results };
  guint best = 0;

  mv_parallel_for (n_restarts, 1, run_restart, &work);
  for (guint r = 1; r < n_restarts; r++)
    if (results[r]->inertia < results[best]->inertia * (1 - 1e-12))
      best = r;
  if (is_tall (features, work.k) && !mv_progress_is_cancelled (progress))
    polish (&work, results[best]);
  if (mv_progress_is_cancelled (progress))
    best = MV_NONE;
  else
    renumber (results[best], features->n_rows);
  for (guint r = 0; r < n_restarts; r++)
    if (r != best)
      mv_partition_free (results[r]);
  return best != MV_NONE ? results[best] : NULL;
}

void
mv_partition_free (MvPartition *self)
{
  g_free (self->labels);
  g_free (self->sizes);
  g_free (self);
}
