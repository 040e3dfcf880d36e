/* A point that is not known is NaN until it is completed. */
#include "model/filter/mv-node-remap.h"

#include "model/data/mv-clustering.h"
#include "model/data/mv-positions.h"

#include <math.h>

#define GOLDEN_ANGLE 2.39996322972865332

/* A layout that has never run has no use for places, and they would fill the history. */
static MvPoint
get_unknown (const MvPositions *positions)
{
  return positions->state == MV_POSITIONS_EMPTY ? (MvPoint){ 0 } : (MvPoint){ NAN, NAN, NAN };
}

gboolean
mv_remap_can (GType type)
{
  return type == MV_TYPE_BITSET || type == MV_TYPE_POSITIONS || type == MV_TYPE_CLUSTERING;
}

gboolean
mv_remap_fits (const GValue *value, guint n_nodes)
{
  GType type = G_VALUE_TYPE (value);
  gconstpointer boxed = mv_remap_can (type) ? g_value_get_boxed (value) : NULL;
  const MvBitset *bits = boxed;
  const MvPositions *positions = boxed;
  const MvClustering *clustering = boxed;

  if (boxed == NULL)
    return TRUE;
  if (type == MV_TYPE_POSITIONS)
    return positions->n_nodes == n_nodes && positions->pinned->size == n_nodes;
  return type == MV_TYPE_BITSET ? bits->size == n_nodes
                                : clustering->k == 0 || clustering->column->n_rows == n_nodes;
}

static MvBitset *
widen_bits (const MvBitset *bits, const MvBitset *kept, const MvBitset *shown)
{
  MvBitset *whole = kept ? mv_bitset_copy (kept) : mv_bitset_new (shown->size);
  guint place = 0;

  MV_BITSET_FOREACH (i, shown) {
    (place < bits->size && mv_bitset_has (bits, place) ? mv_bitset_add : mv_bitset_remove) (whole,
                                                                                            i);
    place++;
  }
  return whole;
}

static MvBitset *
pick_bits (const MvBitset *bits, const guint32 *picks, guint n_nodes)
{
  MvBitset *picked = mv_bitset_new (n_nodes);

  for (guint i = 0; i < n_nodes; i++)
    if (picks[i] < bits->size && mv_bitset_has (bits, picks[i]))
      mv_bitset_add (picked, i);
  return picked;
}

/* Takes over `pinned`. */
static MvPositions *
positions_like (const MvPositions *model, MvBitset *pinned)
{
  MvPositions *positions = mv_positions_new (pinned->size, model->state);

  mv_bitset_unite (positions->pinned, pinned);
  mv_bitset_unref (pinned);
  if (model->by_product != NULL && !model->by_product->kind->per_node)
    positions->by_product = mv_by_product_ref (model->by_product);
  return positions;
}

/* Once most shown nodes have moved, the places of the hidden ones belong to another picture, and
 * the two have yet to be brought together. */
static MvPositions *
widen_positions (const MvPositions *part, const MvPositions *kept, const MvBitset *shown)
{
  if (kept != NULL && kept->state == MV_POSITIONS_EMPTY)
    kept = NULL;

  MvPositions *whole =
      positions_like (part, widen_bits (part->pinned, kept ? kept->pinned : NULL, shown));
  guint place = 0, n_moved = 0;

  for (guint i = 0; i < shown->size; i++) {
    MvPoint before = whole->points[i] = kept ? kept->points[i] : get_unknown (part);

    if (!mv_bitset_has (shown, i) || place == part->n_nodes)
      continue;
    whole->points[i] = part->points[place];
    n_moved += !mv_bitset_has (part->pinned, place++) &&
               (before.x != whole->points[i].x || before.y != whole->points[i].y);
  }
  if (place < shown->size &&
      (kept == NULL || kept->state != MV_POSITIONS_SETTLED || n_moved > place / 2))
    whole->state = MIN (whole->state, MV_POSITIONS_REFINE);
  return whole;
}

static MvPositions *
pick_positions (const MvPositions *positions, const guint32 *picks, guint n_nodes)
{
  MvPositions *picked = positions_like (positions, pick_bits (positions->pinned, picks, n_nodes));

  for (guint i = 0; i < n_nodes; i++)
    picked->points[i] =
        picks[i] < positions->n_nodes ? positions->points[picks[i]] : get_unknown (positions);
  return picked;
}

/* Takes over `codes`. It keeps all its levels, since they number the names. */
static MvClustering *
clustering_like (const MvClustering *model, guint32 *codes, guint n_nodes)
{
  gboolean fits = model->k > 0 && model->k <= n_nodes;
  MvClustering *self = fits ? mv_clustering_copy (model) : mv_clustering_new ();

  self->stale = TRUE;
  self->suggested_k = 0;
  if (!fits) {
    g_free (codes);
    return self;
  }
  mv_column_unref (self->column);
  self->column = mv_column_new_coded (model->column->name, MV_KIND_CATEGORY, MV_ROLE_CLUSTER,
                                      n_nodes, g_strdupv (model->column->levels), codes);
  return self;
}

