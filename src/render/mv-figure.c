#include "render/mv-figure.h"

#include "analysis/mv-analysis.h"
#include "io/export/mv-file.h"
#include "layout/mv-compare-session.h"
#include "layout/mv-layouts.h"
#include "model/filter/mv-edge-comparison.h"
#include "model/util/mv-error.h"
#include "model/util/mv-text.h"
#include "render/charts/bars/mv-bars.h"
#include "render/charts/clusters/mv-cluster-rows.h"
#include "render/charts/profiles/mv-profiles.h"
#include "render/charts/significance/mv-significance-rows.h"
#include "render/charts/significance/mv-verdict.h"
#include "render/charts/ties/mv-ties-figure.h"
#include "render/paint/mv-picture.h"
#include "render/scene/mv-pair.h"
#include "render/scene/mv-piles.h"
#include "render/scene/mv-scene.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  MvSession *session;
  const MvStyle *style;
  gboolean together; /* with the network, whose legend serves for all */
} Figure;

static MvScene
set_scene (MvSession *session, MvCompareSession *compare_session, const MvStyle *style,
           MvSceneLayers *layers)
{
  MvScene scene = { style, mv_layout_get_positions (mv_layouts_get_shown (session)),
                    mv_session_get_selection (session), .layers = layers, .exporting = TRUE };

  if (compare_session != NULL)
    scene.positions = mv_compare_session_align (compare_session, scene.positions);
  mv_scene_add_layout (&scene, session);
  return scene;
}

static void
draw_graph (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  MvOptions *camera = mv_session_get_group (figure->session, MV_GRAPH_CAMERA);
  g_auto (MvEdgeComparison) sides = mv_edge_comparison_read (
      mv_session_get_group (figure->session, MV_COMPARE), mv_session_get_data (figure->session));
  g_autoptr (MvSceneLayers) layers = mv_scene_layers_new (NULL, NULL, NULL);
  MvScene scenes[2] = { set_scene (figure->session, NULL, figure->style, layers) };

  if (sides.mode != MV_COMPARE_SIDE) {
    mv_scene_frame (&scenes[0], camera, width, height);
    mv_scene_draw (&scenes[0], cr, NULL);
    return;
  }

  g_autoptr (MvCompareSession) compare_session = mv_compare_session_new (figure->session);

  mv_layouts_settle (mv_compare_session_get_session (compare_session), NULL);

  g_autoptr (MvStyle) style =
      mv_style_new (mv_compare_session_get_session (compare_session), &figure->style->theme);
  g_autoptr (MvSceneLayers) other_layers = mv_scene_layers_new (NULL, NULL, NULL);

  scenes[1] = set_scene (mv_compare_session_get_session (compare_session), compare_session, style,
                         other_layers);
  mv_pair_draw (scenes, camera, cr, width, height);
}

static MvPen
start_page (const Figure *figure, cairo_t *cr)
{
  MvPen pen = mv_pen_make (cr, &figure->style->theme);

  mv_pen_background (&pen);
  return pen;
}

static MvEmbedding *
embed (const Figure *figure)
{
  MvOptions *options = mv_session_get_group (figure->session, MV_SCATTER);

  return mv_mds_compute (figure->style->snapshot, mv_options_get_choice (options, "distance"),
                         mv_options_get_bool (options, "refine"), NULL);
}

static MvComparison *
compare (const Figure *figure)
{
  g_autoptr (MvRanks) ranks = mv_ranks_new (figure->style->snapshot->listed);
  g_autoptr (MvBitset) among = mv_analysis_dup_compared (figure->session);

  return mv_significance_compare (ranks, mv_session_get_selection (figure->session), among);
}

static void
draw_mds (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  g_autoptr (MvEmbedding) embedding = embed (figure);

  if (embedding->positions == NULL) {
    g_auto (MvPen) pen = start_page (figure, cr);

    mv_pen_notice (&pen, _ ("No active attribute varies."), (MvRect){ 0, 0, width, height });
    return;
  }

  guint n_piled;
  g_autoptr (MvPositions) spread = mv_piles_spread (embedding->positions, &n_piled);
  MvScene scene = { figure->style,
                    spread,
                    mv_session_get_selection (figure->session),
                    embedding,
                    .with_legend = !figure->together,
                    .n_piled = n_piled };

  mv_scene_frame (&scene, mv_session_get_group (figure->session, MV_SCATTER_CAMERA), width, height);
  mv_scene_draw (&scene, cr, NULL);
}

