#include "model/session/mv-settings.h"

#include "model/session/groups/mv-groups.h"
#include "model/session/mv-session.h"

/* Project files list them in this order, and `--set` searches them in it. */
static const MvGroupKind *const groups[] = {
  &mv_data_group,       &mv_selection_group, &mv_filters_group,  &mv_sheet_group,
  &mv_appearance_group, &mv_edges_group,     &mv_scatter_group,  &mv_kmeans_group,
  &mv_panels_group,     &mv_panes_group,     &mv_profiles_group, &mv_camera_group,
  &mv_orbit_group,      &mv_ties_group,      &mv_measures_group, &mv_compare_group,
  &mv_surfaces_group,
};

void
mv_settings_add (MvSession *session, const MvGroupKind *kind)
{
  for (guint i = 0; kind != NULL && kind->names[i] != NULL; i++)
    mv_session_add_group (session, kind->names[i], mv_options_new (kind));
}

void
mv_settings_install (MvSession *session)
{
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    mv_settings_add (session, groups[i]);
}
