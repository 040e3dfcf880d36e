#include "model/data/mv-clustering.h"

#include "model/util/mv-shared.h"

#include <math.h>

G_DEFINE_BOXED_TYPE (MvClustering, mv_clustering, mv_clustering_ref, mv_clustering_unref)

MvClustering *
mv_clustering_new (void)
{
  MvClustering *self = g_atomic_rc_box_new0 (MvClustering);

  for (guint k = 0; k <= MV_CLUSTERING_CURVE_MAX; k++)
    self->curve[k] = NAN;
  return self;
}

MvClustering *
mv_clustering_copy (const MvClustering *self)
{
  MvClustering *copy = g_atomic_rc_box_dup (sizeof (MvClustering), (gpointer) self);

  copy->column = self->column ? mv_column_ref (self->column) : NULL;
  copy->names = g_strdupv (self->names);
  copy->silhouettes = g_memdup2 (self->silhouettes, self->k * sizeof (double));
  return copy;
}

static void
clustering_clear (MvClustering *self)
{
  g_clear_pointer (&self->column, mv_column_unref);
  g_strfreev (self->names);
  g_free (self->silhouettes);
}

MV_DEFINE_SHARED (MvClustering, mv_clustering, clustering_clear)
