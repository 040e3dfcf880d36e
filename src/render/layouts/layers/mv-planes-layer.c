/* Planes and shells: faint, labelled, and taken by a click on the label or the rim. */
#include "layout/layers/mv-layers-layout.h"
#include "model/util/mv-sort.h"
#include "model/util/mv-text.h"
#include "render/layouts/layers/mv-division-drawing.h"
#include "render/scene/mv-labels.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_LAYERS (MV_DIVISION_MAX + 2)
#define RIM_SLACK 4

typedef struct {
  MvDivision *layers;
  MvPositions *positions;
  guint32 *label_order;
  MvBitset *hidden;
  guint32 hidden_layers;
  guint serial;
  gboolean round, within, between;
  double ink; /* the factor on the opacity of edges between layers */
  MvVolume volume;
  double levels[MAX_LAYERS];
  MvRect tags[MAX_LAYERS]; /* where the labels were last drawn */
} Layer;

static void
clear (gpointer data)
{
  Layer *self = data;

  g_clear_pointer (&self->layers, mv_division_unref);
  g_clear_pointer (&self->positions, mv_positions_unref);
  g_clear_pointer (&self->label_order, g_free);
  g_clear_pointer (&self->hidden, mv_bitset_unref);
}

/* By the number that makes the layers, or else by degree. */
static guint32 *
order_hubs (const MvDivision *layers, const MvGraph *graph)
{
  guint n = layers->n_nodes;
  gboolean numeric = layers->cuts != NULL && layers->column->kind != MV_KIND_BINARY;
  g_autofree double *values = numeric ? mv_column_dup_numbers (layers->column) : NULL;
  g_autofree guint64 *keys = g_new (guint64, n + 1);
  guint32 *order = mv_order_new (n);

  for (guint i = 0; i < n; i++)
    keys[i] = ~mv_sort_key (!numeric            ? mv_graph_degree (graph, i)
                            : isnan (values[i]) ? -INFINITY
                                                : values[i]);
  mv_sort_by_keys (keys, order, n);
  return order;
}

/* Edges between layers are long and run in bundles, so the more there are the less ink they get. */
static double
choose_ink (const MvDivision *layers, const MvGraph *graph)
{
  double n = 1;

  for (guint i = 0; i < graph->n_nodes; i++)
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      n += layers->part_of[i] < layers->part_of[graph->neighbours[k]];
  return fmin (fmax (4 / cbrt (n), 0.1), 0.8);
}

/* The planes are where the nodes are, so that they stay together when a drag widens the layout. */
static void
measure (Layer *self, MvLayersLayout *layout)
{
  guint n_layers = self->layers->n_parts;
  double heights = 0, steps = 0;

  self->volume = self->round ? (MvVolume){ MV_VOLUME_BALL, .radius = 1, .yaw = -20, .pitch = 18 }
                             : mv_volume_around (self->positions);
  for (guint i = 0; i < self->positions->n_nodes; i++) {
    heights += self->positions->points[i].z;
    steps += self->layers->part_of[i];
  }
  for (guint layer = 0; layer < n_layers; layer++)
    self->levels[layer] =
        !self->round && steps > 0 && heights > 0
            ? layer * heights / steps
            : mv_layers_layout_get_level (layout, layer, n_layers, self->volume.radius);
  if (!self->round) {
    self->volume.radius *= 1.04;
    self->volume.half_height = self->volume.centre.z = self->levels[n_layers - 1] / 2;
    self->volume.pitch = n_layers > 1 ? fmax (26 / sqrt (n_layers - 1), 18) : 40;
  }
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *shown)
{
  Layer *self = data;
  MvLayersLayout *layout = MV_LAYERS_LAYOUT (shown);
  const MvDivision *layers = mv_layers_layout_get_layers (layout);
  guint32 hidden = mv_layers_layout_get_hidden (layout);

  if (layers->n_nodes != scene->positions->n_nodes ||
      layers->n_nodes != scene->style->snapshot->graph->n_nodes)
    return FALSE;
  if (layers != self->layers || hidden != self->hidden_layers) {
    clear (self);
    self->serial++;
    self->layers = mv_division_ref (layers);
    self->label_order = order_hubs (layers, scene->style->snapshot->graph);
    self->ink = choose_ink (layers, scene->style->snapshot->graph);
    self->hidden_layers = hidden;
    self->hidden = hidden ? mv_bitset_new (layers->n_nodes) : NULL;
    for (guint i = 0; i < layers->n_nodes && hidden; i++)
      if (hidden >> layers->part_of[i] & 1)
        mv_bitset_add (self->hidden, i);
  }
  self->round = MV_LAYERS_LAYOUT_GET_CLASS (layout)->round;
  self->within = mv_options_get_bool (MV_OPTIONS (layout), "within-edges");
  self->between = mv_options_get_bool (MV_OPTIONS (layout), "between-edges");
  if (scene->positions != self->positions) {
    g_clear_pointer (&self->positions, mv_positions_unref);
    self->positions = mv_positions_ref (scene->positions);
    measure (self, layout);
  }
  scene->volume = self->volume;
  scene->hidden = self->hidden;
  scene->label_order = self->label_order;
  scene->spacing = self->volume.radius * 1.1 / sqrt (MAX (layers->n_nodes, 1));
  scene->stamp += self->serial;
  return TRUE;
}

