/* What the bars, the table, the sentence and the profiles say. */
#include "analysis/clusters/mv-clusters.h"
#include "layout/mv-layouts.h"
#include "model/expr/mv-expr.h"
#include "mv-fixture.h"
#include "render/charts/bars/mv-bars.h"
#include "render/charts/profiles/mv-profiles.h"
#include "render/charts/significance/mv-significance-rows.h"
#include "render/charts/significance/mv-verdict.h"
#include "render/text/mv-wording.h"

#include <math.h>
#include <string.h>

typedef struct {
  MvSession *session;
  MvStyle *style;
  MvComparison *comparison;
} Desk;

static void
refresh (Desk *desk, const char *expression)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (desk->session);
  const MvColumn *column;
  g_autoptr (MvBitset) nodes = mv_expr_select (snapshot->network, expression, &column, NULL);
  g_autoptr (MvRanks) ranks = mv_ranks_new (snapshot->listed);
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);

  mv_session_select (desk->session, nodes, MV_ORIGIN_COLUMN, column->name);
  g_clear_pointer (&desk->comparison, mv_comparison_unref);
  g_clear_pointer (&desk->style, mv_style_unref);
  desk->comparison = mv_significance_compare (ranks, nodes, NULL);
  desk->style = mv_style_new (desk->session, &theme);
}

/* Ages 0 to 19. The first eight are of side a, and every second node is odd. */
static void
set_up (Desk *desk, gconstpointer unused)
{
  g_autoptr (MvTable) nodes = mv_table_new (20);
  double ages[20], odd[20];

  for (int i = 0; i < 20; i++) {
    ages[i] = i;
    odd[i] = i % 2;
  }
  fixture_add_numbers (nodes, "odd", MV_KIND_BINARY, odd);
  fixture_add_numbers (nodes, "age", MV_KIND_NUMBER, ages);
  fixture_add_category (nodes, "side", "aaaaaaaabbbbbbbbbbbb");
  desk->session = fixture_start (mv_layouts_new_session (), nodes, NULL);
  refresh (desk, "side = a");
}

static void
tear_down (Desk *desk, gconstpointer unused)
{
  mv_comparison_unref (desk->comparison);
  mv_style_unref (desk->style);
  g_object_unref (desk->session);
}

static const MvColumn *
column_of (const Desk *desk, const char *name)
{
  return mv_network_find_column (desk->style->snapshot->network, name);
}

static void
test_sentence (Desk *desk, gconstpointer unused)
{
  g_autofree char *found = mv_verdict_summarise (desk->session, desk->comparison);

  g_assert_cmpstr (found, ==, "The 8 selected nodes have a lower “age” (mean 3.5 against 13.5).");
  refresh (desk, "odd = 1");

  g_autofree char *nothing = mv_verdict_summarise (desk->session, desk->comparison);

  g_assert_cmpstr (nothing, ==,
                   "Other than “odd”, nothing sets the 10 selected nodes apart beyond chance.");
}

static void
test_words (void)
{
  g_autofree char *tiny = mv_wording_probability (log (2.5) - 400 * G_LN10);
  g_autofree char *carried = mv_wording_probability (log (9.99e-6));

  g_assert_cmpstr (tiny, ==, "2.5e−400");
  g_assert_cmpstr (carried, ==, "1.0e−5");
  g_assert_cmpint (mv_wording_compare ("w9", "W10"), <, 0);
  g_assert_cmpint (mv_wording_compare ("ab", "a"), >, 0);
}

