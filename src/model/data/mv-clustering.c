#include "model/data/mv-clustering.h"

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

MvClustering *
mv_clustering_ref (const MvClustering *self)
{
  return g_atomic_rc_box_acquire ((MvClustering *) self);
}

static void
clustering_clear (gpointer data)
{
  MvClustering *self = data;

  g_clear_pointer (&self->column, mv_column_unref);
  g_strfreev (self->names);
  g_free (self->silhouettes);
}

void
mv_clustering_unref (MvClustering *self)
{
  g_atomic_rc_box_release_full (self, clustering_clear);
}
