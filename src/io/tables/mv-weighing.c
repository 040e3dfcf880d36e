#include "io/tables/mv-weighing.h"

#include "io/tables/mv-keys.h"
#include "io/tables/mv-table-heuristics.h"
#include "io/tables/mv-verdict.h"
#include "model/util/mv-each.h"

#include <math.h>

#define MAX_KEYS 16
#define MAX_PARTNERS 12       /* the largest tables, with which each table is compared */
#define MAX_COMBINATIONS 1024 /* beyond that, one table's reading is changed at a time */

/* Points. */
#define FIT 4.0             /* for a table whose ids are all in another */
#define HAS_EDGES 1.5       /* twice as much for several tables */
#define STRAY_EDGES 4.5     /* off, for guessed edges that share no id with any other table */
#define STRAY_NODES 3.9     /* off, for such a node table */
#define STRAY_AND_SPARE 2.1 /* more, if another node table does fit */
#define ONE_SIDED 3.5       /* off, for edges from each known node to values that are no nodes */
#define ONE_NUMBER_EACH 4.2 /* off, where those are numbers, which may be ids by chance */

typedef struct {
  const MvRawTable *raw; /* NULL for what graph files gave */
  MvTableProfile *profile;
  GArray *readings; /* MvTableReading */
  guint picked;
  double *totals;       /* for each reading, the best of the joint readings that include it */
  GPtrArray *keys;      /* MvValueSet of each column that could be the key; made when needed */
  MvDictionary *labels; /* of a matrix, where they are no column */
  MvValueSet *label_set;
  double size;
} Table;

typedef struct {
  Table *tables;
  guint n_tables;
  GPtrArray *partners; /* Table, largest first */
} Weighing;

static const MvTableReading *
get_picked (const Table *table)
{
  return &g_array_index (table->readings, MvTableReading, table->picked);
}

static const MvValueSet *
get_labels (Table *table)
{
  const MvRawTable *raw = table->raw;

  if (table->label_set != NULL)
    return table->label_set;
  table->labels = mv_dictionary_new ();
  for (guint c = raw->header != NULL; c < raw->n_columns; c++) {
    g_autofree char *number = g_strdup_printf ("%u", c + 1);

    mv_dictionary_add (table->labels, raw->header ? raw->header[c] : number);
  }
  return table->label_set = mv_value_set_new_for_texts (table->labels);
}

/* The ids at one end of the table's edges. */
static const MvValueSet *
get_side (Table *table, guint side)
{
  const MvTableReading *reading = get_picked (table);
  guint column = reading->ends[reading->shape == MV_SHAPE_NOMINATIONS ? 0 : side];

  if (table->raw == NULL)
    return table->label_set;
  if (reading->shape == MV_SHAPE_INCIDENCE && side == 0)
    column = 0;
  return column < table->raw->n_columns ? mv_table_profile_get_values (table->profile, column)
                                        : get_labels (table);
}

static const GPtrArray *
get_keys (Table *table)
{
  if (table->keys != NULL)
    return table->keys;
  table->keys = g_ptr_array_new ();
  if (table->raw == NULL)
    g_ptr_array_add (table->keys, table->label_set);
  for (guint c = 0; table->raw != NULL && c < table->raw->n_columns; c++) {
    const MvRawTable *raw = table->raw;

    if (mv_raw_table_rank_key (raw, c) > 0 ||
        (mv_raw_table_could_be_key (raw, c) && table->keys->len < MAX_KEYS &&
         !mv_table_profile_get_values (table->profile, c)->fractions))
      g_ptr_array_add (table->keys, (gpointer) mv_table_profile_get_values (table->profile, c));
  }
  return table->keys;
}

/* From 0 to 1: 1 for a column in which no value recurs. */
static double
get_uniqueness (const MvValueSet *key)
{
  return pow ((double) key->n_distinct / MAX (key->n_values, 1), 2);
}

/* From 0 to 1: how far `ids` are among `known`. A few numbers are among many by chance. */
static double
get_cover (const MvValueSet *ids, const MvValueSet *known)
{
  double shared = mv_value_set_count_similar (ids, known);

  if (shared == 0)
    return 0;
  return shared / ids->n_distinct * (ids->numbers ? sqrt (shared / known->n_distinct) : 1);
}

