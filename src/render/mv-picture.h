/* Picture files. */
#pragma once
#include <cairo.h>
#include <glib.h>

/* Fills `width` by `height` pixels, background included. */
typedef void (*MvDrawFunc) (gpointer data, cairo_t *cr, double width, double height);

/* Writes a .png, .svg or .pdf file, by the ending of `path`, and replaces it in one step. A PNG has
 * `density` pixels for each that is drawn. Another ending is MV_ERROR_USAGE. */
gboolean mv_picture_write (const char *path, int width, int height, int density, MvDrawFunc draw,
                           gpointer data, GError **error);

/* The same check of the ending, for callers with long work to do first. */
gboolean mv_picture_check_path (const char *path, GError **error);
