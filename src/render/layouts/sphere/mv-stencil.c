#include "render/layouts/sphere/mv-stencil.h"

/* The radius of the blending kernel, in distances to the nearest neighbour. It stops about where
 * the next ring of neurons would begin to count. */
#define KERNEL 1.3

typedef struct {
  guint32 neuron;
  float shares[6]; /* of its neighbours; its own is the rest */
} Sample;

struct _MvStencil {
  MvCamera camera;
  const MvDome *dome;
  double x, y, step;
  int width, height;
  Sample *samples;
};

static void
take_sample (const MvDome *dome, MvPoint direction, guint hint, Sample *sample)
{
  guint j = sample->neuron = mv_dome_find (dome, direction, hint), n = mv_dome_degree (dome, j);
  double total = 0, weights[7] = { 0 };

  for (guint a = 0; a <= n; a++) {
    guint k = a < n ? dome->neighbours[j][a] : j;
    double radius = 2 * KERNEL * dome->reaches[k];
    double rest = 1 - 2 * (1 - mv_point_dot (direction, dome->points[k])) / (radius * radius);

    weights[a] = rest > 0 ? rest * rest * rest : 0;
    total += weights[a];
  }
  for (guint a = 0; a < n; a++)
    sample->shares[a] = (float) (weights[a] / total);
}

MvStencil *
mv_stencil_new (const MvCamera *camera, const MvDome *dome, double step)
{
  MvStencil *self = g_new0 (MvStencil, 1);
  MvRect box = mv_sphere_projection_get_box (camera);
  double left = fmax (box.x, 0), right = fmin (box.x + box.width, camera->width);
  double top = fmax (box.y, 0), bottom = fmin (box.y + box.height, camera->height);
  guint hint = 0;

  *self = (MvStencil){ *camera, dome, left - step, top - step, step };
  if (right > left && bottom > top) {
    self->width = (int) ((right - left) / step) + 3;
    self->height = (int) ((bottom - top) / step) + 3;
  }
  self->samples = g_new0 (Sample, (gsize) self->width * self->height + 1);
  for (int row = 0; row < self->height; row++)
    for (int column = 0; column < self->width; column++) {
      Sample *sample = &self->samples[row * self->width + column];
      MvPoint direction;

      mv_sphere_projection_find (
          camera, (MvPixel){ self->x + (column + 0.5) * step, self->y + (row + 0.5) * step },
          &direction);
      take_sample (dome, direction, hint, sample);
      hint = sample->neuron;
    }
  return self;
}

void
mv_stencil_free (MvStencil *self)
{
  g_free (self->samples);
  g_free (self);
}

static cairo_surface_t *
create_image (const MvStencil *self, guint32 **pixels)
{
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, self->width, self->height);

  *pixels = (guint32 *) (gpointer) cairo_image_surface_get_data (image);
  return image;
}

/* Takes over the image. */
static void
paint (const MvStencil *self, cairo_t *cr, cairo_surface_t *image)
{
  cairo_surface_mark_dirty (image);
  if (self->width > 0) {
    cairo_save (cr);
    mv_sphere_projection_outline (&self->camera, cr);
    cairo_translate (cr, self->x, self->y);
    cairo_scale (cr, self->step, self->step);
    cairo_set_source_surface (cr, image, 0, 0);
    cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
    cairo_fill (cr);
    cairo_restore (cr);
  }
  cairo_surface_destroy (image);
}

void
mv_stencil_shade (const MvStencil *self, cairo_t *cr, const MvShading *shading)
{
  const MvDome *dome = self->dome;
  double span = shading->high / 2 - shading->low / 2;
  g_autofree float *places = g_new0 (float, dome->n_neurons);
  guint32 *pixels;
  cairo_surface_t *image = create_image (self, &pixels);

  for (guint j = 0; span > 0 && j < dome->n_neurons; j++)
    places[j] =
        (float) fmin (fmax ((shading->values[j] / 2 - shading->low / 2) / span, 0), 1) * 255;
  for (int i = 0; i < self->width * self->height; i++) {
    const Sample *sample = &self->samples[i];
    float own = places[sample->neuron], place = own + 0.5F;

    for (guint a = 0; a < mv_dome_degree (dome, sample->neuron); a++)
      place += sample->shares[a] * (places[dome->neighbours[sample->neuron][a]] - own);
    pixels[i] = 0xff000000 | shading->ramp[(guint8) place];
  }
  paint (self, cr, image);
}

void
mv_stencil_fill (const MvStencil *self, cairo_t *cr, const MvColour *colours)
{
  guint32 *pixels;
  cairo_surface_t *image = create_image (self, &pixels);

  for (int i = 0; i < self->width * self->height; i++)
    pixels[i] = 0xff000000 | colours[self->samples[i].neuron];
  paint (self, cr, image);
}
