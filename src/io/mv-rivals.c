#include "io/mv-rivals.h"

#include "io/source/mv-input-error.h"
#include "model/util/mv-each.h"

#include <glib/gi18n.h>

MvRival *
mv_rivals_add (MvImportOptions *import_options, const char *table, const char *taken,
               const char *title)
{
  MvRival *self = g_new (MvRival, 1);

  *self = (MvRival){ g_strdup (table), g_strdup (taken), g_strdup (title),
                     mv_import_options_new (NULL, FALSE) };
  g_ptr_array_add (import_options->rivals, self);
  return self;
}

void
mv_rival_free (MvRival *self)
{
  g_free (self->table);
  g_free (self->taken);
  g_free (self->title);
  g_free (self->warning);
  mv_import_options_free (self->choices);
  g_free (self);
}

void
mv_rival_choose (MvRival *self, MvQuestion question, const char *value)
{
  mv_import_options_choose (self->choices, question, self->table, NULL, value);
}

void
mv_rival_apply (const MvRival *self, MvImportOptions *choices)
{
  for (MV_EACH_POINTER (const MvAnswer, choice, self->choices->choices))
    mv_import_options_choose (choices, choice->question, choice->table, NULL, choice->value);
}

char *
mv_rivals_spell_option (MvQuestion question, const char *table, const char *value)
{
  g_autofree char *plain = g_strconcat (table, ":", value, NULL);
  gboolean safe = *value != '\0' &&
                  plain[strspn (plain, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-.,:/")] == '\0';
  g_autofree char *argument = safe ? g_strdup (plain) : g_shell_quote (plain);

  return g_strdup_printf ("--%s %s", mv_questions[question].id, argument);
}

void
mv_rival_raise (MvRival *self, MvImportOptions *import_options, MvQuestion question,
                GPtrArray *warnings)
{
  g_autoptr (GString) options = g_string_new (NULL);

  for (MV_EACH_POINTER (const MvAnswer, choice, self->choices->choices)) {
    g_autofree char *option = mv_rivals_spell_option (choice->question, self->table, choice->value);

    g_string_append_printf (options, options->len > 0 ? " %s" : "%s", option);
  }
  mv_import_options_doubt (import_options, question, self->table,
                           _ ("Another reading fits this table too."));
  mv_input_warning (warnings, self->table, 0,
                    /* Translators: two titles such as "Node table", and options of mvnet-cli */
                    _ ("Two readings fit. Taken: %s. The other: %s, with %s"), self->taken,
                    self->title, options->str);
  self->warning = g_strdup (warnings->pdata[warnings->len - 1]);
}

gboolean
mv_rivals_gave_warning (const MvImportOptions *import_options, const char *warning)
{
  for (MV_EACH_POINTER (const MvRival, rival, import_options->rivals))
    if (g_strcmp0 (rival->warning, warning) == 0)
      return TRUE;
  return FALSE;
}
