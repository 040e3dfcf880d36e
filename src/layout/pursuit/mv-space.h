/* The feature matrix that pursuit projects, with its factored ridge. Immutable.
 *
 * It has the features of mv-features.h, or a 0/1 adjacency column of the simple undirected graph
 * for each node from a least degree, or both. All are scaled and centred over the kept nodes, and
 * those that do not vary among them are dropped. If there are more than MV_SPACE_MAX_SIZE of both
 * nodes and features, only that many features are used: those that vary most.
 *
 * λ is min (kept nodes / 100, 4) times the median squared range of a feature. It is the say of a
 * few nodes, so it damps features that only a few nodes have and leaves common ones alone. */
#pragma once
#include "analysis/mds/mv-pca.h"
#include "analysis/numeric/mv-ridge.h"
#include "layout/pursuit/mv-projection.h"
#include "model/data/mv-positions.h"
#include "model/data/mv-snapshot.h"

#define MV_SPACE_MAX_SIZE 3000

/* What a space is made from. */
typedef struct {
  const MvSnapshot *snapshot;
  gboolean attributes, adjacency;
  guint least_degree;
  const MvBitset *left_out; /* may be NULL */
} MvSpaceSource;

typedef struct _MvSpace {
  MvFeatures
      *features; /* of all nodes. An adjacency feature has no column, and its node as level */
  MvBitset *kept, *left_out;
  guint n_varying; /* the features that there would be without MV_SPACE_MAX_SIZE */
  double lambda;
  MvRidge *ridge; /* on the kept nodes */
  guint32 digest; /* of the matrix and the kept nodes */

  MvTable *active; /* NULL without attributes */
  MvGraph *graph;  /* NULL without adjacency */
  MvScale scale;
  guint least_degree;
} MvSpace;

MvSpace *mv_space_new (const MvSpaceSource *source);
MvSpace *mv_space_ref (const MvSpace *self);
void mv_space_unref (MvSpace *self);

/* Whether `source` is the same as that of `self`, which may be NULL. Quick. */
gboolean mv_space_is_from (const MvSpace *self, const MvSpaceSource *source);

/* Whether `projection`, which may be NULL, was made for the same matrix. */
gboolean mv_space_fits (const MvSpace *self, const MvProjection *projection);

/* The first two principal axes of the kept nodes, with scores for those alone. NULL if cancelled.
 */
MvPca *mv_space_find_pca (const MvSpace *self, gboolean centred, MvProgress *progress);

/* Where a node would lie whose scaled features were all 0. */
MvPoint mv_space_project_zero (const MvSpace *self, const MvProjection *projection);

/* The settled positions that `projection` gives, holding a reference to it. With no features the
 * nodes stand on a circle. Costs O(values). */
MvPositions *mv_space_project (const MvSpace *self, const MvProjection *projection);

/* Projects the left-out nodes of unshared positions, and draws each toward the middle until it is
 * inside a square a tenth larger than the one around the kept nodes. */
void mv_space_place_left_out (const MvSpace *self, MvPositions *positions);

/* Adds a word to a digest. */
static inline guint32
mv_space_digest_add (guint32 digest, guint64 word)
{
  return (
      guint32) (((word + 1) * 0x9e3779b97f4a7c15U + (digest + (guint64) 1) * 0xbf58476d1ce4e5b9U) >>
                32);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSpace, mv_space_unref)
