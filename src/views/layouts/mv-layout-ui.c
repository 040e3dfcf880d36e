#include "views/layouts/mv-layout-ui.h"

#include "layout/mv-layouts.h"

/* Each NAME stands for mv_NAME_ui. */
#define UIS(X) X (ring) X (pursuit) X (layers) X (columns) X (sphere)

#define DECLARE(name) extern const MvLayoutUi mv_##name##_ui;
#define LIST(name) &mv_##name##_ui,

UIS (DECLARE)

static const MvLayoutUi *const registry[] = { UIS (LIST) };

const MvLayoutUi *
mv_layout_ui_find (MvWorkspace *workspace)
{
  static const MvLayoutUi blank;
  MvLayout *layout = mv_layouts_get_shown (mv_workspace_get_session (workspace));

  for (guint i = 0; i < G_N_ELEMENTS (registry); i++)
    if (G_TYPE_CHECK_INSTANCE_TYPE (layout, registry[i]->get_layout_type ()))
      return registry[i];
  return &blank;
}

void
mv_layout_ui_add_actions (GtkWidget *workbench, GActionMap *panes, MvWorkspace *workspace)
{
  for (guint i = 0; i < G_N_ELEMENTS (registry); i++)
    if (registry[i]->add_actions != NULL)
      registry[i]->add_actions (workbench, panes, workspace);
}
