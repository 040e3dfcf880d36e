#include "model/expr/mv-expr.h"
#include "model/util/mv-error.h"
#include "mv-test-import.h"

static const char table[] = "id,label,wealth,law school,skills,joined,partner,state,cluster\n"
                            "a,Zoë O'Hara,50,Yale,tax;land,2020-03-04T10:00,yes,OR,2\n"
                            "b,Bo,40,New York,tax,2020-03-05,no,OR,10\n"
                            "c,Cy,,Yale,,2021-01-01,,WA,2\n"
                            "d,\"Di \"\"D\"\"\",0,,land;sea,,yes,WA,10\n";

static void
test_selections (void)
{
  static const char *const cases[][2] = {
    { "wealth > 40", "a" },
    { "wealth>=40", "ab" },
    { "wealth < 40", "d" },
    { "wealth <= 4e1", "bd" },
    { "wealth != 40", "ad" },
    { "not wealth = 40", "acd" },
    { "wealth", "ab" },
    { "wealth is missing", "c" },
    { "skills IS NOT missing", "abd" },
    { "\"law school\" = Yale", "ac" },
    { "Law School == new york", "b" },
    { "“law school” <> 'Yale'", "b" },
    { "wealth > 30 and not \"law school\" = Yale", "b" },
    { "id = a or id = b and id = c", "a" },
    { "(id = a or id = b) and id != a", "b" },
    { "not (partner or wealth > 0)", "c" },
    { "! partner && state = OR || id = d", "bd" },
    { "not not partner", "ad" },
    { "partner = no", "b" },
    { "id in (a, 'c')", "ac" },
    { "id = z", "" },
    { "skills = land", "ad" },
    { "skills has tax and skills has land", "a" },
    { "skills != tax", "d" },
    { "label contains zoe", "a" },
    { "label ~ O'H", "a" },
    { "label = \"Di \\\"D\\\"\"", "d" },
    { "joined = 2020-03-04", "a" },
    { "joined > 2020-03-04", "bc" },
    { "joined <= 2020", "ab" },
    { "joined >= 2020-04", "c" },
    { "joined < 2020-03-04 10:01", "a" },
    { "cluster > 9", "bd" },
  };
  g_autoptr (MvNetwork) network = mv_test_import (table, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (MvBitset) nodes = mv_expr_select (network, cases[i][0], NULL, &error);
    g_autoptr (GString) ids = g_string_new (NULL);

    g_assert_no_error (error);
    MV_BITSET_FOREACH (node, nodes)
      g_string_append (ids, mv_network_get_id (network, node));
    if (!g_str_equal (ids->str, cases[i][1]))
      g_test_fail_printf ("%s gives “%s”", cases[i][0], ids->str);
  }
}

static void
test_errors (void)
{
  g_autofree char *deep = g_strnfill (100000, '(');
  const char *const cases[][2] = {
    { "", "character 1: the name of a column" },
    { "wealht > 3", "Did you mean “wealth”?" },
    { "wealth >", "character 9: a value" },
    { "label = é and wealth > rich", "character 24: “wealth” holds numbers" },
    { "joined > 3/4/2020", "holds dates" },
    { "law school = Oxford", "It has: New York, Yale" },
    { "state > OR", "has no order" },
    { "wealth contains 4", "holds no text" },
    { "(partner", "character 9: “)”" },
    { "partner)", "character 8: “)” is not expected" },
    { "label = 'Bo", "character 9: this quote" },
    { "id in a", "a list" },
    { "\xff", "no column" },
    { deep, "too deeply" },
  };
  g_autoptr (MvNetwork) network = mv_test_import (table, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (mv_expr_select (network, cases[i][0], NULL, &error));
    g_assert_error (error, MV_ERROR, MV_ERROR_USAGE);
    if (strstr (error->message, cases[i][1]) == NULL)
      g_test_fail_printf ("“%s” lacks “%s”", error->message, cases[i][1]);
  }
}

static void
test_only_column (void)
{
  g_autoptr (MvNetwork) network = mv_test_import (table, NULL);
  const MvColumn *column;

  mv_bitset_unref (mv_expr_select (network, "wealth > 1 and wealth < 45", &column, NULL));
  g_assert_cmpstr (column->name, ==, "wealth");
  mv_bitset_unref (mv_expr_select (network, "wealth > 1 and partner and partner", &column, NULL));
  g_assert_null (column);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/expr/selections", test_selections);
  g_test_add_func ("/expr/errors", test_errors);
  g_test_add_func ("/expr/only-column", test_only_column);
  return g_test_run ();
}
