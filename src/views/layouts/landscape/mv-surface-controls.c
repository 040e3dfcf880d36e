/* The list of attribute surfaces, with the settings that they share. */
#include "layout/mv-layouts.h"
#include "render/layouts/landscape/mv-surface-plan.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>

typedef struct _Controls Controls;

typedef struct {
  Controls *owner;
  GtkWidget *box, *swatch, *picker;
  GSimpleAction *style, *hue;
  MvColour colour;
} Row;

struct _Controls {
  MvControlBox box;
  MvOptions *group;
  Row rows[MV_MAX_SURFACES]; /* made when first needed, so that a row keeps its focus */
  GtkWidget *map_switch, *settings, *list, *adder;
  GtkWidget *height, *stems; /* the rows that mean nothing on a map */
};

static MvSurfacePlan
read_plan (Controls *self)
{
  return mv_surface_plan_read (self->group, mv_workspace_get_style (self->box.workspace));
}

static const MvNetwork *
network_of (Controls *self)
{
  return mv_workspace_get_style (self->box.workspace)->snapshot->network;
}

static GStrv
list_attributes (gpointer self)
{
  return mv_surface_plan_list (network_of (self));
}

static void
put_attribute (Controls *self, guint place, const char *label)
{
  MvSurfacePlan plan = read_plan (self);
  MvAttribute attribute = mv_surface_plan_find (network_of (self), label);

  place = MIN (place, plan.n_surfaces);
  if (attribute.column == NULL || place == MV_MAX_SURFACES)
    return;
  if (place == plan.n_surfaces && place > 0 && attribute.column != plan.attributes[0].column)
    plan.styles[place] =
        plan.styles[place - 1] == MV_SURFACE_FILLED ? MV_SURFACE_WIRE : MV_SURFACE_CONTOURS;
  plan.n_surfaces = MAX (plan.n_surfaces, place + 1);
  plan.attributes[place] = attribute;
  mv_surface_plan_write (&plan, self->group);
}

static void
on_picked (Row *row, guint place, const char *label)
{
  put_attribute (row->owner, row - row->owner->rows, label);
}

static void
on_added (Controls *self, guint place, const char *label)
{
  put_attribute (self, MV_MAX_SURFACES, label);
}

static void
on_removed (Row *row)
{
  MvSurfacePlan plan = read_plan (row->owner);

  if (row - row->owner->rows >= plan.n_surfaces)
    return;
  plan.n_surfaces--;
  for (guint s = row - row->owner->rows; s < plan.n_surfaces; s++) {
    plan.attributes[s] = plan.attributes[s + 1];
    plan.styles[s] = plan.styles[s + 1];
    plan.hues[s] = plan.hues[s + 1];
  }
  mv_surface_plan_write (&plan, row->owner->group);
}

static void
on_look (GSimpleAction *action, GVariant *place, Row *row)
{
  MvSurfacePlan plan = read_plan (row->owner);

  if (action == row->style)
    plan.styles[row - row->owner->rows] = MIN (g_variant_get_uint32 (place), MV_SURFACE_CONTOURS);
  else
    plan.hues[row - row->owner->rows] = MIN (g_variant_get_uint32 (place), MV_N_SURFACE_COLOURS);
  mv_surface_plan_write (&plan, row->owner->group);
}

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const Row *row = data;
  g_autoptr (GVariant) state = g_action_get_state (G_ACTION (row->style));
  MvSurfaceStyle style = g_variant_get_uint32 (state);

  mv_pen_colour (&(MvPen){ cr }, row->colour, 1);
  cairo_set_line_width (cr, 1.2);
  cairo_translate (cr, width / 2.0, height / 2.0);
  cairo_move_to (cr, -8, 6);
  cairo_curve_to (cr, -4, 5, -4, -6, 0, -6);
  cairo_curve_to (cr, 4, -6, 4, 5, 8, 6);
  cairo_close_path (cr);
  cairo_stroke_preserve (cr);
  cairo_clip (cr);
  if (style == MV_SURFACE_FILLED)
    cairo_paint (cr);
  cairo_rectangle (cr, -9, -1.5, 18, 4);
  if (style == MV_SURFACE_WIRE)
    cairo_rectangle (cr, -1.5, -9, 3, 18);
  cairo_stroke (cr);
}

static GSimpleAction *
add_choices (Row *row, GActionMap *actions, GMenu *menu, const char *name, const MvChoice *choices)
{
  g_autoptr (GSimpleAction) action =
      g_simple_action_new_stateful (name, G_VARIANT_TYPE_UINT32, g_variant_new_uint32 (0));
  g_autoptr (GMenu) section = g_menu_new ();

  for (guint i = 0; choices[i].id != NULL; i++) {
    g_autofree char *target = g_strdup_printf ("surface.%s(uint32 %u)", name, i);

    g_menu_append (section, _ (choices[i].label), target);
  }
  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
  g_signal_connect (action, "change-state", G_CALLBACK (on_look), row);
  g_action_map_add_action (actions, G_ACTION (action));
  return action;
}

