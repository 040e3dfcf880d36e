#include "analysis/mds/mv-scaling.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"

#include <math.h>

#define MAX_EXACT 400
#define BATCH 8
#define MAX_ROUNDS 300
#define LANES 8

/* Distances from some nodes to others, a row for each source. */
typedef struct {
  const MvMetric *metric;
  const guint32 *sources, *targets;
  guint n_targets;
  double *out;
  const MvProgress *progress;
} Rows;

static void
measure_rows (guint begin, guint end, gpointer data)
{
  const Rows *rows = data;

  for (gsize s = begin; s < end && !mv_progress_is_cancelled (rows->progress); s++)
    mv_metric_measure (rows->metric, rows->sources[s], rows->targets, rows->n_targets,
                       rows->out + s * rows->n_targets);
}

/* Turns distances into −½ J δ² J, and gives the mean δ² of each row. */
static void
centre_twice (double *matrix, gsize m, double *means)
{
  double all = 0;

  for (gsize i = 0; i < m; i++) {
    for (gsize j = 0; j < m; j++) {
      matrix[i * m + j] *= matrix[i * m + j];
      means[i] += matrix[i * m + j] / m;
    }
    all += means[i] / m;
  }
  for (gsize i = 0; i < m; i++)
    for (gsize j = 0; j < m; j++)
      matrix[i * m + j] = -0.5 * (matrix[i * m + j] - means[i] - means[j] + all);
}

gboolean
mv_scaling_place (const MvMetric *metric, guint n, guint32 seed, double *points,
                  MvProgress *progress)
{
  guint m = n <= MAX_EXACT ? n : n <= 20000 ? 300 : 100;
  g_autoptr (gsl_rng) random = mv_random_new (seed, 0);
  g_autofree guint32 *landmarks = mv_random_draw (random, n, m < n ? m : 0);
  g_autofree double *matrix = g_new0 (double, MAX ((gsize) m * m, (gsize) BATCH * n) + 1);
  g_autofree double *means = g_new0 (double, m + 1);
  g_autofree double *vectors = g_new0 (double, 2 * m + 1);
  double values[2];

  mv_parallel_for (m, BATCH, measure_rows,
                   &(Rows){ metric, landmarks, landmarks, m, matrix, progress });
  centre_twice (matrix, m, means);
  if (!mv_eigen_solve_matrix (m, matrix, 2, values, vectors, progress))
    return FALSE;
  for (guint i = 0; i < 2 * m; i++)
    vectors[i] *= values[i % 2] > 1e-10 * fabs (values[0]) ? -0.5 / sqrt (values[i % 2]) : 0;
  memset (points, 0, 2 * sizeof (double) * n);
  for (guint first = 0; first < m && mv_progress_update (progress, first / (double) m);
       first += BATCH) {
    guint count = MIN (BATCH, m - first);

    mv_parallel_for (count, 1, measure_rows, &(Rows){ metric, landmarks + first, NULL, n, matrix });
    for (gsize l = 0; l < count; l++)
      for (gsize i = 0; i < n; i++)
        matrix[l * n + i] = matrix[l * n + i] * matrix[l * n + i] - means[first + l];
    mv_algebra_add_product (MV_PRODUCT_ATB, n, count, 2, matrix, vectors + 2 * first, points);
  }
  return !mv_progress_is_cancelled (progress);
}

/* In floats, and so in units of the picture's size. Rows are padded to whole lanes. */
typedef struct {
  const MvMetric *metric;
  guint n, stride;
  double unit;
  float *wanted, *x, *y, *real;
  double *points, *errors;
} Majoriser;

static void
fill_wanted (guint begin, guint end, gpointer data)
{
  const Majoriser *work = data;
  g_autofree double *row = g_new (double, work->n);

  for (gsize i = begin; i < end; i++) {
    mv_metric_measure (work->metric, i, NULL, work->n, row);
    for (guint j = 0; j < work->n; j++)
      work->wanted[i * work->stride + j] = (float) (row[j] / work->unit);
  }
}

