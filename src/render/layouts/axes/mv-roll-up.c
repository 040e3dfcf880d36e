#include "render/layouts/axes/mv-roll-up.h"

#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"
#include "render/paint/mv-marks.h"
#include "render/scene/mv-keys.h"
#include "render/scene/mv-ticks.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_BANDS 1500
#define BEND 0.16
#define LEAST_RADIUS 2.5

typedef struct {
  guint n_nodes, n_within, n_outward;
  guint counts[MV_PALETTE_SIZE + 2]; /* of each swatch */
  double shade;                      /* the sum of places on the ramp */
  guint n_shaded;
} Disc;

typedef struct {
  guint from, to, n_edges;
} Band;

struct _MvRollUp {
  const MvAxis *axes;
  guint n_discs;
  Disc *discs;
  GArray *bands; /* the heaviest last */
  guint most_nodes, most_edges, n_left_out;
  gboolean directed;
};

char *
mv_axis_name_cell (const MvAxis *axis, guint place)
{
  const MvCell *cell = &g_array_index (axis->cells, MvCell, place);
  const MvRuler *ruler = &axis->ruler;

  if (cell->type == MV_CELL_MISSING || cell->type == MV_CELL_OTHERS)
    return g_strdup (cell->type == MV_CELL_MISSING ? _ ("Missing") : _ ("Others"));
  if (cell->type == MV_CELL_LEVEL)
    return g_strdup (axis->column->levels[cell->level]);
  if (axis->column->kind == MV_KIND_BINARY)
    return g_strdup (mv_wording_yes_or_no (cell->low != 0));

  g_autofree char *low = mv_ticks_spell (ruler, cell->low, G_MAXUINT);

  if (cell->type == MV_CELL_VALUE)
    return g_steal_pointer (&low);
  if (ruler->dates && cell->high - cell->low >= 28 * MV_DAY && g_str_has_suffix (low, "-01"))
    low[strlen (low) -
        (cell->high - cell->low >= 365 * MV_DAY && g_str_has_suffix (low, "-01-01") ? 6 : 3)] =
        '\0';
  if (ruler->dates || !isfinite (cell->high))
    return mv_text_phrase (_ ("From %s"), low);

  g_autofree char *high =
      mv_ticks_spell (ruler, cell->high - (ruler->whole && fabs (cell->high) <= 1e4), 0);

  return mv_text_phrase (cell->low < 0 ? _ ("%s to %s") : "%s–%s", low, high);
}

static guint
disc_of (const MvRollUp *self, guint node)
{
  return self->axes[1].cell_of[node] * self->axes[0].cells->len + self->axes[0].cell_of[node];
}

static int
compare_bands (gconstpointer a, gconstpointer b)
{
  guint x = ((const Band *) a)->n_edges, y = ((const Band *) b)->n_edges;

  return (x > y) - (x < y);
}

static void
count_edges (MvRollUp *self, const MvSnapshot *snapshot)
{
  const MvEdges *edges = snapshot->network->edges;
  gsize n = self->n_discs;
  g_autofree guint *counts = g_new0 (guint, n * n);

  MV_BITSET_FOREACH (e, snapshot->graph->edges) {
    guint a = disc_of (self, edges->source[e]), b = disc_of (self, edges->target[e]);
    guint *count = self->directed || a < b ? &counts[a * n + b] : &counts[b * n + a];

    ++*count;
    self->most_edges = MAX (self->most_edges, *count);
    self->discs[a].n_within += a == b;
    self->discs[a].n_outward += a != b;
    self->discs[b].n_outward += a != b;
  }
  for (guint a = 0; a < n; a++)
    for (guint b = 0; b < n; b++)
      if (a != b && counts[a * n + b] > 0)
        g_array_append_vals (self->bands, &(Band){ a, b, counts[a * n + b] }, 1);
  g_array_sort (self->bands, compare_bands);
  self->n_left_out = MAX (self->bands->len, MAX_BANDS) - MAX_BANDS;
  g_array_remove_range (self->bands, 0, self->n_left_out);
}

