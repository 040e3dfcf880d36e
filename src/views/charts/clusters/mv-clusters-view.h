/* The k-means panel's list: each cluster's colour, name, size and silhouette. */
#pragma once
#include "views/base/mv-rows.h"

#define MV_TYPE_CLUSTERS_VIEW (mv_clusters_view_get_type ())
G_DECLARE_FINAL_TYPE (MvClustersView, mv_clusters_view, MV, CLUSTERS_VIEW, MvRows)

GtkWidget *mv_clusters_view_new (MvWorkspace *workspace);
