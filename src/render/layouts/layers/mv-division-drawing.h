/* What the drawings of planes, columns and spikes have in common. */
#pragma once
#include "layout/layers/mv-division.h"
#include "render/scene/mv-scene.h"

/* A colour for each of up to 32 groups. One that has the label of a swatch of the nodes takes its
 * colour, and the others take what is left of `theme`'s palette. Returns whether any matched. */
gboolean mv_division_drawing_colour_groups (const MvStyle *style, const MvTheme *theme,
                                            const char *const *labels, guint n, MvColour *colours);

/* The same for the parts of a division, of which "Unknown" and "Other" are muted. */
void mv_division_drawing_colour_parts (const MvStyle *style, const MvDivision *parts,
                                       MvColour *colours);

/* The pixel of a level circle's point, `angle` anticlockwise from the one furthest to the right. */
MvPixel mv_division_drawing_locate_rim (const MvScene *scene, MvPoint centre, double radius,
                                        double angle);

/* Adds that circle to cairo's path. */
void mv_division_drawing_trace_circle (const MvScene *scene, cairo_t *cr, MvPoint centre,
                                       double radius);

/* How far a pixel is from that circle, and from a piece of a line. */
double mv_division_drawing_reach_circle (const MvScene *scene, MvPoint centre, double radius,
                                         MvPixel at);
double mv_division_drawing_reach_line (MvPixel from, MvPixel to, MvPixel at);

/* A card at the top of the scene, below any others that are in `taken`. `text` may be NULL. */
void mv_division_drawing_draw_notice (const MvScene *scene, MvPen *pen, GArray *taken,
                                      const char *text);
