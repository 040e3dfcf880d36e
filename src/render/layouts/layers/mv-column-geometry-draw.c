/* Drawing and picking the solids. Each lies within the slab of one period, with arrows cut into
 * pieces to that end. Slabs further from the camera's height come first, and within one the further
 * solids. */
#include "render/layouts/layers/mv-column-geometry.h"
#include "render/layouts/layers/mv-division-drawing.h"

#include <math.h>

#define N_SIDES 28
#define N_PIECES 10
#define EMPTY_RADIUS 0.008
#define HEIGHT_SHARE 0.9
#define ARROW_SLACK 2.5

typedef struct {
  double slab, depth;
  guint32 segment, arrow, piece;
} Solid;

static double
radius_of (const MvColumnGeometry *self, guint size)
{
  return fmax (self->unit * sqrt (size), EMPTY_RADIUS);
}

/* The middle of a drum's lower (-1) or upper (1) end, which is half way to its neighbour. */
static MvPoint
end_of (const MvColumnGeometry *self, guint segment, int way)
{
  guint period = segment % self->n_periods;
  MvPoint own = self->centres[segment];
  MvPoint next = (way < 0 ? period > 0 : period + 1 < self->n_periods)
                     ? self->centres[way < 0 ? segment - 1 : segment + 1]
                     : own;
  double share = self->evolution->sizes[segment] > 0 ? HEIGHT_SHARE / 2 : 0.5;

  return (MvPoint){ own.x + (next.x - own.x) * share, own.y + (next.y - own.y) * share,
                    own.z + way * self->rise * share };
}

static int
leftmost_first (const void *a, const void *b)
{
  const MvPixel *p = a, *q = b;

  return p->x != q->x ? (p->x > q->x) - (p->x < q->x) : (p->y > q->y) - (p->y < q->y);
}

