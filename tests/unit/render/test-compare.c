/* Two sides of a comparison, tapered edges, star glyphs, and nodes drawn as masses. */
#include "layout/mv-compare-session.h"
#include "model/filter/mv-edge-comparison.h"
#include "mv-fixture.h"
#include "render/scene/mv-pick.h"

/* Relation a: 0→1, 1→0, 1→2, 2→3. Relation b: 0→1, 2→1, 3→4. Node i is from the year 2000 + i. */
static MvSession *
start (void)
{
  static const guint32 sources[] = { 0, 1, 1, 2, 0, 2, 3 }, targets[] = { 1, 0, 2, 3, 1, 1, 4 };
  g_autoptr (MvTable) nodes = mv_table_new (5);
  g_autoptr (MvTable) table = mv_table_new (7);
  g_autoptr (MvBitset) directed = mv_bitset_new_full (7);
  MvSession *session = mv_layouts_new_session ();

  fixture_add_numbers (nodes, "year", MV_KIND_NUMBER,
                       (const double[]){ 2000, 2001, 2002, 2003, 2004 });
  fixture_add_numbers (nodes, "size", MV_KIND_NUMBER, (const double[]){ 9, 1, 1, 1, 1 });
  fixture_add_category (table, "kind", "aaaabbb");
  fixture_add_numbers (table, "amount", MV_KIND_NUMBER, (const double[]){ 6, 2, 1, 1, 2, 4, 1 });
  /* Noon on 1 January 1970 and on the six days after. */
  fixture_add_numbers (table, "day", MV_KIND_DATE,
                       (const double[]){ 43200, 129600, 216000, 302400, 388800, 475200, 561600 });

  g_autoptr (MvEdges) edges = mv_edges_new (g_memdup2 (sources, sizeof sources),
                                            g_memdup2 (targets, sizeof targets), directed, table);
  g_autoptr (MvNetwork) network =
      mv_network_new (g_strsplit ("0 1 2 3 4", " ", -1), nodes, edges, NULL);

  mv_session_start (session, network);
  return session;
}

static guint64
shown (MvSession *session)
{
  return mv_session_get_snapshot (session)->graph->edges->words[0];
}

static void
test_sides (void)
{
  static const struct {
    const char *by, *first, *second;
    guint64 edges[2];
  } cases[] = {
    { "kind", "", "", { 0x0f, 0x70 } },
    { "kind", "b", "", { 0x70, 0x0f } },
    { "year", "..2001", "2003", { 0x17, 0x40 } },
    { "year", "", "", { 0x17, 0x68 } },
    { "amount", "2..4", "5..", { 0x32, 0x01 } },
    { "day", "1970-01-02..1970-01-03", "1970", { 0x06, 0x7f } },
  };

  for (guint c = 0; c < G_N_ELEMENTS (cases); c++) {
    g_autoptr (MvSession) session = start ();

    g_object_set (mv_session_get_group (session, MV_COMPARE), "compare", "side", "compare-by",
                  cases[c].by, "first", *cases[c].first ? cases[c].first : NULL, "second",
                  *cases[c].second ? cases[c].second : NULL, NULL);

    g_autoptr (MvCompareSession) compare_session = mv_compare_session_new (session);

    g_assert_true (mv_edge_comparison_check (mv_session_get_group (session, MV_COMPARE),
                                             mv_session_get_data (session), NULL));
    g_assert_cmphex (shown (session), ==, cases[c].edges[0]);
    g_assert_cmphex (shown (mv_compare_session_get_session (compare_session)), ==,
                     cases[c].edges[1]);
    fixture_set (session, "compare", "overlay");
    g_assert_cmphex (shown (session), ==, cases[c].edges[0] | cases[c].edges[1]);
    mv_session_undo (session);
    g_assert_cmphex (shown (session), ==, cases[c].edges[0]);
  }
}

