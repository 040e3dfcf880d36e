#include "analysis/terrain/mv-delaunay.h"

#include <libqhull_r/libqhull_r.h>
#include <libqhull_r/poly_r.h>
#include <math.h>

#define MOST_POINTS 100000
#define GOLDEN_ANGLE 2.399963229728653

/* Points that are distinct on a fine lattice, in units of σ from the first. */
typedef struct {
  MvPoint origin;
  double radius;
  GHashTable *places;
  gint64 *cells;
  double *coordinates;
  MvPoint *vertices;
  guint n;
} Cloud;

static guint
hash_cell (gconstpointer cell)
{
  return (guint) ((*(const guint64 *) cell * 0x9e3779b97f4a7c15) >> 32);
}

static guint
add_point (Cloud *cloud, MvPoint point)
{
  double x = (point.x - cloud->origin.x) / cloud->radius,
         y = (point.y - cloud->origin.y) / cloud->radius;
  gpointer found;

  cloud->cells[cloud->n] =
      (gint64) (((guint64) llrint (x * 1e5) << 32) + (guint64) llrint (y * 1e5));
  if (g_hash_table_lookup_extended (cloud->places, &cloud->cells[cloud->n], NULL, &found))
    return GPOINTER_TO_UINT (found);
  g_hash_table_insert (cloud->places, &cloud->cells[cloud->n], GUINT_TO_POINTER (cloud->n));
  cloud->coordinates[2 * cloud->n] = x;
  cloud->coordinates[2 * cloud->n + 1] = y;
  cloud->vertices[cloud->n] = (MvPoint){ point.x, point.y };
  return cloud->n++;
}

static gboolean
triangulate (MvTerrain *terrain, const Cloud *cloud)
{
  g_autofree qhT *qh = g_new0 (qhT, 1);
  char command[] = "qhull d Qt Qbb Qz Q12 Pp";
  /* Qhull insists on somewhere to write. */
  FILE *messages = tmpfile ();
  int n_long, n_bytes;

  qh_zero (qh, messages);

  gboolean done =
      qh_new_qhull (qh, 2, (int) cloud->n, cloud->coordinates, False, command, NULL, messages) == 0;

  if (done)
    terrain->triangles = g_malloc_n (qh->num_facets + 1, sizeof *terrain->triangles);
  for (const facetT *facet = qh->facet_list; done && facet != NULL && facet->next != NULL;
       facet = facet->next) {
    guint32 *corners = terrain->triangles[terrain->n_triangles];
    gboolean real = !facet->upperdelaunay && qh_setsize (qh, facet->vertices) == 3;

    for (int k = 0; k < 3 && real; k++) {
      corners[k] = qh_pointid (qh, SETelemt_ (facet->vertices, k, vertexT)->point);
      real = corners[k] < cloud->n;
    }
    terrain->n_triangles += real;
  }
  qh_freeqhull (qh, !qh_ALL);
  qh_memfreeshort (qh, &n_long, &n_bytes);
  if (messages != NULL)
    fclose (messages);
  return done;
}

gboolean
mv_delaunay_build (MvTerrain *terrain, const MvPositions *positions, guint *first_added,
                   MvProgress *progress)
{
  guint n = positions->n_nodes;

  if (n == 0)
    return FALSE;

  guint n_round =
      (guint) fmax (fmin (round (terrain->rules.resolution), (double) MOST_POINTS / n - 1), 3);
  gsize most = (gsize) n * (n_round + 1) + 1;
  g_autoptr (GHashTable) places = g_hash_table_new (hash_cell, g_int64_equal);
  g_autofree gint64 *cells = g_new (gint64, most);
  g_autofree double *coordinates = g_new (double, 2 * most);
  g_autofree MvPoint *vertices = g_new0 (MvPoint, most);
  Cloud cloud = {
    positions->points[0], terrain->rules.radius, places, cells, coordinates, vertices
  };

  for (guint i = 0; i < n; i++)
    terrain->node_vertices[i] = add_point (&cloud, positions->points[i]);
  *first_added = cloud.n;
  /* Each circle starts elsewhere, or nodes in a row would give Qhull many ties to settle. */
  for (guint v = 0; v < *first_added; v++)
    for (guint k = 0; k < n_round; k++) {
      double angle = v * GOLDEN_ANGLE + 2 * G_PI * k / n_round;

      add_point (&cloud, (MvPoint){ vertices[v].x + cloud.radius * cos (angle),
                                    vertices[v].y + cloud.radius * sin (angle) });
    }
  if (!mv_progress_update (progress, 0.1) || !triangulate (terrain, &cloud))
    return FALSE;
  terrain->n_vertices = cloud.n;
  terrain->vertices = g_steal_pointer (&vertices);
  return TRUE;
}
