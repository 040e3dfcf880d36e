#include "render/scene/mv-star-layer.h"

#include "model/util/mv-error.h"
#include "model/util/mv-suggest.h"
#include "model/util/mv-text.h"
#include "render/scene/mv-scene.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define CHOSEN_RAYS 8
#define SHORTEST 0.16 /* of a full ray, so that the least value is not taken for a missing one */
#define MAGNIFY 4.4

typedef struct {
  MvStyle *style; /* that the rest was made for */
  guint n_rays;
  const MvColumn *rays[MV_MAX_RAYS];
  MvPixel ways[MV_MAX_RAYS];
  float *lengths; /* a row for each node; 0 where a value is missing */
} Layer;

static double
spread_of (const MvColumn *column)
{
  double span = column->max - column->min, sum = 0;

  if (!mv_column_is_numeric (column) || !(span > 0))
    return 0;
  for (guint k = 0; k < column->n_stored; k++)
    sum += isnan (column->values[k]) ? 0 : pow ((column->values[k] - column->mean) / span, 2);
  return sum + (column->n_rows - column->n_stored) * pow (column->mean / span, 2);
}

static guint
choose_rays (const MvSnapshot *snapshot, const MvColumn **rays)
{
  const MvTable *active = snapshot->active;
  g_autofree double *spreads = g_new0 (double, active->n_columns + 1);
  guint n = 0;

  for (guint c = 0; c < active->n_columns; c++)
    spreads[c] = spread_of (active->columns[c]);
  /* The chosen are marked by their sign, and then taken in the table's order. */
  for (guint k = 0; k < (active->n_columns <= MV_MAX_RAYS ? MV_MAX_RAYS : CHOSEN_RAYS); k++) {
    guint best = active->n_columns;

    for (guint c = 0; c < active->n_columns; c++)
      best = spreads[c] > spreads[best] ? c : best;
    spreads[best] = -spreads[best];
  }
  for (guint c = 0; c < active->n_columns; c++)
    if (spreads[c] < 0)
      rays[n++] = active->columns[c];
  for (guint c = 0; c < snapshot->measures->n_columns && n < 3; c++)
    if (mv_table_find (active, snapshot->measures->columns[c]->name) == NULL)
      rays[n++] = snapshot->measures->columns[c];
  return n;
}

guint
mv_star_layer_list_rays (MvOptions *appearance, const MvSnapshot *snapshot,
                         const MvColumn *rays[MV_MAX_RAYS])
{
  const char *const *names = mv_options_get_names (appearance, "rays");
  guint n = 0;

  if (names == NULL)
    return choose_rays (snapshot, rays);
  for (; *names != NULL && n < MV_MAX_RAYS; names++) {
    rays[n] = mv_table_find (snapshot->network->nodes, *names);
    n += rays[n] != NULL && mv_column_is_numeric (rays[n]);
  }
  return n;
}

static gboolean
check (MvSession *session, GError **error)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  const char *const *names =
      mv_options_get_names (mv_session_get_group (session, MV_APPEARANCE), "rays");

  for (guint i = 0; names != NULL && names[i] != NULL; i++) {
    const MvColumn *column = mv_table_find (snapshot->network->nodes, names[i]);

    if (i == MV_MAX_RAYS)
      return mv_usage_error (error, _ ("“%s” takes at most %d names"), "rays", MV_MAX_RAYS);
    if (column == NULL || !mv_column_is_numeric (column))
      return mv_suggest_error (
          error, column ? NULL : mv_suggest_column (names[i], snapshot->network->nodes),
          _ ("“rays”: the nodes have no number column “%s”"), names[i]);
  }
  return TRUE;
}

static void
clear (gpointer data)
{
  Layer *self = data;

  g_clear_pointer (&self->style, mv_style_unref);
  g_clear_pointer (&self->lengths, g_free);
}

static void
measure (Layer *self, MvOptions *appearance)
{
  guint n = self->style->snapshot->network->n_nodes;

  self->n_rays = mv_star_layer_list_rays (appearance, self->style->snapshot, self->rays);
  self->lengths = g_new0 (float, (gsize) n * self->n_rays + 1);
  for (guint r = 0; r < self->n_rays; r++) {
    const MvColumn *column = self->rays[r];
    g_autofree double *values = mv_column_dup_numbers (column);
    /* Two rays stand at a right angle, so that they span an area. */
    double angle = 2 * G_PI * r / (self->n_rays == 2 ? 4 : self->n_rays),
           span = column->max / 2 - column->min / 2;

    self->ways[r] = (MvPixel){ sin (angle), -cos (angle) };
    for (guint i = 0; i < n; i++)
      if (!isnan (values[i]))
        self->lengths[(gsize) i * self->n_rays + r] =
            (float) (SHORTEST +
                     (1 - SHORTEST) * (span > 0 ? (values[i] / 2 - column->min / 2) / span : 0.5));
  }
}

static gboolean
join (gpointer data, MvScene *scene, MvSession *session, MvLayout *layout)
{
  Layer *self = data;
  MvOptions *appearance = mv_session_get_group (session, MV_APPEARANCE);

  if (self->style != scene->style || !scene->style->stars)
    clear (self);
  if (!scene->style->stars)
    return FALSE;
  if (self->style == NULL) {
    self->style = mv_style_ref (scene->style);
    measure (self, appearance);
  }
  if (self->n_rays > 0)
    scene->magnify = MAGNIFY;
  return self->n_rays > 0;
}

