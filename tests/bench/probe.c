/* Usage: bench-probe analysis|layout[=METHOD]|drag|pursuit FILE…
 * Times what the command line cannot show apart from reading the files. Prints "name: value" lines.
 */
#include "analysis/clusters/mv-clusters.h"
#include "analysis/mds/mv-mds.h"
#include "analysis/significance/mv-significance.h"
#include "analysis/terrain/mv-terrain.h"
#include "analysis/ties/mv-homophily.h"
#include "io/mv-open.h"
#include "layout/mv-quality.h"
#include "layout/mv-runner.h"
#include "layout/pursuit/mv-pursuit-layout.h"
#include "layout/ring/mv-ring-edit.h"
#include "model/util/mv-parallel.h"

#define N_CLUSTERS 7
#define N_MOVES 120
#define FRAME (G_USEC_PER_SEC / 60)

static double
seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

static void
time_homophily (MvSession *session, GString *out)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  g_autoptr (MvTable) columns = mv_homophily_list_columns (snapshot);

  for (guint n_threads = 0; n_threads <= 1; n_threads++) {
    mv_parallel_set_threads (n_threads);

    gint64 start = g_get_monotonic_time ();
    g_autoptr (MvHomophily) homophily = mv_homophily_new (snapshot->graph, columns, 999, 1, NULL);

    mv_report_add (out, n_threads ? "one thread" : "all threads", seconds_since (start));
    mv_report_add (out, "r", homophily->rows[0].r.observed);
    mv_report_add (out, "p", homophily->rows[0].r.p);
  }
}

static void
time_analysis (MvSession *session, GString *out)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  gint64 start = g_get_monotonic_time ();
  g_autoptr (MvEmbedding) embedding = mv_mds_compute (snapshot, MV_DISTANCE_EUCLIDEAN, FALSE, NULL);

  mv_report_add (out, "pca", seconds_since (start));
  mv_report_add (out, "variance", embedding->explained[0] + embedding->explained[1]);
  start = g_get_monotonic_time ();

  g_autoptr (MvClustering) clusters = mv_clusters_compute (snapshot, N_CLUSTERS, NULL, FALSE, NULL);

  mv_report_add (out, "kmeans", seconds_since (start));
  mv_report_add (out, "inertia", clusters->inertia);

  g_autoptr (MvRanks) ranks = mv_ranks_new (snapshot->active);
  g_autoptr (MvBitset) group = mv_bitset_new (snapshot->network->n_nodes);
  double sum = 0;

  for (guint i = 0; i < group->size; i += 5)
    mv_bitset_add (group, i);
  start = g_get_monotonic_time ();

  g_autoptr (MvComparison) comparison = mv_significance_compare (ranks, group, NULL);

  mv_report_add (out, "significance", seconds_since (start));
  for (guint f = 0; f < comparison->n_tested; f++)
    sum += comparison->contrasts[comparison->by_p[f]].p;
  mv_report_add (out, "sum of p", sum);
}

static void
time_layout (MvSession *session, GString *out)
{
  gint64 start = g_get_monotonic_time ();

  mv_layouts_settle (session, NULL);
  mv_report_add (out, "layout", seconds_since (start));
}

static void
wait_until_settled (MvRunner *runner)
{
  while (mv_runner_is_busy (runner))
    g_main_context_iteration (NULL, TRUE);
}

/* Counts the pictures in which the nodes have moved. */
typedef struct {
  double x;
  guint count;
} Watch;

static void
watch_positions (MvRunner *runner, Watch *watch)
{
  const MvPositions *positions = mv_runner_get_positions (runner);

  if (positions != NULL && positions->points[0].x != watch->x) {
    watch->x = positions->points[0].x;
    watch->count++;
  }
}

/* Changes the ring once a frame, and times each change up to the first picture that follows it. */
static void
time_gesture (MvRunner *runner, MvRingLayout *layout, const char *option, GString *out)
{
  g_autoptr (MvBitset) blocks = mv_ring_select_group (mv_ring_layout_get_ring (layout), 0);
  g_autofree char *settling = g_strconcat (option ? option : "drag", " settles", NULL);
  Watch watch = { mv_runner_get_positions (runner)->points[0].x };
  gulong handler = g_signal_connect (runner, "changed", G_CALLBACK (watch_positions), &watch);
  gint64 start = 0;

  mv_bitset_add (blocks, 0);
  for (guint move = 1; move <= N_MOVES; move++) {
    start = g_get_monotonic_time ();
    if (option != NULL)
      g_object_set (layout, option, 0.55 + 0.4 * move / N_MOVES, NULL);
    else
      mv_ring_rotate (layout, blocks, G_PI / N_MOVES);
    for (watch.count = 0; watch.count == 0 && mv_runner_is_busy (runner);)
      g_main_context_iteration (NULL, TRUE);
    mv_report_add (out, option ? option : "drag", seconds_since (start));
    g_usleep (MAX (start + FRAME - g_get_monotonic_time (), 0));
    while (g_main_context_iteration (NULL, FALSE))
      continue;
  }
  wait_until_settled (runner);
  mv_report_add (out, settling, seconds_since (start));
  g_signal_handler_disconnect (runner, handler);
}

