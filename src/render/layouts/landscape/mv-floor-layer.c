/* The landscape layout's ground: a disc with a faint grid, on which the network lies. */
#include "layout/landscape/mv-landscape-layout.h"
#include "render/scene/mv-scene.h"

#include <math.h>

#define N_LINES 8
#define N_CORNERS 96
#define FEW_LINKS 80

static gboolean
join (gpointer self, MvScene *scene, MvSession *session, MvLayout *layout)
{
  scene->volume = mv_volume_around (scene->positions);
  scene->volume.radius *= 1.02 + 0.6 / sqrt (scene->positions->n_nodes + 1);
  scene->volume.pitch = 40;
  scene->volume.grounded = TRUE;
  return TRUE;
}

/* x and y are in radii. */
static void
line_to (const MvScene *scene, cairo_t *cr, double x, double y)
{
  const MvVolume *volume = &scene->volume;
  MvPixel at =
      mv_camera_project (&scene->camera, (MvPoint){ volume->centre.x + x * volume->radius,
                                                    volume->centre.y + y * volume->radius, 0 });

  cairo_line_to (cr, at.x, at.y);
}

static void
draw_under (gpointer self, const MvScene *scene, MvPen *pen, gboolean faded)
{
  const MvTheme *theme = pen->theme;
  cairo_t *cr = pen->cr;

  for (int i = 0; i < N_CORNERS; i++)
    line_to (scene, cr, cos (2 * G_PI * i / N_CORNERS), sin (2 * G_PI * i / N_CORNERS));
  cairo_close_path (cr);
  mv_pen_colour (pen, mv_colour_mix (theme->background, theme->grid, 0.3), 1);
  cairo_fill_preserve (cr);
  mv_pen_stroke (pen, 1, mv_colour_mix (theme->grid, theme->muted, 0.35), 1);

  MvMarks marks = mv_marks_begin (pen, G_MAXUINT);
  const MvVolume *volume = &scene->volume;

  for (int i = 1 - N_LINES; i < N_LINES; i++)
    for (int way = 0; way < 2; way++) {
      double at = volume->radius * i / N_LINES, half = sqrt (pow (volume->radius, 2) - at * at);
      MvPixel ends[2];

      for (int end = 0; end < 2; end++, half = -half)
        ends[end] = mv_camera_project (&scene->camera,
                                       (MvPoint){ volume->centre.x + (way ? at : half),
                                                  volume->centre.y + (way ? half : at), 0 });
      mv_marks_line (&marks, ends[0].x, ends[0].y, ends[1].x, ends[1].y, 1, theme->grid, 0.8);
    }
  mv_marks_end (&marks);
}

/* The edges of a small network are drawn stronger, to show through the surfaces. */
static gboolean
restyle (gpointer self, const MvScene *scene, guint from, guint to, MvStroke *look)
{
  if (scene->style->snapshot->graph->n_links < FEW_LINKS) {
    look->width *= 1.3;
    look->alpha = MIN (look->alpha * 1.6, 1);
  }
  return TRUE;
}

const MvSceneLayerKind mv_floor_layer = {
  .size = 1,
  .get_layout_type = mv_landscape_layout_get_type,
  .join = join,
  .draw_under = draw_under,
  .restyle = restyle,
};
