/* The service for results: what it computes, when, and how often. */
#include "analysis/clusters/mv-clusters.h"
#include "analysis/mds/mv-mds.h"
#include "analysis/mv-results.h"
#include "analysis/significance/mv-significance.h"
#include "analysis/ties/mv-ties.h"
#include "model/util/mv-error.h"
#include "mv-fixture.h"

#include <gio/gio.h>

#define N_NODES 90

typedef struct {
  MvSession *session;
  MvJobs *jobs;
  MvResults *results;
  guint n_embeddings, n_comparisons;
} Bench;

static void
count (guint *counter)
{
  ++*counter;
}

static const MvEmbedding *
get_embedding (const Bench *bench)
{
  return mv_results_get (bench->results, &mv_mds_result);
}

static const MvComparison *
get_comparison (const Bench *bench)
{
  return mv_results_get (bench->results, &mv_significance_result);
}

static void
set_up (Bench *bench, gconstpointer n_nodes)
{
  g_autoptr (MvTable) table = fixture_random_table (GPOINTER_TO_UINT (n_nodes), 3, 3);

  bench->session = fixture_start (mv_session_new (), table, NULL);
  bench->jobs = mv_jobs_new ();
  bench->results = mv_results_new (bench->session, bench->jobs);
  g_signal_connect_swapped (bench->results, "changed::mds", G_CALLBACK (count),
                            &bench->n_embeddings);
  g_signal_connect_swapped (bench->results, "changed::significance", G_CALLBACK (count),
                            &bench->n_comparisons);
  mv_results_want (bench->results, &mv_cluster_result, TRUE);
  mv_results_want (bench->results, &mv_mds_result, TRUE);
  mv_results_want (bench->results, &mv_significance_result, TRUE);
}

static void
tear_down (Bench *bench, gconstpointer unused)
{
  g_object_unref (bench->results);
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
  g_assert_null (get_embedding (bench));
  g_assert_true (mv_results_is_busy (bench->results, &mv_mds_result));
  fixture_wait (bench->jobs);
  g_assert_cmpuint (bench->n_embeddings, ==, 1);
  g_assert_cmpuint (count_clusters (bench), ==,
                    mv_session_get_clustering (bench->session)->suggested_k);
  /* The clusters have joined the table. */
  g_assert_cmpuint (get_comparison (bench)->n_contrasts, ==, 6 + count_clusters (bench));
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
  g_assert_null (get_embedding (bench)->positions);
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
  g_assert_false (mv_results_is_busy (bench->results, &mv_cluster_result));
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
  g_assert_cmpuint (get_embedding (bench)->n_features, ==, 2);
  g_assert_cmpuint (bench->n_embeddings, ==, 1);
  mv_session_undo (bench->session);
  fixture_wait (bench->jobs);
  g_assert_cmpuint (get_embedding (bench)->n_features, ==, 6);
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
  g_assert_cmpuint (get_comparison (bench)->n_selected, ==, 20);
}

static void
test_stop (Bench *bench, gconstpointer unused)
{
  g_autoptr (MvBitset) all = mv_bitset_new_full (N_NODES);

  mv_jobs_stop (bench->jobs);
  mv_session_select (bench->session, all, MV_ORIGIN_STRUCTURE, NULL);
  fixture_wait (bench->jobs);
  g_assert_null (get_embedding (bench));
  g_assert_cmpuint (mv_session_get_clustering (bench->session)->k, ==, 0);
  g_assert_true (mv_results_is_stopped (bench->results, &mv_mds_result));
  mv_results_resume (bench->results, &mv_mds_result);
  mv_results_resume (bench->results, &mv_cluster_result);
  fixture_wait (bench->jobs);
  g_assert_nonnull (get_embedding (bench));
  g_assert_cmpuint (count_clusters (bench), >, 1);

  /* Clusters of other features do not outlast a cancelled renewal, and undo brings them back. */
  fixture_set (bench->session, "data.attributes", "x0");
  mv_jobs_stop (bench->jobs);
  fixture_wait (bench->jobs);
  g_assert_null (
      mv_table_find (mv_session_get_snapshot (bench->session)->network->nodes, "cluster"));
  mv_session_undo (bench->session);
  g_assert_cmpuint (count_clusters (bench), >, 1);
}

