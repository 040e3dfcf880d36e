#include "model/session/undo/mv-delta-value.h"

#include "model/data/mv-clustering.h"
#include "model/data/mv-positions.h"
#include "model/filter/mv-filter-state.h"
#include "model/session/undo/mv-delta-network.h"

#define N_AXES 3

typedef enum {
  ABSENT,
  AS_BASE,
  OWN
} Presence;

static gboolean
put_presence (MvDelta *self, gconstpointer value, gconstpointer base)
{
  Presence presence = value == NULL ? ABSENT : value == base ? AS_BASE : OWN;

  mv_delta_put_uint (self, presence);
  return presence == OWN;
}

/* For what was written with put_presence() and mv_delta_put_pointer(). */
static gconstpointer
get_kept (MvDelta *self, gconstpointer base)
{
  Presence presence = mv_delta_get_uint (self);

  return presence == OWN ? mv_delta_get_pointer (self) : presence == AS_BASE ? base : NULL;
}

static double *
locate (const MvPoint *point, guint axis)
{
  return (double *) (axis == 0 ? &point->x : axis == 1 ? &point->y : &point->z);
}

/* Axis by axis, since a flat layout never changes z. */
static double *
dup_axis (const MvPositions *positions, guint axis)
{
  double *values = g_new0 (double, positions ? (gsize) positions->n_nodes + 1 : 1);

  for (guint i = 0; positions != NULL && i < positions->n_nodes; i++)
    values[i] = *locate (&positions->points[i], axis);
  return values;
}

static void
put_positions (MvDelta *self, const MvPositions *positions, const MvPositions *base)
{
  const MvByProduct *by_product = positions->by_product;

  mv_delta_put_uint (self, positions->n_nodes);
  mv_delta_put_uint (self, positions->state);
  mv_delta_put_bitset (self, positions->pinned, base ? base->pinned : NULL);
  for (guint axis = 0; axis < N_AXES; axis++) {
    g_autofree double *values = dup_axis (positions, axis), *others = dup_axis (base, axis);

    mv_delta_put_items (self, values, positions->n_nodes, others, base ? base->n_nodes : 0,
                        sizeof (double));
  }
  if (put_presence (self, by_product, base ? base->by_product : NULL))
    mv_delta_put_pointer (self, mv_by_product_ref (by_product), mv_by_product_unref,
                          by_product->kind->measure (by_product));
}

static MvPositions *
get_positions (MvDelta *self, const MvPositions *base)
{
  guint n = mv_delta_get_uint (self);
  MvPositions *positions = mv_positions_new (n, mv_delta_get_uint (self));

  mv_bitset_unref (positions->pinned);
  positions->pinned = mv_delta_get_bitset (self, base ? base->pinned : NULL);
  for (guint axis = 0; axis < N_AXES; axis++) {
    g_autofree double *others = dup_axis (base, axis);
    g_autofree double *values = mv_delta_get_items (self, &n, others, sizeof (double));

    for (guint i = 0; i < n; i++)
      *locate (&positions->points[i], axis) = values[i];
  }
  positions->by_product = mv_by_product_ref (get_kept (self, base ? base->by_product : NULL));
  return positions;
}

static void
put_clustering (MvDelta *self, const MvClustering *clustering, const MvClustering *base)
{
  MvClustering *rest = mv_clustering_copy (clustering);

  g_clear_pointer (&rest->column, mv_column_unref);
  mv_delta_put_pointer (self, rest, (GDestroyNotify) mv_clustering_unref, sizeof *rest);
  if (clustering->k > 0)
    mv_delta_put_column (self, clustering->column, base ? base->column : NULL, NULL);
}

static MvClustering *
get_clustering (MvDelta *self, const MvClustering *base)
{
  MvClustering *clustering = mv_clustering_copy (mv_delta_get_pointer (self));

  if (clustering->k > 0)
    clustering->column = mv_delta_get_column (self, base ? base->column : NULL, NULL);
  return clustering;
}

void
mv_delta_put_value (MvDelta *self, GType type, gconstpointer value, gconstpointer base)
{
  if (!put_presence (self, value, base))
    return;
  if (type == MV_TYPE_BITSET)
    mv_delta_put_bitset (self, value, base);
  else if (type == MV_TYPE_POSITIONS)
    put_positions (self, value, base);
  else if (type == MV_TYPE_CLUSTERING)
    put_clustering (self, value, base);
  else if (type == MV_TYPE_NETWORK)
    mv_delta_put_network (self, value, base);
  else
    mv_filter_state_put_state (self, value, base);
}

gpointer
mv_delta_get_value (MvDelta *self, GType type, gconstpointer base)
{
  Presence presence = mv_delta_get_uint (self);

  if (presence != OWN)
    return presence == AS_BASE ? g_boxed_copy (type, base) : NULL;
  if (type == MV_TYPE_BITSET)
    return mv_delta_get_bitset (self, base);
  if (type == MV_TYPE_POSITIONS)
    return get_positions (self, base);
  if (type == MV_TYPE_CLUSTERING)
    return get_clustering (self, base);
  if (type == MV_TYPE_NETWORK)
    return mv_delta_get_network (self, base);
  return mv_filter_state_get_state (self, base);
}