MvRollUp *
mv_roll_up_new (const MvAxis axes[2], const MvStyle *style)
{
  MvRollUp *self = g_new0 (MvRollUp, 1);
  const MvColouring *fill = &style->fill;
  guint n_discs = axes[0].cells->len * axes[1].cells->len;

  *self = (MvRollUp){ axes,
                      n_discs,
                      g_new0 (Disc, n_discs),
                      g_array_new (FALSE, FALSE, sizeof (Band)),
                      1,
                      1,
                      .directed = style->snapshot->graph->directed };
  for (guint i = 0; i < style->snapshot->graph->n_nodes; i++) {
    Disc *disc = &self->discs[disc_of (self, i)];

    disc->n_nodes++;
    self->most_nodes = MAX (self->most_nodes, disc->n_nodes);
    if (fill->column != NULL && !fill->ramp) {
      disc->counts[fill->swatch_of[i]]++;
    } else if (fill->column != NULL && !mv_bitset_has (fill->column->missing, i)) {
      disc->shade += mv_range_place_of (fill->range, mv_column_get_number (fill->column, i));
      disc->n_shaded++;
    }
  }
  count_edges (self, style->snapshot);
  return self;
}

void
mv_roll_up_free (MvRollUp *self)
{
  g_array_unref (self->bands);
  g_free (self->discs);
  g_free (self);
}

static MvPixel
locate (const MvRollUp *self, const MvScene *scene, guint disc)
{
  guint n = self->axes[0].cells->len;

  return mv_camera_project (&scene->camera,
                            (MvPoint){ mv_axis_locate_cell (&self->axes[0], disc % n),
                                       mv_axis_locate_cell (&self->axes[1], disc / n) });
}

/* The shorter side of a cell, within reason. */
static double
measure_cell (const MvRollUp *self, const MvScene *scene)
{
  return fmin (scene->camera.scale * fmin (self->axes[0].length / self->axes[0].cells->len,
                                           self->axes[1].length / self->axes[1].cells->len),
               150);
}

static double
radius_of (const MvRollUp *self, const MvScene *scene, guint n_nodes)
{
  return fmax (0.3 * scene->style->node_scale * measure_cell (self, scene) *
                   sqrt (n_nodes / (double) self->most_nodes),
               LEAST_RADIUS);
}

static double
width_of (const MvRollUp *self, const MvScene *scene, guint n_edges)
{
  return fmax (0.14 * measure_cell (self, scene), 3) * n_edges / self->most_edges;
}

/* Bands bend, so that those along a row do not hide each other. A hairline fades instead of
 * thinning. */
static void
draw_band (const MvRollUp *self, const MvScene *scene, const MvPen *pen, const Band *band,
           MvColour colour, double alpha)
{
  MvPixel a = locate (self, scene, band->from), b = locate (self, scene, band->to);
  MvPixel control = { (a.x + b.x) / 2 + BEND * (b.y - a.y), (a.y + b.y) / 2 - BEND * (b.x - a.x) };
  double width = width_of (self, scene, band->n_edges);
  MvStroke look = { fmax (width, 1), alpha * fmin (0.3 + 0.7 * width, 1), colour, colour };
  MvMarks marks = mv_marks_begin (pen, 0);

  mv_marks_curve (&marks, a, control, b, &look);
  if (self->directed && scene->style->edges.arrows && width > 0.8) {
    MvPixel before = mv_curve_at (a, control, b, 0.55), tip = mv_curve_at (a, control, b, 0.6);
    double length = fmax (hypot (tip.x - before.x, tip.y - before.y), 1e-9);

    mv_marks_arrow (&marks, tip.x, tip.y, (tip.x - before.x) / length, (tip.y - before.y) / length,
                    6 + 2 * width, colour, fmin (look.alpha * 1.5, 1));
  }
  mv_marks_end (&marks);
}

