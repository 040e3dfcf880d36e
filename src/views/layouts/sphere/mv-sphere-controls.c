/* The sidebar's controls for the sphere. Each shows only while it has an effect. */
#include "layout/sphere/mv-geosom.h"
#include "layout/sphere/mv-sphere-layout.h"
#include "model/util/mv-text.h"
#include "render/layouts/sphere/mv-shading.h"
#include "render/layouts/sphere/mv-sphere-charts.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/mv-layout-ui.h"
#include "views/layouts/sphere/mv-sphere-chart.h"

#include <glib/gi18n.h>

#define TICK "✓ "

typedef struct {
  MvControlBox box;
  MvOptions *options;
  GtkWidget *background, *plane, *small_maps, *regions, *n_regions, *keep, *figures, *tune,
      *training, *trials, *xi;
  gboolean updating;
} Controls;

static GStrv
list_planes (gpointer self)
{
  return mv_component_maps_list (
      mv_session_get_snapshot (((const Controls *) self)->box.session)->network->nodes);
}

static char **
dup_small_maps (const Controls *self)
{
  const char *const *chosen = mv_options_get_names (self->options, "small-maps");
  const MvSom *som = mv_sphere_find_map (self->box.workspace);

  return chosen ? g_strdupv ((char **) chosen)
         : som  ? mv_component_maps_suggest (som, MV_SUGGESTED_COMPONENT_MAPS)
                : g_new0 (char *, 1);
}

static void
show_figures (const Controls *self, const MvSom *som)
{
  g_autofree char *crossings = som ? mv_crossings_dup_text (som->result.crossings) : NULL;
  g_autofree char *distortion = som ? mv_text_number (som->result.distortion) : NULL;
  g_autofree char *text =
      som ? g_strdup_printf (som->estimated ? _ ("Crossings ≈ %s\nDistortion %s")
                                            : _ ("Crossings %s\nDistortion %s"),
                             crossings, distortion)
          : NULL;

  gtk_label_set_text (GTK_LABEL (self->figures), text);
}

static void
update (Controls *self, guint news)
{
  if (!(news & (MV_CHANGE_APPEARANCE | MV_CHANGE_LAYOUT | MV_CHANGE_POSITIONS)))
    return;

  const MvSom *som = mv_sphere_find_map (self->box.workspace);
  gboolean grid = mv_options_get_choice (self->options, "projection") == MV_SPHERE_GRID;
  gboolean nonlinear = mv_options_get_choice (self->options, "weighting") == MV_WEIGHTING_NONLINEAR;
  MvBackground background =
      grid ? MV_BACKGROUND_NONE : mv_options_get_choice (self->options, "background");
  const char *plane = mv_options_get_string (self->options, "plane");
  double xi = mv_options_get_real (self->options, "xi");
  guint n_regions = mv_options_get_int (self->options, "regions");

  self->updating = TRUE;
  gtk_widget_set_visible (self->background, !grid);
  gtk_widget_set_visible (gtk_widget_get_parent (self->plane), background == MV_BACKGROUND_PLANE);
  gtk_widget_set_visible (gtk_widget_get_parent (self->small_maps), grid);
  gtk_widget_set_visible (self->regions, background == MV_BACKGROUND_REGIONS);
  gtk_widget_set_visible (self->trials, som != NULL && som->n_trials > 0);
  gtk_widget_set_visible (gtk_widget_get_parent (self->xi), nonlinear);
  gtk_widget_set_sensitive (self->keep, som != NULL);
  gtk_widget_set_sensitive (self->tune, som == NULL || som->diameter > 1);
  if (background == MV_BACKGROUND_PLANE) {
    g_auto (GStrv) suggested = som && !plane ? mv_component_maps_suggest (som, 1) : NULL;

    mv_picker_set_text (MV_PICKER (self->plane), plane                     ? plane
                                                 : suggested && *suggested ? *suggested
                                                                           : _ ("None"));
  }
  if (grid) {
    g_auto (GStrv) labels = dup_small_maps (self);
    guint n = g_strv_length (labels);
    g_autofree char *text = g_strdup_printf (ngettext ("%u attribute", "%u attributes", n), n);

    mv_picker_set_text (MV_PICKER (self->small_maps), text);
  }
  if (xi == MV_XI_AUTOMATIC)
    xi = som != NULL && isfinite (som->result.xi) ? som->result.xi : 0;
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->xi), xi);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->n_regions),
                             n_regions > 0 || som == NULL ? n_regions : som->suggested_regions);
  show_figures (self, som);
  self->updating = FALSE;
}

static void
on_plane (Controls *self, guint place, const char *label)
{
  g_object_set (self->options, "plane", label, NULL);
}

/* Those on show come first, with a tick. */
static GStrv
list_small_maps (gpointer self)
{
  g_auto (GStrv) shown = dup_small_maps (self);
  g_auto (GStrv) all = list_planes (self);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (char **label = shown; *label != NULL; label++) {
    g_autofree char *ticked = g_strconcat (TICK, *label, NULL);

    g_strv_builder_add (builder, ticked);
  }
  for (char **label = all; *label != NULL; label++)
    if (!g_strv_contains ((const char *const *) shown, *label))
      g_strv_builder_add (builder, *label);
  return g_strv_builder_end (builder);
}

