/* Densities against a plain version that looks at one pixel at a time. */
#include "model/util/mv-parallel.h"
#include "render/paint/mv-density-raster.h"

#include <math.h>

/* Several bands high. */
#define WIDTH 400
#define HEIGHT 300
#define N_GRAINS 60

typedef void (*DrawFunc) (const MvMarks *marks, const MvBatch *batches, guint n, MvTone tone);

static guint32 *
draw (DrawFunc func, MvGrain *grains, guint n, MvTone tone)
{
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  MvMarks marks = {
    &(MvPen){ NULL, &theme }, g_new0 (guint32, WIDTH * HEIGHT), WIDTH, HEIGHT, WIDTH, 1
  };

  func (&marks, (MvBatch[]){ { grains, n / 2 }, { grains + n / 2, n - n / 2 } }, 2, tone);
  return marks.pixels;
}

static double
alpha_at (const guint32 *pixels, int x, int y)
{
  return (pixels[y * WIDTH + x] >> 24) / 255.0;
}

static float
pick (GRand *random, int size)
{
  return (float) g_rand_double_range (random, -0.5 * size, 1.5 * size);
}

/* A line gives its length in a pixel's column to the two pixels nearest to it. */
static double
ink_of_line (const MvGrain *line, int x, int y)
{
  gboolean flat = fabsf (line->x1 - line->x0) > fabsf (line->y1 - line->y0);
  double u0 = flat ? line->x0 : line->y0, u1 = flat ? line->x1 : line->y1;
  double v0 = flat ? line->y0 : line->x0, v1 = flat ? line->y1 : line->x1;
  double u = (flat ? x : y) + 0.5, v = (flat ? y : x) + 0.5, slope = (v1 - v0) / (u1 - u0);

  if (u < MIN (u0, u1) || u > MAX (u0, u1))
    return 0;
  return line->ink * hypot (1, slope) * MAX (1 - fabs (v0 + (u - u0) * slope - v), 0);
}

/* A square of the disc's area. */
static double
ink_of_speck (const MvGrain *speck, int x, int y)
{
  double half = speck->ink * sqrt (G_PI) / 2;

  return MAX (MIN (speck->x0 + half, x + 1) - MAX (speck->x0 - half, x), 0) *
         MAX (MIN (speck->y0 + half, y + 1) - MAX (speck->y0 - half, y), 0);
}

/* Up to the ink of one mark, the opacity is in proportion to it. */
static void
check_ink (DrawFunc func, double (*ink_of) (const MvGrain *grain, int x, int y), float most_ink)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  MvGrain grains[N_GRAINS];
  guint n_inked = 0;

  for (guint i = 0; i < N_GRAINS; i++) {
    grains[i] = (MvGrain){ .x0 = pick (random, WIDTH), .ink = most_ink * (1 + i % 3) / 3 };
    grains[i].y0 = pick (random, HEIGHT);
    grains[i].x1 = func == mv_density_draw_lines ? pick (random, WIDTH) : grains[i].x0;
    grains[i].y1 = func == mv_density_draw_lines ? pick (random, HEIGHT) : grains[i].y0;
  }

  g_autofree guint32 *pixels = draw (func, grains, N_GRAINS, (MvTone){ 1, 1, 1 });

  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++) {
      double ink = 0;

      for (guint i = 0; i < N_GRAINS; i++)
        ink += ink_of (&grains[i], x, y);
      n_inked += ink > 0.1;
      g_assert_cmpfloat_with_epsilon (alpha_at (pixels, x, y), MIN (ink, 1), 0.015);
    }
  g_assert_cmpuint (n_inked, >, 20);
}

static void
test_lines (void)
{
  check_ink (mv_density_draw_lines, ink_of_line, 0.6F);
}

static void
test_specks (void)
{
  check_ink (mv_density_draw_specks, ink_of_speck, 1.1F);
}

/* Rows of 1, 30 and 900 lines: blending would make the last two equally solid. */
static void
test_tones (void)
{
  MvGrain grains[931];

  for (guint i = 0; i < G_N_ELEMENTS (grains); i++) {
    float y = i == 0 ? 20.5F : i <= 30 ? 120.5F : 220.5F;

    grains[i] = (MvGrain){ -1e6F, y, 1e6F, y, i % 2 ? 0xff0000 : 0x0000ff, 1 };
  }

  g_autofree guint32 *pixels =
      draw (mv_density_draw_lines, grains, G_N_ELEMENTS (grains), (MvTone){ 0.2, 0.6, 1 });
  guint32 mixed = pixels[220 * WIDTH + 9];

  g_assert_cmpfloat_with_epsilon (alpha_at (pixels, 9, 20), 0.2, 0.02);
  g_assert_cmpfloat (alpha_at (pixels, 9, 120), >, 0.3);
  g_assert_cmpfloat (alpha_at (pixels, 9, 220), >, alpha_at (pixels, 9, 120) + 0.15);
  g_assert_cmpfloat (alpha_at (pixels, 9, 220), <, 0.9);
  g_assert_cmpfloat_with_epsilon ((double) (mixed >> 16 & 0xff), (double) (mixed & 0xff), 1.5);
}

static void
test_any_threads (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  MvGrain grains[3000] = { { NAN, 1, 2, INFINITY }, { -1e30F, 5, 1e30F, 6 } };
  MvTone tone = { 0.1, 0.7, 1, .rough = TRUE };

  for (guint i = 2; i < G_N_ELEMENTS (grains); i++)
    grains[i] = (MvGrain){ pick (random, WIDTH),  pick (random, HEIGHT),    pick (random, WIDTH),
                           pick (random, HEIGHT), g_rand_int (random) >> 8, 1 };
  mv_parallel_set_threads (1);

  g_autofree guint32 *alone = draw (mv_density_draw_lines, grains, G_N_ELEMENTS (grains), tone);

  mv_parallel_set_threads (4);

  g_autofree guint32 *shared = draw (mv_density_draw_lines, grains, G_N_ELEMENTS (grains), tone);

  g_assert_cmpuint (alone[150 * WIDTH + 200], !=, 0);
  g_assert_cmpmem (alone, WIDTH * HEIGHT * 4, shared, WIDTH * HEIGHT * 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/density/lines", test_lines);
  g_test_add_func ("/density/specks", test_specks);
  g_test_add_func ("/density/tones", test_tones);
  g_test_add_func ("/density/any-threads", test_any_threads);
  return g_test_run ();
}
