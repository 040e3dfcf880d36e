/* The k-means panel's list: each cluster's colour, name, size and silhouette. */
#pragma once
#include "views/base/mv-rows.h"

GtkWidget *mv_clusters_view_new (MvWorkspace *workspace);