/* A result whose value is the seed, and one that doubles it. The seed 13 fails. */
static guint n_computed;

static gpointer
read_seed (const MvResultInput *input, MvProgress *progress, GError **error)
{
  g_atomic_int_inc (&n_computed);
  if (input->snapshot->seed == 13)
    mv_usage_error (error, "unlucky");
  return input->snapshot->seed == 13 ? NULL : g_memdup2 (&input->snapshot->seed, sizeof (guint32));
}

static gpointer
double_seed (const MvResultInput *input, MvProgress *progress, GError **error)
{
  return g_memdup2 (&(guint32){ 2 * *(const guint32 *) input->needed }, sizeof (guint32));
}

static const MvResultKind seed_kind = { "seed", .activity = "Reading", .inputs = MV_CHANGE_SEED,
                                        .compute = read_seed, .free_value = g_free };
static const MvResultKind double_kind = { "double", .activity = "Doubling", .needs = &seed_kind,
                                          .compute = double_seed, .free_value = g_free };

static guint
wait_for_double (const Bench *bench)
{
  fixture_wait (bench->jobs);

  const guint32 *value = mv_results_get (bench->results, &double_kind);

  return value ? *value : 0;
}

static void
test_wanted (Bench *bench, gconstpointer unused)
{
  n_computed = 0;
  g_assert_cmpuint (wait_for_double (bench), ==, 0);
  mv_results_want (bench->results, &double_kind, TRUE);
  g_assert_cmpuint (wait_for_double (bench), ==, 2);
  fixture_set (bench->session, "data.scale", "z");
  fixture_set (bench->session, "seed", "5");
  g_assert_true (mv_results_is_busy (bench->results, &double_kind));
  g_assert_cmpuint (wait_for_double (bench), ==, 10);
  g_assert_cmpuint (n_computed, ==, 2);

  /* Out of sight it is left alone, and a change that was taken back costs nothing. */
  mv_results_want (bench->results, &double_kind, FALSE);
  fixture_set (bench->session, "seed", "6");
  g_assert_cmpuint (wait_for_double (bench), ==, 10);
  fixture_set (bench->session, "seed", "5");
  mv_results_want (bench->results, &double_kind, TRUE);
  g_assert_cmpuint (wait_for_double (bench), ==, 10);
  g_assert_cmpuint (n_computed, ==, 2);
}

static void
test_failure (Bench *bench, gconstpointer unused)
{
  g_autoptr (MvResults) waiting = mv_results_new (bench->session, NULL);
  g_autoptr (GError) error = NULL;

  mv_results_want (bench->results, &double_kind, TRUE);
  g_assert_cmpuint (wait_for_double (bench), ==, 2);
  fixture_set (bench->session, "seed", "13");
  g_assert_cmpuint (wait_for_double (bench), ==, 0);
  g_assert_cmpstr (mv_results_explain (bench->results, &double_kind), ==, "unlucky");
  g_assert_null (mv_results_compute (waiting, &double_kind, NULL, &error));
  g_assert_cmpstr (error->message, ==, "unlucky");
  mv_session_undo (bench->session);
  g_assert_cmpuint (wait_for_double (bench), ==, 2);
}

static void
test_stop_needed (Bench *bench, gconstpointer unused)
{
  mv_results_want (bench->results, &double_kind, TRUE);
  g_assert_cmpuint (wait_for_double (bench), ==, 2);
  fixture_set (bench->session, "seed", "4");
  mv_jobs_stop (bench->jobs);
  g_assert_cmpuint (wait_for_double (bench), ==, 0);
  g_assert_true (mv_results_is_stopped (bench->results, &double_kind));
  mv_results_resume (bench->results, &double_kind);
  g_assert_cmpuint (wait_for_double (bench), ==, 8);
}

