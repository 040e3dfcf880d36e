#include "app/window/mv-history-button.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

#define SESSION "mv-session"

static void
set_up_item (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child (
      item, mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, mv_label_new (NULL, NULL),
                        gtk_image_new_from_icon_name ("object-select-symbolic"), NULL));
}

/* The steps that have been undone are faint. */
static void
bind_item (GtkListItemFactory *factory, GtkListItem *item, gpointer present)
{
  GtkWidget *label = gtk_widget_get_first_child (gtk_list_item_get_child (item));
  guint place = gtk_list_item_get_position (item);

  gtk_label_set_text (GTK_LABEL (label),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
  gtk_widget_set_opacity (label, place < GPOINTER_TO_UINT (present) ? 0.55 : 1);
  gtk_widget_set_visible (gtk_widget_get_next_sibling (label), place == GPOINTER_TO_UINT (present));
}

static void
on_activated (GtkMenuButton *button, guint place)
{
  g_autoptr (MvSession) session = g_object_ref (g_object_get_data (G_OBJECT (button), SESSION));
  guint n_done;
  g_auto (GStrv) labels = mv_session_list_steps (session, &n_done);

  gtk_menu_button_popdown (button);
  if (place <= g_strv_length (labels))
    mv_session_go_to_step (session, g_strv_length (labels) - place);
}

/* The newest step comes first. */
static void
create_popup (GtkMenuButton *button, gpointer unused)
{
  guint n_done;
  g_auto (GStrv) labels =
      mv_session_list_steps (g_object_get_data (G_OBJECT (button), SESSION), &n_done);
  GtkStringList *texts = gtk_string_list_new (NULL);
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  for (guint i = g_strv_length (labels); i-- > 0;)
    gtk_string_list_append (texts, labels[i]);
  gtk_string_list_append (texts, _ ("The start"));
  mv_factory_name_items (factory);
  g_signal_connect (factory, "setup", G_CALLBACK (set_up_item), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_item),
                    GUINT_TO_POINTER (g_strv_length (labels) - n_done));

  GtkWidget *list = mv_widget_name (
      gtk_list_view_new (GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (texts))),
                         factory),
      _ ("Steps"), NULL);
  GtkWidget *scroller = mv_scroller_new (list);
  GtkWidget *popover = g_object_new (GTK_TYPE_POPOVER, "child", scroller, "has-arrow", FALSE, NULL);

  g_object_set (scroller, "propagate-natural-height", TRUE, "max-content-height", 420,
                "width-request", 250, NULL);
  gtk_list_view_set_single_click_activate (GTK_LIST_VIEW (list), TRUE);
  gtk_widget_add_css_class (popover, "picker");
  g_signal_connect_swapped (list, "activate", G_CALLBACK (on_activated), button);
  gtk_menu_button_set_popover (button, popover);
}

void
mv_history_button_attach (GtkMenuButton *button, MvSession *session)
{
  gtk_menu_button_popdown (button);
  g_object_set_data_full (G_OBJECT (button), SESSION, session ? g_object_ref (session) : NULL,
                          session ? g_object_unref : NULL);
  gtk_menu_button_set_create_popup_func (button, create_popup, NULL, NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (button), session != NULL);
}
