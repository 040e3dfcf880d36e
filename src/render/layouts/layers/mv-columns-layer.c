/* Columns over time, in place of the nodes and edges: the planes, the words and the legend. */
#include "model/util/mv-text.h"
#include "render/layouts/layers/mv-column-geometry.h"
#include "render/layouts/layers/mv-division-drawing.h"
#include "render/scene/mv-labels.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  MvStyle *style;
  MvPositions *positions;
  MvColumnGeometry *geometry;
  MvBitset *all;
  MvBitset *reached; /* the nodes up to the cross-section, above which nothing stands */
  MvBitset *members[MV_DIVISION_MAX + 2];
  char *notice;
  guint serial;
} Layer;

static void
clear (gpointer data)
{
  Layer *self = data;

  g_clear_pointer (&self->style, mv_style_unref);
  g_clear_pointer (&self->positions, mv_positions_unref);
  g_clear_pointer (&self->geometry, mv_column_geometry_free);
  g_clear_pointer (&self->all, mv_bitset_unref);
  g_clear_pointer (&self->reached, mv_bitset_unref);
  g_clear_pointer (&self->notice, g_free);
  for (guint g = 0; g < G_N_ELEMENTS (self->members); g++)
    g_clear_pointer (&self->members[g], mv_bitset_unref);
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *shown)
{
  Layer *self = data;
  const MvEvolution *evolution = mv_columns_layout_get_evolution (MV_COLUMNS_LAYOUT (shown));
  const char *moment = mv_options_get_string (MV_OPTIONS (shown), "moment");

  if (evolution->groups->n_nodes != scene->positions->n_nodes)
    return FALSE;
  if (scene->style != self->style || scene->positions != self->positions ||
      evolution != self->geometry->evolution) {
    clear (self);
    self->serial++;
    self->style = mv_style_ref (scene->style);
    self->positions = mv_positions_ref (scene->positions);
    self->geometry =
        mv_column_geometry_new (MV_COLUMNS_LAYOUT (shown), scene->positions, scene->style);
    self->all = mv_bitset_new_full (scene->positions->n_nodes);
    self->reached = mv_bitset_new (self->all->size);
    for (guint i = 0; i < self->all->size; i++)
      if (mv_evolution_segment_of (evolution, i) % self->geometry->n_periods <=
          self->geometry->moment)
        mv_bitset_add (self->reached, i);
    for (guint g = 0; g < evolution->groups->n_parts; g++)
      self->members[g] = mv_division_select (evolution->groups, g);
    if (moment != NULL && *moment != '\0' && self->geometry->moment == MV_NONE)
      self->notice = mv_text_phrase (_ ("There is no period “%s”, so all are shown."), moment);
  }
  scene->volume = self->geometry->volume;
  scene->hidden = self->all;
  scene->aggregated = self->reached;
  scene->fixed = scene->own_legend = TRUE;
  scene->margins[0] = scene->style->theme.font_size * 3;
  scene->margins[1] = scene->style->theme.font_size * MIN (0.4 * evolution->groups->n_parts, 4);
  scene->stamp += self->serial;
  for (guint w = 0; scene->emphasis != NULL && w < scene->emphasis->n_words; w++)
    scene->stamp =
        (scene->stamp ^ (scene->stamp >> 29) ^ scene->emphasis->words[w]) * 0x9e3779b97f4a7c15U;
  return TRUE;
}

static MvPoint
centre_of (const MvColumnGeometry *geometry, double period)
{
  return (MvPoint){ 0, 0, period * geometry->rise };
}

/* Each plane shows as the far half of its rim, like the lines on a wall. The floor and the plane of
 * a cross-section are whole. */
static void
draw_body (gpointer data, const MvScene *scene, MvPen *pen, gboolean faded)
{
  const MvColumnGeometry *geometry = ((const Layer *) data)->geometry;
  double radius = geometry->volume.radius;

  cairo_set_line_width (pen->cr, 1);
  for (guint p = 0; p < geometry->n_periods; p++) {
    cairo_new_path (pen->cr);
    for (guint i = 0; i <= 48; i++) {
      MvPixel at =
          mv_division_drawing_locate_rim (scene, centre_of (geometry, p), radius, G_PI * i / 48);

      cairo_line_to (pen->cr, at.x, at.y);
    }
    mv_pen_colour (pen, pen->theme->dim, 0.16);
    cairo_stroke (pen->cr);
  }
  for (int section = 0; section <= (geometry->moment != MV_NONE); section++) {
    MvColour colour = section ? pen->theme->accent : pen->theme->dim;

    mv_division_drawing_trace_circle (
        scene, pen->cr, centre_of (geometry, section ? geometry->moment : -0.5), radius);
    mv_pen_colour (pen, colour, 0.07);
    cairo_fill_preserve (pen->cr);
    mv_pen_colour (pen, colour, section ? 0.7 : 0.35);
    cairo_stroke (pen->cr);
  }
  mv_column_geometry_draw (geometry, scene, pen);
}

