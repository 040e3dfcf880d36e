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

static void
group_class_init (gpointer klass, gpointer data)
{
  const MvGroupKind *group = data;

  mv_options_class_add (klass, group->specs, group->n_specs);
  MV_OPTIONS_CLASS (klass)->follow = group->follow;
}

static gpointer
register_types (gpointer unused)
{
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++) {
    GTypeInfo info = { .class_size = sizeof (MvOptionsClass),
                       .class_init = group_class_init,
                       .class_data = groups[i],
                       .instance_size = sizeof (MvOptions) };

    g_type_register_static (MV_TYPE_OPTIONS, groups[i]->type_name, &info, G_TYPE_FLAG_FINAL);
  }
  return NULL;
}

void
mv_settings_install (MvSession *session)
{
  static GOnce once = G_ONCE_INIT;

  g_once (&once, register_types, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (groups); i++)
    for (const char *const *name = groups[i]->names; *name != NULL; name++)
      mv_session_add_group (session, *name,
                            g_object_new (g_type_from_name (groups[i]->type_name), NULL));
}
