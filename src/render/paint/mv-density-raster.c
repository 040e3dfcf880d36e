#include "render/paint/mv-density-raster.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"

#include <math.h>

#define GRAIN 4096
/* A band's sums should stay in a core's own cache. */
#define BAND_PIXELS 48000
/* Room round a band, so that the inner loops need not check their bounds. */
#define RIM 3
/* Beyond this many steps, lines lie so close that their jagged edges do not show. */
#define MOST_SMOOTH_STEPS 12e6
#define COARSE 8
#define N_SAMPLED 6000
#define N_TONES 1024
#define FAR 1e9F

/* Part of each version of draw_band(). */
#define HOT static inline __attribute__ ((always_inline))
#define SQUARE_SPECK 1.12F

/* Blue, green and red, each times the ink, and the ink. */
typedef float Sum __attribute__ ((vector_size (16)));
typedef gint32 Whole __attribute__ ((vector_size (16)));

typedef struct {
  Sum *memory, *sums;
  int width, top, height, stride;
} Band;

typedef struct {
  const MvMarks *marks;
  const MvBatch *batches;
  guint n_batches;
  gboolean specks, smooth;
  int band_height;
  float per_ink; /* takes the root of a sum to its place among the tones */
  guint16 alphas[N_TONES];
  float clears[N_TONES]; /* the share of the colour that is not shade */
} Drawing;

static Band
band_new (int width, int top, int height)
{
  Band band = { .width = width, .top = top, .height = height, .stride = (width + 2 * RIM) | 1 };

  band.memory = g_aligned_alloc0 ((gsize) band.stride * (height + 2 * RIM), sizeof (Sum), 64);
  band.sums = band.memory + RIM * band.stride + RIM;
  return band;
}

static inline Sum
weigh (MvColour colour, float ink)
{
  Whole channels = { (int) colour & 0xff, (int) colour >> 8 & 0xff, (int) colour >> 16 & 0xff, 1 };

  return __builtin_convertvector(channels, Sum) * ink;
}

static inline double
within (double value, double low, double high)
{
  return value > low ? (value < high ? value : high) : low;
}

static inline Sum
choose (Whole first, Sum a, Sum b)
{
  return (Sum) ((first & (Whole) a) | (~first & (Whole) b));
}

/* How much of each pixel that starts at one of `borders` lies within `length` from `start`. */
static inline Sum
overlap (Sum borders, float start, float length)
{
  Sum zero = { 0 }, low = start - borders, high = low + length;
  Sum cover = choose (high < 1, high, zero + 1) - choose (low > 0, low, zero);

  return choose (cover > 0, cover, zero);
}

/* The line runs mostly along u, and inks the pixels whose middles it passes in that direction. */
HOT void
add_line (const Band *band, const MvGrain *line, double shrink, gboolean smooth)
{
  double x0 = line->x0 * shrink, x1 = line->x1 * shrink;
  double y0 = line->y0 * shrink - band->top, y1 = line->y1 * shrink - band->top;
  gboolean flat = fabs (x1 - x0) > fabs (y1 - y0);
  double u0 = flat ? x0 : y0, u1 = flat ? x1 : y1, v0 = flat ? y0 : x0, v1 = flat ? y1 : x1;
  int n_u = flat ? band->width : band->height, n_v = flat ? band->height : band->width;
  gssize u_step = flat ? 1 : band->stride, v_step = flat ? band->stride : 1;

  if (u0 == u1 || MAX (v0, v1) < -1 || MIN (v0, v1) > n_v + 1)
    return;

  double slope = (v1 - v0) / (u1 - u0);
  double first = within (MIN (u0, u1), 0, n_u), last = within (MAX (u0, u1), 0, n_u);

  if (MIN (v0, v1) < -1 || MAX (v0, v1) > n_v + 1) {
    double run = (u1 - u0) / (v1 - v0), a = u0 + (-1 - v0) * run, b = u0 + (n_v + 1 - v0) * run;

    first = within (MIN (a, b), first, last);
    last = within (MAX (a, b), first, last);
  }

  int start = (int) (first + 0.5), n = (int) (last + 0.5) - start;
  double v_start = within (v0 + (start + 0.5 - u0) * slope, -2, n_v + 2) - (smooth ? 0.5 : 0);
  gint64 v = (gint64) (v_start * 0x1p32), step = (gint64) (slope * 0x1p32);
  Sum ink = weigh (line->colour, line->ink * sqrtf (1 + (float) (slope * slope)));
  Sum *column = band->sums + start * u_step;

  for (; smooth && n > 0; n--, v += step, column += u_step) {
    Sum lower = ink * ((float) (v >> 16 & 0xffff) * 0x1p-16F), *pixel = column + (v >> 32) * v_step;

    pixel[0] += ink - lower;
    pixel[v_step] += lower;
  }
  for (; n > 0; n--, v += step, column += u_step)
    column[(v >> 32) * v_step] += ink;
}