static void
test_bars (Desk *desk, gconstpointer unused)
{
  fixture_set (desk->session, "opened", "side,age");

  g_autoptr (MvBars) bars =
      mv_bars_new (desk->session, desk->style, desk->comparison, MV_NONE, NULL);
  const MvBar *side = mv_bars_get (bars, 0), *age = mv_bars_get (bars, 3);

  /* The differences are 1 − 0.4 for the side, 6 / 19 for the age, and 0 for odd. */
  g_assert_cmpuint (bars->rows->len, ==, 3 + 2 + MV_BARS_HISTOGRAM_ROWS);
  g_assert_cmpuint (side->attribute.level, ==, 0);
  assert_near (side->value - side->all, 0.6, 1e-12);
  assert_near (age->value, 3.5, 1e-12);
  assert_near (age->all, 9.5, 1e-12);
  refresh (desk, "odd = 1");

  g_autoptr (MvBars) steady =
      mv_bars_new (desk->session, desk->style, desk->comparison, MV_NONE, bars);
  g_autoptr (MvBars) of_node = mv_bars_new (desk->session, desk->style, desk->comparison, 19, NULL);

  g_assert_cmpstr (mv_bars_get (steady, 0)->attribute.column->name, ==, "side");
  g_assert_cmpstr (mv_bars_get (of_node, 0)->attribute.column->name, ==, "odd");
  g_assert_cmpfloat (mv_bars_get (of_node, 1)->value, ==, 19);
}

/* Ages 10 to 19 lie at least halfway up the range. */
static void
test_link_counts (Desk *desk, gconstpointer unused)
{
  fixture_set (desk->session, "ring.threshold", "0.5");
  fixture_set (desk->session, "bar-links", "yes");
  fixture_set (desk->session, "bar-order", "name");

  g_autoptr (MvBars) bars =
      mv_bars_new (desk->session, desk->style, desk->comparison, MV_NONE, NULL);
  g_autofree char *text = mv_bars_describe (bars, 0);

  g_assert_cmpstr (text, ==, "age links to 10 nodes");
}

static void
test_histogram (Desk *desk, gconstpointer unused)
{
  MvHistogram ages =
      mv_histogram_count (column_of (desk, "age"), mv_session_get_selection (desk->session));
  g_autoptr (MvBitset) range = mv_histogram_select (&ages, 12, 5);

  g_assert_cmpuint (ages.n_bins, ==, 20);
  g_assert_cmpuint (ages.selected[7], ==, 1);
  g_assert_cmpuint (ages.selected[8], ==, 0);
  g_assert_cmpuint (mv_bitset_next (range, 0), ==, 5);
  g_assert_cmpuint (mv_bitset_count (range), ==, 8);

  g_autoptr (MvTable) table = mv_table_new (4);
  g_autoptr (MvBitset) none = mv_bitset_new (4);
  MvHistogram tenths = mv_histogram_count (
      fixture_add_numbers (table, "x", MV_KIND_NUMBER, (double[]){ 0, 0.3, NAN, 2 }), none);

  assert_near (tenths.step, 0.1, 1e-12);
  g_assert_cmpuint (tenths.all[3], ==, 1);
  g_assert_cmpuint (tenths.all[20], ==, 1);
}

/* Fisher's p for the side is 1 / C(20, 8), and Cliff's delta for the age is −1. */
static void
test_table (Desk *desk, gconstpointer unused)
{
  g_autoptr (MvSignificanceRows) by_p =
      mv_significance_rows_new (desk->session, desk->style, desk->comparison, NULL);
  g_autofree char *p = mv_significance_rows_dup_cell (by_p, 0, MV_FIELD_P);

  g_assert_cmpstr (p, ==, "7.9e−6");
  fixture_set (desk->session, "table-order", "effect");
  fixture_set (desk->session, "table-reversed", "yes");

  g_autoptr (MvSignificanceRows) by_effect =
      mv_significance_rows_new (desk->session, desk->style, desk->comparison, NULL);
  g_autofree char *effect = mv_significance_rows_dup_cell (by_effect, 0, MV_FIELD_EFFECT);
  g_autofree char *last = mv_significance_rows_dup_cell (by_effect, 3, MV_FIELD_ATTRIBUTE);

  g_assert_cmpstr (effect, ==, "−1.00");
  g_assert_cmpstr (last, ==, "side = a");
}

