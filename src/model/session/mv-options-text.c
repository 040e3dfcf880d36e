/* Setting an option from what was typed on the command line. */
#include "model/session/mv-options-private.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>
#include <math.h>

static gboolean
parse_number (MvOptions *self, const MvOptionSpec *spec, const char *text, GError **error)
{
  char *end;
  double value = g_ascii_strtod (text, &end);
  gboolean whole = spec->type == MV_OPTION_INT;

  if (end == text || *end != '\0' || !(value >= spec->min && value <= spec->max) ||
      (whole && value != floor (value))) {
    char min[G_ASCII_DTOSTR_BUF_SIZE], max[G_ASCII_DTOSTR_BUF_SIZE];

    return mv_usage_error (error,
                           whole ? _ ("“%s” takes a whole number from %s to %s, not “%s”")
                                 : _ ("“%s” takes a number from %s to %s, not “%s”"),
                           spec->name, g_ascii_formatd (min, sizeof min, "%.10g", spec->min),
                           g_ascii_formatd (max, sizeof max, "%.10g", spec->max), text);
  }
  if (whole)
    g_object_set (self, spec->name, (int) value, NULL);
  else
    g_object_set (self, spec->name, value, NULL);
  return TRUE;
}

guint
mv_choices_parse (const MvChoice *choices, const char *option, const char *word, GError **error)
{
  g_autoptr (GString) allowed = g_string_new (NULL);
  guint place = mv_choices_find (choices, word);

  for (guint i = 0; choices[i].id != NULL; i++)
    g_string_append_printf (allowed, i > 0 ? ", %s" : "%s", choices[i].id);
  if (place == MV_NONE)
    mv_usage_error (error, _ ("“%s” takes one of %s, not “%s”"), option, allowed->str, word);
  return place;
}

gboolean
mv_options_parse (MvOptions *self, const MvOptionSpec *spec, const char *text, GError **error)
{
  static const MvChoice booleans[] = { { "true" }, { "false" }, { "yes" }, { "no" },
                                       { "1" },    { "0" },     { NULL } };
  g_auto (GStrv) names = NULL;
  guint index;

  switch (spec->type) {
  case MV_OPTION_INT:
  case MV_OPTION_REAL:
    return parse_number (self, spec, text, error);
  case MV_OPTION_BOOL:
    if ((index = mv_choices_parse (booleans, spec->name, text, error)) == MV_NONE)
      return FALSE;
    g_object_set (self, spec->name, index % 2 == 0, NULL);
    return TRUE;
  case MV_OPTION_CHOICE:
    if (mv_choices_parse (spec->choices, spec->name, text, error) == MV_NONE)
      return FALSE;
    g_object_set (self, spec->name, text, NULL);
    return TRUE;
  case MV_OPTION_NAMES:
    names = g_strsplit (text, ",", -1);
    g_object_set (self, spec->name, names, NULL);
    return TRUE;
  case MV_OPTION_BOXED:
    return mv_usage_error (error, _ ("“%s” cannot be set from text"), spec->name);
  default:
    g_object_set (self, spec->name, *text ? text : NULL, NULL);
    return TRUE;
  }
}