MV_VECTORISED static void
transform (guint begin, guint end, gpointer data)
{
  const Majoriser *work = data;

  for (gsize i = begin; i < end; i++) {
    const float *wanted = work->wanted + i * work->stride;
    float x[LANES] = { 0 }, y[LANES] = { 0 }, errors[LANES] = { 0 };

    for (gsize j = 0; j < work->stride; j += LANES) {
      for (gsize l = 0; l < LANES; l++) {
        float dx = work->x[i] - work->x[j + l], dy = work->y[i] - work->y[j + l];
        float d = sqrtf (dx * dx + dy * dy + 1e-20F), ratio = wanted[j + l] / d;

        x[l] += ratio * dx;
        y[l] += ratio * dy;
        errors[l] += work->real[j + l] * (wanted[j + l] - d) * (wanted[j + l] - d);
      }
    }
    work->points[2 * i] = work->points[2 * i + 1] = work->errors[i] = 0;
    for (guint l = 0; l < LANES; l++) {
      work->points[2 * i] += x[l] * work->unit / work->n;
      work->points[2 * i + 1] += y[l] * work->unit / work->n;
      work->errors[i] += errors[l];
    }
  }
}

gboolean
mv_scaling_refine (const MvMetric *metric, guint n, double *points, MvProgress *progress)
{
  gsize stride = (n + LANES - 1) / LANES * LANES;
  g_autofree float *wanted = g_new0 (float, (n + 3) * stride + 1);
  g_autofree double *errors = g_new0 (double, n + 1);
  float *x = wanted + n * stride;
  Majoriser work = { metric, n, stride, 0, wanted, x, x + stride, x + 2 * stride, NULL, errors };
  double before = INFINITY;

  work.points = points;
  for (guint i = 0; i < 2 * n; i++)
    work.unit = MAX (work.unit, fabs (points[i]));
  if (work.unit == 0)
    return TRUE;
  mv_parallel_for (n, 64, fill_wanted, &work);
  for (guint round = 0; round < MAX_ROUNDS; round++) {
    double error = 0;

    if (!mv_progress_update (progress, round / (double) MAX_ROUNDS))
      return FALSE;
    for (gsize i = 0; i < n; i++) {
      work.x[i] = (float) (points[2 * i] / work.unit);
      work.y[i] = (float) (points[2 * i + 1] / work.unit);
      work.real[i] = 1;
    }
    mv_parallel_for (n, 256, transform, &work);
    for (guint i = 0; i < n; i++)
      error += errors[i];
    if (before - error <= 1e-5 * error)
      break;
    before = error;
  }
  return TRUE;
}

double
mv_scaling_stress (const MvMetric *metric, guint n, guint32 seed, const double *points)
{
  guint n_sources = n <= MAX_EXACT ? n : 100, n_targets = MIN (n, 4000);
  g_autoptr (gsl_rng) random = mv_random_new (seed, 1);
  g_autofree guint32 *nodes = mv_random_draw (random, n, n_targets);
  g_autofree double *wanted = g_new (double, (gsize) n_sources *n_targets + 1);
  double wanted_squares = 0, squares = 0, products = 0;

  mv_parallel_for (n_sources, BATCH, measure_rows,
                   &(Rows){ metric, nodes, nodes, n_targets, wanted });
  for (gsize s = 0; s < n_sources; s++) {
    for (gsize t = 0; t < n_targets; t++) {
      const double *a = points + 2 * (gsize) nodes[s], *b = points + 2 * (gsize) nodes[t];
      double square = (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
      double delta = wanted[s * n_targets + t];

      wanted_squares += delta * delta;
      squares += square;
      products += delta * sqrt (square);
    }
  }
  if (wanted_squares == 0 || squares == 0)
    return wanted_squares > 0;
  return sqrt (MAX (1 - products / wanted_squares * products / squares, 0));
}
