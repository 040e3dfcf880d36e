#include "layout/layers/mv-evolution.h"

#include "model/util/mv-shared.h"

static MvArrow
arrow_of (const MvEvolution *self, guint edge)
{
  const MvEdges *edges = self->snapshot->network->edges;
  guint from = mv_evolution_segment_of (self, edges->source[edge]),
        to = mv_evolution_segment_of (self, edges->target[edge]);
  guint start = self->periods->part_of[edges->source[edge]],
        end = self->periods->part_of[edges->target[edge]];
  gboolean directed = self->snapshot->graph->directed && mv_bitset_has (edges->directed, edge);

  if (!directed && (start < end || (start == end && from < to)))
    return (MvArrow){ to, from, 1 };
  return (MvArrow){ from, to, 1, directed,
                    directed && start < end && start >= self->periods->n_unknown };
}

static int
compare_arrows (gconstpointer a, gconstpointer b)
{
  guint first = ((const MvArrow *) a)->count, second = ((const MvArrow *) b)->count;

  return (first < second) - (first > second);
}

MvEvolution *
mv_evolution_new (const MvSnapshot *snapshot, MvDivision *groups, MvDivision *periods)
{
  MvEvolution *self = g_atomic_rc_box_new0 (MvEvolution);
  guint n = groups->n_parts * periods->n_parts;
  g_autoptr (GHashTable) places = g_hash_table_new (NULL, NULL);

  *self = (MvEvolution){ mv_snapshot_ref (snapshot),
                         groups,
                         periods,
                         n,
                         g_new0 (guint, n),
                         g_array_new (FALSE, FALSE, sizeof (MvArrow)) };
  for (guint i = 0; i < groups->n_nodes; i++)
    self->sizes[mv_evolution_segment_of (self, i)]++;
  MV_BITSET_FOREACH (edge, snapshot->graph->edges) {
    MvArrow arrow = arrow_of (self, edge);
    gpointer key = GUINT_TO_POINTER (2 * (arrow.from * n + arrow.to) + arrow.directed);
    guint place = GPOINTER_TO_UINT (g_hash_table_lookup (places, key));

    self->n_forward += arrow.forward;
    if (place > 0) {
      g_array_index (self->arrows, MvArrow, place - 1).count++;
    } else if (arrow.from != arrow.to) {
      g_array_append_val (self->arrows, arrow);
      g_hash_table_insert (places, key, GUINT_TO_POINTER (self->arrows->len));
    }
  }
  g_array_sort (self->arrows, compare_arrows);
  return self;
}

static void
clear (MvEvolution *self)
{
  mv_snapshot_unref (self->snapshot);
  mv_division_unref (self->groups);
  mv_division_unref (self->periods);
  g_array_unref (self->arrows);
  g_free (self->sizes);
}

MV_DEFINE_SHARED (MvEvolution, mv_evolution, clear)

MvBitset *
mv_evolution_select_segment (const MvEvolution *self, guint segment)
{
  MvBitset *nodes = mv_bitset_new (self->groups->n_nodes);

  for (guint i = 0; i < nodes->size; i++)
    if (mv_evolution_segment_of (self, i) == segment)
      mv_bitset_add (nodes, i);
  return nodes;
}

MvBitset *
mv_evolution_select_arrow (const MvEvolution *self, const MvArrow *arrow)
{
  const MvEdges *edges = self->snapshot->network->edges;
  MvBitset *nodes = mv_bitset_new (self->groups->n_nodes);

  MV_BITSET_FOREACH (edge, self->snapshot->graph->edges) {
    MvArrow own = arrow_of (self, edge);

    if (arrow ? own.from == arrow->from && own.to == arrow->to && own.directed == arrow->directed
              : own.forward) {
      mv_bitset_add (nodes, edges->source[edge]);
      mv_bitset_add (nodes, edges->target[edge]);
    }
  }
  return nodes;
}