static void
fill_wedge (const MvPen *pen, MvPixel at, double radius, double from, double to, MvColour colour)
{
  cairo_move_to (pen->cr, at.x, at.y);
  cairo_arc (pen->cr, at.x, at.y, radius, (from - 0.25) * 2 * G_PI, (to - 0.25) * 2 * G_PI);
  mv_pen_colour (pen, colour, 1);
  cairo_fill (pen->cr);
}

static void
stroke_ring (const MvPen *pen, MvPixel at, double radius, double width, MvColour colour,
             double alpha)
{
  cairo_new_path (pen->cr);
  cairo_arc (pen->cr, at.x, at.y, radius + width / 2, 0, 2 * G_PI);
  mv_pen_stroke (pen, width, colour, alpha);
}

/* With its swatch's shape, where that fits. */
static void
mark_wedge (const MvPen *pen, MvPixel at, double radius, double from, double share, MvShape shape)
{
  double out = share < 1 ? radius * 0.58 : 0, angle = (from + share / 2) * 2 * G_PI;
  double size = fmin (share < 1 ? radius * fmin (0.26, share * 1.3) : radius * 0.42, 6);

  if (size >= 1.8)
    mv_marks_shape (&(MvMarks){ pen }, at.x + out * sin (angle), at.y - out * cos (angle), size,
                    shape, pen->theme->background, 0.9);
}

static void
draw_pie (const Disc *disc, const MvStyle *style, const MvPen *pen, MvPixel at, double radius,
          double strength)
{
  const MvTheme *theme = pen->theme;
  MvColour plain = disc->n_shaded > 0   ? mv_theme_ramp (theme, disc->shade / disc->n_shaded)
                   : style->fill.column ? theme->muted
                                        : mv_theme_category (theme, 0);
  double start = 0;

  fill_wedge (pen, at, radius, 0, 1, mv_colour_mix (theme->background, plain, strength));
  for (guint s = 0; s < style->fill.n_swatches; s++) {
    double share = disc->counts[s] / (double) disc->n_nodes;

    if (share > 0)
      fill_wedge (pen, at, radius, start, start + share,
                  mv_colour_mix (theme->background, style->fill.swatches[s].colour, strength));
    if (share > 0 && style->shape.column == style->fill.column)
      mark_wedge (pen, at, radius, start, share, style->fill.swatches[s].shape);
    start += share;
  }
}

void
mv_roll_up_draw (const MvRollUp *self, const MvScene *scene, MvPen *pen, gboolean faded)
{
  double alpha = scene->style->edge_opacity * (faded ? 0.4 : 0.9);

  for (guint k = 0; k < self->bands->len; k++)
    draw_band (self, scene, pen, &g_array_index (self->bands, Band, k), pen->theme->edge, alpha);
  for (guint d = 0; d < self->n_discs; d++) {
    const Disc *disc = &self->discs[d];
    MvPixel at = locate (self, scene, d);
    double radius = radius_of (self, scene, disc->n_nodes);

    if (disc->n_nodes == 0)
      continue;
    fill_wedge (pen, at, radius + 1.5, 0, 1, pen->theme->background);
    if (disc->n_within > 0)
      stroke_ring (pen, at, radius + 1.5, width_of (self, scene, disc->n_within), pen->theme->edge,
                   alpha);
    draw_pie (disc, scene->style, pen, at, radius, faded ? 0.25 : 1);
  }
}

