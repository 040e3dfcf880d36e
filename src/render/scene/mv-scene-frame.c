/* Where a scene's camera and its legend go. */
#include "render/scene/mv-axes.h"
#include "render/scene/mv-piles.h"
#include "render/scene/mv-scene-cache.h"

#include <math.h>

#define NARROW 620

/* The distance between neighbouring points, in the layout's units. A dense core counts for more
 * than the empty room round it: the measure is how many share a grid cell with the typical point.
 */
static double
typical_spacing (const MvPositions *positions, MvRect bounds)
{
  guint n = MAX (positions->n_nodes, 1), side = (guint) fmin (fmax (sqrt (n / 3.0), 2), 64);
  double size = fmax (bounds.width, bounds.height), per_unit = (side - 0.001) / size, pairs = 0;
  g_autofree guint *counts = g_new0 (guint, side * side);

  for (guint i = 0; i < positions->n_nodes; i++) {
    double column = (positions->points[i].x - bounds.x) * per_unit;
    double row = (positions->points[i].y - bounds.y) * per_unit;

    if (column > -1 && column < side && row > -1 && row < side)
      pairs += 2 * counts[(int) row * side + (int) column]++;
  }

  double even = size / sqrt (n);

  return fmin (even, fmax (1.5 / per_unit / sqrt (pairs / n + 1e-9), even / 3));
}

static MvCamera
fit_solid (const MvScene *self, double width, double height, MvRect room)
{
  MvCamera3d eye = mv_camera3d_load (&self->volume, self->orbit);
  g_autoptr (MvPositions) outline = mv_camera3d_trace (&eye);
  MvRect bounds = mv_positions_get_bounds (outline), box = self->legend.box;
  MvCamera camera = self->legend.is_strip || box.width == 0
                        ? mv_camera_fit (width, height, bounds, room)
                        : mv_camera_fit_around (width, height, outline, bounds, room, box);

  camera.eye = eye;
  return camera;
}

static gboolean
is_same_rect (MvRect a, MvRect b)
{
  return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

static MvCamera
fit_into (const MvScene *self, MvExtent *extent, double width, double height, MvRect room,
          double margin)
{
  MvRect legend = self->legend.box, corner = { legend.x - margin, legend.y - margin };

  if (self->volume.shape != MV_VOLUME_FLAT)
    return fit_solid (self, width, height, room);
  if (self->bounds.width > 0) {
    if (!self->legend.is_strip)
      room.width = fmin (room.width, legend.x - self->margins[2] - room.x - 8);
    return mv_camera_fit (width, height, self->bounds, room);
  }
  if (legend.width == 0 || self->legend.is_strip)
    return mv_camera_fit (width, height, extent->bounds, room);
  if (extent->fit.width != width || extent->fit.height != height ||
      !is_same_rect (extent->room, room) || !is_same_rect (extent->corner, corner))
    extent->fit =
        mv_camera_fit_around (width, height, self->positions, extent->bounds, room, corner);
  extent->room = room;
  extent->corner = corner;
  return extent->fit;
}

static double
get_spacing (const MvScene *self, MvExtent *extent)
{
  if (self->spacing > 0)
    return self->spacing;
  if (2 * self->n_piled > self->positions->n_nodes)
    return fmax (extent->bounds.width, extent->bounds.height) *
           mv_piles_get_spacing (self->positions->n_nodes);
  if (self->embedding || self->linear)
    return fmax (extent->bounds.width, extent->bounds.height) /
           sqrt (MAX (self->positions->n_nodes, 1));
  if (extent->spacing == 0)
    extent->spacing = typical_spacing (self->positions, extent->bounds);
  return extent->spacing;
}

void
mv_scene_frame (MvScene *self, MvOptions *camera, double width, double height)
{
  const MvStyle *style = self->style;
  MvExtent *extent =
      self->memory ? mv_scene_cache_get_extent (self->memory, self->positions) : &(MvExtent){ 0 };

  if (extent->bounds.width == 0)
    extent->bounds = mv_positions_get_bounds (self->positions);

  MvRect room = { 0, 0, width, height };
  guint n = MAX (self->positions->n_nodes, 1);
  gboolean fitted = FALSE;
  double margin =
      self->embedding ? 10
      : (n < 200 && !self->volume.grounded && self->volume.shape != MV_VOLUME_MAP) || self->linear
          ? fmin (34, width / 16)
          : 14;

  self->legend = (MvLegend){ { width, height, 0, 0 } };
  if (self->embedding != NULL)
    room = mv_axes_get_room (&style->theme, width, height);
  if (self->embedding == NULL || self->with_legend) {
    self->legend = (MvLegend){
      .is_strip = self->narrow || self->volume.shape == MV_VOLUME_MAP ||
                  (width < NARROW && self->embedding == NULL),
      .of_network = self->embedding == NULL,
      .more = self->keys,
      .alone = self->own_legend,
    };
    mv_legend_fit (&self->legend, style, width, room.height);
  }
  if (self->legend.is_strip)
    room.height = self->legend.box.y;
  self->top = 0;
  MV_SCENE_LAYERS_FOREACH (layer, self->layers, frame)
    fitted |= layer->kind->frame (layer->self, self, width, height);
  room = (MvRect){ room.x + margin, room.y + self->top + margin, room.width - 2 * margin,
                   room.height - self->top - 2 * margin };
  room = (MvRect){ room.x + self->margins[0], room.y + self->margins[1],
                   room.width - self->margins[0] - self->margins[2],
                   room.height - self->margins[1] - self->margins[3] };
  if (!fitted)
    self->camera = fit_into (self, extent, width, height, room, margin);
  self->fit = self->camera;
  mv_camera_load (&self->camera, camera);

  /* Nodes grow with the room that each has, but more slowly, so that zooming in parts them. */
  double spacing = self->camera.scale * get_spacing (self, extent);

  /* A floor is seen at a slant, which brings its nodes closer. */
  spacing *= self->volume.grounded ? 0.6 : 1;
  self->radius = style->node_scale * (self->embedding ? 1.1 : 1) *
                 fmin (fmax (0.66 * pow (spacing, 0.52), 0.9), self->embedding ? 4.2 : 6.5);
  /* Glyphs are enlarged as far as the spacing of the nodes allows. */
  if (self->magnify > 0) {
    self->magnify =
        fmin (fmax (spacing * 0.27 * style->node_scale / self->radius, 1.8), self->magnify);
    self->radius *= self->magnify;
  }
}
