#include "views/base/mv-picker.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

struct _MvPicker {
  AdwBin parent_instance;
  GtkMenuButton *button;
  MvListFunc list;
  gpointer data;
  GtkStringList *items;
  GtkSingleSelection *matches;
  GtkEditable *entry;
};

G_DEFINE_FINAL_TYPE (MvPicker, mv_picker, ADW_TYPE_BIN)

static guint picked_signal;

static void
pick (MvPicker *self, guint match)
{
  g_autoptr (GtkStringObject) item = g_list_model_get_item (G_LIST_MODEL (self->matches), match);

  for (guint place = 0; item != NULL; place++) {
    g_autoptr (GtkStringObject) other = g_list_model_get_item (G_LIST_MODEL (self->items), place);

    if (other == item) {
      gtk_menu_button_popdown (self->button);
      g_signal_emit (self, picked_signal, 0, place, gtk_string_object_get_string (item));
      return;
    }
  }
}

/* What was typed in full wins over longer names that hold it. */
static void
pick_typed (MvPicker *self)
{
  GListModel *matches = G_LIST_MODEL (self->matches);

  for (guint i = 0; i < g_list_model_get_n_items (matches); i++) {
    g_autoptr (GtkStringObject) item = g_list_model_get_item (matches, i);

    if (g_str_equal (gtk_string_object_get_string (item), gtk_editable_get_text (self->entry))) {
      pick (self, i);
      return;
    }
  }
  pick (self, 0);
}

static gboolean
is_zero (GBinding *binding, const GValue *from, GValue *to, gpointer data)
{
  g_value_set_boolean (to, g_value_get_uint (from) == 0);
  return TRUE;
}

static GtkWidget *
create_popover (MvPicker *self)
{
  GtkStringFilter *filter =
      gtk_string_filter_new (gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string"));
  GtkWidget *entry = mv_widget_name (gtk_search_entry_new (), _ ("Search the list"), NULL);

  self->entry = GTK_EDITABLE (entry);
  self->items = gtk_string_list_new (NULL);
  self->matches = gtk_single_selection_new (
      G_LIST_MODEL (gtk_filter_list_model_new (G_LIST_MODEL (self->items), GTK_FILTER (filter))));

  GtkWidget *list = gtk_list_view_new (GTK_SELECTION_MODEL (self->matches), mv_text_factory_new ());
  GtkWidget *scroller = mv_scroller_new (list);
  GtkWidget *none = g_object_new (GTK_TYPE_LABEL, "label", _ ("Nothing matches"), "sensitive",
                                  FALSE, "margin-top", 6, "margin-bottom", 6, NULL);
  GtkWidget *popover =
      g_object_new (GTK_TYPE_POPOVER, "has-arrow", FALSE, "child",
                    mv_box_new (GTK_ORIENTATION_VERTICAL, 6, entry, scroller, none, NULL), NULL);

  g_object_set (scroller, "propagate-natural-height", TRUE, "max-content-height", 340,
                "width-request", 320, NULL);
  mv_widget_name (list, _ ("Choices"), NULL);
  gtk_list_view_set_single_click_activate (GTK_LIST_VIEW (list), TRUE);
  gtk_widget_add_css_class (popover, "picker");
  gtk_search_entry_set_key_capture_widget (GTK_SEARCH_ENTRY (entry), list);
  g_object_bind_property_full (self->matches, "n-items", none, "visible", G_BINDING_SYNC_CREATE,
                               is_zero, NULL, NULL, NULL);
  g_object_bind_property (none, "visible", scroller, "visible", G_BINDING_INVERT_BOOLEAN);
  g_object_bind_property (entry, "text", filter, "search", G_BINDING_DEFAULT);
  g_signal_connect_swapped (list, "activate", G_CALLBACK (pick), self);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (pick_typed), self);
  g_signal_connect_swapped (entry, "stop-search", G_CALLBACK (gtk_popover_popdown), popover);
  return popover;
}

static void
on_opening (GtkMenuButton *button, gpointer data)
{
  MvPicker *self = data;
  g_auto (GStrv) texts = self->list (self->data);

  gtk_menu_button_set_popover (button, create_popover (self));
  gtk_string_list_splice (self->items, 0, 0, (const char *const *) texts);
}

static void
mv_picker_class_init (MvPickerClass *klass)
{
  picked_signal = g_signal_new ("picked", MV_TYPE_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_STRING);
}

static void
mv_picker_init (MvPicker *self)
{
  self->button = GTK_MENU_BUTTON (gtk_menu_button_new ());
  gtk_menu_button_set_create_popup_func (self->button, on_opening, self, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->button));
}

/* The end of “column = level” says as much as its start. */
static GtkWidget *
create_label (const char *text)
{
  GtkWidget *label = mv_label_new (text, NULL);

  if (text != NULL && strstr (text, " = ") != NULL)
    gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_MIDDLE);
  return label;
}

GtkWidget *
mv_picker_new (const char *name, MvListFunc list, gpointer data)
{
  MvPicker *self = g_object_new (MV_TYPE_PICKER, NULL);

  self->list = list;
  self->data = data;
  mv_widget_name (GTK_WIDGET (self->button), name, NULL);
  return GTK_WIDGET (self);
}

void
mv_picker_set_text (MvPicker *self, const char *text)
{
  gtk_menu_button_set_child (self->button,
                             mv_box_new (GTK_ORIENTATION_HORIZONTAL, 4, create_label (text),
                                         gtk_image_new_from_icon_name ("pan-down-symbolic"), NULL));
  /* The button would centre its child. */
  gtk_widget_set_halign (gtk_widget_get_parent (gtk_menu_button_get_child (self->button)),
                         GTK_ALIGN_FILL);
  mv_widget_describe (gtk_widget_get_first_child (GTK_WIDGET (self->button)), text);
}

void
mv_picker_set_icon (MvPicker *self, const char *icon)
{
  g_object_set (self->button, "icon-name", icon, "has-frame", FALSE, "valign", GTK_ALIGN_CENTER,
                NULL);
}