/* A speck that spans three pixels at most cannot be told from a square of its area, whose cover is
 * that across times that down. */
HOT void
add_square (const Band *band, const MvGrain *speck)
{
  const Sum borders = { 0, 1, 2, 3 };
  float side = speck->ink * 1.7725F;
  float left = speck->x0 - side / 2, top = speck->y0 - side / 2 - (float) band->top;

  if (!(left > -RIM && left < (float) band->width && top > -RIM && top < (float) band->height))
    return;

  int column = (int) (left + RIM) - RIM, row = (int) (top + RIM) - RIM;
  Sum across = overlap (borders + (float) column, left, side);
  Sum down = overlap (borders + (float) row, top, side), ink = weigh (speck->colour, 1);
  Sum *sums = band->sums + row * band->stride + column;

  for (int y = 0; y < 3; y++, sums += band->stride)
    for (int x = 0; x < 3; x++)
      sums[x] += ink * down[y] * across[x];
}

/* A speck's cover falls evenly with the squared distance, over a rim one pixel wide. */
HOT void
add_speck (const Band *band, const MvGrain *speck)
{
  float x = speck->x0 - 0.5F, y = speck->y0 - 0.5F - (float) band->top, outer = speck->ink + 0.5F;
  int left = (int) within (x - outer + 1, 0, band->width);
  int right = (int) within (x + outer + 1, 0, band->width);
  int bottom = (int) within (y + outer + 1, 0, band->height);
  float softness = 1 / MAX (2 * speck->ink, 1);
  Sum ink = weigh (speck->colour, 1);

  for (int row = (int) within (y - outer + 1, 0, band->height); row < bottom; row++) {
    float room = outer * outer - ((float) row - y) * ((float) row - y);

    for (int column = left; column < right; column++) {
      float cover = (room - ((float) column - x) * ((float) column - x)) * softness;

      cover = cover > 0 ? cover : 0;
      band->sums[row * band->stride + column] += ink * (cover < 1 ? cover : 1);
    }
  }
}

HOT void
paint (const Drawing *self, const Band *band)
{
  Sum text = weigh (self->marks->pen->theme->text, 1);

  for (int row = 0; row < band->height; row++) {
    guint32 *pixels = self->marks->pixels + (gssize) (band->top + row) * self->marks->stride;
    const Sum *sums = band->sums + row * band->stride;

    for (int x = 0; x < band->width; x++) {
      if (!(sums[x][3] > 1e-3F))
        continue;

      int tone = (int) MIN (sqrtf (sums[x][3]) * self->per_ink + 0.5F, N_TONES - 1);
      Whole colour = __builtin_convertvector(sums[x] * (self->clears[tone] / sums[x][3]) +
                                                 text * (1 - self->clears[tone]) + 0.4F,
                                             Whole);

      mv_pixel_blend (pixels + x, (MvColour) (colour[0] | colour[1] << 8 | colour[2] << 16),
                      self->alphas[tone]);
    }
  }
}

static inline gboolean
is_near (const MvGrain *line)
{
  return fabsf (line->x0) + fabsf (line->y0) + fabsf (line->x1) + fabsf (line->y1) < FAR;
}

MV_VECTORISED static void
draw_band (guint index, guint end, gpointer data)
{
  const Drawing *self = data;
  int top = (int) index * self->band_height;
  Band band =
      band_new (self->marks->width, top, MIN (self->band_height, self->marks->height - top));
  guint32 met[GRAIN] = { 0 };
  float above = (float) top - 1, below = (float) (top + band.height) + 1;

  for (guint b = 0; b < self->n_batches; b++) {
    const MvGrain *grains = self->batches[b].grains;
    guint n_grains = self->batches[b].n_grains;

    for (guint from = 0; from < n_grains; from += GRAIN) {
      guint n = 0;

      /* Without branches, which would be guessed wrong half the time. */
      for (guint i = from; i < MIN (from + GRAIN, n_grains); i++) {
        float reach = self->specks ? grains[i].ink : 0;

        met[n] = i;
        n += (MAX (grains[i].y0, grains[i].y1) + reach > above) &
             (MIN (grains[i].y0, grains[i].y1) - reach < below);
      }
      for (guint k = 0; k < n; k++)
        if (self->specks && grains[met[k]].ink <= SQUARE_SPECK)
          add_square (&band, &grains[met[k]]);
        else if (self->specks)
          add_speck (&band, &grains[met[k]]);
        else if (is_near (&grains[met[k]]))
          add_line (&band, &grains[met[k]], 1, self->smooth);
    }
  }
  paint (self, &band);
  g_aligned_free (band.memory);
}

