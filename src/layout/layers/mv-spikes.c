#include "layout/layers/mv-spikes.h"

#include "model/util/mv-shared.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_WEIGHT 1e30

/* The edges of a two-mode relation. */
typedef struct {
  MvBitset *edges;
  const guint32 *members, *groups;
  double *weights; /* or NULL */
} Relation;

static void
add_column (GArray *found, const MvColumn *column, gsize n_skipped)
{
  MvAnchor anchor = { column->name + n_skipped, { column, MV_NONE }, MV_NONE };

  for (guint k = 0; k < column->n_stored; k++)
    anchor.total += column->values[k] > 0 ? column->values[k] : 0;
  if (anchor.total > 0)
    g_array_append_val (found, anchor);
  for (guint level = 0; level < column->n_levels; level++) {
    anchor = (MvAnchor){
      column->levels[level], { column, level }, MV_NONE, .total = column->level_counts[level]
    };
    if (anchor.total > 0)
      g_array_append_val (found, anchor);
  }
}

static void
add_columns (GArray *found, const MvTable *nodes, const char *name)
{
  gsize n = strlen (name) - 1;

  if (mv_table_find (nodes, name) != NULL) {
    add_column (found, mv_table_find (nodes, name), 0);
    return;
  }
  for (guint c = 0; c < nodes->n_columns && g_str_has_suffix (name, "*"); c++)
    if (mv_column_is_numeric (nodes->columns[c]) && strncmp (nodes->columns[c]->name, name, n) == 0)
      add_column (found, nodes->columns[c], g_str_has_suffix (name, ": *") ? n : 0);
}

static double
weigh (const Relation *relation, guint edge)
{
  return relation->weights == NULL || isnan (relation->weights[edge])
             ? 1
             : MAX (relation->weights[edge], 0);
}

static Relation
add_relation (GArray *found, const MvNetwork *network, const char *name, const MvColumn *kinds,
              const MvColumn *weights)
{
  const MvEdges *edges = network->edges;
  const MvColumn *labels = mv_table_find_role (network->nodes, MV_ROLE_LABEL);
  guint level =
      kinds && kinds->kind == MV_KIND_CATEGORY ? mv_column_find_level (kinds, name) : MV_NONE;
  g_autoptr (MvBitset) sources = mv_bitset_new (network->n_nodes),
                       targets = mv_bitset_new (network->n_nodes);
  g_autofree double *totals = g_new0 (double, (gsize) network->n_nodes + 1);
  Relation self = { mv_bitset_new (edges->n_edges), edges->source, edges->target,
                    weights && mv_column_is_numeric (weights) ? mv_column_dup_numbers (weights)
                                                              : NULL };

  for (guint e = 0; e < edges->n_edges; e++)
    if (level != MV_NONE ? kinds->codes[e] == level : g_str_equal (name, "*")) {
      mv_bitset_add (self.edges, e);
      mv_bitset_add (sources, edges->source[e]);
      mv_bitset_add (targets, edges->target[e]);
    }
  if (mv_bitset_count (sources) < mv_bitset_count (targets))
    self = (Relation){ self.edges, edges->target, edges->source, self.weights };
  MV_BITSET_FOREACH (e, self.edges)
    totals[self.groups[e]] += weigh (&self, e);
  for (guint i = 0; i < network->n_nodes; i++) {
    gboolean labelled =
        labels != NULL && labels->kind == MV_KIND_TEXT && labels->codes[i] != MV_NONE;
    MvAnchor anchor = { labelled ? labels->levels[labels->codes[i]] : network->ids->levels[i],
                        .node = i, .total = totals[i] };

    if (anchor.total > 0)
      g_array_append_val (found, anchor);
  }
  return self;
}

static void
fill_weights (MvSpikes *self, guint a, const Relation *relation)
{
  MvAnchor *anchor = &self->anchors[a];
  const MvColumn *column = anchor->attribute.column;
  g_autofree double *values = column && mv_column_is_numeric (column)
                                  ? mv_column_dup_numbers (column)
                                  : g_new0 (double, (gsize) self->n_nodes + 1);

  if (column == NULL && relation->edges != NULL) {
    MV_BITSET_FOREACH (e, relation->edges)
      values[relation->members[e]] += relation->groups[e] == anchor->node ? weigh (relation, e) : 0;
  } else if (column != NULL && !mv_column_is_numeric (column)) {
    g_autoptr (MvBitset) members = mv_attribute_select (anchor->attribute);

    MV_BITSET_FOREACH (i, members)
      values[i] = 1;
  }
  for (gsize i = 0; i < self->n_nodes; i++) {
    float weight = values[i] > 0 ? (float) MIN (values[i], MAX_WEIGHT) : 0;

    self->weights[i * self->n_anchors + a] = weight;
    anchor->count += weight > 0;
    self->greatest = MAX (self->greatest, weight);
    self->mean += weight;
  }
}

/* Goes round the circle from each anchor to the one left whose nodes most often are its own or are
 * linked to them. */
