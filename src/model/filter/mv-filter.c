#include "model/filter/mv-filter.h"

#include "model/expr/mv-expr.h"
#include "model/filter/mv-reach.h"
#include "model/filter/mv-subnetwork.h"
#include "model/util/mv-error.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

static const char *const kind_ids[MV_N_FILTER_KINDS] = { "range", "levels",     "expression",
                                                         "core",  "components", "ego" };

MvFilter *
mv_filter_new (MvFilterKind kind, gboolean of_edges, const char *text, const char *const *names)
{
  MvFilter self = { .kind = kind,
                    .of_edges = of_edges && kind <= MV_FILTER_EXPRESSION,
                    .text = g_utf8_make_valid (text ? text : "", -1),
                    .low = -INFINITY,
                    .high = INFINITY,
                    .count = 1,
                    .names = names ? g_strdupv ((char **) names) : g_new0 (char *, 1) };

  return g_memdup2 (&self, sizeof self);
}

void
mv_filter_free (MvFilter *self)
{
  g_free (self->text);
  g_strfreev (self->names);
  g_free (self);
}

char *
mv_filter_dup_text (const MvFilter *self)
{
  g_autoptr (GVariant) tuple = g_variant_ref_sink (
      g_variant_new ("(sbbbsddu^as)", kind_ids[self->kind], self->off, self->inverted,
                     self->of_edges, self->text, self->low, self->high, self->count, self->names));

  return g_variant_print (tuple, FALSE);
}

MvFilter *
mv_filter_read (const char *text)
{
  g_autoptr (GVariant) tuple =
      g_variant_parse (G_VARIANT_TYPE ("(sbbbsdduas)"), text, NULL, NULL, NULL);
  const char *id = NULL;

  if (tuple != NULL)
    g_variant_get_child (tuple, 0, "&s", &id);
  for (MvFilterKind kind = 0; kind < MV_N_FILTER_KINDS; kind++)
    if (g_strcmp0 (id, kind_ids[kind]) == 0) {
      MvFilter self = { kind };

      g_variant_get (tuple, "(sbbbsddu^as)", NULL, &self.off, &self.inverted, &self.of_edges,
                     &self.text, &self.low, &self.high, &self.count, &self.names);
      self.of_edges = self.of_edges && kind <= MV_FILTER_EXPRESSION;
      return g_memdup2 (&self, sizeof self);
    }
  return mv_filter_new (MV_FILTER_EXPRESSION, FALSE, text, NULL);
}

static gboolean
name_egos (MvFilter *self, const char *expression, const MvNetwork *network, GError **error)
{
  g_autoptr (MvBitset) egos = mv_expr_select (network, expression, NULL, error);

  if (egos == NULL)
    return FALSE;
  g_strfreev (self->names);
  self->names = mv_network_dup_ids (network, egos);
  return TRUE;
}

MvFilter *
mv_filter_parse (const char *text, const MvSnapshot *whole, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (text, ":", 3);
  gboolean of_edges = g_str_has_prefix (text, "edges:");
  g_autoptr (MvFilter) self = mv_filter_new (MV_FILTER_EXPRESSION, of_edges,
                                             of_edges ? text + strlen ("edges:") : text, NULL);
  guint64 count = 0;

  for (MvFilterKind kind = MV_FILTER_CORE; kind < MV_N_FILTER_KINDS; kind++) {
    if (g_strv_length (parts) < 2 || !g_str_equal (parts[0], kind_ids[kind]))
      continue;
    if (!g_ascii_string_to_unsigned (g_strstrip (parts[1]), 10, 0, G_MAXINT, &count, NULL) ||
        (parts[2] != NULL) != (kind == MV_FILTER_EGO)) {
      mv_usage_error (error, _ ("“%s” is not like core:3, components:1 or ego:2:EXPR"), text);
      return NULL;
    }
    self->kind = kind;
    self->count = count;
    *self->text = '\0';
    if (kind == MV_FILTER_EGO && !name_egos (self, parts[2], whole->network, error))
      return NULL;
  }
  return mv_filter_check (self, whole, error) ? g_steal_pointer (&self) : NULL;
}

static MvBitset *
match_range (const MvFilter *self, const MvColumn *column)
{
  g_autofree double *values = mv_column_dup_numbers (column);
  MvBitset *rows = mv_bitset_new (column->n_rows);

  for (guint i = 0; i < column->n_rows; i++)
    if (isnan (values[i]) ? isinf (self->low) && isinf (self->high)
                          : values[i] >= self->low && values[i] <= self->high)
      mv_bitset_add (rows, i);
  return rows;
}

