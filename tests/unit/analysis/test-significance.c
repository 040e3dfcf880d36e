#include "analysis/significance/mv-significance.h"
#include "analysis/significance/mv-statistics.h"
#include "mv-fixture.h"

#include <gsl/gsl_randist.h>

static MvBitset *
every (guint n, guint step, guint end)
{
  MvBitset *set = mv_bitset_new (n);

  for (guint i = 0; i < end; i += step)
    mv_bitset_add (set, i);
  return set;
}

static void
test_fisher_of_every_small_table (void)
{
  enum {
    N = 17
  };
  g_autofree double *factorials = mv_log_factorials_new (N);

  for (guint n = N - 1; n <= N; n++) {
    for (guint code = 0; code < (n + 1) * (n + 1) * (n + 1); code++) {
      guint marked = code % (n + 1), group = code / (n + 1) % (n + 1),
            count = code / (n + 1) / (n + 1);
      double observed = gsl_ran_hypergeometric_pdf (count, marked, n - marked, group), p = 0;

      if (count > group || count > marked || group - count > n - marked)
        continue;
      for (guint other = 0; other <= group; other++) {
        double chance = gsl_ran_hypergeometric_pdf (other, marked, n - marked, group);

        p += chance <= observed * (1 + 1e-7) ? chance : 0;
      }
      assert_relative (exp (mv_fisher_test (factorials, n, marked, group, count)), p, 1e-10);
    }
  }
}

static void
test_fisher_of_large_tables (void)
{
  g_autofree double *factorials = mv_log_factorials_new (10000);

  /* SciPy 1.10. */
  assert_relative (exp (mv_fisher_test (factorials, 10000, 930, 500, 30)), 0.007182304082587446,
                   1e-8);
  /* A perfect split has p = 2 / C(n, n/2), far below the least double. */
  assert_relative (mv_fisher_test (factorials, 10000, 5000, 5000, 5000),
                   log (2) + 2 * lgamma (5001) - lgamma (10001), 1e-12);
}

static void
test_rows (void)
{
  g_autoptr (MvTable) table = mv_table_new (14);
  g_autoptr (MvBitset) group = every (14, 1, 6);

  fixture_add_numbers (table, "x", MV_KIND_NUMBER,
                       (double[]){ 3, 5, 5, 9, 0, NAN, 0, 0, 1, 5, 2, -1, 0, NAN });
  fixture_add_category (table, "kind", "aaab??abbb????");
  fixture_add_category (table, "absent", "??????aaaaaaaa");
  fixture_add_numbers (table, "same", MV_KIND_NUMBER, (double[14]){ 0 });

  g_autoptr (MvRanks) ranks = mv_ranks_new (table);
  g_autoptr (MvComparison) result = mv_significance_compare (ranks, group, NULL);
  const MvContrast *rows = result->contrasts;

  g_assert_cmpuint (result->n_contrasts, ==, 5);
  g_assert_cmpuint (result->n_tested, ==, 4);
  /* U and both p are SciPy 1.10's. */
  g_assert_cmpint (rows[0].test, ==, MV_TEST_MANN_WHITNEY);
  g_assert_cmpfloat (rows[0].statistic, ==, 28.5);
  assert_relative (rows[0].p, 0.08037250424680117, 1e-12);
  assert_near (rows[0].effect, 2 * 28.5 / 35 - 1, 1e-15);
  assert_near (rows[0].selected, 22.0 / 5, 1e-15);
  assert_near (rows[0].rest, 1, 1e-15);
  g_assert_cmpuint (rows[0].n_nonzero, ==, 4);
  g_assert_cmpint (rows[1].test, ==, MV_TEST_FISHER);
  assert_relative (rows[1].p, 0.48571428571428565, 1e-12);
  assert_near (rows[2].effect, -0.5, 1e-15);
  g_assert_cmpint (rows[3].test, ==, MV_TEST_NONE);
  g_assert_true (isnan (rows[3].selected) && isnan (rows[3].p) && rows[3].rest == 1);
  g_assert_cmpfloat (rows[4].p, ==, 1);

  g_assert_cmpuint (result->by_p[0], ==, 0);
  assert_relative (rows[0].q, rows[0].p * 4 / 1, 1e-12);
  assert_relative (rows[1].q, rows[1].p * 4 / 3, 1e-12);
  assert_relative (rows[2].q, rows[1].p * 4 / 3, 1e-12);
}

