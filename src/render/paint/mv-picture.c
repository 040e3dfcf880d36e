#include "render/paint/mv-picture.h"

#include "model/util/mv-error.h"
#include "render/paint/mv-svg-text.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>

#define MOST_PIXELS 4e8
#define LONGEST_SIDE 32767
/* The signature and the header chunk. */
#define PNG_HEAD 33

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
  return mv_usage_error (error, _ ("%s: the name of a picture must end in .png, .svg or .pdf"),
                         name);
}

typedef struct {
  GString *bytes;
  MvProgress *progress;
} Sink;

static cairo_status_t
collect (void *closure, const unsigned char *data, unsigned int length)
{
  const Sink *sink = closure;

  g_string_append_len (sink->bytes, (const char *) data, length);
  return mv_progress_is_cancelled (sink->progress) ? CAIRO_STATUS_WRITE_ERROR
                                                   : CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (const char *path, int width, int height, double density, Sink *sink)
{
  cairo_surface_t *surface;

  if (ends_with (path, ".svg")) {
    surface = cairo_svg_surface_create_for_stream (collect, sink, width, height);
    mv_svg_text_start (surface);
    return surface;
  }
  if (ends_with (path, ".pdf")) {
    surface = cairo_pdf_surface_create_for_stream (collect, sink, width, height);
    /* Without the time of day, the same picture gives the same bytes. */
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                    "1970-01-01T00:00:00Z");
    return surface;
  }
  return mv_image_new (width, height, density);
}

/* cairo does not write a PNG's resolution, which says how large it is in print. */
static void
note_resolution (GString *png, double dpi)
{
  guint32 per_metre = GUINT32_TO_BE ((guint32) lrint (dpi / 0.0254)), sum = G_MAXUINT32;
  char chunk[21] = "\0\0\0\x09pHYs";

  memcpy (chunk + 8, &per_metre, 4);
  memcpy (chunk + 12, &per_metre, 4);
  chunk[16] = 1;
  for (int bit = 4 * 8; bit < 17 * 8; bit++)
    sum = sum >> 1 ^ ((sum ^ (guint8) chunk[bit / 8] >> bit % 8) & 1 ? 0xedb88320 : 0);
  sum = GUINT32_TO_BE (~sum);
  memcpy (chunk + 17, &sum, 4);
  g_string_insert_len (png, PNG_HEAD, chunk, sizeof chunk);
}

GBytes *
mv_picture_render (const char *path, MvPage page, MvDrawFunc draw, gpointer data,
                   MvProgress *progress, GError **error)
{
  double density = page.dpi / MV_SCREEN_DPI;
  gboolean is_png = ends_with (path, ".png");

  if (!mv_picture_check_path (path, error))
    return NULL;
  if (is_png && (page.width * density * page.height * density > MOST_PIXELS ||
                 MAX (page.width, page.height) * density > LONGEST_SIDE)) {
    mv_usage_error (
        error,
        _ ("A PNG of %.0f × %.0f pixels is too large. Choose fewer dots per inch, or SVG or PDF."),
        page.width * density, page.height * density);
    return NULL;
  }

  g_autoptr (GString) bytes = g_string_new (NULL);
  g_autofree char *name = g_filename_display_name (path);
  Sink sink = { bytes, progress };
  cairo_surface_t *surface = create_surface (path, page.width, page.height, density, &sink);
  cairo_t *cr = cairo_create (surface);

  if (cairo_status (cr) == CAIRO_STATUS_SUCCESS)
    draw (data, cr, page.width, page.height);

  cairo_status_t status = cairo_status (cr);

  cairo_destroy (cr);
  if (status == CAIRO_STATUS_SUCCESS && is_png)
    status = cairo_surface_write_to_png_stream (surface, collect, &sink);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS && ends_with (path, ".svg") &&
      !mv_progress_is_cancelled (progress))
    mv_svg_text_insert (surface, bytes);
  cairo_surface_destroy (surface);
  if (!mv_progress_check (progress, error))
    return NULL;
  if (status != CAIRO_STATUS_SUCCESS) {
    g_set_error (error, MV_ERROR, MV_ERROR_INPUT, _ ("%s: the picture cannot be drawn: %s"), name,
                 cairo_status_to_string (status));
    return NULL;
  }
  if (is_png)
    note_resolution (bytes, page.dpi);
  return g_string_free_to_bytes (g_steal_pointer (&bytes));
}

/* Marks go straight into an image's pixels, so each part of an image is an image of its own. */
static void
draw_through_image (cairo_t *cr, MvRect part, MvDrawFunc draw, gpointer data)
{
  double density = mv_image_get_density (cairo_get_target (cr));
  cairo_surface_t *image = mv_image_new (part.width, part.height, density);
  cairo_t *own = cairo_create (image);

  draw (data, own, part.width, part.height);
  cairo_destroy (own);
  cairo_set_source_surface (cr, image, round (part.x * density) / density,
                            round (part.y * density) / density);
  cairo_paint (cr);
  cairo_surface_destroy (image);
}

void
mv_picture_draw_part (cairo_t *cr, MvRect part, MvDrawFunc draw, gpointer data)
{
  if (part.width < 1 || part.height < 1)
    return;
  cairo_save (cr);
  if (mv_pen_is_raster (&(MvPen){ cr })) {
    draw_through_image (cr, part, draw, data);
  } else {
    cairo_translate (cr, part.x, part.y);
    cairo_rectangle (cr, 0, 0, part.width, part.height);
    cairo_clip (cr);
    draw (data, cr, part.width, part.height);
  }
  cairo_restore (cr);
}
