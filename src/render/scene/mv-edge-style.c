#include "render/scene/mv-edge-style.h"

#include "model/filter/mv-edge-comparison.h"

#include <math.h>

/* The number of bands grows with its square. */
#define MAX_GROUPS 60

/* The two entries of an edge that shows and is no loop. */
static gboolean
find_entries (const MvSnapshot *snapshot, guint edge, guint entries[2])
{
  guint source = snapshot->network->edges->source[edge],
        target = snapshot->network->edges->target[edge];

  if (source == target)
    return FALSE;
  entries[0] = mv_graph_find_entry (snapshot->graph, source, target);
  entries[1] = mv_graph_find_entry (snapshot->graph, target, source);
  return TRUE;
}

/* NaN where no edge of a link has a value. */
static float *
place_links (const MvSnapshot *snapshot, const MvColumn *column, MvRange range)
{
  gsize n = 2 * (gsize) snapshot->graph->n_links;
  g_autofree double *values = mv_column_dup_numbers (column);
  g_autofree double *sums = g_new0 (double, n + 1);
  g_autofree guint *counts = g_new0 (guint, n + 1);
  float *places = g_new (float, n + 1);
  guint entries[2];

  MV_BITSET_FOREACH (edge, snapshot->graph->edges)
    if (!isnan (values[edge]) && find_entries (snapshot, edge, entries))
      for (int end = 0; end < 2; end++) {
        sums[entries[end]] += values[edge];
        counts[entries[end]]++;
      }
  for (gsize k = 0; k < n; k++)
    places[k] = counts[k] > 0 ? (float) mv_range_place_of (range, sums[k] / counts[k]) : NAN;
  return places;
}

static MvLinkScale
scale_links (const MvSnapshot *snapshot, MvOptions *options, const char *name)
{
  const MvColumn *column =
      mv_table_find (snapshot->network->edges->table, mv_options_get_string (options, name));

  if (column == NULL || !mv_column_is_numeric (column))
    return (MvLinkScale){ NULL };
  return (MvLinkScale){ column, mv_range_of (column),
                        place_links (snapshot, column, mv_range_of (column)) };
}

static void
colour_links (MvEdgeStyle *self, const MvSnapshot *snapshot)
{
  const MvColouring *colouring = &self->colouring;
  gsize n = 2 * (gsize) snapshot->graph->n_links;
  guint entries[2];

  if (colouring->ramp) {
    g_autofree float *places = place_links (snapshot, colouring->column, colouring->range);

    self->colours = g_new (MvColour, n + 1);
    for (gsize k = 0; k < n; k++)
      self->colours[k] = isnan (places[k]) ? colouring->swatches[0].colour
                                           : mv_theme_ramp (&self->theme, places[k]);
    return;
  }
  self->swatches = g_new0 (guint16, n + 1);
  MV_BITSET_FOREACH (edge, snapshot->graph->edges)
    if (find_entries (snapshot, edge, entries))
      for (int end = 0; end < 2; end++)
        self->swatches[entries[end]] |= 1U << colouring->swatch_of[edge];
}

static const MvColumn *
choose_groups (const MvTable *nodes, const char *name, const MvColumn *colour_column)
{
  const MvColumn *candidates[] = { mv_table_find (nodes, name), colour_column,
                                   mv_table_find_role (nodes, MV_ROLE_CLUSTER) };

  for (guint i = 0; i < G_N_ELEMENTS (candidates); i++)
    if (candidates[i] != NULL && candidates[i]->kind == MV_KIND_CATEGORY &&
        candidates[i]->n_levels <= MAX_GROUPS)
      return candidates[i];
  return NULL;
}

/* An edge without a direction sends its weight both ways. */
static void
measure_volumes (MvEdgeStyle *self, const MvSnapshot *snapshot, MvOptions *data)
{
  const MvEdges *edges = snapshot->network->edges;
  const MvColumn *weights = mv_table_find (edges->table, mv_options_get_string (data, "weight"));
  gsize n = 2 * (gsize) snapshot->graph->n_links;
  guint entries[2];

  self->volumes = g_new0 (float, n + 1);
  MV_BITSET_FOREACH (edge, snapshot->graph->edges) {
    double weight =
        weights && mv_column_is_numeric (weights) ? mv_column_get_number (weights, edge) : 1;
    int n_ends = !find_entries (snapshot, edge, entries)                              ? 0
                 : snapshot->graph->directed && mv_bitset_has (edges->directed, edge) ? 1
                                                                                      : 2;

    for (int end = 0; end < n_ends; end++) {
      self->volumes[entries[end]] = (float) fmin (
          self->volumes[entries[end]] + (isnan (weight) ? 1 : fmax (weight, 0)), G_MAXFLOAT);
      self->greatest_volume = fmax (self->greatest_volume, self->volumes[entries[end]]);
    }
  }
  for (gsize k = 0; k < n && self->greatest_volume > 0; k++)
    self->volumes[k] /= (float) self->greatest_volume;
}

