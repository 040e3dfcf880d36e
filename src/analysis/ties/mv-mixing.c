#include "analysis/ties/mv-mixing.h"

#include "analysis/ties/mv-shuffles.h"
#include "model/util/mv-sort.h"

#include <math.h>

static void
classify_levels (MvMixing *self, const MvColumn *column, guint max_classes)
{
  g_autofree guint32 *order = mv_order_new (column->n_levels);
  g_autofree guint16 *bit_of = g_new0 (guint16, (gsize) column->n_levels + 1);
  guint n_used = 0;

  mv_sort_by_size (order, column->n_levels, column->level_counts);
  while (n_used < column->n_levels && column->level_counts[order[n_used]] > 0)
    n_used++;

  guint n_named = n_used > max_classes ? max_classes - 1 : n_used;

  for (guint i = 0; i < n_named; i++)
    bit_of[order[i]] = 1;
  for (guint level = 0; level < column->n_levels; level++)
    if (bit_of[level] != 0) {
      bit_of[level] = 1U << self->n_classes;
      self->levels[self->n_classes++] = level;
    } else {
      bit_of[level] = 1U << n_named;
    }
  if (n_used > n_named)
    self->levels[self->n_classes++] = MV_NONE;
  for (guint i = 0; i < column->n_rows; i++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, i, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      self->classes_of[i] |= bit_of[codes[k]];
  }
}

MvMixing *
mv_mixing_new (const MvGraph *graph, const MvColumn *column, guint max_classes)
{
  MvMixing *self = g_malloc0 (sizeof (MvMixing) + graph->n_nodes * sizeof (guint16));
  double ends[MV_MIXING_MAX] = { 0 }, n_ends = 0;

  if (mv_column_is_numeric (column)) {
    self->n_classes = 2;
    self->levels[1] = 1;
    for (guint i = 0; i < graph->n_nodes; i++)
      if (!mv_bitset_has (column->missing, i))
        self->classes_of[i] = mv_column_get_number (column, i) != 0 ? 2 : 1;
  } else {
    classify_levels (self, column, max_classes);
  }
  for (guint i = 0; i < graph->n_nodes; i++) {
    guint degree = 0;

    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      degree += self->classes_of[graph->neighbours[k]] != 0;
    n_ends += self->classes_of[i] ? degree : 0;
    for (guint own = self->classes_of[i]; own != 0; own &= own - 1) {
      int a = __builtin_ctz (own);

      self->sizes[a]++;
      ends[a] += degree;
      for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
        for (guint other = self->classes_of[graph->neighbours[k]]; other != 0; other &= other - 1)
          self->observed[a][__builtin_ctz (other)]++;
    }
  }
  for (guint a = 0; a < self->n_classes; a++) {
    for (guint b = 0; b < self->n_classes; b++)
      self->expected[a][b] = ends[a] * ends[b] / fmax (n_ends, 1);
    self->observed[a][a] /= 2;
    self->expected[a][a] /= 2;
  }
  return self;
}

MvBitset *
mv_mixing_select (const MvMixing *self, const MvGraph *graph, guint classes, guint others)
{
  MvBitset *nodes = mv_bitset_new (graph->n_nodes);

  for (guint i = 0; i < graph->n_nodes; i++) {
    if (!(self->classes_of[i] & classes))
      continue;
    if (others == 0)
      mv_bitset_add (nodes, i);
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      if (self->classes_of[graph->neighbours[k]] & others) {
        mv_bitset_add (nodes, i);
        mv_bitset_add (nodes, graph->neighbours[k]);
      }
  }
  return nodes;
}

double *
mv_mixing_average_neighbours (const MvGraph *graph, const MvColumn *column)
{
  g_autofree double *values = mv_column_dup_numbers (column);
  double *means = g_new0 (double, (gsize) graph->n_nodes + 1);

  for (guint i = 0; i < graph->n_nodes; i++) {
    double part = 0;
    guint n = 0, degree = mv_graph_degree (graph, i);

    /* Dividing first keeps the largest numbers from overflowing. */
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      if (!isnan (values[graph->neighbours[k]])) {
        part += values[graph->neighbours[k]] / degree;
        n++;
      }
    means[i] = n > 0 ? fmin (fmax (part * (degree / (double) n), column->min), column->max) : NAN;
  }
  return means;
}
