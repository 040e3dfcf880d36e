#include "render/paint/mv-translucent-raster.h"

#include "model/util/mv-parallel.h"

#include <math.h>

#define BAND 8 /* rows of pixels that are worked on together */
#define VECTOR_DENSITY 3
#define LINE_LIFT 2.5F
#define FAINTEST (0.6F / 255)

/* A line has two corners and a width. */
typedef struct {
  guint32 corners[3];
  float width;
} Shape;

struct _MvTranslucentRaster {
  double width, height;
  MvCorner *corners;
  Shape *shapes;
  guint n_corners, corner_room, n_shapes, shape_room;
  float left, top, right, bottom;
};

MvTranslucentRaster *
mv_translucent_raster_new (double width, double height)
{
  MvTranslucentRaster *self = g_new0 (MvTranslucentRaster, 1);

  *self = (MvTranslucentRaster){
    width, height, .left = INFINITY, .top = INFINITY, .right = -INFINITY, .bottom = -INFINITY
  };
  return self;
}

void
mv_translucent_raster_free (MvTranslucentRaster *self)
{
  g_free (self->corners);
  g_free (self->shapes);
  g_free (self);
}

guint
mv_translucent_raster_add_corners (MvTranslucentRaster *self, guint n, MvCorner **corners)
{
  if (self->n_corners + n >= self->corner_room) {
    self->corner_room = 2 * (self->n_corners + n) + 64;
    self->corners = g_renew (MvCorner, self->corners, self->corner_room);
  }
  *corners = self->corners + self->n_corners;
  self->n_corners += n;
  return self->n_corners - n;
}

static void
add_shape (MvTranslucentRaster *self, Shape shape)
{
  const MvCorner *a = &self->corners[shape.corners[0]], *b = &self->corners[shape.corners[1]],
                 *c = &self->corners[shape.corners[2]];
  float left = MIN (MIN (a->x, b->x), c->x) - shape.width,
        right = MAX (MAX (a->x, b->x), c->x) + shape.width;
  float top = MIN (MIN (a->y, b->y), c->y) - shape.width,
        bottom = MAX (MAX (a->y, b->y), c->y) + shape.width;

  if (a->shade[3] + b->shade[3] + c->shade[3] < FAINTEST || right < 0 || bottom < 0 ||
      left > self->width || top > self->height ||
      !isfinite (a->x + b->x + c->x + a->y + b->y + c->y))
    return;
  if (self->n_shapes == self->shape_room) {
    self->shape_room = 2 * self->shape_room + 1024;
    self->shapes = g_renew (Shape, self->shapes, self->shape_room);
  }
  self->shapes[self->n_shapes++] = shape;
  self->left = MIN (self->left, left);
  self->right = MAX (self->right, right);
  self->top = MIN (self->top, top);
  self->bottom = MAX (self->bottom, bottom);
}

void
mv_translucent_raster_add_triangle (MvTranslucentRaster *self, guint a, guint b, guint c)
{
  add_shape (self, (Shape){ { a, b, c }, 0 });
}

void
mv_translucent_raster_add_line (MvTranslucentRaster *self, const MvCorner *from, const MvCorner *to,
                                double width)
{
  MvCorner ends[2] = { *from, *to }, *corners;
  guint first = mv_translucent_raster_add_corners (self, 2, &corners);

  memcpy (corners, ends, sizeof ends);
  add_shape (self, (Shape){ { first, first + 1, first + 1 }, (float) width });
}

/* The image that is being made. Its bands list the shapes that reach into them. */
typedef struct {
  const MvTranslucentRaster *raster;
  guint32 *pixels;
  int width, height, stride;
  int n_samples;     /* each way in a pixel */
  float x, y, scale; /* a corner's place among the samples is (its own − these) × scale */
  guint32 *offsets, *members;
} Target;

typedef struct {
  MvShade shade;
  float depth;
  guint32 next; /* the one behind it, or 0 */
} Fragment;

/* The samples of one band: for each, a list of fragments from near to far. */
typedef struct {
  int width, top, bottom;
  guint32 *heads;
  Fragment *fragments;
  guint n_fragments, room;
} Band;

static inline void
deposit (Band *band, guint32 *link, MvShade shade, float depth)
{
  while (*link != 0 && band->fragments[*link].depth > depth)
    link = &band->fragments[*link].next;
  band->fragments[band->n_fragments] = (Fragment){ shade, depth, *link };
  *link = band->n_fragments++;
}

static inline void
make_room (Band *band, int n)
{
  if (band->n_fragments + MAX (n, 0) >= band->room) {
    band->room = 2 * (band->n_fragments + n) + 4096;
    band->fragments = g_realloc_n (band->fragments, band->room, sizeof (Fragment));
  }
}

