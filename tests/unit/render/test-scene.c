#include "layout/mv-layouts.h"
#include "mv-fixture.h"
#include "render/layouts/ring/mv-ring-labels.h"
#include "render/layouts/ring/mv-ring-layer.h"
#include "render/scene/mv-pick.h"
#include "render/scene/mv-piles.h"
#include "render/scene/mv-scene-cache.h"

#define SIDE 10
#define N (SIDE * SIDE)

typedef struct {
  MvSession *session;
  MvStyle *style;
  MvPositions *positions;
  MvSceneLayers *layers;
  MvScene scene;
} Stage;

/* A square grid, with 20 dense columns and a category. */
static void
set_up (Stage *stage, gconstpointer layout)
{
  g_autoptr (MvTable) nodes = fixture_random_table (N, 20, 0);
  g_autoptr (GArray) ends = fixture_ends_new ();
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  char codes[N + 1] = { 0 };

  stage->positions = mv_positions_new (N, MV_POSITIONS_SETTLED);
  for (guint i = 0; i < N; i++) {
    codes[i] = (char) ('a' + i % 4);
    stage->positions->points[i] = (MvPoint){ i % SIDE, floor ((double) i / SIDE), 0 };
  }
  fixture_add_category (nodes, "kind", codes);
  fixture_link_grid (ends, 0, SIDE, SIDE);
  stage->session = fixture_start (mv_layouts_new_session (), nodes, ends);
  fixture_set (stage->session, "layout", layout);
  stage->style = mv_style_new (stage->session, &theme);
  stage->layers = mv_scene_layers_new (NULL, NULL, NULL);
  stage->scene = (MvScene){ stage->style, stage->positions, .layers = stage->layers };
  mv_scene_add_layout (&stage->scene, stage->session);
  mv_scene_frame (&stage->scene, mv_session_get_group (stage->session, MV_GRAPH_CAMERA), 600, 500);
}

static void
tear_down (Stage *stage, gconstpointer unused)
{
  mv_scene_layers_free (stage->layers);
  mv_positions_unref (stage->positions);
  mv_style_unref (stage->style);
  g_object_unref (stage->session);
}

static void
test_fit (Stage *stage, gconstpointer unused)
{
  const MvScene *scene = &stage->scene;

  g_assert_cmpfloat (scene->legend.box.width, >, 0);
  for (guint i = 0; i < N; i++) {
    MvPixel at = mv_scene_locate (scene, i);

    g_assert_true (mv_rect_has ((MvRect){ 0, 0, 600, 500 }, at.x, at.y));
    g_assert_false (mv_rect_has (scene->legend.box, at.x, at.y));
    g_assert_cmpuint (mv_pick_node (scene, at, 0), ==, i);
  }
  g_assert_cmpfloat (scene->camera.scale * (SIDE - 1), >, 350);
}

static void
test_zoom (Stage *stage, gconstpointer unused)
{
  MvOptions *group = mv_session_get_group (stage->session, MV_GRAPH_CAMERA);
  MvScene *scene = &stage->scene;
  MvPixel fixed = mv_scene_locate (scene, 23);
  double scale = scene->camera.scale;

  mv_camera_zoom (&scene->camera, 3, fixed);
  mv_camera_store (&scene->camera, group);
  mv_scene_frame (scene, group, 600, 500);
  assert_near (mv_scene_locate (scene, 23).y, fixed.y, 1e-6);
  assert_near (mv_scene_locate (scene, 24).x, fixed.x + 3 * scale, 1e-6);
}

/* The triangle holds the grid points with x + y ≤ 3, of which there are 4 + 3 + 2 + 1. */
static void
test_lasso (Stage *stage, gconstpointer unused)
{
  const MvCamera *camera = &stage->scene.camera;
  const MvPixel corners[] = { mv_camera_project (camera, (MvPoint){ -0.5, -0.5 }),
                              mv_camera_project (camera, (MvPoint){ 4, -0.5 }),
                              mv_camera_project (camera, (MvPoint){ -0.5, 4 }) };
  g_autoptr (MvBitset) nodes = mv_pick_polygon (&stage->scene, corners, 3);

  g_assert_cmpuint (mv_bitset_count (nodes), ==, 10);
  g_assert_true (mv_bitset_has (nodes, 3 * SIDE));
  g_assert_cmpuint (mv_pick_toward (&stage->scene, 23, 0, -1), ==, 23 + SIDE);
}

static void
test_spread (Stage *stage, gconstpointer unused)
{
  guint n_moved;

  stage->positions->points[1] = stage->positions->points[2] = stage->positions->points[0];

  g_autoptr (MvPositions) spread = mv_piles_spread (stage->positions, &n_moved);

  g_assert_cmpuint (n_moved, ==, 2);
  g_assert_cmpfloat (spread->points[1].x, !=, spread->points[2].x);
  g_assert_cmpfloat (hypot (spread->points[2].x, spread->points[2].y), <, 0.2);
  g_assert_cmpfloat (spread->points[55].x, ==, 5);
}

