#include "layout/pursuit/mv-space-features.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* A stored feature over the kept nodes, and what becomes of it. */
typedef struct {
  guint n_stored;
  double min, max, mean, variance;
  double factor;
  guint32 place; /* its new number, or MV_NONE */
} Summary;

static void
append_adjacency (MvFeatures *features, const MvGraph *graph, guint least_degree)
{
  gsize n = features->n_rows, room = features->offsets[n] + graph->offsets[n] + 1, used = 0;
  gsize most = features->n_features + n + 1;
  g_autofree guint32 *feature_of = g_new (guint32, n + 1);
  g_autofree guint32 *indices = features->indices;
  g_autofree double *values = features->values;

  features->attributes = g_renew (MvAttribute, features->attributes, most);
  features->shifts = g_renew (double, features->shifts, most);
  features->means = g_renew (double, features->means, most);
  features->variances = g_renew (double, features->variances, most);
  for (guint i = 0; i < n; i++) {
    feature_of[i] = mv_graph_degree (graph, i) >= least_degree ? features->n_features++ : MV_NONE;
    if (feature_of[i] != MV_NONE) {
      features->attributes[feature_of[i]] = (MvAttribute){ NULL, i };
      features->shifts[feature_of[i]] = 0;
    }
  }
  features->indices = g_new (guint32, room);
  features->values = g_new (double, room);
  for (gsize i = 0, k = 0; i < n; i++) {
    for (; k < features->offsets[i + 1]; k++) {
      features->indices[used] = indices[k];
      features->values[used++] = values[k];
    }
    for (guint e = graph->offsets[i]; e < graph->offsets[i + 1]; e++) {
      features->indices[used] = feature_of[graph->neighbours[e]];
      features->values[used] = 1;
      used += features->indices[used] != MV_NONE;
    }
    features->offsets[i + 1] = used;
  }
}

static void
note_value (Summary *summary, double value, gboolean second_pass)
{
  if (second_pass) {
    summary->variance += (value - summary->mean) * (value - summary->mean);
    return;
  }
  summary->min = summary->n_stored > 0 ? MIN (summary->min, value) : value;
  summary->max = summary->n_stored > 0 ? MAX (summary->max, value) : value;
  summary->mean += value;
  summary->n_stored++;
}

static void
note_rows (const MvFeatures *features, const MvBitset *kept, Summary *summaries,
           gboolean second_pass)
{
  MV_BITSET_FOREACH (i, kept) {
    for (gsize f = 0; f < features->n_dense; f++)
      note_value (&summaries[f], features->dense[(gsize) i * features->n_dense + f], second_pass);
    for (gsize k = features->offsets[i]; k < features->offsets[i + 1]; k++)
      note_value (&summaries[features->indices[k]], features->values[k], second_pass);
  }
}

static Summary *
summarise (const MvFeatures *features, const MvBitset *kept, MvScale scale)
{
  Summary *summaries = g_new0 (Summary, features->n_features + 1);
  guint n = MAX (mv_bitset_count (kept), 1);

  note_rows (features, kept, summaries, FALSE);
  for (guint f = 0; f < features->n_features; f++)
    summaries[f].mean /= n;
  note_rows (features, kept, summaries, TRUE);
  for (Summary *s = summaries; s < summaries + features->n_features; s++) {
    s->variance = (s->variance + (n - s->n_stored) * s->mean * s->mean) / n;
    s->min = s->n_stored < n ? MIN (s->min, 0) : s->min;
    s->max = s->n_stored < n ? MAX (s->max, 0) : s->max;
    if (s->max == s->min || !isnormal (s->variance))
      s->place = MV_NONE;
    else if (scale == MV_SCALE_NONE)
      s->factor = 1;
    else
      s->factor = 1 / (scale == MV_SCALE_Z ? sqrt (s->variance) : s->max - s->min);
  }
  return summaries;
}