/* The first sample whose middle is at `place` or beyond, kept from `low` to `high`. */
static inline int
sample_from (float place, int low, int high)
{
  place -= 0.5F;
  if (!(place > (float) low))
    return low;
  return place >= (float) high ? high : (int) place + ((float) (int) place < place);
}

/* Two triangles work out a side that they share alike, so they leave no gap and no overlap. */
static void
fill_triangle (Band *band, const MvCorner *a, const MvCorner *b, const MvCorner *c)
{
  const MvCorner *swap;

  if (b->y < a->y)
    swap = a, a = b, b = swap;
  if (c->y < a->y)
    swap = a, a = c, c = swap;
  if (c->y < b->y)
    swap = b, b = c, c = swap;

  int first = sample_from (a->y, band->top, band->bottom),
      end = sample_from (c->y, band->top, band->bottom);
  float area = (b->x - a->x) * (c->y - a->y) - (c->x - a->x) * (b->y - a->y);

  if (first >= end || area == 0)
    return;

  float bx = (c->y - a->y) / area, by = (a->x - c->x) / area, cx = (a->y - b->y) / area,
        cy = (b->x - a->x) / area;
  MvShade across = (b->shade - a->shade) * bx + (c->shade - a->shade) * cx;
  MvShade down = (b->shade - a->shade) * by + (c->shade - a->shade) * cy;
  float deeper = (b->depth - a->depth) * bx + (c->depth - a->depth) * cx;
  float lower = (b->depth - a->depth) * by + (c->depth - a->depth) * cy;

  for (int row = first; row < end; row++) {
    float y = (float) row + 0.5F;
    const MvCorner *from = y < b->y ? a : b, *to = y < b->y ? b : c;
    float x0 = a->x + (y - a->y) * (c->x - a->x) / (c->y - a->y);
    float x1 = from->x + (y - from->y) * (to->x - from->x) / (to->y - from->y);
    int left = sample_from (MIN (x0, x1), 0, band->width),
        right = sample_from (MAX (x0, x1), 0, band->width);
    float dx = (float) left + 0.5F - a->x, depth = a->depth + deeper * dx + lower * (y - a->y);
    MvShade shade = a->shade + across * dx + down * (y - a->y);
    guint32 *heads = band->heads + (row - band->top) * band->width;

    make_room (band, right - left);
    for (int x = left; x < right; x++, shade += across, depth += deeper)
      deposit (band, &heads[x], shade, depth);
  }
}

static void
fill_line (Band *band, const MvCorner *a, const MvCorner *b, float width)
{
  float dx = b->x - a->x, dy = b->y - a->y, length = sqrtf (dx * dx + dy * dy),
        reach = width / 2 + 0.5F;
  int end = sample_from (MAX (a->y, b->y) + reach, band->top, band->bottom);

  if (length < 1e-4F)
    return;
  dx /= length;
  dy /= length;
  for (int row = sample_from (MIN (a->y, b->y) - reach, band->top, band->bottom); row < end;
       row++) {
    float y = (float) row + 0.5F - a->y, low = MIN (a->x, b->x) - reach,
          high = MAX (a->x, b->x) + reach;

    if (fabsf (dy) > 1e-3F) {
      low = MAX (low, a->x + y * dx / dy - reach / fabsf (dy));
      high = MIN (high, a->x + y * dx / dy + reach / fabsf (dy));
    }

    int left = sample_from (low, 0, band->width), right = sample_from (high, 0, band->width);

    make_room (band, right - left);
    for (int column = left; column < right; column++) {
      float x = (float) column + 0.5F - a->x, t = (x * dx + y * dy) / length;
      float cover = MIN (reach - fabsf (x * dy - y * dx), MIN (width, 1));
      MvShade shade = a->shade + (b->shade - a->shade) * t;

      shade[3] *= cover;
      if (t >= 0 && t < 1 && cover > 0)
        deposit (band, &band->heads[(row - band->top) * band->width + column], shade,
                 a->depth + (b->depth - a->depth) * t + LINE_LIFT);
    }
  }
}

typedef gint32 Levels __attribute__ ((vector_size (4 * sizeof (gint32))));

static void
resolve (const Target *target, const Band *band)
{
  int n = target->n_samples;
  float scale = 255.0F / (float) (n * n);

  for (int row = band->top; row < band->bottom; row += n)
    for (int x = 0; x < target->width; x++) {
      MvShade sum = { 0 };

      for (int dy = 0; dy < n; dy++)
        for (int dx = 0; dx < n; dx++) {
          float light = 1;

          for (guint32 k = band->heads[(row + dy - band->top) * band->width + x * n + dx]; k != 0;
               k = band->fragments[k].next) {
            MvShade shade = band->fragments[k].shade;
            float share = light * CLAMP (shade[3], 0, 1);

            shade[3] = 1;
            sum += shade * share;
            light -= share;
          }
        }
      if (sum[3] == 0)
        continue;

      Levels levels = __builtin_convertvector(sum * scale + 0.5F, Levels);
      guint32 pixel = levels[3];

      for (int k = 0; k < 3; k++)
        pixel = pixel << 8 | CLAMP (levels[k], 0, levels[3]);
      target->pixels[(gssize) (row / n) * target->stride + x] = pixel;
    }
}

