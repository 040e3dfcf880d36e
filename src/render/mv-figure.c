#include "render/mv-figure.h"

#include "analysis/mv-analysis.h"
#include "layout/mv-twin.h"
#include "model/mv-error.h"
#include "model/mv-sides.h"
#include "render/compare/mv-pair.h"
#include "render/mv-bars.h"
#include "render/mv-pick.h"
#include "render/mv-picture.h"
#include "render/mv-profiles.h"
#include "render/mv-ring-art.h"
#include "render/mv-scene.h"
#include "render/mv-star-art.h"
#include "render/terrain/mv-surface-plan.h"
#include "render/ties/mv-ties-figure.h"

#include <glib/gi18n.h>

typedef struct {
  MvSession *session;
  const MvStyle *style;
} Figure;

static MvScene
set_scene (MvSession *session, MvTwin *twin, const MvStyle *style, MvArts *arts, MvBitset **picked)
{
  MvScene scene = { style, mv_layout_get_positions (mv_layouts_get_shown (session)),
                    mv_session_get_selection (session), .arts = arts, .exporting = TRUE };

  if (twin != NULL)
    scene.positions = mv_twin_align (twin, scene.positions);
  mv_scene_add_layout (&scene, session);
  scene.picked = *picked = scene.ring ? mv_ring_art_get_picked (scene.ring, session) : NULL;
  return scene;
}

static void
draw_graph (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  MvOptions *camera = mv_session_get_group (figure->session, MV_GRAPH_CAMERA);
  g_auto (MvSides) sides = mv_sides_read (mv_session_get_group (figure->session, MV_COMPARE),
                                          mv_session_get_data (figure->session));
  g_autoptr (MvArts) arts = mv_arts_new (NULL, NULL, NULL);
  g_autoptr (MvBitset) picked = NULL;
  MvScene scenes[2] = { set_scene (figure->session, NULL, figure->style, arts, &picked) };

  if (sides.mode != MV_COMPARE_SIDE) {
    mv_scene_frame (&scenes[0], camera, width, height);
    mv_scene_draw (&scenes[0], cr, NULL);
    return;
  }

  g_autoptr (MvTwin) twin = mv_twin_new (figure->session);

  mv_layouts_settle (mv_twin_get_session (twin), NULL);

  g_autoptr (MvStyle) style = mv_style_new (mv_twin_get_session (twin), &figure->style->theme);
  g_autoptr (MvArts) other_arts = mv_arts_new (NULL, NULL, NULL);
  g_autoptr (MvBitset) other_picked = NULL;

  scenes[1] = set_scene (mv_twin_get_session (twin), twin, style, other_arts, &other_picked);
  mv_pair_draw (scenes, camera, cr, width, height);
}

static MvPen
start_page (const Figure *figure, cairo_t *cr)
{
  MvPen pen = mv_pen_make (cr, &figure->style->theme);

  mv_pen_colour (&pen, pen.theme->background, 1);
  cairo_paint (cr);
  return pen;
}

static void
draw_mds (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  MvOptions *options = mv_session_get_group (figure->session, MV_SCATTER);
  g_autoptr (MvEmbedding) embedding =
      mv_mds_compute (figure->style->snapshot, mv_options_get_choice (options, "distance"),
                      mv_options_get_bool (options, "refine"), NULL);

  if (embedding->positions == NULL) {
    g_auto (MvPen) pen = start_page (figure, cr);

    mv_pen_notice (&pen, _ ("No active attribute varies."), (MvRect){ 0, 0, width, height });
    return;
  }

  g_autoptr (MvPositions) spread = mv_pick_spread (embedding->positions, NULL);
  MvScene scene = { figure->style, spread, mv_session_get_selection (figure->session), embedding,
                    .with_legend = TRUE };

  mv_scene_frame (&scene, mv_session_get_group (figure->session, MV_SCATTER_CAMERA), width, height);
  mv_scene_draw (&scene, cr, NULL);
}

static void
draw_bars (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  g_autoptr (MvRanks) ranks = mv_ranks_new (figure->style->snapshot->listed);
  g_autoptr (MvComparison) comparison =
      mv_significance_compare (ranks, mv_session_get_selection (figure->session), NULL);
  g_autoptr (MvBars) bars = mv_bars_new (figure->session, figure->style, comparison, MV_NONE, NULL);
  g_auto (MvPen) pen = start_page (figure, cr);
  MvRect line = { 0, 0, width, mv_theme_get_row_height (pen.theme) };

  mv_bars_draw_key (bars, &pen, line);
  for (guint row = 0; row < bars->rows->len && line.y + 2 * line.height <= height; row++) {
    line.y += line.height;
    if (mv_bars_get (bars, row)->part == 0)
      mv_bars_draw_row (bars, &pen, row, line, FALSE, MV_NONE);
  }
}

static void
draw_profiles (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  g_autoptr (MvProfiles) profiles = mv_profiles_new (figure->session, figure->style);

  mv_profiles_draw_figure (profiles, figure->session, cr, width, height);
}

static void
draw_ties (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;

  mv_ties_draw_figure (figure->session, figure->style, cr, width, height);
}

gboolean
mv_figure_export (MvSession *session, const char *view, int width, int height, const char *path,
                  GError **error)
{
  static const struct {
    const char *name;
    MvDrawFunc draw;
  } views[] = { { "graph", draw_graph },
                { "mds", draw_mds },
                { "bars", draw_bars },
                { "profiles", draw_profiles },
                { "ties", draw_ties } };
  g_autoptr (GString) names = g_string_new (NULL);
  MvDrawFunc draw = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (views); i++) {
    g_string_append_printf (names, i > 0 ? ", %s" : "%s", views[i].name);
    if (g_str_equal (views[i].name, view))
      draw = views[i].draw;
  }
  if (draw == NULL) {
    g_set_error (error, MV_ERROR, MV_ERROR_USAGE, _ ("“%s” takes one of %s, not “%s”"), "--view",
                 names->str, view);
    return FALSE;
  }
  if (!mv_picture_check_path (path, error))
    return FALSE;

  MvOptions *surfaces = mv_session_get_group (session, MV_SURFACES);
  /* The clusters are the one column that may be named before it exists. */
  const char *colour =
      mv_options_get_string (mv_session_get_group (session, MV_APPEARANCE), "colour");

  if (draw != draw_graph || mv_options_get_names (surfaces, "surfaces") != NULL ||
      (colour != NULL && mv_network_find_column (mv_session_get_data (session), colour) == NULL))
    mv_analysis_settle_clusters (session);

  if (!mv_surface_plan_check (surfaces, mv_session_get_snapshot (session)->network, error) ||
      !mv_star_art_check (mv_session_get_group (session, MV_APPEARANCE),
                          mv_session_get_snapshot (session), error))
    return FALSE;
  if (draw == draw_graph)
    mv_layouts_settle (session, NULL);

  MvTheme theme = mv_theme_make (FALSE, FALSE, "Cantarell, Sans", 13);
  g_autoptr (MvStyle) style = mv_style_new (session, &theme);
  Figure figure = { session, style };

  return mv_picture_write (path, width, height, 1, draw, &figure, error);
}
