/* A k-means result, as the session keeps it. Fill it, then share it. */
#pragma once
#include "model/data/mv-column.h"

#define MV_TYPE_CLUSTERING (mv_clustering_get_type ())

/* The greatest k that is tried for the suggestion. */
#define MV_CLUSTERING_CURVE_MAX 10

typedef struct {
  guint k;          /* 0 when there is no result; the three pointers are then NULL */
  MvColumn *column; /* a category with the levels "1" to k, by falling size; role MV_ROLE_CLUSTER */
  char **names; /* k of them, after each cluster's most distinctive attributes; ends with NULL */
  double *silhouettes; /* k means */
  double silhouette;   /* the mean over all nodes */
  double inertia;
  guint suggested_k;                         /* 0 if none */
  double curve[MV_CLUSTERING_CURVE_MAX + 1]; /* the silhouette for each k; NaN where not tried */
  gboolean stale;                            /* its input has changed, and a new result is due */
} MvClustering;

GType mv_clustering_get_type (void);

/* No result, and an untried curve. It frees the three pointers when it goes. */
MvClustering *mv_clustering_new (void);
MvClustering *mv_clustering_copy (const MvClustering *self);
MvClustering *mv_clustering_ref (const MvClustering *self);
void mv_clustering_unref (MvClustering *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvClustering, mv_clustering_unref)
