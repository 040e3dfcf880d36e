#include "render/charts/clusters/mv-cluster-rows.h"

#include "analysis/clusters/mv-clusters.h"
#include "model/util/mv-text.h"
#include "render/mv-view.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 12

/* Where the size ends and the silhouette begins. */
static double
divide (const MvPen *pen, MvRect line)
{
  return line.width - MARGIN - pen->theme->font_size * 6.6;
}

void
mv_cluster_rows_draw_heading (MvPen *pen, MvRect line)
{
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD;
  double middle = line.height / 2, x = divide (pen, line), em = pen->theme->font_size;

  mv_pen_text (pen, _ ("Cluster"), MARGIN, middle, pen->theme->dim, flags, x - 5 * em);
  mv_pen_text (pen, _ ("Nodes"), x, middle, pen->theme->dim, flags | MV_TEXT_RIGHT, 4 * em);
  mv_pen_text (pen, _ ("Silhouette"), line.width - MARGIN, middle, pen->theme->dim,
               flags | MV_TEXT_RIGHT, 6 * em);
}

static guint
count_selected (MvSession *session, guint row)
{
  const guint32 *codes = mv_session_get_clustering (session)->column->codes;
  const MvBitset *selection = mv_session_get_selection (session);
  guint count = 0;

  for (guint w = 0; w < selection->n_words; w++)
    for (guint64 word = selection->words[w]; word != 0; word &= word - 1)
      count += codes[64 * w + __builtin_ctzll (word)] == row;
  return count;
}

void
mv_cluster_rows_draw (MvSession *session, const MvStyle *style, MvPen *pen, guint row, MvRect line)
{
  const MvClustering *clustering = mv_session_get_clustering (session);
  const MvTheme *theme = pen->theme;
  guint size = clustering->column->level_counts[row], selected = count_selected (session, row);
  double middle = line.y + line.height / 2, x = divide (pen, line), em = theme->font_size;
  double silhouette = clustering->silhouettes[row];
  MvRect track = { x + em, round (middle) - 4, em * 2.8, 8 };
  const MvSwatch *swatch = mv_colouring_find_level (&style->fill, clustering->column, row);
  MvColour ink = clustering->stale ? theme->muted : theme->text;
  g_autofree char *name = mv_wording_level (clustering->column, row, clustering);
  g_autofree char *all = mv_text_count (size);
  g_autofree char *part = mv_text_count (selected);
  g_autofree char *count = g_strdup_printf (_ ("%s of %s"), part, all);
  g_autofree char *score = mv_wording_fixed (silhouette, 2, FALSE);

  /* The row fills with the share of it that is selected. */
  mv_pen_box (pen,
              (MvRect){ 0, line.y + 1, line.width * selected / MAX (size, 1), line.height - 2 }, 0,
              theme->accent, 0.16);
  /* Pale and hollow while the same colours mean something else in the plots. */
  if (swatch != NULL)
    mv_style_draw_swatch (style, pen, swatch, (MvPixel){ MARGIN + 5.5, middle }, 5);
  else
    mv_marks_disc (&(MvMarks){ pen }, MARGIN + 5.5, middle, 5.5, 3.5,
                   mv_theme_category (theme, row), 0.45);
  x -= mv_pen_text (pen, selected > 0 && selected < size ? count : all, x, middle, ink,
                    MV_TEXT_SMALL | MV_TEXT_RIGHT, 8 * em);
  mv_pen_text (pen, name, MARGIN + 18, middle, ink, MV_TEXT_PLAIN, x - MARGIN - 26);
  mv_pen_box (pen, track, 2, theme->text, 0.08);
  track.width *= fmin (fabs (silhouette), 1);
  mv_pen_box (pen, track, 2, silhouette < 0 ? theme->counter : theme->dim, 1);
  mv_pen_text (pen, score, line.width - MARGIN, middle, ink, MV_TEXT_SMALL | MV_TEXT_RIGHT, 3 * em);
}

static void
draw_figure (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  const MvClustering *clustering = mv_session_get_clustering (frozen->session);
  g_auto (MvPen) pen = mv_pen_make (cr, &frozen->style->theme);
  MvRect line = { 0, 0, width, mv_theme_get_row_height (pen.theme) };

  mv_pen_background (&pen);
  mv_cluster_rows_draw_heading (&pen, line);
  for (guint row = 0; row < clustering->k && mv_rect_step_down (&line, height); row++)
    mv_cluster_rows_draw (frozen->session, frozen->style, &pen, row, line);
}

const MvViewKind mv_clusters_view_kind = {
  .id = "clusters",
  .title = N_ ("Clusters (k-means)"),
  .needs = { &mv_cluster_result },
  .draw = draw_figure,
  .table = &mv_cluster_list_result,
};
