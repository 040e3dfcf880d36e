#include "io/graphs/mv-dot-tokens.h"

#include "io/graphs/mv-entities.h"
#include "io/source/mv-limits.h"

#include <glib/gi18n.h>

static void
pass_comments (MvScanner *scanner)
{
  while (mv_scanner_find_word (scanner)) {
    const char *p = scanner->next, *end;

    if (*p == '#' || (p[0] == '/' && p[1] == '/'))
      mv_scanner_skip_line (scanner);
    else if (p[0] != '/' || p[1] != '*')
      return;
    else if ((end = strstr (p + 2, "*/")) != NULL)
      mv_scanner_skip_to (scanner, end + 2);
    else
      mv_scanner_fail (scanner, _ ("A comment opens here and is not closed"));
  }
}

/* Only a quote and the end of a line can be escaped; other backslashes stay. */
static gboolean
read_string (MvScanner *scanner)
{
  const char *p = scanner->next + 1;

  for (; *p != '"'; p++) {
    if (*p == '\0')
      return mv_scanner_fail (scanner, _ ("A quote opens here and is not closed"));
    if (p[0] == '\\' && (p[1] == '\n' || p[1] == '\r')) {
      p += p[1] == '\r' && p[2] == '\n' ? 2 : 1;
      continue;
    }
    if (p[0] == '\\' && p[1] == '\\')
      g_string_append_c (scanner->word, *p++);
    else if (p[0] == '\\' && p[1] == '"')
      p++;
    g_string_append_c (scanner->word, *p);
  }
  mv_scanner_skip_to (scanner, p + 1);
  return TRUE;
}

static int
read_strings (MvScanner *scanner)
{
  while (read_string (scanner)) {
    pass_comments (scanner);
    if (*scanner->next != '+')
      return MV_DOT_ID;
    scanner->next++;
    pass_comments (scanner);
    if (*scanner->next != '"')
      return '+';
  }
  return MV_DOT_END;
}

static int
read_html (MvScanner *scanner)
{
  const char *p = scanner->next + 1;

  for (gsize depth = 1; (depth += (*p == '<') - (*p == '>')) > 0; p++)
    if (*p == '\0') {
      mv_scanner_fail (scanner, _ ("A bracket opens here and is not closed"));
      return MV_DOT_END;
    }
  g_string_append_len (scanner->word, scanner->next + 1, p - scanner->next - 1);
  mv_scanner_skip_to (scanner, p + 1);
  return MV_DOT_HTML;
}

/* Graphviz would split 2a or a.b in two, which their writers never mean. */
static gboolean
is_id_part (char c)
{
  return g_ascii_isalnum (c) || c == '_' || c == '.' || (guchar) c >= 0x80;
}

int
mv_dot_next_token (MvScanner *scanner)
{
  pass_comments (scanner);
  g_string_truncate (scanner->word, 0);

  const char *start = scanner->next, *p = start + 1;
  int token = (guchar) *start;

  scanner->quoted = token == '"' || token == '<';
  if (token == '\0' || *scanner->error != NULL)
    return MV_DOT_END;
  if (scanner->quoted)
    return token == '"' ? read_strings (scanner) : read_html (scanner);
  if (token == '-' && (*p == '>' || *p == '-')) {
    token = *p++ == '>' ? MV_DOT_ARROW : MV_DOT_LINE;
  } else if (is_id_part (*start) || (token == '-' && is_id_part (*p))) {
    gboolean is_number = !g_ascii_isalpha (*start);

    while (is_id_part (*p) || (is_number && (*p == '-' || *p == '+') &&
                               g_ascii_tolower (p[-1]) == 'e' && g_ascii_isdigit (p[1])))
      p++;
    token = MV_DOT_ID;
  }
  g_string_append_len (scanner->word, start, p - start);
  scanner->next = p;
  return token;
}

static void
append_space (GString *text)
{
  if (text->len > 0 && text->str[text->len - 1] != ' ')
    g_string_append_c (text, ' ');
}

char *
mv_dot_dup_plain_label (const char *label, gboolean is_html, const char *id)
{
  GString *text = g_string_new (NULL);

  for (const char *p = label; *p != '\0' && text->len <= mv_limit_get (MV_LIMIT_CELL); p++) {
    if (is_html && *p == '<') {
      if (g_ascii_strncasecmp (p, "<br", 3) == 0 || g_ascii_strncasecmp (p, "<td", 3) == 0)
        append_space (text);
      p += strcspn (p + 1, ">");
      p += p[1] != '\0';
      continue;
    }

    gboolean escaped = *p == '\\' && p[1] != '\0';

    p += escaped;
    if (escaped && *p == 'N' && id != NULL)
      g_string_append (text, id);
    else if (g_ascii_isspace (*p) || (escaped && strchr ("nlr", *p) != NULL))
      append_space (text);
    else
      g_string_append_c (text, *p);
  }
  mv_entities_decode (text);
  return g_strchomp (g_string_free (text, FALSE));
}