/* From 0 to 1: how far the smaller set is within the larger. */
static double
get_overlap (const MvValueSet *a, const MvValueSet *b)
{
  return mv_value_set_count_similar (a, b) / MAX (MIN (a->n_distinct, b->n_distinct), 1);
}

static gboolean
is_present (const Table *other, const Table *table)
{
  return other != table && get_picked (other)->shape != MV_SHAPE_SKIP;
}

/* As the parts of one table that was split into several files have. */
static gboolean
have_same_header (const Table *a, const Table *b)
{
  return a->raw != NULL && b->raw != NULL && a->raw->header != NULL && b->raw->header != NULL &&
         get_picked (a)->shape == get_picked (b)->shape &&
         g_strv_equal ((const char *const *) a->raw->header, (const char *const *) b->raw->header);
}

static double
cover_side (const MvValueSet *side, Table *other)
{
  double best = 0;

  if (mv_shape_gives_edges (get_picked (other)->shape))
    return fmax (get_cover (side, get_side (other, 0)), get_cover (side, get_side (other, 1)));
  for (MV_EACH_POINTER (const MvValueSet, key, get_keys (other)))
    best = fmax (best, get_cover (side, key) * get_uniqueness (key));
  return best;
}

static double
rate_edges (const Weighing *self, Table *table)
{
  const MvTableReading *reading = get_picked (table);
  double covers[2] = { 0, 0 };
  gboolean beside_edges = FALSE, has_twin = FALSE;

  for (MV_EACH_POINTER (Table, other, self->partners)) {
    if (!is_present (other, table))
      continue;
    beside_edges |= mv_shape_gives_edges (get_picked (other)->shape);
    has_twin |= have_same_header (table, other);
    for (guint side = 0; side < 2; side++)
      covers[side] = fmax (covers[side], cover_side (get_side (table, side), other));
  }

  double points = FIT * fmin (covers[0], covers[1]);

  if (table->readings->len == 1)
    return points;
  if (beside_edges && reading->shape == MV_SHAPE_INCIDENCE)
    return points - 2 * STRAY_EDGES;
  if (beside_edges && !has_twin && covers[0] + covers[1] == 0)
    return points - STRAY_EDGES;
  for (guint side = 0; side < 2 && mv_shape_is_edge_list (reading->shape); side++)
    if (covers[side] > 0.5 && covers[1 - side] < 0.1 &&
        mv_table_profile_is_unique (table->profile, reading->ends[side]))
      return points - ONE_SIDED;
  if (beside_edges && !has_twin && reading->shape == MV_SHAPE_EDGES && !reading->stated &&
      covers[0] > 0.5 && get_side (table, 1)->numbers &&
      mv_table_profile_is_unique (table->profile, reading->ends[0]))
    return points - ONE_NUMBER_EACH;
  return points;
}

/* Whether the ends could be the numbers of the table's rows. A table with a key of its own is only
 * taken so if it is the only one of nodes. */
static gboolean
numbers_rows_of (const Weighing *self, Table *edges, const Table *table)
{
  const MvValueSet *a = get_side (edges, 0), *b = get_side (edges, 1);
  const MvRawTable *raw = table->raw;

  if (raw == NULL || raw->is_optional || !a->integers || !b->integers ||
      !mv_keys_could_number_rows (MIN (a->min, b->min), MAX (a->max, b->max), raw))
    return FALSE;
  for (MV_EACH_POINTER (const Table, other, self->partners))
    if (other != table && get_picked (other)->shape == MV_SHAPE_NODES && raw->n_columns > 1)
      return mv_keys_find_named (raw) == MV_NONE;
  return TRUE;
}

