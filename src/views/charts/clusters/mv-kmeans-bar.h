/* The k-means panel's controls: k, the suggestion and the silhouette for each k. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_KMEANS_BAR (mv_kmeans_bar_get_type ())
G_DECLARE_FINAL_TYPE (MvKmeansBar, mv_kmeans_bar, MV, KMEANS_BAR, GtkBox)

GtkWidget *mv_kmeans_bar_new (MvWorkspace *workspace);
