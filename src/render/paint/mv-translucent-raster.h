/* Translucent triangles and lines in space, blended in the right order at every pixel, however they
 * are listed and wherever they cut each other.
 *
 * Each pixel keeps all that covers it and sorts that by depth. No vector format can do the same, so
 * in SVG and PDF the result is one image, at three times the page's resolution. */
#pragma once
#include "render/scene/mv-camera.h"

/* Red, green, blue and opacity from 0 to 1. */
typedef float MvShade __attribute__ ((vector_size (4 * sizeof (float)), aligned (sizeof (float))));

typedef struct {
  float x, y, depth; /* in pixels; a greater depth is nearer */
  MvShade shade;
} MvCorner;

static inline MvShade
mv_shade_make (MvColour colour, double alpha)
{
  return (MvShade){ (float) (colour >> 16), (float) ((colour >> 8) & 0xff), (float) (colour & 0xff),
                    (float) alpha * 255 } *
         (1.0F / 255);
}

/* The corner at a point, without a shade. Its depth changes evenly across the screen. */
static inline MvCorner
mv_corner_make (const MvCamera *camera, MvPoint point)
{
  MvPoint seen = mv_camera_is_solid (camera) ? mv_camera3d_see (&camera->eye, point) : point;
  MvPixel at = mv_camera_place (camera, seen);

  return (
      MvCorner){ (float) at.x, (float) at.y,
                 (float) (seen.z * mv_camera3d_magnify (&camera->eye, seen.z) * camera->scale) };
}

typedef struct _MvTranslucentRaster MvTranslucentRaster;

MvTranslucentRaster *mv_translucent_raster_new (double width, double height);
void mv_translucent_raster_free (MvTranslucentRaster *self);

/* Returns the number of the first of `n` new corners, which the caller fills through `corners`
 * before adding more. */
guint mv_translucent_raster_add_corners (MvTranslucentRaster *self, guint n, MvCorner **corners);
void mv_translucent_raster_add_triangle (MvTranslucentRaster *self, guint a, guint b, guint c);

/* It is brought a little forward, so that it shows on a triangle that it lies in. */
void mv_translucent_raster_add_line (MvTranslucentRaster *self, const MvCorner *from,
                                     const MvCorner *to, double width);

/* Paints it all over what the pen has drawn. `smooth` takes four samples for each pixel. */
void mv_translucent_raster_paint (const MvTranslucentRaster *self, const MvPen *pen,
                                  gboolean smooth);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvTranslucentRaster, mv_translucent_raster_free)
