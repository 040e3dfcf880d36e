#include "model/session/undo/mv-delta-network.h"

static const MvColumn no_column;

/* Returns whether there is more to write. */
static gboolean
put_differs (MvDelta *self, gconstpointer part, gconstpointer base)
{
  mv_delta_put_uint (self, part != base);
  return part != base;
}

void
mv_delta_put_bitset (MvDelta *self, const MvBitset *set, const MvBitset *base)
{
  mv_delta_put_uint (self, set->size);
  mv_delta_put_items (self, set->words, set->n_words, base ? base->words : NULL,
                      base ? base->n_words : 0, sizeof (guint64));
}

MvBitset *
mv_delta_get_bitset (MvDelta *self, const MvBitset *base)
{
  MvBitset *set = mv_bitset_new (mv_delta_get_uint (self));
  guint n;
  g_autofree guint64 *words =
      mv_delta_get_items (self, &n, base ? base->words : NULL, sizeof (guint64));

  memcpy (set->words, words, n * sizeof (guint64));
  return set;
}

/* Leaving out a node or a level changes the numbers of all that follow, but not what they mean. */
static guint32 *
renumber (const guint32 *numbers, guint n, const guint32 *places)
{
  guint32 *renumbered = g_new0 (guint32, (gsize) n + 1);

  for (guint i = 0; i < n; i++)
    renumbered[i] = places != NULL && numbers[i] != MV_NONE ? places[numbers[i]] : numbers[i];
  return renumbered;
}

static void
put_numbers (MvDelta *self, const guint32 *numbers, guint n, const guint32 *base, guint n_base,
             const guint32 *places)
{
  g_autofree guint32 *renumbered = renumber (base, n_base, places);

  mv_delta_put_items (self, numbers, n, renumbered, n_base, sizeof (guint32));
}

static guint32 *
get_numbers (MvDelta *self, const guint32 *base, guint n_base, const guint32 *places)
{
  g_autofree guint32 *renumbered = renumber (base, n_base, places);
  guint n;

  return mv_delta_get_items (self, &n, renumbered, sizeof (guint32));
}

static guint
count_rows (const MvColumn *column)
{
  return column->rows ? column->n_stored : 0;
}

static guint
count_codes (const MvColumn *column)
{
  return column->offsets ? column->offsets[column->n_rows] : column->codes ? column->n_rows : 0;
}

/* Each row's number of tags. */
static guint32 *
count_tags (const MvColumn *column, guint *n)
{
  guint32 *counts = g_new0 (guint32, (gsize) (*n = column->offsets ? column->n_rows : 0) + 1);

  for (guint i = 0; i < *n; i++)
    counts[i] = column->offsets[i + 1] - column->offsets[i];
  return counts;
}

void
mv_delta_put_column (MvDelta *self, const MvColumn *column, const MvColumn *base,
                     const guint32 *rows)
{
  if (!put_differs (self, column, base))
    return;
  base = base ? base : &no_column;
  mv_delta_put_text (self, column->name);
  mv_delta_put_uint (self, column->kind);
  mv_delta_put_uint (self, column->role);
  mv_delta_put_uint (self, column->n_rows);
  if (mv_column_is_numeric (column)) {
    mv_delta_put_items (self, column->values, column->n_stored, base->values, base->n_stored,
                        sizeof (double));
    if (column->n_stored < column->n_rows)
      put_numbers (self, column->rows, column->n_stored, base->rows, count_rows (base), rows);
    return;
  }

  guint n, n_base;
  g_autofree guint32 *levels = NULL, *counts = count_tags (column, &n);
  g_autofree guint32 *base_counts = count_tags (base, &n_base);

  mv_delta_put_strings (self, column->levels, base->levels, &levels);
  put_numbers (self, column->codes, count_codes (column), base->codes, count_codes (base), levels);
  mv_delta_put_items (self, counts, n, base_counts, n_base, sizeof (guint32));
}

static MvColumn *
get_numeric (MvDelta *self, const MvColumn *head, const MvColumn *base, const guint32 *rows)
{
  guint n;
  double *values = mv_delta_get_items (self, &n, base->values, sizeof (double));

  if (n == head->n_rows)
    return mv_column_new_numeric (head->name, head->kind, head->role, n, values);
  return mv_column_new_sparse (head->name, head->kind, head->role, head->n_rows, n,
                               get_numbers (self, base->rows, count_rows (base), rows), values);
}

static MvColumn *
get_coded (MvDelta *self, const MvColumn *head, const MvColumn *base)
{
  guint n;
  g_autofree guint32 *places = NULL, *base_counts = count_tags (base, &n);
  char **levels = mv_delta_get_strings (self, base->levels, &places);
  guint32 *codes = get_numbers (self, base->codes, count_codes (base), places);
  g_autofree guint32 *counts = mv_delta_get_items (self, &n, base_counts, sizeof (guint32));

  if (head->kind != MV_KIND_TAGS)
    return mv_column_new_coded (head->name, head->kind, head->role, head->n_rows, levels, codes);

  guint32 *offsets = g_new0 (guint32, (gsize) n + 1);

  for (guint i = 0; i < n; i++)
    offsets[i + 1] = offsets[i] + counts[i];
  return mv_column_new_tags (head->name, head->role, n, levels, offsets, codes);
}

