#include "io/source/mv-escape.h"

static gboolean
read_unit (const char *text, gunichar *unit)
{
  gunichar sum = 0;

  if (text[0] != '\\' || text[1] != 'u')
    return FALSE;
  for (guint i = 2; i < 6; i++) {
    if (!g_ascii_isxdigit (text[i]))
      return FALSE;
    sum = 16 * sum + g_ascii_xdigit_value (text[i]);
  }
  *unit = sum;
  return TRUE;
}

gsize
mv_escape_read (const char *text, gunichar *code)
{
  gunichar low = 0;

  *code = 0;
  if (!read_unit (text, code))
    return 0;
  if ((*code & 0xfc00) != 0xd800 || !read_unit (text + 6, &low) || (low & 0xfc00) != 0xdc00)
    return 6;
  *code = 0x10000 + ((*code & 0x3ff) << 10) + (low & 0x3ff);
  return 12;
}