/* Without node 0, relation a has 1→2 and 2→3 left, and b has 2→1 and 3→4. */
static void
test_sides_follow_filters (void)
{
  g_autoptr (MvSession) session = start ();

  fixture_set (session, "compare", "side");
  fixture_set (session, "compare-by", "kind");
  mv_layouts_settle (session, NULL);

  g_autoptr (MvCompareSession) compare_session = mv_compare_session_new (session);
  MvSession *second = mv_compare_session_get_session (compare_session);
  g_autoptr (MvFilter) filter =
      mv_filter_parse ("year > 2000", mv_session_get_whole_snapshot (session), NULL);

  mv_session_put_filter (session, MV_NONE, filter);
  mv_compare_session_follow (compare_session);
  mv_layouts_settle (second, NULL);
  g_assert_cmphex (shown (session), ==, 0x3);
  g_assert_cmphex (shown (second), ==, 0xc);
  g_assert_cmpuint (mv_layout_get_positions (mv_layouts_get_shown (second))->n_nodes, ==, 4);
  mv_session_undo (session);
  mv_compare_session_follow (compare_session);
  mv_layouts_settle (second, NULL);
  g_assert_cmphex (shown (second), ==, 0x70);
  g_assert_cmpuint (mv_layout_get_positions (mv_layouts_get_shown (second))->n_nodes, ==, 5);
}

/* A picture that is the first one turned, mirrored and enlarged comes back onto it. */
static void
test_align (void)
{
  g_autoptr (MvSession) session = start ();

  fixture_set (session, "compare", "side");
  mv_layouts_settle (session, NULL);

  g_autoptr (MvCompareSession) compare_session = mv_compare_session_new (session);
  const MvPositions *first = mv_layout_get_positions (mv_layouts_get_shown (session));
  const MvPositions *begun = mv_layout_get_positions (
      mv_layouts_get_shown (mv_compare_session_get_session (compare_session)));
  g_autoptr (MvPositions) moved = mv_positions_copy (first, MV_POSITIONS_SETTLED);

  g_assert_cmpint (begun->state, ==, MV_POSITIONS_REFINE);
  g_assert_cmpmem (begun->points, 5 * sizeof (MvPoint), first->points, 5 * sizeof (MvPoint));
  for (guint i = 0; i < 5; i++)
    moved->points[i] = (MvPoint){ 3 * first->points[i].y + 7, 3 * first->points[i].x - 1 };

  const MvPositions *aligned = mv_compare_session_align (compare_session, moved);

  for (guint i = 0; i < 5; i++)
    assert_near (hypot (aligned->points[i].x - first->points[i].x,
                        aligned->points[i].y - first->points[i].y),
                 0, 1e-9);
}

static MvStyle *
style_of (MvSession *session)
{
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);

  return mv_style_new (session, &theme);
}

/* Only 0→1 is in both. Without directions, the pairs 0–1 and 1–2 are. */
static void
test_overlay (void)
{
  static const guint counts[2][3] = { { 3, 2, 1 }, { 1, 1, 2 } };
  g_autoptr (MvSession) session = start ();

  fixture_set (session, "compare", "overlay");
  fixture_set (session, "compare-by", "kind");
  for (int undirected = 0; undirected < 2; undirected++) {
    fixture_set (session, "undirected", undirected ? "yes" : "no");

    g_autoptr (MvStyle) style = style_of (session);

    g_assert_cmpmem (style->edges.side_counts + 1, sizeof counts[0], counts[undirected],
                     sizeof counts[0]);
  }
}

/* The ink on a white image in the columns from `left` to `right` and the rows round `y`. */
static double
ink_of (cairo_surface_t *image, double left, double right, double top, double bottom)
{
  const guint32 *pixels = (const guint32 *) (gconstpointer) cairo_image_surface_get_data (image);
  double ink = 0;

  for (int y = (int) top; y < (int) bottom; y++)
    for (int x = (int) left; x < (int) right; x++)
      ink += 1 - (pixels[y * cairo_image_surface_get_width (image) + x] & 0xff) / 255.0;
  return ink;
}

/* Nodes 0 and 1 stand far apart on a level line, and the others well below it. */
static cairo_surface_t *
draw (MvSession *session, MvPixel ends[2], double *radius)
{
  g_autoptr (MvPositions) positions = mv_positions_new (5, MV_POSITIONS_SETTLED);
  g_autoptr (MvStyle) style = NULL;
  g_autoptr (MvSceneLayers) layers = mv_scene_layers_new (NULL, NULL, NULL);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 800, 600);
  cairo_t *cr = cairo_create (image);

  g_object_set (mv_session_get_group (session, MV_APPEARANCE), "legend", FALSE, "label", NULL,
                "colour", NULL, NULL);
  style = style_of (session);
  for (guint i = 1; i < 5; i++)
    positions->points[i] = (MvPoint){ 10, 1.0 - i };

  MvScene scene = { style, positions, .layers = layers };

  mv_scene_add_layout (&scene, session);
  mv_scene_frame (&scene, mv_session_get_group (session, MV_GRAPH_CAMERA), 800, 600);
  mv_scene_draw (&scene, cr, NULL);
  cairo_destroy (cr);
  cairo_surface_flush (image);
  ends[0] = mv_scene_locate (&scene, 0);
  ends[1] = mv_scene_locate (&scene, 1);
  *radius = mv_scene_radius_of (&scene, 0);
  return image;
}

