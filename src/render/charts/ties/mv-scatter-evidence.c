/* Each node's value against the mean of its neighbours. Its cells are the quarters round the mean.
 */
#include "render/charts/ties/mv-evidence.h"

#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define INSET 7
#define REACH 7
#define LEFT_EMS 4.6

static void
place (MvEvidence *self)
{
  const MvGraph *graph = self->ties->snapshot->graph;
  const MvTheme *theme = &self->style->theme;
  g_autofree double *values = mv_column_dup_numbers (self->column);
  double *means = mv_mixing_average_neighbours (graph, self->column);
  double left = theme->font_size * (self->column->kind == MV_KIND_DATE ? 6.4 : LEFT_EMS) - 8;
  g_autoptr (MvColumn) around =
      mv_column_new_numeric ("", self->column->kind, MV_ROLE_MEASURE, graph->n_nodes,
                             g_memdup2 (means, (graph->n_nodes + 1) * sizeof (double)));

  self->x = mv_ruler_make (self->column, mv_range_of (self->column).knee > 0);
  self->y = mv_ruler_make (around, self->x.logarithmic);
  self->points = g_new0 (MvPixel, (gsize) graph->n_nodes + 1);
  for (guint i = 0; i < graph->n_nodes; i++)
    self->points[i] = isnan (values[i]) || isnan (means[i])
                          ? (MvPixel){ NAN, NAN }
                          : (MvPixel){ mv_ruler_place_of (&self->x, values[i]),
                                       mv_ruler_place_of (&self->y, means[i]) };
  g_free (means);
  self->n_sides = 2;
  self->plot =
      (MvRect){ self->body.x + left, self->body.y + 2, self->body.width - left,
                fmax (self->body.height - 2 - mv_ticks_measure_foot (theme, 1), 2 * INSET + 2) };
}

static MvPixel
project (const MvEvidence *self, MvPixel places)
{
  MvRect plot = self->plot;

  return (MvPixel){ plot.x + INSET + places.x * (plot.width - 2 * INSET),
                    plot.y + plot.height - INSET - places.y * (plot.height - 2 * INSET) };
}

MvPixel
mv_evidence_locate_node (const MvEvidence *self, guint node)
{
  return project (self, self->points[node]);
}

guint
mv_evidence_pick_node (const MvEvidence *self, MvPixel at)
{
  double least = REACH * REACH;
  guint nearest = MV_NONE;

  for (guint i = 0; self->points != NULL && i < self->column->n_rows; i++) {
    MvPixel point = mv_evidence_locate_node (self, i);
    double square = (point.x - at.x) * (point.x - at.x) + (point.y - at.y) * (point.y - at.y);

    if (square < least) {
      least = square;
      nearest = i;
    }
  }
  return nearest;
}

static MvRect
locate (const MvEvidence *self, guint row, guint column)
{
  MvRect plot = self->plot;
  double mean = self->column->mean, right = plot.x + plot.width, foot = plot.y + plot.height;
  MvPixel at = project (
      self, (MvPixel){ mv_ruler_place_of (&self->x, mean), mv_ruler_place_of (&self->y, mean) });
  double x = fmin (fmax (at.x, plot.x), right), y = fmin (fmax (at.y, plot.y), foot);

  return (MvRect){ column ? x : plot.x, row ? y : plot.y, column ? right - x : x - plot.x,
                   row ? foot - y : y - plot.y };
}

/* Least squares, with each node counted once for each link, as the assortativity counts it. */
static void
draw_trend (const MvEvidence *self, const MvPen *pen)
{
  const MvGraph *graph = self->ties->snapshot->graph;
  double n = 0, x = 0, y = 0, xx = 0, xy = 0;

  for (guint i = 0; i < graph->n_nodes; i++) {
    MvPixel point = self->points[i];
    double weight = mv_graph_degree (graph, i);

    if (!isnan (point.x)) {
      n += weight;
      x += weight * point.x;
      y += weight * point.y;
      xx += weight * point.x * point.x;
      xy += weight * point.x * point.y;
    }
  }
  if (!(n * xx - x * x > 1e-9 * n * n))
    return;

  double slope = (n * xy - x * y) / (n * xx - x * x), start = (y - slope * x) / n;
  MvPixel from = project (self, (MvPixel){ 0, start }),
          to = project (self, (MvPixel){ 1, start + slope });

  cairo_save (pen->cr);
  mv_pen_box_path (pen, self->plot, 0);
  cairo_clip (pen->cr);
  mv_pen_line (pen, from.x, from.y, to.x, to.y, 1.3, pen->theme->text);
  cairo_restore (pen->cr);
}

