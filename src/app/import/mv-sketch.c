#include "app/import/mv-sketch.h"

#include <adwaita.h>
#include <math.h>

#define MAX_NODES 120
#define MAX_EDGES 1200
#define N_STEPS 150
#define MARGIN 5

struct _MvSketch {
  guint n_nodes, n_edges;
  double places[MAX_NODES][2]; /* from 0 to 1 */
  guint8 ends[MAX_EDGES][2];
};

/* Gives each drawn node its place in the sketch, plus 1. Those tied to drawn ones come first. */
static guint8 *
pick_nodes (MvSketch *self, const MvNetwork *network)
{
  const MvEdges *edges = network->edges;
  guint8 *places = g_new0 (guint8, (gsize) network->n_nodes + 1);

  for (guint round = 0; round < 4; round++)
    for (guint e = 0; e < edges->n_edges && self->n_nodes + 1 < MAX_NODES; e++) {
      guint8 *a = &places[edges->source[e]], *b = &places[edges->target[e]];

      if (round < 3 && e > 0 && *a == 0 && *b == 0)
        continue;
      *a = *a ? *a : (guint8) ++self->n_nodes;
      *b = *b ? *b : (guint8) ++self->n_nodes;
    }
  for (guint node = 0; node < network->n_nodes && self->n_nodes < MAX_NODES; node++)
    places[node] = places[node] ? places[node] : (guint8) ++self->n_nodes;
  return places;
}

static void
pick_edges (MvSketch *self, const MvEdges *edges, const guint8 *places)
{
  g_autoptr (MvBitset) seen = mv_bitset_new ((MAX_NODES + 1) * (MAX_NODES + 1));

  for (guint e = 0; e < edges->n_edges && self->n_edges < MAX_EDGES; e++) {
    guint a = MIN (places[edges->source[e]], places[edges->target[e]]),
          b = MAX (places[edges->source[e]], places[edges->target[e]]);

    if (a == 0 || a == b || mv_bitset_has (seen, a * (MAX_NODES + 1) + b))
      continue;
    mv_bitset_add (seen, a * (MAX_NODES + 1) + b);
    self->ends[self->n_edges][0] = (guint8) (a - 1);
    self->ends[self->n_edges++][1] = (guint8) (b - 1);
  }
}

/* One step of Fruchterman and Reingold's layout, with a pull to the middle. */
static void
relax (MvSketch *self, double longest_move)
{
  double forces[MAX_NODES][2] = { { 0 } };

  for (guint i = 0; i < self->n_nodes; i++)
    for (guint j = 0; j < self->n_nodes; j++) {
      double dx = self->places[i][0] - self->places[j][0],
             dy = self->places[i][1] - self->places[j][1];

      forces[i][0] += dx / (dx * dx + dy * dy + 0.01);
      forces[i][1] += dy / (dx * dx + dy * dy + 0.01);
    }
  for (guint e = 0; e < self->n_edges; e++) {
    const double *a = self->places[self->ends[e][0]], *b = self->places[self->ends[e][1]];

    for (guint axis = 0; axis < 2; axis++) {
      double pull = (b[axis] - a[axis]) * hypot (a[0] - b[0], a[1] - b[1]);

      forces[self->ends[e][0]][axis] += pull;
      forces[self->ends[e][1]][axis] -= pull;
    }
  }
  for (guint i = 0; i < self->n_nodes; i++) {
    double x = forces[i][0] - 0.4 * self->places[i][0], y = forces[i][1] - 0.6 * self->places[i][1];
    double scale = longest_move / fmax (hypot (x, y), longest_move);

    self->places[i][0] += scale * x;
    self->places[i][1] += scale * y;
  }
}

static void
fit (MvSketch *self, guint axis)
{
  double low = INFINITY, high = -INFINITY;

  for (guint i = 0; i < self->n_nodes; i++) {
    low = fmin (low, self->places[i][axis]);
    high = fmax (high, self->places[i][axis]);
  }
  for (guint i = 0; i < self->n_nodes; i++)
    self->places[i][axis] =
        0.5 + (self->places[i][axis] - (low + high) / 2) / fmax (high - low, 1.5);
}

MvSketch *
mv_sketch_new (const MvNetwork *network)
{
  const double golden_angle = 2.39996;
  MvSketch *self = g_new0 (MvSketch, 1);
  g_autofree guint8 *places = pick_nodes (self, network);

  pick_edges (self, network->edges, places);
  for (guint i = 0; i < self->n_nodes; i++) {
    self->places[i][0] = sqrt (i + 0.5) * cos (golden_angle * i);
    self->places[i][1] = sqrt (i + 0.5) * sin (golden_angle * i);
  }
  for (guint step = N_STEPS; step > 0; step--)
    relax (self, (double) step / N_STEPS);
  fit (self, 0);
  fit (self, 1);
  return self;
}

void
mv_sketch_free (MvSketch *self)
{
  g_free (self);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const MvSketch *self = data;
  double across = width - 2 * MARGIN, down = height - 2 * MARGIN;
  double ink = adw_style_manager_get_dark (adw_style_manager_get_default ()) ? 0.95 : 0.15;

  cairo_translate (cr, MARGIN, MARGIN);
  for (guint e = 0; e < self->n_edges; e++) {
    const double *a = self->places[self->ends[e][0]], *b = self->places[self->ends[e][1]];

    cairo_move_to (cr, a[0] * across, a[1] * down);
    cairo_line_to (cr, b[0] * across, b[1] * down);
  }
  cairo_set_source_rgba (cr, ink, ink, ink, self->n_edges > 150 ? 0.25 : 0.5);
  cairo_set_line_width (cr, self->n_edges > 150 ? 0.5 : 1);
  cairo_stroke (cr);
  for (guint i = 0; i < self->n_nodes; i++) {
    cairo_new_sub_path (cr);
    cairo_arc (cr, self->places[i][0] * across, self->places[i][1] * down,
               self->n_nodes > 40 ? 1.5 : 2.5, 0, 2 * G_PI);
  }
  cairo_set_source_rgb (cr, ink, ink, ink);
  cairo_fill (cr);
}

void
mv_sketch_show (MvSketch *self, GtkDrawingArea *area)
{
  gtk_drawing_area_set_draw_func (area, draw, self, (GDestroyNotify) mv_sketch_free);
}
