/* The labelled axes of the layout "axes", and its roll-up. */
#include "layout/axes/mv-axes-layout.h"
#include "model/util/mv-sort.h"
#include "model/util/mv-text.h"
#include "render/layouts/axes/mv-roll-up.h"
#include "render/scene/mv-keys.h"
#include "render/scene/mv-ticks.h"

#include <glib/gi18n.h>
#include <math.h>

/* Pixels between the outermost nodes and the axes. */
#define INSET 10

/* On a map, the outermost hundredth of the nodes may lie this far beyond the span of the others, as
 * a share of that span, before the fitted view leaves them out. */
#define FAR 0.4

typedef struct {
  MvStyle *style;
  MvPositions *positions;
  MvAxis axes[2];
  MvRollUp *roll_up; /* or NULL */
  MvBitset *all;
  MvRect whole, fitted;
  guint n_far;  /* the nodes outside `fitted` */
  double left;  /* the width of the upright axis */
  guint n_rows; /* of labels under the other axis: two for the names of cells, which may be long */
} Layer;

static void
clear (gpointer data)
{
  Layer *self = data;

  g_clear_pointer (&self->style, mv_style_unref);
  g_clear_pointer (&self->positions, mv_positions_unref);
  g_clear_pointer (&self->roll_up, mv_roll_up_free);
  g_clear_pointer (&self->all, mv_bitset_unref);
  mv_axis_clear (&self->axes[0]);
  mv_axis_clear (&self->axes[1]);
}

static double
measure_left (const MvAxis *axis, const MvTheme *theme)
{
  g_auto (MvPen) ruler = mv_pen_make (NULL, theme);
  double em = theme->font_size, widest = axis->cells ? 0 : em * (axis->ruler.dates ? 5.2 : 3.2);

  for (guint cell = 0; axis->cells != NULL && cell < MIN (axis->cells->len, 40); cell++) {
    g_autofree char *name = mv_axis_name_cell (axis, cell);

    widest = fmax (widest, mv_pen_measure (&ruler, name, MV_TEXT_SMALL, em * 10));
  }
  return round (widest + em * 1.4 + 6);
}

static void
trim (const MvAxis *axis, double *start, double *length)
{
  guint n = axis->column->n_rows, spare = n / 100, first = 0, last = n - 1;
  g_autofree double *places = g_new0 (double, n);

  for (guint i = 0; i < n; i++)
    places[i] = mv_axis_locate (axis, i, 0);
  qsort (places, n, sizeof (double), mv_compare_numbers);

  double low = places[spare], high = places[n - 1 - spare], reach = FAR * (high - low);

  if (reach <= 0)
    return;
  while (places[first] < low - reach)
    first++;
  while (places[last] > high + reach)
    last--;
  *start = first > 0 ? places[first] : *start;
  *length = places[last] - *start;
}

static void
find_bounds (Layer *self, gboolean map)
{
  const MvAxis *x = &self->axes[0], *y = &self->axes[1];
  MvRect box = { -x->lane, -y->lane, x->length + x->lane, y->length + y->lane };

  self->whole = box;
  self->n_far = 0;
  if (map) {
    trim (x, &box.x, &box.width);
    trim (y, &box.y, &box.height);
  }
  self->fitted = box;
  box = (MvRect){ box.x - 1e-9, box.y - 1e-9, box.width + 2e-9, box.height + 2e-9 };
  for (guint i = 0; i < self->positions->n_nodes && map; i++)
    self->n_far += !mv_rect_has (box, mv_axis_locate (x, i, 0), mv_axis_locate (y, i, 0));
}

static void
build (Layer *self, MvAxesLayout *layout, const MvScene *scene)
{
  clear (self);
  self->style = mv_style_ref (scene->style);
  self->positions = mv_positions_ref (scene->positions);
  find_bounds (self, mv_axes_layout_init_axes (layout, scene->style->snapshot, self->axes));
  self->n_rows = self->axes[0].cells != NULL ? 2 : 1;
  self->left = measure_left (&self->axes[1], &scene->style->theme);
  if (mv_options_get_bool (MV_OPTIONS (layout), "roll-up")) {
    self->roll_up = mv_roll_up_new (self->axes, scene->style);
    self->all = mv_bitset_new_full (scene->positions->n_nodes);
  }
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  Layer *self = data;

  if (self->style != scene->style || self->positions != scene->positions)
    build (self, MV_AXES_LAYOUT (layout), scene);
  scene->bounds = self->fitted;
  scene->margins[0] = self->left;
  /* The last number on the x axis reaches beyond it. */
  scene->margins[2] = 1.5 * scene->style->theme.font_size;
  scene->margins[3] = mv_ticks_measure_foot (&scene->style->theme, self->n_rows);
  /* A box would cover the end of that axis, or take the width of the plot. */
  scene->narrow = scene->fixed = TRUE;
  scene->hidden = scene->aggregated = self->all;
  scene->own_legend = self->roll_up != NULL;
  return TRUE;
}

/* Round the nodes, or where zooming has pushed that out of sight, along the sides of the view. */
static MvRect
find_room (const Layer *self, const MvScene *scene)
{
  const MvCamera *camera = &scene->camera;
  MvRect bounds = self->whole, legend = scene->legend.box;
  MvPixel low = mv_camera_project (camera, (MvPoint){ bounds.x, bounds.y });
  MvPixel high =
      mv_camera_project (camera, (MvPoint){ bounds.x + bounds.width, bounds.y + bounds.height });
  double left = fmax (low.x - INSET, self->left), top = fmax (high.y - INSET, 0);
  double foot =
      fmin (low.y + INSET, (scene->legend.is_strip ? legend.y : camera->height) -
                               mv_ticks_measure_foot (&scene->style->theme, self->n_rows));

  return (MvRect){ left, top, fmin (high.x + INSET, camera->width) - left, foot - top };
}

