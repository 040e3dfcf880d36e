/* Real text in SVG, where cairo would write the outlines of glyphs.
 *
 * Each line is drawn as a box whose colour holds a number, and so takes its place in the order and
 * the clipping of the drawing. Those boxes are then replaced in the file. */
#pragma once
#include "render/paint/mv-pen.h"

/* From now on, text on this surface is kept for mv_svg_text_insert(). */
void mv_svg_text_start (cairo_surface_t *surface);

/* Stands in for drawing a layout at (x, y). Returns FALSE, having done nothing, on any other
 * surface. `flags` give the alignment and the halo. */
gboolean mv_svg_text_add (const MvPen *pen, PangoLayout *layout, double x, double y,
                          MvColour colour, MvTextFlags flags);

/* `document` is what the surface has written once finished. */
void mv_svg_text_insert (cairo_surface_t *surface, GString *document);