static void
draw_star (const Layer *self, const MvMarks *marks, MvPixel at, double radius, const float *lengths,
           MvColour colour, gboolean backed)
{
  const MvTheme *theme = marks->pen->theme;
  MvColour outline = mv_colour_mix (colour, theme->text, colour == theme->muted ? 0.3 : 0);
  MvPixel tips[MV_MAX_RAYS + 2];
  guint n = self->n_rays;
  double width = CLAMP (radius / 12, 0.7, 1.4);

  for (guint r = 0; r < n; r++)
    tips[r] = (MvPixel){ at.x + self->ways[r].x * radius * lengths[r],
                         at.y + self->ways[r].y * radius * lengths[r] };
  if (n < 3)
    tips[n++] = at;
  tips[n] = tips[0];
  if (backed)
    mv_marks_disc (marks, at.x, at.y, radius, 0,
                   mv_colour_mix (theme->background, theme->grid, 0.75), 0.85);
  mv_marks_polygon (marks, tips, n, mv_colour_mix (theme->background, colour, 0.5), 1);
  for (guint r = 0; r < n; r++) {
    mv_marks_line (marks, tips[r].x, tips[r].y, tips[r + 1].x, tips[r + 1].y, width, outline, 1);
    if (radius > 6)
      mv_marks_line (marks, at.x, at.y, tips[r].x, tips[r].y, width * 0.8, outline, 1);
  }
}

static gboolean
draw_node (gpointer data, const MvScene *scene, const MvMarks *marks, guint node, double strength)
{
  const Layer *self = data;
  MvPixel at = mv_scene_locate (scene, node);
  double radius = mv_scene_radius_of (scene, node);
  /* A selected one lies on the dark disc that makes its rim. */
  gboolean backed =
      radius > 9 || (scene->emphasis != NULL && mv_bitset_has (scene->emphasis, node));
  MvColour colour =
      mv_colour_mix (marks->pen->theme->background, scene->style->fill.colours[node], strength);

  if (!mv_rect_has ((MvRect){ -radius, -radius, scene->camera.width + 2 * radius,
                              scene->camera.height + 2 * radius },
                    at.x, at.y))
    return TRUE;
  draw_star (self, marks, at, radius, self->lengths + (gsize) node * self->n_rays, colour, backed);
  if (scene->style->shape.column != NULL && radius > 9)
    mv_marks_shape (marks, at.x, at.y, fmin (radius * 0.22, 5),
                    mv_style_shape_of (scene->style, node), colour, 1);
  return TRUE;
}

static void
draw_key (const MvKey *key, MvPen *pen, gboolean in_strip)
{
  const Layer *self = key->data;
  MvRect box = key->box;
  MvMarks marks = mv_marks_begin (pen, 0);
  MvPixel at = { box.x + box.width / 2, box.y + box.height / 2 };
  double em = pen->theme->font_size, radius = box.height / 2 - em * 0.95;
  float full[MV_MAX_RAYS];

  if (in_strip) {
    mv_pen_text (pen, _ ("clockwise from the top"), box.x, at.y, pen->theme->dim, MV_TEXT_SMALL,
                 box.width);
    return;
  }
  for (guint r = 0; r < self->n_rays; r++) {
    g_autofree char *number = g_strdup_printf ("%u", r + 1);

    full[r] = 1;
    mv_pen_text (pen, number, at.x + self->ways[r].x * (radius + em * 0.6),
                 at.y + self->ways[r].y * (radius + em * 0.55), pen->theme->dim,
                 MV_TEXT_SMALL | MV_TEXT_CENTRE, 3 * em);
  }
  draw_star (self, &marks, at, radius, full, pen->theme->muted, TRUE);
}

static void
add_keys (gpointer data, const MvScene *scene, GArray *keys)
{
  const Layer *self = data;

  mv_keys_add (keys, MV_KEY_TITLE, g_strdup (_ ("Rays")));

  MvKey *key = mv_keys_add (keys, MV_KEY_DRAWN, NULL);

  key->n_lines = self->n_rays > 8 ? 4.4 : 3.6;
  key->draw = draw_key;
  key->data = self;
  for (guint r = 0; r < self->n_rays; r++) {
    const MvColumn *column = self->rays[r];
    g_autofree char *low = mv_wording_value (column, column->min);
    g_autofree char *high = mv_wording_value (column, column->max);

    mv_keys_add (
        keys, MV_KEY_TEXT,
        column->kind == MV_KIND_BINARY
            ? mv_text_phrase ("%u  %s", r + 1, column->name)
            /* Translators: a ray's number, its attribute, and its least and greatest value */
            : mv_text_phrase (_ ("%u  %s, %s to %s"), r + 1, column->name, low, high));
  }
}

const MvSceneLayerKind mv_star_layer = { .size = sizeof (Layer),
                                         .join = join,
                                         .clear = clear,
                                         .check = check,
                                         .draw_node = draw_node,
                                         .add_keys = add_keys };
