/* Filters, edits, formulas and joins, on a session with all its layouts. */
#include "analysis/clusters/mv-clusters.h"
#include "io/export/mv-csv-write.h"
#include "io/project/mv-project.h"
#include "io/tables/mv-join.h"
#include "layout/mv-layouts.h"
#include "model/edit/mv-bins.h"
#include "model/edit/mv-edit.h"
#include "model/expr/mv-find.h"
#include "model/expr/mv-formula.h"
#include "model/filter/mv-reach.h"
#include "model/util/mv-error.h"
#include "mv-test-import.h"

static const char nodes_csv[] = "id,label,age,camp,born,skills\n"
                                "a,Zoë,10,red,2020-01-01,x;y\n"
                                "b,Søren,20,red,2020-01-11,y\n"
                                "c,Cy,30,blue,2021-03-01,y;z\n"
                                "d,Di,40,blue,2022-01-01,x\n"
                                "e,Ed,,blue,2023-01-01,x;z\n"
                                "f,Flo,60,red,2024-01-01,z\n";
/* A triangle with a tail, and a pair. */
static const char edges_csv[] = "source,target,weight\na,b,1\nb,c,2\nc,a,3\nc,d,4\ne,f,5\n";

static MvSession *
open_session (void)
{
  g_autoptr (MvNetwork) network = mv_test_import (nodes_csv, edges_csv);
  MvSession *session = mv_layouts_new_session ();

  mv_session_start (session, network);
  mv_layouts_settle (session, NULL);
  return session;
}

static void
add_filter (MvSession *session, const char *text)
{
  g_autoptr (MvFilter) filter =
      mv_filter_parse (text, mv_session_get_whole_snapshot (session), NULL);

  g_assert_nonnull (filter);
  mv_session_put_filter (session, MV_NONE, filter);
}

static MvBitset *
find (MvSession *session, const char *text)
{
  return mv_find_text (mv_session_get_data (session), NULL, text);
}

static MvBitset *
rows_of (guint size, guint row)
{
  MvBitset *rows = mv_bitset_new (size);

  mv_bitset_add (rows, row);
  return rows;
}

static void
assert_cells (const MvColumn *column, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  g_assert_nonnull (column);
  for (guint i = 0; i < column->n_rows; i++)
    mv_column_append_cell (column, i, g_string_append (text, i > 0 ? "|" : ""));
  g_assert_cmpstr (text->str, ==, expected);
}

static void
assert_ids (const MvNetwork *network, const MvBitset *nodes, const char *expected)
{
  g_auto (GStrv) ids = mv_network_dup_ids (network, nodes);
  g_autofree char *text = g_strjoinv ("", ids);

  g_assert_cmpstr (text, ==, expected);
}

static void
assert_whole (MvSession *session, const char *name, const char *expected)
{
  assert_cells (mv_network_find_column (mv_session_get_whole (session), name), expected);
}

static const MvPositions *
positions_of (MvSession *session)
{
  return mv_layout_get_positions (mv_layouts_get_shown (session));
}

