#include "views/controls/mv-star-controls.h"

#include "render/scene/mv-star-layer.h"
#include "views/base/mv-control.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

static guint
list_rays (MvWorkspace *workspace, const MvColumn **rays)
{
  return mv_star_layer_list_rays (mv_workspace_get_group (workspace, MV_APPEARANCE),
                                  mv_workspace_get_style (workspace)->snapshot, rays);
}

static GStrv
list_present (gpointer workspace)
{
  const MvColumn *rays[MV_MAX_RAYS];
  guint n = list_rays (workspace, rays);
  GStrv names = g_new0 (char *, n + 1);

  for (guint r = 0; r < n; r++)
    names[r] = g_strdup (rays[r]->name);
  return names;
}

static GStrv
list_absent (gpointer workspace)
{
  const MvTable *nodes = mv_workspace_get_style (workspace)->snapshot->network->nodes;
  g_auto (GStrv) present = list_present (workspace);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (MV_EACH_COLUMN (column, nodes))
    if (mv_column_is_numeric (column) &&
        !g_strv_contains ((const char *const *) present, column->name))
      g_strv_builder_add (builder, column->name);
  return g_strv_builder_end (builder);
}

static void
toggle (MvWorkspace *workspace, guint place, const char *name)
{
  g_auto (GStrv) present = list_present (workspace);
  gboolean absent = !g_strv_contains ((const char *const *) present, name);
  g_auto (GStrv) names = mv_names_toggle ((const char *const *) present, name, absent);

  if (g_strv_length (names) > MV_MAX_RAYS)
    mv_workspace_notify_user (workspace, _ ("A star has room for no more rays. Remove one first."));
  else
    g_object_set (mv_workspace_get_group (workspace, MV_APPEARANCE), "rays", names, NULL);
}

static GtkWidget *
create_picker (MvWorkspace *workspace, const char *name, const char *text, MvListFunc list)
{
  GtkWidget *picker = mv_picker_new (name, list, workspace);

  mv_picker_set_text (MV_PICKER (picker), text);
  g_object_set_data_full (G_OBJECT (picker), "mv-workspace", g_object_ref (workspace),
                          g_object_unref);
  g_signal_connect_swapped (picker, "picked", G_CALLBACK (toggle), workspace);
  gtk_widget_set_hexpand (picker, TRUE);
  return picker;
}

GtkWidget *
mv_star_controls_new (MvWorkspace *workspace)
{
  GtkWidget *row =
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 4,
                  create_picker (workspace, _ ("Add a Ray"), _ ("Add Ray"), list_absent),
                  create_picker (workspace, _ ("Remove a Ray"), _ ("Remove"), list_present), NULL);

  g_object_bind_property (mv_workspace_get_group (workspace, MV_APPEARANCE), "stars", row,
                          "visible", G_BINDING_SYNC_CREATE);
  return row;
}
