#include "render/layouts/layers/mv-column-geometry.h"

#include "render/layouts/layers/mv-division-drawing.h"

#include <math.h>

#define WIDEST 0.15

/* Stiff springs would put an empty segment on the line between its neighbours. */
static void
bridge (MvColumnGeometry *self, guint group)
{
  const guint *sizes = self->evolution->sizes + (gsize) group * self->n_periods;
  MvPoint *centres = self->centres + (gsize) group * self->n_periods;

  for (guint p = 0; p < self->n_periods; p++) {
    guint below = p, above = p;

    while (below > 0 && sizes[below] == 0)
      below--;
    while (above + 1 < self->n_periods && sizes[above] == 0)
      above++;
    below = sizes[below] > 0 ? below : above;
    above = sizes[above] > 0 ? above : below;

    double t = above > below ? (double) (p - below) / (above - below) : 0;

    centres[p] =
        (MvPoint){ centres[below].x + t * (centres[above].x - centres[below].x),
                   centres[below].y + t * (centres[above].y - centres[below].y), p * self->rise };
  }
}

/* As thick as may be without two drums of one period touching. */
static double
choose_unit (const MvColumnGeometry *self)
{
  const guint *sizes = self->evolution->sizes;
  double widest = WIDEST * fmin (sqrt (6.0 / self->evolution->groups->n_parts), 1), unit = widest,
         apart = widest;

  for (guint s = 0; s < self->evolution->n_segments; s++) {
    unit = fmin (unit, widest / sqrt (MAX (sizes[s], 1)));
    for (guint other = s % self->n_periods; other < s && sizes[s] > 0; other += self->n_periods)
      apart = fmin (apart, 0.75 *
                               hypot (self->centres[s].x - self->centres[other].x,
                                      self->centres[s].y - self->centres[other].y) /
                               (sqrt (sizes[s]) + sqrt (sizes[other])));
  }
  return CLAMP (apart, unit / 3, unit);
}

static void
choose_arrows (MvColumnGeometry *self, guint most)
{
  const GArray *all = self->evolution->arrows;
  guint n_forward = 0, n_others = 0;

  for (guint a = 0; a < all->len; a++) {
    MvArrow arrow = g_array_index (all, MvArrow, a);
    gboolean marked = self->forward && arrow.forward;

    /* A group's ties to its own past would run inside its column. */
    if ((self->moment != MV_NONE && arrow.from % self->n_periods != self->moment) ||
        (!marked && arrow.from / self->n_periods == arrow.to / self->n_periods))
      continue;
    self->n_arrows++;
    if ((marked ? n_forward++ : n_others++) < most)
      g_array_append_val (self->arrows, arrow);
  }
}

MvColumnGeometry *
mv_column_geometry_new (MvColumnsLayout *layout, const MvPositions *positions, const MvStyle *style)
{
  MvColumnGeometry *self = g_new0 (MvColumnGeometry, 1);
  const MvEvolution *evolution = mv_columns_layout_get_evolution (layout);
  double radius = 0.4;

  self->evolution = mv_evolution_ref (evolution);
  self->n_periods = evolution->periods->n_parts;
  self->rise = mv_columns_get_rise (self->n_periods);
  self->centres = g_new0 (MvPoint, evolution->n_segments);
  for (guint i = 0; i < positions->n_nodes; i++)
    self->centres[mv_evolution_segment_of (evolution, i)] = positions->points[i];
  for (guint group = 0; group < evolution->groups->n_parts; group++)
    bridge (self, group);
  self->unit = choose_unit (self);
  for (guint s = 0; s < evolution->n_segments; s++)
    radius = fmax (radius, hypot (self->centres[s].x, self->centres[s].y) +
                               self->unit * sqrt (evolution->sizes[s]));
  self->volume = (MvVolume){ MV_VOLUME_DRUM, { 0, 0, self->rise * (self->n_periods - 1) / 2 },
                             radius * 1.08,  self->rise * self->n_periods / 2,
                             .yaw = -20,     .pitch = 20 };
  mv_division_drawing_colour_parts (style, evolution->groups, self->colours);
  self->moment = mv_columns_layout_get_moment (layout);
  self->forward = mv_options_get_bool (MV_OPTIONS (layout), "forward");
  self->arrows = g_array_new (FALSE, FALSE, sizeof (MvArrow));
  choose_arrows (self, mv_options_get_int (MV_OPTIONS (layout), "arrows"));
  return self;
}

void
mv_column_geometry_free (MvColumnGeometry *self)
{
  mv_evolution_unref (self->evolution);
  g_array_unref (self->arrows);
  g_free (self->centres);
  g_free (self);
}

/* One scale serves all periods, so that they can be compared as they play. */
MvStroke
mv_column_geometry_style_arrow (const MvColumnGeometry *self, const MvTheme *theme, guint count,
                                gboolean forward)
{
  const GArray *all = self->evolution->arrows;
  guint greatest = 4;

  for (MV_EACH (const MvArrow, arrow, all)) {
    if (arrow->from / self->n_periods != arrow->to / self->n_periods) {
      greatest = MAX (greatest, arrow->count);
      break;
    }
  }

  double share = fmin ((double) count / greatest, 1);
  gboolean marked = self->forward && forward;
  MvColour colour = marked ? (theme->dark ? 0xff6b6b : 0xd7191c)
                           : mv_colour_mix (theme->background, theme->text,
                                            (0.22 + 0.68 * share) * (self->forward ? 0.4 : 1));

  return (MvStroke){ (marked ? 1.6 : 0.6) + 4.4 * share, 1, colour, colour };
}
