/* The keys of a graph file, and the values given for them. Values are gathered by key id and
 * only named at the end, since keys may be declared late, twice, for the wrong element or never. */
#pragma once
#include "io/mv-pending-network.h"

/* The strings come from g_malloc, and any but `id` may be NULL. */
typedef struct {
  char *id, *name, *domain, *type;
  char *fallback;    /* its <default> */
  char *kind, *role; /* in files that we wrote */
} MvGraphKey;

void mv_graph_key_set_purpose (MvGraphKey *self, const char *kind, const char *role);

typedef struct _MvGraphKeys MvGraphKeys;

MvGraphKeys *mv_graph_keys_new (const char *file);
void mv_graph_keys_free (MvGraphKeys *self);

/* A blank declaration, for the caller to fill. */
MvGraphKey *mv_graph_keys_declare (MvGraphKeys *self);

/* Says that the file shows the network at one time. A node attribute that differs from an earlier
 * file's then gets a column of its own, such as "score 2002". */
void mv_graph_keys_set_time (MvGraphKeys *self, const char *time);

/* Where the values for this key go. A key that is never declared gives its id to the column. */
MvCells *mv_graph_keys_get_cells (MvGraphKeys *self, MvDomain domain, const char *id);
gboolean mv_graph_keys_has_cells (const MvGraphKeys *self, MvDomain domain, const char *id);

/* The keys that have values; or for MV_N_DOMAINS, the declarations. */
guint mv_graph_keys_count (const MvGraphKeys *self, MvDomain domain);

/* Moves the columns to the pending network, in the order of their declarations. Defaults apply to
 * the rows from first_rows[domain] on. Keys of one name make one column, unless they disagree.
 * Fails beyond a limit. */
gboolean mv_graph_keys_finish (MvGraphKeys *self, MvPendingNetwork *pending,
                               const guint *first_rows, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvGraphKeys, mv_graph_keys_free)
