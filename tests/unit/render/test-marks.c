/* Our own raster against geometry and against cairo. */
#include "mv-fixture.h"
#include "render/paint/mv-shapes.h"
#include "render/paint/mv-strokes.h"

#define SIDE 100

typedef void (*Paint) (const MvMarks *marks);

/* How much of each pixel is covered, when black is drawn on white. */
static double *
cover (Paint paint, gboolean raster, int scale)
{
  int side = SIDE * scale;
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, side, side);
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  double *covered = g_new (double, side *side);

  cairo_surface_set_device_scale (surface, scale, scale);

  MvPen pen = { cairo_create (surface), &theme };

  mv_pen_colour (&pen, 0xffffff, 1);
  cairo_paint (pen.cr);

  MvMarks marks = mv_marks_begin (&pen, raster ? G_MAXSIZE : 0);

  g_assert_cmpint (marks.pixels != NULL, ==, raster);
  paint (&marks);
  mv_marks_end (&marks);
  cairo_surface_flush (surface);
  for (int i = 0; i < side * side; i++)
    covered[i] = 1 - cairo_image_surface_get_data (surface)[4 * i + 1] / 255.0;
  cairo_destroy (pen.cr);
  cairo_surface_destroy (surface);
  return covered;
}

static void
check (Paint paint, double area)
{
  for (int scale = 1; scale <= 2; scale++) {
    g_autofree double *ours = cover (paint, TRUE, scale);
    g_autofree double *cairo = cover (paint, FALSE, scale);
    double ink = 0, difference = 0;

    for (int i = 0; i < SIDE * SIDE * scale * scale; i++) {
      ink += ours[i];
      difference += fabs (ours[i] - cairo[i]);
    }
    assert_relative (ink, area * scale * scale, 0.03);
    g_assert_cmpfloat (difference, <, ink * 0.15);
  }
}

static void
paint_lines (const MvMarks *marks)
{
  mv_marks_line (marks, 5, 10, 45, 40, 2, 0, 1);
  mv_marks_line (marks, 90, 95, 60, 55, 3, 0, 0.5);
}

static void
paint_far_lines (const MvMarks *marks)
{
  mv_marks_line (marks, -1e6, 50.3, 1e6, 50.3, 1, 0, 1);
  mv_marks_line (marks, -500, -10, 500, -20, 4, 0, 1);
  mv_marks_line (marks, 20, 20, 20, 20, 4, 0, 1);
  mv_marks_disc (marks, 1e6, -1e6, 5, 0, 0, 1);
}

static void
paint_thin_line (const MvMarks *marks)
{
  mv_marks_line (marks, 2, 20, 98, 48, 1, 0, 0.5);
}

static void
paint_discs (const MvMarks *marks)
{
  mv_marks_disc (marks, 30.2, 30.7, 10, 0, 0, 1);
  mv_marks_disc (marks, 70, 70, 12, 8, 0, 1);
  mv_marks_disc (marks, 0, 100, 20, 0, 0, 1);
}

static MvShape shape;
static guint dash;

static void
paint_shape (const MvMarks *marks)
{
  mv_marks_shape (marks, 50.3, 49.6, 20, shape, 0, 1);
}

/* Small enough to be stamped, at many places within their pixels. */
static void
paint_small_shapes (const MvMarks *marks)
{
  for (int row = 0; row < 4; row++)
    for (int column = 0; column < 4; column++)
      mv_marks_shape (marks, 15 + column * 23.27, 15 + row * 23.27, 5.3, shape, 0, 1);
}

/* 90 pixels of a line that goes on far beyond the image, and begins with a dash. */
static void
paint_dashes (const MvMarks *marks)
{
  mv_marks_curve (marks, (MvPixel){ 10, 50 }, (MvPixel){ 50000, 50 }, (MvPixel){ 100000, 50 },
                  &(MvStroke){ 2, 1, 0, 0, .dash = dash });
}

/* The parabola y = x² from −1 to 1, which is √5 + asinh(2) / 2 long, 40 times enlarged. */
static void
paint_curve (const MvMarks *marks)
{
  mv_marks_curve (marks, (MvPixel){ 10, 70 }, (MvPixel){ 50, -10 }, (MvPixel){ 90, 70 },
                  &(MvStroke){ 3, 1, 0, 0 });
}

static void
paint_arrow (const MvMarks *marks)
{
  mv_marks_arrow (marks, 70, 70, 0.6, 0.8, 50, 0, 1);
}

static void
test_lines (void)
{
  check (paint_lines, 50 * 2 + 50 * 3 * 0.5);
  check (paint_far_lines, SIDE);
  check (paint_thin_line, 100 * 0.5);
}

static void
test_shapes (void)
{
  check (paint_discs, G_PI * (100 + 144 - 64 + 400 / 4.0));
  for (shape = 0; !mv_shape_is_hollow (shape); shape++) {
    check (paint_shape, G_PI * 400);
    check (paint_small_shapes, 16 * G_PI * 5.3 * 5.3);
  }
  check (paint_curve, 3 * 40 * (sqrt (5) + asinh (2) / 2));
  check (paint_arrow, 50 * 50 * 0.38);
}

static double
measure_difference (const double *a, const double *b)
{
  double difference = 0;

  for (int i = 0; i < SIDE * SIDE; i++)
    difference += fabs (a[i] - b[i]);
  return difference;
}

/* Any two differ by a tenth of a whole disc, or of a solid line. */
static void
test_patterns_differ (void)
{
  g_autoptr (GPtrArray) shapes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);

  for (shape = 0; shape < MV_N_SHAPES; shape++) {
    g_ptr_array_add (shapes, cover (paint_shape, TRUE, 1));
    for (guint other = 0; other < shape; other++)
      g_assert_cmpfloat (measure_difference (shapes->pdata[other], shapes->pdata[shape]), >,
                         G_PI * 40);
  }
  for (dash = 0; dash < MV_N_DASHES; dash++) {
    g_ptr_array_add (lines, cover (paint_dashes, TRUE, 1));
    for (guint other = 0; other < dash; other++)
      g_assert_cmpfloat (measure_difference (lines->pdata[other], lines->pdata[dash]), >, 18);
  }
}

/* Six on and three off; then two on and three off. */
static void
test_dashes (void)
{
  dash = 1;
  check (paint_dashes, 2 * 90 * 6 / 9.0);
  dash = 2;
  check (paint_dashes, 2 * 90 * 2 / 5.0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/marks/lines", test_lines);
  g_test_add_func ("/marks/shapes", test_shapes);
  g_test_add_func ("/marks/dashes", test_dashes);
  g_test_add_func ("/marks/patterns-differ", test_patterns_differ);
  return g_test_run ();
}
