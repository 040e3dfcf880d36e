/* The five main views, arranged as in the window, and lettered for a caption to refer to. */
#include "analysis/clusters/mv-clusters.h"
#include "analysis/mds/mv-mds.h"
#include "analysis/significance/mv-significance.h"
#include "model/util/mv-text.h"
#include "render/mv-view.h"
#include "render/paint/mv-picture.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  const MvFrozen *frozen;
  const MvViewKind *view;
} Part;

static void
draw_part (gpointer data, cairo_t *cr, double width, double height)
{
  const Part *part = data;

  if (!mv_progress_is_cancelled (part->frozen->progress))
    part->view->draw (part->frozen, cr, width, height);
}

static void
draw (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  /* As shares of the page. */
  static const struct {
    const char *view;
    double left, top, right, bottom;
  } frames[] = {
    { "graph", 0, 0, 0.63, 0.7 },    { "table", 0, 0.7, 0.63, 1 },     { "mds", 0.63, 0, 1, 0.44 },
    { "bars", 0.63, 0.44, 1, 0.74 }, { "clusters", 0.63, 0.74, 1, 1 },
  };
  g_auto (MvPen) pen = mv_pen_make (cr, &frozen->style->theme);
  double title = round (pen.theme->font_size * 2.1);

  mv_pen_background (&pen);
  for (guint i = 0; i < G_N_ELEMENTS (frames); i++) {
    Part part = { frozen, mv_views_find (frames[i].view) };
    double left = round (frames[i].left * width), top = round (frames[i].top * height);
    MvRect box = { left, top + title, round (frames[i].right * width) - left,
                   round (frames[i].bottom * height) - top - title };
    g_autofree char *name = mv_text_phrase ("%c   %s", 'a' + i, _ (part.view->title));

    mv_picture_draw_part (cr, box, draw_part, &part);
    mv_pen_text (&pen, name, left + 12, top + title / 2 + 1, pen.theme->text, MV_TEXT_BOLD,
                 box.width - 24);
    if (top > 0)
      mv_pen_line (&pen, left, top + 0.5, left + box.width, top + 0.5, 1, pen.theme->muted);
    if (left > 0)
      mv_pen_line (&pen, left + 0.5, top, left + 0.5, box.y + box.height, 1, pen.theme->muted);
  }
}

static gboolean
needs_layout (MvSession *session)
{
  return TRUE;
}

const MvViewKind mv_all_view_kind = {
  .id = "all",
  .title = N_ ("All five views"),
  .needs = { &mv_cluster_result, &mv_significance_result, &mv_mds_result },
  .draw = draw,
  .needs_layout = needs_layout,
};