static void
label_period (const MvColumnGeometry *geometry, const MvScene *scene, MvPen *pen, GArray *taken,
              guint period)
{
  const char *label = geometry->evolution->periods->labels[period];
  MvPixel at = mv_division_drawing_locate_rim (scene, centre_of (geometry, period),
                                               geometry->volume.radius, G_PI);
  gboolean present = period == geometry->moment;
  MvTextFlags flags = MV_TEXT_HALO | (present ? MV_TEXT_BOLD : MV_TEXT_SMALL);
  double width = mv_pen_measure (pen, label, flags, 200), height = pen->theme->font_size * 1.1;
  double x = at.x < 0 ? at.x - width : fmax (at.x - width - 6, 2);

  if (mv_labels_claim (taken, (MvRect){ x, at.y - height / 2, width, height }))
    mv_pen_text (pen, label, x, at.y, present ? pen->theme->accent : pen->theme->dim, flags, 200);
}

static void
label_group (const MvColumnGeometry *geometry, const MvScene *scene, MvPen *pen, GArray *taken,
             guint group)
{
  guint segment = group * geometry->n_periods + MIN (geometry->moment, geometry->n_periods - 1);
  MvPoint top = geometry->centres[segment];
  const char *name = geometry->evolution->groups->labels[group];
  g_autofree char *label =
      geometry->moment == MV_NONE
          ? g_strdup (name)
          : mv_text_phrase ("%s (%u)", name, geometry->evolution->sizes[segment]);
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD | MV_TEXT_HALO | MV_TEXT_NAME;
  double limit = fmin (pen->theme->font_size * 14, scene->camera.width / 4.5);
  double width = mv_pen_measure (pen, label, flags, limit), height = pen->theme->font_size * 1.15;

  top.z += geometry->rise / 2;

  MvPixel at = mv_camera_project (&scene->camera, top);

  /* Above the far rim of its lid. */
  at.y = fmin (
      at.y, 4 + mv_division_drawing_locate_rim (
                    scene, top, geometry->unit * sqrt (geometry->evolution->sizes[segment]), G_PI_2)
                    .y);
  for (int up = 1; up < 6; up++) {
    MvRect box = { at.x - width / 2 - 3, at.y - (up + 0.3) * (height + 0.1), width + 6, height };

    if (box.y < 0 || !mv_labels_claim (taken, box))
      continue;
    if (up > 1)
      mv_pen_line (pen, at.x, at.y, at.x, box.y + height, 1, geometry->colours[group]);
    mv_pen_text (pen, label, box.x + 3, box.y + height / 2,
                 mv_colour_mix (geometry->colours[group], pen->theme->text, 0.5), flags, limit);
    return;
  }
}

static void
draw_front (gpointer data, const MvScene *scene, MvPen *pen, GArray *taken)
{
  const Layer *self = data;
  const MvColumnGeometry *geometry = self->geometry;

  mv_division_drawing_draw_notice (scene, pen, taken, geometry->evolution->groups->notice);
  mv_division_drawing_draw_notice (scene, pen, taken, geometry->evolution->periods->notice);
  mv_division_drawing_draw_notice (scene, pen, taken, self->notice);
  if (geometry->moment != MV_NONE)
    label_period (geometry, scene, pen, taken, geometry->moment);
  for (guint p = 0; p < geometry->n_periods; p++)
    label_period (geometry, scene, pen, taken, p);
  for (guint g = 0; g < geometry->evolution->groups->n_parts; g++)
    label_group (geometry, scene, pen, taken, g);
}

static MvKey *
add_arrow_key (const MvColumnGeometry *geometry, const MvTheme *theme, GArray *keys, char *text,
               guint count, gboolean forward)
{
  MvKey *key = mv_keys_add (keys, MV_KEY_EDGE, text);

  key->look = mv_column_geometry_style_arrow (geometry, theme, count, forward);
  return key;
}

