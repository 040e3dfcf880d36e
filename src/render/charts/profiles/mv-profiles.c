#include "render/charts/profiles/mv-profiles.h"

#include "model/util/mv-text.h"

#include <math.h>
#include <string.h>

#define DEFAULT_AXES 7
#define BINARY_BAND 0.14

static double
telling (const MvColumn *column, const MvStyle *style)
{
  if (!(MV_KIND_BIT (column->kind) & MV_PROFILES_KINDS) ||
      (mv_column_is_numeric (column)
           ? !(column->min < column->max)
           : column->n_levels < 2 || column->n_levels > 2 * MV_PALETTE_SIZE))
    return 0;
  if (column->role == MV_ROLE_MEASURE)
    return 1e-9;
  if (column->role != MV_ROLE_ATTRIBUTE)
    return 0;
  if (column == style->fill.column)
    return 3;
  if (column->kind == MV_KIND_BINARY)
    return column->mean * (1 - column->mean);
  /* Mostly-zero columns rank by how many nodes they say something about. */
  return column->rows                       ? (double) column->n_stored / column->n_rows
         : column->kind == MV_KIND_CATEGORY ? 1
                                            : 2;
}

static int
most_telling_first (gconstpointer a, gconstpointer b, gpointer style)
{
  double x = telling (*(const MvColumn *const *) a, style),
         y = telling (*(const MvColumn *const *) b, style);

  return (x < y) - (x > y);
}

static GPtrArray *
choose_columns (const MvStyle *style, const char *const *names)
{
  const MvTable *table = style->snapshot->network->nodes;
  GPtrArray *columns = g_ptr_array_new ();

  for (guint i = 0; names != NULL && names[i] != NULL; i++) {
    const MvColumn *column = mv_table_find (table, names[i]);

    if (column != NULL && (MV_KIND_BIT (column->kind) & MV_PROFILES_KINDS))
      g_ptr_array_add (columns, (gpointer) column);
  }
  if (names != NULL)
    return columns;
  for (guint c = 0; c < table->n_columns; c++)
    if (telling (table->columns[c], style) > 0)
      g_ptr_array_add (columns, table->columns[c]);
  g_ptr_array_sort_with_data (columns, most_telling_first, (gpointer) style);
  /* The measures only make up for a lack of attributes. */
  while (columns->len > DEFAULT_AXES ||
         (columns->len > 4 &&
          ((MvColumn *) columns->pdata[columns->len - 1])->role == MV_ROLE_MEASURE))
    g_ptr_array_remove_index (columns, columns->len - 1);
  return columns;
}

static void
measure_bands (MvProfileAxis *axis)
{
  const MvColumn *column = axis->column;

  axis->n_bands = column->kind == MV_KIND_BINARY ? 2 : column->n_levels;
  axis->bands = g_new (double, 2 * axis->n_bands + 1);
  if (column->kind == MV_KIND_BINARY) {
    memcpy (axis->bands, (double[]){ 0, BINARY_BAND, 1 - BINARY_BAND, 1 }, 4 * sizeof (double));
    return;
  }

  /* The first level is at the head. Each band is as tall as its share. */
  double gap = axis->n_bands > 1 ? fmin (0.3 / (axis->n_bands - 1), 0.06) : 0, head = 1;
  double unit = (1 - gap * (axis->n_bands - 1.0)) / MAX (column->n_rows - column->n_missing, 1);

  for (guint b = 0; b < axis->n_bands; b++) {
    axis->bands[2 * b + 1] = head;
    axis->bands[2 * b] = fmax (head - unit * column->level_counts[b], 0);
    head = axis->bands[2 * b] - gap;
  }
}

static guint
band_of (const MvColumn *column, guint node)
{
  if (mv_bitset_has (column->missing, node))
    return MV_NONE;
  return column->kind == MV_KIND_BINARY ? mv_column_get_number (column, node) != 0
                                        : column->codes[node];
}

/* Within a band the nodes lie in the order of the legend, so that the colours run in ribbons. */
static void
place_in_bands (MvProfileAxis *axis, const MvStyle *style)
{
  guint n = axis->column->n_rows;
  g_autofree guint *totals = g_new0 (guint, 2 * axis->n_bands + 1);
  guint *seen = totals + axis->n_bands;

  for (guint i = 0; i < n; i++) {
    axis->places[i] = NAN;
    if (band_of (axis->column, i) != MV_NONE)
      totals[band_of (axis->column, i)]++;
  }
  for (guint swatch = 0; swatch <= style->fill.n_swatches; swatch++)
    for (guint i = 0; i < n; i++) {
      guint b = MIN (style->fill.swatch_of[i], style->fill.n_swatches) == swatch
                    ? band_of (axis->column, i)
                    : MV_NONE;

      if (b != MV_NONE)
        axis->places[i] =
            (float) (axis->bands[2 * b + 1] -
                     (axis->bands[2 * b + 1] - axis->bands[2 * b]) * (seen[b]++ + 0.5) / totals[b]);
    }
}

static void
place_on_scale (MvProfileAxis *axis)
{
  const MvColumn *column = axis->column;
  g_autofree double *values = mv_column_dup_numbers (column);

  for (guint i = 0; i < column->n_rows; i++)
    axis->places[i] =
        (float) (column->max > column->min ? (values[i] - column->min) / (column->max - column->min)
                                           : values[i] * 0 + 0.5);
}

