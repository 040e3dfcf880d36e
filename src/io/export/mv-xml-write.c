#include "io/export/mv-xml-write.h"

#include "model/util/mv-text.h"

#include <math.h>

void
mv_xml_append_text (GString *out, const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text)) {
    gunichar c = g_utf8_get_char (text);

    if (c == '<' || c == '>' || c == '&' || c == '"')
      g_string_append (out, c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&quot;");
    else if (c == '\t' || c == '\n' || c == '\r')
      g_string_append_printf (out, "&#%u;", c);
    else
      g_string_append_unichar (out, c < ' ' ? 0x2400 + c : c == 0xfffe || c == 0xffff ? 0xfffd : c);
  }
}

void
mv_xml_append_attribute (GString *out, const char *name, const char *value)
{
  g_string_append_printf (out, " %s=\"", name);
  mv_xml_append_text (out, value);
  g_string_append_c (out, '"');
}

void
mv_xml_append_number (GString *out, const char *name, double value)
{
  g_string_append_printf (out, " %s=\"", name);
  mv_text_append_number (out, value);
  g_string_append_c (out, '"');
}

void
mv_xml_append_note (GString *out, const char *const *pairs)
{
  g_string_append (out, "<?mvnet");
  for (; *pairs != NULL; pairs += 2) {
    if (pairs[1] == NULL)
      continue;
    g_string_append_printf (out, " %s=\"", pairs[0]);
    g_string_append_uri_escaped (out, pairs[1], " ", FALSE);
    g_string_append_c (out, '"');
  }
  g_string_append (out, "?>");
}

const char *
mv_xml_get_role_id (const MvColumn *column)
{
  return mv_role_get_id (column->role < MV_ROLE_MEASURE ? column->role : MV_ROLE_ATTRIBUTE);
}

gboolean
mv_xml_fits_integers (const MvColumn *column)
{
  for (guint k = 0; k < column->n_stored; k++)
    if (fabs (column->values[k]) > G_MAXINT32 || column->values[k] > floor (column->values[k]))
      return FALSE;
  return TRUE;
}

const char *
mv_xml_spell_cell (const MvColumn *column, guint row, GString *text)
{
  mv_column_append_cell (column, row, g_string_truncate (text, 0));
  if (column->kind == MV_KIND_BINARY)
    g_string_assign (text, *text->str == '1' ? "true" : "false");
  return text->str;
}