static void
add_keys (gpointer data, const MvScene *scene, GArray *keys)
{
  const Layer *self = data;
  const MvColumnGeometry *geometry = self->geometry;
  const MvDivision *groups = geometry->evolution->groups;
  const GArray *arrows = geometry->arrows;
  const MvTheme *theme = &scene->style->theme;

  mv_keys_add (keys, MV_KEY_TITLE, g_strdup (groups->column ? groups->column->name : _ ("Groups")));
  for (guint g = 0; g < groups->n_parts; g++)
    mv_keys_add_group (keys, g_strdup (groups->labels[g]), self->members[g], MV_SHAPE_DISC,
                       geometry->colours[g]);
  mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ ("Area: number of nodes")));
  if (geometry->evolution->arrows->len == 0)
    return;

  /* The legend keeps its size while the periods play, since the picture's fit depends on it. */
  guint most = arrows->len > 0 ? g_array_index (arrows, MvArrow, 0).count : 1;
  guint least = arrows->len > 0 ? g_array_index (arrows, MvArrow, arrows->len - 1).count : 1;
  g_autofree char *n_all = mv_text_count (geometry->n_arrows);

  mv_keys_add (keys, MV_KEY_TITLE, g_strdup (_ ("Arrows: number of edges")));
  add_arrow_key (geometry, theme, keys, mv_text_count (least), least, FALSE);
  if (most > least)
    add_arrow_key (geometry, theme, keys, mv_text_count (most), most, FALSE);
  else
    mv_keys_add (keys, MV_KEY_TEXT, g_strdup (""));
  if (geometry->forward)
    add_arrow_key (geometry, theme, keys, g_strdup (_ ("Forward in time")), 1, TRUE)->count =
        geometry->evolution->n_forward;
  mv_keys_add (
      keys, MV_KEY_NOTE,
      arrows->len < geometry->n_arrows
          /* Translators: how many arrows are drawn */
          ? mv_text_phrase (ngettext ("%u strongest of %s", "%u strongest of %s", arrows->len),
                            arrows->len, n_all)
          : g_strdup (_ ("All are drawn")));
}

static char *
name_segment (const MvColumnGeometry *geometry, guint segment)
{
  return mv_text_phrase ("%s, %s",
                         geometry->evolution->groups->labels[segment / geometry->n_periods],
                         geometry->evolution->periods->labels[segment % geometry->n_periods]);
}

/* See mv_column_geometry_pick() for `index`. */
static gboolean
make_part (const MvColumnGeometry *geometry, guint index, MvPart *part)
{
  guint place = index - geometry->evolution->n_segments;
  const MvColumn *column = geometry->evolution->groups->column;

  if (index < geometry->evolution->n_segments) {
    g_autofree char *name = name_segment (geometry, index);

    part->nodes = mv_evolution_select_segment (geometry->evolution, index);
    part->text = mv_wording_group (name, geometry->evolution->sizes[index]);
  } else if (place < geometry->arrows->len) {
    const MvArrow *arrow = &g_array_index (geometry->arrows, MvArrow, place);
    g_autofree char *from = name_segment (geometry, arrow->from);
    g_autofree char *to = name_segment (geometry, arrow->to);

    part->nodes = mv_evolution_select_arrow (geometry->evolution, arrow);
    part->text =
        /* Translators: a group, an arrow or a dash, another group, and a count */
        mv_text_phrase (ngettext ("%s %s %s: %u edge", "%s %s %s: %u edges", arrow->count), from,
                        arrow->directed ? "→" : "—", to, arrow->count);
  }
  part->index = index;
  part->column = column ? column->name : NULL;
  part->origin = column ? MV_ORIGIN_COLUMN : MV_ORIGIN_STRUCTURE;
  return part->nodes != NULL;
}

static gboolean
pick (gpointer data, const MvScene *scene, MvPixel at, MvPart *part)
{
  const MvColumnGeometry *geometry = ((const Layer *) data)->geometry;

  return make_part (geometry, mv_column_geometry_pick (geometry, scene, at), part);
}

static void
get_aggregate (gpointer data, const MvScene *scene, guint node, MvPart *part)
{
  const MvColumnGeometry *geometry = ((const Layer *) data)->geometry;

  make_part (geometry, mv_evolution_segment_of (geometry->evolution, node), part);
}

static gboolean
get_part (gpointer data, const MvScene *scene, guint place, MvPart *part)
{
  const MvColumnGeometry *geometry = ((const Layer *) data)->geometry;

  return make_part (geometry, geometry->evolution->n_segments + place, part);
}

static void
mark_part (gpointer data, const MvScene *scene, MvPen *pen, const MvPart *part)
{
  mv_column_geometry_mark (((const Layer *) data)->geometry, scene, pen, part->index);
}

static void
mark_node (gpointer data, const MvScene *scene, MvPen *pen, guint node)
{
  const MvColumnGeometry *geometry = ((const Layer *) data)->geometry;

  if (mv_scene_is_aggregated (scene, node))
    mv_column_geometry_mark (geometry, scene, pen,
                             mv_evolution_segment_of (geometry->evolution, node));
}

const MvSceneLayerKind mv_columns_layer = {
  .size = sizeof (Layer),
  .get_layout_type = mv_columns_layout_get_type,
  .join = join,
  .clear = clear,
  .draw_body = draw_body,
  .draw_front = draw_front,
  .add_keys = add_keys,
  .pick = pick,
  .mark_node = mark_node,
  .get_aggregate = get_aggregate,
  .get_part = get_part,
  .mark_part = mark_part,
};