static double
mean_place (const MvProfileAxis *axis, const MvColumn *clusters, guint cluster)
{
  const MvColumn *column = axis->column;
  g_autofree guint *counts = g_new0 (guint, axis->n_bands + 1);
  guint n = 0, commonest = 0;
  double sum = 0;

  for (guint i = 0; i < column->n_rows; i++)
    if (clusters->codes[i] == cluster && !isnan (axis->places[i])) {
      sum += axis->places[i];
      n++;
      if (axis->n_bands > 0 && ++counts[band_of (column, i)] > counts[commonest])
        commonest = band_of (column, i);
    }
  if (n == 0)
    return NAN;
  if (column->kind == MV_KIND_BINARY)
    return BINARY_BAND / 2 + (1 - BINARY_BAND) * counts[1] / n;
  return axis->n_bands > 0 ? (axis->bands[2 * commonest] + axis->bands[2 * commonest + 1]) / 2
                           : sum / n;
}

MvProfiles *
mv_profiles_new (MvSession *session, const MvStyle *style)
{
  MvOptions *group = mv_session_get_group (session, MV_PROFILES);
  const MvClustering *clustering = mv_session_get_clustering (session);
  g_autoptr (GPtrArray) columns = choose_columns (style, mv_options_get_names (group, "axes"));
  MvProfiles *self = g_malloc0 (sizeof *self + columns->len * sizeof (MvProfileAxis));

  self->style = mv_style_ref (style);
  self->n_axes = columns->len;
  if (clustering != NULL && clustering->k > 0 && mv_options_get_bool (group, "means"))
    self->clustering = mv_clustering_ref (clustering);
  for (guint a = 0; a < self->n_axes; a++) {
    MvProfileAxis *axis = &self->axes[a];

    axis->column = columns->pdata[a];
    axis->places = g_new (float, axis->column->n_rows + 1);
    if (axis->column->kind == MV_KIND_BINARY || axis->column->kind == MV_KIND_CATEGORY) {
      measure_bands (axis);
      place_in_bands (axis, style);
    } else {
      place_on_scale (axis);
    }
    if (self->clustering == NULL)
      continue;
    axis->means = g_new (double, self->clustering->k);
    for (guint c = 0; c < self->clustering->k; c++)
      axis->means[c] = mean_place (axis, self->clustering->column, c);
  }
  return self;
}

void
mv_profiles_free (MvProfiles *self)
{
  for (guint a = 0; a < self->n_axes; a++) {
    g_free (self->axes[a].places);
    g_free (self->axes[a].bands);
    g_free (self->axes[a].means);
  }
  g_clear_pointer (&self->clustering, mv_clustering_unref);
  mv_style_unref (self->style);
  g_free (self);
}

/* The option "spans" holds "LOW HIGH NAME" for each. Returns the name. */
static const char *
parse_span (const char *text, MvSpan *span)
{
  char *end;

  span->low = fmin (fmax (g_ascii_strtod (text, &end), 0), 1);
  span->high = fmin (fmax (g_ascii_strtod (end, &end), span->low), 1);
  return *end == ' ' ? end + 1 : end;
}

MvSpan
mv_profiles_get_span (MvOptions *group, const MvColumn *column)
{
  MvSpan span;

  for (const char *const *text = mv_options_get_names (group, "spans"); text && *text; text++)
    if (g_str_equal (parse_span (*text, &span), column->name))
      return span;
  return (MvSpan){ NAN, NAN };
}

void
mv_profiles_set_span (MvOptions *group, const MvColumn *column, MvSpan span)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autoptr (GString) entry = g_string_new (NULL);
  MvSpan other;

  for (const char *const *text = mv_options_get_names (group, "spans"); text && *text; text++)
    if (!g_str_equal (parse_span (*text, &other), column->name))
      g_strv_builder_add (builder, *text);
  if (!isnan (span.low)) {
    mv_text_append_number (entry, span.low);
    g_string_append_c (entry, ' ');
    mv_text_append_number (entry, span.high);
    g_string_append_printf (entry, " %s", column->name);
    g_strv_builder_add (builder, entry->str);
  }

  g_auto (GStrv) spans = g_strv_builder_end (builder);

  g_object_set (group, "spans", spans[0] ? spans : NULL, NULL);
}

/* A span takes the whole of each band that it touches: where a node lies in it means nothing. */
static gboolean
passes (const MvProfileAxis *axis, guint node, MvSpan span)
{
  guint b = axis->n_bands > 0 ? band_of (axis->column, node) : MV_NONE;

  if (b != MV_NONE)
    return axis->bands[2 * b] <= span.high && axis->bands[2 * b + 1] >= span.low;
  return axis->places[node] >= span.low && axis->places[node] <= span.high;
}

MvBitset *
mv_profiles_select (const MvProfiles *self, MvOptions *group, const MvColumn **only)
{
  MvBitset *nodes = mv_bitset_new_full (self->style->snapshot->network->n_nodes);
  guint n_spans = 0;

  *only = NULL;
  for (guint a = 0; a < self->n_axes; a++) {
    MvSpan span = mv_profiles_get_span (group, self->axes[a].column);

    if (isnan (span.low))
      continue;
    *only = n_spans++ == 0 ? self->axes[a].column : NULL;
    for (guint i = 0; i < nodes->size; i++)
      if (!passes (&self->axes[a], i, span))
        mv_bitset_remove (nodes, i);
  }
  if (n_spans == 0)
    mv_bitset_invert (nodes);
  return nodes;
}