static void
on_small_map (Controls *self, guint place, const char *label)
{
  g_auto (GStrv) shown = dup_small_maps (self);
  gboolean adding = place >= g_strv_length (shown);
  g_auto (GStrv) labels =
      mv_names_toggle ((const char *const *) shown, adding ? label : shown[place], adding);

  g_object_set (self->options, "small-maps", labels, NULL);
}

static void
on_spin (Controls *self, GtkSpinButton *button)
{
  if (!self->updating && GTK_WIDGET (button) == self->xi)
    g_object_set (self->options, "xi", gtk_spin_button_get_value (button), NULL);
  else if (!self->updating)
    g_object_set (self->options, "regions", gtk_spin_button_get_value_as_int (button), NULL);
}

static void
on_keep (Controls *self)
{
  const MvSom *som = mv_sphere_find_map (self->box.workspace);

  if (som == NULL || som->n_nodes != mv_session_get_data (self->box.session)->n_nodes)
    return;

  g_autofree char *name = mv_sphere_layout_add_regions (MV_SPHERE_LAYOUT (self->options));
  g_autofree char *notice = mv_text_phrase (_ ("The regions are now the column “%s”"), name);

  mv_workspace_notify_user (self->box.workspace, notice);
}

static void
on_tune (Controls *self)
{
  gtk_expander_set_expanded (GTK_EXPANDER (self->training), TRUE);
  mv_sphere_layout_tune (MV_SPHERE_LAYOUT (self->options));
}

/* Unlike a derived control, it shows the value in use while the option leaves it to the map. */
static GtkWidget *
create_spin (Controls *self, const char *option, double least, double step)
{
  const MvOptionSpec *spec = mv_options_find_spec (self->options, option);
  GtkWidget *spin = gtk_spin_button_new_with_range (least, spec->max, step);

  gtk_editable_set_width_chars (GTK_EDITABLE (spin), 4);
  mv_control_box_connect (self, spin, "value-changed", G_CALLBACK (on_spin));
  return mv_widget_name (spin, _ (spec->label), _ (spec->help));
}

/* For an option whose 0 leaves the number to the network's size. */
static GtkWidget *
create_count (Controls *self, const char *option)
{
  return mv_control_label (_ (mv_options_find_spec (self->options, option)->label),
                           mv_auto_spin_new (self->options, option));
}

static GtkWidget *
create_button (Controls *self, const char *label, const char *help, GCallback func)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", label, "tooltip-text", help, "valign",
                                    GTK_ALIGN_CENTER, NULL);

  g_signal_connect_swapped (button, "clicked", func, self);
  return button;
}

static GtkWidget *
create_training (Controls *self)
{
  self->trials = mv_sphere_chart_new (self->box.workspace, TRUE);
  self->xi = create_spin (self, "xi", MV_XI_AUTOMATIC + 1, 0.03);

  GtkWidget *box = mv_box_new (
      GTK_ORIENTATION_VERTICAL, 5, self->trials, mv_sphere_chart_new (self->box.workspace, FALSE),
      mv_control_new_row (self->options, "weighting"), mv_control_label (_ ("Reach (ξ)"), self->xi),
      create_count (self, "frequency"), create_count (self, "epochs"),
      mv_control_new_row (self->options, "tune"), NULL);

  gtk_widget_set_margin_top (box, 5);
  return mv_expander_new (_ ("Training"), box);
}

static GtkWidget *
create_controls (MvWorkspace *workspace)
{
  Controls *self = mv_control_box_new (workspace, sizeof *self);

  self->options = mv_workspace_get_group (workspace, "sphere");
  self->background = mv_control_new_row (self->options, "background");
  self->plane = mv_picker_new (_ ("Background attribute"), list_planes, self);
  self->small_maps = mv_picker_new (_ ("Add or remove a small map"), list_small_maps, self);
  self->n_regions = create_spin (self, "regions", 1, 1);
  self->keep = create_button (self, _ ("Add as Column"),
                              _ ("Keep each node’s region as a category"), G_CALLBACK (on_keep));
  self->regions = mv_box_new (GTK_ORIENTATION_VERTICAL, 5,
                              mv_control_label (_ ("Regions"), self->n_regions), self->keep, NULL);
  self->figures = mv_label_new (NULL, "dim-label");
  g_object_set (self->figures, "ellipsize", PANGO_ELLIPSIZE_NONE, "wrap", TRUE, NULL);
  gtk_widget_set_tooltip_text (
      self->figures, _ ("How many pairs of edges cross, and how far the nodes’ attributes are from "
                        "those of their places on the map. Less is better for both."));
  self->tune =
      /* Translators: a verb: find the best value of a parameter */
      create_button (self, _ ("Tune"),
                     _ ("Train with seven values of ξ, and take the one with the fewest crossings"),
                     G_CALLBACK (on_tune));
  self->training = create_training (self);
  g_signal_connect_swapped (self->plane, "picked", G_CALLBACK (on_plane), self);
  g_signal_connect_swapped (self->small_maps, "picked", G_CALLBACK (on_small_map), self);
  return mv_control_box_finish (
      self, G_CALLBACK (update), mv_control_new_row (self->options, "projection"), self->background,
      mv_control_label (_ ("Attribute"), self->plane),
      /* Translators: followed by a choice of attributes */
      mv_control_label (_ ("Maps of"), self->small_maps), self->regions,
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, self->figures, self->tune, NULL), self->training,
      NULL);
}

const MvLayoutUi mv_sphere_ui = { mv_sphere_layout_get_type, create_controls };
