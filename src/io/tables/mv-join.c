#include "io/tables/mv-join.h"

#include "io/source/mv-input-error.h"
#include "model/filter/mv-subnetwork.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

#define MAX_KEYS_TRIED 30 /* of each table */
#define MAX_NAMED 8
/* Between the two ends in a key. No id holds it, as it is not UTF-8. */
#define BETWEEN "\xff"

static const char *
get_text (const MvJoinKey *key, guint row)
{
  return key->text->codes[row] != MV_NONE ? key->text->levels[key->text->codes[row]] : NULL;
}

/* NULL if a cell is blank. */
static char *
dup_row_key (const MvJoinPlan *plan, guint row)
{
  const char *first = get_text (plan->key, row);

  if (plan->own_key != NULL)
    return g_strdup (first);

  const char *second = get_text (plan->target, row);

  return first && second ? g_strconcat (first, BETWEEN, second, NULL) : NULL;
}

static char *
dup_edge_key (const MvNetwork *network, guint edge, gboolean reversed)
{
  const char *source = mv_network_get_id (network, network->edges->source[edge]);
  const char *target = mv_network_get_id (network, network->edges->target[edge]);

  return g_strconcat (reversed ? target : source, BETWEEN, reversed ? source : target, NULL);
}

static void
add_key (GPtrArray *names, const char *key)
{
  GString *name = g_string_new (key ? key : _ ("(blank)"));

  g_string_replace (name, BETWEEN, "–", 1);
  g_ptr_array_add (names, g_string_free (name, FALSE));
}

/* Key -> its first row, plus 1. `repeated` may be NULL. */
static GHashTable *
index_rows (const MvJoinPlan *plan, GPtrArray *repeated)
{
  GHashTable *rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint row = 0; row < plan->key->text->n_rows; row++) {
    g_autofree char *key = dup_row_key (plan, row);

    if (key != NULL && !g_hash_table_contains (rows, key))
      g_hash_table_insert (rows, g_steal_pointer (&key), GUINT_TO_POINTER (row + 1));
    else if (key != NULL && repeated != NULL)
      add_key (repeated, key);
  }
  return rows;
}

static guint
find_row (GHashTable *rows, const char *key)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (rows, key)) - 1;
}

static guint
find_row_of_edge (GHashTable *rows, const MvNetwork *network, guint edge)
{
  g_autofree char *key = dup_edge_key (network, edge, FALSE);
  guint row = find_row (rows, key);

  if (row != MV_NONE || mv_bitset_has (network->edges->directed, edge))
    return row;

  g_autofree char *reversed = dup_edge_key (network, edge, TRUE);

  return find_row (rows, reversed);
}

static guint
count_levels_in (GHashTable *rows, const MvColumn *column)
{
  guint n = 0;

  for (guint level = 0; level < column->n_levels; level++)
    n += g_hash_table_contains (rows, column->levels[level]);
  return n;
}

/* The search for the best plan. */
typedef struct {
  MvJoinPlan plan;
  double score;
} Best;

static void
offer (Best *best, MvJoinPlan plan, double score)
{
  if (score > best->score)
    *best = (Best){ plan, score };
}

static void
try_ends (Best *best, const MvJoinKey *first, const MvJoinKey *second, const MvNetwork *network)
{
  for (guint turn = 0; turn < 2; turn++) {
    MvJoinPlan plan = { TRUE, NULL, turn ? second : first, turn ? first : second };
    g_autoptr (GHashTable) rows = index_rows (&plan, NULL);
    guint n = 0;

    for (guint e = 0; e < network->edges->n_edges; e++)
      n += find_row_of_edge (rows, network, e) != MV_NONE;
    /* As much as the best that a single key can get for so many edges. */
    offer (best, plan, 3.0 * n);
  }
}

/* Tries the `n` keys of one table. For the ends, it takes the two that hold the most ids. */
static void
try_table (Best *best, MvJoinKey *const *keys, guint n, const MvNetwork *network)
{
  gboolean of_edges = best->plan.of_edges;
  g_autoptr (MvTable) own =
      of_edges ? mv_table_ref (network->edges->table) : mv_network_dup_table (network, FALSE);
  guint n_ids[MAX_KEYS_TRIED] = { 0 }, first = 0, second = 1;

  for (guint k = 0; k < n; k++) {
    g_autoptr (GHashTable) rows = index_rows (&(MvJoinPlan){ FALSE, "", keys[k] }, NULL);

    n_ids[k] = count_levels_in (rows, network->ids);
    /* Counts and ranks often look like ids, so the first column and the same name count more. */
    for (MV_EACH_COLUMN (column, own))
      offer (best, (MvJoinPlan){ of_edges, column->name, keys[k] },
             count_levels_in (rows, column) *
                 (1.0 + (k == 0) + (g_ascii_strcasecmp (keys[k]->text->name, column->name) == 0)));
    if (k > 1 && n_ids[k] > MIN (n_ids[first], n_ids[second])) {
      first = n_ids[first] < n_ids[second] ? second : first;
      second = k;
    }
  }
  if (of_edges)
    try_ends (best, keys[first], keys[second], network);
}

