/* The Ties tab as a picture that stands alone. */
#include "render/charts/ties/mv-evidence.h"
#include "render/charts/ties/mv-ties-rows.h"
#include "render/mv-view.h"

#include <glib/gi18n.h>
#include <math.h>

static void
draw_lists (const MvTies *ties, const MvStyle *style, MvPen *pen, double width, double height)
{
  MvRect line = { 0, 4, width, mv_theme_get_row_height (pen->theme) };

  mv_ties_draw_findings_heading (ties, pen, line);
  for (guint i = 0; i < ties->insights->len; i++) {
    line.y += line.height;
    mv_ties_draw_finding (ties, style, pen, i, line);
  }
  line.y += 1.5 * line.height;
  mv_ties_draw_ranking_heading (ties, pen, line);
  for (guint i = 0; i < ties->homophily->n_rows && mv_rect_step_down (&line, height); i++)
    mv_ties_draw_rank (ties, pen, i, line);
}

static void
draw (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  const MvStyle *style = frozen->style;
  const MvBitset *selection = mv_session_get_selection (frozen->session);
  MvOptions *options = mv_session_get_group (frozen->session, MV_TIES);
  const MvTies *ties = mv_results_get (frozen->results, &mv_ties_result);
  g_auto (MvPen) pen = mv_pen_make (cr, &style->theme);
  double left = round (width * 0.42);
  double foot = mv_bitset_count (selection) > 1 ? round (height * 0.33) : 0;
  g_autoptr (MvEvidence) evidence =
      mv_evidence_new (ties, style, options, (MvRect){ left, 4, width - left, height - foot - 8 });

  mv_pen_background (&pen);
  draw_lists (ties, style, &pen, left, height);
  mv_pen_line (&pen, left - 0.5, 0, left - 0.5, height, 1, pen.theme->grid);
  mv_evidence_draw (evidence, &pen, selection);
  if (foot > 0) {
    const MvCohesion *cohesion = mv_results_get (frozen->results, &mv_cohesion_result);
    g_autoptr (MvEvidence) group = mv_evidence_new_cohesion (
        cohesion, style, (MvRect){ left, height - foot, width - left, foot - 4 });

    mv_evidence_draw (group, &pen, selection);
  }
}

const MvViewKind mv_ties_view_kind = {
  .id = "ties",
  /* Translators: the tab about whether linked nodes resemble each other */
  .title = N_ ("Ties"),
  .question = N_ ("Which attributes do the ties follow?"),
  .needs = { &mv_ties_result, &mv_cohesion_result },
  .draw = draw,
  .table = &mv_homophily_result,
};
