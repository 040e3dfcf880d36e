/* Building the feature matrix. Its products are in mv-features-products.c. */
#include "analysis/numeric/mv-features.h"

#include "model/util/mv-parallel.h"

#include <math.h>

#define MAX_FILLED_LEVELS 32

/* Unscaled values are held to this range, so that sums of their squares stay finite. */
#define MAX_SPAN 1e100

typedef struct {
  MvFeatures *self;
  MvScale scale;
  double *factors;
  gsize *next; /* for each row, where its next sparse entry goes; NULL while counting them */
} Builder;

static double
level_share (const MvColumn *column, guint level)
{
  return column->level_counts[level] / (double) MAX (column->n_rows - column->n_missing, 1);
}

static gboolean
varies (MvAttribute attribute)
{
  const MvColumn *column = attribute.column;

  if (attribute.level == MV_NONE)
    return isnormal (column->max / 2 - column->min / 2);
  return column->level_counts[attribute.level] > 0 && level_share (column, attribute.level) < 1;
}

static GArray *
list_attributes (MvFeatures *self)
{
  GArray *attributes = g_array_new (FALSE, FALSE, sizeof (MvAttribute));

  for (int sparse = FALSE; sparse <= TRUE; sparse++) {
    self->n_dense = attributes->len;
    for (MV_EACH_COLUMN (column, self->columns)) {
      gboolean numeric = mv_column_is_numeric (column);
      guint before = attributes->len;

      if (column->kind == MV_KIND_TEXT || sparse != (!numeric || column->rows != NULL))
        continue;
      for (guint level = 0; level < (numeric ? 1 : column->n_levels); level++) {
        MvAttribute attribute = { column, numeric ? MV_NONE : level };

        if (varies (attribute))
          g_array_append_val (attributes, attribute);
      }
      if (attributes->len > before)
        self->n_filled += column->n_missing;
    }
  }
  return attributes;
}

/* Of the rows that have a value. Works in units of the range, so that nothing overflows. */
static double
numeric_deviation (const MvColumn *column)
{
  double half = column->max / 2 - column->min / 2, zero = column->mean / 2 / half;
  double sum = (column->n_rows - column->n_stored) * zero * zero;

  for (guint k = 0; k < column->n_stored; k++) {
    double away = (column->values[k] / 2 - column->mean / 2) / half;

    if (!isnan (away))
      sum += away * away;
  }
  return 2 * sqrt (sum / (column->n_rows - column->n_missing)) * half;
}

static void
choose_scales (guint begin, guint end, gpointer data)
{
  const Builder *builder = data;
  MvFeatures *self = builder->self;

  for (guint f = begin; f < end; f++) {
    const MvColumn *column = self->attributes[f].column;
    gboolean numeric = self->attributes[f].level == MV_NONE;
    double mean = numeric ? column->mean : level_share (column, self->attributes[f].level);
    double half = numeric ? column->max / 2 - column->min / 2 : 0.5;
    double factor = MIN (1, MAX_SPAN / half), origin = 0;

    if (builder->scale == MV_SCALE_RANGE) {
      factor = 0.5 / half;
      origin = numeric ? column->min : 0;
    } else if (builder->scale == MV_SCALE_Z) {
      factor = MIN (1 / (numeric ? numeric_deviation (column) : sqrt (mean * (1 - mean))), 1e300);
      origin = mean;
    }
    builder->factors[f] = factor;
    self->shifts[f] = (f < self->n_dense ? mean * factor : 0) - origin * factor;
  }
}

static void
fill_dense (guint begin, guint end, gpointer data)
{
  const Builder *builder = data;
  MvFeatures *self = builder->self;

  for (guint f = 0; f < self->n_dense; f++) {
    const MvColumn *column = self->attributes[f].column;
    double factor = builder->factors[f], mean = column->mean;

    for (gsize i = begin; i < end; i++) {
      double value = column->values[i];

      self->dense[i * self->n_dense + f] = isnan (value) ? 0 : (value / 2 - mean / 2) * factor * 2;
    }
  }
}

static void
put (const Builder *builder, guint row, guint feature, double value)
{
  if (builder->next == NULL) {
    builder->self->offsets[row + 1]++;
    return;
  }
  builder->self->indices[builder->next[row]] = feature;
  builder->self->values[builder->next[row]++] = value * builder->factors[feature];
}

static int
compare_by_count (gconstpointer a, gconstpointer b, gpointer data)
{
  const MvAttribute *attributes = data;
  MvAttribute x = attributes[*(const guint32 *) a], y = attributes[*(const guint32 *) b];
  guint first = x.column->level_counts[x.level], second = y.column->level_counts[y.level];

  return (first < second) - (first > second);
}

/* Puts the levels of the column that feature `first` belongs to, and returns their number. */
static guint
put_levels (const Builder *builder, guint first)
{
  const MvFeatures *self = builder->self;
  const MvColumn *column = self->attributes[first].column;
  g_autofree guint32 *feature_of = g_new (guint32, column->n_levels);
  g_autofree guint32 *commonest = g_new (guint32, column->n_levels);
  guint n = 0;

  memset (feature_of, 0xff, column->n_levels * sizeof (guint32));
  for (; first + n < self->n_features && self->attributes[first + n].column == column; n++)
    feature_of[self->attributes[first + n].level] = commonest[n] = first + n;
  if (column->n_missing > 0)
    g_qsort_with_data (commonest, (int) n, sizeof (guint32), compare_by_count, self->attributes);
  for (guint i = 0; i < self->n_rows; i++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, i, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      if (feature_of[codes[k]] != MV_NONE)
        put (builder, i, feature_of[codes[k]], 1);
    for (guint k = 0; n_codes == 0 && k < MIN (n, MAX_FILLED_LEVELS); k++)
      put (builder, i, commonest[k], level_share (column, self->attributes[commonest[k]].level));
  }
  return n;
}

