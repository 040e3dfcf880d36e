#include "io/mv-pending-network.h"

#include "io/mv-lookalikes.h"
#include "io/mv-versions.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-roles.h"
#include "model/filter/mv-subnetwork.h"

#include <glib/gi18n.h>

/* A node table is much larger than its network if it has so many nodes without edges, and so many
 * times as many as with. */
#define MANY_UNLINKED 100
#define UNLINKED_RATIO 4

static void
range_clear (gpointer range)
{
  g_free (((MvEdgeRange *) range)->file);
}

MvPendingNetwork *
mv_pending_network_new (MvImportOptions *import_options)
{
  MvPendingNetwork *self = g_new0 (MvPendingNetwork, 1);

  self->import_options = import_options;
  self->ids = mv_dictionary_new ();
  self->ends = mv_dictionary_new ();
  self->edges = g_array_new (FALSE, FALSE, sizeof (MvPendingEdge));
  self->ranges = g_array_new (FALSE, FALSE, sizeof (MvEdgeRange));
  g_array_set_clear_func (self->ranges, range_clear);
  self->warnings = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++) {
    self->columns[domain] = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_cells_free);
    self->by_name[domain] = g_hash_table_new (g_str_hash, g_str_equal);
  }
  return self;
}

void
mv_pending_network_free (MvPendingNetwork *self)
{
  mv_dictionary_free (self->ids);
  mv_dictionary_free (self->ends);
  g_array_unref (self->edges);
  g_array_unref (self->ranges);
  g_ptr_array_unref (self->warnings);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++) {
    g_hash_table_unref (self->by_name[domain]);
    g_ptr_array_unref (self->columns[domain]);
  }
  g_free (self);
}

guint
mv_pending_network_count (const MvPendingNetwork *self, MvDomain domain)
{
  return domain == MV_DOMAIN_NODES ? mv_dictionary_size (self->ids) : self->edges->len;
}

char *
mv_pending_network_name_table (const char *file, MvDomain domain)
{
  return g_strconcat (file, domain == MV_DOMAIN_NODES ? "/nodes" : "/edges", NULL);
}

void
mv_pending_network_direct_edges (MvPendingNetwork *self, const char *table, guint first_edge)
{
  const char *chosen = mv_import_options_use (self->import_options, MV_ASK_DIRECTION, table, NULL);
  gboolean all = g_strcmp0 (chosen, "directed") == 0, none = g_strcmp0 (chosen, "undirected") == 0;
  MvEdgeRange range = { g_strndup (table, strlen (table) - (g_str_has_suffix (table, "/edges")
                                                                ? strlen ("/edges")
                                                                : 0)),
                        first_edge, self->edges->len };
  guint n_directed = 0;

  g_array_append_val (self->ranges, range);
  for (guint e = first_edge; e < self->edges->len; e++) {
    MvPendingEdge *edge = &g_array_index (self->edges, MvPendingEdge, e);

    edge->directed = all || (edge->directed && !none);
    n_directed += edge->directed;
  }
  mv_import_options_note (self->import_options, MV_ASK_DIRECTION, table,
                          n_directed == self->edges->len - first_edge ? "directed"
                          : n_directed == 0                           ? "undirected"
                                                                      : "auto",
                          NULL);
}

void
mv_pending_network_advise (const MvPendingNetwork *self, MvDomain domain, const char *table,
                           MvCells *cells)
{
  const char *kind = mv_import_options_use (self->import_options, MV_ASK_KIND, table, cells->name);
  const char *weight =
      domain == MV_DOMAIN_EDGES
          ? mv_import_options_peek (self->import_options, MV_ASK_WEIGHT, table, NULL)
          : NULL;

  mv_cells_take_spelling (cells, self->import_options, table);
  for (MvKind k = 0; kind != NULL && k < MV_N_KINDS; k++)
    if (g_str_equal (kind, mv_kind_get_id (k))) {
      cells->any_separator |= cells->kind != k;
      cells->role = cells->kind != k && cells->role != MV_ROLE_VISUAL ? MV_N_ROLES : cells->role;
      cells->kind = k;
      cells->kind_chosen = TRUE;
    }
  if (weight == NULL)
    return;
  cells->not_weight = !g_str_equal (weight, cells->name);
  if (!cells->not_weight || *weight == '\0')
    mv_import_options_use (self->import_options, MV_ASK_WEIGHT, table, NULL);
  if (!cells->not_weight) {
    cells->role = MV_ROLE_WEIGHT;
    cells->kind = MV_KIND_NUMBER;
    cells->kind_chosen = TRUE;
  } else if (cells->role == MV_ROLE_WEIGHT) {
    cells->role = MV_ROLE_ATTRIBUTE;
  }
}

guint
mv_pending_network_add_edge (MvPendingNetwork *self, guint source, guint target, gboolean directed)
{
  MvPendingEdge edge = { source, target, directed };

  g_array_append_val (self->edges, edge);
  return self->edges->len - 1;
}

