#include "io/tables/mv-convert.h"
#include "model/util/mv-error.h"
#include "mv-test-import.h"

static const char table[] = "id,size,code,room,pair\n"
                            "a,10,007,B10,\"x, y\"\n"
                            "b,,010,b9,\"y, z\"\n"
                            "c,-2.5,007,A,\"x, z\"\n"
                            "d,9,,b9,\n";

static MvColumn *
convert (const char *name, MvKind kind, GError **error)
{
  g_autoptr (MvNetwork) network = mv_test_import (table, NULL);

  return mv_column_convert (mv_table_find (network->nodes, name), kind, error);
}

static void
test_number_to_category_and_back (void)
{
  g_autoptr (MvColumn) category = convert ("size", MV_KIND_CATEGORY, NULL);
  g_autoptr (MvColumn) number = mv_column_convert (category, MV_KIND_NUMBER, NULL);

  g_assert_cmpstrv (category->levels, ((const char *[]){ "-2.5", "9", "10", NULL }));
  g_assert_cmpfloat (mv_column_get_number (number, 2), ==, -2.5);
  g_assert_true (number->n_missing == 1 && mv_bitset_has (number->missing, 1));
}

static void
test_on_request (void)
{
  g_autoptr (MvColumn) code = convert ("code", MV_KIND_NUMBER, NULL);
  g_autoptr (MvColumn) room = convert ("room", MV_KIND_CATEGORY, NULL);
  g_autoptr (MvColumn) pair = convert ("pair", MV_KIND_TAGS, NULL);

  g_assert_cmpfloat (code->mean, ==, 8);
  g_assert_cmpstrv (room->levels, ((const char *[]){ "A", "b9", "B10", NULL }));
  g_assert_cmpstrv (pair->levels, ((const char *[]){ "x", "y", "z", NULL }));
}

static void
test_nothing_is_lost (void)
{
  static const struct {
    const char *name;
    MvKind kind;
    const char *cell;
  } cases[] = { { "room", MV_KIND_NUMBER, "“B10”" },
                { "size", MV_KIND_BINARY, "“10”" },
                { "code", MV_KIND_DATE, "“007”" } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (convert (cases[i].name, cases[i].kind, &error));
    g_assert_error (error, MV_ERROR, MV_ERROR_INPUT);
    g_assert_true (g_str_has_prefix (error->message, cases[i].cell));
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/convert/number-to-category-and-back", test_number_to_category_and_back);
  g_test_add_func ("/convert/on-request", test_on_request);
  g_test_add_func ("/convert/nothing-is-lost", test_nothing_is_lost);
  return g_test_run ();
}
