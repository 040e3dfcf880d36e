#include "layout/mv-layouts.h"
#include "layout/mv-quality.h"
#include "model/util/mv-parallel.h"
#include "mv-fixture.h"

static MvSession *
start (guint n_nodes, const GArray *ends)
{
  g_autoptr (MvTable) table = mv_table_new (n_nodes);

  return fixture_start (mv_layouts_new_session (), table, ends);
}

static MvSession *
start_on_grid (guint width, guint height)
{
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_link_grid (ends, 0, width, height);
  return start (width * height, ends);
}

static const MvPositions *
settle (MvSession *session)
{
  mv_layouts_settle (session, NULL);
  return mv_layout_get_positions (mv_layouts_get_shown (session));
}

static MvQuality
measure (MvSession *session)
{
  const MvPositions *positions = settle (session);

  return mv_quality_measure (mv_session_get_snapshot (session)->graph, positions);
}

static double
distance (MvPoint a, MvPoint b)
{
  return hypot (a.x - b.x, a.y - b.y);
}

static void
test_quality_figures (void)
{
  g_autoptr (MvSession) session = start_on_grid (4, 1);
  const MvGraph *path = mv_session_get_snapshot (session)->graph;
  g_autoptr (MvPositions) positions = mv_positions_new (4, MV_POSITIONS_SETTLED);

  for (guint i = 0; i < 4; i++)
    positions->points[i].x = 3.0 * i;
  assert_near (mv_quality_measure (path, positions).stress, 0, 1e-12);
  assert_near (mv_quality_measure (path, positions).neighbourhood, 1, 1e-12);

  /* At 0, 3, 6 and 1 the ratios are 3, 3, 5, 3, 1 and ⅓. Each end has the other among its nearest
   * two, and so an overlap of ⅓. */
  positions->points[3].x = 1;
  assert_near (mv_quality_measure (path, positions).stress,
               1 - pow (15 + 1.0 / 3, 2) / (53 + 1.0 / 9) / 6, 1e-12);
  assert_near (mv_quality_measure (path, positions).neighbourhood, (2 + 2.0 / 3) / 4, 1e-12);
}

/* A grid that is not folded has all its squares turning the same way. */
static void
test_grid_unfolds (void)
{
  enum {
    SIDE = 24
  };
  g_autoptr (MvSession) session = start_on_grid (SIDE, SIDE);
  const MvPoint *p = settle (session)->points;
  int turns = 0;

  for (guint i = 0; i + SIDE < SIDE * SIDE; i++)
    if (i % SIDE < SIDE - 1)
      turns += (p[i + 1].x - p[i].x) * (p[i + SIDE].y - p[i].y) >
                       (p[i + 1].y - p[i].y) * (p[i + SIDE].x - p[i].x)
                   ? 1
                   : -1;
  g_assert_cmpint (ABS (turns), ==, (SIDE - 1) * (SIDE - 1));
}

static void
test_tiny_graphs (void)
{
  static const char *const methods[] = { "force", "mds", "ring" };

  for (guint variant = 0; variant < 5 * 2 * 3; variant++) {
    guint n = variant % 5;
    g_autoptr (MvSession) session = variant % 2 ? start (n, NULL) : start_on_grid (n, 1);

    fixture_set (session, "layout", methods[variant / 10]);

    const MvPositions *positions = settle (session);

    g_assert_cmpuint (positions->n_nodes, ==, n);
    g_assert_cmpint (positions->state, ==, MV_POSITIONS_SETTLED);
    for (guint i = 0; i < n; i++) {
      g_assert_true (isfinite (positions->points[i].x + positions->points[i].y));
      /* Scaling rightly puts alike nodes at one point. */
      for (guint j = 0; j < i && variant / 10 != 1; j++)
        g_assert_cmpfloat (distance (positions->points[i], positions->points[j]), >, 0.1);
    }
  }
}

