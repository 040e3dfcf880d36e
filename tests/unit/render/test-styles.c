/* The mappings from attributes to looks, and their keys in the legend. */
#include "layout/mv-layouts.h"
#include "mv-fixture.h"
#include "render/scene/mv-bands.h"
#include "render/scene/mv-edges.h"
#include "render/scene/mv-keys.h"

#define SIDE 200

typedef struct {
  MvSession *session;
  MvStyle *style;
} Easel;

/* Nodes 0 and 1 are of group a, 2 of b, and 3 of c. The edges are 0→2 twice, 1→2, 2→0, 3→0 and 0→1.
 */
static void
set_up (Easel *easel, gconstpointer unused)
{
  static const guint32 source[] = { 0, 0, 1, 2, 3, 0 }, target[] = { 2, 2, 2, 0, 0, 1 };
  g_autoptr (MvTable) nodes = mv_table_new (4);
  g_autoptr (MvTable) table = mv_table_new (6);
  g_autoptr (MvBitset) directed = mv_bitset_new_full (6);

  fixture_add_category (nodes, "group", "aabc");
  fixture_add_numbers (nodes, "gain", MV_KIND_NUMBER, (double[]){ -1, 0, 2, 4 });
  fixture_add_category (table, "kind", "abaaab");
  fixture_add_numbers (table, "cost", MV_KIND_NUMBER, (double[]){ 0, 2, 10, 4, 5, NAN });

  g_autoptr (MvEdges) edges = mv_edges_new (g_memdup2 (source, sizeof source),
                                            g_memdup2 (target, sizeof target), directed, table);
  g_autoptr (MvNetwork) network =
      mv_network_new (g_strsplit ("p q r s", " ", -1), nodes, edges, NULL);

  easel->session = mv_layouts_new_session ();
  mv_session_start (easel->session, network);
}

static void
tear_down (Easel *easel, gconstpointer unused)
{
  mv_style_unref (easel->style);
  g_object_unref (easel->session);
}

/* `settings` holds KEY=VALUE with spaces between. */
static const MvStyle *
restyle (Easel *easel, const char *settings)
{
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  g_auto (GStrv) words = g_strsplit_set (settings, " =", -1);

  for (guint i = 0; words[i] != NULL; i += 2)
    fixture_set (easel->session, words[i], words[i + 1]);
  g_clear_pointer (&easel->style, mv_style_unref);
  easel->style = mv_style_new (easel->session, &theme);
  return easel->style;
}

static void
test_edge_attributes (Easel *easel, gconstpointer unused)
{
  const MvStyle *style = restyle (easel, "colour-by=kind width-by=cost");

  /* Node 0's entries lead to 1, 2 and 3. */
  g_assert_cmpuint (style->edges.swatches[0], ==, 2);
  g_assert_cmpuint (style->edges.swatches[1], ==, 1 | 2);
  g_assert_true (isnan (style->edges.width.places[0]));
  assert_near (style->edges.width.places[1], (0 + 2 + 4) / 3.0 / 10, 1e-6);
}

static void
test_bands (Easel *easel, gconstpointer unused)
{
  static const guint expected[] = { 0, 2, 0, 1, 0, 0, 1, 0, 0 };
  const MvStyle *style = restyle (easel, "style=grouped colour=group");
  g_autofree guint *counts = mv_bands_count (style->snapshot->graph, style->edges.groups);

  g_assert_cmpmem (counts, sizeof expected, expected, sizeof expected);
}

static void
test_nodes (Easel *easel, gconstpointer unused)
{
  const MvStyle *style = restyle (easel, "colour=gain ramp=blue-red shape=group size=in-degree");

  g_assert_cmphex (style->fill.colours[1], ==, mv_theme_ramp (&style->theme, 0.5));
  g_assert_cmphex (style->fill.colours[2], ==, mv_theme_ramp (&style->theme, 0.75));
  g_assert_cmpint (mv_style_shape_of (style, 0), ==, mv_style_shape_of (style, 1));
  g_assert_cmpint (mv_style_shape_of (style, 2), !=, mv_style_shape_of (style, 3));
  /* The in-degrees are 2, 1, 2 and 0, and areas grow linearly. */
  assert_near (2 * pow (style->sizes[1], 2), pow (style->sizes[0], 2) + pow (style->sizes[3], 2),
               1e-5);
}

static void
test_keys (Easel *easel, gconstpointer unused)
{
  static const char *const expected[] = {
    "gain",        "Shape: group", "Size: out-degree", "Label size: degree",
    "Edges: kind", "Width: cost",  "Opacity: cost",    "Edges run clockwise"
  };
  g_autoptr (GArray) keys =
      mv_keys_list (restyle (easel, "colour=gain shape=group size=out-degree label-sized=yes "
                                    "colour-by=kind width-by=cost opacity-by=cost style=curved"),
                    TRUE);
  guint n = 0;

  for (guint i = 0; i < keys->len; i++)
    if (g_array_index (keys, MvKey, i).type <= MV_KEY_NOTE && n < G_N_ELEMENTS (expected))
      g_assert_cmpstr (g_array_index (keys, MvKey, i).text, ==, expected[n++]);
  g_assert_cmpuint (n, ==, G_N_ELEMENTS (expected));
}

