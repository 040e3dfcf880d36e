#include "views/base/mv-control.h"

#include "model/session/mv-session.h"
#include "model/util/mv-text.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

#define BOTH_WAYS (G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE)

typedef struct {
  MvOptions *group;
  const MvOptionSpec *spec;
} Link;

static void
link_free (gpointer data)
{
  g_object_unref (((Link *) data)->group);
  g_free (data);
}

static const Link *
link_of (gpointer widget)
{
  return g_object_get_data (widget, "mv-link");
}

static Link *
link_new (MvOptions *group, const MvOptionSpec *spec)
{
  return g_memdup2 (&(Link){ g_object_ref (group), spec }, sizeof (Link));
}

/* Calls `update (widget)` now, and whenever the option changes. */
static void
follow (GtkWidget *widget, Link *link, void (*update) (GtkWidget *widget))
{
  g_autofree char *signal = g_strconcat ("notify::", link->spec->name, NULL);

  g_object_set_data_full (G_OBJECT (widget), "mv-link", link, link_free);
  g_signal_connect_object (link->group, signal, G_CALLBACK (update), widget, G_CONNECT_SWAPPED);
  update (widget);
}

void
mv_control_use_network (MvOptions *group, const MvNetwork *network)
{
  g_object_set_data_full (G_OBJECT (group), "mv-network", mv_network_ref (network),
                          (GDestroyNotify) mv_network_unref);
}

static const char *
name_unset (const Link *link)
{
  return link->spec->unset ? _ (link->spec->unset) : _ ("None");
}

static GStrv
list_columns (gpointer data)
{
  const Link *link = data;
  MvSession *session = mv_options_get_session (link->group);
  const MvNetwork *network = session ? mv_session_get_snapshot (session)->network
                                     : g_object_get_data (G_OBJECT (link->group), "mv-network");
  gboolean of_nodes = link->spec->type == MV_OPTION_NODE_COLUMN;
  const MvTable *table = of_nodes ? network->nodes : network->edges->table;
  guint kinds = link->spec->kinds ? link->spec->kinds : ~0U;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  g_strv_builder_add (builder, name_unset (link));
  if (of_nodes && link->spec->kinds == 0)
    g_strv_builder_add (builder, "id");
  /* Hundreds of yes-or-no columns must not bury the few others. */
  for (int binary = 0; binary <= 1; binary++)
    for (MV_EACH_COLUMN (column, table))
      if ((column->kind == MV_KIND_BINARY) == binary && (kinds & MV_KIND_BIT (column->kind)))
        g_strv_builder_add (builder, column->name);
  return g_strv_builder_end (builder);
}

static void
show_column (GtkWidget *picker)
{
  const char *name = mv_options_get_string (link_of (picker)->group, link_of (picker)->spec->name);

  mv_picker_set_text (MV_PICKER (picker), name ? name : name_unset (link_of (picker)));
}

static void
on_column_picked (GtkWidget *picker, guint place, const char *name)
{
  g_object_set (link_of (picker)->group, link_of (picker)->spec->name, place > 0 ? name : NULL,
                NULL);
}

static GtkWidget *
create_column_picker (MvOptions *group, const MvOptionSpec *spec)
{
  Link *link = link_new (group, spec);
  GtkWidget *picker = mv_picker_new (_ (spec->label), list_columns, link);

  follow (picker, link, show_column);
  g_signal_connect (picker, "picked", G_CALLBACK (on_column_picked), NULL);
  return picker;
}

static void
show_choice (GtkWidget *drop_down)
{
  const Link *link = link_of (drop_down);

  gtk_drop_down_set_selected (GTK_DROP_DOWN (drop_down),
                              mv_options_get_choice (link->group, link->spec->name));
}

static void
on_chosen (GtkDropDown *drop_down)
{
  const Link *link = link_of (drop_down);
  guint place = gtk_drop_down_get_selected (drop_down);

  if (place != GTK_INVALID_LIST_POSITION)
    g_object_set (link->group, link->spec->name, link->spec->choices[place].id, NULL);
}