static MvCells *
adopt (MvPendingNetwork *self, MvDomain domain, MvCells *cells)
{
  g_ptr_array_add (self->columns[domain], cells);
  g_hash_table_insert (self->by_name[domain], cells->name, cells);
  return cells;
}

MvCells *
mv_pending_network_get_column (MvPendingNetwork *self, MvDomain domain, const char *name,
                               const char *file)
{
  MvCells *cells = g_hash_table_lookup (self->by_name[domain], name);

  return cells ? cells : adopt (self, domain, mv_cells_new (name, file));
}

void
mv_pending_network_add_column (MvPendingNetwork *self, MvDomain domain, MvCells *cells,
                               const guint32 *rows, guint n_rows)
{
  gboolean is_new = !g_hash_table_contains (self->by_name[domain], cells->name), in_place = is_new;

  for (guint row = 0; in_place && rows != NULL && row < n_rows; row++)
    in_place = rows[row] == row;
  if (in_place) {
    adopt (self, domain, cells);
    return;
  }

  MvCells *joined = mv_pending_network_get_column (self, domain, cells->name, cells->file);
  g_autofree guint32 *codes = mv_cells_dup_codes (cells, n_rows);

  if (is_new) {
    joined->type = cells->type;
    joined->kind = cells->kind;
    joined->role = cells->role;
    joined->scaled = cells->scaled;
    joined->literal = cells->literal;
    joined->verbatim = cells->verbatim;
    joined->decimal_comma = cells->decimal_comma;
    joined->plain = cells->plain;
    joined->any_separator = cells->any_separator;
    joined->downward = cells->downward;
    joined->not_weight = cells->not_weight;
  } else if (joined->type != cells->type) {
    joined->type = MV_CELLS_ANY;
  }
  if (cells->kind_chosen) {
    joined->kind_chosen = TRUE;
    joined->kind = cells->kind;
    joined->role = cells->role;
    joined->any_separator = cells->any_separator;
  }
  mv_cells_take_spelling (joined, self->import_options, cells->file);
  for (guint code = 1; cells->type == MV_CELLS_LEVELS && code < cells->lines->len; code++)
    mv_cells_add_text (joined, mv_dictionary_get (cells->texts, code),
                       g_array_index (cells->lines, guint32, code));
  for (guint row = 0; row < n_rows; row++)
    if (codes[row] != MV_BLANK && (rows == NULL || rows[row] != MV_NONE))
      mv_cells_set (joined, rows ? rows[row] : row, mv_dictionary_get (cells->texts, codes[row]),
                    g_array_index (cells->lines, guint32, codes[row]));
  mv_cells_free (cells);
}

static const char *
name_main_table (const MvPendingNetwork *self)
{
  const char *any = NULL;

  for (guint i = 0; self->import_options != NULL && i < self->import_options->answers->len; i++) {
    const MvAnswer *answer = self->import_options->answers->pdata[i];

    if (answer->question == MV_ASK_DIRECTION)
      return answer->table;
    any = any ? any : answer->table;
  }
  return any;
}

const char *
mv_pending_network_ask (const MvPendingNetwork *self, MvQuestion question)
{
  return mv_import_options_use (self->import_options, question, name_main_table (self), NULL);
}

void
mv_pending_network_answer (const MvPendingNetwork *self, MvQuestion question, const char *value,
                           const char *doubt)
{
  mv_import_options_note (self->import_options, question, name_main_table (self), value, doubt);
}

/* One file may hold é as one character and the other as two. */
static guint
find_node (const MvDictionary *ids, const char *id)
{
  guint node = mv_dictionary_find (ids, id);

  for (guint i = 0; i < 2 && node == MV_NONE && !g_str_is_ascii (id); i++) {
    g_autofree char *other = g_utf8_normalize (id, -1, i == 0 ? G_NORMALIZE_NFC : G_NORMALIZE_NFD);

    node = other ? mv_dictionary_find (ids, other) : MV_NONE;
  }
  return node;
}