static void
test_places_and_selection_come_back (void)
{
  g_autoptr (MvSession) session = open_session ();
  g_autoptr (MvPositions) before = mv_positions_ref (positions_of (session));
  g_autoptr (MvBitset) red = find (session, "red");

  mv_session_select (session, red, MV_ORIGIN_STRUCTURE, NULL);
  add_filter (session, "age > 15");
  assert_cells (mv_session_get_data (session)->ids, "b|c|d|f");
  assert_cells (mv_table_find (mv_session_get_snapshot (session)->measures, "degree"), "1|2|1|0");
  assert_ids (mv_session_get_data (session), mv_session_get_selection (session), "bf");
  g_assert_cmpint (positions_of (session)->state, ==, MV_POSITIONS_SETTLED);
  g_assert_cmpmem (positions_of (session)->points, 3 * sizeof (MvPoint), before->points + 1,
                   3 * sizeof (MvPoint));

  add_filter (session, "age > 100");
  g_assert_cmpuint (mv_session_get_data (session)->n_nodes, ==, 0);
  g_object_set (mv_session_get_group (session, MV_FILTERS), "filtering", FALSE, NULL);
  g_assert_cmpint (positions_of (session)->state, ==, MV_POSITIONS_SETTLED);
  g_assert_cmpmem (positions_of (session)->points, 6 * sizeof (MvPoint), before->points,
                   6 * sizeof (MvPoint));
  g_assert_true (mv_bitset_equal (mv_session_get_selection (session), red));

  /* A new selection replaces the hidden part of the old one too. */
  mv_session_undo (session);
  mv_session_undo (session);

  g_autoptr (MvBitset) second = rows_of (4, 1);

  mv_session_select (session, second, MV_ORIGIN_STRUCTURE, NULL);
  mv_session_put_filter (session, 0, NULL);
  assert_ids (mv_session_get_data (session), mv_session_get_selection (session), "c");
}

static void
test_ranges_and_levels (void)
{
  g_autoptr (MvSession) session = open_session ();
  g_autoptr (MvFilter) range = mv_filter_new (MV_FILTER_RANGE, FALSE, "age", NULL);
  g_autoptr (MvFilter) levels =
      mv_filter_new (MV_FILTER_LEVELS, FALSE, "skills", (const char *[]){ "z", NULL });

  mv_session_put_filter (session, MV_NONE, range);
  g_assert_null (mv_session_get_subnetwork (session));
  range->low = 20;
  mv_session_put_filter (session, 0, range);
  assert_cells (mv_session_get_data (session)->ids, "b|c|d|f");
  levels->inverted = TRUE;
  mv_session_put_filter (session, MV_NONE, levels);
  assert_cells (mv_session_get_data (session)->ids, "b|d");
  range->off = TRUE;
  mv_session_put_filter (session, 0, range);
  assert_cells (mv_session_get_data (session)->ids, "a|b|d");
}

static void
test_settings_follow_a_renaming (void)
{
  g_autoptr (MvSession) session = open_session ();
  MvOptions *sphere = mv_session_get_group (session, "sphere");
  MvOptions *ring = mv_session_get_group (session, "ring");
  MvOptions *panels = mv_session_get_group (session, MV_PANELS);
  MvOptions *profiles = mv_session_get_group (session, MV_PROFILES);
  MvOptions *compare = mv_session_get_group (session, MV_COMPARE);

  g_object_set (sphere, "plane", "age", NULL);
  g_object_set (ring, "blocks", (const char *[]){ "-camp=red@90", NULL }, NULL);
  g_object_set (panels, "focus", "camp = red", NULL);
  g_object_set (profiles, "spans", (const char *[]){ "0.25 0.5 age", NULL }, NULL);
  g_object_set (compare, "compare-by", "weight", NULL);

  /* On its way it has the name of an edge column, which is the one that is compared by. */
  g_assert_true (mv_edit_rename_column (session, FALSE, "age", "weight", NULL));
  g_assert_true (mv_edit_rename_column (session, FALSE, "weight", "years", NULL));
  g_assert_true (mv_edit_rename_column (session, FALSE, "camp", "a,b", NULL));
  g_assert_cmpstr (mv_options_get_string (sphere, "plane"), ==, "years");
  g_assert_cmpstr (mv_options_get_names (ring, "blocks")[0], ==, "-a%2Cb=red@90");
  g_assert_cmpstr (mv_options_get_string (panels, "focus"), ==, "a,b = red");
  g_assert_cmpstr (mv_options_get_names (profiles, "spans")[0], ==, "0.25 0.5 years");
  g_assert_cmpstr (mv_options_get_string (compare, "compare-by"), ==, "weight");

  mv_edit_delete_column (session, FALSE, "years");
  g_assert_null (mv_options_get_string (sphere, "plane"));
}