/* Variance over squared range, which no choice of scale affects. */
static int
compare_by_spread (gconstpointer a, gconstpointer b, gpointer summaries)
{
  const Summary *x = (const Summary *) summaries + *(const guint32 *) a;
  const Summary *y = (const Summary *) summaries + *(const guint32 *) b;
  float first = (float) (sqrt (x->variance) / (x->max - x->min));
  float second = (float) (sqrt (y->variance) / (y->max - y->min));

  return (first < second) - (first > second);
}

/* Drops all but `most` of the features that vary, and returns how many did. */
static guint
limit (Summary *summaries, guint n_features, guint most)
{
  g_autofree guint32 *order = g_new (guint32, n_features + 1);
  guint n = 0;

  for (guint f = 0; f < n_features; f++)
    if (summaries[f].place != MV_NONE)
      order[n++] = f;
  if (n > most)
    g_qsort_with_data (order, (int) n, sizeof (guint32), compare_by_spread, summaries);
  for (guint k = most; k < n; k++)
    summaries[order[k]].place = MV_NONE;
  return n;
}

/* Gives the remaining features their new numbers and descriptions. Returns their median range. */
static double
renumber (MvFeatures *features, Summary *summaries, MvScale scale)
{
  g_autofree double *spans = g_new (double, features->n_features + 1);
  guint n = 0, n_dense = 0;

  for (guint f = 0; f < features->n_features; f++) {
    Summary *s = &summaries[f];
    gboolean dense = f < features->n_dense;
    double zero = scale == MV_SCALE_Z ? s->mean : s->min;

    if (s->place == MV_NONE)
      continue;
    if (scale == MV_SCALE_NONE)
      zero = -features->shifts[f];
    features->attributes[n] = features->attributes[f];
    features->shifts[n] = ((dense ? s->mean : 0) - zero) * s->factor;
    features->means[n] = dense ? 0 : s->mean * s->factor;
    features->variances[n] = s->variance * s->factor * s->factor;
    spans[n] = (s->max - s->min) * s->factor;
    n_dense += dense;
    s->place = n++;
  }
  features->n_features = n;
  features->n_dense = n_dense;
  return n > 0 ? gsl_stats_median (spans, 1, n) : 0;
}

static void
rescale (MvFeatures *features, guint n_dense_before, const Summary *summaries)
{
  double *dense = features->dense;

  for (gsize i = 0, k = 0, used = 0; i < features->n_rows; i++) {
    for (gsize f = 0; f < n_dense_before; f++)
      if (summaries[f].place != MV_NONE)
        *dense++ =
            (features->dense[i * n_dense_before + f] - summaries[f].mean) * summaries[f].factor;
    for (; k < features->offsets[i + 1]; k++) {
      const Summary *s = &summaries[features->indices[k]];

      features->indices[used] = s->place;
      features->values[used] = features->values[k] * s->factor;
      used += s->place != MV_NONE;
    }
    features->offsets[i + 1] = used;
  }
}

MvFeatures *
mv_space_features_new (const MvSpaceSource *source, const MvBitset *kept, guint *n_varying,
                       double *span)
{
  const MvSnapshot *snapshot = source->snapshot;
  g_autoptr (MvTable) none = mv_table_new (kept->size);
  MvFeatures *features =
      mv_features_new (source->attributes ? snapshot->active : none, snapshot->scale);

  if (source->adjacency)
    append_adjacency (features, snapshot->graph, source->least_degree);

  g_autofree Summary *summaries = summarise (features, kept, snapshot->scale);
  guint n_dense = features->n_dense;

  *n_varying = limit (summaries, features->n_features,
                      mv_bitset_count (kept) > MV_SPACE_MAX_SIZE ? MV_SPACE_MAX_SIZE : G_MAXUINT);
  *span = renumber (features, summaries, snapshot->scale);
  rescale (features, n_dense, summaries);
  return features;
}