static void
arrange (MvSpikes *self)
{
  const MvGraph *graph = self->snapshot->graph;
  guint n = self->n_anchors;
  double shared[MV_DIVISION_MAX][MV_DIVISION_MAX] = { 0 };
  g_autofree guint32 *masks = g_new0 (guint32, (gsize) self->n_nodes + 1);

  for (guint i = 0; i < self->n_nodes; i++)
    for (guint a = 0; a < n; a++)
      masks[i] |= (guint32) (mv_spikes_get_weight (self, i, a) > 0) << a;
  for (guint i = 0; i < self->n_nodes; i++) {
    guint32 near = masks[i];

    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      near |= masks[graph->neighbours[k]];
    for (guint a = 0; a < n; a++)
      for (guint b = 0; b < n && (masks[i] >> a & 1); b++)
        shared[a][b] += ((near >> b & 1) + (masks[i] >> b & 1)) / (double) self->anchors[b].count;
  }
  for (guint place = 0, a = 0, placed = 0; place < n; place++) {
    guint next = MV_NONE;

    self->anchors[a].angle = G_PI / 2 - 2 * G_PI * (place + 0.5) / n;
    self->anchors[a].high = place % 2 == 0;
    placed |= 1U << a;
    for (guint b = 0; b < n; b++)
      if (!(placed >> b & 1) && (next == MV_NONE || shared[a][b] > shared[a][next]))
        next = b;
    a = next;
  }
}

/* Keeps their order. */
static void
keep_largest (MvSpikes *self, GArray *found, guint n)
{
  g_autoptr (MvBitset) kept = mv_bitset_new (found->len);
  const MvAnchor *all = (const MvAnchor *) (gconstpointer) found->data;

  for (guint k = 0; k < MIN (n, found->len); k++) {
    guint best = MV_NONE;

    for (guint i = 0; i < found->len; i++)
      if (!mv_bitset_has (kept, i) && (best == MV_NONE || all[i].total > all[best].total))
        best = i;
    mv_bitset_add (kept, best);
  }
  MV_BITSET_FOREACH (i, kept)
    self->anchors[self->n_anchors++] = all[i];
}

MvSpikes *
mv_spikes_new (const MvSnapshot *snapshot, const char *const *columns, const char *relation,
               const char *relation_column, const char *weight_column, guint keep)
{
  MvSpikes *self = g_atomic_rc_box_new0 (MvSpikes);
  const MvNetwork *network = snapshot->network;
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (MvAnchor));
  gboolean related = relation != NULL && *relation != '\0', wanted = related;
  Relation edges = { NULL, network->edges->source, network->edges->target };
  double n_spikes = 0;

  self->snapshot = mv_snapshot_ref (snapshot);
  self->n_nodes = network->n_nodes;
  for (; columns != NULL && *columns != NULL; columns++, wanted = TRUE)
    add_columns (found, network->nodes, *columns);
  if (related)
    edges = add_relation (found, network, relation,
                          mv_table_find (network->edges->table, relation_column),
                          mv_table_find (network->edges->table, weight_column));
  if (keep == 0 && found->len > MV_DIVISION_MAX) {
    self->n_too_many = found->len;
    self->notice = g_strdup_printf (
        ngettext ("There is %u group, too many for spikes. Keep only the largest.",
                  "There are %u groups, too many for spikes. Keep only the largest.", found->len),
        found->len);
  } else if (found->len == 0 && wanted) {
    self->notice = g_strdup (_ ("There are no spikes, since no node has a weight above 0."));
  } else {
    keep_largest (self, found, keep > 0 ? MIN (keep, MV_DIVISION_MAX) : MV_DIVISION_MAX);
  }
  self->weights = g_new0 (float, (gsize) self->n_nodes * self->n_anchors + 1);
  for (guint a = 0; a < self->n_anchors; a++) {
    fill_weights (self, a, &edges);
    n_spikes += self->anchors[a].count;
  }
  self->mean /= MAX (n_spikes, 1);
  if (self->n_anchors > 0)
    arrange (self);
  g_clear_pointer (&edges.edges, mv_bitset_unref);
  g_free (edges.weights);
  return self;
}

static void
clear (MvSpikes *self)
{
  mv_snapshot_unref (self->snapshot);
  g_free (self->weights);
  g_free (self->notice);
}

MV_DEFINE_SHARED (MvSpikes, mv_spikes, clear)

MvPoint
mv_spikes_get_direction (const MvSpikes *self, guint anchor, gboolean round)
{
  double angle = self->anchors[anchor].angle;
  double latitude = !round || self->n_anchors < 4 ? 0 : self->anchors[anchor].high ? 0.6 : -0.6;

  return (MvPoint){ cos (angle) * cos (latitude), sin (angle) * cos (latitude), sin (latitude) };
}

MvBitset *
mv_spikes_select (const MvSpikes *self, guint anchor)
{
  MvBitset *nodes = mv_bitset_new (self->n_nodes);

  for (guint i = 0; i < self->n_nodes; i++)
    if (mv_spikes_get_weight (self, i, anchor) > 0)
      mv_bitset_add (nodes, i);
  return nodes;
}