static void
fill_bands (guint begin, guint end, gpointer data)
{
  const Target *target = data;
  int n = target->n_samples;
  gsize n_heads = (gsize) target->width * n * BAND * n;
  Band band = { target->width * n, .heads = g_new0 (guint32, n_heads),
                .fragments = g_new0 (Fragment, 4096), .room = 4096 };
  for (guint b = begin; b < end; b++) {
    band.top = (int) b * BAND * n;
    band.bottom = MIN (band.top + BAND * n, target->height * n);
    band.n_fragments = 1;
    memset (band.heads, 0, n_heads * sizeof *band.heads);
    for (guint k = target->offsets[b]; k < target->offsets[b + 1]; k++) {
      const Shape *shape = &target->raster->shapes[target->members[k]];
      MvCorner corners[3];

      for (int i = 0; i < 3; i++) {
        corners[i] = target->raster->corners[shape->corners[i]];
        corners[i].x = (corners[i].x - target->x) * target->scale;
        corners[i].y = (corners[i].y - target->y) * target->scale;
      }
      if (shape->width > 0)
        fill_line (&band, &corners[0], &corners[1], shape->width * target->scale);
      else
        fill_triangle (&band, &corners[0], &corners[1], &corners[2]);
    }
    resolve (target, &band);
  }
  g_free (band.heads);
  g_free (band.fragments);
}

static void
sort_into_bands (Target *target, guint n_bands)
{
  const MvTranslucentRaster *raster = target->raster;
  float per_pixel = target->scale / (float) (BAND * target->n_samples), last = (float) n_bands - 1;
  g_autofree guint16 *spans = g_new0 (guint16, 2 * raster->n_shapes);

  target->offsets = g_new0 (guint32, n_bands + 2);
  for (guint i = 0; i < raster->n_shapes; i++) {
    const guint32 *corners = raster->shapes[i].corners;
    float a = raster->corners[corners[0]].y, b = raster->corners[corners[1]].y,
          c = raster->corners[corners[2]].y;
    float slack = raster->shapes[i].width > 0 ? raster->shapes[i].width / 2 + 0.5F : 0.01F;

    spans[2 * i] = (guint16) CLAMP ((MIN (MIN (a, b), c) - slack - target->y) * per_pixel, 0, last);
    spans[2 * i + 1] =
        (guint16) CLAMP ((MAX (MAX (a, b), c) + slack - target->y) * per_pixel, 0, last);
    for (guint band = spans[2 * i]; band <= spans[2 * i + 1]; band++)
      target->offsets[band + 2]++;
  }
  for (guint band = 0; band < n_bands; band++)
    target->offsets[band + 2] += target->offsets[band + 1];
  target->members = g_new0 (guint32, target->offsets[n_bands + 1] + 1);
  for (guint i = 0; i < raster->n_shapes; i++)
    for (guint band = spans[2 * i]; band <= spans[2 * i + 1]; band++)
      target->members[target->offsets[band + 1]++] = i;
}

void
mv_translucent_raster_paint (const MvTranslucentRaster *self, const MvPen *pen, gboolean smooth)
{
  double density = VECTOR_DENSITY;

  if (self->n_shapes == 0)
    return;
  if (mv_pen_is_raster (pen))
    density = mv_image_get_density (cairo_get_target (pen->cr));

  double left = floor (fmax (self->left - 1, 0)), top = floor (fmax (self->top - 1, 0));
  Target target = { self,
                    .width = (int) ceil ((fmin (self->right + 1, self->width) - left) * density),
                    .height = (int) ceil ((fmin (self->bottom + 1, self->height) - top) * density),
                    .n_samples = smooth ? 2 : 1,
                    .x = (float) left,
                    .y = (float) top };
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, MAX (target.width, 0),
                                                       MAX (target.height, 0));
  guint n_bands = (target.height + BAND - 1) / BAND;

  target.scale = (float) density * (float) target.n_samples;
  target.pixels = (guint32 *) (gpointer) cairo_image_surface_get_data (image);
  target.stride = cairo_image_surface_get_stride (image) / 4;
  if (target.pixels != NULL && target.width > 0 && target.height > 0) {
    sort_into_bands (&target, n_bands);
    mv_parallel_for (n_bands, 4, fill_bands, &target);
    cairo_surface_mark_dirty (image);
    cairo_surface_set_device_scale (image, density, density);
    cairo_save (pen->cr);
    cairo_set_source_surface (pen->cr, image, left, top);
    cairo_paint (pen->cr);
    cairo_restore (pen->cr);
  }
  cairo_surface_destroy (image);
  g_free (target.offsets);
  g_free (target.members);
}
