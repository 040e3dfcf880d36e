#include "io/source/mv-input-error.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

#define EXCERPT_LENGTH 40

static char *locate (const char *file, guint line, const char *format, va_list args)
    G_GNUC_PRINTF (3, 0);

static char *
locate (const char *file, guint line, const char *format, va_list args)
{
  g_autofree char *cause = g_strdup_vprintf (format, args);

  if (file == NULL)
    return g_steal_pointer (&cause);
  if (line == 0)
    return g_strdup_printf ("%s: %s", file, cause);
  return g_strdup_printf (_ ("%s, line %u: %s"), file, line, cause);
}

gboolean
mv_input_error (GError **error, const char *file, guint line, const char *format, ...)
{
  va_list args;

  if (error != NULL && *error != NULL)
    return FALSE;
  va_start (args, format);
  g_autofree char *message = locate (file, line, format, args);
  va_end (args);
  g_set_error_literal (error, MV_ERROR, MV_ERROR_INPUT, message);
  return FALSE;
}

void
mv_input_warning (GPtrArray *warnings, const char *file, guint line, const char *format, ...)
{
  va_list args;

  if (warnings == NULL)
    return;
  va_start (args, format);
  g_ptr_array_add (warnings, locate (file, line, format, args));
  va_end (args);
}

void
mv_tally_add (MvTally *self, guint line)
{
  if (self->count < G_N_ELEMENTS (self->lines))
    self->lines[self->count] = line;
  self->count++;
}

void
mv_tally_report (const MvTally *self, GPtrArray *warnings, const char *file, const char *cause)
{
  guint shown = MIN (self->count, G_N_ELEMENTS (self->lines));
  g_autoptr (GString) lines = g_string_new (NULL);

  for (guint i = 0; i < shown; i++)
    g_string_append_printf (lines, i > 0 ? ", %u" : "%u", self->lines[i]);
  if (self->count == 1)
    mv_input_warning (warnings, file, self->lines[0], "%s", cause);
  else if (self->count > shown)
    mv_input_warning (warnings, NULL, 0, _ ("%s, lines %s and %u more: %s"), file, lines->str,
                      self->count - shown, cause);
  else if (self->count > 0)
    mv_input_warning (warnings, NULL, 0, _ ("%s, lines %s: %s"), file, lines->str, cause);
}

char *
mv_input_excerpt (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  gboolean cut = g_utf8_strlen (valid, -1) > EXCERPT_LENGTH;

  if (cut)
    *g_utf8_offset_to_pointer (valid, EXCERPT_LENGTH) = '\0';
  for (char *p = valid; *p != '\0'; p++)
    if (g_ascii_iscntrl (*p))
      *p = ' ';
  return g_strconcat (valid, cut ? "…" : "", NULL);
}
