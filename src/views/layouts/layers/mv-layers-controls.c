/* The sidebar's controls for planes and shells. */
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/layers/mv-cuts-view.h"
#include "views/layouts/layers/mv-division-widgets.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvLayersControls, mv_layers_controls, MV, LAYERS_CONTROLS, GtkBox)

struct _MvLayersControls {
  GtkBox parent_instance;
  MvWorkspace *workspace;
  MvLayersLayout *layout;
  GtkWidget *picker, *offer, *cuts, *list;
};

G_DEFINE_FINAL_TYPE (MvLayersControls, mv_layers_controls, GTK_TYPE_BOX)

static void
on_layer (gpointer data, guint layer, MvPartAction action, GdkModifierType modifiers)
{
  MvLayersControls *self = data;
  const MvDivision *layers = mv_layers_layout_get_layers (self->layout);
  guint32 all = (1U << layers->n_parts) - 1, own = 1U << layer,
          hidden = mv_layers_layout_get_hidden (self->layout) & all;
  g_autoptr (MvBitset) nodes = mv_division_select (layers, layer);

  if (action == MV_PART_SELECT)
    mv_workspace_pick_by (self->workspace, nodes, modifiers, layers->column);
  else if (action == MV_PART_HIDE)
    mv_layers_layout_set_hidden (self->layout, hidden ^ own);
  else
    mv_layers_layout_set_hidden (self->layout, hidden == (all ^ own) ? 0 : all ^ own);
}

static void
on_changed (MvLayersControls *self, guint news)
{
  if (!(news & (MV_CHANGE_LAYOUT | MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_CHANGE_APPEARANCE)))
    return;

  const MvDivision *layers = mv_layers_layout_get_layers (self->layout);

  mv_division_picker_show (self->picker, MV_OPTIONS (self->layout), "layers", layers);
  mv_offer_show (self->offer, layers->notice, layers->n_too_many > 0);
  gtk_widget_set_visible (self->cuts,
                          layers->cuts != NULL && layers->column->kind != MV_KIND_BINARY);
  mv_part_list_show (self->list, layers->n_parts, (const char *const *) layers->labels,
                     layers->counts, mv_layers_layout_get_hidden (self->layout));
}

static void
finalize (GObject *object)
{
  g_object_unref (MV_LAYERS_CONTROLS (object)->workspace);
  G_OBJECT_CLASS (mv_layers_controls_parent_class)->finalize (object);
}

static void
mv_layers_controls_class_init (MvLayersControlsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
}

static void
mv_layers_controls_init (MvLayersControls *self)
{
}

static GtkWidget *
create_controls (MvWorkspace *workspace)
{
  static const char *const dependents[] = { "cuts", "hidden", "keep-largest", NULL };
  MvLayersControls *self = g_object_new (mv_layers_controls_get_type (), "orientation",
                                         GTK_ORIENTATION_VERTICAL, "spacing", 5, NULL);
  MvLayout *layout = mv_layouts_get_shown (mv_workspace_get_session (workspace));

  self->workspace = g_object_ref (workspace);
  self->layout = MV_LAYERS_LAYOUT (layout);
  self->picker = mv_division_picker_new (workspace, MV_OPTIONS (layout), "layers", dependents);
  self->offer = mv_offer_new (MV_OPTIONS (layout));
  self->cuts = mv_cuts_view_new (workspace, self->layout);
  self->list = mv_part_list_new (TRUE, on_layer, self);
  gtk_box_append (GTK_BOX (self), mv_control_label (_ ("Layers"), self->picker));
  gtk_box_append (GTK_BOX (self), self->offer);
  gtk_box_append (GTK_BOX (self), self->cuts);
  gtk_box_append (GTK_BOX (self), self->list);
  on_changed (self, MV_CHANGE_ALL);
  mv_workspace_observe (workspace, on_changed, self);
  return GTK_WIDGET (self);
}

const MvLayoutUi mv_layers_ui = { mv_layers_layout_get_type, create_controls };