static void
put_sparse (const Builder *builder)
{
  const MvFeatures *self = builder->self;

  for (guint f = self->n_dense; f < self->n_features;) {
    const MvColumn *column = self->attributes[f].column;

    if (self->attributes[f].level != MV_NONE) {
      f += put_levels (builder, f);
      continue;
    }
    for (guint k = 0; k < column->n_stored; k++)
      put (builder, column->rows[k], f,
           isnan (column->values[k]) ? column->mean : column->values[k]);
    f++;
  }
}

static void
summarise (MvFeatures *self)
{
  for (gsize i = 0; i < self->n_rows; i++) {
    double norm = 0;

    for (guint f = 0; f < self->n_dense; f++) {
      double value = self->dense[i * self->n_dense + f];

      self->variances[f] += value * value;
      norm += value * value;
    }
    for (gsize k = self->offsets[i]; k < self->offsets[i + 1]; k++) {
      self->means[self->indices[k]] += self->values[k];
      self->variances[self->indices[k]] += self->values[k] * self->values[k];
      norm += self->values[k] * self->values[k];
    }
    self->norms[i] = norm;
  }
  for (guint f = 0; f < self->n_features; f++) {
    self->means[f] /= self->n_rows;
    self->variances[f] =
        MAX (self->variances[f] / self->n_rows - self->means[f] * self->means[f], 0);
  }
}

static void
allocate_rows (MvFeatures *self)
{
  self->dense = g_new (double, (gsize) self->n_rows * self->n_dense + 1);
  self->offsets = g_new0 (gsize, (gsize) self->n_rows + 1);
  self->norms = g_new (double, (gsize) self->n_rows + 1);
}

static void
allocate_entries (MvFeatures *self)
{
  for (guint i = 0; i < self->n_rows; i++)
    self->offsets[i + 1] += self->offsets[i];
  self->indices = g_new (guint32, self->offsets[self->n_rows] + 1);
  self->values = g_new (double, self->offsets[self->n_rows] + 1);
}

MvFeatures *
mv_features_new (const MvTable *columns, MvScale scale)
{
  MvFeatures *self = g_new0 (MvFeatures, 1);

  self->n_rows = columns->n_rows;
  self->columns = mv_table_ref (columns);

  GArray *attributes = list_attributes (self);
  g_autofree double *factors = g_new0 (double, attributes->len + 1);
  Builder builder = { self, scale, factors };

  self->n_features = attributes->len;
  self->attributes = (MvAttribute *) g_array_free (attributes, FALSE);
  self->shifts = g_new0 (double, self->n_features + 1);
  self->means = g_new0 (double, self->n_features + 1);
  self->variances = g_new0 (double, self->n_features + 1);
  allocate_rows (self);
  mv_parallel_for (self->n_features, scale == MV_SCALE_Z ? 16 : G_MAXUINT, choose_scales, &builder);
  mv_parallel_for (self->n_rows, 1024, fill_dense, &builder);
  put_sparse (&builder);
  allocate_entries (self);
  builder.next = g_memdup2 (self->offsets, ((gsize) self->n_rows + 1) * sizeof (gsize));
  put_sparse (&builder);
  g_free (builder.next);
  summarise (self);
  return self;
}

MvFeatures *
mv_features_new_subset (const MvFeatures *self, const guint32 *rows, guint n_rows)
{
  MvFeatures *subset = g_memdup2 (self, sizeof *self);
  gsize size = (self->n_features + 1) * sizeof (double);

  subset->n_rows = n_rows;
  subset->columns = mv_table_ref (self->columns);
  subset->attributes = g_memdup2 (self->attributes, self->n_features * sizeof (MvAttribute));
  subset->shifts = g_memdup2 (self->shifts, size);
  subset->means = g_memdup2 (self->means, size);
  subset->variances = g_memdup2 (self->variances, size);
  allocate_rows (subset);
  for (guint i = 0; i < n_rows; i++)
    subset->offsets[i + 1] = self->offsets[rows[i] + 1] - self->offsets[rows[i]];
  allocate_entries (subset);
  for (gsize i = 0; i < n_rows; i++) {
    gsize from = self->offsets[rows[i]], to = subset->offsets[i], n = subset->offsets[i + 1] - to;

    memcpy (subset->dense + i * self->n_dense, self->dense + (gsize) rows[i] * self->n_dense,
            self->n_dense * sizeof (double));
    memcpy (subset->indices + to, self->indices + from, n * sizeof (guint32));
    memcpy (subset->values + to, self->values + from, n * sizeof (double));
    subset->norms[i] = self->norms[rows[i]];
  }
  return subset;
}

MvFeatures *
mv_features_new_among (const MvFeatures *self, const MvBitset *rows)
{
  g_autofree guint32 *list = mv_bitset_list (rows);

  return mv_features_new_subset (self, list, mv_bitset_count (rows));
}

void
mv_features_free (MvFeatures *self)
{
  g_free (self->attributes);
  g_free (self->shifts);
  g_free (self->means);
  g_free (self->variances);
  g_free (self->dense);
  g_free (self->offsets);
  g_free (self->indices);
  g_free (self->values);
  g_free (self->norms);
  mv_table_unref (self->columns);
  g_free (self);
}
