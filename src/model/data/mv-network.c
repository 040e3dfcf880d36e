#include "model/data/mv-network.h"

#include "model/util/mv-shared.h"
#include "model/util/mv-sort.h"

G_DEFINE_BOXED_TYPE (MvNetwork, mv_network, mv_network_ref, mv_network_unref)

MvEdges *
mv_edges_new (guint32 *source, guint32 *target, const MvBitset *directed, const MvTable *table)
{
  MvEdges *self = g_atomic_rc_box_new0 (MvEdges);

  MV_CHECK (directed->size == table->n_rows);
  self->n_edges = table->n_rows;
  self->source = source;
  self->target = target;
  self->directed = mv_bitset_ref (directed);
  self->table = mv_table_ref (table);
  return self;
}

static void
edges_clear (gpointer data)
{
  MvEdges *self = data;

  g_free (self->source);
  g_free (self->target);
  mv_bitset_unref (self->directed);
  mv_table_unref (self->table);
}

void
mv_edges_unref (MvEdges *self)
{
  g_atomic_rc_box_release_full (self, edges_clear);
}

static MvNetwork *
assemble (const MvColumn *ids, const MvTable *nodes, const MvEdges *edges,
          const char *const *warnings)
{
  MvNetwork *self = g_atomic_rc_box_new0 (MvNetwork);

  MV_CHECK (nodes->n_rows == ids->n_rows);
  self->n_nodes = ids->n_rows;
  self->ids = mv_column_ref (ids);
  self->nodes = mv_table_ref (nodes);
  self->edges = g_atomic_rc_box_acquire ((MvEdges *) edges);
  self->warnings = warnings ? g_strdupv ((char **) warnings) : g_new0 (char *, 1);
  return self;
}

MvNetwork *
mv_network_new (char **ids, const MvTable *nodes, const MvEdges *edges, const char *const *warnings)
{
  guint n = nodes->n_rows;

  g_autoptr (MvColumn) column =
      mv_column_new_coded ("id", MV_KIND_TEXT, MV_ROLE_ID, n, ids, mv_order_new (n));
  return assemble (column, nodes, edges, warnings);
}

MvNetwork *
mv_network_with_parts (const MvNetwork *self, const MvColumn *ids, const MvTable *nodes,
                       const MvEdges *edges)
{
  return assemble (ids, nodes, edges, (const char *const *) self->warnings);
}

gboolean
mv_network_has_same_nodes (const MvNetwork *self, const MvNetwork *other)
{
  return self->ids == other->ids || g_strv_equal ((const char *const *) self->ids->levels,
                                                  (const char *const *) other->ids->levels);
}

MvNetwork *
mv_network_with_nodes (const MvNetwork *self, const MvTable *nodes)
{
  return assemble (self->ids, nodes, self->edges, (const char *const *) self->warnings);
}

MvNetwork *
mv_network_with_column (const MvNetwork *self, const MvColumn *column)
{
  g_autoptr (MvTable) nodes = mv_table_copy (self->nodes);

  mv_table_put (nodes, column);
  return mv_network_with_nodes (self, nodes);
}

static void
network_clear (MvNetwork *self)
{
  mv_column_unref (self->ids);
  mv_table_unref (self->nodes);
  mv_edges_unref (self->edges);
  g_strfreev (self->warnings);
}

MV_DEFINE_SHARED (MvNetwork, mv_network, network_clear)

const MvColumn *
mv_network_find_column (const MvNetwork *self, const char *name)
{
  return g_strcmp0 (name, "id") == 0 ? self->ids : mv_table_find (self->nodes, name);
}

char **
mv_network_dup_ids (const MvNetwork *network, const MvBitset *nodes)
{
  char **ids = g_new0 (char *, (gsize) mv_bitset_count (nodes) + 1);
  guint n = 0;

  MV_BITSET_FOREACH (i, nodes)
    ids[n++] = g_strdup (mv_network_get_id (network, i));
  return ids;
}
