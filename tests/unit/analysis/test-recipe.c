#include "analysis/derive/mv-recipe.h"
#include "model/util/mv-error.h"
#include "mv-test-import.h"

#include <gio/gio.h>

/* Rows that all share one tag, and so make a complete graph. */
static MvNetwork *
make_club (guint n_rows)
{
  g_autoptr (GString) table = g_string_new ("id,tags\n");

  for (guint i = 0; i < n_rows; i++)
    g_string_append_printf (table, "%u,all;only %u\n", i, i);
  return mv_test_import (table->str, NULL);
}

static void
test_defaults (void)
{
  static const char *const cases[][3] = {
    { "id,note\na,le chat est sur la table\nb,il y a un chat dans la rue\n", "words", "french" },
    { "id,title,tags\na,A short title of some words,x;y\nb,Another,y\n", "shared-tags", "english" },
    { "id,name,age\na,Ann Lee,3\nb,Bo Ek,4\n", "nearest", "english" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (MvNetwork) source = mv_test_import (cases[i][0], NULL);
    g_autoptr (MvOptions) recipe = mv_recipe_new (source);
    g_autoptr (MvNetwork) network = mv_recipe_build (recipe, source, NULL, NULL);

    g_assert_cmpstr (mv_options_get_string (recipe, "method"), ==, cases[i][1]);
    g_assert_cmpstr (mv_options_get_string (recipe, "stemming"), ==, cases[i][2]);
    g_assert_cmpint (mv_recipe_applies (recipe, "stemming"), ==, i == 0);
    g_assert_cmpuint (network->edges->n_edges, ==, 1);
    g_assert_nonnull (mv_table_find_role (network->edges->table, MV_ROLE_WEIGHT));
  }
}

static void
test_every_option_has_a_method (void)
{
  g_autoptr (MvOptions) recipe = mv_options_new (&mv_recipe_group);
  MvOptions *options = recipe;

  for (guint i = 0; i < mv_options_count (options); i++) {
    gboolean applies = FALSE;

    for (const MvChoice *method = mv_options_find_spec (options, "method")->choices;
         method->id != NULL; method++) {
      g_object_set (recipe, "method", method->id, NULL);
      applies |= mv_recipe_applies (recipe, mv_options_get_spec (options, i)->name);
    }
    g_assert_true (applies);
  }
}

/* The larger is past the point where edges are counted before they are stored. */
static void
test_count_and_build_agree (void)
{
  for (guint n = 21; n <= 2100; n *= 100) {
    g_autoptr (MvNetwork) source = make_club (n);
    g_autoptr (MvOptions) recipe = mv_recipe_new (source);
    g_autoptr (MvNetwork) network = mv_recipe_build (recipe, source, NULL, NULL);
    MvRecipeCount count;

    g_assert_true (mv_recipe_count (recipe, source, &count, NULL, NULL));
    g_assert_true (count.n_nodes == n && count.n_attributes == 1);
    g_assert_cmpuint (count.n_edges, ==, n * (n - 1) / 2);
    g_assert_cmpuint (network->edges->n_edges, ==, count.n_edges);
  }
}

static void
test_too_many_and_cancelled (void)
{
  g_autoptr (MvNetwork) source = make_club (5000);
  g_autoptr (MvOptions) recipe = mv_recipe_new (source);
  g_autoptr (MvProgress) progress = mv_progress_new (NULL, NULL);
  g_autoptr (GError) error = NULL;
  MvRecipeCount count;

  g_assert_false (mv_recipe_count (recipe, source, &count, progress, &error));
  g_assert_error (error, MV_ERROR, MV_ERROR_INPUT);
  g_assert_nonnull (strstr (error->message, "million edges"));
  g_assert_cmpuint (count.n_edges, >, MV_RECIPE_MAX_EDGES);
  g_clear_error (&error);
  mv_progress_cancel (progress);
  g_assert_null (mv_recipe_build (recipe, source, progress, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/recipe/defaults", test_defaults);
  g_test_add_func ("/recipe/every-option-has-a-method", test_every_option_has_a_method);
  g_test_add_func ("/recipe/count-and-build-agree", test_count_and_build_agree);
  g_test_add_func ("/recipe/too-many-and-cancelled", test_too_many_and_cancelled);
  return g_test_run ();
}