/* Node 0 sends 8 to node 1, and gets 2 back. */
static void
test_taper (void)
{
  g_autoptr (MvSession) session = start ();
  MvPixel ends[2];
  double radius, inks[2], wide = mv_edge_style_taper (1), narrow = mv_edge_style_taper (0.25);

  fixture_set (session, "weight", "amount");
  fixture_set (session, "taper", "yes");

  cairo_surface_t *image = draw (session, ends, &radius);

  for (int k = 0; k < 2; k++) {
    double x = ends[0].x + (ends[1].x - ends[0].x) * (k ? 0.8 : 0.2);

    inks[k] = ink_of (image, x - 10, x + 10, ends[0].y - 10, ends[0].y + 10);
  }
  assert_relative (inks[0] / inks[1], (0.8 * wide + 0.2 * narrow) / (0.2 * wide + 0.8 * narrow),
                   0.05);
  cairo_surface_destroy (image);
}

/* Node 0 has the greatest size and the least year, and so reaches along the ray of size alone. */
static void
test_stars (void)
{
  for (int size_first = 0; size_first < 2; size_first++) {
    g_autoptr (MvSession) session = start ();
    MvPixel ends[2];
    double r;

    fixture_set (session, "stars", "yes");
    fixture_set (session, "edge-opacity", "0");
    fixture_set (session, "rays", size_first ? "size,year,year,year" : "year,year,size,year");

    cairo_surface_t *image = draw (session, ends, &r);
    double above =
        ink_of (image, ends[0].x - 2, ends[0].x + 2, ends[0].y - 0.8 * r, ends[0].y - 0.4 * r);
    double below =
        ink_of (image, ends[0].x - 2, ends[0].x + 2, ends[0].y + 0.4 * r, ends[0].y + 0.8 * r);

    g_assert_cmpfloat (size_first ? above / below : below / above, >, 2);
    cairo_surface_destroy (image);
  }
}

/* A lasso round the whole picture takes the nodes `drawn`, and only those are marked on hovering.
 */
static void
assert_masses (MvSession *session, guint64 drawn)
{
  static const MvPixel lasso[] = { { -900, 400 }, { 200, -900 }, { 1300, 400 } };

  mv_layouts_settle (session, NULL);

  g_autoptr (MvStyle) style = style_of (session);
  g_autoptr (MvSceneLayers) layers = mv_scene_layers_new (NULL, NULL, NULL);
  MvScene scene = { style, mv_layout_get_positions (mv_layouts_get_shown (session)),
                    .layers = layers };

  mv_scene_add_layout (&scene, session);
  mv_scene_frame (&scene, mv_session_get_group (session, MV_GRAPH_CAMERA), 400, 400);

  g_autoptr (MvBitset) taken = mv_pick_polygon (&scene, lasso, G_N_ELEMENTS (lasso));

  g_assert_cmphex (taken->words[0], ==, drawn);
  for (guint node = 0; node < 5; node++) {
    cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 400, 400);
    cairo_t *cr = cairo_create (image);

    cairo_set_source_rgb (cr, 1, 1, 1);
    cairo_paint (cr);
    mv_scene_draw_hover (&scene, cr, node);
    cairo_destroy (cr);
    cairo_surface_flush (image);
    g_assert_cmpint (ink_of (image, 0, 400, 0, 400) > 0, ==, mv_bitset_has (taken, node));
    cairo_surface_destroy (image);
  }
}

static void
test_masses (void)
{
  g_autoptr (MvSession) session = start ();

  fixture_set (session, "layout", "axes");
  fixture_set (session, "roll-up", "yes");
  assert_masses (session, 0x1f);
  fixture_set (session, "layout", "columns");
  assert_masses (session, 0x1f);
  fixture_set (session, "moment", "2002");
  assert_masses (session, 0x07);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/compare/sides", test_sides);
  g_test_add_func ("/compare/filters", test_sides_follow_filters);
  g_test_add_func ("/compare/align", test_align);
  g_test_add_func ("/compare/overlay", test_overlay);
  g_test_add_func ("/edges/taper", test_taper);
  g_test_add_func ("/nodes/stars", test_stars);
  g_test_add_func ("/nodes/masses", test_masses);
  return fixture_run ();
}
