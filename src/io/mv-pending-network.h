/* A network while its files are being read. Every reader adds to one draft. */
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
} MvDraftEdge;

typedef struct {
  MvDictionary *ids;                /* the declared nodes */
  MvDictionary *ends;               /* the ids that edges name, declared or not */
  GArray *edges;                    /* MvDraftEdge */
  GPtrArray *columns[MV_N_DOMAINS]; /* MvCells */
  GHashTable *by_name[MV_N_DOMAINS];
  GPtrArray *warnings;
  MvIntake *intake;
  gboolean drawn; /* see mv_roles_read_nodes() */
} MvDraft;

MvDraft *mv_draft_new (MvIntake *intake);
void mv_draft_free (MvDraft *self);

guint mv_draft_count (const MvDraft *self, MvDomain domain);

/* The name of a graph file's table of nodes or edges. */
char *mv_draft_name_table (const char *file, MvDomain domain);

/* Gives the edges from `first_edge` on the direction that was chosen for `table`, if one was. */
void mv_draft_direct_edges (MvDraft *self, const char *table, guint first_edge);

/* Tells `cells` what the user has chosen about that column of `table`. */
void mv_draft_advise (const MvDraft *self, MvDomain domain, const char *table, MvCells *cells);

/* Takes codes in `ends`, and returns the edge's row. */
guint mv_draft_add_edge (MvDraft *self, guint source, guint target, gboolean directed);

/* The column of this name, which is made if there is none. */
MvCells *mv_draft_get_column (MvDraft *self, MvDomain domain, const char *name, const char *file);

/* Takes over `cells`. Their row i goes to rows[i], or nowhere for MV_NONE; `rows` is NULL if each
 * stays where it is. Values join those of an earlier column of the same name. */
void mv_draft_add_column (MvDraft *self, MvDomain domain, MvCells *cells, const guint32 *rows,
                          guint n_rows);

/* Makes nodes of the ends that were never declared, and gives the columns their kinds. The draft is
 * then only good for freeing. Fails beyond a limit. */
MvNetwork *mv_draft_finish (MvDraft *self, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvDraft, mv_draft_free)