/* The node of each end. */
static guint32 *
resolve_ends (MvPendingNetwork *self)
{
  guint n_declared = mv_dictionary_size (self->ids), n_ends = mv_dictionary_size (self->ends);
  guint32 *nodes = g_new0 (guint32, n_ends + 1);
  g_autofree char **names = g_new0 (char *, n_ends + 1);

  for (guint end = 0; end < n_ends; end++) {
    nodes[end] = find_node (self->ids, mv_dictionary_get (self->ends, end));
    names[end] = nodes[end] == MV_NONE ? g_strdup (mv_dictionary_get (self->ends, end)) : NULL;
  }
  mv_lookalikes_rename_ends (self, names);
  for (guint end = 0; end < n_ends; end++) {
    if (nodes[end] == MV_NONE && (nodes[end] = find_node (self->ids, names[end])) == MV_NONE)
      nodes[end] = mv_dictionary_add (self->ids, names[end]);
    g_free (names[end]);
  }
  mv_lookalikes_check_rounding (self);
  mv_versions_check (self);

  guint n_added = mv_dictionary_size (self->ids) - n_declared;

  if (n_added > 0 && n_declared > 0) {
    g_autofree char *first = mv_input_excerpt (mv_dictionary_get (self->ids, n_declared));

    mv_input_warning (self->warnings, NULL, 0,
                      ngettext ("The edges name %u node, “%s”, that is not among the nodes. It "
                                "was added with missing attributes",
                                "The edges name %u nodes, such as “%s”, that are not among the "
                                "nodes. They were added with missing attributes",
                                n_added),
                      n_added, first);
  }
  return nodes;
}

/* Each reader has checked its own file; several together may still be too much. */
static gboolean
check_limits (const MvPendingNetwork *self, GError **error)
{
  for (MvDomain domain = 0; domain < MV_N_DOMAINS; domain++) {
    const GPtrArray *columns = self->columns[domain];
    guint n_rows = mv_pending_network_count (self, domain);
    guint64 n_gaps = 0;

    for (guint c = 0; c < columns->len; c++)
      n_gaps += mv_cells_count_gaps (columns->pdata[c], n_rows);
    if (!mv_limit_check (domain == MV_DOMAIN_NODES ? MV_LIMIT_NODES : MV_LIMIT_EDGES, n_rows, NULL,
                         0, error) ||
        !mv_limit_check (MV_LIMIT_COLUMNS, columns->len, NULL, 0, error) ||
        !mv_limit_check (MV_LIMIT_GAPS, n_gaps, NULL, 0, error))
      return FALSE;
  }
  return TRUE;
}

/* The nodes to keep, or NULL for all. */
static MvBitset *
choose_nodes (const MvPendingNetwork *self, const MvEdges *edges)
{
  const char *choice = mv_pending_network_ask (self, MV_ASK_KEEP);
  g_autoptr (MvBitset) linked = mv_bitset_new (mv_dictionary_size (self->ids));

  for (guint e = 0; e < edges->n_edges; e++) {
    mv_bitset_add (linked, edges->source[e]);
    mv_bitset_add (linked, edges->target[e]);
  }

  guint n_linked = mv_bitset_count (linked), n_others = linked->size - n_linked;

  if (choice != NULL) {
    mv_pending_network_answer (self, MV_ASK_KEEP, choice, NULL);
  } else if (n_linked > 0 && n_others >= MANY_UNLINKED && n_others / UNLINKED_RATIO >= n_linked) {
    g_autofree char *doubt = g_strdup_printf (
        _ ("Only %u of the %u nodes have edges, but every statistic counts them all"), n_linked,
        linked->size);

    mv_pending_network_answer (self, MV_ASK_KEEP, "all", doubt);
    mv_input_warning (self->warnings, NULL, 0, _ ("%s. --keep linked leaves the others out"),
                      doubt);
  }
  return g_strcmp0 (choice, "linked") == 0 ? g_steal_pointer (&linked) : NULL;
}

MvNetwork *
mv_pending_network_finish (MvPendingNetwork *self, GError **error)
{
  guint n_edges = self->edges->len;
  g_autofree guint32 *node_of = resolve_ends (self);

  if (!check_limits (self, error))
    return NULL;

  guint32 *source = g_new (guint32, (gsize) n_edges + 1),
          *target = g_new (guint32, (gsize) n_edges + 1);
  g_autoptr (MvBitset) directed = mv_bitset_new (n_edges);

  for (guint e = 0; e < n_edges; e++) {
    MvPendingEdge edge = g_array_index (self->edges, MvPendingEdge, e);

    source[e] = node_of[edge.source];
    target[e] = node_of[edge.target];
    if (edge.directed)
      mv_bitset_add (directed, e);
  }

  g_autoptr (MvTable) nodes =
      mv_roles_read_nodes (self->columns[MV_DOMAIN_NODES], self->ids, self->drawn, self->warnings);
  g_autoptr (MvTable) table =
      mv_roles_read_edges (self->columns[MV_DOMAIN_EDGES], n_edges, self->warnings);

  mv_lookalikes_merge_levels (self, nodes);
  mv_lookalikes_merge_levels (self, table);

  g_autoptr (MvEdges) edges = mv_edges_new (source, target, directed, table);
  g_autoptr (MvBitset) kept = choose_nodes (self, edges);
  g_autoptr (MvNetwork) network = mv_network_new (mv_dictionary_dup_texts (self->ids), nodes, edges,
                                                  (const char *const *) self->warnings->pdata);

  return kept ? mv_network_subset (network, kept, NULL) : g_steal_pointer (&network);
}