static void
test_profiles (Desk *desk, gconstpointer unused)
{
  MvOptions *group = mv_session_get_group (desk->session, MV_PROFILES);
  const MvColumn *only;

  fixture_set (desk->session, "attributes", "age");
  fixture_set (desk->session, "k", "2");
  fixture_set (desk->session, "profiles.axes", "age,odd,side");
  mv_clusters_settle (desk->session, NULL);
  refresh (desk, "odd = 1");

  g_autoptr (MvProfiles) profiles = mv_profiles_new (desk->session, desk->style);

  /* The best two clusters of 0 to 19 are its halves. */
  assert_near (fmin (profiles->axes[0].means[0], profiles->axes[0].means[1]), 4.5 / 19, 1e-6);
  mv_profiles_set_span (group, column_of (desk, "age"), (MvSpan){ 0.25, 1 });
  mv_profiles_set_span (group, column_of (desk, "side"), (MvSpan){ 0.99, 1 });

  g_autoptr (MvBitset) nodes = mv_profiles_select (profiles, group, &only);

  /* Ages from 4.75 up, within side a. */
  g_assert_cmpuint (mv_bitset_count (nodes), ==, 3);
  g_assert_null (only);
  refresh (desk, "side = b");
  g_assert_true (isnan (mv_profiles_get_span (group, column_of (desk, "age")).low));
}

static void
test_decimals (void)
{
  static const struct {
    double values[3], other;
    const char *expected;
  } cases[] = {
    { { 1, 20, NAN }, 2.5, "1|20||2.5" },
    { { 47.62, -149.99639, 3 }, 1e20, "47.62000|-149.99639|3.00000|1e+20" },
    { { 1000 / 3.0, 0, 2 }, 0.00123, "333.33|0.00|2.00|0.0012" },
    { { 0.01 / 3, 0.02, 0.0001 }, -0.5, "0.003333|0.020000|0.000100|-0.500000" },
  };

  for (guint c = 0; c < G_N_ELEMENTS (cases); c++) {
    g_autoptr (MvColumn) column =
        mv_column_new_numeric ("x", MV_KIND_NUMBER, MV_ROLE_ATTRIBUTE, 3,
                               g_memdup2 (cases[c].values, sizeof cases[c].values));
    g_auto (GStrv) cells = g_new0 (char *, 5);

    for (guint i = 0; i < 4; i++)
      cells[i] = mv_wording_aligned (i < 3 ? cases[c].values[i] : cases[c].other,
                                     mv_wording_choose_decimals (column));

    g_autofree char *text = g_strjoinv ("|", cells);

    g_assert_cmpstr (text, ==, cases[c].expected);
  }
}

static void
test_signs (void)
{
  static const struct {
    double value;
    const char *expected;
  } cases[] = {
    { 0.256, "+0.26" }, { -0.256, "−0.26" }, { 0.004, "0.00" }, { -0.004, "0.00" }, { NAN, "–" }
  };

  for (guint c = 0; c < G_N_ELEMENTS (cases); c++) {
    g_autofree char *text = mv_wording_fixed (cases[c].value, 2, TRUE);

    g_assert_cmpstr (text, ==, cases[c].expected);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/charts/words", test_words);
  g_test_add_func ("/charts/decimals", test_decimals);
  g_test_add_func ("/charts/signs", test_signs);
  g_test_add ("/charts/sentence", Desk, NULL, set_up, test_sentence, tear_down);
  g_test_add ("/charts/bars", Desk, NULL, set_up, test_bars, tear_down);
  g_test_add ("/charts/link-counts", Desk, NULL, set_up, test_link_counts, tear_down);
  g_test_add ("/charts/histogram", Desk, NULL, set_up, test_histogram, tear_down);
  g_test_add ("/charts/table", Desk, NULL, set_up, test_table, tear_down);
  g_test_add ("/charts/profiles", Desk, NULL, set_up, test_profiles, tear_down);
  return g_test_run ();
}
