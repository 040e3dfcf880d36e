#include "model/util/mv-suggest.h"

#include "model/expr/mv-match.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* Longer names are compared by their beginnings. */
#define MAX_LETTERS 64

static guint
spell (const char *text, gunichar *letters)
{
  guint n = 0;

  for (; *text != '\0' && n < MAX_LETTERS; text = g_utf8_next_char (text))
    letters[n++] = g_utf8_get_char (text);
  return n;
}

/* Insertions, deletions, changes and swaps of neighbours. */
static guint
count_edits (const char *from, const char *to)
{
  gunichar a[MAX_LETTERS], b[MAX_LETTERS];
  guint n = spell (from, a), m = spell (to, b);
  guint d[MAX_LETTERS + 1][MAX_LETTERS + 1];

  for (guint i = 0; i <= n; i++)
    for (guint j = 0; j <= m; j++) {
      if (i == 0 || j == 0) {
        d[i][j] = i + j;
        continue;
      }
      d[i][j] = MIN (MIN (d[i - 1][j], d[i][j - 1]) + 1, d[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        d[i][j] = MIN (d[i][j], d[i - 2][j - 2] + 1);
    }
  return d[n][m];
}

const char *
mv_suggest_name (const char *typed, const char *const *names)
{
  g_autofree char *wanted = mv_match_fold (typed);
  guint length = (guint) g_utf8_strlen (wanted, -1), allowed = (length + 1) / 2, least = G_MAXUINT;
  const char *best = NULL;

  for (; *names != NULL; names++) {
    g_autofree char *name = mv_match_fold (*names);
    guint edits = count_edits (wanted, name);

    /* A part of a name will do when nothing is closer. */
    if (length >= 3 && strstr (name, wanted) != NULL)
      edits = MIN (edits, allowed);
    if (edits <= allowed && edits < MAX (length, 1) && edits < least) {
      least = edits;
      best = *names;
    }
  }
  return best;
}

const char *
mv_suggest_column (const char *typed, const MvTable *table)
{
  g_autofree const char **names = g_new0 (const char *, table->n_columns + 1);

  for (guint c = 0; c < table->n_columns; c++)
    names[c] = table->columns[c]->name;
  return mv_suggest_name (typed, names);
}

void
mv_suggest_in_error (GError **error, const char *suggestion)
{
  if (error == NULL || *error == NULL || suggestion == NULL)
    return;

  g_autofree char *message = (*error)->message;

  if (g_str_has_suffix (message, "."))
    message[strlen (message) - 1] = '\0';
  (*error)->message = g_strdup_printf (_ ("%s. Did you mean “%s”?"), message, suggestion);
}

gboolean
mv_suggest_error (GError **error, const char *suggestion, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_propagate_error (error, g_error_new_valist (MV_ERROR, MV_ERROR_USAGE, format, args));
  va_end (args);
  mv_suggest_in_error (error, suggestion);
  return FALSE;
}
