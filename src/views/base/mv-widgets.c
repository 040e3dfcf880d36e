#include "views/base/mv-widgets.h"

#include "model/util/mv-text.h"

/* The focus goes to a drop-down's button, and then to its list. */
static void
name_insides (GtkWidget *widget, const char *name)
{
  for (MV_EACH_CHILD (child, widget))
    if (GTK_IS_BUTTON (child) || GTK_IS_LIST_VIEW (child))
      mv_widget_name (child, name, NULL);
    else
      name_insides (child, name);
}

GtkWidget *
mv_widget_name (GtkWidget *widget, const char *name, const char *help)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  if (GTK_IS_DROP_DOWN (widget))
    name_insides (widget, name);
  if (help != NULL)
    gtk_widget_set_tooltip_text (widget, help);
  return widget;
}

void
mv_widget_describe (GtkWidget *widget, const char *text)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  text, -1);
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
  GtkMenuButton *button = g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", icon, "has-frame", FALSE,
                                        "valign", GTK_ALIGN_CENTER, "menu-model", menu, NULL);

  gtk_popover_set_has_arrow (gtk_menu_button_get_popover (button), FALSE);
  return mv_widget_name (GTK_WIDGET (button), name, name);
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
mv_paragraph_new (const char *text, const char *css_class)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL);

  if (css_class != NULL)
    gtk_widget_add_css_class (label, css_class);
  return label;
}

void
mv_label_show (gpointer label, const char *text, const char *css_class)
{
  gtk_label_set_text (label, text);
  gtk_widget_set_css_classes (label, (const char *[]){ css_class, NULL });
}

GtkWidget *
mv_counted_check_new (const char *text, guint count)
{
  g_autofree char *number = mv_text_count (count);
  GtkWidget *total = gtk_label_new (number);
  GtkWidget *line =
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 6, mv_label_new (text, NULL), total, NULL);

  gtk_widget_add_css_class (total, "dim-label");
  return mv_widget_name (g_object_new (GTK_TYPE_CHECK_BUTTON, "child", line, NULL), text, text);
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

gboolean
mv_widget_is_scrolled_away (GtkWidget *widget)
{
  GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
  graphene_rect_t box;

  if (viewport == NULL || gtk_widget_get_native (viewport) != gtk_widget_get_native (widget) ||
      !gtk_widget_compute_bounds (widget, gtk_viewport_get_child (GTK_VIEWPORT (viewport)), &box))
    return FALSE;

  GtkAdjustment *down = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (viewport));
  double top = box.origin.y - gtk_adjustment_get_value (down);

  return top + box.size.height <= 0 || top >= gtk_adjustment_get_page_size (down);
}

/* The first tick comes before the new sizes are known. */
static gboolean
scroll_to (GtkWidget *widget, GdkFrameClock *clock, gpointer first_frame)
{
  GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
  graphene_rect_t box;

  if (gdk_frame_clock_get_frame_counter (clock) <= *(const gint64 *) first_frame)
    return G_SOURCE_CONTINUE;
  if (viewport != NULL &&
      gtk_widget_compute_bounds (widget, gtk_viewport_get_child (GTK_VIEWPORT (viewport)), &box))
    gtk_adjustment_clamp_page (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (viewport)),
                               box.origin.y, box.origin.y + box.size.height);
  return G_SOURCE_REMOVE;
}

void
mv_widget_scroll_into_sight (GtkWidget *widget)
{
  if (!gtk_widget_get_mapped (widget))
    return;

  gint64 next = gdk_frame_clock_get_frame_counter (gtk_widget_get_frame_clock (widget)) + 1;

  gtk_widget_add_tick_callback (widget, scroll_to, g_memdup2 (&next, sizeof next), g_free);
}

static void
on_expanded (GtkWidget *expander)
{
  if (gtk_expander_get_expanded (GTK_EXPANDER (expander)))
    mv_widget_scroll_into_sight (expander);
}

/* GTK 4.8 offers the focus to a folded child, which is in no window. */
static void
guard_focus (GtkExpander *expander)
{
  if (gtk_expander_get_child (expander) != NULL)
    gtk_widget_set_can_focus (gtk_expander_get_child (expander),
                              gtk_expander_get_expanded (expander));
}

GtkWidget *
mv_expander_scroll_on_unfolding (GtkWidget *expander)
{
  guard_focus (GTK_EXPANDER (expander));
  g_signal_connect (expander, "notify::child", G_CALLBACK (guard_focus), NULL);
  g_signal_connect (expander, "notify::expanded", G_CALLBACK (guard_focus), NULL);
  g_signal_connect (expander, "notify::expanded", G_CALLBACK (on_expanded), NULL);
  return expander;
}

GtkWidget *
mv_expander_new (const char *label, GtkWidget *child)
{
  return mv_expander_scroll_on_unfolding (mv_widget_name (
      g_object_new (GTK_TYPE_EXPANDER, "label", label, "child", child, NULL), label, NULL));
}

static void
set_up_item (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                               PANGO_ELLIPSIZE_END, "max-width-chars", 30, NULL));
}

static void
bind_item (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

static void
name_item (GtkListItemFactory *factory, GtkListItem *item)
{
  mv_widget_name (gtk_widget_get_parent (gtk_list_item_get_child (item)),
                  gtk_string_object_get_string (gtk_list_item_get_item (item)), NULL);
}

void
mv_factory_name_items (GtkListItemFactory *factory)
{
  g_signal_connect_after (factory, "bind", G_CALLBACK (name_item), NULL);
}

GtkListItemFactory *
mv_text_factory_new (void)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_item), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_item), NULL);
  mv_factory_name_items (factory);
  return factory;
}

/* The name of its button says what it is for, and would leave the choice unspoken. */
static void
describe_choice (GtkDropDown *drop_down)
{
  GtkStringObject *choice = gtk_drop_down_get_selected_item (drop_down);

  mv_widget_describe (gtk_widget_get_first_child (GTK_WIDGET (drop_down)),
                      choice ? gtk_string_object_get_string (choice) : "");
}

GtkWidget *
mv_drop_down_new_wide (GtkStringList *texts)
{
  GtkDropDown *drop_down = GTK_DROP_DOWN (gtk_drop_down_new (NULL, NULL));

  mv_factory_name_items (gtk_drop_down_get_factory (drop_down));
  g_signal_connect (drop_down, "notify::selected-item", G_CALLBACK (describe_choice), NULL);
  gtk_drop_down_set_model (drop_down, G_LIST_MODEL (texts));
  g_object_unref (texts);
  describe_choice (drop_down);
  return GTK_WIDGET (drop_down);
}

GtkWidget *
mv_drop_down_new (GtkStringList *texts)
{
  GtkDropDown *drop_down = GTK_DROP_DOWN (mv_drop_down_new_wide (texts));
  g_autoptr (GtkListItemFactory) narrow = mv_text_factory_new ();

  gtk_drop_down_set_list_factory (drop_down, gtk_drop_down_get_factory (drop_down));
  gtk_drop_down_set_factory (drop_down, narrow);
  return GTK_WIDGET (drop_down);
}
