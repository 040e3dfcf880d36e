#include "io/source/mv-sniff.h"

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

gboolean
mv_sniff_starts_like (const char *text, const char *pattern)
{
  g_autofree char *start = g_strndup (text, N_SNIFFED);

  return g_regex_match_simple (pattern, start, G_REGEX_CASELESS | G_REGEX_ANCHORED | G_REGEX_RAW,
                               0);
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
