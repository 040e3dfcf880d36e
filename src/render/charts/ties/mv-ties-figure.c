#include "render/charts/ties/mv-ties-figure.h"

#include "render/charts/ties/mv-evidence.h"
#include "render/charts/ties/mv-ties-rows.h"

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
  for (guint i = 0; i < ties->homophily->n_rows && line.y + 2 * line.height <= height; i++) {
    line.y += line.height;
    mv_ties_draw_rank (ties, pen, i, line);
  }
}

void
mv_ties_draw_figure (MvSession *session, const MvStyle *style, cairo_t *cr, double width,
                     double height)
{
  const MvSnapshot *snapshot = style->snapshot;
  const MvBitset *selection = mv_session_get_selection (session);
  MvOptions *options = mv_session_get_group (session, MV_TIES);
  guint n_shuffles = mv_options_get_int (options, "shuffles");
  g_auto (MvMeasureRules) rules = mv_measure_rules_make (session);
  g_autoptr (MvTies) ties = mv_ties_new (snapshot, n_shuffles, &rules, NULL);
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
    g_autofree MvCohesion *cohesion =
        mv_cohesion_new (snapshot->graph, selection, n_shuffles, snapshot->seed, NULL);
    g_autoptr (MvEvidence) group = mv_evidence_new_cohesion (
        cohesion, style, (MvRect){ left, height - foot, width - left, foot - 4 });

    mv_evidence_draw (group, &pen, selection);
  }
}