static void
test_edits_keep_what_is_hidden (void)
{
  g_autoptr (MvSession) session = open_session ();
  g_autoptr (MvBitset) second = rows_of (3, 1);
  g_autoptr (GError) error = NULL;

  add_filter (session, "CAMP = blue or camp is missing");
  g_assert_true (mv_edit_set_cells (session, FALSE, "skills", second, "new; y;new", NULL));
  assert_whole (session, "skills", "x;y|y|y;z|new;y|x;z|z");
  g_assert_false (mv_edit_set_cells (session, FALSE, "age", second, "old", &error));
  g_assert_cmpstr (error->message, ==, "“age” holds numbers, and “old” is not one");

  g_autoptr (MvColumn) ones =
      mv_formula_compute (mv_session_get_data (session), FALSE, "age", "1", NULL, NULL);

  mv_session_put_column (session, ones);
  assert_whole (session, "age", "10|20|1|1|1|60");

  g_assert_true (mv_edit_rename_column (session, FALSE, "camp", "side (old)", NULL));
  assert_cells (mv_session_get_data (session)->ids, "c|d|e");
  g_assert_cmpstr (mv_options_get_string (mv_session_get_group (session, MV_APPEARANCE), "colour"),
                   ==, "side (old)");

  mv_edit_delete_rows (session, FALSE, second);
  g_assert_true (mv_edit_add_node (session, "g", NULL));
  g_clear_error (&error);
  g_assert_false (mv_edit_add_node (session, "a", &error));
  g_assert_cmpstr (error->message, ==, "There is a node “a” already");
  g_assert_true (mv_edit_add_edge (session, "g", "a", TRUE, NULL));
  assert_whole (session, "id", "a|b|c|e|f|g");
  assert_whole (session, "age", "10|20|1|1|60|");
  assert_cells (mv_session_get_data (session)->ids, "c|e|g");

  g_autoptr (MvTable) edges = mv_network_dup_table (mv_session_get_whole (session), TRUE);

  assert_cells (edges->columns[0], "a|b|c|e|g");
  assert_cells (edges->columns[1], "b|c|a|f|a");
  assert_cells (edges->columns[2], "1|2|3|5|");
}

static char *
describe (MvSession *session)
{
  GString *text = g_string_new (NULL);
  const MvPositions *positions = positions_of (session);

  mv_csv_append_nodes (text, mv_session_get_whole (session), NULL, MV_CSV_EXACT);
  mv_csv_append_edges (text, mv_session_get_whole (session), NULL, FALSE, MV_CSV_EXACT);
  mv_csv_append_nodes (text, mv_session_get_snapshot (session)->network, NULL, MV_CSV_EXACT);
  mv_csv_append_nodes (text, mv_session_get_data (session), mv_session_get_selection (session),
                       MV_CSV_EXACT);
  g_assert_cmpuint (positions->n_nodes, ==, mv_session_get_data (session)->n_nodes);
  for (guint i = 0; i < positions->n_nodes; i++)
    g_string_append_printf (text, "%a %a %a\n", positions->points[i].x, positions->points[i].y,
                            positions->points[i].z);
  return g_string_free (text, FALSE);
}

