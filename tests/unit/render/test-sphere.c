#include "layout/mv-layouts.h"
#include "layout/sphere/mv-geosom.h"
#include "layout/sphere/mv-regions.h"
#include "mv-fixture.h"
#include "render/layouts/sphere/mv-sphere-private.h"
#include "render/scene/mv-pick.h"

#define N 120
#define SCALE 100

static MvPoint
random_direction (GRand *random)
{
  double z = g_rand_double_range (random, -1, 1), angle = g_rand_double_range (random, 0, 2 * G_PI);

  return (MvPoint){ sqrt (1 - z * z) * cos (angle), sqrt (1 - z * z) * sin (angle), z };
}

static void
test_dome (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint f = 1; f <= MV_SOM_MAX_FREQUENCY; f++) {
    const MvDome *dome = mv_dome_get (f);
    guint ends = 0;

    g_assert_cmpuint (dome->n_neurons, ==, 10 * f * f + 2);
    for (guint j = 0; j < dome->n_neurons; j++) {
      MvPoint turned = mv_dome_turn (j % MV_DOME_N_TURNS, dome->points[j]);
      MvPoint direction = random_direction (random);
      double found = mv_point_dot (direction, dome->points[mv_dome_find (dome, direction, j)]);

      for (guint a = 0; a < mv_dome_degree (dome, j); a++)
        for (guint b = 0; b < 6; b++)
          ends += dome->neighbours[dome->neighbours[j][a]][b] == j;
      for (guint k = 0; k < dome->n_neurons; k += 1 + f / 6)
        g_assert_true (mv_point_dot (direction, dome->points[k]) <= found);
      assert_near (mv_point_dot (turned, dome->points[mv_dome_find (dome, turned, 0)]), 1, 1e-12);
    }
    /* Euler's formula for a triangulation. */
    g_assert_cmpuint (ends, ==, 2 * (3 * dome->n_neurons - 6));
  }
}

static MvCamera
make_camera (gboolean flat, double yaw, double pitch)
{
  MvVolume volume = mv_sphere_projection_get_volume (flat);

  return (MvCamera){ 600, 400, 0, 0, SCALE, mv_camera3d_make (&volume, yaw, pitch, FALSE) };
}

static void
test_equal_area (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  MvCamera camera = make_camera (TRUE, 40, -25);

  for (guint i = 0; i < 200; i++) {
    MvPoint p = random_direction (random), east = mv_vector_across (p), back;
    MvPixel at = mv_camera_project (&camera, p);
    MvPixel u = mv_camera_project (&camera, mv_vector_mix (1, p, 1e-6, east));
    MvPixel v = mv_camera_project (&camera, mv_vector_mix (1, p, 1e-6, mv_vector_cross (p, east)));

    assert_relative ((u.y - at.y) * (v.x - at.x) - (u.x - at.x) * (v.y - at.y),
                     SCALE * SCALE * 1e-12, 1e-2);
    g_assert_true (mv_sphere_projection_find (&camera, at, &back));
    assert_near (mv_point_dot (p, back), 1, 1e-12);
  }
}

static void
test_routes (gconstpointer flat)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  MvCamera camera = make_camera (flat != NULL, 0, 0);
  MvRect box = mv_sphere_projection_get_box (&camera);

  for (guint i = 0; i < 300; i++) {
    MvPoint a = random_direction (random), b = random_direction (random), seen;
    MvPixel path[MV_MAX_ROUTE];
    guint n = mv_sphere_projection_route (&camera, a, b, path), n_breaks = 0;

    /* The eye is toward −y, so the seam is where x = 0 and y > 0. */
    gboolean over = flat && a.x * b.x < 0 && a.y * fabs (b.x) + b.y * fabs (a.x) > 0;

    g_assert_cmpint (n == 0, ==, !flat && a.y > 0 && b.y > 0);
    for (guint k = 0; k < n; k++) {
      if (isnan (path[k].x)) {
        n_breaks++;
        assert_near (path[k - 1].x + path[k + 1].x, camera.width, 1e-6);
        assert_near (path[k - 1].y, path[k + 1].y, 1e-6);
        assert_near (hypot ((path[k - 1].x - 300) / box.width, (path[k - 1].y - 200) / box.height),
                     0.5, 1e-6);
        continue;
      }
      mv_sphere_projection_find (&camera, path[k], &seen);
      assert_near (mv_vector_angle (a, seen) + mv_vector_angle (seen, b), mv_vector_angle (a, b),
                   1e-5);
    }
    g_assert_cmpuint (n_breaks, ==, over);
  }
}

