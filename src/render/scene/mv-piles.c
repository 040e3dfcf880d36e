#include "render/scene/mv-piles.h"

#include "render/scene/mv-camera.h"

#include <math.h>

#define GOLDEN_ANGLE 2.399963229728653

double
mv_piles_get_spacing (guint n_nodes)
{
  return fmin (0.021, 0.42 / sqrt (MAX (n_nodes, 1)));
}

MvPositions *
mv_piles_spread (const MvPositions *positions, guint *n_moved)
{
  MvPositions *spread = mv_positions_copy (positions, positions->state);
  MvRect bounds = mv_positions_get_bounds (positions);
  guint n = positions->n_nodes, moved = 0;
  double size = fmax (bounds.width, bounds.height);
  double step = size * mv_piles_get_spacing (n) / sqrt (G_PI);
  g_autofree gint64 *cells = g_new (gint64, n + 1);
  g_autoptr (GHashTable) counts = g_hash_table_new (g_int64_hash, g_int64_equal);

  for (guint i = 0; i < n; i++) {
    MvPoint *p = &spread->points[i];

    /* Cells a millionth of the plot wide, so that rounding errors do not tell points apart. */
    cells[i] =
        llrint ((p->x - bounds.x) / size * 1e6) * 1000003 + llrint ((p->y - bounds.y) / size * 1e6);

    guint earlier = GPOINTER_TO_UINT (g_hash_table_lookup (counts, &cells[i]));

    g_hash_table_insert (counts, &cells[i], GUINT_TO_POINTER (earlier + 1));
    p->x += step * sqrt (earlier) * cos (earlier * GOLDEN_ANGLE);
    p->y += step * sqrt (earlier) * sin (earlier * GOLDEN_ANGLE);
    moved += earlier > 0;
  }
  if (n_moved != NULL)
    *n_moved = moved;
  return spread;
}