static void
take_step (MvSession *session, GRand *random, guint step)
{
  static const char *const filters[] = { "age > 15", "camp = blue",  "edges:weight < 4",
                                         "core:2",   "components:1", "not age > 35" };
  const GPtrArray *groups = mv_session_get_groups (session);
  const MvNetwork *shown = mv_session_get_data (session);
  int kind = g_rand_int_range (random, 0, 7);
  g_autofree char *id = g_strdup_printf ("n%u", step);
  g_autoptr (MvBitset) row =
      shown->n_nodes > 0 ? rows_of (shown->n_nodes, g_rand_int (random) % shown->n_nodes) : NULL;
  g_autoptr (MvFilter) filter =
      mv_filter_parse (filters[g_rand_int (random) % G_N_ELEMENTS (filters)],
                       mv_session_get_whole_snapshot (session), NULL);
  gpointer layout = NULL;

  while (!MV_IS_LAYOUT (layout))
    layout = groups->pdata[g_rand_int (random) % groups->len];
  mv_session_begin (session, id, FALSE);
  g_object_set (mv_session_get_group (session, MV_APPEARANCE), "layout",
                mv_options_get_name (layout), NULL);
  g_object_set (mv_session_get_group (session, MV_PANELS), "focus", id, NULL);
  if (kind <= 1 && filter != NULL)
    mv_session_put_filter (session, *mv_session_get_filters (session) ? 0 : MV_NONE, filter);
  else if (kind == 2 || row == NULL)
    mv_session_put_filter (session, 0, NULL);
  else if (kind == 3)
    g_assert_true (mv_edit_add_node (session, id, NULL) &&
                   mv_edit_add_edge (session, id,
                                     mv_network_get_id (mv_session_get_whole (session), 0), TRUE,
                                     NULL));
  else if (kind == 4)
    mv_edit_delete_rows (session, FALSE, row);
  else if (kind == 5)
    g_assert_true (mv_edit_set_cells (session, FALSE, "age", row, id + 1, NULL));
  else
    mv_session_select (session, row, MV_ORIGIN_STRUCTURE, NULL);
  mv_session_end (session);
  mv_clusters_settle (session, NULL);
  mv_layouts_settle (session, NULL);
}

/* Every state of a random walk reads back from a project, and comes again with undo. */
static void
test_undo_and_saving_are_exact (void)
{
  g_autoptr (MvSession) session = open_session ();
  g_autoptr (GRand) random = g_rand_new_with_seed (g_test_thorough () ? g_test_rand_int () : 1);
  g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *path = mv_test_write ("");

  mv_clusters_settle (session, NULL);
  for (guint step = 0; step < 50; step++) {
    g_autoptr (MvSession) copy = mv_layouts_new_session ();
    g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);
    g_autoptr (GError) error = NULL;

    g_ptr_array_add (states, describe (session));
    g_assert_true (mv_project_write (groups, path, NULL));
    mv_project_read (copy, path, NULL, &error);
    g_assert_no_error (error);

    g_autofree char *reopened = describe (copy);

    g_assert_cmpstr (reopened, ==, states->pdata[step]);
    take_step (session, random, step);
  }
  for (guint step = states->len; step-- > 0;) {
    mv_session_undo (session);

    g_autofree char *undone = describe (session);

    g_assert_cmpstr (undone, ==, states->pdata[step]);
  }
  g_unlink (path);
}

static void
test_formulas (void)
{
  static const char *const good[][2] = {
    { "1 + age / 10 * 2", "3|5|7|9||13" },
    { "-2^2 + 2^3^2 + 2^-1", "508.5|508.5|508.5|508.5|508.5|508.5" },
    { "age - mean(age)", "-22|-12|-2|8||28" },
    { "round(sd(`age`)^2)", "370|370|370|370|370|370" },
    { "rank(min(age, 30))", "1|2|4|4||4" },
    { "1 / (age - 10) > 0", "|1|1|1||1" },
    { "if(age >= 30 and not camp = 'RED', 'old ' + id, 'young')",
      "young|young|old c|old d||young" },
    { "fill(age, 0) % 25", "10|20|5|15|0|10" },
    { "year(born + 360) + length(label) / 10", "2020.3|2021.5|2022.2|2022.2|2023.2|2024.3" },
    { "skills has z and born < 2024", "0|0|1|0|1|0" },
  };
  static const char *const bad[][2] = {
    { "log(aeg)", "At character 5: there is no column “aeg”. Did you mean “age”?" },
    { "1 + sqr(age)", "At character 5: there is no function “sqr”. Did you mean “sqrt”?" },
    { "(age + 1", "At character 9: “)” should come here" },
    { "camp * 2", "At character 6: “*” has text where it needs a number, or the other way round" },
    { "max(age)", "At character 1: “max” takes 2 values" },
    { "if(born > 2021, 1, 2)", "At character 9: “>” has a number where it needs a date" },
  };
  g_autoptr (MvNetwork) network = mv_test_import (nodes_csv, edges_csv);
  g_autoptr (MvColumn) gaps =
      mv_formula_compute (network, TRUE, "x", "(target.age - source.age) * weight", NULL, NULL);

  assert_cells (gaps, "10|20|-60|40|");
  for (guint i = 0; i < G_N_ELEMENTS (good); i++) {
    g_autoptr (MvColumn) column = mv_formula_compute (network, FALSE, "x", good[i][0], NULL, NULL);

    assert_cells (column, good[i][1]);
  }
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (mv_formula_compute (network, FALSE, "x", bad[i][0], NULL, &error));
    g_assert_cmpstr (error->message, ==, bad[i][1]);
  }
}

