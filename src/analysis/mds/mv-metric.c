#include "analysis/mds/mv-metric.h"

#include "model/data/mv-hops.h"

#include <math.h>

struct _MvMetric {
  MvDistance distance;
  MvGraph *graph;
  double unreachable;
  MvFeatures *features;
  double *weights; /* for each feature, in sums of absolute differences */
  double *sizes;   /* for each row: its length (cosine) or its sum (Jaccard) */
};

/* These sum absolute differences, on the scale from 0 to 1. */
static gboolean
is_ranged (MvDistance distance)
{
  return distance == MV_DISTANCE_JACCARD || distance == MV_DISTANCE_GOWER;
}

static double
longest_path (const MvGraph *graph)
{
  g_autoptr (MvComponents) components = mv_components_new (graph);
  g_autofree guint32 *hops = mv_hops_new (graph);
  g_autofree guint32 *reached = mv_hops_new (graph);

  if (graph->n_links == 0)
    return 0;

  guint far = components->nodes[components->offsets[1] - 1];

  return hops[reached[mv_hops_search (graph, far, MV_NONE, hops, reached) - 1]];
}

/* What the features of a column weigh, so that the column's differences reach at most 1. */
static double
gower_weight (const MvColumn *column)
{
  guint most = 1;

  if (mv_column_is_numeric (column))
    return 1;
  for (guint i = 0; column->offsets != NULL && i < column->n_rows; i++)
    most = MAX (most, column->offsets[i + 1] - column->offsets[i]);
  return 0.5 / most;
}

static void
choose_weights (MvMetric *self)
{
  const MvFeatures *features = self->features;
  guint n_columns = 0;

  self->weights = g_new (double, features->n_features + 1);
  for (guint f = 0; f < features->n_features; f++) {
    const MvColumn *column = features->attributes[f].column;

    if (self->distance != MV_DISTANCE_GOWER) {
      self->weights[f] = 1;
    } else if (f > 0 && column == features->attributes[f - 1].column) {
      self->weights[f] = self->weights[f - 1];
    } else {
      self->weights[f] = gower_weight (column);
      n_columns++;
    }
  }
  for (guint f = 0; f < features->n_features && n_columns > 0; f++)
    self->weights[f] /= n_columns;
}

static double
dot_row (const MvFeatures *features, guint row, const double *vector)
{
  const double *dense = features->dense + (gsize) row * features->n_dense;
  double sum = 0;

  for (guint f = 0; f < features->n_dense; f++)
    sum += dense[f] * vector[f];
  for (gsize k = features->offsets[row]; k < features->offsets[row + 1]; k++)
    sum += features->values[k] * vector[features->indices[k]];
  return sum;
}

static double
dot_shifts (const MvFeatures *features, const double *vector)
{
  double sum = 0;

  for (guint f = 0; f < features->n_features; f++)
    sum += features->shifts[f] * vector[f];
  return sum;
}

static void
measure_sizes (MvMetric *self)
{
  const MvFeatures *features = self->features;
  gboolean cosine = self->distance == MV_DISTANCE_COSINE;
  const double *vector = cosine ? features->shifts : self->weights;
  double base = dot_shifts (features, vector);

  self->sizes = g_new (double, (gsize) features->n_rows + 1);
  for (guint i = 0; i < features->n_rows; i++) {
    double along = dot_row (features, i, vector);
    double size = base + (cosine ? features->norms[i] + 2 * along : along);

    /* Adding the shifts back leaves rounding errors where a row is all zeros. */
    if (size <= 1e-13 * base)
      size = 0;
    self->sizes[i] = cosine ? sqrt (size) : size;
  }
}

