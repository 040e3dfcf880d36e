/* Turns `--derive` and `--set derive.KEY=VALUE` into a recipe, and carries it out. */
#include "analysis/derive/mv-recipe.h"
#include "cli/mv-request.h"

#include <glib/gi18n.h>

static gboolean
set (MvOptions *recipe, const char *name, const char *text, GError **error)
{
  MvOptions *options = recipe;
  g_autoptr (GString) known = g_string_new (NULL);

  for (guint i = 0; i < mv_options_count (options); i++) {
    const MvOptionSpec *spec = mv_options_get_spec (options, i);

    if (!mv_recipe_applies (recipe, spec->name))
      continue;
    if (g_str_equal (spec->name, name))
      return mv_options_parse (options, spec, text, error);
    g_string_append_printf (known, known->len > 0 ? ", %s" : "%s", spec->name);
  }
  return mv_usage_error (error, _ ("The method “%s” has no setting “%s”. It has: %s"),
                         mv_options_get_string (options, "method"), name, known->str);
}

/* What was chosen by default shows too, so that the run can be repeated. */
static void
report (MvOptions *recipe)
{
  static const char *const names[] = { "method", "text", "tags", "stop-words", "stemming" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (mv_recipe_applies (recipe, names[i]))
      g_printerr (MV_DERIVE_PREFIX "%s: %s\n", names[i], mv_options_get_string (recipe, names[i]));
}

MvNetwork *
mv_request_derive (const MvRequest *self, const MvNetwork *source, GError **error)
{
  g_autoptr (MvOptions) recipe = mv_recipe_new (source);

  if (!g_str_equal (self->derive, "auto") && !set (recipe, "method", self->derive, error))
    return NULL;
  if (mv_recipe_applies (recipe, "attributes") &&
      ((self->attributes != NULL && !set (recipe, "attributes", self->attributes, error)) ||
       (self->scale != NULL && !set (recipe, "scale", self->scale, error))))
    return NULL;
  for (char *const *setting = self->settings; setting != NULL && *setting != NULL; setting++) {
    g_auto (GStrv) parts = g_strsplit (*setting, "=", 2);

    if (g_str_has_prefix (*setting, MV_DERIVE_PREFIX) && parts[1] != NULL &&
        !set (recipe, parts[0] + strlen (MV_DERIVE_PREFIX), parts[1], error))
      return NULL;
  }

  MvNetwork *network = mv_recipe_build (recipe, source, NULL, error);

  if (network != NULL)
    report (recipe);
  return network;
}