static GArray *
list_ticks (const Layer *self, const MvScene *scene, MvRect room, gboolean upright)
{
  const MvAxis *axis = &self->axes[upright];
  MvPixel start = mv_camera_project (&scene->camera, (MvPoint){ 0, 0 });
  double scale = upright ? -scene->camera.scale : scene->camera.scale,
         zero = upright ? start.y : start.x;
  double em = scene->style->theme.font_size;
  MvStretch stretch = { zero, zero + scale * axis->length, upright ? room.y : room.x,
                        upright ? room.y + room.height : room.x + room.width };
  GArray *ticks = mv_ticks_new ();

  if (axis->cells == NULL) {
    double lane = zero - scale * axis->lane * 0.75;

    if (axis->lane > 0 && lane >= stretch.low && lane <= stretch.high)
      mv_ticks_add (ticks, lane, g_strdup (_ ("Missing")));
    mv_ticks_add_round (ticks, &axis->ruler, stretch,
                        em * (upright             ? 3.5
                              : axis->ruler.dates ? 7
                                                  : 5.8));
    return ticks;
  }

  double pitch = fabs (scale) * axis->length / axis->cells->len;
  guint stride = (guint) fmin (ceil (em * (upright ? 1 : 2.2) / pitch), axis->cells->len);

  for (guint cell = 0; cell < axis->cells->len; cell += MAX (stride, 1)) {
    double at = zero + scale * mv_axis_locate_cell (axis, cell);

    if (at >= stretch.low && at <= stretch.high)
      mv_ticks_add (ticks, at, mv_axis_name_cell (axis, cell));
  }
  return ticks;
}

static void
draw_under (gpointer data, const MvScene *scene, MvPen *pen, gboolean faded)
{
  const Layer *self = data;
  MvRect room = find_room (self, scene);

  if (room.width <= 0 || room.height <= 0)
    return;

  g_autoptr (GArray) across = list_ticks (self, scene, room, FALSE);
  g_autoptr (GArray) upward = list_ticks (self, scene, room, TRUE);

  mv_ticks_draw_grid (pen, room, across, upward);
  if (self->roll_up != NULL)
    mv_roll_up_draw (self->roll_up, scene, pen, faded);
}

static char *
name_axis (const MvAxis *axis)
{
  return axis->ruler.logarithmic ? mv_text_phrase (_ ("%s (log scale)"), axis->column->name)
                                 : g_strdup (axis->column->name);
}

static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  const Layer *self = data;
  MvRect room = find_room (self, scene);

  if (room.width <= 0 || room.height <= 0)
    return;

  g_autoptr (GArray) across = list_ticks (self, scene, room, FALSE);
  g_autoptr (GArray) upward = list_ticks (self, scene, room, TRUE);
  g_autofree char *x_title = name_axis (&self->axes[0]);
  g_autofree char *y_title = name_axis (&self->axes[1]);
  double foot = room.y + room.height;
  const MvRect margins[] = { { 0, 0, room.x, scene->camera.height },
                             { 0, foot, scene->camera.width, scene->camera.height - foot } };

  if (self->roll_up != NULL)
    mv_roll_up_draw_front (self->roll_up, scene, pen);
  for (guint i = 0; i < G_N_ELEMENTS (margins); i++)
    mv_pen_box (pen, margins[i], 0, pen->theme->background, 1);
  g_array_append_vals (taken, margins, G_N_ELEMENTS (margins));
  mv_ticks_draw_frame (pen, room, self->left, self->n_rows, across, upward, x_title, y_title);
}

static void
add_keys (gpointer data, const MvScene *scene, GArray *keys)
{
  const Layer *self = data;

  if (self->roll_up != NULL)
    mv_roll_up_add_keys (self->roll_up, scene->style, keys);
  if (self->n_far > 0)
    mv_keys_add (keys, MV_KEY_NOTE,
                 g_strdup_printf (ngettext ("Zoom out for %u far node", "Zoom out for %u far nodes",
                                            self->n_far),
                                  self->n_far));
}

static gboolean
pick (gpointer data, const MvScene *scene, MvPixel at, MvPart *part)
{
  const Layer *self = data;

  return self->roll_up != NULL && mv_roll_up_pick (self->roll_up, scene, at, part);
}

static void
mark_part (gpointer data, const MvScene *scene, MvPen *pen, const MvPart *part)
{
  mv_roll_up_mark_disc (((const Layer *) data)->roll_up, scene, pen, part->index);
}

static void
mark_node (gpointer data, const MvScene *scene, MvPen *pen, guint node)
{
  if (mv_scene_is_aggregated (scene, node))
    mv_roll_up_mark (((const Layer *) data)->roll_up, scene, pen, node);
}

const MvSceneLayerKind mv_axes_layer = {
  .size = sizeof (Layer),
  .get_layout_type = mv_axes_layout_get_type,
  .join = join,
  .clear = clear,
  .draw_under = draw_under,
  .draw_front = draw_front,
  .add_keys = add_keys,
  .pick = pick,
  .mark_part = mark_part,
  .mark_node = mark_node,
};
