#include "io/mv-draft.h"

#include "io/mv-report.h"
#include "io/mv-roles.h"

#include <glib/gi18n.h>

MvDraft *
mv_draft_new (void)
{
  MvDraft *self = g_new0 (MvDraft, 1);

  self->ids = mv_dictionary_new ();
  self->ends = mv_dictionary_new ();
  self->edges = g_array_new (FALSE, FALSE, sizeof (MvDraftEdge));
  self->warnings = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++) {
    self->columns[domain] = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_cells_free);
    self->by_name[domain] = g_hash_table_new (g_str_hash, g_str_equal);
  }
  return self;
}

void
mv_draft_free (MvDraft *self)
{
  mv_dictionary_free (self->ids);
  mv_dictionary_free (self->ends);
  g_array_unref (self->edges);
  g_ptr_array_unref (self->warnings);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++) {
    g_hash_table_unref (self->by_name[domain]);
    g_ptr_array_unref (self->columns[domain]);
  }
  g_free (self);
}

guint
mv_draft_add_edge (MvDraft *self, guint source, guint target, gboolean directed)
{
  MvDraftEdge edge = { source, target, directed };

  g_array_append_val (self->edges, edge);
  return self->edges->len - 1;
}

static MvCells *
adopt (MvDraft *self, MvDomain domain, MvCells *cells)
{
  g_ptr_array_add (self->columns[domain], cells);
  g_hash_table_insert (self->by_name[domain], cells->name, cells);
  return cells;
}

MvCells *
mv_draft_get_column (MvDraft *self, MvDomain domain, const char *name, const char *file)
{
  MvCells *cells = g_hash_table_lookup (self->by_name[domain], name);

  return cells ? cells : adopt (self, domain, mv_cells_new (name, file));
}

void
mv_draft_add_column (MvDraft *self, MvDomain domain, MvCells *cells, const guint32 *rows,
                     guint n_rows)
{
  gboolean is_new = !g_hash_table_contains (self->by_name[domain], cells->name), in_place = is_new;

  for (guint row = 0; in_place && rows != NULL && row < n_rows; row++)
    in_place = rows[row] == row;
  if (in_place) {
    adopt (self, domain, cells);
    return;
  }

  MvCells *joined = mv_draft_get_column (self, domain, cells->name, cells->file);
  g_autofree guint32 *codes = mv_cells_dup_codes (cells, n_rows);

  if (is_new) {
    joined->type = cells->type;
    joined->kind = cells->kind;
    joined->role = cells->role;
    joined->scaled = cells->scaled;
    joined->literal = cells->literal;
    joined->decimal_comma = cells->decimal_comma;
  } else if (joined->type != cells->type) {
    joined->type = MV_CELLS_ANY;
  }
  for (guint code = 1; cells->type == MV_CELLS_LEVELS && code < cells->lines->len; code++)
    mv_cells_add_text (joined, mv_dictionary_get (cells->texts, code),
                       g_array_index (cells->lines, guint32, code));
  for (guint row = 0; row < n_rows; row++)
    if (codes[row] != MV_BLANK && (rows == NULL || rows[row] != MV_NONE))
      mv_cells_set (joined, rows ? rows[row] : row, mv_dictionary_get (cells->texts, codes[row]),
                    g_array_index (cells->lines, guint32, codes[row]));
  mv_cells_free (cells);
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
resolve_ends (MvDraft *self)
{
  guint n_declared = mv_dictionary_size (self->ids), n_ends = mv_dictionary_size (self->ends);
  guint32 *nodes = g_new0 (guint32, n_ends + 1);

  for (guint end = 0; end < n_ends; end++) {
    const char *id = mv_dictionary_get (self->ends, end);

    nodes[end] = find_node (self->ids, id);
    if (nodes[end] == MV_NONE)
      nodes[end] = mv_dictionary_add (self->ids, id);
  }

  guint n_added = mv_dictionary_size (self->ids) - n_declared;

  if (n_added > 0 && n_declared > 0) {
    g_autofree char *first = mv_report_excerpt (mv_dictionary_get (self->ids, n_declared));

    mv_report_warning (self->warnings, NULL, 0,
                       ngettext ("The edges name %u node, “%s”, that is not among the nodes. It "
                                 "was added with missing attributes",
                                 "The edges name %u nodes, such as “%s”, that are not among the "
                                 "nodes. They were added with missing attributes",
                                 n_added),
                       n_added, first);
  }
  return nodes;
}

MvNetwork *
mv_draft_finish (MvDraft *self)
{
  guint n_edges = self->edges->len;
  g_autofree guint32 *node_of = resolve_ends (self);
  guint32 *source = g_new (guint32, (gsize) n_edges + 1),
          *target = g_new (guint32, (gsize) n_edges + 1);
  g_autoptr (MvBitset) directed = mv_bitset_new (n_edges);

  for (guint e = 0; e < n_edges; e++) {
    MvDraftEdge edge = g_array_index (self->edges, MvDraftEdge, e);

    source[e] = node_of[edge.source];
    target[e] = node_of[edge.target];
    if (edge.directed)
      mv_bitset_add (directed, e);
  }

  g_autoptr (MvTable) nodes =
      mv_roles_read_nodes (self->columns[MV_DOMAIN_NODES], self->ids, self->drawn, self->warnings);
  g_autoptr (MvTable) table =
      mv_roles_read_edges (self->columns[MV_DOMAIN_EDGES], n_edges, self->warnings);
  g_autoptr (MvEdges) edges = mv_edges_new (source, target, directed, table);

  return mv_network_new (mv_dictionary_dup_texts (self->ids), nodes, edges,
                         (const char *const *) self->warnings->pdata);
}