/* Node 3 stands left of node 0, and the others far below. Returns whether there is ink in the
 * middle of the view at this height above them, when `emphasised` is selected. */
static gboolean
is_inked (const MvStyle *style, guint emphasised, int above)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, SIDE, SIDE);
  cairo_t *cr = cairo_create (surface);
  g_autoptr (MvPositions) positions = mv_positions_new (4, MV_POSITIONS_SETTLED);
  g_autoptr (MvBitset) emphasis = mv_bitset_new (4);
  MvCamera camera = { SIDE, SIDE, 0, 0, 1 };

  positions->points[3].x = -80;
  positions->points[0].x = 80;
  positions->points[1] = positions->points[2] = (MvPoint){ 80, -5000, 0 };
  mv_bitset_add (emphasis, emphasised);
  mv_scene_draw (
      &(MvScene){ style, positions, emphasis, .camera = camera, .fit = camera, .radius = 5 }, cr,
      NULL);
  cairo_surface_flush (surface);

  gboolean inked =
      cairo_image_surface_get_data (surface)[4 * ((SIDE / 2 - above) * SIDE + SIDE / 2)] < 252;

  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return inked;
}

static void
test_directions (Easel *easel, gconstpointer unused)
{
  g_assert_true (is_inked (restyle (easel, "label-density=0"), 1, 0));
  g_assert_false (is_inked (restyle (easel, "others=0"), 1, 0));
  g_assert_true (is_inked (restyle (easel, "direction=in"), 0, 0));
  g_assert_false (is_inked (easel->style, 3, 0));
  g_assert_true (is_inked (restyle (easel, "direction=out"), 3, 0));
  /* Clockwise from left to right is over the top, by a tenth of the length. */
  g_assert_true (is_inked (restyle (easel, "style=curved arrows=no"), 3, 16));
  g_assert_false (is_inked (easel->style, 3, 0));
}

static void
test_high_contrast (Easel *easel, gconstpointer unused)
{
  MvTheme theme = mv_theme_make (FALSE, TRUE, "Sans", 12);
  const MvStyle *plain = restyle (easel, "colour=group patterns=no");
  g_autoptr (MvStyle) style = mv_style_new (easel->session, &theme);
  g_autoptr (GArray) keys = mv_keys_list (style, FALSE);

  g_assert_cmpint (mv_style_shape_of (plain, 2), ==, mv_style_shape_of (plain, 0));
  g_assert_cmpint (mv_style_shape_of (style, 1), ==, mv_style_shape_of (style, 0));
  g_assert_cmpint (mv_style_shape_of (style, 2), !=, mv_style_shape_of (style, 0));
  g_assert_cmpint (mv_style_shape_of (style, 3), !=, mv_style_shape_of (style, 2));
  /* A title, and one line for each of a, b and c. */
  g_assert_cmpuint (keys->len, ==, 4);
  g_assert_cmpint (g_array_index (keys, MvKey, 2).shape, ==, mv_style_shape_of (style, 2));
}

static void
test_patterns (Easel *easel, gconstpointer unused)
{
  const MvStyle *style = restyle (easel, "colour=group colour-by=kind size=");
  g_autoptr (GArray) keys = mv_keys_list (style, TRUE);
  const MvKey *key = (const MvKey *) (gconstpointer) keys->data;

  /* The legend has a title and a, b, c for the nodes, and then a title and a, b for the edges. */
  for (guint node = 1; node < 4; node++) {
    g_assert_cmpint (key[node].shape, ==, mv_style_shape_of (style, node));
    g_assert_cmpint (key[node].shape, !=, key[node % 3 + 1].shape);
  }
  g_assert_cmpuint (key[5].look.dash, !=, key[6].look.dash);
  g_assert_false (restyle (easel, "patterns=no")->edges.dashed);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/styles/edge-attributes", Easel, NULL, set_up, test_edge_attributes, tear_down);
  g_test_add ("/styles/bands", Easel, NULL, set_up, test_bands, tear_down);
  g_test_add ("/styles/nodes", Easel, NULL, set_up, test_nodes, tear_down);
  g_test_add ("/styles/high-contrast", Easel, NULL, set_up, test_high_contrast, tear_down);
  g_test_add ("/styles/patterns", Easel, NULL, set_up, test_patterns, tear_down);
  g_test_add ("/styles/keys", Easel, NULL, set_up, test_keys, tear_down);
  g_test_add ("/styles/directions", Easel, NULL, set_up, test_directions, tear_down);
  return g_test_run ();
}
