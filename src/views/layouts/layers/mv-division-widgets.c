#include "views/layouts/layers/mv-division-widgets.h"

#include "model/util/mv-text.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

typedef struct {
  MvOptions *group;
  const MvOptionSpec *spec;
  const char *const *dependents;
} Picker;

static GStrv
list_columns (gpointer data)
{
  const Picker *self = data;
  const MvTable *nodes =
      mv_session_get_snapshot (mv_options_get_session (self->group))->network->nodes;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  /* Hundreds of words or yes-or-no columns must not bury the few others. */
  for (int many = 0; many <= 1; many++)
    for (MV_EACH_COLUMN (column, nodes))
      if ((column->kind == MV_KIND_BINARY || column->rows != NULL) == many &&
          (self->spec->kinds & MV_KIND_BIT (column->kind)))
        g_strv_builder_add (builder, column->name);
  return g_strv_builder_end (builder);
}

static void
on_picked (const Picker *self, guint place, const char *name)
{
  MvSession *session = mv_options_get_session (self->group);

  mv_session_begin (session, _ (self->spec->label), FALSE);
  for (const char *const *other = self->dependents; *other != NULL; other++)
    g_object_set_property (G_OBJECT (self->group), *other,
                           g_param_spec_get_default_value (g_object_class_find_property (
                               G_OBJECT_GET_CLASS (self->group), *other)));
  g_object_set (self->group, self->spec->name, name, NULL);
  mv_session_end (session);
}

GtkWidget *
mv_division_picker_new (MvOptions *group, const char *option, const char *const *dependents)
{
  Picker *self = g_memdup2 (&(Picker){ group, mv_options_find_spec (group, option), dependents },
                            sizeof *self);
  GtkWidget *picker = mv_picker_new (_ (self->spec->label), list_columns, self);

  g_object_set_data_full (G_OBJECT (picker), "mv-picker", self, g_free);
  g_signal_connect_swapped (picker, "picked", G_CALLBACK (on_picked), self);
  return mv_widget_name (picker, _ (self->spec->label), _ (self->spec->help));
}

void
mv_division_picker_show (GtkWidget *picker, MvOptions *group, const char *option,
                         const MvDivision *parts)
{
  const char *name = parts->column ? parts->column->name : mv_options_get_string (group, option);

  mv_picker_set_text (MV_PICKER (picker), name ? name : _ ("None"));
}

static void
keep_largest (MvOptions *group)
{
  g_object_set (group, "keep-largest", MV_DIVISION_OFFER, NULL);
}

GtkWidget *
mv_offer_new (MvOptions *group)
{
  g_autofree char *text = g_strdup_printf (_ ("Keep the %d Largest"), MV_DIVISION_OFFER);
  GtkWidget *label = mv_paragraph_new (NULL, "caption");
  GtkWidget *button = gtk_button_new_with_label (text);

  gtk_widget_add_css_class (button, "suggested-action");
  g_signal_connect_object (button, "clicked", G_CALLBACK (keep_largest), group, G_CONNECT_SWAPPED);
  return mv_box_new (GTK_ORIENTATION_VERTICAL, 5, label, button, NULL);
}

void
mv_offer_show (GtkWidget *offer, const char *notice, gboolean too_many)
{
  gtk_widget_set_visible (offer, notice != NULL);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (offer)), notice);
  gtk_widget_set_visible (gtk_widget_get_last_child (offer), too_many);
}

typedef struct {
  GtkWidget *box, *name, *count, *buttons[MV_PART_SOLO + 1];
} Row;

typedef struct {
  gboolean layered;
  MvPartFunc func;
  gpointer data;
  Row rows[MV_DIVISION_MAX + 2];
} List;

static void
on_clicked (GtkWidget *button, const List *self)
{
  GdkSeat *seat = gdk_display_get_default_seat (gtk_widget_get_display (button));
  GdkDevice *keyboard = seat ? gdk_seat_get_keyboard (seat) : NULL;

  for (guint part = 0; part < G_N_ELEMENTS (self->rows); part++)
    for (MvPartAction action = 0; action <= MV_PART_SOLO; action++)
      if (self->rows[part].buttons[action] == button)
        self->func (self->data, part, action,
                    keyboard ? gdk_device_get_modifier_state (keyboard) : 0);
}

