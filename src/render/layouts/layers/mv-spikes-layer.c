/* Spikes and their anchors, which stand round the network. A spike has its length on screen,
 * however the scene is turned. */
#include "layout/layers/mv-spike-options.h"
#include "model/util/mv-text.h"
#include "render/layouts/layers/mv-division-drawing.h"
#include "render/scene/mv-labels.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define ANCHOR_RADIUS 8
#define LONGEST 70 /* pixels, at the usual length */
#define OUTSIDE 1.08

typedef struct {
  MvSpikes *spikes;
  MvBitset *members[MV_DIVISION_MAX];
  MvBitset *hidden;
  MvPositions *positions;
  MvVolume around;
  MvColour colours[MV_DIVISION_MAX];
  MvRect boxes[MV_DIVISION_MAX]; /* where the anchors and their labels were last drawn */
  gboolean matched;              /* the nodes' legend has the same colours */
  double length;
  guint serial;

  MvCamera camera; /* for which the anchors are at `places` */
  MvPixel places[MV_DIVISION_MAX];
} Layer;

static void
clear (gpointer data)
{
  Layer *self = data;

  g_clear_pointer (&self->spikes, mv_spikes_unref);
  g_clear_pointer (&self->hidden, mv_bitset_unref);
  g_clear_pointer (&self->positions, mv_positions_unref);
  for (guint a = 0; a < MV_DIVISION_MAX; a++)
    g_clear_pointer (&self->members[a], mv_bitset_unref);
}

/* A group that is a node shows as its anchor instead, and its edges as the spikes. */
static void
hide_groups (Layer *self, MvScene *scene)
{
  for (guint a = 0, first = TRUE; a < self->spikes->n_anchors; a++) {
    if (self->spikes->anchors[a].node == MV_NONE)
      continue;
    if (first) {
      g_clear_pointer (&self->hidden, mv_bitset_unref);
      self->hidden =
          scene->hidden ? mv_bitset_copy (scene->hidden) : mv_bitset_new (self->spikes->n_nodes);
      scene->hidden = self->hidden;
      first = FALSE;
    }
    mv_bitset_add (self->hidden, self->spikes->anchors[a].node);
  }
}

static void
make_room (const Layer *self, MvScene *scene)
{
  double radius = self->around.radius * OUTSIDE, em = scene->style->theme.font_size;

  if (scene->volume.shape == MV_VOLUME_FLAT && scene->bounds.width == 0 && !scene->linear)
    scene->bounds = (MvRect){ self->around.centre.x - radius, self->around.centre.y - radius,
                              2 * radius, 2 * radius };
  for (guint side = 0; side < 4; side++)
    scene->margins[side] = fmax (scene->margins[side], em * (side % 2 ? 1.4 : 3));
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  Layer *self = data;
  const MvSpikes *spikes = mv_spike_options_get_spikes (session);
  const char *labels[MV_DIVISION_MAX];

  if (spikes == NULL || spikes->n_nodes != scene->positions->n_nodes || scene->aggregated != NULL)
    return FALSE;
  if (spikes != self->spikes) {
    clear (self);
    self->serial++;
    self->spikes = mv_spikes_ref (spikes);
    for (guint a = 0; a < spikes->n_anchors; a++)
      self->members[a] = mv_spikes_select (spikes, a);
  }
  if (scene->positions != self->positions) {
    g_clear_pointer (&self->positions, mv_positions_unref);
    self->positions = mv_positions_ref (scene->positions);
    self->around = mv_volume_around (scene->positions);
  }
  for (guint a = 0; a < spikes->n_anchors; a++)
    labels[a] = spikes->anchors[a].label;
  /* Where the nodes' colours mean something else, the groups take another palette. */
  self->matched = mv_division_drawing_colour_groups (scene->style, &scene->style->theme, labels,
                                                     spikes->n_anchors, self->colours);
  if (!self->matched && scene->style->fill.n_swatches > 0)
    mv_division_drawing_colour_groups (scene->style, &scene->style->edges.theme, labels,
                                       spikes->n_anchors, self->colours);
  self->length = mv_options_get_real (mv_session_get_group (session, MV_SPIKES), "length");
  self->camera.scale = 0;
  hide_groups (self, scene);
  if (spikes->n_anchors > 0)
    make_room (self, scene);
  scene->stamp += self->serial;
  return TRUE;
}

