#include "model/filter/mv-subnetwork.h"

#include <math.h>

static MvColumn *
splice_numbers (const MvColumn *first, const MvColumn *second, const guint32 *picks, guint n_rows,
                const char *name)
{
  double *values = g_new (double, (gsize) n_rows + 1);

  for (guint i = 0; i < n_rows; i++)
    values[i] = picks[i] < first->n_rows ? mv_column_get_number (first, picks[i])
                : picks[i] == MV_NONE    ? (double) NAN
                                         : mv_column_get_number (second, picks[i] - first->n_rows);
  return mv_column_new_numeric (name, first->kind, first->role, n_rows, values);
}

/* Numbers the levels of `second` after those of `first`, unless `first` has them too. */
static guint32 *
match_levels (const MvColumn *first, const MvColumn *second)
{
  g_autoptr (GHashTable) places = g_hash_table_new (g_str_hash, g_str_equal);
  guint32 *joint = g_new0 (guint32, second->n_levels + 1);

  for (guint level = 0; level < second->n_levels; level++) {
    joint[level] = first->n_levels + level;
    g_hash_table_insert (places, second->levels[level], &joint[level]);
  }
  for (guint level = 0; level < first->n_levels; level++) {
    guint32 *place = g_hash_table_lookup (places, first->levels[level]);

    if (place != NULL)
      *place = level;
  }
  return joint;
}

/* The levels that `codes` use, which are numbered anew. */
static char **
compact_levels (const MvColumn *first, const MvColumn *second, guint32 *codes, guint n_codes)
{
  guint n_levels = first->n_levels + (second ? second->n_levels : 0), n_used = 0;
  g_autoptr (MvBitset) used = mv_bitset_new (n_levels);

  for (guint k = 0; k < n_codes; k++)
    if (codes[k] != MV_NONE)
      mv_bitset_add (used, codes[k]);

  g_autofree guint32 *places = mv_bitset_number (used);
  char **levels = g_new0 (char *, mv_bitset_count (used) + 1);

  MV_BITSET_FOREACH (level, used)
    levels[n_used++] = g_strdup (level < first->n_levels || second == NULL
                                     ? first->levels[level]
                                     : second->levels[level - first->n_levels]);
  for (guint k = 0; k < n_codes; k++)
    if (codes[k] != MV_NONE)
      codes[k] = places[codes[k]];
  return levels;
}

static MvColumn *
splice_codes (const MvColumn *first, const MvColumn *second, const guint32 *picks, guint n_rows,
              const char *name)
{
  g_autofree guint32 *joint = second ? match_levels (first, second) : NULL;
  g_autofree guint32 *offsets = g_new0 (guint32, (gsize) n_rows + 1);
  GArray *list = g_array_sized_new (FALSE, FALSE, sizeof (guint32), n_rows + 1);
  gboolean tags = first->kind == MV_KIND_TAGS;

  for (guint i = 0; i < n_rows; i++) {
    gboolean later = picks[i] >= first->n_rows && joint != NULL;
    guint n = 0;
    const guint32 *row = picks[i] == MV_NONE ? NULL
                         : later ? mv_column_get_codes (second, picks[i] - first->n_rows, &n)
                                 : mv_column_get_codes (first, picks[i], &n);

    for (guint k = 0; k < n; k++)
      g_array_append_vals (list, later ? &joint[row[k]] : &row[k], 1);
    if (n == 0 && !tags)
      g_array_append_vals (list, &(guint32){ MV_NONE }, 1);
    offsets[i + 1] = list->len;
  }

  guint32 *codes = (guint32 *) g_array_free (list, FALSE);
  char **levels = compact_levels (first, second, codes, offsets[n_rows]);

  return tags ? mv_column_new_tags (name, first->role, n_rows, levels, g_steal_pointer (&offsets),
                                    codes)
              : mv_column_new_coded (name, first->kind, first->role, n_rows, levels, codes);
}