static void
bound (const MvPoint *points, guint n, MvPoint *low, MvPoint *high)
{
  *low = *high = points[0];
  for (guint i = 1; i < n; i++) {
    *low = (MvPoint){ MIN (low->x, points[i].x), MIN (low->y, points[i].y) };
    *high = (MvPoint){ MAX (high->x, points[i].x), MAX (high->y, points[i].y) };
  }
}

static void
test_components (void)
{
  static const guint sides[] = { 3, 9, 1, 2, 6, 1, 1, 3, 2, 2, 1, 4, 1, 1 };
  enum {
    N = G_N_ELEMENTS (sides)
  };
  g_autoptr (GArray) ends = fixture_ends_new ();
  guint firsts[N + 1] = { 0 };
  MvPoint low[N + 1], high[N + 1];

  for (guint c = 0; c < N; c++) {
    fixture_link_grid (ends, firsts[c], sides[c], sides[c]);
    firsts[c + 1] = firsts[c] + sides[c] * sides[c];
  }

  g_autoptr (MvSession) session = start (firsts[N], ends);
  const MvPoint *points = settle (session)->points;

  for (guint c = 0; c < N; c++) {
    bound (points + firsts[c], sides[c] * sides[c], &low[c], &high[c]);
    for (guint d = 0; d < c; d++)
      g_assert_true (low[c].x > high[d].x || low[d].x > high[c].x || low[c].y > high[d].y ||
                     low[d].y > high[c].y);
  }
  bound (points, firsts[N], &low[N], &high[N]);
  assert_relative ((high[N].x - low[N].x) / (high[N].y - low[N].y), 4.0 / 3, 0.35);
}

/* A slider starts a warm run at each of its steps, so those must not wander. */
static void
test_balance_stays (void)
{
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_link_grid (ends, 0, 20, 12);
  for (guint pair = 0; pair < 5; pair++)
    fixture_link_grid (ends, 240 + 2 * pair, 2, 1);

  g_autoptr (MvSession) session = start (250, ends);
  g_autoptr (MvPositions) before = mv_positions_ref (settle (session));
  double size = distance (before->points[0], before->points[239]);

  for (guint step = 1; step <= 3; step++) {
    g_object_set (mv_layouts_get_shown (session), "effort", 1 + step / 100.0, NULL);

    const MvPositions *after = settle (session);

    for (guint i = 0; i < 250; i++)
      g_assert_cmpfloat (distance (after->points[i], before->points[i]), <, 0.02 * size);
  }
}

static void
test_weights (void)
{
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_link_grid (ends, 0, 3, 1);
  for (guint parallel = 0; parallel < 8; parallel++)
    fixture_link (ends, 0, 1);

  g_autoptr (MvSession) session = start (3, ends);
  const MvPoint *p = settle (session)->points;

  g_assert_cmpfloat (distance (p[0], p[1]), <, 0.8 * distance (p[1], p[2]));
  fixture_set (session, "weight-influence", "0");
  p = settle (session)->points;
  assert_relative (distance (p[0], p[1]), distance (p[1], p[2]), 0.02);
}

static void
test_pins (void)
{
  for (MvPositionsState state = MV_POSITIONS_RESTART; state <= MV_POSITIONS_REFINE; state++) {
    g_autoptr (MvSession) session = start_on_grid (20, 1);
    g_autoptr (MvPositions) pinned = mv_positions_new (20, state);

    pinned->points[0] = (MvPoint){ 100.1, 7 };
    pinned->points[19] = (MvPoint){ 100.1, 64 };
    mv_bitset_add (pinned->pinned, 0);
    mv_bitset_add (pinned->pinned, 19);
    g_object_set (mv_layouts_get_shown (session), "positions", pinned, NULL);

    const MvPositions *result = settle (session);

    /* The path hangs taut between its ends. */
    g_assert_true (mv_bitset_equal (result->pinned, pinned->pinned));
    g_assert_cmpfloat (result->points[0].x, ==, 100.1);
    for (guint i = 0; i < 20; i++)
      g_assert_cmpfloat (distance (result->points[i], (MvPoint){ 100.1, 7 + 3.0 * i }), <, 1.5);
  }
}

