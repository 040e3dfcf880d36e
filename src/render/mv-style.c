#include "render/mv-style.h"

#include "render/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define SMALLEST 0.75
#define LARGEST 2.6

static MvRange
range_of (const MvColumn *column)
{
  double span = column->max - column->min, typical = column->mean - column->min;
  gboolean skewed = column->kind == MV_KIND_NUMBER && typical > 0 && typical < span / 10;

  return (MvRange){ column->min, column->max, skewed ? fmax (typical / 2, span / 1000) : 0 };
}

static double
range_place_of (MvRange range, double value)
{
  if (!(range.max > range.min))
    return 0.5;
  if (range.knee > 0)
    return log1p ((value - range.min) / range.knee) / log1p ((range.max - range.min) / range.knee);
  return (value - range.min) / (range.max - range.min);
}

double
mv_range_value_at (MvRange range, double fraction)
{
  if (range.knee > 0)
    return range.min + range.knee * expm1 (fraction * log1p ((range.max - range.min) / range.knee));
  return range.min + fraction * (range.max - range.min);
}

static guint8
add_swatch (MvStyle *self, char *label, MvColour colour)
{
  self->swatches[self->n_swatches] = (MvSwatch){ label, colour, 0, MV_NONE };
  return self->n_swatches++;
}

static void
colour_by_number (MvStyle *self, const MvColumn *column)
{
  g_autofree double *values = mv_column_dup_numbers (column);

  self->ramp = column->kind != MV_KIND_BINARY && column->n_missing < column->n_rows;
  self->colour_range = range_of (column);
  if (column->kind == MV_KIND_BINARY) {
    add_swatch (self, g_strdup (_ ("Yes")), mv_theme_category (&self->theme, 5));
    add_swatch (self, g_strdup (_ ("No")), self->theme.muted);
  }
  for (guint i = 0; i < column->n_rows; i++) {
    if (isnan (values[i]))
      continue;
    if (self->ramp)
      self->colours[i] =
          mv_theme_ramp (&self->theme, range_place_of (self->colour_range, values[i]));
    else
      self->swatch_of[i] = values[i] != 0 ? 0 : 1;
  }
}

static int
commonest_first (gconstpointer a, gconstpointer b, gpointer data)
{
  const guint32 *counts = data;
  guint32 x = counts[*(const guint32 *) a], y = counts[*(const guint32 *) b];

  return (x < y) - (x > y);
}

/* The commonest levels get the colours. A node with several tags takes its commonest. */
static void
colour_by_level (MvStyle *self, const MvColumn *column, const MvClustering *clustering)
{
  g_autofree guint32 *levels = g_new (guint32, column->n_levels + 1);
  g_autofree guint8 *swatch_of_level = g_new (guint8, column->n_levels + 1);

  for (guint level = 0; level < column->n_levels; level++)
    levels[level] = level;
  if (column->n_levels > MV_PALETTE_SIZE || column->kind == MV_KIND_TAGS)
    g_qsort_with_data (levels, (int) column->n_levels, sizeof *levels, commonest_first,
                       column->level_counts);
  for (guint place = 0; place < column->n_levels; place++) {
    if (place < MV_PALETTE_SIZE)
      self->swatches[add_swatch (self, mv_wording_level (column, levels[place], clustering),
                                 mv_theme_category (&self->theme, place))]
          .level = levels[place];
    else if (place == MV_PALETTE_SIZE)
      add_swatch (self, g_strdup (_ ("Other")), self->theme.muted);
    swatch_of_level[levels[place]] = MIN (place, MV_PALETTE_SIZE);
  }
  for (guint i = 0; i < column->n_rows; i++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, i, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      self->swatch_of[i] = MIN (self->swatch_of[i], swatch_of_level[codes[k]]);
  }
}

static void
choose_colours (MvStyle *self, guint n, const MvClustering *clustering)
{
  const MvColumn *column = self->colour_column;

  for (guint i = 0; i < n; i++) {
    self->colours[i] = mv_theme_category (&self->theme, 0);
    self->swatch_of[i] = MV_NO_SWATCH;
  }
  if (column == NULL)
    return;
  if (mv_column_is_numeric (column))
    colour_by_number (self, column);
  else
    colour_by_level (self, column, clustering);
  if (column->n_missing > 0) {
    guint8 missing = add_swatch (self, g_strdup (_ ("Missing")),
                                 mv_colour_mix (self->theme.muted, self->theme.background, 0.5));

    MV_BITSET_FOREACH (i, column->missing)
      self->swatch_of[i] = missing;
  }
  for (guint i = 0; i < n; i++)
    if (self->swatch_of[i] != MV_NO_SWATCH) {
      self->colours[i] = self->swatches[self->swatch_of[i]].colour;
      self->swatches[self->swatch_of[i]].count++;
    }
}