/* From a sample, in a small image. Returns the ink of a pixel in the densest place. */
static double
extent (Drawing *self)
{
  Band band = band_new (self->marks->width / COARSE + 1, 0, self->marks->height / COARSE + 1);
  double most = 0, total = 0, steps = 0;
  gsize n = 0;

  for (guint b = 0; b < self->n_batches; b++)
    n += self->batches[b].n_grains;

  guint stride = (guint) (n / (self->specks ? 5 * N_SAMPLED : N_SAMPLED)) + 1;

  for (guint b = 0; b < self->n_batches; b++)
    for (guint i = 0; i < self->batches[b].n_grains; i += stride) {
      const MvGrain *grain = &self->batches[b].grains[i];

      if (self->specks) {
        band.sums[(int) within (grain->y0 / COARSE, -1, band.height) * band.stride +
                  (int) within (grain->x0 / COARSE, -1, band.width)][3] +=
            (float) G_PI * grain->ink * grain->ink / COARSE;
      } else if (is_near (grain)) {
        add_line (&band, grain, 1.0 / COARSE, FALSE);
        steps += MIN (MAX (fabsf (grain->x1 - grain->x0), fabsf (grain->y1 - grain->y0)),
                      (float) self->marks->width);
      }
    }
  /* The mean of the squares over the mean is what the typical mark meets, whatever one hub does. */
  for (int row = 0; row < band.height; row++)
    for (int x = 0; x < band.width; x++) {
      double ink = band.sums[row * band.stride + x][3];

      most += ink * ink;
      total += ink;
    }
  g_aligned_free (band.memory);
  self->smooth = steps * stride <= MOST_SMOOTH_STEPS * self->marks->scale;
  return total > 0 ? 2.5 * most / total * stride / COARSE : 1;
}

/* The opacity is a power of the ink, which leads from the lone mark to the densest place. */
static void
make_tones (Drawing *self, MvTone tone, double densest)
{
  double range = 3 * MAX (densest, 1), lone = CLAMP (tone.lone, 1e-3, 1);
  double power = densest > 1.01 ? CLAMP (log (tone.peak / lone) / log (densest), 0, 1) : 1;

  self->per_ink = (float) ((N_TONES - 1) / sqrt (range));
  for (int i = 0; i < N_TONES; i++) {
    double ink = pow (i / (double) self->per_ink, 2);
    double alpha = lone * (ink < 1 ? ink : pow (ink, power));

    self->alphas[i] = (guint16) (256 * MIN (alpha, 1) * MIN (tone.strength, 1) + 0.5);
    self->clears[i] = (float) (1 - tone.shade * CLAMP ((ink - 1) / MAX (densest, 8), 0, 1.5));
  }
}

static void
draw (Drawing *self, MvTone tone)
{
  if (self->marks->width == 0)
    return;
  self->band_height = MAX (BAND_PIXELS / self->marks->width, 32);
  make_tones (self, tone, extent (self));
  self->smooth &= !tone.rough;
  mv_parallel_for ((self->marks->height + self->band_height - 1) / self->band_height, 1, draw_band,
                   self);
}

void
mv_density_draw_lines (const MvMarks *marks, const MvBatch *batches, guint n_batches, MvTone tone)
{
  draw (&(Drawing){ marks, batches, n_batches, FALSE }, tone);
}

void
mv_density_draw_specks (const MvMarks *marks, const MvBatch *batches, guint n_batches, MvTone tone)
{
  draw (&(Drawing){ marks, batches, n_batches, TRUE }, tone);
}

typedef struct {
  GArray *batches;
  MvGatherFunc gather;
  gconstpointer data;
} Gathering;

static void
gather_batch (guint begin, guint end, gpointer data)
{
  const Gathering *self = data;

  g_array_index (self->batches, MvBatch, begin / GRAIN) = self->gather (begin, end, self->data);
}

static void
batch_clear (gpointer batch)
{
  g_free (((MvBatch *) batch)->grains);
}

GArray *
mv_density_gather (guint n, MvGatherFunc gather, gconstpointer data)
{
  Gathering self = { g_array_new (FALSE, TRUE, sizeof (MvBatch)), gather, data };

  g_array_set_clear_func (g_array_set_size (self.batches, (n + GRAIN - 1) / GRAIN), batch_clear);
  mv_parallel_for (n, GRAIN, gather_batch, &self);
  return self.batches;
}
