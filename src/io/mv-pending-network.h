/* A network while its files are being read. Every reader adds to one pending network. */
#pragma once
#include "io/tables/mv-cells.h"
#include "model/data/mv-network.h"

typedef enum {
  MV_DOMAIN_NODES,
  MV_DOMAIN_EDGES,
  MV_N_DOMAINS
} MvDomain;

typedef struct {
  guint32 source, target; /* codes in `ends` */
  gboolean directed;
} MvPendingEdge;

/* The edges that came from one file. */
typedef struct {
  char *file;
  guint first, end;
} MvEdgeRange;

typedef struct {
  MvDictionary *ids;                /* the declared nodes */
  MvDictionary *ends;               /* the ids that edges name, declared or not */
  GArray *edges;                    /* MvPendingEdge */
  GArray *ranges;                   /* MvEdgeRange */
  GPtrArray *columns[MV_N_DOMAINS]; /* MvCells */
  GHashTable *by_name[MV_N_DOMAINS];
  GPtrArray *warnings;
  MvImportOptions *import_options;
  gboolean drawn; /* see mv_roles_read_nodes() */
} MvPendingNetwork;

MvPendingNetwork *mv_pending_network_new (MvImportOptions *import_options);
void mv_pending_network_free (MvPendingNetwork *self);

guint mv_pending_network_count (const MvPendingNetwork *self, MvDomain domain);

/* The name of a graph file's table of nodes or edges. */
char *mv_pending_network_name_table (const char *file, MvDomain domain);

/* Gives the edges from `first_edge` on the direction that was chosen for `table`, if one was. */
void mv_pending_network_direct_edges (MvPendingNetwork *self, const char *table, guint first_edge);

/* Tells `cells` what the user has chosen about that column of `table`. */
void mv_pending_network_advise (const MvPendingNetwork *self, MvDomain domain, const char *table,
                                MvCells *cells);

/* Takes codes in `ends`, and returns the edge's row. */
guint mv_pending_network_add_edge (MvPendingNetwork *self, guint source, guint target,
                                   gboolean directed);

/* The column of this name, which is made if there is none. */
MvCells *mv_pending_network_get_column (MvPendingNetwork *self, MvDomain domain, const char *name,
                                        const char *file);

/* Takes over `cells`. Their row i goes to rows[i], or nowhere for MV_NONE; `rows` is NULL if each
 * stays where it is. Values join those of an earlier column of the same name. */
void mv_pending_network_add_column (MvPendingNetwork *self, MvDomain domain, MvCells *cells,
                                    const guint32 *rows, guint n_rows);

/* The user's choice about the whole network, or NULL; and what was done about it, with a `doubt` if
 * the user should look. The import dialog shows both with the first table of edges. */
const char *mv_pending_network_ask (const MvPendingNetwork *self, MvQuestion question);
void mv_pending_network_answer (const MvPendingNetwork *self, MvQuestion question,
                                const char *value, const char *doubt);

/* Makes nodes of the ends that were never declared, and gives the columns their kinds. The pending
 * network is then only good for freeing. Fails beyond a limit. */
MvNetwork *mv_pending_network_finish (MvPendingNetwork *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvPendingNetwork, mv_pending_network_free)
