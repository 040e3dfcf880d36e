#include "layout/pursuit/mv-separation.h"

#include "analysis/numeric/mv-algebra.h"

#include <gsl/gsl_randist.h>
#include <math.h>

#define MAX_CLASSES MV_SEPARATION_MAX_CLASSES
#define N_FOLDS 5
#define N_SHUFFLES 199
#define MAX_TESTED_NODES 5000
#define BATCH 25 /* labellings that are solved together */
#define GOLDEN_SECTION 0.6180339887498949
#define SECOND_AXIS_SHARE 0.5

/* Nodes that have a class. */
typedef struct {
  guint n_rows, n_classes;
  MvFeatures *features;
  double lambda;
  double *scores; /* in the PCA, n_rows × 2 */
  guint8 *labels;
} Sample;

typedef struct {
  guint n_right;
  guint n_guesses[MAX_CLASSES];
} Tally;

static void
sample_clear (Sample *self)
{
  g_clear_pointer (&self->features, mv_features_free);
  g_free (self->scores);
  g_free (self->labels);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sample, sample_clear)

/* The mean of each class among `rows`; NaN for a class that is absent. */
static void
find_means (const guint8 *labels, guint n_classes, const MvBitset *rows, const double *points,
            gsize stride, MvPoint *means)
{
  guint counts[MAX_CLASSES] = { 0 };

  memset (means, 0, n_classes * sizeof (MvPoint));
  MV_BITSET_FOREACH (i, rows) {
    means[labels[i]].x += points[i * stride];
    means[labels[i]].y += points[i * stride + 1];
    counts[labels[i]]++;
  }
  for (guint c = 0; c < n_classes; c++)
    means[c] = counts[c] > 0 ? (MvPoint){ means[c].x / counts[c], means[c].y / counts[c] }
                             : (MvPoint){ NAN, NAN };
}

static void
aim_at_corners (const Sample *sample, const guint8 *labels, const MvBitset *rows, double *targets,
                gsize stride)
{
  guint k = sample->n_classes;
  MvPoint means[MAX_CLASSES], corners[MAX_CLASSES] = { 0 };
  double angles[MAX_CLASSES];

  find_means (labels, k, rows, sample->scores, 2, means);
  for (guint c = 0; c < k; c++)
    angles[c] = isnan (means[c].x) ? 0 : k == 2 ? means[c].x : atan2 (means[c].y, means[c].x);
  for (guint c = 0; c < k; c++) {
    guint rank = 0;

    for (guint d = 0; d < k; d++)
      rank += angles[d] < angles[c] || (angles[d] == angles[c] && d < c);

    double angle = G_PI * ((2 * rank + 1.0) / k - 1);

    corners[c] = k == 2 ? (MvPoint){ 2.0 * rank - 1 } : (MvPoint){ cos (angle), sin (angle) };
  }
  MV_BITSET_FOREACH (i, rows) {
    targets[i * stride] = corners[labels[i]].x;
    targets[i * stride + 1] = corners[labels[i]].y;
  }
}

static void
guess (const guint8 *labels, guint n_classes, const MvBitset *known, const MvBitset *asked,
       const double *points, gsize stride, Tally *tally)
{
  MvPoint means[MAX_CLASSES];

  find_means (labels, n_classes, known, points, stride, means);
  MV_BITSET_FOREACH (i, asked) {
    double least = INFINITY;
    guint nearest = 0;

    for (guint c = 0; c < n_classes; c++) {
      double x = points[i * stride] - means[c].x, y = points[i * stride + 1] - means[c].y;

      if (x * x + y * y < least) {
        least = x * x + y * y;
        nearest = c;
      }
    }
    tally->n_right += nearest == labels[i];
    tally->n_guesses[nearest]++;
  }
}

/* Fits `n` labellings on the rows `known`, which are the ridge's, and guesses the rows `asked`.
 * Returns the weights, n_features × 2n. */
static double *
fit (const Sample *sample, const MvRidge *ridge, const MvBitset *known, const MvBitset *asked,
     const guint8 *labels, gsize n, Tally *tallies)
{
  g_autofree double *points = g_new0 (double, 2 * n * sample->n_rows);

  for (gsize b = 0; b < n; b++)
    aim_at_corners (sample, labels + b * sample->n_rows, known, points + 2 * b, 2 * n);

  double *weights = mv_ridge_solve (ridge, points, 2 * n, NULL);

  mv_features_project (sample->features, weights, 2 * n, points);
  for (gsize b = 0; b < n; b++)
    guess (labels + b * sample->n_rows, sample->n_classes, known, asked, points + 2 * b, 2 * n,
           &tallies[b]);
  return weights;
}