static GBytes *
draw (const MvScene *scene, MvSceneCache *cache)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 600, 500);
  cairo_t *cr = cairo_create (surface);

  mv_scene_draw (scene, cr, cache);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  return g_bytes_new_with_free_func (cairo_image_surface_get_data (surface), 600 * 500 * 4,
                                     (GDestroyNotify) cairo_surface_destroy, surface);
}

static void
test_cache (Stage *stage, gconstpointer unused)
{
  MvSceneCache *cache = mv_scene_cache_new ();
  g_autoptr (GBytes) plain = draw (&stage->scene, cache);
  g_autoptr (MvBitset) some = mv_key_select (&(MvKey){ .swatch = 1 }, stage->style);

  stage->scene.emphasis = some;
  for (int i = 0; i < 2; i++) {
    g_autoptr (GBytes) cached = draw (&stage->scene, cache);
    g_autoptr (GBytes) fresh = draw (&stage->scene, NULL);

    g_assert_true (g_bytes_equal (cached, fresh));
    g_assert_false (g_bytes_equal (cached, plain));
    stage->scene.camera.x += 1;
  }
  mv_scene_cache_free (cache);
}

/* A node's middle has its own colour wherever the stretched picture puts it. */
static void
test_stretch (Stage *stage, gconstpointer unused)
{
  MvScene *scene = &stage->scene;
  MvSceneCache *cache = scene->memory = mv_scene_cache_new ();
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 600, 500);
  cairo_t *cr = cairo_create (surface);
  MvPen pen = { cr, &stage->style->theme };
  const guint32 *pixels = (gconstpointer) cairo_image_surface_get_data (surface);

  mv_scene_frame (scene, mv_session_get_group (stage->session, MV_GRAPH_CAMERA), 600, 500);
  g_assert_false (mv_scene_cache_scale (cache, scene, FALSE, &pen));
  g_bytes_unref (draw (scene, cache));
  mv_camera_zoom (&scene->camera, 1.7, (MvPixel){ 120, 310 });
  g_assert_true (mv_scene_cache_scale (cache, scene, FALSE, &pen));
  cairo_surface_flush (surface);
  for (guint node = 43; node < 46; node++) {
    MvPixel at = mv_scene_locate (scene, node);

    g_assert_cmphex (pixels[(int) at.y * 600 + (int) at.x] & 0xffffff, ==,
                     stage->style->fill.colours[node]);
  }

  /* A picture of one corner cannot stand in for the opposite one. */
  mv_camera_zoom (&scene->camera, 2, (MvPixel){ 0, 500 });
  g_assert_false (mv_scene_cache_scale (cache, scene, FALSE, &pen));
  g_bytes_unref (draw (scene, cache));
  scene->camera.x += 3;
  scene->camera.y += 3;
  g_assert_false (mv_scene_cache_scale (cache, scene, FALSE, &pen));
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  mv_scene_cache_free (cache);
}

static void
test_ring_picks (Stage *stage, gconstpointer unused)
{
  const MvScene *scene = &stage->scene;
  const MvRingLayer *layer = mv_scene_layers_get (stage->layers, &mv_ring_layer);
  MvRingShape shape = mv_ring_shape (layer->ring, NULL, &scene->style->theme, &scene->camera);

  g_assert_cmpuint (layer->ring->n_blocks, >=, 20);
  g_assert_cmpuint (mv_ring_layer_pick (layer, scene, shape.centre).block, ==, MV_NONE);
  for (guint b = 0; b < layer->ring->n_blocks; b++) {
    MvPixel at = mv_ring_shape_locate (&shape, layer->ring->blocks[b].angle, shape.block_in + 3);

    g_assert_true (mv_rect_has ((MvRect){ 0, 0, 600, scene->legend.box.y }, at.x, at.y));
    g_assert_cmpuint (mv_ring_layer_pick (layer, scene, at).block, ==, b);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/scene/fit", Stage, "force", set_up, test_fit, tear_down);
  g_test_add ("/scene/zoom", Stage, "force", set_up, test_zoom, tear_down);
  g_test_add ("/scene/lasso", Stage, "force", set_up, test_lasso, tear_down);
  g_test_add ("/scene/spread", Stage, "force", set_up, test_spread, tear_down);
  g_test_add ("/scene/cache", Stage, "force", set_up, test_cache, tear_down);
  g_test_add ("/scene/stretch", Stage, "force", set_up, test_stretch, tear_down);
  g_test_add ("/scene/ring-cache", Stage, "ring", set_up, test_cache, tear_down);
  g_test_add ("/scene/ring-picks", Stage, "ring", set_up, test_ring_picks, tear_down);
  return g_test_run ();
}
