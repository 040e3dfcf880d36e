#include "render/scene/mv-pair.h"

#include "model/filter/mv-edge-comparison.h"
#include "model/util/mv-text.h"
#include "render/paint/mv-picture.h"
#include "render/scene/mv-labels.h"

#include <math.h>

typedef struct {
  MvStyle *style; /* that the title was made for */
  char *title;    /* NULL unless there are two pictures */
} Layer;

static void
clear (gpointer data)
{
  Layer *self = data;

  g_clear_pointer (&self->style, mv_style_unref);
  g_clear_pointer (&self->title, g_free);
}

static double
title_height (const MvScene *scene)
{
  return round (scene->style->theme.font_size * 1.9);
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  Layer *self = data;

  if (self->style != scene->style) {
    g_auto (MvEdgeComparison) comparison = mv_edge_comparison_read (
        mv_session_get_group (session, MV_COMPARE), mv_session_get_data (session));

    clear (self);
    self->style = mv_style_ref (scene->style);
    self->title =
        comparison.mode == MV_COMPARE_SIDE ? mv_edge_comparison_dup_label (&comparison, 0) : NULL;
  }
  if (self->title != NULL)
    scene->margins[1] += title_height (scene) / 2;
  return self->title != NULL;
}

static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  const Layer *self = data;
  guint n = mv_bitset_count (scene->style->snapshot->graph->edges);
  g_autofree char *size = mv_text_plural ("%s edge", "%s edges", n);
  double middle = scene->top + title_height (scene) / 2 + 2, x = 12;

  x += mv_pen_text (pen, self->title, x, middle, pen->theme->text, MV_TEXT_BOLD | MV_TEXT_HALO,
                    scene->camera.width * 0.65) +
       8;
  x += mv_pen_text (pen, size, x, middle, pen->theme->dim, MV_TEXT_HALO, scene->camera.width - x);
  mv_labels_claim (taken, (MvRect){ 0, scene->top, x, title_height (scene) });
}

/* Writes above each picture which edges it shows. */
const MvSceneLayerKind mv_pair_layer = {
  .size = sizeof (Layer), .join = join, .clear = clear, .draw_front = draw_front
};

void
mv_pair_link (MvScene *scene, const MvScene *other)
{
  MvVolume *own = &scene->volume;
  const MvVolume *theirs = &other->volume;
  MvRect a = scene->bounds.width > 0 ? scene->bounds : mv_positions_get_bounds (scene->positions);
  MvRect b = other->bounds.width > 0 ? other->bounds : mv_positions_get_bounds (other->positions);
  double left = fmin (a.x, b.x), bottom = fmin (a.y, b.y);

  scene->narrow = TRUE;
  if (own->shape == MV_VOLUME_FLAT)
    scene->bounds = (MvRect){ left, bottom, fmax (a.x + a.width, b.x + b.width) - left,
                              fmax (a.y + a.height, b.y + b.height) - bottom };
  if (own->shape != theirs->shape)
    return;
  own->radius = fmax (own->radius, theirs->radius) +
                hypot (own->centre.x - theirs->centre.x, own->centre.y - theirs->centre.y) / 2;
  own->half_height = fmax (own->half_height, theirs->half_height);
  own->centre =
      (MvPoint){ (own->centre.x + theirs->centre.x) / 2, (own->centre.y + theirs->centre.y) / 2,
                 (own->centre.z + theirs->centre.z) / 2 };
}

static void
draw_half (gpointer scene, cairo_t *cr, double width, double height)
{
  mv_scene_draw (scene, cr, NULL);
}

void
mv_pair_draw (MvScene scenes[2], MvOptions *camera, cairo_t *cr, double width, double height)
{
  /* An odd width leaves a pixel for the line, as the window does. */
  double half = floor (width / 2);

  for (int side = 0; side < 2; side++) {
    MvScene scene = scenes[side];

    mv_pair_link (&scene, &scenes[1 - side]);
    mv_scene_frame (&scene, camera, half, height);
    mv_picture_draw_part (cr, (MvRect){ side * (width - half), 0, half, height }, draw_half,
                          &scene);
  }
  mv_pen_line (&(MvPen){ cr }, half + 0.5, 0, half + 0.5, height, 1, scenes[0].style->theme.muted);
}
