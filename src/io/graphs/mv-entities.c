#include "io/graphs/mv-entities.h"

#include <libxml/HTMLparser.h>

/* The character that an entity such as &eacute; or &#233; stands for, or 0. */
static gunichar
decode_entity (const char *start, gsize *length)
{
  gsize n = 1;

  while (n < 12 && (g_ascii_isalnum (start[n]) || start[n] == '#'))
    n++;
  if (start[n] != ';')
    return 0;

  g_autofree char *name = g_strndup (start + 1, n - 1);
  const htmlEntityDesc *entity = htmlEntityLookup ((const xmlChar *) name);
  gboolean hex = g_ascii_strncasecmp (name, "#x", 2) == 0;
  guint64 code = entity ? entity->value : 0;

  if (*name == '#')
    g_ascii_string_to_unsigned (name + 1 + hex, hex ? 16 : 10, 1, 0x10ffff, &code, NULL);
  *length = n + 1;
  return g_unichar_validate ((gunichar) code) ? (gunichar) code : 0;
}

void
mv_entities_decode (GString *text)
{
  if (strchr (text->str, '&') == NULL)
    return;

  g_autofree char *copy = g_strdup (text->str);

  g_string_truncate (text, 0);
  for (const char *p = copy; *p != '\0';) {
    gsize length = 0;
    gunichar letter = *p == '&' ? decode_entity (p, &length) : 0;

    if (letter != 0)
      g_string_append_unichar (text, letter);
    else
      g_string_append_c (text, *p);
    p += letter != 0 ? length : 1;
  }
}