static void
overlay_sides (MvEdgeStyle *self, const MvGraph *graph, MvOptions *data,
               const MvEdgeComparison *sides)
{
  self->sides = g_new0 (guint8, 2 * (gsize) graph->n_links + 1);
  for (guint side = 0; side < 2; side++) {
    g_autoptr (MvGraph) own = mv_snapshot_build_graph (
        mv_session_get_data (mv_options_get_session (data)), data, sides, side);

    self->side_labels[side] = mv_edge_comparison_dup_label (sides, side);
    for (guint i = 0; i < own->n_nodes; i++)
      for (guint k = own->offsets[i]; k < own->offsets[i + 1]; k++)
        self->sides[mv_graph_find_entry (graph, i, own->neighbours[k])] |=
            (own->arrows[k] ? own->arrows[k] : MV_ARROW_OUT | MV_ARROW_IN) << 2 * side;
  }
  for (guint i = 0; i < graph->n_nodes; i++)
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      if (graph->arrows[k] != 0 || graph->neighbours[k] > i)
        self->side_counts[mv_edge_style_presence (self, k, MV_ARROW_OUT)]++;
}

MvColour
mv_edge_style_presence_colour (const MvEdgeStyle *self, MvPresence presence)
{
  /* A purple and a green that differ in lightness too, and from the first colours of nodes. */
  static const MvColour colours[2][2] = { { 0xa8329b, 0x1aa583 }, { 0xe37fd8, 0x2fc9a3 } };

  return presence == MV_PRESENCE_BOTH
             ? self->theme.text
             : colours[self->theme.dark != 0][presence == MV_PRESENCE_SECOND];
}

void
mv_edge_style_init (MvEdgeStyle *self, MvSession *session, const MvTheme *theme,
                    const MvColumn *colour_column)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  MvOptions *options = mv_session_get_group (session, MV_EDGES),
            *appearance = mv_session_get_group (session, MV_APPEARANCE),
            *data = mv_session_get_group (session, MV_DATA);
  g_auto (MvEdgeComparison) sides = mv_edge_comparison_read (
      mv_session_get_group (session, MV_COMPARE), mv_session_get_data (session));
  const MvColumn *column =
      mv_table_find (snapshot->network->edges->table, mv_options_get_string (options, "colour-by"));

  *self = (MvEdgeStyle){
    .shape = mv_options_get_choice (options, "style"),
    .tint = mv_options_get_choice (options, "tint"),
    .arrows = mv_options_get_bool (options, "arrows"),
    .direction = mv_options_get_choice (options, "direction"),
    .others = mv_options_get_real (options, "others"),
    .darken = mv_options_get_bool (options, "darken") &&
              snapshot->graph->max_weight > snapshot->graph->min_weight,
    .theme = *theme,
    .width = scale_links (snapshot, options, "width-by"),
    .opacity = scale_links (snapshot, options, "opacity-by"),
  };
  self->theme.palette = theme->palette == 0 ? 1 : 0;
  if (mv_options_get_bool (options, "taper"))
    measure_volumes (self, snapshot, data);
  if (sides.mode == MV_COMPARE_OVERLAY) {
    overlay_sides (self, snapshot->graph, data, &sides);
    self->dashed = theme->high_contrast || mv_options_get_bool (appearance, "patterns");
  } else if (column != NULL) {
    mv_colouring_init (&self->colouring, column, column->n_rows, &self->theme, NULL);
    colour_links (self, snapshot);
    self->dashed =
        !self->colouring.ramp && mv_colouring_wants_patterns (&self->colouring, appearance, theme);
  }
  if (self->shape == MV_EDGES_GROUPED)
    self->groups = choose_groups (snapshot->network->nodes,
                                  mv_options_get_string (options, "group-by"), colour_column);
}

void
mv_edge_style_clear (MvEdgeStyle *self)
{
  mv_colouring_clear (&self->colouring);
  g_free (self->colours);
  g_free (self->volumes);
  g_free (self->sides);
  g_free (self->side_labels[0]);
  g_free (self->side_labels[1]);
  g_free (self->swatches);
  g_free (self->width.places);
  g_free (self->opacity.places);
}

/* Weights that hardly differ must not look as if they did. */
double
mv_edge_style_widen (const MvEdgeStyle *self, const MvGraph *graph, double place)
{
  if (self->width.column != NULL)
    return 0.7 + 5 * place;
  return 0.85 +
         fmin (log2 (graph->max_weight / fmax (graph->min_weight, 1e-9)) * 0.75, 4) * sqrt (place);
}

gboolean
mv_edge_style_is_varied (const MvEdgeStyle *self, const MvGraph *graph)
{
  return self->width.column != NULL || self->opacity.column != NULL ||
         graph->max_weight > graph->min_weight;
}

static double
place_weight (const MvGraph *graph, guint entry)
{
  return (graph->weights[entry] - graph->min_weight) /
         (double) (graph->max_weight - graph->min_weight);
}

double
mv_edge_style_get_width (const MvEdgeStyle *self, const MvGraph *graph, guint entry)
{
  if (self->width.column != NULL)
    return mv_edge_style_widen (self, graph, fmax (self->width.places[entry], 0));
  return graph->max_weight > graph->min_weight
             ? mv_edge_style_widen (self, graph, place_weight (graph, entry))
             : 1;
}

double
mv_edge_style_get_opacity (const MvEdgeStyle *self, const MvGraph *graph, guint entry)
{
  if (self->opacity.column != NULL)
    return mv_edge_style_dim (fmax (self->opacity.places[entry], 0));
  return self->darken ? mv_edge_style_dim (sqrt (place_weight (graph, entry))) : 1;
}