GtkWidget *
mv_part_list_new (gboolean layered, MvPartFunc func, gpointer data)
{
  GtkWidget *list = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  g_object_set_data_full (G_OBJECT (list), "mv-list",
                          g_memdup2 (&(List){ layered, func, data }, sizeof (List)), g_free);
  return list;
}

/* Inscriptions, since labels would lay the whole window out again while a cut is dragged. */
static void
create_row (GtkWidget *list, List *self, Row *row)
{
  row->name = g_object_new (GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "text-overflow",
                            GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
  row->count = g_object_new (GTK_TYPE_INSCRIPTION, "min-chars", 6, "xalign", 1.0, NULL);
  gtk_widget_set_css_classes (row->count, (const char *[]){ "dim-label", "numeric", NULL });
  row->buttons[MV_PART_SELECT] =
      g_object_new (GTK_TYPE_BUTTON, "has-frame", FALSE, "child",
                    mv_box_new (GTK_ORIENTATION_HORIZONTAL, 0, row->name, row->count, NULL), NULL);
  if (self->layered) {
    row->buttons[MV_PART_HIDE] = mv_icon_button_new ("view-reveal-symbolic", _ ("Hide"), NULL);
    row->buttons[MV_PART_SOLO] =
        mv_icon_button_new ("find-location-symbolic", _ ("Show Alone"), NULL);
  }
  row->box = mv_box_new (GTK_ORIENTATION_HORIZONTAL, 0, row->buttons[0], row->buttons[1],
                         row->buttons[2], NULL);
  for (guint action = 0; action <= MV_PART_SOLO && row->buttons[action] != NULL; action++)
    g_signal_connect (row->buttons[action], "clicked", G_CALLBACK (on_clicked), self);
  (self->layered ? gtk_box_prepend : gtk_box_append) (GTK_BOX (list), row->box);
}

static void
name_button (GtkWidget *button, char *name)
{
  mv_widget_name (button, name, name);
  g_free (name);
}

void
mv_part_list_show (GtkWidget *list, guint n_parts, const char *const *labels, const guint *counts,
                   guint32 hidden)
{
  List *self = g_object_get_data (G_OBJECT (list), "mv-list");

  for (guint part = 0; part < G_N_ELEMENTS (self->rows); part++) {
    Row *row = &self->rows[part];

    if (row->box == NULL && part < n_parts)
      create_row (list, self, row);
    if (row->box != NULL)
      gtk_widget_set_visible (row->box, part < n_parts);
    if (part >= n_parts)
      continue;

    g_autofree char *count = mv_text_count (counts[part]);
    gboolean off = hidden >> part & 1,
             alone = ((hidden ^ (1U << part)) & ((1U << n_parts) - 1)) == (1U << n_parts) - 1;

    gtk_inscription_set_text (GTK_INSCRIPTION (row->name), labels[part]);
    gtk_inscription_set_text (GTK_INSCRIPTION (row->count), count);
    gtk_widget_set_opacity (row->name, off ? 0.45 : 1);
    name_button (row->buttons[MV_PART_SELECT],
                 /* Translators: a layer or a group, and its number of nodes */
                 mv_text_phrase (_ ("Select %s (%s)"), labels[part], count));
    if (!self->layered)
      continue;
    gtk_button_set_icon_name (GTK_BUTTON (row->buttons[MV_PART_HIDE]),
                              off ? "view-conceal-symbolic" : "view-reveal-symbolic");
    name_button (row->buttons[MV_PART_HIDE],
                 mv_text_phrase (off ? _ ("Show %s") : _ ("Hide %s"), labels[part]));
    name_button (row->buttons[MV_PART_SOLO],
                 alone && !off ? g_strdup (_ ("Show All Layers"))
                               : mv_text_phrase (_ ("Show %s Alone"), labels[part]));
  }
}