static MvPoint
centre_of (const Layer *self, guint layer)
{
  return (MvPoint){ self->volume.centre.x, self->volume.centre.y,
                    self->round ? 0 : self->levels[layer] };
}

static double
outline_radius (const Layer *self, const MvScene *scene, guint layer)
{
  double radius = self->levels[layer];

  return scene->camera.scale * radius / sqrt (1 - pow (radius * scene->camera.eye.nearness, 2));
}

static void
trace_layer (const Layer *self, const MvScene *scene, cairo_t *cr, guint layer)
{
  MvPixel middle = mv_camera_project (&scene->camera, centre_of (self, layer));

  cairo_new_path (cr);
  if (self->round)
    cairo_arc (cr, middle.x, middle.y, outline_radius (self, scene, layer), 0, 2 * G_PI);
  else
    mv_division_drawing_trace_circle (scene, cr, centre_of (self, layer), self->volume.radius);
}

static gboolean
is_shown (const Layer *self, guint layer)
{
  return !(self->hidden_layers >> layer & 1);
}

static void
draw_under (gpointer data, const MvScene *scene, MvPen *pen, gboolean faded)
{
  const Layer *self = data;

  cairo_set_line_width (pen->cr, 1);
  for (guint layer = 0; layer < self->layers->n_parts; layer++) {
    if (!is_shown (self, layer))
      continue;
    trace_layer (self, scene, pen->cr, layer);
    mv_pen_colour (pen, pen->theme->dim,
                   (self->round ? 0.07 : 0.11) / sqrt (self->layers->n_parts));
    cairo_fill_preserve (pen->cr);
    mv_pen_colour (pen, pen->theme->dim, 0.45);
    cairo_stroke (pen->cr);
    if (self->round) {
      mv_division_drawing_trace_circle (scene, pen->cr, centre_of (self, layer),
                                        self->levels[layer]);
      mv_pen_colour (pen, pen->theme->dim, 0.2);
      cairo_stroke (pen->cr);
    }
  }
}

static char *
name_layer (const Layer *self, guint layer)
{
  const MvDivision *layers = self->layers;

  if (layers->column == NULL || layers->levels[layer] != MV_NONE)
    return g_strdup (layers->labels[layer]);
  return mv_text_phrase (layers->cuts && layer >= layers->n_unknown &&
                                 layers->column->kind != MV_KIND_BINARY
                             ? "%s %s"
                             : "%s: %s",
                         layers->column->name, layers->labels[layer]);
}

/* A tag on each rim: at the left of a plane, and at the upper left of a shell. Where that is taken,
 * as when planes are seen from above, it moves along the rim. */
static void
draw_tag (Layer *self, const MvScene *scene, MvPen *pen, GArray *taken, guint layer)
{
  g_autofree char *name = name_layer (self, layer);
  g_autofree char *count = mv_text_count (self->layers->counts[layer]);
  double limit = pen->theme->font_size * 13, height = pen->theme->font_size * 1.6;
  double name_width = mv_pen_measure (pen, name, MV_TEXT_SMALL | MV_TEXT_BOLD, limit);
  double width = name_width + mv_pen_measure (pen, count, MV_TEXT_SMALL, limit) + 21;
  MvPixel middle = mv_camera_project (&scene->camera, centre_of (self, layer));

  for (int step = 0; step < 60; step++) {
    double angle = (self->round ? 0.72 : 1) * G_PI + step * 0.06;
    double radius = self->round ? outline_radius (self, scene, layer) : 0;
    MvPixel at = self->round
                     ? (MvPixel){ middle.x + radius * cos (angle), middle.y - radius * sin (angle) }
                     : mv_division_drawing_locate_rim (scene, centre_of (self, layer),
                                                       self->volume.radius, angle);
    MvRect box = { at.x < 0 ? at.x - width : fmax (at.x - width + 6, 4), at.y - height / 2, width,
                   height };

    if (!mv_labels_claim (taken, box))
      continue;
    self->tags[layer] = box;
    mv_pen_card (pen, box, 0.92);
    mv_pen_text (pen, name, box.x + 7, at.y, pen->theme->text, MV_TEXT_SMALL | MV_TEXT_BOLD, limit);
    mv_pen_text (pen, count, box.x + 14 + name_width, at.y, pen->theme->dim, MV_TEXT_SMALL, limit);
    return;
  }
}