/* The true labels, and then each shuffle of them. */
static guint8 *
shuffle (const Sample *sample, guint n_shuffles)
{
  g_autoptr (gsl_rng) random = mv_random_new (0, 1);
  guint8 *labels = g_new (guint8, (n_shuffles + (gsize) 1) * sample->n_rows);

  for (gsize b = 0; b <= n_shuffles; b++) {
    memcpy (labels + b * sample->n_rows, sample->labels, sample->n_rows);
    if (b > 0)
      gsl_ran_shuffle (random, labels + b * sample->n_rows, sample->n_rows, 1);
  }
  return labels;
}

/* The number of right guesses to expect by chance, times the number of rows. */
static gint64
count_lucky (const Sample *sample, const Tally *tally)
{
  gint64 sum = 0;

  for (guint i = 0; i < sample->n_rows; i++)
    sum += tally->n_guesses[sample->labels[i]];
  return sum;
}

static gint64
count_excess (const Sample *sample, const Tally *tally)
{
  return (gint64) tally->n_right * sample->n_rows - count_lucky (sample, tally);
}

/* Sets the held-out accuracy, chance and p. The progress runs from `from` to `to`. */
static gboolean
cross_validate (const Sample *sample, guint n_shuffles, MvAccuracy *accuracy, MvProgress *progress,
                double from, double to)
{
  g_autofree guint8 *labels = shuffle (sample, n_shuffles);
  g_autofree Tally *tallies = g_new0 (Tally, n_shuffles + 1);
  guint n = sample->n_rows, n_as_good = 0;

  for (guint fold = 0; fold < N_FOLDS; fold++) {
    g_autoptr (MvBitset) known = mv_bitset_new (n);
    g_autoptr (MvBitset) asked = mv_bitset_new (n);

    for (guint i = 0; i < n; i++)
      mv_bitset_add ((guint) (N_FOLDS * fmod (i * GOLDEN_SECTION, 1)) == fold ? asked : known, i);

    g_autoptr (MvRidge) ridge = mv_ridge_new (sample->features, known, sample->lambda);

    for (guint b = 0; b <= n_shuffles; b += BATCH) {
      if (!mv_progress_update (progress,
                               from + (to - from) * (fold + b / (n_shuffles + 1.0)) / N_FOLDS))
        return FALSE;
      g_free (fit (sample, ridge, known, asked, labels + (gsize) b * n,
                   MIN (BATCH, n_shuffles + 1 - b), tallies + b));
    }
  }
  for (guint b = 0; b <= n_shuffles; b++)
    n_as_good += count_excess (sample, &tallies[b]) >= count_excess (sample, tallies);
  accuracy->held_out = tallies->n_right / (double) n;
  accuracy->chance = (double) count_lucky (sample, tallies) / n / n;
  accuracy->p = n_as_good / (n_shuffles + 1.0);
  return TRUE;
}

static void
take_rows (Sample *self, const Sample *whole, const MvBitset *rows)
{
  gsize r = 0;

  *self = (Sample){ mv_bitset_count (rows), whole->n_classes,
                    mv_features_new_among (whole->features, rows), whole->lambda };
  self->scores = g_new0 (double, 2 * (gsize) self->n_rows);
  self->labels = g_new0 (guint8, self->n_rows);
  MV_BITSET_FOREACH (i, rows) {
    memcpy (self->scores + 2 * r, whole->scores + 2 * (gsize) i, 2 * sizeof (double));
    self->labels[r++] = whole->labels[i];
  }
}

static gboolean
measure (const Sample *sample, MvAccuracy *accuracy, MvProgress *progress)
{
  if (sample->n_rows <= MAX_TESTED_NODES)
    return cross_validate (sample, N_SHUFFLES, accuracy, progress, 0, 1);

  g_autoptr (gsl_rng) random = mv_random_new (0, 2);
  g_autofree guint32 *order = mv_random_draw (random, sample->n_rows, MAX_TESTED_NODES);
  g_autoptr (MvBitset) drawn = mv_bitset_new (sample->n_rows);
  g_auto (Sample) part = { 0 };
  MvAccuracy of_part;

  for (guint r = 0; r < MAX_TESTED_NODES; r++)
    mv_bitset_add (drawn, order[r]);
  take_rows (&part, sample, drawn);
  if (!cross_validate (&part, N_SHUFFLES, &of_part, progress, 0, 0.6) ||
      !cross_validate (sample, 0, accuracy, progress, 0.6, 1))
    return FALSE;
  accuracy->p = of_part.p;
  return TRUE;
}