static void
draw_points (const MvEvidence *self, const MvPen *pen, const MvBitset *selection)
{
  guint n = self->column->n_rows, n_selected = mv_bitset_count (selection);
  double radius = fmin (fmax (0.13 * sqrt (self->plot.width * self->plot.height / n), 1.3), 4);
  MvMarks marks = mv_marks_begin (pen, n);

  for (int vivid = n_selected == 0; vivid <= 1; vivid++)
    for (guint i = 0; i < n; i++) {
      MvPixel at = mv_evidence_locate_node (self, i);

      if (isnan (at.x) || (n_selected > 0 && mv_bitset_has (selection, i) != vivid))
        continue;
      if (vivid && n_selected > 0 && n_selected <= 30)
        mv_marks_disc (&marks, at.x, at.y, radius + 3, radius + 1.5, pen->theme->text, 1);
      mv_marks_shape (&marks, at.x, at.y, radius, mv_style_shape_of (self->style, i),
                      self->style->fill.colours[i], vivid ? 0.85 : 0.2);
    }
  mv_marks_end (&marks);
}

static void
draw (const MvEvidence *self, MvPen *pen, const MvBitset *selection)
{
  g_autoptr (GArray) across = mv_ticks_new ();
  g_autoptr (GArray) upward = mv_ticks_new ();
  g_autofree char *title = mv_text_phrase (
      self->x.logarithmic ? _ ("Own %s (log scale)") : _ ("Own %s"), self->column->name);
  MvRect plot = self->plot;
  MvPixel start = project (self, (MvPixel){ 0, 0 }), end = project (self, (MvPixel){ 1, 1 });
  double em = pen->theme->font_size;

  mv_ticks_add_round (across, &self->x, (MvStretch){ start.x, end.x, plot.x, plot.x + plot.width },
                      em * (self->x.dates ? 7 : 4));
  mv_ticks_add_round (upward, &self->y,
                      (MvStretch){ start.y, end.y, plot.y + 3, plot.y + plot.height },
                      em * (plot.height > em * 16 ? 3.5 : 1.8));
  mv_ticks_draw_grid (pen, plot, across, upward);
  draw_points (self, pen, selection);
  draw_trend (self, pen);
  mv_ticks_draw_frame (pen, plot, plot.x - self->body.x + 4, 1, across, upward, title,
                       plot.height > em * 8.5 ? _ ("Neighbours’ mean") : _ ("Neighbours"));
}

static MvBitset *
select_points (const MvEvidence *self, MvPixel from, MvPixel to)
{
  MvBitset *nodes = mv_bitset_new (self->column->n_rows);
  MvRect box = { fmin (from.x, to.x), fmin (from.y, to.y), fabs (to.x - from.x),
                 fabs (to.y - from.y) };
  guint clicked = box.width + box.height == 0 ? mv_evidence_pick_node (self, to) : MV_NONE;

  for (guint i = 0; i < nodes->size; i++) {
    MvPixel at = mv_evidence_locate_node (self, i);

    if (i == clicked || mv_rect_has (box, at.x, at.y))
      mv_bitset_add (nodes, i);
  }
  return nodes;
}

static char *
describe (const MvEvidence *self, guint row, guint column)
{
  static const char *const texts[2][2] = {
    { N_ ("Low values among high neighbours"), N_ ("High values among high neighbours") },
    { N_ ("Low values among low neighbours"), N_ ("High values among low neighbours") },
  };

  return g_strdup (_ (texts[row][column]));
}

const MvEvidenceKind mv_scatter_evidence = { draw, place, select_points, locate, describe };