static void
test_bins (void)
{
  g_autoptr (MvNetwork) network = mv_test_import (nodes_csv, edges_csv);
  const MvColumn *age = mv_table_find (network->nodes, "age");
  g_autoptr (MvColumn) wide = mv_bins_compute (age, "x", MV_BINS_WIDTH, "2", NULL);
  g_autoptr (MvColumn) full = mv_bins_compute (age, "x", MV_BINS_COUNT, "2", NULL);
  g_autoptr (MvColumn) given = mv_bins_compute (age, "x", MV_BINS_LIMITS, "40, 5, 20", NULL);

  assert_cells (wide, "< 35|< 35|< 35|≥ 35||≥ 35");
  assert_cells (full, "< 30|< 30|≥ 30|≥ 30||≥ 30");
  assert_cells (given, "5 – < 20|20 – < 40|20 – < 40|≥ 40||≥ 40");
  g_assert_cmpuint (given->n_levels, ==, 3);

  g_autoptr (GError) error = NULL;

  g_assert_null (mv_bins_compute (age, "x", MV_BINS_WIDTH, "1", &error));
  g_assert_true (g_str_has_prefix (error->message, "“1” is not a number of bins"));
}

static void
test_join (void)
{
  g_autoptr (MvNetwork) network = mv_test_import (nodes_csv, edges_csv);
  g_autofree char *path = mv_test_write ("age,who\n1.5,Di\n2.5,Zoë\n3.5,Di\n4.5,Nobody\n");
  g_autoptr (MvJoinFile) file = mv_join_read (path, NULL, NULL);
  MvJoinPlan plan = mv_join_guess (file, network, FALSE);
  g_autoptr (MvJoin) join = mv_join_new (&plan, network);
  g_autofree char *report = mv_join_describe (join);

  assert_cells (mv_table_find (join->columns, "age 2"), "2.5|||1.5||");
  g_assert_cmpstr (
      report, ==,
      "2 of 6 nodes found a row.\n1 new column: age 2\n4 nodes have no row: b, c, e, f\n"
      "1 row has no node: Nobody\n1 row repeats a key and is skipped: Di");
  g_unlink (path);
}