static void
keep_preview (gpointer preview, gpointer previews)
{
  g_ptr_array_add (previews, preview);
}

static void
test_same_bytes (void)
{
  g_autoptr (MvSession) session = start_on_grid (40, 30);
  g_autoptr (GPtrArray) previews =
      g_ptr_array_new_with_free_func ((GDestroyNotify) mv_positions_unref);
  g_autoptr (MvProgress) progress = mv_progress_new (keep_preview, previews);
  MvLayout *layout = mv_layouts_get_shown (session);
  g_autoptr (MvPositions) empty = mv_layout_dup_start (layout, 1200);
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);

  mv_parallel_set_threads (4);

  g_autoptr (MvPositions) watched =
      MV_LAYOUT_GET_CLASS (layout)->run (layout, snapshot, empty, progress, NULL);

  mv_progress_cancel (progress);
  g_assert_null (MV_LAYOUT_GET_CLASS (layout)->run (layout, snapshot, empty, progress, NULL));
  mv_parallel_set_threads (1);
  g_assert_cmpmem (watched->points, 1200 * sizeof (MvPoint), settle (session)->points,
                   1200 * sizeof (MvPoint));
  mv_parallel_set_threads (0);

  /* Even the first preview has the corners where they end up, give or take. */
  const MvPositions *first = previews->pdata[0];
  double diagonal = distance (watched->points[0], watched->points[1199]);

  g_assert_cmpfloat (distance (first->points[0], watched->points[0]), <, 0.3 * diagonal);
  g_assert_cmpfloat (distance (first->points[39], watched->points[39]), <, 0.3 * diagonal);
}

static void
test_mds_report (void)
{
  g_autoptr (MvTable) table = mv_table_new (4);
  g_autoptr (GString) report = g_string_new (NULL);

  fixture_add_numbers (table, "x", MV_KIND_NUMBER, (double[]){ -2, 2, 0, 0 });
  fixture_add_numbers (table, "y", MV_KIND_NUMBER, (double[]){ 0, 0, -1, 1 });

  g_autoptr (MvSession) session = fixture_start (mv_layouts_new_session (), table, NULL);

  fixture_set (session, "layout", "mds");
  fixture_set (session, "scale", "none");
  mv_layouts_settle (session, report);
  g_assert_true (g_str_has_prefix (report->str, "variance-x: 0.8\nvariance-y: 0.2\n"));
  assert_near (distance (settle (session)->points[3], (MvPoint){ 0, 1 }), 0, 1e-12);
}

typedef struct {
  const char *name;
  MvQuality sfdp;
} Peer;

static void
test_against_sfdp (gconstpointer data)
{
  const Peer *peer = data;
  g_autoptr (MvSession) session = fixture_open (mv_layouts_new_session (), peer->name);

  if (session == NULL)
    return;

  MvQuality quality = measure (session);

  g_assert_cmpfloat (quality.stress, <, 1.1 * peer->sfdp.stress);
  g_assert_cmpfloat (quality.neighbourhood, >, peer->sfdp.neighbourhood);
}

int
main (int argc, char **argv)
{
  /* Graphviz 2.42. */
  static const Peer yeast = { "yeast", { 0.144, 0.211 } }, cora = { "cora", { 0.140, 0.185 } };

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/force/quality-figures", test_quality_figures);
  g_test_add_func ("/force/grid-unfolds", test_grid_unfolds);
  g_test_add_func ("/force/tiny-graphs", test_tiny_graphs);
  g_test_add_func ("/force/components", test_components);
  g_test_add_func ("/force/balance-stays", test_balance_stays);
  g_test_add_func ("/force/weights", test_weights);
  g_test_add_func ("/force/pins", test_pins);
  g_test_add_func ("/force/same-bytes", test_same_bytes);
  g_test_add_func ("/force/mds-report", test_mds_report);
  g_test_add_data_func ("/force/yeast", &yeast, test_against_sfdp);
  g_test_add_data_func ("/force/cora", &cora, test_against_sfdp);
  return fixture_run ();
}
