/* The rows of the list of k-means clusters. */
#pragma once
#include "render/scene/mv-style.h"

void mv_cluster_rows_draw_heading (MvPen *pen, MvRect line);

/* The session has at least `row` + 1 clusters. */
void mv_cluster_rows_draw (MvSession *session, const MvStyle *style, MvPen *pen, guint row,
                           MvRect line);
