#include "io/graphs/mv-scanner.h"

#include "io/source/mv-input-error.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

MvScanner
mv_scanner_start (const MvSource *source, const char *separators, MvProgress *progress,
                  GError **error)
{
  return (MvScanner){ source, progress, error, separators, source->text, 1, g_string_new (NULL) };
}

void
mv_scanner_clear (MvScanner *self)
{
  g_string_free (self->word, TRUE);
}

/* MS-DOS ended a text with Ctrl+Z. */
static inline gboolean
is_separator (const MvScanner *self, char c)
{
  return c == ' ' || c == '\t' || c == '\x1a' ||
         (c != '\0' && !g_ascii_isalnum (c) && strchr (self->separators, c) != NULL);
}

static inline gboolean
ends_line (char c)
{
  return c == '\0' || c == '\n' || c == '\r';
}

void
mv_scanner_skip_to (MvScanner *self, const char *place)
{
  for (; self->next < place; self->next++)
    self->line += self->next[0] == '\n' || (self->next[0] == '\r' && self->next[1] != '\n');
}

void
mv_scanner_skip_line (MvScanner *self)
{
  self->next += strcspn (self->next, "\r\n");
}

gboolean
mv_scanner_find_word (MvScanner *self)
{
  while (*self->next == '\n' || *self->next == '\r' || is_separator (self, *self->next))
    mv_scanner_skip_to (self, self->next + 1);
  if (++self->n_steps % 4096 == 0 && *self->error == NULL)
    mv_source_advance (self->source, self->next, self->progress, self->error);
  return *self->next != '\0' && *self->error == NULL;
}

/* A quote that no separator follows is part of the word. */
static gboolean
read_quoted (MvScanner *self)
{
  const char *p = self->next + 1;

  for (; *p != '"' || !(ends_line (p[1]) || is_separator (self, p[1])); p++) {
    if (ends_line (*p))
      return mv_scanner_fail (self, _ ("A quote opens here and is not closed"));
    p += p[0] == '\\' && p[1] == '"' && !ends_line (p[2]) && !is_separator (self, p[2]);
    g_string_append_c (self->word, *p);
  }
  self->next = p + 1;
  return TRUE;
}

gboolean
mv_scanner_next_in_line (MvScanner *self)
{
  while (is_separator (self, *self->next))
    self->next++;
  g_string_truncate (self->word, 0);
  self->quoted = *self->next == '"';
  if (ends_line (*self->next) || *self->error != NULL)
    return FALSE;
  if (self->quoted)
    return read_quoted (self);
  while (!ends_line (*self->next) && !is_separator (self, *self->next))
    g_string_append_c (self->word, *self->next++);
  return TRUE;
}

gboolean
mv_scanner_next (MvScanner *self)
{
  mv_scanner_find_word (self);
  return mv_scanner_next_in_line (self);
}

gboolean
mv_scanner_is (const MvScanner *self, const char *words)
{
  return !self->quoted && mv_parse_is_one_of (self->word->str, words);
}

gboolean
mv_scanner_get_count (MvScanner *self, guint least, guint most, guint *count)
{
  char *end;
  guint64 value = g_ascii_strtoull (self->word->str, &end, 10);

  if (g_ascii_isdigit (*self->word->str) && *end == '\0' && value >= least && value <= most) {
    *count = (guint) value;
    return TRUE;
  }

  g_autofree char *excerpt = mv_input_excerpt (self->word->str);

  mv_input_error (self->error, self->source->name, self->line,
                  _ ("A whole number from %u to %u should stand here, not “%s”"), least, most,
                  excerpt);
  return FALSE;
}

gboolean
mv_scanner_fail (MvScanner *self, const char *cause)
{
  g_autofree char *excerpt = mv_input_excerpt (self->word->str);
  g_autoptr (GString) text = g_string_new (cause);

  g_string_replace (text, "%s", excerpt, 1);
  mv_input_error (self->error, self->source->name, self->line, "%s", text->str);
  return FALSE;
}