static GtkWidget *
create_choice (MvOptions *group, const MvOptionSpec *spec)
{
  GtkStringList *texts = gtk_string_list_new (NULL);

  for (const MvChoice *choice = spec->choices; choice->id != NULL; choice++)
    gtk_string_list_append (texts, choice->label ? _ (choice->label) : choice->id);

  GtkWidget *drop_down = mv_drop_down_new (texts);

  follow (drop_down, link_new (group, spec), show_choice);
  g_signal_connect (drop_down, "notify::selected", G_CALLBACK (on_chosen), NULL);
  return drop_down;
}

static void
show_text (GtkWidget *entry)
{
  const Link *link = link_of (entry);
  const char *const *names = link->spec->type == MV_OPTION_NAMES
                                 ? mv_options_get_names (link->group, link->spec->name)
                                 : NULL;
  g_autofree char *text = link->spec->type == MV_OPTION_TEXT
                              ? g_strdup (mv_options_get_string (link->group, link->spec->name))
                          : names ? g_strjoinv (",", (char **) names)
                                  : NULL;

  if (!g_str_equal (gtk_editable_get_text (GTK_EDITABLE (entry)), text ? text : "") &&
      !(gtk_widget_get_state_flags (entry) & GTK_STATE_FLAG_FOCUS_WITHIN))
    gtk_editable_set_text (GTK_EDITABLE (entry), text ? text : "");
}

static void
on_typed (GtkEditable *entry)
{
  mv_options_parse (link_of (entry)->group, link_of (entry)->spec, gtk_editable_get_text (entry),
                    NULL);
}

static GtkWidget *
create_entry (MvOptions *group, const MvOptionSpec *spec)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", 6, NULL);

  follow (entry, link_new (group, spec), show_text);
  g_signal_connect (entry, "changed", G_CALLBACK (on_typed), NULL);
  return entry;
}

/* The wheel scrolls the panel that a control is in; it must not change values on the way. */
static GtkWidget *
ignore_wheel (GtkWidget *widget)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++) {
    g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

    if (GTK_IS_EVENT_CONTROLLER_SCROLL (controller))
      gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (controller),
                                                  GTK_PHASE_NONE);
  }
  return widget;
}

/* Whole numbers, and ranges too wide for a slider, get a field to type in. */
static gboolean
is_counted (const MvOptionSpec *spec)
{
  return spec->type == MV_OPTION_INT || spec->max - spec->min > 1e4;
}

static GtkAdjustment *
create_range (const MvOptionSpec *spec)
{
  double span = spec->max - spec->min;
  gboolean whole = is_counted (spec);

  return gtk_adjustment_new (spec->initial, spec->min, spec->max, whole ? 1 : span / 100,
                             whole ? 10 : span / 10, 0);
}

static GtkWidget *
create_number (MvOptions *group, const MvOptionSpec *spec, GtkAdjustment *given)
{
  GtkAdjustment *range = given ? given : create_range (spec);
  gboolean slides = given != NULL || !is_counted (spec);
  GtkWidget *widget = slides ? gtk_scale_new (GTK_ORIENTATION_HORIZONTAL, range)
                             : gtk_spin_button_new (range, 1, spec->type == MV_OPTION_INT ? 0 : 2);

  if (!slides)
    gtk_editable_set_width_chars (GTK_EDITABLE (widget), 4);
  g_object_bind_property (group, spec->name, range, "value", BOTH_WAYS);
  return ignore_wheel (widget);
}

static GtkWidget *
name_control (GtkWidget *widget, const MvOptionSpec *spec)
{
  return mv_widget_name (widget, _ (spec->label), spec->help ? _ (spec->help) : NULL);
}