static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  Layer *self = data;

  mv_division_drawing_draw_notice (scene, pen, taken, self->layers->notice);
  memset (self->tags, 0, sizeof self->tags);
  for (guint layer = self->layers->n_parts; layer-- > 0;)
    if (is_shown (self, layer))
      draw_tag (self, scene, pen, taken, layer);
}

static MvColour
colour_between (const MvTheme *theme)
{
  return theme->dark ? 0xb79cf0 : 0x8257d0;
}

static gboolean
restyle (gpointer data, const MvScene *scene, guint from, guint to, MvStroke *look)
{
  const Layer *self = data;
  const MvStyle *style = scene->style;

  if (self->layers->part_of[from] == self->layers->part_of[to])
    return self->within;
  if (look->from != style->theme.text)
    look->alpha *= self->ink;
  if (style->edges.colouring.column == NULL && style->edges.tint <= MV_TINT_NEUTRAL)
    look->from = look->to = colour_between (&style->theme);
  return self->between;
}

static void
add_keys (gpointer data, const MvScene *scene, GArray *keys)
{
  const Layer *self = data;
  const MvTheme *theme = &scene->style->theme;

  if (self->layers->n_parts < 2 || scene->style->snapshot->graph->n_links == 0 || !self->between ||
      scene->style->edges.colouring.column != NULL || scene->style->edges.tint > MV_TINT_NEUTRAL)
    return;
  mv_keys_add (keys, MV_KEY_TITLE, g_strdup (_ ("Edges")));
  if (self->within)
    mv_keys_add (keys, MV_KEY_EDGE, g_strdup (_ ("Within a layer")))->look =
        (MvStroke){ 2, 0.9, theme->edge, theme->edge };
  mv_keys_add (keys, MV_KEY_EDGE, g_strdup (_ ("Between layers")))->look =
      (MvStroke){ 2, 0.9, colour_between (theme), colour_between (theme) };
}

static guint
layer_at (const Layer *self, const MvScene *scene, MvPixel at)
{
  for (guint layer = 0; layer < self->layers->n_parts; layer++)
    if (mv_rect_has (self->tags[layer], at.x, at.y))
      return layer;
  for (guint layer = self->layers->n_parts; layer-- > 0;) {
    MvPixel middle = mv_camera_project (&scene->camera, centre_of (self, layer));
    double reach =
        self->round
            ? fabs (hypot (at.x - middle.x, at.y - middle.y) - outline_radius (self, scene, layer))
            : mv_division_drawing_reach_circle (scene, centre_of (self, layer), self->volume.radius,
                                                at);

    if (reach < RIM_SLACK && is_shown (self, layer))
      return layer;
  }
  return MV_NONE;
}

static gboolean
pick (gpointer data, const MvScene *scene, MvPixel at, MvPart *part)
{
  const Layer *self = data;
  guint layer = layer_at (self, scene, at);

  /* The keyboard asks at the very pixel of a node. */
  for (guint i = 0; i < self->layers->n_nodes && part->clicked; i++)
    if (mv_scene_locate (scene, i).x == at.x && mv_scene_locate (scene, i).y == at.y)
      layer = self->layers->part_of[i];
  if (layer == MV_NONE)
    return FALSE;

  g_autofree char *name = name_layer (self, layer);

  part->index = layer;
  part->nodes = mv_division_select (self->layers, layer);
  part->column = self->layers->column ? self->layers->column->name : NULL;
  part->origin = part->column ? MV_ORIGIN_COLUMN : MV_ORIGIN_STRUCTURE;
  part->text = mv_wording_group (name, self->layers->counts[layer]);
  return TRUE;
}

static void
mark_part (gpointer data, const MvScene *scene, MvPen *pen, const MvPart *part)
{
  trace_layer (data, scene, pen->cr, part->index);
  mv_pen_colour (pen, pen->theme->accent, 0.07);
  cairo_fill_preserve (pen->cr);
  mv_pen_stroke (pen, 2, pen->theme->accent, 0.9);
}

const MvSceneLayerKind mv_planes_layer = {
  .size = sizeof (Layer),
  .get_layout_type = mv_layers_layout_get_type,
  .join = join,
  .clear = clear,
  .draw_under = draw_under,
  .draw_front = draw_front,
  .restyle = restyle,
  .add_keys = add_keys,
  .pick = pick,
  .mark_part = mark_part,
};