MvColumn *
mv_column_splice (const MvColumn *first, const MvColumn *second, const guint32 *picks, guint n_rows,
                  const char *name)
{
  return (mv_column_is_numeric (first) ? splice_numbers : splice_codes) (
      first, second, picks, n_rows, name ? name : first->name);
}

MvColumn *
mv_column_overlay (const MvColumn *whole, const MvColumn *part, const MvBitset *rows)
{
  g_autofree guint32 *picks = mv_bitset_number (rows);

  if (whole == NULL)
    return mv_column_splice (part, NULL, picks, rows->size, NULL);
  for (guint i = 0; i < rows->size; i++)
    picks[i] = picks[i] == MV_NONE ? i : rows->size + picks[i];

  MvColumn *column = mv_column_splice (whole, part, picks, rows->size, NULL);

  column->role = part->role;
  return column;
}

/* Costs only as much as the values that are stored. */
static MvColumn *
subset_sparse (const MvColumn *column, const guint32 *places, guint n_kept, guint n_rows)
{
  gsize room = (gsize) column->n_stored + n_rows - n_kept + 1;
  guint32 *rows = g_new (guint32, room);
  double *values = g_new (double, room);
  guint n = 0;

  for (guint k = 0; k < column->n_stored; k++)
    if (places[column->rows[k]] != MV_NONE) {
      rows[n] = places[column->rows[k]];
      values[n++] = column->values[k];
    }
  for (guint i = n_kept; i < n_rows; i++) {
    rows[n] = i;
    values[n++] = NAN;
  }
  return mv_column_new_sparse (column->name, column->kind, column->role, n_rows, n, rows, values);
}

/* `earlier` may be NULL, or is a subset with the same rows. */
static MvTable *
subset_table (const MvTable *table, const MvBitset *rows, guint n_added, gboolean as_part,
              const MvTable *earlier)
{
  guint n_kept = mv_bitset_count (rows), n_rows = n_kept + n_added;

  if (n_kept == table->n_rows && n_added == 0)
    return mv_table_ref (table);

  g_autofree guint32 *picks = g_renew (guint32, mv_bitset_list (rows), (gsize) n_rows + 1);
  g_autofree guint32 *places = mv_bitset_number (rows);
  MvTable *part = mv_table_new (n_rows);

  for (guint i = n_kept; i < n_rows; i++)
    picks[i] = MV_NONE;
  for (MV_EACH_COLUMN (whole, table)) {
    const MvColumn *known = earlier ? mv_table_find (earlier, whole->name) : NULL;

    if (known != NULL && mv_column_get_whole (known, NULL) == whole) {
      mv_table_put (part, known);
      continue;
    }

    g_autoptr (MvColumn) column = whole->rows ? subset_sparse (whole, places, n_kept, n_rows)
                                              : mv_column_splice (whole, NULL, picks, n_rows, NULL);

    if (as_part)
      mv_column_set_whole (column, whole, rows);
    mv_table_put (part, column);
  }
  return part;
}

MvTable *
mv_table_subset (const MvTable *table, const MvBitset *rows, guint n_added)
{
  return subset_table (table, rows, n_added, FALSE, NULL);
}

static MvEdges *
cut_edges (const MvEdges *edges, const MvBitset *nodes, const MvBitset *kept, const MvTable *table)
{
  g_autofree guint32 *places = mv_bitset_number (nodes);
  g_autoptr (MvBitset) directed = mv_bitset_new (table->n_rows);
  guint32 *source = g_new (guint32, table->n_rows), *target = g_new (guint32, table->n_rows);
  guint n = 0;

  MV_BITSET_FOREACH (e, kept) {
    if (mv_bitset_has (edges->directed, e))
      mv_bitset_add (directed, n);
    source[n] = places[edges->source[e]];
    target[n++] = places[edges->target[e]];
  }
  return mv_edges_new (source, target, directed, table);
}