/* Over the kept nodes, Σ a[2i] b[2i]. */
static double
dot (const MvSpace *space, const double *a, const double *b)
{
  double sum = 0;

  MV_BITSET_FOREACH (i, space->kept)
    sum += a[2 * (gsize) i] * b[2 * (gsize) i];
  return sum;
}

/* Gives y the principal axis of which most is left once its correlation with x is taken out. */
static void
add_second_axis (const MvSpace *space, const MvPca *pca, const double *scores, const double *points,
                 double *weights)
{
  double xx = dot (space, points, points), slopes[2], rests[2];

  for (guint a = 0; a < 2; a++) {
    slopes[a] = xx > 0 ? dot (space, points, scores + a) / xx : 0;
    rests[a] = dot (space, scores + a, scores + a) - slopes[a] * slopes[a] * xx;
  }

  guint a = rests[1] > rests[0];

  if (rests[a] <= 1e-12 * dot (space, scores, scores))
    return;

  double factor = xx > 0 ? SECOND_AXIS_SHARE * sqrt (xx / rests[a]) : 1;

  for (gsize f = 0; f < space->features->n_features; f++)
    weights[2 * f + 1] = factor * (pca->loadings[2 * f + a] - slopes[a] * weights[2 * f]);
}

static void
finish_picture (const MvSpace *space, const MvPca *pca, const Sample *all, double *weights)
{
  g_autofree double *points = g_new (double, 2 * (gsize) all->n_rows);

  mv_features_project (space->features, weights, 2, points);
  if (all->n_classes == 2) {
    add_second_axis (space, pca, all->scores, points, weights);
    mv_features_project (space->features, weights, 2, points);
  }

  double size = dot (space, points, points) + dot (space, points + 1, points + 1);
  double wanted =
      dot (space, all->scores, all->scores) + dot (space, all->scores + 1, all->scores + 1);

  /* Where the classes have one mean there is no direction to show, only rounding. */
  for (gsize k = 0; k < 2 * (gsize) space->features->n_features; k++)
    weights[k] = size > 1e-18 ? weights[k] * sqrt (wanted / size) : pca->loadings[k];
}

/* Numbers the classes that the kept nodes have, in the order of their levels. */
static guint
label_nodes (const MvSpace *space, const MvColumn *classes, guint8 *labels, MvBitset *labelled)
{
  g_autofree guint32 *label_of = g_new0 (guint32, classes->n_levels + 1);
  guint k = 0;

  mv_bitset_unite (labelled, space->kept);
  mv_bitset_subtract (labelled, classes->missing);
  MV_BITSET_FOREACH (i, labelled)
    label_of[classes->codes[i]] = TRUE;
  for (guint level = 0; level < classes->n_levels; level++)
    label_of[level] = label_of[level] ? k++ : 0;
  MV_BITSET_FOREACH (i, labelled)
    labels[i] = (guint8) label_of[classes->codes[i]];
  return k;
}

gboolean
mv_separate (const MvSpace *space, const MvColumn *classes, MvProjection *projection,
             MvProgress *progress)
{
  gsize n = space->features->n_rows;
  g_autofree guint8 *labels = g_new0 (guint8, n + 1);
  g_autoptr (MvBitset) labelled = mv_bitset_new (n);
  guint k = label_nodes (space, classes, labels, labelled);

  if (k < 2 || k > MAX_CLASSES || projection->n_features == 0)
    return TRUE;

  g_autoptr (MvPca) pca = mv_space_find_pca (space, TRUE, progress);
  g_autofree double *scores = g_new (double, 2 * n);
  const Sample all = { n, k, space->features, space->lambda, scores, labels };
  g_auto (Sample) sample = { 0 };

  if (pca == NULL)
    return FALSE;
  mv_features_project (space->features, pca->loadings, 2, scores);
  take_rows (&sample, &all, labelled);
  if (!measure (&sample, &projection->accuracy, progress))
    return FALSE;

  g_autoptr (MvRidge) own = mv_bitset_equal (labelled, space->kept)
                                ? NULL
                                : mv_ridge_new (space->features, labelled, space->lambda);
  Tally tally = { 0 };
  g_autofree double *weights =
      fit (&all, own ? own : space->ridge, labelled, labelled, labels, 1, &tally);

  finish_picture (space, pca, &all, weights);
  memcpy (projection->weights, weights, 2 * sizeof (double) * projection->n_features);
  projection->accuracy.n_classes = k;
  projection->accuracy.n_nodes = sample.n_rows;
  projection->accuracy.fitted = tally.n_right / (double) sample.n_rows;
  return TRUE;
}
