/* The sidebar's controls for planes and shells. */
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/layouts/layers/mv-cuts-view.h"
#include "views/layouts/layers/mv-division-widgets.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

typedef struct {
  MvControlBox box;
  MvLayersLayout *layout;
  GtkWidget *picker, *offer, *cuts, *list;
} Controls;

static void
on_layer (gpointer data, guint layer, MvPartAction action, GdkModifierType modifiers)
{
  Controls *self = data;
  const MvDivision *layers = mv_layers_layout_get_layers (self->layout);
  guint32 all = (1U << layers->n_parts) - 1, own = 1U << layer,
          hidden = mv_layers_layout_get_hidden (self->layout) & all;
  g_autoptr (MvBitset) nodes = mv_division_select (layers, layer);

  if (action == MV_PART_SELECT)
    mv_workspace_pick_by (self->box.workspace, nodes, modifiers, layers->column);
  else if (action == MV_PART_HIDE)
    mv_layers_layout_set_hidden (self->layout, hidden ^ own);
  else
    mv_layers_layout_set_hidden (self->layout, hidden == (all ^ own) ? 0 : all ^ own);
}

static void
on_changed (Controls *self, guint news)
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

static GtkWidget *
create_controls (MvWorkspace *workspace)
{
  static const char *const dependents[] = { "cuts", "hidden", "keep-largest", NULL };
  Controls *self = mv_control_box_new (workspace, sizeof *self);
  MvLayout *layout = mv_layouts_get_shown (mv_workspace_get_session (workspace));

  self->layout = MV_LAYERS_LAYOUT (layout);
  self->picker = mv_division_picker_new (MV_OPTIONS (layout), "layers", dependents);
  self->offer = mv_offer_new (MV_OPTIONS (layout));
  self->cuts = mv_cuts_view_new (workspace, self->layout);
  self->list = mv_part_list_new (TRUE, on_layer, self);
  return mv_control_box_finish (self, G_CALLBACK (on_changed),
                                mv_control_label (_ ("Layers"), self->picker), self->offer,
                                self->cuts, self->list, NULL);
}

const MvLayoutUi mv_layers_ui = { mv_layers_layout_get_type, create_controls };
