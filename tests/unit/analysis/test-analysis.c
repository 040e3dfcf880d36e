#include "analysis/mv-analysis.h"
#include "mv-fixture.h"

#define N_NODES 90

typedef struct {
  MvSession *session;
  MvJobs *jobs;
  MvAnalysis *analysis;
  guint n_embeddings, n_comparisons;
} Bench;

static void
count_result (Bench *bench, guint result)
{
  bench->n_embeddings += (result & MV_RESULT_EMBEDDING) != 0;
  bench->n_comparisons += (result & MV_RESULT_COMPARISON) != 0;
}

static void
set_up (Bench *bench, gconstpointer n_nodes)
{
  g_autoptr (MvTable) table = fixture_random_table (GPOINTER_TO_UINT (n_nodes), 3, 3);

  bench->session = fixture_start (mv_session_new (), table, NULL);
  bench->jobs = mv_jobs_new ();
  bench->analysis = mv_analysis_new (bench->session, bench->jobs);
  g_signal_connect_swapped (bench->analysis, "changed", G_CALLBACK (count_result), bench);
}

static void
tear_down (Bench *bench, gconstpointer unused)
{
  g_object_unref (bench->analysis);
  g_assert_false (fixture_is_busy (bench->jobs));
  g_object_unref (bench->jobs);
  g_object_unref (bench->session);
}

static guint
count_clusters (const Bench *bench)
{
  const MvClustering *clustering = mv_session_get_clustering (bench->session);

  g_assert_false (clustering->stale);
  return clustering->k;
}

static void
test_launch (Bench *bench, gconstpointer unused)
{
  g_assert_null (mv_analysis_get_embedding (bench->analysis));
  g_assert_true (mv_analysis_is_busy (bench->analysis, MV_RESULT_EMBEDDING));
  fixture_wait (bench->jobs);
  g_assert_cmpuint (bench->n_embeddings, ==, 1);
  g_assert_cmpuint (count_clusters (bench), ==,
                    mv_session_get_clustering (bench->session)->suggested_k);
  /* The clusters have joined the table. */
  g_assert_cmpuint (mv_analysis_get_comparison (bench->analysis)->n_findings, ==,
                    6 + count_clusters (bench));
  g_assert_false (mv_session_is_modified (bench->session));
  g_assert_null (mv_session_get_undo_label (bench->session));
}

static void
test_nothing_to_cluster (Bench *bench, gconstpointer unused)
{
  fixture_wait (bench->jobs);
  fixture_set (bench->session, "kmeans.k", "3");
  fixture_wait (bench->jobs);
  g_assert_cmpuint (count_clusters (bench), ==, 0);
  g_assert_null (mv_analysis_get_embedding (bench->analysis)->positions);
}

static void
test_undo (Bench *bench, gconstpointer unused)
{
  fixture_set (bench->session, "kmeans.k", "5");
  fixture_wait (bench->jobs);

  const MvClustering *five = mv_session_get_clustering (bench->session);

  /* The step to 6 is left before its result comes. */
  fixture_set (bench->session, "kmeans.k", "6");
  fixture_set (bench->session, "kmeans.k", "7");
  fixture_wait (bench->jobs);
  g_assert_cmpuint (count_clusters (bench), ==, 7);
  mv_session_undo (bench->session);
  fixture_wait (bench->jobs);
  g_assert_cmpuint (count_clusters (bench), ==, 6);
  mv_session_undo (bench->session);
  g_assert_false (mv_analysis_is_busy (bench->analysis, MV_RESULT_CLUSTERS));
  g_assert_true (mv_session_get_clustering (bench->session) == five);
  mv_session_redo (bench->session);
  g_assert_cmpuint (count_clusters (bench), ==, 6);
  g_assert_cmpuint (bench->n_embeddings, ==, 1);
}

static void
test_features (Bench *bench, gconstpointer unused)
{
  fixture_set (bench->session, "data.attributes", "x0,x1");
  fixture_wait (bench->jobs);
  g_assert_cmpuint (mv_analysis_get_embedding (bench->analysis)->n_features, ==, 2);
  g_assert_cmpuint (bench->n_embeddings, ==, 1);
  mv_session_undo (bench->session);
  fixture_wait (bench->jobs);
  g_assert_cmpuint (mv_analysis_get_embedding (bench->analysis)->n_features, ==, 6);
  g_assert_cmpuint (count_clusters (bench), >, 1);
}

static void
test_brush (Bench *bench, gconstpointer unused)
{
  g_autoptr (MvBitset) brushed = mv_bitset_new (N_NODES);

  fixture_wait (bench->jobs);
  bench->n_comparisons = 0;
  for (guint i = 0; i < 20; i++) {
    mv_bitset_add (brushed, i);

    g_autoptr (MvBitset) nodes = mv_bitset_copy (brushed);

    mv_session_select (bench->session, nodes, MV_ORIGIN_STRUCTURE, NULL);
  }
  fixture_wait (bench->jobs);
  /* The first is not cancelled, and the others are merged into one. */
  g_assert_cmpuint (bench->n_comparisons, ==, 2);
  g_assert_cmpuint (mv_analysis_get_comparison (bench->analysis)->n_selected, ==, 20);
}

static void
test_stop (Bench *bench, gconstpointer unused)
{
  g_autoptr (MvBitset) all = mv_bitset_new_full (N_NODES);

  mv_jobs_stop (bench->jobs);
  mv_session_select (bench->session, all, MV_ORIGIN_STRUCTURE, NULL);
  fixture_wait (bench->jobs);
  g_assert_null (mv_analysis_get_embedding (bench->analysis));
  g_assert_null (mv_session_get_clustering (bench->session));
  mv_analysis_resume (bench->analysis);
  fixture_wait (bench->jobs);
  g_assert_nonnull (mv_analysis_get_embedding (bench->analysis));
  g_assert_cmpuint (count_clusters (bench), >, 1);
}

int
main (int argc, char **argv)
{
  gconstpointer n_nodes = GUINT_TO_POINTER (N_NODES);

  g_test_init (&argc, &argv, NULL);
  g_test_add ("/analysis/undo", Bench, n_nodes, set_up, test_undo, tear_down);
  g_test_add ("/analysis/stop", Bench, n_nodes, set_up, test_stop, tear_down);
  g_test_add ("/analysis/features", Bench, n_nodes, set_up, test_features, tear_down);
  g_test_add ("/analysis/no-nodes", Bench, NULL, set_up, test_nothing_to_cluster, tear_down);
  g_test_add ("/analysis/one-node", Bench, GUINT_TO_POINTER (1), set_up, test_nothing_to_cluster,
              tear_down);
  g_test_add ("/analysis/launch", Bench, n_nodes, set_up, test_launch, tear_down);
  g_test_add ("/analysis/brush", Bench, n_nodes, set_up, test_brush, tear_down);
  return fixture_run ();
}
