/* Nodes, edges and their tables, as read. Immutable; changed copies share all that they can. */
#pragma once
#include "model/data/mv-table.h"

#define MV_TYPE_NETWORK (mv_network_get_type ())

/* Every edge, parallel edges and loops too. */
typedef struct {
  guint n_edges;
  guint32 *source;
  guint32 *target;
  MvBitset *directed;
  MvTable *table; /* has no column named "source" or "target" */
} MvEdges;

typedef struct {
  guint n_nodes;
  MvColumn *ids;  /* text, named "id"; node i has level i */
  MvTable *nodes; /* has no column named "id" */
  MvEdges *edges;
  char **warnings; /* from the import; ends with NULL */
} MvNetwork;

/* Takes over the two arrays, and adds references to the rest. There are table->n_rows edges. */
MvEdges *mv_edges_new (guint32 *source, guint32 *target, const MvBitset *directed,
                       const MvTable *table);
void mv_edges_unref (MvEdges *self);

/* Takes over `ids`, which are distinct and end with NULL. `warnings` may be NULL. */
MvNetwork *mv_network_new (char **ids, const MvTable *nodes, const MvEdges *edges,
                           const char *const *warnings);

GType mv_network_get_type (void);
/* Other contents, with the network's warnings. */
MvNetwork *mv_network_with_parts (const MvNetwork *self, const MvColumn *ids, const MvTable *nodes,
                                  const MvEdges *edges);
MvNetwork *mv_network_with_nodes (const MvNetwork *self, const MvTable *nodes);

/* Adds a node column, or replaces the one that has its name. */
MvNetwork *mv_network_with_column (const MvNetwork *self, const MvColumn *column);
MvNetwork *mv_network_ref (const MvNetwork *self);
void mv_network_unref (MvNetwork *self);

/* A node column, or the ids for "id". NULL if there is none. */
const MvColumn *mv_network_find_column (const MvNetwork *self, const char *name);

static inline const char *
mv_network_get_id (const MvNetwork *self, guint node)
{
  return self->ids->levels[node];
}

/* The ids of `nodes`, ending with NULL. */
char **mv_network_dup_ids (const MvNetwork *network, const MvBitset *nodes);
gboolean mv_network_has_same_nodes (const MvNetwork *self, const MvNetwork *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvEdges, mv_edges_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvNetwork, mv_network_unref)