static void
test_copy (Bench *bench, gconstpointer unused)
{
  g_autoptr (MvProgress) cancelled = mv_progress_new (NULL, NULL);
  g_autoptr (GError) error = NULL;

  fixture_wait (bench->jobs);
  /* The embedding stays up to date, and the comparison does not. */
  g_autoptr (MvBitset) first = mv_bitset_new (N_NODES);

  mv_bitset_add (first, 0);
  mv_session_select (bench->session, first, MV_ORIGIN_STRUCTURE, NULL);

  g_autoptr (MvSession) session = mv_session_copy (bench->session);
  g_autoptr (MvResults) copy = mv_results_copy (bench->results, session);
  const MvComparison *comparison = mv_results_compute (copy, &mv_significance_result, NULL, NULL);

  g_assert_true (mv_results_compute (copy, &mv_mds_result, NULL, NULL) == get_embedding (bench));
  g_assert_cmpuint (get_comparison (bench)->n_selected, ==, 0);
  g_assert_cmpuint (comparison->n_selected, ==, 1);
  mv_progress_cancel (cancelled);
  g_assert_null (mv_results_compute (copy, &mv_ties_result, cancelled, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
test_other_nodes (Bench *bench, gconstpointer unused)
{
  fixture_wait (bench->jobs);
  fixture_set (bench->session, "filters.stack", "x0 > 0");

  guint n_shown = mv_session_get_data (bench->session)->n_nodes;

  g_assert_cmpuint (n_shown, <, N_NODES);
  g_assert_null (get_embedding (bench));
  g_assert_null (get_comparison (bench));
  fixture_wait (bench->jobs);
  g_assert_cmpuint (get_embedding (bench)->positions->n_nodes, ==, n_shown);
  g_assert_cmpuint (get_comparison (bench)->n_rest, ==, n_shown);
}

static void
test_describe (Bench *bench, gconstpointer unused)
{
  fixture_set (bench->session, "shuffles", "99");
  fixture_set (bench->session, "seed", "7");

  g_autofree char *line = mv_result_describe (&mv_homophily_result, bench->session);

  g_assert_cmpstr (line, ==, "90 nodes · 0 linked pairs · Shuffles: 99 · Random seed: 7");
}

int
main (int argc, char **argv)
{
  gconstpointer n_nodes = GUINT_TO_POINTER (N_NODES);

  g_test_init (&argc, &argv, NULL);
  g_test_add ("/results/undo", Bench, n_nodes, set_up, test_undo, tear_down);
  g_test_add ("/results/stop", Bench, n_nodes, set_up, test_stop, tear_down);
  g_test_add ("/results/features", Bench, n_nodes, set_up, test_features, tear_down);
  g_test_add ("/results/no-nodes", Bench, NULL, set_up, test_nothing_to_cluster, tear_down);
  g_test_add ("/results/one-node", Bench, GUINT_TO_POINTER (1), set_up, test_nothing_to_cluster,
              tear_down);
  g_test_add ("/results/launch", Bench, n_nodes, set_up, test_launch, tear_down);
  g_test_add ("/results/brush", Bench, n_nodes, set_up, test_brush, tear_down);
  g_test_add ("/results/wanted", Bench, n_nodes, set_up, test_wanted, tear_down);
  g_test_add ("/results/failure", Bench, n_nodes, set_up, test_failure, tear_down);
  g_test_add ("/results/stop-needed", Bench, n_nodes, set_up, test_stop_needed, tear_down);
  g_test_add ("/results/copy", Bench, n_nodes, set_up, test_copy, tear_down);
  g_test_add ("/results/other-nodes", Bench, n_nodes, set_up, test_other_nodes, tear_down);
  g_test_add ("/results/describe", Bench, n_nodes, set_up, test_describe, tear_down);
  return fixture_run ();
}
