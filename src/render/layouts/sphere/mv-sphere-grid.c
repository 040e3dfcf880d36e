/* A small map for each of several attributes. They all turn together. */
#include "render/layouts/sphere/mv-sphere-private.h"

#include <glib/gi18n.h>

#define MARGIN 10
#define MOST_DOTS 300

typedef struct {
  guint n_columns;
  MvRect first; /* the first cell: a line of title, the map, and a line of ramp */
  double line, map_width;
} Grid;

static Grid
arrange (const MvSphereLayer *self, const MvScene *scene)
{
  double width = scene->camera.width - 2 * MARGIN, height = scene->camera.height - 2 * MARGIN;
  double line = round (scene->style->theme.font_size * 1.3);
  guint n = MAX (self->shadings->len, 1);
  Grid best = { 1, .map_width = -INFINITY };

  for (guint n_columns = 1; n_columns <= n; n_columns++) {
    guint n_rows = (n + n_columns - 1) / n_columns;
    double map_width =
        floor (fmin (width / n_columns - MARGIN, 2 * (height / n_rows - 2 * line - MARGIN)));

    if (map_width > best.map_width) {
      MvRect cell = { 0, 0, floor (width / n_columns),
                      ceil (fmax (map_width, 8) / 2) + 2 * line + MARGIN };

      cell.x = MARGIN;
      cell.y = round (MARGIN + fmax (height - n_rows * cell.height + MARGIN, 0) / 2);
      best = (Grid){ n_columns, cell, line, map_width };
    }
  }
  best.map_width = fmax (best.map_width, 8);
  return best;
}

static MvPixel
offset_of (const Grid *grid, guint place)
{
  guint row = place / grid->n_columns;

  return (MvPixel){ place % grid->n_columns * grid->first.width, row * grid->first.height };
}

MvCamera
mv_sphere_grid_get_camera (const MvSphereLayer *self, const MvScene *scene, guint place)
{
  Grid grid = arrange (self, scene);
  MvPixel offset = offset_of (&grid, place);
  MvCamera camera = scene->camera;

  camera.scale = grid.map_width / 2 / camera.eye.volume.radius;
  camera.x = (camera.width / 2 - (grid.first.x + offset.x + grid.first.width / 2)) / camera.scale;
  camera.y =
      (grid.first.y + offset.y + grid.line + grid.map_width / 4 - camera.height / 2) / camera.scale;
  return camera;
}

void
mv_sphere_grid_draw (const MvSphereLayer *self, const MvScene *scene, MvPen *pen)
{
  if (self->shadings->len == 0) {
    if (self->som != NULL)
      mv_pen_notice (pen, _ ("Choose attributes that vary, to see a small map of each"),
                     (MvRect){ 0, 0, scene->camera.width, scene->camera.height });
    return;
  }

  Grid grid = arrange (self, scene);
  MvCamera first = mv_sphere_grid_get_camera (self, scene, 0);
  MvRect box = mv_sphere_projection_get_box (&first);
  g_autoptr (MvStencil) stencil = mv_stencil_new (&first, self->dome, fmax (box.width / 200, 1));
  double ramp = fmin (box.width, pen->theme->font_size * 13);

  for (guint i = 0; i < self->shadings->len; i++) {
    const MvShading *shading = self->shadings->pdata[i];
    MvPixel offset = offset_of (&grid, i);

    cairo_save (pen->cr);
    cairo_translate (pen->cr, offset.x, offset.y);
    mv_stencil_shade (stencil, pen->cr, shading);
    mv_pen_text (pen, shading->title, box.x + box.width / 2, box.y - grid.line / 2,
                 pen->theme->text, MV_TEXT_SMALL | MV_TEXT_BOLD | MV_TEXT_CENTRE | MV_TEXT_NAME,
                 grid.first.width - 6);
    mv_shading_draw_ramp (
        shading, pen,
        (MvRect){ box.x + (box.width - ramp) / 2, box.y + box.height + 2, ramp, grid.line });
    cairo_restore (pen->cr);
  }
}

/* The selected nodes, or all where they are few. */
void
mv_sphere_grid_draw_nodes (const MvSphereLayer *self, const MvScene *scene, const MvPen *pen)
{
  gboolean emphasised = mv_scene_has_emphasis (scene);
  const MvBitset *nodes = emphasised ? scene->emphasis : self->everything;
  guint count = mv_bitset_count (nodes), stride = count * self->shadings->len / 60000 + 1;
  double radius = count > MOST_DOTS ? 0.7 : emphasised && count < 40 ? 2.4 : count < 60 ? 1.6 : 1;

  if (!emphasised && count > MOST_DOTS / 3)
    return;

  MvMarks marks = mv_marks_begin (pen, 20 * (gsize) count * self->shadings->len);

  for (guint place = 0; place < self->shadings->len; place++) {
    MvCamera camera = mv_sphere_grid_get_camera (self, scene, place);
    guint seen = 0;

    MV_BITSET_FOREACH (i, nodes) {
      if (seen++ % stride != 0)
        continue;

      MvPixel at = mv_camera_project (&camera, scene->positions->points[i]);

      mv_marks_disc (&marks, at.x, at.y, radius + 0.8, 0, 0x000000, 0.6);
      mv_marks_disc (&marks, at.x, at.y, radius, 0, 0xffffff, 1);
    }
  }
  mv_marks_end (&marks);
}