static guint32
cluster_of (const MvClustering *clustering, guint node)
{
  return clustering->k > 0 && node < clustering->column->n_rows ? clustering->column->codes[node]
                                                                : MV_NONE;
}

static MvClustering *
widen_clustering (const MvClustering *part, const MvClustering *kept, const MvBitset *shown)
{
  guint32 *codes = mv_bitset_number (shown);

  for (guint i = 0; i < shown->size; i++)
    codes[i] = codes[i] != MV_NONE          ? cluster_of (part, codes[i])
               : kept && kept->k <= part->k ? cluster_of (kept, i)
                                            : MV_NONE;
  return clustering_like (part, codes, shown->size);
}

static MvClustering *
pick_clustering (const MvClustering *clustering, const guint32 *picks, guint n_nodes)
{
  guint32 *codes = g_new (guint32, (gsize) n_nodes + 1);

  for (guint i = 0; i < n_nodes; i++)
    codes[i] = cluster_of (clustering, picks[i]);
  return clustering_like (clustering, codes, n_nodes);
}

gpointer
mv_remap_widen (GType type, gconstpointer value, gconstpointer kept, const MvBitset *shown)
{
  if (type == MV_TYPE_BITSET)
    return widen_bits (value, kept, shown);
  if (type == MV_TYPE_POSITIONS)
    return widen_positions (value, kept, shown);
  return widen_clustering (value, kept, shown);
}

gpointer
mv_remap_pick (GType type, gconstpointer value, const guint32 *picks, guint n_nodes)
{
  if (type == MV_TYPE_BITSET)
    return pick_bits (value, picks, n_nodes);
  if (type == MV_TYPE_POSITIONS)
    return pick_positions (value, picks, n_nodes);
  return pick_clustering (value, picks, n_nodes);
}

typedef struct {
  MvPoint sum;
  double count;
} Mean;

static void
add_point (Mean *mean, MvPoint point)
{
  if (!isnan (point.x))
    *mean = (Mean){ { mean->sum.x + point.x, mean->sum.y + point.y, mean->sum.z + point.z },
                    mean->count + 1 };
}

static void
place_newcomers (MvPositions *positions, const MvEdges *edges)
{
  MvPoint *points = positions->points;
  g_autofree Mean *near = g_new0 (Mean, (gsize) positions->n_nodes + 1);
  Mean all = { 0 };
  double squares = 0;

  for (guint i = 0; i < positions->n_nodes; i++)
    add_point (&all, points[i]);
  if (all.count == positions->n_nodes)
    return;
  positions->state =
      MIN (positions->state, all.count > 0 ? MV_POSITIONS_REFINE : MV_POSITIONS_EMPTY);
  all.count = fmax (all.count, 1);
  for (guint i = 0; i < positions->n_nodes; i++)
    if (!isnan (points[i].x))
      squares += pow (points[i].x - all.sum.x / all.count, 2) +
                 pow (points[i].y - all.sum.y / all.count, 2);
  for (guint e = 0; e < edges->n_edges; e++) {
    add_point (&near[edges->source[e]], points[edges->target[e]]);
    add_point (&near[edges->target[e]], points[edges->source[e]]);
  }

  /* About the distance between two nodes, so that none covers another. */
  double step = squares > 0 ? sqrt (squares) / all.count : 0.1;

  for (guint i = 0; i < positions->n_nodes; i++) {
    const Mean *mean = near[i].count > 0 ? &near[i] : &all;

    if (isnan (points[i].x))
      points[i] = (MvPoint){ mean->sum.x / mean->count + step * cos (i * GOLDEN_ANGLE),
                             mean->sum.y / mean->count + step * sin (i * GOLDEN_ANGLE),
                             mean->sum.z / mean->count };
  }
}

void
mv_remap_complete (GType type, gpointer value, const MvNetwork *network)
{
  if (type == MV_TYPE_POSITIONS)
    place_newcomers (value, network->edges);
}

guint32 *
mv_remap_trace (const MvNetwork *before, const MvNetwork *after)
{
  g_autoptr (GHashTable) places = g_hash_table_new (g_str_hash, g_str_equal);
  guint32 *former = g_new0 (guint32, (gsize) after->n_nodes + 1);

  for (guint i = 0; i < before->n_nodes; i++)
    g_hash_table_insert (places, before->ids->levels[i], GUINT_TO_POINTER (i + 1));
  for (guint i = 0; i < after->n_nodes; i++)
    former[i] = GPOINTER_TO_UINT (g_hash_table_lookup (places, after->ids->levels[i])) - 1;
  return former;
}
