/* What a pursuit layout adds to a scene: the attributes' axes, and a banner that says how far the
 * picture can be trusted. */
#pragma once
#include "render/scene/mv-scene.h"

/* An attribute's label, or "link to" a node's. */
char *mv_biplot_layer_name (const MvStyle *style, MvAttribute attribute, guint node);

/* The banner's text, for screen readers. */
char *mv_biplot_layer_describe (const MvBiplot *biplot);

/* The banner spans the top of the view. Its height does not depend on the selection. */
double mv_biplot_layer_measure_banner (const MvScene *scene, double width);

/* Over the nodes. The axes share one scale, on which the longest fits the view. Labels go where
 * `taken` leaves room: see mv_labels_claim(). */
void mv_biplot_layer_draw (const MvScene *scene, MvPen *pen, GArray *taken);
