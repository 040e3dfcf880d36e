#include "views/mv-widgets.h"

GtkWidget *
mv_widget_name (GtkWidget *widget, const char *name, const char *help)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  /* The focus goes to the button inside. */
  if (GTK_IS_DROP_DOWN (widget))
    mv_widget_name (gtk_widget_get_first_child (widget), name, NULL);
  if (help != NULL)
    gtk_widget_set_tooltip_text (widget, help);
  return widget;
}

GtkWidget *
mv_icon_button_new (const char *icon, const char *name, const char *action)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", icon, "has-frame", FALSE,
                                    "valign", GTK_ALIGN_CENTER, NULL);

  if (action != NULL)
    gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (button), action);
  return mv_widget_name (button, name, name);
}

GtkWidget *
mv_menu_button_new (const char *icon, const char *name, GMenuModel *menu)
{
  return mv_widget_name (g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", icon, "has-frame", FALSE,
                                       "valign", GTK_ALIGN_CENTER, "menu-model", menu, NULL),
                         name, name);
}

GtkWidget *
mv_label_new (const char *text, const char *css_class)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                    "max-width-chars", 1, "hexpand", TRUE, NULL);

  if (css_class != NULL)
    gtk_widget_add_css_class (label, css_class);
  return label;
}

GtkWidget *
mv_box_new (GtkOrientation orientation, int spacing, ...)
{
  GtkWidget *box = gtk_box_new (orientation, spacing), *child;
  va_list children;

  va_start (children, spacing);
  while ((child = va_arg (children, GtkWidget *)) != NULL)
    gtk_box_append (GTK_BOX (box), child);
  va_end (children);
  return box;
}

void
mv_box_clear (GtkWidget *box)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (box)) != NULL)
    gtk_box_remove (GTK_BOX (box), child);
}

GtkWidget *
mv_scroller_new (GtkWidget *child)
{
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, "vexpand",
                       TRUE, "child", child, NULL);
}
