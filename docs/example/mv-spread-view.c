/* The view "spread": the result "degrees" as bars. */
#include "render/mv-view.h"

#include <glib/gi18n.h>

extern const MvResultKind mv_degrees_result;

static void
draw (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  const GArray *counts = mv_results_get (frozen->results, &mv_degrees_result);
  double n_nodes = MAX (frozen->style->snapshot->graph->n_nodes, 1), step = width / counts->len;
  g_auto (MvPen) pen = mv_pen_make (cr, &frozen->style->theme);

  mv_pen_background (&pen);
  for (guint degree = 0; degree < counts->len; degree++) {
    double bar = height * g_array_index (counts, guint, degree) / n_nodes;

    mv_pen_box (&pen, (MvRect){ degree * step, height - bar, step - 1, bar }, 0, pen.theme->accent,
                1);
  }
}

const MvViewKind mv_spread_view_kind = {
  .id = "spread",
  .title = N_ ("Spread"),
  .question = N_ ("Do a few nodes have most of the edges?"),
  .needs = { &mv_degrees_result },
  .draw = draw,
  .table = &mv_degrees_result,
};
