/* The scatterplot as a picture that stands alone. */
#include "render/mv-view.h"
#include "render/scene/mv-piles.h"
#include "render/scene/mv-scene.h"

#include <glib/gi18n.h>

static void
draw (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  const MvEmbedding *embedding = mv_results_get (frozen->results, &mv_mds_result);

  if (embedding->positions == NULL) {
    g_auto (MvPen) pen = mv_pen_make (cr, &frozen->style->theme);

    mv_pen_background (&pen);
    mv_pen_notice (&pen, _ ("No active attribute varies."), (MvRect){ 0, 0, width, height });
    return;
  }

  guint n_piled;
  g_autoptr (MvPositions) spread = mv_piles_spread (embedding->positions, &n_piled);
  /* Beside the network, whose legend serves for both. */
  MvScene scene = { frozen->style,
                    spread,
                    mv_session_get_selection (frozen->session),
                    embedding,
                    .with_legend = frozen->view != &mv_all_view_kind,
                    .n_piled = n_piled };

  mv_scene_frame (&scene, mv_session_get_group (frozen->session, MV_SCATTER_CAMERA), width, height);
  mv_scene_draw (&scene, cr, NULL);
}

const MvViewKind mv_mds_view_kind = {
  .id = "mds",
  .title = N_ ("Similarity (MDS)"),
  .needs = { &mv_mds_result },
  .draw = draw,
  .format = MV_FORMAT_NODES,
};