static MvPixel
locate_anchor (const Layer *self, const MvScene *scene, guint anchor)
{
  const MvVolume *volume = scene->volume.shape == MV_VOLUME_FLAT ? &self->around : &scene->volume;
  MvPoint toward = mv_spikes_get_direction (self->spikes, anchor, volume->shape == MV_VOLUME_BALL);
  double radius = volume->radius * OUTSIDE;

  /* A globe would hide half of them, so there they stand round its picture. */
  if (volume->shape > MV_VOLUME_BALL)
    return mv_camera_place (
        &scene->camera,
        (MvPoint){ toward.x * radius,
                   toward.y *
                       (volume->shape == MV_VOLUME_MAP ? volume->half_height * OUTSIDE : radius) });
  return mv_camera_project (
      &scene->camera,
      (MvPoint){ volume->centre.x + toward.x * radius, volume->centre.y + toward.y * radius,
                 volume->grounded ? 0 : volume->centre.z + toward.z * radius });
}

static const MvPixel *
get_places (Layer *self, const MvScene *scene)
{
  const MvCamera *camera = &scene->camera;

  if (camera->scale != self->camera.scale || camera->x != self->camera.x ||
      camera->y != self->camera.y) {
    self->camera = *camera;
    for (guint a = 0; a < self->spikes->n_anchors; a++)
      self->places[a] = locate_anchor (self, scene, a);
  }
  return self->places;
}

/* Pixels for a weight of 1. A typical spike is a few nodes long, unless the longest would not fit.
 */
static double
measure_unit (const Layer *self, const MvScene *scene)
{
  double zoom = sqrt (fmax (scene->camera.scale / scene->fit.scale, 1));

  return self->length *
         fmin (3.2 * scene->radius / self->spikes->mean, LONGEST * zoom / self->spikes->greatest);
}

static gboolean
draw_node (gpointer data, const MvScene *scene, const MvMarks *marks, guint node, double strength)
{
  Layer *self = data;
  const MvPixel *places = get_places (self, scene);
  MvPixel at = mv_scene_locate (scene, node);
  double radius = mv_scene_radius_of (scene, node), unit = 0;

  for (guint a = 0; a < self->spikes->n_anchors; a++) {
    double weight = mv_spikes_get_weight (self->spikes, node, a);

    if (weight == 0)
      continue;
    unit = unit > 0 ? unit : measure_unit (self, scene);

    double far = hypot (places[a].x - at.x, places[a].y - at.y) + 1e-9;
    double dx = (places[a].x - at.x) / far, dy = (places[a].y - at.y) / far, length = weight * unit;
    guint n = (guint) CLAMP (length / 4, 2, 12) + 1;
    MvColour colour =
        mv_colour_mix (scene->style->theme.background, self->colours[a], fmin (strength, 1));
    MvPixel path[16];

    for (guint i = 0; i < n; i++) {
      double reach = i == 0 ? radius * 0.7 : radius + length * i / (n - 1);

      path[i] = (MvPixel){ at.x + dx * reach, at.y + dy * reach };
    }
    mv_marks_path (marks, path, n,
                   &(MvStroke){ CLAMP (radius * 0.9, 1.5, 5), 0.92, colour, colour, 0.3 });
  }
  return FALSE;
}