void
mv_roll_up_draw_front (const MvRollUp *self, const MvScene *scene, MvPen *pen)
{
  g_autofree guint *n_chosen = g_new0 (guint, self->n_discs);
  double em = pen->theme->font_size;

  if (scene->emphasis != NULL)
    MV_BITSET_FOREACH (node, scene->emphasis)
      n_chosen[disc_of (self, node)]++;
  for (guint d = 0; d < self->n_discs; d++) {
    const Disc *disc = &self->discs[d];
    MvPixel at = locate (self, scene, d);
    double radius = radius_of (self, scene, disc->n_nodes);

    if (disc->n_nodes == 0)
      continue;
    if (n_chosen[d] > 0)
      fill_wedge (pen, at, radius_of (self, scene, n_chosen[d]), 0, 1, pen->theme->accent);
    if (measure_cell (self, scene) < em * 2.6)
      continue;

    g_autofree char *all = mv_text_count (disc->n_nodes);
    g_autofree char *chosen = mv_text_count (n_chosen[d]);
    g_autofree char *text = n_chosen[d] > 0 && n_chosen[d] < disc->n_nodes
                                /* Translators: how many nodes are selected, such as "3 of 40" */
                                ? g_strdup_printf (_ ("%s of %s"), chosen, all)
                                : g_strdup (all);

    mv_pen_text (pen, text, at.x, at.y + radius + width_of (self, scene, disc->n_within) + em * 0.7,
                 pen->theme->text, MV_TEXT_SMALL | MV_TEXT_CENTRE | MV_TEXT_HALO, em * 9);
  }
}

static guint
find_disc (const MvRollUp *self, const MvScene *scene, MvPixel at)
{
  for (guint d = 0; d < self->n_discs; d++) {
    MvPixel middle = locate (self, scene, d);

    if (self->discs[d].n_nodes > 0 && hypot (at.x - middle.x, at.y - middle.y) <
                                          radius_of (self, scene, self->discs[d].n_nodes) + 4)
      return d;
  }
  return MV_NONE;
}

void
mv_roll_up_mark_disc (const MvRollUp *self, const MvScene *scene, MvPen *pen, guint d)
{
  for (MV_EACH (const Band, band, self->bands))
    if (band->from == d || band->to == d)
      draw_band (self, scene, pen, band, pen->theme->accent, 0.8);

  double radius = radius_of (self, scene, self->discs[d].n_nodes);

  draw_pie (&self->discs[d], scene->style, pen, locate (self, scene, d), radius, 1);
  stroke_ring (pen, locate (self, scene, d), radius, 2, pen->theme->text, 1);
}

void
mv_roll_up_mark (const MvRollUp *self, const MvScene *scene, MvPen *pen, guint node)
{
  guint d = disc_of (self, node);

  stroke_ring (pen, locate (self, scene, d), radius_of (self, scene, self->discs[d].n_nodes), 2,
               pen->theme->text, 1);
}

void
mv_roll_up_add_keys (const MvRollUp *self, const MvStyle *style, GArray *keys)
{
  g_autofree char *most = mv_text_count (self->most_edges);

  mv_keys_add_colours (keys, style);
  mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ ("Area: nodes")));
  mv_keys_add (keys, MV_KEY_NOTE, mv_text_phrase (_ ("Width: edges, up to %s"), most));
  mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ ("Rim: edges within")));
  if (self->n_left_out > 0)
    mv_keys_add (keys, MV_KEY_NOTE,
                 g_strdup_printf (
                     ngettext ("%u thin band left out", "%u thin bands left out", self->n_left_out),
                     self->n_left_out));
}

gboolean
mv_roll_up_pick (const MvRollUp *self, const MvScene *scene, MvPixel at, MvPart *part)
{
  guint d = find_disc (self, scene, at), n = self->axes[0].cells->len;

  if (d == MV_NONE)
    return FALSE;

  g_autofree char *x = mv_axis_name_cell (&self->axes[0], d % n);
  g_autofree char *y = mv_axis_name_cell (&self->axes[1], d / n);

  part->index = d;
  part->origin = MV_ORIGIN_FEATURES;
  part->nodes = mv_bitset_new (scene->positions->n_nodes);
  for (guint i = 0; i < part->nodes->size; i++)
    if (disc_of (self, i) == d)
      mv_bitset_add (part->nodes, i);
  part->text =
      mv_text_phrase (_ ("%s: %s\n%s: %s\nNodes: %u · Edges within: %u · With other cells: %u"),
                      self->axes[0].column->name, x, self->axes[1].column->name, y,
                      self->discs[d].n_nodes, self->discs[d].n_within, self->discs[d].n_outward);
  return TRUE;
}
