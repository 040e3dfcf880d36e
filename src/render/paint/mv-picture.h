/* Picture files. */
#pragma once
#include "model/util/mv-progress.h"
#include "render/paint/mv-pen.h"

/* Fills `width` by `height` pixels, background included. */
typedef void (*MvDrawFunc) (gpointer data, cairo_t *cr, double width, double height);

#define MV_SCREEN_DPI 96

typedef struct {
  int width, height;
  double dpi; /* a PNG has dpi / MV_SCREEN_DPI pixels for each that is drawn */
} MvPage;

/* The bytes of a .png, .svg or .pdf file, by the ending of `path`. Another ending, or a PNG of over
 * 400 million pixels, is MV_ERROR_USAGE. Writing stops once `progress` is cancelled. */
GBytes *mv_picture_render (const char *path, MvPage page, MvDrawFunc draw, gpointer data,
                           MvProgress *progress, GError **error);

/* The same check of the ending, for callers with long work to do first. */
gboolean mv_picture_check_path (const char *path, GError **error);

/* Draws within a part of a page, as if that were the whole. */
void mv_picture_draw_part (cairo_t *cr, MvRect part, MvDrawFunc draw, gpointer data);