MvColumn *
mv_delta_get_column (MvDelta *self, const MvColumn *base, const guint32 *rows)
{
  if (!mv_delta_get_uint (self))
    return mv_column_ref (base);

  MvColumn head = { (char *) mv_delta_get_text (self) };

  head.kind = mv_delta_get_uint (self);
  head.role = mv_delta_get_uint (self);
  head.n_rows = mv_delta_get_uint (self);
  base = base ? base : &no_column;
  return mv_column_is_numeric (&head) ? get_numeric (self, &head, base, rows)
                                      : get_coded (self, &head, base);
}

/* A column's base has its name, or else, as after a renaming, its place. */
static const MvColumn *
find_base (const MvTable *base, const char *name, guint place)
{
  const MvColumn *named = mv_table_find (base, name);

  return named != NULL || place >= base->n_columns ? named : base->columns[place];
}

static char **
list_names (const MvTable *table)
{
  char **names = g_new0 (char *, table->n_columns + 1);

  for (guint c = 0; c < table->n_columns; c++)
    names[c] = table->columns[c]->name;
  return names;
}

static void
put_table (MvDelta *self, const MvTable *table, const MvTable *base, const guint32 *rows)
{
  if (!put_differs (self, table, base))
    return;

  g_autofree char **names = list_names (table), **base_names = list_names (base);
  g_autofree guint32 *places = NULL;

  mv_delta_put_uint (self, table->n_rows);
  mv_delta_put_strings (self, names, base_names, &places);
  for (guint c = 0; c < table->n_columns; c++)
    mv_delta_put_column (self, table->columns[c], find_base (base, names[c], c), rows);
}

static MvTable *
get_table (MvDelta *self, const MvTable *base, const guint32 *rows)
{
  if (!mv_delta_get_uint (self))
    return mv_table_ref (base);

  MvTable *table = mv_table_new (mv_delta_get_uint (self));
  g_autofree char **base_names = list_names (base);
  g_autofree guint32 *places = NULL;
  g_auto (GStrv) names = mv_delta_get_strings (self, base_names, &places);

  for (guint c = 0; names[c] != NULL; c++) {
    g_autoptr (MvColumn) column = mv_delta_get_column (self, find_base (base, names[c], c), rows);

    mv_table_put (table, column);
  }
  return table;
}

static void
put_edges (MvDelta *self, const MvEdges *edges, const MvEdges *base, const guint32 *nodes)
{
  if (!put_differs (self, edges, base))
    return;
  put_numbers (self, edges->source, edges->n_edges, base->source, base->n_edges, nodes);
  put_numbers (self, edges->target, edges->n_edges, base->target, base->n_edges, nodes);
  mv_delta_put_bitset (self, edges->directed, base->directed);
  put_table (self, edges->table, base->table, NULL);
}

static MvEdges *
get_edges (MvDelta *self, const MvEdges *base, const guint32 *nodes)
{
  if (!mv_delta_get_uint (self))
    return g_atomic_rc_box_acquire ((MvEdges *) base);

  guint32 *source = get_numbers (self, base->source, base->n_edges, nodes);
  guint32 *target = get_numbers (self, base->target, base->n_edges, nodes);
  g_autoptr (MvBitset) directed = mv_delta_get_bitset (self, base->directed);
  g_autoptr (MvTable) table = get_table (self, base->table, NULL);

  return mv_edges_new (source, target, directed, table);
}

void
mv_delta_put_network (MvDelta *self, const MvNetwork *network, const MvNetwork *base)
{
  g_autofree guint32 *nodes = NULL, *unused = NULL;

  if (put_differs (self, network->ids, base->ids))
    mv_delta_put_strings (self, network->ids->levels, base->ids->levels, &nodes);
  mv_delta_put_strings (self, network->warnings, base->warnings, &unused);
  put_table (self, network->nodes, base->nodes, nodes);
  put_edges (self, network->edges, base->edges, nodes);
}

MvNetwork *
mv_delta_get_network (MvDelta *self, const MvNetwork *base)
{
  g_autofree guint32 *nodes = NULL, *unused = NULL;
  char **ids =
      mv_delta_get_uint (self) ? mv_delta_get_strings (self, base->ids->levels, &nodes) : NULL;
  char **warnings = mv_delta_get_strings (self, base->warnings, &unused);
  g_autoptr (MvTable) table = get_table (self, base->nodes, nodes);
  g_autoptr (MvEdges) edges = get_edges (self, base->edges, nodes);
  MvNetwork *network = ids ? mv_network_new (ids, table, edges, NULL)
                           : mv_network_with_parts (base, base->ids, table, edges);

  g_strfreev (network->warnings);
  network->warnings = warnings;
  return network;
}