MvJoinPlan
mv_join_guess (const MvJoinFile *file, const MvNetwork *network, gboolean of_edges)
{
  MvJoinKey *const *keys = (MvJoinKey *const *) file->keys->pdata;
  Best best = { { of_edges, of_edges ? NULL : network->ids->name, keys[0], keys[1] } };

  for (guint start = 0, end = 0; start < file->keys->len; start = end) {
    while (end < file->keys->len && keys[end]->table == keys[start]->table)
      end++;
    try_table (&best, keys + start, MIN (end - start, MAX_KEYS_TRIED), network);
  }
  return best.plan;
}

/* `own` gains the new columns. */
static void
take_columns (MvJoin *self, const MvJoinPlan *plan, MvTable *own, const guint32 *picks)
{
  self->columns = mv_table_new (own->n_rows);
  for (MV_EACH_COLUMN (source, plan->key->table)) {
    if (g_str_equal (source->name, plan->key->text->name) ||
        (plan->own_key == NULL && g_str_equal (source->name, plan->target->text->name)))
      continue;

    g_autofree char *name = mv_table_unique_name (own, source->name);
    g_autoptr (MvColumn) column = mv_column_splice (source, NULL, picks, own->n_rows, name);

    mv_table_put (own, column);
    mv_table_put (self->columns, column);
  }
}

MvJoin *
mv_join_new (const MvJoinPlan *plan, const MvNetwork *network)
{
  MvJoin *self = g_new0 (MvJoin, 1);

  self->of_edges = plan->of_edges;
  self->lone_items = g_ptr_array_new_with_free_func (g_free);
  self->lone_rows = g_ptr_array_new_with_free_func (g_free);
  self->repeated = g_ptr_array_new_with_free_func (g_free);

  g_autoptr (MvTable) own = mv_network_dup_table (network, plan->of_edges);
  const MvColumn *values = plan->own_key ? mv_table_find (own, plan->own_key) : NULL;
  g_autoptr (GHashTable) rows = index_rows (plan, self->repeated);
  g_autoptr (MvBitset) used = mv_bitset_new (plan->key->text->n_rows);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree guint32 *picks = g_new0 (guint32, (gsize) own->n_rows + 1);

  for (guint i = 0; i < own->n_rows; i++) {
    if (values != NULL)
      mv_column_append_cell (values, i, g_string_truncate (text, 0));
    picks[i] = values ? find_row (rows, text->str) : find_row_of_edge (rows, network, i);
    if (picks[i] != MV_NONE) {
      mv_bitset_add (used, picks[i]);
      continue;
    }

    g_autofree char *ends = plan->of_edges ? dup_edge_key (network, i, FALSE) : NULL;

    add_key (self->lone_items, ends ? ends : mv_network_get_id (network, i));
  }
  for (guint row = 0; row < used->size; row++) {
    g_autofree char *key = dup_row_key (plan, row);

    if (key == NULL || (!mv_bitset_has (used, row) && find_row (rows, key) == row))
      add_key (self->lone_rows, key);
  }
  self->n_matched = own->n_rows - self->lone_items->len;
  take_columns (self, plan, own, picks);
  return self;
}

void
mv_join_free (MvJoin *self)
{
  mv_table_unref (self->columns);
  g_ptr_array_unref (self->lone_items);
  g_ptr_array_unref (self->lone_rows);
  g_ptr_array_unref (self->repeated);
  g_free (self);
}

static void
append_line (GString *out, const char *format, const GPtrArray *names)
{
  g_autofree char *count = mv_text_count (names->len);
  g_autoptr (GString) line = g_string_new (format);

  if (names->len == 0)
    return;
  g_string_replace (line, "%s", count, 1);
  for (guint i = 0; i < MIN (names->len, MAX_NAMED); i++) {
    g_autofree char *name = mv_input_excerpt (names->pdata[i]);

    g_string_append_printf (line, i > 0 ? ", %s" : " %s", name);
  }
  g_string_append_printf (out, "%s%s%s", out->len > 0 ? "\n" : "", line->str,
                          names->len > MAX_NAMED ? ", …" : "");
}

char *
mv_join_describe (const MvJoin *self)
{
  guint n_all = self->columns->n_rows, n_items = self->lone_items->len,
        n_rows = self->lone_rows->len;
  g_autofree char *matched = mv_text_count (self->n_matched), *all = mv_text_count (n_all);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  GString *out = g_string_new (NULL);

  for (MV_EACH_COLUMN (column, self->columns))
    g_ptr_array_add (names, column->name);
  g_string_printf (
      out,
      self->of_edges
          ? ngettext ("%s of %s edge found a row.", "%s of %s edges found a row.", n_all)
          : ngettext ("%s of %s node found a row.", "%s of %s nodes found a row.", n_all),
      matched, all);
  append_line (out, ngettext ("%s new column:", "%s new columns:", names->len), names);
  append_line (out,
               self->of_edges ? ngettext ("%s edge has no row:", "%s edges have no row:", n_items)
                              : ngettext ("%s node has no row:", "%s nodes have no row:", n_items),
               self->lone_items);
  append_line (out,
               self->of_edges ? ngettext ("%s row has no edge:", "%s rows have no edge:", n_rows)
                              : ngettext ("%s row has no node:", "%s rows have no node:", n_rows),
               self->lone_rows);
  append_line (out,
               ngettext ("%s row repeats a key and is skipped:",
                         "%s rows repeat a key and are skipped:", self->repeated->len),
               self->repeated);
  return g_string_free (out, FALSE);
}