/* An anchor that is out of view, or under the legend, is drawn at the border. */
static void
draw_anchor (Layer *self, const MvScene *scene, MvPen *pen, GArray *taken, guint a)
{
  const char *label = self->spikes->anchors[a].label;
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD | MV_TEXT_HALO;
  double limit = pen->theme->font_size * 14, width = mv_pen_measure (pen, label, flags, limit),
         line = pen->theme->font_size * 1.15;
  double inset = ANCHOR_RADIUS + 3, right = scene->camera.width,
         bottom = scene->legend.is_strip ? scene->legend.box.y : scene->camera.height;
  MvPixel at = get_places (self, scene)[a];

  at = (MvPixel){ fmin (fmax (at.x, inset), right - inset),
                  fmin (fmax (at.y, inset), bottom - inset) };
  if (!scene->legend.is_strip && at.y > scene->legend.box.y - inset)
    at.x = fmin (at.x, scene->legend.box.x - inset);
  self->boxes[a] = (MvRect){ at.x - inset, at.y - inset, 2 * inset, 2 * inset };
  mv_marks_shape (&(MvMarks){ pen }, at.x, at.y, ANCHOR_RADIUS + 2, MV_SHAPE_DIAMOND,
                  pen->theme->background, 1);
  mv_marks_shape (&(MvMarks){ pen }, at.x, at.y, ANCHOR_RADIUS, MV_SHAPE_DIAMOND, self->colours[a],
                  1);
  for (int attempt = 0; attempt < 4; attempt++) {
    int side = (at.y < bottom / 2) == (attempt % 2 == 0) ? -1 : 1;
    double outward = fmin (fmax (0.5 - (at.x - right / 2) / right * 2, 0.1), 0.9);
    MvRect box = { fmax (fmin (at.x - width * outward, right - width - 3), 3),
                   at.y + side * (inset + line * (attempt < 2 ? 0.5 : 1.6)) - line / 2, width,
                   line };

    if (box.y + line > scene->legend.box.y && at.x < scene->legend.box.x)
      box.x = fmin (box.x, scene->legend.box.x - width - 3);
    if (box.y >= 0 && box.y + line <= bottom && mv_labels_claim (taken, box)) {
      mv_pen_text (pen, label, box.x, box.y + line / 2,
                   mv_colour_mix (self->colours[a], pen->theme->text, 0.45), flags, limit);
      break;
    }
  }
  mv_labels_claim (taken, self->boxes[a]);
}

static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  Layer *self = data;

  mv_division_drawing_draw_notice (scene, pen, taken, self->spikes->notice);
  for (guint a = 0; a < self->spikes->n_anchors; a++)
    draw_anchor (self, scene, pen, taken, a);
}

static void
add_keys (gpointer data, const MvScene *scene, GArray *keys)
{
  const Layer *self = data;
  const MvSpikes *spikes = self->spikes;
  g_autofree char *greatest = mv_text_number (spikes->greatest);

  if (spikes->n_anchors == 0)
    return;
  mv_keys_add (keys, MV_KEY_TITLE, g_strdup (_ ("Spikes")));
  for (guint a = 0; a < spikes->n_anchors && !self->matched; a++)
    mv_keys_add_group (keys, g_strdup (spikes->anchors[a].label), self->members[a],
                       MV_SHAPE_DIAMOND, self->colours[a]);
  mv_keys_add (keys, MV_KEY_NOTE,
               spikes->mean < spikes->greatest
                   ? mv_text_phrase (_ ("Length: weight, up to %s"), greatest)
                   : g_strdup (_ ("One toward each group")));
}

static gboolean
pick (gpointer data, const MvScene *scene, MvPixel at, MvPart *part)
{
  const Layer *self = data;
  guint a = MV_NONE;

  for (guint k = 0; k < self->spikes->n_anchors; k++)
    if (mv_rect_has (self->boxes[k], at.x, at.y))
      a = k;
  if (a == MV_NONE)
    return FALSE;

  const MvAnchor *anchor = &self->spikes->anchors[a];

  part->index = a;
  part->nodes = mv_bitset_ref (self->members[a]);
  part->column = anchor->attribute.column ? anchor->attribute.column->name : NULL;
  part->origin = part->column ? MV_ORIGIN_COLUMN : MV_ORIGIN_STRUCTURE;
  part->text = mv_wording_group (anchor->label, anchor->count);
  return TRUE;
}

static void
mark_part (gpointer data, const MvScene *scene, MvPen *pen, const MvPart *part)
{
  const Layer *self = data;
  MvRect box = self->boxes[part->index];

  mv_marks_disc (&(MvMarks){ pen }, box.x + box.width / 2, box.y + box.height / 2,
                 ANCHOR_RADIUS + 7, ANCHOR_RADIUS + 5, self->colours[part->index], 1);
}

const MvSceneLayerKind mv_spikes_layer = {
  .size = sizeof (Layer),
  .join = join,
  .clear = clear,
  .draw_front = draw_front,
  .draw_node = draw_node,
  .add_keys = add_keys,
  .pick = pick,
  .mark_part = mark_part,
};