/* From 0 to 1: how well some key of a node table matches the ids of the other tables. */
static double
link_nodes (const Weighing *self, Table *table)
{
  double best = 0;

  for (MV_EACH_POINTER (Table, other, self->partners)) {
    if (!is_present (other, table))
      continue;

    gboolean edges = mv_shape_gives_edges (get_picked (other)->shape);

    if (have_same_header (table, other) || (edges && numbers_rows_of (self, other, table)))
      best = fmax (best, 0.25);
    for (MV_EACH_POINTER (const MvValueSet, key, get_keys (table))) {
      for (guint side = 0; edges && side < 2; side++)
        best = fmax (best, get_overlap (key, get_side (other, side)) * get_uniqueness (key));
      for (guint k = 0; !edges && k < get_keys (other)->len; k++)
        best = fmax (best, get_overlap (key, other->keys->pdata[k]) * get_uniqueness (key) *
                               get_uniqueness (other->keys->pdata[k]));
    }
  }
  return best;
}

static double
rate_nodes (const Weighing *self, Table *table, const Table *main_table)
{
  double link = link_nodes (self, table);

  if (link > 0 || table == main_table || table->raw == NULL)
    return FIT * link;
  if (table->raw->is_optional)
    return -3 * STRAY_NODES;
  for (MV_EACH_POINTER (Table, other, self->partners))
    if (other != table && get_picked (other)->shape == MV_SHAPE_NODES &&
        link_nodes (self, other) > 0)
      return -STRAY_NODES - STRAY_AND_SPARE;
  return -STRAY_NODES;
}

/* The points of the picked readings, of the partners and of `focus`, which may be NULL. */
static double
rate_all (const Weighing *self, Table *focus)
{
  g_autoptr (GPtrArray) rated = g_ptr_array_copy (self->partners, NULL, NULL);
  const Table *largest = NULL;
  gboolean has_edges = FALSE;

  if (focus != NULL && !g_ptr_array_find (rated, focus, NULL))
    g_ptr_array_add (rated, focus);
  for (MV_EACH_POINTER (const Table, table, rated)) {
    has_edges |= mv_shape_gives_edges (get_picked (table)->shape);
    largest = largest == NULL && is_present (table, NULL) ? table : largest;
  }
  if (largest == NULL)
    return -INFINITY;

  double total = has_edges ? HAS_EDGES * MIN (self->n_tables, 2) : 0;

  for (MV_EACH_POINTER (Table, table, rated)) {
    const MvTableReading *reading = get_picked (table);

    total += reading->points;
    if (self->n_tables == 1)
      break;
    if (mv_shape_gives_edges (reading->shape))
      total += rate_edges (self, table);
    else if (reading->shape == MV_SHAPE_NODES)
      total += rate_nodes (self, table, has_edges ? NULL : largest);
    /* Of tables that share nothing, the largest is the data and the others are notes. */
    else if (table->size > largest->size && (!has_edges || table->size > 10 * largest->size))
      total -= 2 * FIT;
  }
  return total;
}

static void
pick_best (Table *table)
{
  table->picked = 0;
  for (guint r = 1; r < table->readings->len; r++)
    if (table->totals[r] > table->totals[table->picked])
      table->picked = r;
}

static void
try_all_combinations (const Weighing *self, guint n_combinations)
{
  double best = -INFINITY;
  guint winner = 0;

  /* The last round picks the winner again. */
  for (guint round = 0; round <= n_combinations; round++) {
    guint rest = round < n_combinations ? round : winner;

    for (guint i = 0; i < self->n_tables; i++) {
      self->tables[i].picked = rest % self->tables[i].readings->len;
      rest /= self->tables[i].readings->len;
    }

    double total = rate_all (self, NULL);

    for (guint i = 0; i < self->n_tables; i++) {
      double *own = &self->tables[i].totals[self->tables[i].picked];

      *own = fmax (*own, total);
    }
    if (total > best) {
      best = total;
      winner = round;
    }
  }
}

static void
improve_one_by_one (const Weighing *self)
{
  for (guint i = 0; i < self->n_tables; i++) {
    Table *table = &self->tables[i];

    for (guint r = 0; r < table->readings->len; r++)
      table->totals[r] = g_array_index (table->readings, MvTableReading, r).points;
    pick_best (table);
  }
  for (guint step = 0; step < 3 * self->n_tables; step++) {
    Table *table = &self->tables[step % self->n_tables];

    for (guint r = 0; r < table->readings->len && table->readings->len > 1; r++) {
      table->picked = r;
      table->totals[r] = rate_all (self, table);
    }
    pick_best (table);
  }
}

