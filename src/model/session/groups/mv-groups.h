/* The descriptions from which mv-settings.c makes the option groups. */
#pragma once
#include "model/session/mv-settings.h"

/* mv-data-groups.c */
extern const MvGroupKind mv_data_group, mv_selection_group, mv_filters_group, mv_compare_group,
    mv_scatter_group, mv_kmeans_group, mv_measures_group;

/* mv-look-groups.c */
extern const MvGroupKind mv_appearance_group, mv_edges_group, mv_surfaces_group, mv_camera_group,
    mv_orbit_group;

/* mv-panels-groups.c */
extern const MvGroupKind mv_panels_group, mv_panes_group, mv_sheet_group, mv_profiles_group,
    mv_ties_group;
