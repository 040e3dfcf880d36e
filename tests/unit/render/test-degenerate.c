/* Every layout and every picture, on networks that leave them little to work with. */
#include "layout/mv-layouts.h"
#include "mv-fixture.h"
#include "render/mv-frozen.h"

#include <gio/gio.h>

#define N 6

typedef struct {
  const char *name;
  guint n_nodes;
  const char *edges; /* two digits each */
  double values[N];
  const char *kinds; /* NULL for no columns at all */
} Case;

static const Case cases[] = {
  { "no-nodes", 0, "", { 0 }, "" },
  { "one-node", 1, "", { 3 }, "a" },
  { "two-nodes", 2, "01", { 1, 2 }, "ab" },
  { "no-edges", N, "", { 1, 2, 3, 4, 5, 6 }, "aabbcc" },
  { "only-loops", N, "001133", { 1, 2, 3, 4, 5, 6 }, "aabbcc" },
  { "no-attributes", N, "01122345", { 0 }, NULL },
  { "all-missing", N, "01122345", { NAN, NAN, NAN, NAN, NAN, NAN }, "??????" },
  { "all-equal", N, "011223344550", { 7, 7, 7, 7, 7, 7 }, "aaaaaa" },
  { "huge", N, "01122345", { 1e308, -1e308, 0, 1e-308, 1e308, 5 }, "abcdef" },
};

static MvSession *
start (const Case *network)
{
  g_autoptr (MvTable) nodes = mv_table_new (network->n_nodes);
  g_autoptr (GArray) ends = fixture_ends_new ();

  if (network->kinds != NULL) {
    fixture_add_numbers (nodes, "a", MV_KIND_NUMBER, network->values);
    fixture_add_numbers (nodes, "year", MV_KIND_NUMBER, network->values);
    fixture_add_category (nodes, "kind", network->kinds);
  }
  for (const char *pair = network->edges; *pair != '\0'; pair += 2)
    fixture_link (ends, pair[0] - '0', pair[1] - '0');
  return fixture_start (mv_layouts_new_session (), nodes, ends);
}

/* As SVG, whose text can be searched for a NaN. */
static void
assert_draws (MvSession *session, const char *view)
{
  mv_layouts_settle (session, NULL);

  g_autoptr (MvFrozen) frozen = mv_frozen_new (session, NULL);
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = mv_frozen_render (frozen, mv_views_find (view), &theme,
                                               (MvPage){ 260, 200, 96 }, "a.svg", &error);

  g_assert_no_error (error);

  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  g_autoptr (GRegex) unreal = g_regex_new ("[ \">−-](nan|inf)[ \"<%]", 0, 0, NULL);

  g_assert_nonnull (strstr (text, "</svg>"));
  if (g_regex_match (unreal, text, 0, NULL))
    g_test_fail_printf ("%s in the layout %s shows what is no number", view,
                        mv_options_get_name (MV_OPTIONS (mv_layouts_get_shown (session))));
}

static void
test_case (gconstpointer network)
{
  g_autoptr (MvSession) session = start (network);
  const GPtrArray *groups = mv_session_get_groups (session);

  fixture_set (session, "k", "50");
  for (const MvChoice *view = mv_views_get_choices (); view->id != NULL; view++)
    assert_draws (session, view->id);
  for (guint g = 0; g < groups->len; g++) {
    if (!MV_IS_LAYOUT (groups->pdata[g]))
      continue;
    fixture_set (session, "layout", mv_options_get_name (groups->pdata[g]));
    fixture_set (session, "stars", g % 2 ? "yes" : "no");
    fixture_set (session, "taper", g % 2 ? "no" : "yes");
    fixture_set (session, "compare", g % 3 == 0 ? "side" : g % 3 == 1 ? "overlay" : "off");
    assert_draws (session, "graph");

    const MvPositions *positions = mv_layout_get_positions (groups->pdata[g]);

    g_assert_cmpuint (positions->n_nodes, ==, ((const Case *) network)->n_nodes);
    for (guint i = 0; i < positions->n_nodes; i++)
      g_assert_true (isfinite (positions->points[i].x) && isfinite (positions->points[i].y) &&
                     isfinite (positions->points[i].z));
  }
  fixture_set (session, "layout", "force");
  fixture_set (session, "surface-map", "yes");
  fixture_set (session, "surface-model", "delaunay");
  assert_draws (session, "graph");
}

static void
cancel_while_drawing (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  mv_progress_cancel (frozen->progress);
}

static void
test_cancel (void)
{
  static const MvViewKind view = { "cancelling", .draw = cancel_while_drawing };
  g_autoptr (MvSession) session = start (&cases[G_N_ELEMENTS (cases) - 2]);
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);

  for (const char *const *path = (const char *[]){ "a.png", "a.svg", "a.pdf", NULL }; *path;
       path++) {
    g_autoptr (MvFrozen) frozen = mv_frozen_new (session, NULL);
    g_autoptr (MvProgress) progress = frozen->progress = mv_progress_new (NULL, NULL);
    g_autoptr (GError) error = NULL;

    g_assert_null (
        mv_frozen_render (frozen, &view, &theme, (MvPage){ 260, 200, 96 }, *path, &error));
    g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    /* From now on, not even the layout is made. */
    g_assert_false (mv_frozen_settle (frozen, TRUE, NULL));
    g_assert_null (mv_layout_get_positions (mv_layouts_get_shown (frozen->session)));
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *path = g_strconcat ("/degenerate/", cases[i].name, NULL);

    g_test_add_data_func (path, &cases[i], test_case);
  }
  g_test_add_func ("/degenerate/cancel", test_cancel);
  return fixture_run ();
}