/* Node i is of the kind i mod 3, which "x" and "y" tell; "z" is not active. A path joins a few. */
static MvSession *
start (void)
{
  g_autoptr (MvTable) nodes = mv_table_new (N);
  g_autoptr (GArray) ends = fixture_ends_new ();
  double values[3][N];

  for (guint i = 0; i < N; i++) {
    values[0][i] = (i % 3 == 1 ? 100 : 10) + i % 7;
    values[1][i] = (i % 3 == 2 ? 100 : 10) + i % 5;
    values[2][i] = 5.0 * (i % 3);
    if (i >= 3 && i < 15)
      fixture_link (ends, i - 1, i);
  }
  fixture_add_numbers (nodes, "x", MV_KIND_NUMBER, values[0]);
  fixture_add_numbers (nodes, "y", MV_KIND_NUMBER, values[1]);
  fixture_add_numbers (nodes, "z", MV_KIND_NUMBER, values[2]);

  MvSession *session = fixture_start (mv_layouts_new_session (), nodes, ends);

  fixture_set (session, "layout", "sphere");
  fixture_set (session, "data.attributes", "x,y");
  fixture_set (session, "sphere.epochs", "40");
  mv_layouts_settle (session, NULL);
  return session;
}

static const MvPositions *
positions_of (MvSession *session)
{
  return mv_layout_get_positions (mv_layouts_get_shown (session));
}

static void
test_regions_and_undo (void)
{
  g_autoptr (MvSession) session = start ();
  g_autoptr (MvPositions) before = mv_positions_ref (positions_of (session));
  g_autofree char *name =
      mv_sphere_layout_add_regions (MV_SPHERE_LAYOUT (mv_layouts_get_shown (session)));
  const MvColumn *column = mv_table_find (mv_session_get_data (session)->nodes, name);

  g_assert_cmpuint (column->n_levels, ==, 3);
  for (guint i = 0; i < N; i++)
    g_assert_cmpint (column->codes[i] == column->codes[1], ==, i % 3 == 1);
  mv_layouts_settle (session, NULL);
  g_assert_true (mv_som_of (positions_of (session)) == mv_som_of (before));

  fixture_set (session, "sphere.frequency", "3");
  mv_layouts_settle (session, NULL);
  g_assert_cmpuint (mv_som_of (positions_of (session))->n_neurons, ==, 92);
  mv_session_undo (session);
  g_assert_true (mv_som_of (positions_of (session)) == mv_som_of (before));
  mv_session_undo (session);
  g_assert_null (mv_table_find (mv_session_get_data (session)->nodes, name));
}

static void
test_starts (void)
{
  g_autoptr (MvSession) session = start ();
  g_autoptr (MvPositions) bare = mv_positions_copy (positions_of (session), MV_POSITIONS_REFINE);
  g_autoptr (MvProgress) progress = mv_progress_new (NULL, NULL);
  const MvGeosom settings = { .n_epochs = 40, .xi = NAN };
  double shift = 0;

  /* As after a filter: no map, and a new node with no place. Another seed must not matter. */
  g_clear_pointer (&bare->by_product, mv_by_product_unref);
  bare->points[0] = (MvPoint){ 0 };
  fixture_set (session, "data.seed", "9");

  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  g_autoptr (MvPositions) after = mv_geosom_run (&settings, snapshot, bare, NULL);

  for (guint i = 1; i < N; i++)
    shift += mv_vector_angle (bare->points[i], after->points[i]) / N;
  g_assert_cmpfloat (shift, <, mv_dome_get (2)->spacing / 4);
  assert_near (mv_point_dot (after->points[0], after->points[0]), 1, 1e-12);
  g_assert_cmpuint (mv_som_of (after)->homes[0], ==, mv_som_of (after)->homes[105]);
  mv_progress_cancel (progress);
  g_assert_null (mv_geosom_run (&settings, snapshot, bare, progress));
}