static double
turn (MvPixel a, MvPixel b, MvPixel c)
{
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

typedef struct {
  MvPixel ends[2][N_SIDES];
  MvPixel hull[2 * N_SIDES + 2];
  guint n_corners;
  double left, right;
} Drum;

/* Its outline is the convex hull of its ends, by Andrew's method. */
static void
shape_drum (const MvColumnGeometry *self, const MvScene *scene, guint segment, double radius,
            Drum *drum)
{
  MvPixel points[2 * N_SIDES];
  guint n = 0;

  for (int end = 0; end < 2; end++) {
    MvPoint centre = end_of (self, segment, 2 * end - 1);

    for (guint i = 0; i < N_SIDES; i++)
      drum->ends[end][i] =
          mv_division_drawing_locate_rim (scene, centre, radius, 2 * G_PI * i / N_SIDES);
  }
  memcpy (points, drum->ends, sizeof points);
  qsort (points, G_N_ELEMENTS (points), sizeof *points, leftmost_first);
  for (int half = 0; half < 2; half++) {
    guint start = n;

    for (guint i = 0; i < 2 * N_SIDES; i++) {
      MvPixel next = points[half ? 2 * N_SIDES - 1 - i : i];

      while (n >= start + 2 && (n == G_N_ELEMENTS (drum->hull) ||
                                turn (drum->hull[n - 2], drum->hull[n - 1], next) <= 0))
        n--;
      drum->hull[n++] = next;
    }
    n--;
  }
  drum->n_corners = n;
  drum->left = points[0].x;
  drum->right = points[2 * N_SIDES - 1].x;
}

static void
trace (cairo_t *cr, const MvPixel *corners, guint n)
{
  cairo_new_path (cr);
  for (guint i = 0; i < n; i++)
    cairo_line_to (cr, corners[i].x, corners[i].y);
  cairo_close_path (cr);
}

static double
height_of_eye (const MvScene *scene)
{
  const MvCamera3d *eye = &scene->camera.eye;

  return eye->volume.centre.z + eye->toward.z / fmax (eye->nearness, 1e-6);
}

static void
draw_drum (const MvColumnGeometry *self, const MvScene *scene, const MvPen *pen, guint segment,
           guint size, double strength, double alpha)
{
  MvColour hue = self->colours[segment / self->n_periods], back = pen->theme->background;
  double eye = height_of_eye (scene) - self->centres[segment].z;
  Drum drum;

  shape_drum (self, scene, segment, radius_of (self, size), &drum);

  cairo_pattern_t *light = cairo_pattern_create_linear (drum.left, 0, drum.right, 0);

  mv_gradient_add (light, 0, mv_colour_mix (back, mv_colour_mix (hue, 0, 0.08), strength), alpha);
  mv_gradient_add (light, 0.3, mv_colour_mix (back, mv_colour_mix (hue, 0xffffff, 0.16), strength),
                   alpha);
  mv_gradient_add (light, 1, mv_colour_mix (back, mv_colour_mix (hue, 0, 0.34), strength), alpha);
  trace (pen->cr, drum.hull, drum.n_corners);
  cairo_set_source (pen->cr, light);
  cairo_fill (pen->cr);
  cairo_pattern_destroy (light);
  if (size == 0 || fabs (eye) < self->rise / 2)
    return;
  trace (pen->cr, drum.ends[eye > 0], N_SIDES);
  mv_pen_colour (
      pen, mv_colour_mix (back, mv_colour_mix (hue, eye > 0 ? 0xffffff : 0, 0.3), strength), alpha);
  cairo_fill (pen->cr);
}

/* It runs from the wall of one drum to that of the other. One within a column swings out to the
 * right. */
static MvPoint
along_arrow (const MvColumnGeometry *self, const MvScene *scene, const MvArrow *arrow, double t)
{
  MvPoint a = self->centres[arrow->from], b = self->centres[arrow->to],
          out = scene->camera.eye.right;
  double start = radius_of (self, self->evolution->sizes[arrow->from]),
         end = radius_of (self, self->evolution->sizes[arrow->to]);
  double dx = b.x - a.x, dy = b.y - a.y, length = hypot (dx, dy) + 1e-9, swing = 4 * t * (1 - t);
  double ahead = t, aside = start + (end - start) * t + swing * 0.14;

  if (arrow->from / self->n_periods != arrow->to / self->n_periods) {
    ahead = (start + t * (length - start - end)) / length;
    out = (MvPoint){ dy / length, -dx / length };
    aside = swing * length * 0.06;
  }
  return (MvPoint){ a.x + dx * ahead + out.x * aside, a.y + dy * ahead + out.y * aside,
                    a.z + (b.z - a.z) * t };
}

static MvPixel
locate_piece (const MvColumnGeometry *self, const MvScene *scene, const MvArrow *arrow, guint piece)
{
  return mv_camera_project (&scene->camera,
                            along_arrow (self, scene, arrow, (double) piece / N_PIECES));
}

static void
draw_piece (const MvColumnGeometry *self, const MvScene *scene, const MvPen *pen,
            const MvArrow *arrow, guint piece, MvStroke look)
{
  MvPixel from = locate_piece (self, scene, arrow, piece),
          to = locate_piece (self, scene, arrow, piece + 1);
  MvPixel tip = locate_piece (self, scene, arrow, N_PIECES);
  double head = arrow->directed ? 5 + 2 * look.width : 0,
         length = hypot (to.x - from.x, to.y - from.y) + 1e-9;
  double dx = (to.x - from.x) / length, dy = (to.y - from.y) / length;
  double drawn = fmin (length, hypot (tip.x - from.x, tip.y - from.y) - 0.8 * head);

  if (drawn > 0)
    mv_pen_line (pen, from.x, from.y, from.x + dx * drawn, from.y + dy * drawn, look.width,
                 look.from);
  if (head > 0 && piece + 1 == N_PIECES)
    mv_marks_arrow (&(MvMarks){ pen }, tip.x, tip.y, dx, dy, head, look.from, 1);
}

static int
furthest_first (gconstpointer a, gconstpointer b)
{
  const Solid *p = a, *q = b;

  return p->slab != q->slab ? (p->slab < q->slab) - (p->slab > q->slab)
                            : (p->depth > q->depth) - (p->depth < q->depth);
}

static void
add_solid (const MvColumnGeometry *self, const MvScene *scene, GArray *solids, MvPoint at,
           Solid solid)
{
  const MvCamera3d *eye = &scene->camera.eye;

  solid.slab = fabs (round (at.z / self->rise) * self->rise - height_of_eye (scene));
  /* Marked arrows are few and must be found, so nothing hides them. */
  if (self->forward && solid.arrow != MV_NONE &&
      g_array_index (self->arrows, MvArrow, solid.arrow).forward)
    solid.slab = -1;
  solid.depth = at.x * eye->toward.x + at.y * eye->toward.y;
  g_array_append_val (solids, solid);
}

/* A cross-section has nothing later than its period, but for the drums that its arrows point to. */
static GArray *
list_solids (const MvColumnGeometry *self, const MvScene *scene)
{
  GArray *solids = g_array_new (FALSE, FALSE, sizeof (Solid));
  g_autoptr (MvBitset) reached = mv_bitset_new (self->evolution->n_segments);

  for (guint a = 0; a < self->arrows->len; a++) {
    const MvArrow *arrow = &g_array_index (self->arrows, MvArrow, a);

    mv_bitset_add (reached, arrow->to);
    for (guint piece = 0; piece < N_PIECES; piece++)
      add_solid (self, scene, solids, along_arrow (self, scene, arrow, (piece + 0.5) / N_PIECES),
                 (Solid){ .segment = MV_NONE, a, piece });
  }
  for (guint s = 0; s < self->evolution->n_segments; s++)
    if (s % self->n_periods <= self->moment || mv_bitset_has (reached, s))
      add_solid (self, scene, solids, self->centres[s], (Solid){ .segment = s, MV_NONE });
  g_array_sort (solids, furthest_first);
  return solids;
}

void
mv_column_geometry_draw (const MvColumnGeometry *self, const MvScene *scene, MvPen *pen)
{
  g_autoptr (GArray) solids = list_solids (self, scene);
  g_autofree guint *chosen = g_new0 (guint, self->evolution->n_segments);
  gboolean faded = mv_scene_has_emphasis (scene);

  if (faded)
    MV_BITSET_FOREACH (i, scene->emphasis)
      chosen[mv_evolution_segment_of (self->evolution, i)]++;
  cairo_save (pen->cr);
  cairo_set_line_cap (pen->cr, CAIRO_LINE_CAP_ROUND);
  for (MV_EACH (const Solid, solid, solids)) {
    if (solid->segment == MV_NONE) {
      const MvArrow *arrow = &g_array_index (self->arrows, MvArrow, solid->arrow);
      MvStroke look =
          mv_column_geometry_style_arrow (self, pen->theme, arrow->count, arrow->forward);

      if (faded && !(self->forward && arrow->forward) &&
          (chosen[arrow->from] == 0 || chosen[arrow->to] == 0))
        look.from = mv_colour_mix (pen->theme->background, look.from, 0.3);
      draw_piece (self, scene, pen, arrow, solid->piece, look);
      continue;
    }

    guint size = self->evolution->sizes[solid->segment];
    gboolean present = self->moment == MV_NONE || solid->segment % self->n_periods == self->moment;

    if (chosen[solid->segment] < size || size == 0)
      draw_drum (self, scene, pen, solid->segment, size,
                 size == 0 || faded ? 0.3
                 : present          ? 1
                                    : 0.45,
                 faded ? 0.55 : 1);
    if (chosen[solid->segment] > 0)
      draw_drum (self, scene, pen, solid->segment, chosen[solid->segment], present ? 1 : 0.8, 1);
  }
  cairo_restore (pen->cr);
}

static gboolean
drum_has (const MvColumnGeometry *self, const MvScene *scene, guint segment, MvPixel at)
{
  Drum drum;

  shape_drum (self, scene, segment, radius_of (self, self->evolution->sizes[segment]), &drum);
  for (guint i = 0; i < drum.n_corners; i++)
    if (turn (drum.hull[i], drum.hull[(i + 1) % drum.n_corners], at) < 0)
      return FALSE;
  return drum.n_corners > 2;
}

guint
mv_column_geometry_pick (const MvColumnGeometry *self, const MvScene *scene, MvPixel at)
{
  g_autoptr (GArray) solids = list_solids (self, scene);
  double least = ARROW_SLACK;
  guint nearest = MV_NONE;

  for (guint i = solids->len; i-- > 0;) {
    Solid solid = g_array_index (solids, Solid, i);

    if (solid.segment != MV_NONE) {
      if (!drum_has (self, scene, solid.segment, at))
        continue;
      /* Over a drum, an arrow has to be hit more nearly. */
      return least > 1 ? solid.segment : nearest;
    }

    const MvArrow *own = &g_array_index (self->arrows, MvArrow, solid.arrow);
    double reach =
        mv_division_drawing_reach_line (locate_piece (self, scene, own, solid.piece),
                                        locate_piece (self, scene, own, solid.piece + 1), at) -
        mv_column_geometry_style_arrow (self, &scene->style->theme, own->count, own->forward)
                .width /
            2;

    if (reach < least && least > 0) {
      least = reach;
      nearest = self->evolution->n_segments + solid.arrow;
    }
  }
  return nearest;
}

void
mv_column_geometry_mark (const MvColumnGeometry *self, const MvScene *scene, MvPen *pen,
                         guint index)
{
  Drum drum;

  if (index >= self->evolution->n_segments) {
    const MvArrow *own =
        &g_array_index (self->arrows, MvArrow, index - self->evolution->n_segments);
    MvStroke look = mv_column_geometry_style_arrow (self, pen->theme, own->count, own->forward);

    mv_column_geometry_mark (self, scene, pen, own->from);
    mv_column_geometry_mark (self, scene, pen, own->to);
    for (guint piece = 0; piece < N_PIECES; piece++)
      draw_piece (self, scene, pen, own, piece,
                  (MvStroke){ look.width + 1, 1, pen->theme->accent });
  } else {
    shape_drum (self, scene, index, radius_of (self, self->evolution->sizes[index]), &drum);
    trace (pen->cr, drum.hull, drum.n_corners);
    mv_pen_stroke (pen, 1.8, pen->theme->text, 1);
  }
}
