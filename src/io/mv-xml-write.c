#include "io/mv-xml-write.h"

#include "model/mv-text.h"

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
