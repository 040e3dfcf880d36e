#include "model/data/mv-structure.h"
#include "mv-fixture.h"

/* 0→1 twice and 1→0 in relation a; 1→2 in a and 2→1 in b; a loop on 3. */
static MvEdges *
tangle (void)
{
  static const guint32 source[] = { 0, 0, 1, 1, 2, 3 }, target[] = { 1, 1, 0, 2, 1, 3 };
  g_autoptr (MvTable) table = mv_table_new (6);
  g_autoptr (MvBitset) directed = mv_bitset_new_full (6);

  fixture_add_numbers (table, "weight", MV_KIND_NUMBER, (double[]){ 1, 2, 4, NAN, 0.5, 9 });
  fixture_add_category (table, "relation", "aaaabb");
  return mv_edges_new (g_memdup2 (source, sizeof source), g_memdup2 (target, sizeof target),
                       directed, table);
}

static void
test_parallel_edges (void)
{
  g_autoptr (MvEdges) edges = tangle ();
  MvEdgeRules rules = { .weight_column = mv_table_find (edges->table, "weight") };
  g_autoptr (MvGraph) graph = mv_graph_new (4, edges, &rules);

  g_assert_cmpuint (graph->n_links, ==, 2);
  g_assert_cmpfloat (graph->weights[graph->offsets[0]], ==, 1 + 2 + 4);
  g_assert_cmpfloat (graph->weights[graph->offsets[2]], ==, 1 + 0.5);
  g_assert_cmpuint (graph->arrows[graph->offsets[0]], ==, MV_ARROW_IN | MV_ARROW_OUT);
  g_assert_cmpuint (mv_graph_degree (graph, 3), ==, 0);
  g_assert_true (mv_bitset_has (graph->loops, 3));

  rules.least_weight = 2;

  g_autoptr (MvGraph) heavy = mv_graph_new (4, edges, &rules);

  g_assert_cmpuint (heavy->n_links, ==, 1);
  g_assert_false (mv_bitset_has (heavy->edges, 3));
}

static void
test_relations (void)
{
  g_autoptr (MvEdges) edges = tangle ();
  const MvColumn *relation = mv_table_find (edges->table, "relation");
  g_autoptr (MvGraph) only_b =
      mv_graph_new (4, edges, &(MvEdgeRules){ relation, (const char *[]){ "b", NULL } });
  g_autoptr (MvGraph) mutual = mv_graph_new (4, edges, &(MvEdgeRules){ relation, .mutual = TRUE });

  g_assert_cmpuint (only_b->n_links, ==, 1);
  g_assert_cmpuint (only_b->arrows[only_b->offsets[1]], ==, MV_ARROW_IN);
  /* 1 and 2 are tied both ways, but not within one relation. */
  g_assert_cmpuint (mutual->n_links, ==, 1);
  g_assert_cmpuint (mv_graph_degree (mutual, 2), ==, 0);
  g_assert_false (mutual->directed);
}

/* Four nodes that are all linked, a tail of two on node 0, and a lone node. */
static void
test_measures (void)
{
  static const double expected[][7] = { { 4, 3, 3, 3, 2, 1, 0 },
                                        { 0.5, 1, 1, 1, 0, 0, 0 },
                                        { 3, 3, 3, 3, 1, 1, 0 } };
  static const char *const names[] = { "degree", "clustering", "coreness" };
  g_autoptr (MvTable) nodes = mv_table_new (7);
  g_autoptr (GArray) ends = fixture_ends_new ();

  for (guint i = 0; i < 4; i++)
    for (guint j = 0; j < i; j++)
      fixture_link (ends, i, j);
  fixture_link (ends, 0, 4);
  fixture_link (ends, 4, 5);

  g_autoptr (MvNetwork) network = fixture_network (nodes, ends);
  g_autoptr (MvGraph) graph = mv_graph_new (7, network->edges, NULL);
  g_autoptr (MvTable) measures = mv_structure_measure (graph);

  for (guint m = 0; m < G_N_ELEMENTS (names); m++)
    for (guint i = 0; i < 7; i++)
      assert_near (mv_column_get_number (mv_table_find (measures, names[m]), i), expected[m][i],
                   1e-12);
}

static void
test_bitset_ends (void)
{
  for (guint size = 62; size <= 66; size++) {
    g_autoptr (MvBitset) set = mv_bitset_new (size);

    mv_bitset_add (set, size - 1);
    g_assert_cmpuint (mv_bitset_next (set, 0), ==, size - 1);
    mv_bitset_invert (set);
    g_assert_cmpuint (mv_bitset_count (set), ==, size - 1);
    g_assert_cmpuint (mv_bitset_next (set, size - 1), ==, MV_NONE);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/graph/parallel-edges", test_parallel_edges);
  g_test_add_func ("/graph/relations", test_relations);
  g_test_add_func ("/graph/measures", test_measures);
  g_test_add_func ("/graph/bitset-ends", test_bitset_ends);
  return g_test_run ();
}