static void
assert_counts_pairs (const MvContrast *contrast, const MvBitset *group, const MvBitset *shown)
{
  g_autofree double *values = mv_column_dup_numbers (contrast->attribute.column);
  double u = 0, ties = 0;
  guint sizes[2] = { 0 };

  MV_BITSET_FOREACH (i, shown) {
    double run = 0;

    if (isnan (values[i]))
      continue;
    sizes[mv_bitset_has (group, i)]++;
    MV_BITSET_FOREACH (j, shown) {
      run += values[i] == values[j];
      if (mv_bitset_has (group, i) && !mv_bitset_has (group, j))
        u += (values[i] > values[j]) + (values[i] == values[j]) / 2.0;
    }
    ties += run * run - 1;
  }
  g_assert_cmpfloat (contrast->statistic, ==, u);
  assert_near (contrast->log_p, mv_mann_whitney_test (u, sizes[1], sizes[0], ties), 1e-12);
}

/* Dense and sparse columns, among all nodes and among some, and with ranks carried over. */
static void
test_against_counting_pairs (void)
{
  g_autoptr (MvTable) table = fixture_random_table (150, 2, 6);
  g_autoptr (MvTable) part = mv_table_new (150);
  g_autoptr (MvBitset) group = every (150, 3, 150);

  mv_table_put (part, table->columns[5]);

  g_autoptr (MvRanks) earlier = mv_ranks_new (part);
  g_autoptr (MvRanks) ranks = mv_ranks_new_among (table, NULL, earlier);

  for (guint step = 1; step <= 2; step++) {
    g_autoptr (MvBitset) shown = every (150, step, 150);
    g_autoptr (MvComparison) result = mv_significance_compare (ranks, group, shown);

    g_assert_cmpuint (result->n_selected, ==, 50 / step);
    g_assert_cmpuint (result->n_rest, ==, 100 / step);
    for (guint f = 0; f < 8; f++)
      assert_counts_pairs (&result->contrasts[f], group, shown);
  }
}

static void
test_one_side_empty (void)
{
  for (guint variant = 0; variant < 4; variant++) {
    guint n = variant / 2 * 30;
    g_autoptr (MvTable) table = fixture_random_table (n, 1, 1);
    g_autoptr (MvRanks) ranks = mv_ranks_new (table);
    g_autoptr (MvBitset) group = every (n, 1, variant % 2 * n);
    g_autoptr (MvComparison) result = mv_significance_compare (ranks, group, NULL);

    g_assert_cmpuint (result->n_contrasts, ==, 2);
    g_assert_cmpuint (result->n_tested, ==, 0);
    if (n > 0)
      assert_near (result->contrasts[0].all, table->columns[0]->mean, 1e-12);
  }
}

static MvComparison *
compare_level (MvSession *session, const char *name, const char *level, const MvTable *columns)
{
  const MvColumn *column = mv_table_find (mv_session_get_data (session)->nodes, name);
  g_autoptr (MvBitset) group =
      mv_attribute_select ((MvAttribute){ column, mv_column_find_level (column, level) });
  g_autoptr (MvRanks) ranks = mv_ranks_new (columns);

  return mv_significance_compare (ranks, group, NULL);
}

/* The figures for both real networks are SciPy's. */
static void
test_yeast (void)
{
  g_autoptr (MvSession) session = fixture_open (mv_session_new (), "yeast");

  if (session == NULL)
    return;

  g_autoptr (MvComparison) result =
      compare_level (session, "lethality", "Lethal", mv_session_get_snapshot (session)->measures);

  assert_near (result->contrasts[0].selected, 3.7537, 5e-5);
  assert_near (result->contrasts[0].rest, 2.4286, 5e-5);
  g_assert_cmpfloat (result->contrasts[0].statistic, ==, 201000.5);
  assert_relative (result->contrasts[0].p, 8.4665e-13, 1e-5);
}

static void
test_cora (void)
{
  g_autoptr (MvSession) session = fixture_open (mv_session_new (), "cora");

  if (session == NULL)
    return;

  g_autoptr (MvComparison) result = compare_level (session, "class", "Genetic_Algorithms",
                                                   mv_session_get_snapshot (session)->active);
  const MvContrast *top = &result->contrasts[result->by_p[0]];

  g_assert_cmpstr (top->attribute.column->name, ==, "w496");
  g_assert_cmpuint (top->n_nonzero, ==, 242);
  assert_relative (top->p, 1.08555e-212, 1e-5);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/significance/fisher-of-every-small-table", test_fisher_of_every_small_table);
  g_test_add_func ("/significance/fisher-of-large-tables", test_fisher_of_large_tables);
  g_test_add_func ("/significance/rows", test_rows);
  g_test_add_func ("/significance/against-counting-pairs", test_against_counting_pairs);
  g_test_add_func ("/significance/one-side-empty", test_one_side_empty);
  g_test_add_func ("/significance/yeast", test_yeast);
  g_test_add_func ("/significance/cora", test_cora);
  return fixture_run ();
}
