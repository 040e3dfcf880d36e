#include "render/paint/mv-svg-text.h"

#include "io/export/mv-xml-write.h"

#include <math.h>

/* The boxes' opacity, as a number and as far as every cairo writes it alike. */
#define MARK 0.01171875
#define MARK_TEXT "0.011718"
#define ROUNDED_MARK_TEXT "0.011719"

static const cairo_user_data_key_t key;

void
mv_svg_text_start (cairo_surface_t *surface)
{
  cairo_surface_set_user_data (surface, &key, g_ptr_array_new_with_free_func (g_free),
                               (cairo_destroy_func_t) g_ptr_array_unref);
}

/* What shows of a line, in the order of reading. */
static char *
dup_visible (PangoLayout *layout, const PangoLayoutLine *line)
{
  GString *text =
      g_string_new_len (pango_layout_get_text (layout) + line->start_index, line->length);

  for (const GSList *link = line->runs; link != NULL; link = link->next) {
    const PangoItem *item = ((const PangoLayoutRun *) link->data)->item;

    if (item->analysis.flags & PANGO_ANALYSIS_FLAG_IS_ELLIPSIS)
      g_string_insert (g_string_erase (text, item->offset - line->start_index, item->length),
                       item->offset - line->start_index, "…");
  }
  return g_strchomp (g_string_free (text, FALSE));
}

static double
shorten (double value)
{
  return round (value * 1000) / 1000 + 0.0;
}

static void
append_look (GString *out, const MvPen *pen, MvColour colour, MvTextFlags flags)
{
  g_autofree char *family = g_strconcat (pen->theme->font, ", sans-serif", NULL);
  cairo_matrix_t matrix;

  cairo_get_matrix (pen->cr, &matrix);
  mv_xml_append_attribute (out, "font-family", family);
  mv_xml_append_number (out, "font-size", shorten (pen->font_size));
  g_string_append_printf (out, " fill=\"#%06x\"%s", colour,
                          flags & MV_TEXT_BOLD ? " font-weight=\"bold\"" : "");
  if (flags & (MV_TEXT_CENTRE | MV_TEXT_RIGHT))
    mv_xml_append_attribute (out, "text-anchor", flags & MV_TEXT_RIGHT ? "end" : "middle");
  if (flags & MV_TEXT_HALO)
    g_string_append_printf (out,
                            " stroke=\"#%06x\" stroke-width=\"2.5\" stroke-opacity=\"0.85\" "
                            "stroke-linejoin=\"round\" paint-order=\"stroke\"",
                            pen->theme->background);

  const double entries[] = { matrix.xx, matrix.yx, matrix.xy, matrix.yy, matrix.x0, matrix.y0 };
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (matrix.xx == 1 && matrix.yy == 1 && matrix.x0 == 0 && matrix.y0 == 0)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    g_string_append_printf (out, "%s%s", i == 0 ? " transform=\"matrix(" : " ",
                            g_ascii_formatd (digits, sizeof digits, "%.7g", entries[i]));
  g_string_append (out, ")\"");
}

gboolean
mv_svg_text_add (const MvPen *pen, PangoLayout *layout, double x, double y, MvColour colour,
                 MvTextFlags flags)
{
  GPtrArray *texts = cairo_surface_get_user_data (cairo_get_target (pen->cr), &key);

  if (texts == NULL)
    return FALSE;

  PangoLayoutIter *iter = pango_layout_get_iter (layout);

  do {
    g_autofree char *text = dup_visible (layout, pango_layout_iter_get_line_readonly (iter));
    GString *element = g_string_new ("<text xml:space=\"preserve\"");
    PangoRectangle box;

    pango_layout_iter_get_line_extents (iter, NULL, &box);
    mv_xml_append_number (element, "x",
                          shorten (x + (box.x + box.width * (flags & MV_TEXT_RIGHT    ? 1
                                                             : flags & MV_TEXT_CENTRE ? 0.5
                                                                                      : 0)) /
                                           PANGO_SCALE));
    mv_xml_append_number (
        element, "y", shorten (y + (double) pango_layout_iter_get_baseline (iter) / PANGO_SCALE));
    append_look (element, pen, colour, flags);
    mv_xml_append_text (g_string_append_c (element, '>'), text);
    mv_pen_colour (pen, texts->len, MARK);
    g_ptr_array_add (texts, g_string_free (g_string_append (element, "</text>"), FALSE));
    cairo_new_path (pen->cr);
    cairo_rectangle (pen->cr, x + (double) box.x / PANGO_SCALE, y + (double) box.y / PANGO_SCALE,
                     (double) box.width / PANGO_SCALE, (double) box.height / PANGO_SCALE);
    cairo_fill (pen->cr);
  } while (pango_layout_iter_next_line (iter));
  pango_layout_iter_free (iter);
  mv_pen_colour (pen, colour, 1);
  return TRUE;
}

/* The number in the colour of an element that is one of the boxes, or G_MAXUINT. */
static guint
read_number (const char *element, gssize length)
{
  const char *colour = g_strstr_len (element, length, "rgb(");
  guint number = 0;

  if (colour == NULL || (g_strstr_len (element, length, MARK_TEXT) == NULL &&
                         g_strstr_len (element, length, ROUNDED_MARK_TEXT) == NULL))
    return G_MAXUINT;
  for (int k = 0; k < 3; k++) {
    colour += strcspn (colour, "0123456789");
    number = number << 8 | (guint) lrint (g_ascii_strtod (colour, (char **) &colour) * 2.55);
  }
  return number;
}

void
mv_svg_text_insert (cairo_surface_t *surface, GString *document)
{
  const GPtrArray *texts = cairo_surface_get_user_data (surface, &key);
  g_autofree char *drawn = g_strdup (document->str);

  g_string_truncate (document, 0);
  /* cairo writes each element on a line of its own, with its shape after its look. */
  for (const char *line = drawn; *line != '\0';) {
    gsize length = strcspn (line, "\n");
    const char *shape = g_strstr_len (line, (gssize) MIN (length, 300),
                                      g_str_has_prefix (line, "<rect") ? "/>" : " d=\"");
    guint number = shape ? read_number (line, shape - line) : G_MAXUINT;

    if (number < texts->len)
      g_string_append (document, texts->pdata[number]);
    else
      g_string_append_len (document, line, (gssize) length);
    g_string_append_c (document, '\n');
    line += length + (line[length] != '\0');
  }
}
