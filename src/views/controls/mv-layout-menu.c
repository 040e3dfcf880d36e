#include "views/controls/mv-layout-menu.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

#define MAX_HEIGHT 580

static MvLayout *
layout_of (gpointer entry)
{
  return g_object_get_data (entry, "mv-layout");
}

static void
on_chosen (GtkDropDown *menu, GParamSpec *pspec, MvSession *session)
{
  gpointer entry = gtk_drop_down_get_selected_item (menu);

  if (entry == NULL || layout_of (entry) == mv_layouts_get_shown (session))
    return;

  g_autofree char *label =
      g_strdup_printf (C_ ("step", "%s: %s"), _ ("Layout"), gtk_string_object_get_string (entry));

  mv_session_begin (session, label, FALSE);
  mv_session_set (session, MV_APPEARANCE, "layout",
                  mv_options_get_name (MV_OPTIONS (layout_of (entry))), NULL);
  mv_session_end (session);
}

static void
follow (GtkDropDown *menu, guint news, MvWorkspace *workspace)
{
  MvLayout *shown = mv_layouts_get_shown (mv_workspace_get_session (workspace));
  GListModel *entries = gtk_drop_down_get_model (menu);

  if (!(news & MV_CHANGE_METHOD))
    return;
  for (guint i = 0; i < g_list_model_get_n_items (entries); i++) {
    g_autoptr (GObject) entry = g_list_model_get_item (entries, i);

    if (layout_of (entry) == shown)
      gtk_drop_down_set_selected (menu, i);
  }
  gtk_widget_set_tooltip_text (GTK_WIDGET (menu), _ (MV_LAYOUT_GET_CLASS (shown)->help));
}

static void
show_tick (GtkListItem *item, GParamSpec *pspec, GtkDropDown *menu)
{
  gtk_widget_set_opacity (gtk_widget_get_last_child (gtk_list_item_get_child (item)),
                          gtk_list_item_get_item (item) == gtk_drop_down_get_selected_item (menu));
}

/* A click binds its row again, and the widget under the pointer must outlast that. */
static void
set_up_entry (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *name = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);
  GtkWidget *question = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, NULL);

  gtk_widget_add_css_class (name, "heading");
  gtk_widget_add_css_class (question, "question");
  gtk_list_item_set_child (
      item, mv_box_new (GTK_ORIENTATION_HORIZONTAL, 12,
                        mv_box_new (GTK_ORIENTATION_VERTICAL, 0, name, question, NULL),
                        g_object_new (GTK_TYPE_IMAGE, "icon-name", "object-select-symbolic",
                                      "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL),
                        NULL));
}

static void
bind_entry (GtkDropDown *menu, GtkListItem *item)
{
  const MvLayoutClass *klass = MV_LAYOUT_GET_CLASS (layout_of (gtk_list_item_get_item (item)));
  const char *question = _ (klass->question ? klass->question : klass->help);
  GtkWidget *row = gtk_list_item_get_child (item), *texts = gtk_widget_get_first_child (row);

  gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (texts)), _ (klass->label));
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (texts)), question);
  mv_widget_describe (gtk_widget_get_parent (row), question);
  show_tick (item, NULL, menu);
  g_signal_connect_object (menu, "notify::selected-item", G_CALLBACK (show_tick), item,
                           G_CONNECT_SWAPPED);
}

static void
unbind_entry (GtkDropDown *menu, GtkListItem *item)
{
  g_signal_handlers_disconnect_by_data (menu, item);
}

/* A drop-down has no property for the height of its list, and would hide the last entries. */
static void
make_room (GtkWidget *widget)
{
  if (GTK_IS_SCROLLED_WINDOW (widget))
    gtk_scrolled_window_set_max_content_height (GTK_SCROLLED_WINDOW (widget), MAX_HEIGHT);
  for (MV_EACH_CHILD (child, widget))
    make_room (child);
}

static GtkStringList *
list_entries (MvSession *session)
{
  const GPtrArray *groups = mv_session_get_groups (session);
  GtkStringList *entries = gtk_string_list_new (NULL);

  for (guint i = 0, n = 0; i < groups->len; i++) {
    gpointer group = groups->pdata[i];

    if (!MV_IS_LAYOUT (group) ||
        (!mv_layout_suits (group) && group != mv_layouts_get_shown (session)))
      continue;
    gtk_string_list_append (entries, _ (MV_LAYOUT_GET_CLASS (group)->label));

    g_autoptr (GObject) entry = g_list_model_get_item (G_LIST_MODEL (entries), n++);

    g_object_set_data_full (entry, "mv-layout", g_object_ref (group), g_object_unref);
  }
  return entries;
}

GtkWidget *
mv_layout_menu_new (MvWorkspace *workspace)
{
  MvSession *session = mv_workspace_get_session (workspace);
  GtkWidget *menu = mv_drop_down_new (list_entries (session));
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_entry), NULL);
  g_signal_connect_object (factory, "bind", G_CALLBACK (bind_entry), menu, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (unbind_entry), menu, G_CONNECT_SWAPPED);
  mv_factory_name_items (factory);
  gtk_drop_down_set_list_factory (GTK_DROP_DOWN (menu), factory);
  gtk_widget_add_css_class (menu, "layouts");
  gtk_widget_set_hexpand (menu, TRUE);
  make_room (menu);
  follow (GTK_DROP_DOWN (menu), MV_CHANGE_METHOD, workspace);
  mv_workspace_observe (workspace, follow, menu);
  g_signal_connect_object (menu, "notify::selected", G_CALLBACK (on_chosen), session, 0);
  return mv_widget_name (menu, _ ("Layout method"), NULL);
}
