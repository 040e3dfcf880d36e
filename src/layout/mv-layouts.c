#include "layout/mv-layouts.h"

#include "analysis/clusters/mv-clusters.h"
#include "layout/layers/mv-spike-options.h"
#include "layout/mv-quality.h"
#include "mv-registry.h"

/* MV_LAYOUTS comes from the list in meson.build. */
#define DECLARE(name) GType mv_##name##_layout_get_type (void);
#define LIST(name) mv_##name##_layout_get_type,
#define NAME(name) " " #name

MV_LAYOUTS (DECLARE)

static GType (*const registry[]) (void) = { MV_LAYOUTS (LIST) };
const char mv_layout_names[] = MV_LAYOUTS (NAME);

MvSession *
mv_layouts_new_session (void)
{
  MvSession *session = mv_session_new ();

  for (guint i = 0; i < G_N_ELEMENTS (registry); i++) {
    MvOptions *layout = g_object_new (registry[i](), NULL);

    mv_session_add_group (session, MV_LAYOUT_GET_CLASS (layout)->id, layout);
  }
  mv_session_add_group (session, MV_SPIKES, g_object_new (MV_TYPE_SPIKE_OPTIONS, NULL));
  for (const MvResultKind *const *kind = mv_result_kinds; *kind != NULL; kind++)
    mv_settings_add (session, (*kind)->options);
  return session;
}

MvLayout *
mv_layouts_get_shown (MvSession *session)
{
  const char *id = mv_options_get_string (mv_session_get_group (session, MV_APPEARANCE), "layout");
  MvOptions *group = mv_session_get_group (session, id);

  if (group == NULL || !MV_IS_LAYOUT (group))
    group =
        mv_session_get_group (session, ((MvLayoutClass *) g_type_class_peek (registry[0]()))->id);
  return MV_LAYOUT (group);
}

gboolean
mv_layouts_settle_with (MvSession *session, GString *report, MvProgress *progress)
{
  MvLayout *layout = mv_layouts_get_shown (session);
  const MvClustering *clustering = mv_session_get_clustering (session);

  if ((mv_layout_get_inputs (layout) & MV_CHANGE_CLUSTERS) &&
      (clustering == NULL || clustering->stale)) {
    if (!mv_clusters_settle (session, progress))
      return FALSE;
    mv_layout_follow_clusters (layout);
  }

  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  g_autoptr (MvPositions) start = mv_layout_dup_start (layout, snapshot->network->n_nodes);

  if (start->state == MV_POSITIONS_SETTLED && MV_LAYOUT_GET_CLASS (layout)->is_ready == NULL) {
    mv_report_add_quality (report, snapshot->graph, start);
    return TRUE;
  }

  g_autoptr (MvPositions) result =
      MV_LAYOUT_GET_CLASS (layout)->run (layout, snapshot, start, progress, report);

  if (result != NULL)
    mv_session_settle (session, MV_OPTIONS (layout), "positions", result);
  return result != NULL;
}

void
mv_layouts_settle (MvSession *session, GString *report)
{
  mv_layouts_settle_with (session, report, NULL);
}