static MvBitset *
match_names (const MvFilter *self, const MvColumn *column)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (MvBitset) levels = mv_bitset_new (column->n_levels);
  MvBitset *rows = mv_bitset_new (column->n_rows);

  for (char **name = self->names; *name != NULL; name++)
    g_hash_table_add (names, *name);
  for (guint level = 0; level < column->n_levels; level++)
    if (g_hash_table_contains (names, column->levels[level]))
      mv_bitset_add (levels, level);
  for (guint i = 0; i < column->n_rows; i++) {
    guint n_codes = 0;
    const guint32 *codes = NULL;
    gboolean found = FALSE;

    if (mv_bitset_has (column->missing, i))
      found = g_hash_table_contains (names, "");
    else if (column->kind == MV_KIND_BINARY)
      found = g_hash_table_contains (names, mv_column_get_number (column, i) != 0 ? "1" : "0");
    else
      codes = mv_column_get_codes (column, i, &n_codes);
    for (guint k = 0; k < n_codes; k++)
      found |= mv_bitset_has (levels, codes[k]);
    if (found)
      mv_bitset_add (rows, i);
  }
  return rows;
}

static MvBitset *
match_column (const MvFilter *self, const MvNetwork *network, GError **error)
{
  const MvTable *table = self->of_edges ? network->edges->table : network->nodes;
  const MvColumn *column = mv_table_find (table, self->text);

  if (column == NULL) {
    mv_suggest_error (error, mv_suggest_column (self->text, table), _ ("There is no column “%s”"),
                      self->text);
    return NULL;
  }
  if (self->kind == MV_FILTER_RANGE && mv_column_is_numeric (column))
    return match_range (self, column);
  if (self->kind == MV_FILTER_LEVELS &&
      (!mv_column_is_numeric (column) || column->kind == MV_KIND_BINARY))
    return match_names (self, column);
  mv_usage_error (error, _ ("“%s” is of another kind now"), self->text);
  return NULL;
}

/* The rows that a filter on values passes, or the egos. */
static MvBitset *
match (const MvFilter *self, const MvNetwork *network, GError **error)
{
  if (self->kind == MV_FILTER_EGO) {
    g_autoptr (MvBitset) egos = match_names (self, network->ids);

    if (!mv_bitset_is_empty (egos))
      return g_steal_pointer (&egos);
    mv_usage_error (error, _ ("There is no node to start from"));
    return NULL;
  }
  if (self->kind != MV_FILTER_EXPRESSION)
    return match_column (self, network, error);

  g_autoptr (MvTable) table = mv_network_dup_table (network, self->of_edges);

  return self->text[strspn (self->text, " ")] == '\0'
             ? mv_bitset_new_full (table->n_rows)
             : mv_expr_select_rows (table, self->text, NULL, NULL, error);
}

gboolean
mv_filter_check (const MvFilter *self, const MvSnapshot *whole, GError **error)
{
  if (self->kind == MV_FILTER_CORE || self->kind == MV_FILTER_COMPONENT)
    return TRUE;

  g_autoptr (MvBitset) rows = match (self, whole->network, error);

  return rows != NULL;
}

static void
drop_loose_edges (const MvEdges *all, const MvBitset *nodes, MvBitset *edges)
{
  MV_BITSET_FOREACH (e, edges)
    if (!mv_bitset_has (nodes, all->source[e]) || !mv_bitset_has (nodes, all->target[e]))
      mv_bitset_remove (edges, e);
}

static MvBitset *
pass (const MvFilter *self, const MvSnapshot *whole, MvEdgeRules rules, const MvBitset *nodes)
{
  const MvNetwork *network = whole->network;

  if (self->kind <= MV_FILTER_EXPRESSION)
    return match (self, network, NULL);

  gboolean untouched = mv_bitset_count (rules.allowed) == network->edges->n_edges;
  g_autoptr (MvGraph) graph = untouched ? mv_graph_ref (whole->graph)
                                        : mv_graph_new (network->n_nodes, network->edges, &rules);

  if (self->kind == MV_FILTER_CORE)
    return mv_reach_core (graph, self->count);
  if (self->kind == MV_FILTER_COMPONENT)
    return mv_reach_components (graph, nodes, self->count);

  g_autoptr (MvBitset) egos = match (self, network, NULL);

  return egos ? mv_reach_around (graph, egos, self->count) : NULL;
}

void
mv_filters_apply (const char *const *stack, const MvSnapshot *whole, const MvEdgeRules *rules,
                  MvBitset **nodes, MvBitset **edges)
{
  MvEdgeRules left = *rules;

  *nodes = mv_bitset_new_full (whole->network->n_nodes);
  left.allowed = *edges = mv_bitset_new_full (whole->network->edges->n_edges);
  for (; *stack != NULL; stack++) {
    g_autoptr (MvFilter) filter = mv_filter_read (*stack);
    g_autoptr (MvBitset) rows = filter->off ? NULL : pass (filter, whole, left, *nodes);

    if (rows == NULL)
      continue;
    (filter->inverted ? mv_bitset_subtract
                      : mv_bitset_intersect) (filter->of_edges ? *edges : *nodes, rows);
    drop_loose_edges (whole->network->edges, *nodes, *edges);
  }
}