/* Numbers size by value, tags by how many there are, and a category by its level's place. */
static double
magnitude (const MvColumn *column, guint node)
{
  guint n_codes;

  if (mv_column_is_numeric (column))
    return mv_column_get_number (column, node);

  const guint32 *codes = mv_column_get_codes (column, node, &n_codes);

  if (column->kind == MV_KIND_TAGS)
    return MIN (n_codes, 10);
  return n_codes > 0 ? codes[0] : (double) NAN;
}

double
mv_style_size_of (const MvStyle *self, double value)
{
  const MvColumn *column = self->size_column;
  double min = 0, max = column->kind == MV_KIND_TAGS ? 10 : column->n_levels - 1.0;
  double largest = LARGEST;

  if (mv_column_is_numeric (column)) {
    min = column->min;
    max = column->max;
  }
  if (!(max > min))
    return 1;
  if (isnan (value))
    return SMALLEST * 0.8;
  /* A few hubs may be large, but many large nodes would cover each other. */
  if (mv_column_is_numeric (column))
    largest = CLAMP (sqrt (0.8 * (max - min) / (column->mean - min)), 1.7, LARGEST + 0.6);
  return sqrt (SMALLEST * SMALLEST +
               (largest * largest - SMALLEST * SMALLEST) * (value - min) / (max - min));
}

static int
weightiest_first (gconstpointer a, gconstpointer b, gpointer data)
{
  const MvStyle *self = data;
  guint32 i = *(const guint32 *) a, j = *(const guint32 *) b;
  guint x = mv_graph_degree (self->snapshot->graph, i);
  guint y = mv_graph_degree (self->snapshot->graph, j);

  if (self->sizes[i] != self->sizes[j])
    return self->sizes[i] < self->sizes[j] ? 1 : -1;
  return (x < y) - (x > y);
}

static const MvColumn *
chosen_column (const MvStyle *self, MvOptions *appearance, const char *option)
{
  const char *name = mv_options_get_string (appearance, option);

  return name ? mv_network_find_column (self->snapshot->network, name) : NULL;
}

MvStyle *
mv_style_new (MvSession *session, const MvTheme *theme)
{
  MvStyle *self = g_atomic_rc_box_new0 (MvStyle);
  MvOptions *appearance = mv_session_get_group (session, MV_APPEARANCE);
  guint n = mv_session_get_data (session)->n_nodes;

  self->theme = *theme;
  self->snapshot = mv_snapshot_ref (mv_session_get_snapshot (session));
  self->colour_column = chosen_column (self, appearance, "colour");
  self->size_column = chosen_column (self, appearance, "size");
  self->label_column = chosen_column (self, appearance, "label");
  self->node_scale = mv_options_get_real (appearance, "node-scale");
  self->edge_opacity = mv_options_get_real (appearance, "edge-opacity");
  self->label_density = mv_options_get_real (appearance, "label-density");
  self->legend = mv_options_get_bool (appearance, "legend");
  self->colours = g_new (MvColour, n);
  self->swatch_of = g_new (guint8, n);
  self->sizes = g_new (float, n);
  self->order = g_new (guint32, n);
  choose_colours (self, n, mv_session_get_clustering (session));
  for (guint i = 0; i < n; i++) {
    self->sizes[i] =
        self->size_column ? (float) mv_style_size_of (self, magnitude (self->size_column, i)) : 1;
    self->order[i] = i;
  }
  g_qsort_with_data (self->order, (int) n, sizeof *self->order, weightiest_first, self);
  return self;
}

MvStyle *
mv_style_ref (const MvStyle *self)
{
  return g_atomic_rc_box_acquire ((MvStyle *) self);
}

static void
style_clear (gpointer data)
{
  MvStyle *self = data;

  for (guint i = 0; i < self->n_swatches; i++)
    g_free (self->swatches[i].label);
  g_free (self->colours);
  g_free (self->swatch_of);
  g_free (self->sizes);
  g_free (self->order);
  mv_snapshot_unref (self->snapshot);
}

void
mv_style_unref (MvStyle *self)
{
  g_atomic_rc_box_release_full (self, style_clear);
}

MvBitset *
mv_style_select_swatch (const MvStyle *self, guint swatch)
{
  MvBitset *nodes = mv_bitset_new (self->snapshot->network->n_nodes);

  for (guint i = 0; i < nodes->size; i++)
    if (self->swatch_of[i] == swatch)
      mv_bitset_add (nodes, i);
  return nodes;
}

char *
mv_style_dup_name (const MvStyle *self, guint node)
{
  const MvColumn *column = self->label_column;

  if (column == NULL || mv_bitset_has (column->missing, node))
    return g_strdup (mv_network_get_id (self->snapshot->network, node));
  return mv_wording_cell (column, node);
}