static int
compare_sizes (const void *a, const void *b)
{
  const Table *x = *(const Table *const *) a, *y = *(const Table *const *) b;

  return (x->size < y->size) - (x->size > y->size);
}

static void
search (Weighing *self)
{
  g_autoptr (GPtrArray) partners = self->partners = g_ptr_array_new ();
  double n_combinations = 1;

  for (guint i = 0; i < self->n_tables; i++) {
    Table *table = &self->tables[i];

    g_ptr_array_add (partners, table);
    n_combinations *= table->readings->len;
    table->totals = g_new (double, table->readings->len);
    for (guint r = 0; r < table->readings->len; r++)
      table->totals[r] = -INFINITY;
  }
  g_ptr_array_sort (partners, compare_sizes);
  g_ptr_array_set_size (partners, (int) MIN (partners->len, MAX_PARTNERS));
  if (n_combinations > MAX_COMBINATIONS || self->n_tables > MAX_PARTNERS)
    improve_one_by_one (self);
  else if (n_combinations > 1)
    try_all_combinations (self, (guint) n_combinations);
}

/* What graph files and folders gave counts as one more table, whose reading is certain. */
static Table
describe_other_files (const MvPendingNetwork *pending)
{
  const MvDictionary *ids = mv_dictionary_size (pending->ids) > 0 ? pending->ids : pending->ends;
  MvTableReading reading = { pending->edges->len > 0 ? MV_SHAPE_EDGES : MV_SHAPE_NODES };
  Table table = { .readings = g_array_new (FALSE, FALSE, sizeof reading),
                  .label_set = mv_value_set_new_for_texts (ids),
                  .size = INFINITY };

  g_array_append_val (table.readings, reading);
  return table;
}

static void
table_clear (Table *table)
{
  g_clear_pointer (&table->profile, mv_table_profile_free);
  g_clear_pointer (&table->keys, g_ptr_array_unref);
  g_clear_pointer (&table->labels, mv_dictionary_free);
  mv_value_set_free (table->label_set);
  g_array_unref (table->readings);
  g_free (table->totals);
}

MvTableReading *
mv_weighing_choose (MvPendingNetwork *pending, const GPtrArray *raw_tables)
{
  guint n = raw_tables->len, n_with_edges = pending->edges->len > 0;
  gboolean other_files = n > 0 && mv_dictionary_size (pending->ids) + pending->edges->len > 0;
  MvTableReading *chosen = g_new0 (MvTableReading, n + 1);
  g_autofree Table *tables = g_new0 (Table, n + 1);
  Weighing self = { tables, n + other_files };
  gboolean has_edges = pending->edges->len > 0;

  for (guint i = 0; i < n; i++) {
    chosen[i].shape = mv_shape_settle (raw_tables->pdata[i], raw_tables, pending->warnings);
    n_with_edges += mv_shape_gives_edges (chosen[i].shape);
  }
  for (guint i = 0; i < n; i++) {
    const MvRawTable *raw = tables[i].raw = raw_tables->pdata[i];

    tables[i].profile = mv_table_profile_new (raw);
    tables[i].size = (double) raw->n_rows * raw->n_columns;
    tables[i].readings =
        mv_shape_list_readings (tables[i].profile, chosen[i].shape, self.n_tables > 1,
                                n_with_edges > (guint) mv_shape_gives_edges (chosen[i].shape));
  }
  if (other_files)
    tables[n] = describe_other_files (pending);
  search (&self);
  for (guint i = 0; i < n; i++) {
    chosen[i] = *get_picked (&tables[i]);
    has_edges |= mv_shape_gives_edges (chosen[i].shape);
  }
  for (guint i = 0; i < n; i++)
    mv_verdict_report (&(MvVerdict){ tables[i].profile, tables[i].readings, tables[i].totals,
                                     tables[i].picked, has_edges },
                       pending);
  for (guint i = 0; i < self.n_tables; i++)
    table_clear (&tables[i]);
  return chosen;
}
