#include "io/source/mv-sniff.h"

#include <string.h>

#define SPACE " \t\r\n"
#define N_SNIFFED 200

const char *
mv_sniff_skip_comments (const char *text)
{
  for (const char *end;;) {
    text += strspn (text, SPACE);
    if (*text == '%' || *text == '#' || (text[0] == '/' && text[1] == '/'))
      text += strcspn (text, "\r\n");
    else if (text[0] == '/' && text[1] == '*' && (end = strstr (text + 2, "*/")) != NULL)
      text = end + 2;
    else
      return text;
  }
}

/* Every file is tried against many patterns, which take longer to compile than to match. */
static const GRegex *
compile_once (const char *pattern)
{
  static GMutex mutex;
  static GHashTable *compiled;
  g_autoptr (GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new (&mutex);

  if (compiled == NULL)
    compiled = g_hash_table_new (g_str_hash, g_str_equal);
  if (!g_hash_table_contains (compiled, pattern))
    g_hash_table_insert (
        compiled, g_strdup (pattern),
        g_regex_new (pattern, G_REGEX_CASELESS | G_REGEX_ANCHORED | G_REGEX_RAW, 0, NULL));
  return g_hash_table_lookup (compiled, pattern);
}

gboolean
mv_sniff_starts_like (const char *text, const char *pattern)
{
  return g_regex_match_full (compile_once (pattern), text, (gssize) strnlen (text, N_SNIFFED), 0, 0,
                             NULL, NULL);
}

/* An edge list may start with <http://…>, which is no tag. */
static gboolean
is_xml (const char *text)
{
  return *text == '<' &&
         (mv_sniff_starts_like (text, "<([?!]|[\\w:]+(\\s|/?>\\s*(<|$)))") ||
          (mv_sniff_starts_like (text, "<[\\w:.-]+[\\s>]") && strstr (text, "</") != NULL));
}

char *
mv_sniff_xml_root (const char *text)
{
  text += strspn (text, SPACE);
  if (!is_xml (text))
    return NULL;
  while (text != NULL && (text[1] == '?' || text[1] == '!')) {
    text = strncmp (text, "<!--", 4) == 0 ? strstr (text, "-->") : text + 1;
    text = text ? strchr (text, '<') : NULL;
  }
  if (text == NULL)
    return g_strdup ("");

  gsize length = strcspn (++text, SPACE "/>");
  const char *colon = memchr (text, ':', length), *name = colon ? colon + 1 : text;

  return g_utf8_make_valid (name, MIN (text + length - name, N_SNIFFED));
}
