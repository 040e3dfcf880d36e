/* The k-means panel's controls: k, the suggestion and the silhouette for each k. */
#pragma once
#include "views/base/mv-workspace.h"

GtkWidget *mv_kmeans_bar_new (MvWorkspace *workspace);
