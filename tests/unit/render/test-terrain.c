#include "analysis/terrain/mv-hill.h"
#include "mv-fixture.h"

#define N 40
#define RADIUS 1.7

typedef struct {
  MvTable *table;
  MvPositions *positions;
  MvAttribute attribute;
  double values[N];
} Land;

/* Values from −3 to 7, some of them missing. */
static void
set_up (Land *land, gconstpointer unused)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);

  land->table = mv_table_new (N);
  land->positions = mv_positions_new (N, MV_POSITIONS_SETTLED);
  for (guint i = 0; i < N; i++) {
    land->positions->points[i].x = g_rand_double_range (random, 100, 110);
    land->positions->points[i].y = g_rand_double_range (random, -4, 3);
    land->values[i] = i == 0       ? -3
                      : i == 1     ? 7
                      : i % 9 == 5 ? NAN
                                   : g_rand_double_range (random, -3, 7);
  }
  land->attribute =
      (MvAttribute){ fixture_add_numbers (land->table, "a", MV_KIND_NUMBER, land->values),
                     MV_NONE };
}

static void
tear_down (Land *land, gconstpointer unused)
{
  mv_table_unref (land->table);
  mv_positions_unref (land->positions);
}

/* The paper's equation 8, with its sine. */
static double
formula (const Land *land, MvPoint at, gboolean mean)
{
  double sum = 0, weight = 0;

  for (guint i = 0; i < N; i++) {
    double r = hypot (land->positions->points[i].x - at.x, land->positions->points[i].y - at.y);
    double e =
        r <= RADIUS && !isnan (land->values[i]) ? (sin ((r / RADIUS + 0.5) * G_PI) + 1) / 2 : 0;

    sum += e > 0 ? e * (land->values[i] + 3) / 10 : 0;
    weight += e;
  }
  return mean ? sum / fmax (weight, 1) : sum;
}

static void
test_grid (Land *land, gconstpointer unused)
{
  for (int mean = 0; mean < 2; mean++) {
    g_autoptr (MvTerrain) terrain = mv_terrain_new (land->positions, &land->attribute, 1,
                                                    &(MvTerrainRules){ RADIUS, 10, mean }, NULL);
    const MvSurface *surface = &terrain->surfaces[0];

    g_assert_cmpuint (terrain->n_vertices, >, 4000);
    g_assert_cmpfloat (surface->shift, ==, -3);
    g_assert_cmpfloat (surface->unit, ==, 10);
    for (guint v = 0; v < terrain->n_vertices; v++)
      assert_near (surface->heights[v], formula (land, terrain->vertices[v], mean), 2e-5);
    for (guint i = 0; i < N; i++)
      assert_near (surface->node_heights[i], formula (land, land->positions->points[i], mean),
                   0.04);
  }
}

static void
test_left_out (Land *land, gconstpointer unused)
{
  g_autoptr (MvBitset) left_out = mv_bitset_new (N);

  for (guint i = 0; i < N; i += 2) {
    mv_bitset_add (left_out, i);
    land->values[i] = NAN;
  }

  g_autoptr (MvTerrain) terrain =
      mv_terrain_new (land->positions, &land->attribute, 1,
                      &(MvTerrainRules){ RADIUS, 10, .left_out = left_out }, NULL);

  g_assert_cmpuint (terrain->n_vertices, >, 4000);
  for (guint v = 0; v < terrain->n_vertices; v++)
    assert_near (terrain->surfaces[0].heights[v], formula (land, terrain->vertices[v], FALSE),
                 2e-5);
}