static MvColumn *
cut_ids (const MvColumn *ids, const MvBitset *nodes)
{
  guint n = mv_bitset_count (nodes);
  g_autofree guint32 *picks = mv_bitset_list (nodes);

  return n == nodes->size ? mv_column_ref (ids) : mv_column_splice (ids, NULL, picks, n, NULL);
}

MvNetwork *
mv_network_subset (const MvNetwork *network, const MvBitset *nodes, const MvBitset *edges)
{
  const MvEdges *all = network->edges;
  g_autoptr (MvBitset) ends = nodes ? mv_bitset_ref (nodes) : mv_bitset_new_full (network->n_nodes);
  g_autoptr (MvBitset) kept = edges ? mv_bitset_copy (edges) : mv_bitset_new_full (all->n_edges);

  for (guint e = 0; e < all->n_edges; e++)
    if (!mv_bitset_has (ends, all->source[e]) || !mv_bitset_has (ends, all->target[e]))
      mv_bitset_remove (kept, e);

  g_autoptr (MvColumn) ids = cut_ids (network->ids, ends);
  g_autoptr (MvTable) node_table = mv_table_subset (network->nodes, ends, 0);
  g_autoptr (MvTable) edge_table = mv_table_subset (all->table, kept, 0);
  g_autoptr (MvEdges) part = cut_edges (all, ends, kept, edge_table);

  return mv_network_with_parts (network, ids, node_table, part);
}

void
mv_subnetwork_update (MvSubnetwork *self, const MvNetwork *whole, const MvBitset *nodes,
                      const MvBitset *edges)
{
  if (self->whole == whole && self->nodes == nodes && self->edges == edges)
    return;

  gboolean same_nodes =
      self->whole != NULL && self->whole->ids == whole->ids && mv_bitset_equal (self->nodes, nodes);
  gboolean same_edges =
      same_nodes && self->whole->edges == whole->edges && mv_bitset_equal (self->edges, edges);
  g_autoptr (MvColumn) ids =
      same_nodes ? mv_column_ref (self->part->ids) : cut_ids (whole->ids, nodes);
  g_autoptr (MvTable) node_table =
      subset_table (whole->nodes, nodes, 0, TRUE, same_nodes ? self->part->nodes : NULL);
  g_autoptr (MvTable) edge_table =
      same_edges ? NULL : subset_table (whole->edges->table, edges, 0, TRUE, NULL);
  g_autoptr (MvEdges) part = same_edges ? NULL : cut_edges (whole->edges, nodes, edges, edge_table);
  MvSubnetwork next = { mv_network_ref (whole),
                        mv_network_with_parts (whole, ids, node_table,
                                               part ? part : self->part->edges),
                        mv_bitset_ref (nodes), mv_bitset_ref (edges) };

  mv_subnetwork_clear (self);
  *self = next;
}

void
mv_subnetwork_clear (MvSubnetwork *self)
{
  g_clear_pointer (&self->whole, mv_network_unref);
  g_clear_pointer (&self->part, mv_network_unref);
  g_clear_pointer (&self->nodes, mv_bitset_unref);
  g_clear_pointer (&self->edges, mv_bitset_unref);
}

MvTable *
mv_network_dup_table (const MvNetwork *network, gboolean of_edges)
{
  const MvEdges *edges = network->edges;
  const MvTable *rest = of_edges ? edges->table : network->nodes;
  MvTable *table = mv_table_new (rest->n_rows);

  if (!of_edges)
    mv_table_put (table, network->ids);
  for (guint end = 0; of_edges && end < 2; end++) {
    g_autoptr (MvColumn) column =
        mv_column_splice (network->ids, NULL, end == 0 ? edges->source : edges->target,
                          edges->n_edges, end == 0 ? "source" : "target");

    mv_table_put (table, column);
  }
  for (guint c = 0; c < rest->n_columns; c++)
    mv_table_put (table, rest->columns[c]);
  return table;
}
