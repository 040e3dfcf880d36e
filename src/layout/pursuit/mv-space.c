#include "layout/pursuit/mv-space.h"

#include "layout/pursuit/mv-space-features.h"
#include "model/util/mv-shared.h"

#include <math.h>

#define FRAME 1.1

/* The matrix comes from exactly rounded operations alone, so it is the same on any machine. */
static guint32
digest_reals (guint32 digest, const double *values, gsize n)
{
  for (gsize k = 0; k < n; k++) {
    guint64 bits;

    memcpy (&bits, &values[k], sizeof bits);
    digest = mv_space_digest_add (digest, bits ^ (bits >> 32));
  }
  return digest;
}

static guint32
find_digest (const MvSpace *self)
{
  const MvFeatures *features = self->features;
  guint32 digest = digest_reals (0, features->shifts, features->n_features);

  digest = digest_reals (digest, features->dense, (gsize) features->n_rows * features->n_dense);
  digest = digest_reals (digest, features->values, features->offsets[features->n_rows]);
  for (guint i = 0; i < features->n_rows; i++) {
    digest = mv_space_digest_add (digest, 2 * features->offsets[i] + mv_bitset_has (self->kept, i));
    for (gsize k = features->offsets[i]; k < features->offsets[i + 1]; k++)
      digest = mv_space_digest_add (digest, features->indices[k]);
  }
  return digest;
}

MvSpace *
mv_space_new (const MvSpaceSource *source)
{
  MvSpace *self = g_atomic_rc_box_new0 (MvSpace);
  const MvSnapshot *snapshot = source->snapshot;
  double span;

  self->active = source->attributes ? mv_table_ref (snapshot->active) : NULL;
  self->graph = source->adjacency ? mv_graph_ref (snapshot->graph) : NULL;
  self->scale = snapshot->scale;
  self->least_degree = source->least_degree;
  self->left_out = source->left_out ? mv_bitset_ref (source->left_out)
                                    : mv_bitset_new (snapshot->network->n_nodes);
  self->kept = mv_bitset_copy (self->left_out);
  mv_bitset_invert (self->kept);
  self->features = mv_space_features_new (source, self->kept, &self->n_varying, &span);
  self->lambda = MIN (mv_bitset_count (self->kept) / 100.0, 4) * span * span;
  self->ridge = mv_ridge_new (self->features, self->kept, self->lambda);
  self->digest = find_digest (self);
  return self;
}

static void
space_clear (MvSpace *self)
{
  mv_ridge_free (self->ridge);
  mv_features_free (self->features);
  mv_bitset_unref (self->kept);
  mv_bitset_unref (self->left_out);
  g_clear_pointer (&self->active, mv_table_unref);
  g_clear_pointer (&self->graph, mv_graph_unref);
}

MV_DEFINE_SHARED (MvSpace, mv_space, space_clear)

gboolean
mv_space_is_from (const MvSpace *self, const MvSpaceSource *source)
{
  const MvSnapshot *snapshot = source->snapshot;

  return self != NULL && self->kept->size == snapshot->network->n_nodes &&
         self->scale == snapshot->scale &&
         (source->attributes ? self->active && mv_table_same (self->active, snapshot->active)
                             : !self->active) &&
         (source->adjacency
              ? self->graph == snapshot->graph && self->least_degree == source->least_degree
              : !self->graph) &&
         (source->left_out ? mv_bitset_equal (self->left_out, source->left_out)
                           : mv_bitset_is_empty (self->left_out));
}

gboolean
mv_space_fits (const MvSpace *self, const MvProjection *projection)
{
  return projection != NULL && projection->space == self->digest &&
         projection->n_features == self->features->n_features;
}

MvPca *
mv_space_find_pca (const MvSpace *self, gboolean centred, MvProgress *progress)
{
  g_autoptr (MvFeatures) kept = mv_bitset_is_empty (self->left_out)
                                    ? NULL
                                    : mv_features_new_among (self->features, self->kept);

  return (centred ? mv_pca_compute : mv_pca_compute_uncentred) (kept ? kept : self->features, 2,
                                                                progress);
}

/* Where the stored row of all zeros lies, or with `shifts` the scaled one. */
static MvPoint
project_nothing (const MvFeatures *features, const MvProjection *projection, const double *shifts)
{
  MvPoint point = { projection->centre[0], projection->centre[1] };

  for (gsize f = 0; f < features->n_features; f++) {
    double mean = features->means[f] + (shifts ? shifts[f] : 0);

    point.x -= mean * projection->weights[2 * f];
    point.y -= mean * projection->weights[2 * f + 1];
  }
  return point;
}

MvPoint
mv_space_project_zero (const MvSpace *self, const MvProjection *projection)
{
  return project_nothing (self->features, projection, self->features->shifts);
}

void
mv_space_place_left_out (const MvSpace *self, MvPositions *positions)
{
  if (mv_bitset_is_empty (self->left_out) || self->features->n_features == 0)
    return;

  MvPoint least = { INFINITY, INFINITY }, most = { -INFINITY, -INFINITY };

  MV_BITSET_FOREACH (i, self->kept) {
    MvPoint point = positions->points[i];

    least = (MvPoint){ MIN (least.x, point.x), MIN (least.y, point.y) };
    most = (MvPoint){ MAX (most.x, point.x), MAX (most.y, point.y) };
  }

  MvPoint zero = project_nothing (self->features, mv_projection_of (positions), NULL);
  MvPoint middle = { (least.x + most.x) / 2, (least.y + most.y) / 2 };
  double reach = FRAME * MAX (most.x - middle.x, most.y - middle.y);

  MV_BITSET_FOREACH (i, self->left_out) {
    double place[2];

    mv_features_multiply_rows (self->features, i, i + 1, mv_projection_of (positions)->weights, 2,
                               place);

    double x = place[0] + zero.x - middle.x, y = place[1] + zero.y - middle.y;
    double away = MAX (fabs (x), fabs (y)), factor = away > reach ? reach / away : 1;

    positions->points[i] =
        isfinite (x + y) ? (MvPoint){ middle.x + factor * x, middle.y + factor * y } : middle;
  }
}

MvPositions *
mv_space_project (const MvSpace *self, const MvProjection *projection)
{
  gsize n = self->features->n_rows;
  MvPositions *positions = mv_positions_new (n, MV_POSITIONS_SETTLED);
  g_autofree double *places = g_new (double, 2 * n + 1);

  positions->by_product = mv_by_product_ref (projection);
  mv_features_project (self->features, projection->weights, 2, places);
  for (gsize i = 0; i < n; i++) {
    double angle = 2 * G_PI * (double) i / (double) n;

    positions->points[i] = projection->n_features == 0
                               ? (MvPoint){ sin (angle), cos (angle) }
                               : (MvPoint){ projection->centre[0] + places[2 * i],
                                            projection->centre[1] + places[2 * i + 1] };
  }
  mv_space_place_left_out (self, positions);
  return positions;
}
