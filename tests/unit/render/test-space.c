/* The camera in three dimensions, and translucent things in it. */
#include "layout/mv-layouts.h"
#include "mv-fixture.h"
#include "render/paint/mv-translucent-raster.h"
#include "render/scene/mv-pick.h"

#define SIZE 64

static const MvVolume drum = { MV_VOLUME_DRUM, { 5, -2, 1 }, 3, 4 };

static void
test_presets (void)
{
  MvCamera3d top = mv_camera3d_make (&drum, 0, 90, FALSE),
             side = mv_camera3d_make (&drum, 0, 0, FALSE),
             turned = mv_camera3d_make (&drum, 90, 0, FALSE);
  MvPoint point = { 6, 0, 4 }, seen = mv_camera3d_see (&top, point);

  assert_near (seen.x, 1, 1e-12);
  assert_near (seen.y, 2, 1e-12);
  assert_near (seen.z, 3, 1e-12);
  seen = mv_camera3d_see (&side, point);
  assert_near (seen.y, 3, 1e-12);
  assert_near (seen.z, -2, 1e-12);
  /* Seen from where x is greatest, y runs to the right. */
  seen = mv_camera3d_see (&turned, point);
  assert_near (seen.x, 2, 1e-12);
  assert_near (seen.z, 1, 1e-12);
}

/* Points on one line from the eye coincide, and finding undoes seeing. */
static void
test_perspective (void)
{
  MvCamera3d eye = mv_camera3d_make (&drum, -35, 28, TRUE);
  MvPoint place = { drum.centre.x + eye.toward.x / eye.nearness,
                    drum.centre.y + eye.toward.y / eye.nearness,
                    drum.centre.z + eye.toward.z / eye.nearness };
  MvPoint far = { 7, -1, -2 },
          near = { (far.x + place.x) / 2, (far.y + place.y) / 2, (far.z + place.z) / 2 }, found;
  MvPoint a = mv_camera3d_see (&eye, far), b = mv_camera3d_see (&eye, near);

  assert_near (a.x, b.x, 1e-12);
  assert_near (a.y, b.y, 1e-12);
  g_assert_true (mv_camera3d_find (&eye, a.x, a.y, far.z, &found));
  assert_near (found.x, far.x, 1e-12);
  assert_near (found.y, far.y, 1e-12);
  eye = mv_camera3d_make (&drum, 0, 0, FALSE);
  g_assert_false (mv_camera3d_find (&eye, 0, 0, 0, &found));
}

/* The smallest circle round an obtuse triangle has its longest side as a diameter. */
static void
test_volume (void)
{
  g_autoptr (MvPositions) positions = mv_positions_new (3, MV_POSITIONS_SETTLED);

  positions->points[1] = (MvPoint){ 6, 8, 2 };
  positions->points[2] = (MvPoint){ 0, 7, 1 };

  MvVolume volume = mv_volume_around (positions);

  assert_near (volume.radius, 5, 0.1);
  assert_near (volume.centre.z, 1, 1e-12);
  assert_near (volume.half_height, 1, 1e-12);
}

/* Three nodes above each other, seen from above and from below. */
static void
test_picking (void)
{
  g_autoptr (MvTable) nodes = fixture_random_table (3, 1, 0);
  g_autoptr (MvSession) session = fixture_start (mv_layouts_new_session (), nodes, NULL);
  g_autoptr (MvPositions) positions = mv_positions_new (3, MV_POSITIONS_SETTLED);
  g_autoptr (MvBitset) hidden = mv_bitset_new (3);
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  g_autoptr (MvStyle) style = mv_style_new (session, &theme);
  MvScene scene = { style, positions };

  positions->points[1].z = 1;
  positions->points[2].z = -1;
  fixture_set (session, "angle", "top");
  mv_scene_add_layout (&scene, session);
  scene.volume = mv_volume_around (positions);
  mv_scene_frame (&scene, mv_session_get_group (session, MV_GRAPH_CAMERA), 600, 500);

  MvPixel at = mv_scene_locate (&scene, 0);

  g_assert_cmpuint (mv_pick_node (&scene, at, 2), ==, 1);
  g_assert_cmpfloat (mv_scene_radius_of (&scene, 1), >, mv_scene_radius_of (&scene, 2));
  g_assert_cmpfloat (mv_scene_clarity_at (&scene, 1), >, mv_scene_clarity_at (&scene, -1));
  mv_bitset_add (hidden, 1);
  scene.hidden = hidden;
  g_assert_cmpuint (mv_pick_node (&scene, at, 2), ==, 0);
  fixture_set (session, "tilt", "-180");
  mv_scene_frame (&scene, mv_session_get_group (session, MV_GRAPH_CAMERA), 600, 500);
  g_assert_cmpuint (mv_pick_node (&scene, mv_scene_locate (&scene, 0), 2), ==, 2);
}

/* A half-clear sheet over the whole image, as a fan of thin triangles about an odd point. Its depth
 * changes by `slope` for each pixel from the middle. */
static void
add_sheet (MvTranslucentRaster *raster, MvColour colour, float slope)
{
  MvCorner *corners;
  guint n = 37, first = mv_translucent_raster_add_corners (raster, n + 1, &corners);

  for (guint k = 0; k <= n; k++) {
    float reach = k < n ? 2 * SIZE : 0, angle = 2 * (float) G_PI * (float) k / (float) n,
          x = 20.5F + reach * cosf (angle);

    corners[k] = (MvCorner){ x, 31.5F + reach * sinf (angle), slope * (x - SIZE / 2.0F),
                             mv_shade_make (colour, 0.5) };
  }
  for (guint k = 0; k < n; k++)
    mv_translucent_raster_add_triangle (raster, first + n, first + k, first + (k + 1) % n);
}

/* Red is in front on the right, and blue on the left. Over white, the nearer gives half of the
 * light, the farther a quarter, and the white a quarter. A gap or an overlap would show. */
static void
test_glass (void)
{
  for (int variant = 0; variant < 4; variant++) {
    cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, SIZE, SIZE);
    MvPen pen = { cairo_create (image) };
    g_autoptr (MvTranslucentRaster) raster = mv_translucent_raster_new (SIZE, SIZE);

    mv_pen_colour (&pen, 0xffffff, 1);
    cairo_paint (pen.cr);
    for (int k = 0; k < 2; k++)
      add_sheet (raster, k == variant % 2 ? 0xff0000 : 0x0000ff, k == variant % 2 ? 1 : -1);
    mv_translucent_raster_paint (raster, &pen, variant >= 2);
    cairo_surface_flush (image);
    for (int i = 0; i < SIZE * SIZE; i++) {
      guint32 pixel = ((const guint32 *) (gconstpointer) cairo_image_surface_get_data (image))[i];
      double red = i % SIZE >= SIZE / 2 ? 0.75 : 0.5;

      assert_near ((pixel >> 16 & 0xff) / 255.0, red, 0.01);
      assert_near ((pixel >> 8 & 0xff) / 255.0, 0.25, 0.01);
      assert_near ((pixel & 0xff) / 255.0, 1.25 - red, 0.01);
    }
    cairo_destroy (pen.cr);
    cairo_surface_destroy (image);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/eye/presets", test_presets);
  g_test_add_func ("/eye/perspective", test_perspective);
  g_test_add_func ("/eye/volume", test_volume);
  g_test_add_func ("/eye/picking", test_picking);
  g_test_add_func ("/glass/order", test_glass);
  return fixture_run ();
}