static void
create_row (Controls *self, guint place)
{
  Row *row = &self->rows[place];
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autofree char *name = g_strdup_printf (_ ("Surface %u"), place + 1);
  g_autofree char *look_name = g_strdup_printf (_ ("Style and Colour of Surface %u"), place + 1);
  g_autofree char *remove_name = g_strdup_printf (_ ("Remove Surface %u"), place + 1);
  GtkWidget *remover = mv_icon_button_new ("window-close-symbolic", remove_name, NULL);

  row->owner = self;
  row->style = add_choices (row, G_ACTION_MAP (actions), menu, "style", mv_surface_styles);
  row->hue = add_choices (row, G_ACTION_MAP (actions), menu, "colour", mv_surface_colours);
  row->swatch =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", 18, "content-height", 16, NULL);
  row->picker = mv_picker_new (name, list_attributes, self);

  GtkWidget *look = mv_menu_button_new ("color-select-symbolic", look_name, G_MENU_MODEL (menu));

  gtk_menu_button_set_child (GTK_MENU_BUTTON (look), row->swatch);
  gtk_widget_add_css_class (gtk_widget_get_first_child (look), "image-button");
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (row->swatch), draw_swatch, row, NULL);
  gtk_widget_set_hexpand (row->picker, TRUE);
  g_signal_connect_swapped (row->picker, "picked", G_CALLBACK (on_picked), row);
  g_signal_connect_swapped (remover, "clicked", G_CALLBACK (on_removed), row);
  row->box = mv_box_new (GTK_ORIENTATION_HORIZONTAL, 2, look, row->picker, remover, NULL);
  gtk_widget_insert_action_group (row->box, "surface", G_ACTION_GROUP (actions));
  gtk_box_append (GTK_BOX (self->list), row->box);
}

static void
update (Controls *self, guint news)
{
  if (!(news & (MV_NEWS_STYLE | MV_CHANGE_METHOD)))
    return;

  MvSurfacePlan plan = read_plan (self);
  gboolean raised = MV_LAYOUT_GET_CLASS (mv_layouts_get_shown (self->box.session))->has_ground;

  gtk_widget_set_visible (self->map_switch, !raised);
  gtk_widget_set_visible (self->settings,
                          raised || mv_options_get_bool (self->group, "surface-map"));
  gtk_widget_set_visible (self->height, raised);
  gtk_widget_set_visible (self->stems, raised);

  for (guint s = 0; s < MV_MAX_SURFACES; s++) {
    Row *row = &self->rows[s];

    if (s < plan.n_surfaces && row->box == NULL)
      create_row (self, s);
    if (row->box != NULL)
      gtk_widget_set_visible (row->box, s < plan.n_surfaces);
    if (s >= plan.n_surfaces)
      continue;

    g_autofree char *label = mv_attribute_dup_label (plan.attributes[s]);

    row->colour = plan.colours[s];
    mv_picker_set_text (MV_PICKER (row->picker), label);
    gtk_widget_set_tooltip_text (row->picker, label);
    g_simple_action_set_state (row->style, g_variant_new_uint32 (plan.styles[s]));
    g_simple_action_set_state (row->hue, g_variant_new_uint32 (plan.hues[s]));
    gtk_widget_queue_draw (row->swatch);
  }
  gtk_widget_set_sensitive (self->adder, plan.n_surfaces < MV_MAX_SURFACES);
}

static GtkWidget *
create_settings (Controls *self, MvOptionFlags flags)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 5);

  for (guint i = 0; i < mv_options_count (self->group); i++) {
    const MvOptionSpec *spec = mv_options_get_spec (self->group, i);

    if (spec->flags != flags)
      continue;
    gtk_box_append (GTK_BOX (box), mv_control_new_row (self->group, spec->name));
    if (g_str_equal (spec->name, "surface-height"))
      self->height = gtk_widget_get_last_child (box);
    if (g_str_equal (spec->name, "stems"))
      self->stems = gtk_widget_get_last_child (box);
  }
  return box;
}

GtkWidget *
mv_surface_controls_new (MvWorkspace *workspace)
{
  Controls *self = mv_control_box_new (workspace, sizeof *self);

  self->group = mv_workspace_get_group (workspace, MV_SURFACES);
  self->map_switch = mv_control_new_row (self->group, "surface-map");
  self->list = gtk_box_new (GTK_ORIENTATION_VERTICAL, 3);
  self->adder = mv_picker_new (_ ("Add a Surface"), list_attributes, self);
  self->settings = mv_box_new (
      GTK_ORIENTATION_VERTICAL, 5, self->list, self->adder, create_settings (self, 0),
      mv_widget_name (mv_expander_new (_ ("More"), create_settings (self, MV_OPTION_ADVANCED)),
                      _ ("More About Surfaces"), NULL),
      NULL);
  mv_picker_set_text (MV_PICKER (self->adder), _ ("Add a Surface"));
  g_signal_connect_swapped (self->adder, "picked", G_CALLBACK (on_added), self);
  return mv_control_box_finish (self, G_CALLBACK (update), self->map_switch, self->settings, NULL);
}

guint
mv_surface_controls_count_uses (MvSession *session)
{
  return MV_LAYOUT_GET_CLASS (mv_layouts_get_shown (session))->has_ground ||
         mv_options_get_bool (mv_session_get_group (session, MV_SURFACES), "surface-map");
}