static void
draw_bars (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  g_autoptr (MvComparison) comparison = compare (figure);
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

static void
draw_table (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  g_autoptr (MvComparison) comparison = compare (figure);
  g_autoptr (MvEmbedding) embedding = embed (figure);
  g_autoptr (MvSignificanceRows) findings =
      mv_significance_rows_new (figure->session, figure->style, comparison, embedding);
  g_autofree char *caption = mv_verdict_dup_caption (figure->session, comparison);
  g_auto (MvPen) pen = start_page (figure, cr);
  MvRect line = { 0, 0, width, mv_theme_get_row_height (pen.theme) };

  if (findings->tested)
    line.y =
        14 + mv_pen_paragraph (&pen, caption, 12, 8, pen.theme->text, MV_TEXT_PLAIN, width - 24);
  mv_significance_rows_draw_heading (findings, &pen, line);
  for (guint row = 0; row < findings->n_rows && line.y + 2 * line.height <= height; row++) {
    line.y += line.height;
    mv_pen_box (&pen, line, 0, pen.theme->text, row % 2 == 1 ? 0.025 : 0);
    mv_significance_rows_draw_row (findings, &pen, row, line);
  }
}

static void
draw_clusters (gpointer data, cairo_t *cr, double width, double height)
{
  const Figure *figure = data;
  const MvClustering *clustering = mv_session_get_clustering (figure->session);
  g_auto (MvPen) pen = start_page (figure, cr);
  MvRect line = { 0, 0, width, mv_theme_get_row_height (pen.theme) };

  mv_cluster_rows_draw_heading (&pen, line);
  for (guint row = 0;
       clustering != NULL && row < clustering->k && line.y + 2 * line.height <= height; row++) {
    line.y += line.height;
    mv_cluster_rows_draw (figure->session, figure->style, &pen, row, line);
  }
}

static void draw_all (gpointer data, cairo_t *cr, double width, double height);

/* clang-format off */
const MvChoice mv_figure_views[] = {
  { "graph", N_ ("Network") }, { "table", N_ ("Significance") }, { "mds", N_ ("Similarity (MDS)") },
  { "bars", N_ ("Attributes") }, { "clusters", N_ ("Clusters (k-means)") }, { "profiles", N_ ("Profiles") },
  { "ties", N_ ("Ties") }, { "all", N_ ("All five views") }, { NULL },
};

static const MvDrawFunc painters[] = {
  draw_graph, draw_table, draw_mds, draw_bars, draw_clusters, draw_profiles, draw_ties, draw_all,
};
/* clang-format on */

/* The first five, arranged as in the window, and lettered for a caption to refer to. */
static void
draw_all (gpointer data, cairo_t *cr, double width, double height)
{
  /* The left, top, right and bottom, as shares of the page. */
  static const double frames[][4] = { { 0, 0, 0.63, 0.7 },
                                      { 0, 0.7, 0.63, 1 },
                                      { 0.63, 0, 1, 0.44 },
                                      { 0.63, 0.44, 1, 0.74 },
                                      { 0.63, 0.74, 1, 1 } };
  g_auto (MvPen) pen = start_page (data, cr);
  double title = round (pen.theme->font_size * 2.1);

  for (guint i = 0; i < G_N_ELEMENTS (frames); i++) {
    double left = round (frames[i][0] * width), top = round (frames[i][1] * height);
    MvRect part = { left, top + title, round (frames[i][2] * width) - left,
                    round (frames[i][3] * height) - top - title };
    g_autofree char *name = mv_text_phrase ("%c   %s", 'a' + i, _ (mv_figure_views[i].label));

    mv_picture_draw_part (cr, part, painters[i], data);
    mv_pen_text (&pen, name, left + 12, top + title / 2 + 1, pen.theme->text, MV_TEXT_BOLD,
                 part.width - 24);
    if (top > 0)
      mv_pen_line (&pen, left, top + 0.5, left + part.width, top + 0.5, 1, pen.theme->muted);
    if (left > 0)
      mv_pen_line (&pen, left + 0.5, top, left + 0.5, part.y + part.height, 1, pen.theme->muted);
  }
}

static MvDrawFunc
find_painter (const char *view, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (painters); i++) {
    if (g_str_equal (mv_figure_views[i].id, view))
      return painters[i];
    g_string_append_printf (names, i > 0 ? ", %s" : "%s", mv_figure_views[i].id);
  }
  g_set_error (error, MV_ERROR, MV_ERROR_USAGE, _ ("“%s” takes one of %s, not “%s”"), "--view",
               names->str, view);
  return NULL;
}

/* The clusters are the one column that may be named before it exists. */
static gboolean
needs_clusters (MvSession *session)
{
  const char *colour =
      mv_options_get_string (mv_session_get_group (session, MV_APPEARANCE), "colour");

  return mv_options_get_names (mv_session_get_group (session, MV_SURFACES), "surfaces") != NULL ||
         (colour != NULL && mv_network_find_column (mv_session_get_data (session), colour) == NULL);
}

GBytes *
mv_figure_render (MvSession *session, const char *view, const MvTheme *theme, MvPage page,
                  const char *path, GError **error)
{
  MvDrawFunc draw = find_painter (view, error);

  if (draw == NULL || !mv_picture_check_path (path, error))
    return NULL;
  if (draw != draw_graph || needs_clusters (session))
    mv_analysis_settle_clusters (session);
  if (draw == draw_graph || draw == draw_all ||
      (draw == draw_table && mv_layout_is_linear (mv_layouts_get_shown (session))))
    mv_layouts_settle (session, NULL);

  g_autoptr (MvStyle) style = mv_style_new (session, theme);

  return mv_picture_render (path, page, draw, &(Figure){ session, style, draw == draw_all }, error);
}

gboolean
mv_figure_check (MvSession *session, GError **error)
{
  if (needs_clusters (session))
    mv_analysis_settle_clusters (session);
  return mv_scene_layers_check (session, error);
}

gboolean
mv_figure_write (MvSession *session, const char *view, const MvTheme *theme, MvPage page,
                 const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = mv_figure_render (session, view, theme, page, path, error);

  return bytes != NULL &&
         mv_file_replace (path, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error);
}