/* Positive if d lies inside the circle through a, b and c. */
static double
in_circle (MvPoint a, MvPoint b, MvPoint c, MvPoint d)
{
  double ax = a.x - d.x, ay = a.y - d.y, bx = b.x - d.x, by = b.y - d.y, cx = c.x - d.x,
         cy = c.y - d.y;

  return copysign (1, (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) *
         ((ax * ax + ay * ay) * (bx * cy - cx * by) - (bx * bx + by * by) * (ax * cy - cx * ay) +
          (cx * cx + cy * cy) * (ax * by - bx * ay));
}

static void
test_delaunay (Land *land, gconstpointer unused)
{
  g_autoptr (MvTerrain) terrain = mv_terrain_new (
      land->positions, &land->attribute, 1, &(MvTerrainRules){ RADIUS, 6, FALSE, TRUE }, NULL);
  g_autoptr (MvBitset) used = mv_bitset_new (terrain->n_vertices);
  const MvPoint *p = terrain->vertices;
  const float *heights = terrain->surfaces[0].heights;

  g_assert_true (terrain->rules.delaunay);
  g_assert_cmpuint (terrain->n_vertices, ==, 7 * N);
  for (guint i = 0; i < N; i++) {
    guint v = terrain->node_vertices[i];

    g_assert_cmpfloat (p[v].x, ==, land->positions->points[i].x);
    g_assert_cmpfloat (p[v].y, ==, land->positions->points[i].y);
    assert_near (heights[v], isnan (land->values[i]) ? 0 : (land->values[i] + 3) / 10, 1e-6);
  }
  for (guint v = N; v < terrain->n_vertices; v++) {
    assert_near (hypot (p[v].x - p[(v - N) / 6].x, p[v].y - p[(v - N) / 6].y), RADIUS, 1e-9);
    assert_near (heights[v], formula (land, p[v], FALSE), 2e-5);
  }
  for (guint t = 0; t < terrain->n_triangles; t++) {
    const guint32 *corners = terrain->triangles[t];

    for (int k = 0; k < 3; k++)
      mv_bitset_add (used, corners[k]);
    for (guint v = 0; v < terrain->n_vertices; v++)
      g_assert_cmpfloat (in_circle (p[corners[0]], p[corners[1]], p[corners[2]], p[v]), <, 1e-7);
  }
  g_assert_cmpuint (mv_bitset_count (used), ==, terrain->n_vertices);
}

static MvTerrain *
raise_row (const double *xs, const double *values, guint n, gboolean delaunay)
{
  g_autoptr (MvTable) table = mv_table_new (n);
  g_autoptr (MvPositions) positions = mv_positions_new (n, MV_POSITIONS_SETTLED);
  MvAttribute attribute = { fixture_add_numbers (table, "a", MV_KIND_NUMBER, values), MV_NONE };

  for (guint i = 0; i < n; i++)
    positions->points[i].x = xs[i];
  return mv_terrain_new (positions, &attribute, 1, &(MvTerrainRules){ 1, 12, FALSE, delaunay },
                         NULL);
}

static void
test_degenerate (void)
{
  static const struct {
    double xs[3], values[3];
    double peaks[2]; /* of the grid and of the triangles */
  } cases[] = {
    { { 0, 3, 6 }, { 1, 2, 4 }, { 1, 1 } },    { { 2, 2, 2 }, { 1, 2, 3 }, { 2, 2.0 / 3 } },
    { { 0, 3, 6 }, { 5, 5, 5 }, { 1, 1 } },    { { 0, 3, 6 }, { -5, -5, -5 }, { 1, 1 } },
    { { 0, 3, 6 }, { -9, -5, -1 }, { 1, 1 } }, { { 0, 3, 6 }, { -1e300, 0, 1e300 }, { 1, 1 } },
    { { 0, 3, 6 }, { 0, 0, 0 }, { 0, 0 } },    { { 0, 3, 6 }, { NAN, NAN, NAN }, { 0, 0 } },
  };

  for (guint c = 0; c < G_N_ELEMENTS (cases); c++)
    for (int delaunay = 0; delaunay < 2; delaunay++) {
      g_autoptr (MvTerrain) terrain = raise_row (cases[c].xs, cases[c].values, 3, delaunay);

      g_assert_cmpint (terrain->rules.delaunay, ==, delaunay);
      g_assert_cmpuint (terrain->n_triangles, >=, 12);
      assert_near (terrain->surfaces[0].peak, cases[c].peaks[delaunay], 0.02);
      for (guint v = 0; v < terrain->n_vertices; v++)
        g_assert_cmpfloat (terrain->surfaces[0].heights[v], >=, 0);
    }
}

/* Two summits 1.5 apart, with a pass of 2 e(0.75) = 0.29 between them. Node 1 stands at e(0.4) =
 * 0.65 on the first one's flank, and the last node far away. */
static void
test_hill (void)
{
  g_autoptr (MvTerrain) terrain =
      raise_row ((const double[]){ 0, -0.4, 1.5, 5 }, (const double[]){ 1, 0, 1, 1 }, 4, FALSE);
  static const struct {
    double share;
    guint64 nodes;
  } levels[] = { { 0.7, 1 }, { 0.6, 3 }, { 0.33, 3 }, { 0.25, 7 }, { 0.02, 7 } };

  for (guint k = 0; k < G_N_ELEMENTS (levels); k++) {
    g_auto (MvHill) hill = mv_hill_find (terrain, 0, terrain->node_vertices[1], levels[k].share);

    assert_near (terrain->vertices[hill.summit].x, 0, 0.05);
    g_assert_cmphex (hill.nodes->words[0], ==, levels[k].nodes);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/terrain/grid", Land, NULL, set_up, test_grid, tear_down);
  g_test_add ("/terrain/left-out", Land, NULL, set_up, test_left_out, tear_down);
  g_test_add ("/terrain/delaunay", Land, NULL, set_up, test_delaunay, tear_down);
  g_test_add_func ("/terrain/degenerate", test_degenerate);
  g_test_add_func ("/terrain/hill", test_hill);
  return fixture_run ();
}