static void
test_join_edges (void)
{
  static const char *const cases[][3] = {
    /* The ends in any place, and in either order where there is no direction. */
    { "source,target,type\na,b,undirected\nb,c,directed\nc,d,directed\n",
      "km,one,other\n5,b,a\n7,b,c\n9,d,c\n", "5|7|" },
    { "source,target\na,b\nb,c\nc,d\n", "km,to,from\n5,b,a\n7,c,b\n", "5|7|" },
    { "source,target,road\na,b,A1\na,b,B2\nc,d,C3\n", "road,km\nB2,7\nA1,5\n", "5|7|" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (MvNetwork) network = mv_test_import ("id,age\na,1\nb,2\nc,3\nd,4\n", cases[i][0]);
    g_autofree char *path = mv_test_write (cases[i][1]);
    g_autoptr (MvJoinFile) file = mv_join_read (path, NULL, NULL);
    MvJoinPlan plan = mv_join_guess (file, network, TRUE);
    g_autoptr (MvJoin) join = mv_join_new (&plan, network);
    g_autofree char *report = mv_join_describe (join);

    g_assert_cmpuint (join->columns->n_columns, ==, 1);
    assert_cells (mv_table_find (join->columns, "km"), cases[i][2]);
    g_assert_true (g_str_has_prefix (
        report, "2 of 3 edges found a row.\n1 new column: km\n1 edge has no row: c–d"));
    g_unlink (path);
  }
}

static void
test_finding (void)
{
  static const char *const completions[][2] = {
    { "age > 3 and ca", "camp" }, { "camp = ", "blue|red" }, { "camp in (red, 'B", "blue" },
    { "label = so", "Søren" },    { "(camp = red) ", "" },   { "age > 3", "" },
  };
  g_autoptr (MvSession) session = open_session ();
  const MvNetwork *network = mv_session_get_data (session);
  const MvGraph *graph = mv_session_get_snapshot (session)->graph;
  g_autoptr (MvTable) table = mv_network_dup_table (network, FALSE);
  g_autoptr (MvBitset) zoe = find (session, "ZOE"), forty = find (session, "40");
  g_autoptr (MvBitset) along = mv_reach_path (graph, 0, 3, TRUE),
                       any = mv_reach_path (graph, 0, 3, FALSE);

  assert_ids (network, zoe, "a");
  assert_ids (network, forty, "d");
  assert_ids (network, along, "abcd");
  assert_ids (network, any, "acd");
  g_assert_null (mv_reach_path (graph, 0, 4, FALSE));
  g_assert_true (mv_find_is_condition ("cmap contains r") && mv_find_is_condition ("cmap in (a") &&
                 mv_find_is_condition ("aeg is not missing") && mv_find_is_condition ("aeg>3"));
  g_assert_false (mv_find_is_condition ("Made in France") || mv_find_is_condition ("this is it"));
  for (guint i = 0; i < G_N_ELEMENTS (completions); i++) {
    gsize start;
    g_auto (GStrv) offers = mv_find_completions (table, completions[i][0], FALSE, 8, &start);
    g_autofree char *text = g_strjoinv ("|", offers);

    g_assert_cmpstr (text, ==, completions[i][1]);
  }
}

/* The first layout is still running as the filter is added, so it arrives for the fewer nodes. */
static void
test_undoing_a_filter_takes_its_layout_along (void)
{
  g_autoptr (MvNetwork) network = mv_test_import (nodes_csv, edges_csv);
  g_autoptr (MvSession) session = mv_layouts_new_session ();

  mv_session_start (session, network);
  add_filter (session, "age > 15");
  mv_layouts_settle (session, NULL);
  mv_session_undo (session);
  g_assert_null (mv_layout_get_positions (mv_layouts_get_shown (session)));
  mv_session_redo (session);
  g_assert_cmpuint (mv_layout_get_positions (mv_layouts_get_shown (session))->n_nodes, ==, 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/filters/places-and-selection-come-back", test_places_and_selection_come_back);
  g_test_add_func ("/filters/undo-takes-its-layout-along",
                   test_undoing_a_filter_takes_its_layout_along);
  g_test_add_func ("/filters/ranges-and-levels", test_ranges_and_levels);
  g_test_add_func ("/editing/keeps-what-is-hidden", test_edits_keep_what_is_hidden);
  g_test_add_func ("/editing/settings-follow-a-renaming", test_settings_follow_a_renaming);
  g_test_add_func ("/editing/formulas", test_formulas);
  g_test_add_func ("/editing/bins", test_bins);
  g_test_add_func ("/editing/join", test_join);
  g_test_add_func ("/editing/join-edges", test_join_edges);
  g_test_add_func ("/finding", test_finding);
  g_test_add_func ("/undo-and-saving-are-exact", test_undo_and_saving_are_exact);
  return g_test_run ();
}