static void
test_planes (void)
{
  g_autoptr (MvSession) session = start ();
  const MvSom *som = mv_som_of (positions_of (session));
  const MvTable *nodes = mv_session_get_data (session)->nodes;
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  MvShading *x = mv_shading_new_component (som, nodes, "x", &theme, 1);
  MvShading *z = mv_shading_new_component (som, nodes, "z", &theme, 1);

  for (guint i = 0; i < N; i++) {
    assert_near (x->values[som->homes[i]], i % 3 == 1 ? 103 : 13, 3.001);
    assert_near (z->values[som->homes[i]], 5.0 * (i % 3), 1e-9);
  }
  g_assert_null (mv_shading_new_component (som, nodes, "xx", &theme, 1));
  mv_shading_free (x);
  mv_shading_free (z);
}

static MvBitset *
pick (MvSession *session, MvPoint direction)
{
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  g_autoptr (MvStyle) style = mv_style_new (session, &theme);
  g_autoptr (MvSceneLayers) layers = mv_scene_layers_new (NULL, NULL, NULL);
  MvScene scene = { .style = style, .positions = positions_of (session), .layers = layers };
  g_auto (MvPart) part = { 0 };

  mv_scene_add_layout (&scene, session);
  mv_scene_frame (&scene, mv_session_get_group (session, MV_GRAPH_CAMERA), 900, 600);
  g_assert_null (mv_pick_part (&scene, (MvPixel){ 1, 1 }, &part));
  g_assert_nonnull (mv_pick_part (&scene, mv_camera_project (&scene.camera, direction), &part));
  return mv_bitset_ref (part.nodes);
}

static void
test_parts (void)
{
  g_autoptr (MvSession) session = start ();
  const MvPositions *positions = positions_of (session);
  const MvPoint *points = positions->points;
  g_autoptr (MvBitset) link =
      pick (session, mv_vector_unit (mv_vector_mix (1, points[5], 1, points[6])));
  g_autoptr (MvBitset) neuron = pick (session, points[4]);

  fixture_set (session, "sphere.background", "regions");

  g_autoptr (MvBitset) region = pick (session, points[4]);

  for (guint i = 0; i < N; i++) {
    g_assert_cmpint (mv_bitset_has (link, i), ==, i == 5 || i == 6);
    g_assert_cmpint (mv_bitset_has (neuron, i), ==,
                     mv_som_of (positions)->homes[i] == mv_som_of (positions)->homes[4]);
    g_assert_cmpint (mv_bitset_has (region, i), ==, i % 3 == 1);
  }
}

static void
test_no_nodes (void)
{
  g_autoptr (MvTable) nodes = mv_table_new (0);
  g_autoptr (MvSession) session = fixture_start (mv_layouts_new_session (), nodes, NULL);

  fixture_set (session, "layout", "sphere");
  fixture_set (session, "sphere.epochs", "3");
  mv_layouts_settle (session, NULL);
  g_assert_cmpfloat (mv_som_of (positions_of (session))->result.distortion, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sphere/dome", test_dome);
  g_test_add_func ("/sphere/equal-area", test_equal_area);
  g_test_add_data_func ("/sphere/routes/map", "flat", test_routes);
  g_test_add_data_func ("/sphere/routes/globe", NULL, test_routes);
  g_test_add_func ("/sphere/regions-and-undo", test_regions_and_undo);
  g_test_add_func ("/sphere/starts", test_starts);
  g_test_add_func ("/sphere/planes", test_planes);
  g_test_add_func ("/sphere/parts", test_parts);
  g_test_add_func ("/sphere/no-nodes", test_no_nodes);
  return fixture_run ();
}