MvMetric *
mv_metric_new (const MvSnapshot *snapshot, MvDistance distance)
{
  MvMetric *self = g_new0 (MvMetric, 1);

  self->distance = distance;
  if (distance == MV_DISTANCE_GRAPH) {
    self->graph = mv_graph_ref (snapshot->graph);
    self->unreachable = longest_path (self->graph) + 1;
    return self;
  }
  self->features =
      mv_features_new (snapshot->active, is_ranged (distance) ? MV_SCALE_RANGE : snapshot->scale);
  choose_weights (self);
  if (distance == MV_DISTANCE_COSINE || distance == MV_DISTANCE_JACCARD)
    measure_sizes (self);
  return self;
}

void
mv_metric_free (MvMetric *self)
{
  g_clear_pointer (&self->graph, mv_graph_unref);
  g_clear_pointer (&self->features, mv_features_free);
  g_free (self->weights);
  g_free (self->sizes);
  g_free (self);
}

const MvFeatures *
mv_metric_get_features (const MvMetric *self)
{
  return self->features;
}

/* Σ weight |row − vector|, given that sum for a row whose sparse features are all 0. */
static double
manhattan (const MvMetric *self, guint row, const double *vector, double sum)
{
  const MvFeatures *features = self->features;
  const double *dense = features->dense + (gsize) row * features->n_dense;

  for (guint f = 0; f < features->n_dense; f++)
    sum += self->weights[f] * fabs (dense[f] - vector[f]);
  for (gsize k = features->offsets[row]; k < features->offsets[row + 1]; k++) {
    guint f = features->indices[k];

    sum += self->weights[f] * (fabs (features->values[k] - vector[f]) - fabs (vector[f]));
  }
  return sum > 1e-13 ? sum : 0;
}

static double
between_rows (const MvMetric *self, guint source, const double *vector, double base, guint row)
{
  const MvFeatures *features = self->features;
  double value;

  switch (self->distance) {
  case MV_DISTANCE_COSINE:
    if (self->sizes[source] == 0 || self->sizes[row] == 0)
      return self->sizes[source] != self->sizes[row];
    value = 1 - (base + dot_row (features, row, vector)) / self->sizes[source] / self->sizes[row];
    return value > 1e-13 ? MIN (value, 2) : 0;
  case MV_DISTANCE_JACCARD:
    value = manhattan (self, row, vector, base);
    return value > 0 ? 2 * value / (self->sizes[source] + self->sizes[row] + value) : 0;
  case MV_DISTANCE_GOWER:
    return manhattan (self, row, vector, base);
  default:
    value = features->norms[source] + features->norms[row] - 2 * dot_row (features, row, vector);
    return sqrt (MAX (value, 0));
  }
}

static void
measure_hops (const MvMetric *self, guint source, const guint32 *targets, guint n, double *out)
{
  g_autofree guint32 *hops = mv_hops_new (self->graph);
  g_autofree guint32 *reached = g_new (guint32, self->graph->n_nodes);

  mv_hops_search (self->graph, source, MV_NONE, hops, reached);
  for (guint t = 0; t < n; t++) {
    guint32 count = hops[targets ? targets[t] : t];

    out[t] = count != MV_NONE ? count : self->unreachable;
  }
}

void
mv_metric_measure (const MvMetric *self, guint source, const guint32 *targets, guint n_targets,
                   double *out)
{
  const MvFeatures *features = self->features;

  if (features == NULL) {
    measure_hops (self, source, targets, n_targets, out);
    return;
  }

  g_autofree double *vector = g_new0 (double, features->n_features + 1);
  double base = 0;

  mv_features_add_row (features, source, 1, vector, 1);
  if (self->distance == MV_DISTANCE_COSINE) {
    for (guint f = 0; f < features->n_features; f++)
      vector[f] += features->shifts[f];
    base = dot_shifts (features, vector);
  }
  for (guint f = features->n_dense; is_ranged (self->distance) && f < features->n_features; f++)
    base += self->weights[f] * fabs (vector[f]);
  for (guint t = 0; t < n_targets; t++)
    out[t] = between_rows (self, source, vector, base, targets ? targets[t] : t);
}
