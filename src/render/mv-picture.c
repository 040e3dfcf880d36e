#include "render/mv-picture.h"

#include "io/mv-file.h"
#include "model/mv-error.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

static gboolean
ends_with (const char *path, const char *ending)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);

  return g_str_has_suffix (lower, ending);
}

gboolean
mv_picture_check_path (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);

  if (ends_with (path, ".png") || ends_with (path, ".svg") || ends_with (path, ".pdf"))
    return TRUE;
  g_set_error (error, MV_ERROR, MV_ERROR_USAGE,
               _ ("%s: the name of a picture must end in .png, .svg or .pdf"), name);
  return FALSE;
}

static cairo_status_t
collect (void *closure, const unsigned char *data, unsigned int length)
{
  g_string_append_len (closure, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (const char *path, int width, int height, int density, GString *bytes)
{
  cairo_surface_t *surface;

  if (ends_with (path, ".svg"))
    return cairo_svg_surface_create_for_stream (collect, bytes, width, height);
  if (ends_with (path, ".pdf")) {
    surface = cairo_pdf_surface_create_for_stream (collect, bytes, width, height);
    /* Without the time of day, the same picture gives the same bytes. */
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                    "1970-01-01T00:00:00Z");
    return surface;
  }
  surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * density, height * density);
  cairo_surface_set_device_scale (surface, density, density);
  return surface;
}

gboolean
mv_picture_write (const char *path, int width, int height, int density, MvDrawFunc draw,
                  gpointer data, GError **error)
{
  if (!mv_picture_check_path (path, error))
    return FALSE;

  g_autoptr (GString) bytes = g_string_new (NULL);
  g_autofree char *name = g_filename_display_name (path);
  cairo_surface_t *surface = create_surface (path, width, height, density, bytes);
  cairo_t *cr = cairo_create (surface);

  if (cairo_status (cr) == CAIRO_STATUS_SUCCESS)
    draw (data, cr, width, height);

  cairo_status_t status = cairo_status (cr);

  cairo_destroy (cr);
  if (status == CAIRO_STATUS_SUCCESS && ends_with (path, ".png"))
    status = cairo_surface_write_to_png_stream (surface, collect, bytes);
  cairo_surface_finish (surface);
  cairo_surface_destroy (surface);
  if (status != CAIRO_STATUS_SUCCESS) {
    g_set_error (error, MV_ERROR, MV_ERROR_INPUT, _ ("%s: the picture cannot be drawn: %s"), name,
                 cairo_status_to_string (status));
    return FALSE;
  }
  return mv_file_replace (path, bytes->str, bytes->len, error);
}