GtkWidget *
mv_control_new (MvOptions *group, const char *name)
{
  const MvOptionSpec *spec = mv_options_find_spec (group, name);
  GtkWidget *widget;

  switch (spec->type) {
  case MV_OPTION_BOOL:
    widget = gtk_check_button_new_with_label (_ (spec->label));
    g_object_bind_property (group, name, widget, "active", BOTH_WAYS);
    break;
  case MV_OPTION_INT:
  case MV_OPTION_REAL:
    widget = create_number (group, spec, NULL);
    break;
  case MV_OPTION_CHOICE:
    widget = create_choice (group, spec);
    break;
  case MV_OPTION_NODE_COLUMN:
  case MV_OPTION_EDGE_COLUMN:
    widget = create_column_picker (group, spec);
    break;
  default:
    widget = create_entry (group, spec);
  }
  return name_control (widget, spec);
}

GtkWidget *
mv_control_label (const char *label, GtkWidget *control)
{
  GtkWidget *text = g_object_new (GTK_TYPE_LABEL, "label", label, "xalign", 0.0, "wrap", TRUE,
                                  "width-chars", 7, "max-width-chars", 7, NULL);

  gtk_widget_set_hexpand (control, TRUE);
  gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
  return mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, text, control, NULL);
}

static void
show_number (GtkWidget *label)
{
  double value = mv_options_get_real (link_of (label)->group, link_of (label)->spec->name);
  g_autofree char *text = mv_text_number (round (value * 100) / 100);

  gtk_inscription_set_text (GTK_INSCRIPTION (label), text);
}

static GtkWidget *
label_slider (MvOptions *group, const MvOptionSpec *spec, GtkWidget *slider)
{
  /* A label would lay the whole window out again with each movement of the slider. */
  GtkWidget *value = g_object_new (GTK_TYPE_INSCRIPTION, "min-chars", spec->max > 100 ? 6 : 4,
                                   "xalign", 1.0, NULL);

  gtk_widget_add_css_class (value, "dim-label");
  gtk_widget_add_css_class (value, "numeric");
  follow (value, link_new (group, spec), show_number);
  return mv_box_new (
      GTK_ORIENTATION_VERTICAL, 0,
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 0, mv_label_new (_ (spec->label), NULL), value, NULL),
      slider, NULL);
}

GtkWidget *
mv_control_new_slider (MvOptions *group, const char *name, GtkAdjustment *range)
{
  const MvOptionSpec *spec = mv_options_find_spec (group, name);

  return label_slider (group, spec, name_control (create_number (group, spec, range), spec));
}

GtkWidget *
mv_control_new_row (MvOptions *group, const char *name)
{
  const MvOptionSpec *spec = mv_options_find_spec (group, name);
  GtkWidget *control = mv_control_new (group, name);

  if (GTK_IS_SCALE (control))
    return label_slider (group, spec, control);
  return spec->type == MV_OPTION_BOOL ? control : mv_control_label (_ (spec->label), control);
}

GtkWidget *
mv_control_new_list (MvOptions *group)
{
  GtkWidget *list = gtk_box_new (GTK_ORIENTATION_VERTICAL, 5), *advanced = NULL;

  for (guint i = 0; i < mv_options_count (group); i++) {
    const MvOptionSpec *spec = mv_options_get_spec (group, i);

    if ((spec->flags & MV_OPTION_NO_CONTROL) || spec->type == MV_OPTION_BOXED)
      continue;
    if ((spec->flags & MV_OPTION_ADVANCED) && advanced == NULL)
      advanced = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 5,
                               "margin-top", 5, NULL);
    gtk_box_append (GTK_BOX (spec->flags & MV_OPTION_ADVANCED ? advanced : list),
                    mv_control_new_row (group, spec->name));
  }
  if (advanced != NULL)
    gtk_box_append (GTK_BOX (list), mv_expander_new (_ ("More"), advanced));
  return list;
}

GStrv
mv_names_toggle (const char *const *names, const char *name, gboolean wanted)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (; names != NULL && *names != NULL; names++)
    if (!g_str_equal (*names, name))
      g_strv_builder_add (builder, *names);
  if (wanted)
    g_strv_builder_add (builder, name);
  return g_strv_builder_end (builder);
}
