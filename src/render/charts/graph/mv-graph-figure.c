/* The network as a picture that stands alone: one scene, or two side by side. */
#include "layout/mv-compare-session.h"
#include "model/filter/mv-edge-comparison.h"
#include "render/mv-view.h"
#include "render/scene/mv-pair.h"

#include <glib/gi18n.h>

static MvScene
set_scene (MvSession *session, MvCompareSession *compare_session, const MvStyle *style,
           MvSceneLayers *layers)
{
  MvScene scene = { style, mv_layout_get_positions (mv_layouts_get_shown (session)),
                    mv_session_get_selection (session), .layers = layers };

  if (compare_session != NULL)
    scene.positions = mv_compare_session_align (compare_session, scene.positions);
  mv_scene_add_layout (&scene, session);
  return scene;
}

static void
draw (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  MvOptions *camera = mv_session_get_group (frozen->session, MV_GRAPH_CAMERA);
  g_auto (MvEdgeComparison) comparison = mv_edge_comparison_read (
      mv_session_get_group (frozen->session, MV_COMPARE), mv_session_get_data (frozen->session));
  g_autoptr (MvSceneLayers) layers = mv_scene_layers_new (NULL, NULL, NULL);
  MvScene scenes[2] = { set_scene (frozen->session, NULL, frozen->style, layers) };

  if (comparison.mode != MV_COMPARE_SIDE) {
    mv_scene_frame (&scenes[0], camera, width, height);
    mv_scene_draw (&scenes[0], cr, NULL);
    return;
  }

  g_autoptr (MvCompareSession) compare_session = mv_compare_session_new (frozen->session);

  if (!mv_layouts_settle_with (mv_compare_session_get_session (compare_session), NULL,
                               frozen->progress))
    return;

  g_autoptr (MvStyle) style =
      mv_style_new (mv_compare_session_get_session (compare_session), &frozen->style->theme);
  g_autoptr (MvSceneLayers) other_layers = mv_scene_layers_new (NULL, NULL, NULL);

  scenes[1] = set_scene (mv_compare_session_get_session (compare_session), compare_session, style,
                         other_layers);
  mv_pair_draw (scenes, camera, cr, width, height);
}

static gboolean
needs_layout (MvSession *session)
{
  return TRUE;
}

const MvViewKind mv_graph_view_kind = {
  .id = "graph",
  .title = N_ ("Network"),
  .draw = draw,
  .needs_layout = needs_layout,
  .format = MV_FORMAT_GRAPHML,
};
