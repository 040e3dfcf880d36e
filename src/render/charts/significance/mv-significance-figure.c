/* The significance table as a picture that stands alone: a caption, and the rows that fit. */
#include "analysis/clusters/mv-clusters.h"
#include "layout/mv-layouts.h"
#include "render/charts/significance/mv-significance-rows.h"
#include "render/charts/significance/mv-verdict.h"
#include "render/mv-view.h"

#include <glib/gi18n.h>

static void
draw (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  const MvComparison *comparison = mv_results_get (frozen->results, &mv_significance_result);
  g_autoptr (MvSignificanceRows) rows = mv_significance_rows_new (
      frozen->session, frozen->style, comparison, mv_results_get (frozen->results, &mv_mds_result));
  g_autofree char *caption = mv_verdict_dup_caption (frozen->session, comparison);
  g_auto (MvPen) pen = mv_pen_make (cr, &frozen->style->theme);
  MvRect line = { 0, 0, width, mv_theme_get_row_height (pen.theme) };

  mv_pen_background (&pen);
  if (rows->tested)
    line.y =
        14 + mv_pen_paragraph (&pen, caption, 12, 8, pen.theme->text, MV_TEXT_PLAIN, width - 24);
  mv_significance_rows_draw_heading (rows, &pen, line);
  for (guint row = 0; row < rows->n_rows && mv_rect_step_down (&line, height); row++) {
    mv_pen_box (&pen, line, 0, pen.theme->text, row % 2 == 1 ? 0.025 : 0);
    mv_significance_rows_draw_row (rows, &pen, row, line);
  }
}

/* The table then has the layout's weights in place of the scatterplot's. */
static gboolean
needs_layout (MvSession *session)
{
  return mv_layout_is_linear (mv_layouts_get_shown (session));
}

const MvViewKind mv_table_view_kind = {
  .id = "table",
  .title = N_ ("Significance"),
  .question = N_ ("What sets the selected nodes apart?"),
  .needs = { &mv_cluster_result, &mv_significance_result, &mv_mds_result },
  .draw = draw,
  .needs_layout = needs_layout,
  .table = &mv_significance_result,
};