static void
time_drag (MvSession *session, GString *out)
{
  static const char *const options[] = { NULL, "attribute-pull", "edge-pull", "threshold",
                                         "radius" };

  g_object_set (mv_session_get_group (session, MV_APPEARANCE), "layout", "ring", NULL);

  g_autoptr (MvJobs) jobs = mv_jobs_new ();
  g_autoptr (MvRunner) runner = mv_runner_new (session, jobs);

  wait_until_settled (runner);
  for (guint i = 0; i < G_N_ELEMENTS (options); i++)
    time_gesture (runner, MV_RING_LAYOUT (mv_layouts_get_shown (session)), options[i], out);
}

static double
mean_x (MvRunner *runner, const MvBitset *nodes)
{
  const MvPositions *positions = mv_runner_get_positions (runner);
  double sum = 0;

  MV_BITSET_FOREACH (i, nodes)
    sum += positions->points[i].x;
  return sum / mv_bitset_count (nodes);
}

/* Drags each class in turn. A step includes the undo record and the new biplot. */
static void
time_pursuit (MvSession *session, GString *out)
{
  gint64 start = g_get_monotonic_time ();

  g_object_set (mv_session_get_group (session, MV_APPEARANCE), "layout", "pursuit", NULL);

  g_autoptr (MvJobs) jobs = mv_jobs_new ();
  g_autoptr (MvRunner) runner = mv_runner_new (session, jobs);
  MvPursuitLayout *layout = MV_PURSUIT_LAYOUT (mv_layouts_get_shown (session));
  const MvColumn *classes = mv_network_find_column (mv_session_get_data (session), "class");

  wait_until_settled (runner);
  mv_report_add (out, "start", seconds_since (start));
  for (guint level = 0; classes != NULL && level < classes->n_levels; level++) {
    g_autoptr (MvBitset) nodes = mv_attribute_select ((MvAttribute){ classes, level });
    double x = mean_x (runner, nodes);

    mv_session_seal (session);
    for (guint move = 0; move < N_MOVES; move++) {
      start = g_get_monotonic_time ();
      mv_session_begin (session, "Drag", TRUE);
      mv_runner_move (runner, nodes, 1.0 / N_MOVES, 0);
      mv_session_end (session);
      mv_layout_get_biplot (MV_LAYOUT (layout));
      mv_report_add (out, move == 0 ? "first step" : "step", seconds_since (start));
    }
    mv_report_add (out, "followed", mean_x (runner, nodes) - x);
  }
  start = g_get_monotonic_time ();
  mv_pursuit_layout_separate (layout, "class");
  wait_until_settled (runner);
  mv_report_add (out, "separate", seconds_since (start));
}

/* The best of five, for the degree over the force layout. */
static void
time_surfaces (MvSession *session, GString *out)
{
  mv_layouts_settle (session, NULL);

  const MvPositions *positions = mv_layout_get_positions (mv_layouts_get_shown (session));
  MvAttribute degree = { mv_session_get_snapshot (session)->measures->columns[0], MV_NONE };

  mv_report_add (out, "nodes", positions->n_nodes);
  for (int delaunay = 0; delaunay < 2; delaunay++) {
    MvTerrainRules rules = { mv_terrain_suggest_radius (positions, delaunay), 10, FALSE, delaunay };
    double best = G_MAXDOUBLE;

    for (int run = 0; run < 5; run++) {
      gint64 start = g_get_monotonic_time ();
      g_autoptr (MvTerrain) terrain = mv_terrain_new (positions, &degree, 1, &rules, NULL);
      double seconds = seconds_since (start);

      best = MIN (best, seconds);
      mv_report_add (out, delaunay ? "delaunay triangles" : "grid triangles", terrain->n_triangles);
    }
    mv_report_add (out, delaunay ? "delaunay" : "grid", best);
    mv_report_add (out, delaunay ? "delaunay radius" : "grid radius", rules.radius);
  }
}

int
main (int argc, char **argv)
{
  g_autoptr (MvSession) session = mv_layouts_new_session ();
  g_autoptr (GString) out = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  if (argc < 3 || !mv_open (session, (const char *const *) argv + 2, NULL, NULL, &error)) {
    g_printerr ("%s\n",
                error ? error->message : "Usage: bench-probe analysis|layout|drag|pursuit FILE...");
    return 1;
  }
  if (g_str_has_prefix (argv[1], "layout="))
    g_object_set (mv_session_get_group (session, MV_APPEARANCE), "layout",
                  argv[1] + strlen ("layout="), NULL);
  if (g_str_equal (argv[1], "analysis"))
    time_analysis (session, out);
  else if (g_str_has_prefix (argv[1], "layout"))
    time_layout (session, out);
  else if (g_str_equal (argv[1], "surfaces"))
    time_surfaces (session, out);
  else if (g_str_equal (argv[1], "homophily"))
    time_homophily (session, out);
  else if (g_str_equal (argv[1], "pursuit"))
    time_pursuit (session, out);
  else
    time_drag (session, out);
  g_print ("%s", out->str);
  return 0;
}
