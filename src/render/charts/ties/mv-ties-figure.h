/* The Ties tab as a picture, without a display. */
#pragma once
#include "render/paint/mv-pen.h"
#include "render/scene/mv-style.h"

/* Runs the tests, and draws the findings, the ranking, the chosen evidence and any selection's
 * cohesion. */
void mv_ties_draw_figure (MvSession *session, const MvStyle *style, cairo_t *cr, double width,
                          double height);
