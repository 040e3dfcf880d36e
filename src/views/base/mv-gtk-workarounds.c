#include "views/base/mv-gtk-workarounds.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <string.h>

#define GUARDED "mv-guarded"
#define TIMER "mv-first-focus"
#define SETTLING_MS 1000

/* A button with a mnemonic would be named “_Open Open”, and one with an icon “GtkImage Undo”. */
static void
mend_button_name (GtkButton *button)
{
  if (gtk_button_get_icon_name (button) != NULL)
    gtk_accessible_reset_relation (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  else if (gtk_button_get_use_underline (button) && gtk_button_get_label (button) != NULL &&
           strchr (gtk_button_get_label (button), '_') != NULL)
    gtk_accessible_reset_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL);
}

/* Screen readers would speak the type names of a menu and of its pages. */
static void
name_menu (GtkPopover *menu)
{
  GtkWidget *child = gtk_popover_get_child (menu);

  mv_widget_name (GTK_WIDGET (menu), _ ("Menu"), NULL);
  while (child != NULL && !GTK_IS_STACK (child))
    child = gtk_widget_get_first_child (child);
  for (GtkWidget *page = child ? gtk_widget_get_first_child (child) : NULL; page != NULL;
       page = gtk_widget_get_next_sibling (page))
    gtk_accessible_update_property (GTK_ACCESSIBLE (gtk_stack_get_page (GTK_STACK (child), page)),
                                    GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Menu"), -1);
}

static void
remove_timer (gpointer id)
{
  g_source_remove (GPOINTER_TO_UINT (id));
}

static void
repeat_focus (GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus (window);

  if (focus != NULL && gtk_widget_get_native (focus) == GTK_NATIVE (window) &&
      !GTK_IS_EDITABLE (focus)) {
    gtk_window_set_focus (window, NULL);
    gtk_window_set_focus (window, focus);
  }
}

static void
on_settled (gpointer window)
{
  g_object_steal_data (window, TIMER);
  repeat_focus (window);
}

static gboolean
on_early_key (GtkWindow *window)
{
  if (g_object_get_data (G_OBJECT (window), TIMER) != NULL) {
    g_object_set_data (G_OBJECT (window), TIMER, NULL);
    repeat_focus (window);
  }
  return GDK_EVENT_PROPAGATE;
}

/* The first window has its focus before screen readers know the program, and they would say nothing
 * of that widget. It gets the focus again a moment later, or before the first key. */
static void
announce_first_focus (GtkWindow *window)
{
  static gboolean done;

  if (done)
    return;

  GtkEventController *keys = gtk_event_controller_key_new ();

  done = TRUE;
  g_object_set_data_full (G_OBJECT (window), TIMER,
                          GUINT_TO_POINTER (g_timeout_add_once (SETTLING_MS, on_settled, window)),
                          remove_timer);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_early_key), window);
  gtk_widget_add_controller (GTK_WIDGET (window), keys);
}

/* No monitor is found for the menu of a control that has been scrolled off the screen. The Menu key
 * brings the control back instead, as does typing into it. */
static gboolean
reveal_on_key (GtkWidget *scroller, guint key, guint code, GdkModifierType modifiers)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (scroller));
  gboolean opens = key == GDK_KEY_Menu || (key == GDK_KEY_F10 && (modifiers & GDK_SHIFT_MASK));

  if (focus == NULL || !(opens || GTK_IS_EDITABLE (focus)) || !mv_widget_is_scrolled_away (focus))
    return GDK_EVENT_PROPAGATE;
  mv_widget_scroll_into_sight (focus);
  return opens;
}

static void
close_if_scrolled_away (GtkWidget *popover)
{
  if (gtk_widget_get_mapped (popover) &&
      mv_widget_is_scrolled_away (gtk_widget_get_parent (popover)))
    gtk_widget_set_visible (popover, FALSE);
}

/* Nor may an open menu follow its control there. */
static void
guard_popover (GtkWidget *popover)
{
  GtkWidget *viewport = gtk_widget_get_ancestor (popover, GTK_TYPE_VIEWPORT);

  if (viewport == NULL || g_object_get_data (G_OBJECT (popover), GUARDED) != NULL)
    return;
  g_signal_connect_object (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (viewport)),
                           "value-changed", G_CALLBACK (close_if_scrolled_away), popover,
                           G_CONNECT_SWAPPED);
  g_object_set_data (G_OBJECT (popover), GUARDED, viewport);
}

static void
guard_scroller (GtkWidget *scroller)
{
  if (g_object_get_data (G_OBJECT (scroller), GUARDED) != NULL)
    return;

  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (reveal_on_key), scroller);
  gtk_widget_add_controller (scroller, keys);
  g_object_set_data (G_OBJECT (scroller), GUARDED, keys);
}

/* A button's tooltip would appear over its open menu. */
static void
mute_while_open (GtkWidget *widget)
{
  GtkWidget *toggle = gtk_widget_get_first_child (widget);

  if (g_object_get_data (G_OBJECT (widget), GUARDED) == NULL && GTK_IS_TOGGLE_BUTTON (toggle))
    g_object_set_data (
        G_OBJECT (widget), GUARDED,
        g_object_bind_property (toggle, "active", widget, "has-tooltip", G_BINDING_INVERT_BOOLEAN));
}

static gboolean
on_map (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  gpointer widget = g_value_get_object (values);

  if (GTK_IS_POPOVER (widget))
    guard_popover (widget);
  if (GTK_IS_BUTTON (widget))
    mend_button_name (widget);
  else if (GTK_IS_POPOVER_MENU (widget))
    name_menu (widget);
  else if (GTK_IS_WINDOW (widget))
    announce_first_focus (widget);
  else if (GTK_IS_SCROLLED_WINDOW (widget))
    guard_scroller (widget);
  else if (GTK_IS_DROP_DOWN (widget) || GTK_IS_MENU_BUTTON (widget))
    mute_while_open (widget);
  return TRUE;
}

/* A press on a tooltip makes it the target of the whole drag. GTK frees it half a second later, and
 * crashes at the next event. So the pointer passes through tooltips, to the control beneath. */
static gboolean
on_realize (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  gpointer widget = g_value_get_object (values);

  if (GTK_IS_NATIVE (widget) && g_str_equal (G_OBJECT_TYPE_NAME (widget), "GtkTooltipWindow")) {
    cairo_region_t *nowhere = cairo_region_create ();

    gdk_surface_set_input_region (gtk_native_get_surface (widget), nowhere);
    cairo_region_destroy (nowhere);
  }
  return TRUE;
}

/* Popups are not closed when they lose their parent. A menu then keeps its grab, and the window
 * takes no input ever again. A tooltip reappears over the window that has the keyboard, with the
 * coordinates that it had in the other, which may be on no monitor. */
static gboolean
on_unrealize (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  gpointer widget = g_value_get_object (values);

  if (GTK_IS_NATIVE (widget) && !GTK_IS_ROOT (widget))
    gtk_widget_set_visible (widget, FALSE);
  return TRUE;
}

/* A button that is pressed while off the screen comes back, and keeps its menu shut. */
static gboolean
on_toggled (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  gpointer toggle = g_value_get_object (values);
  GtkWidget *owner = gtk_widget_get_parent (toggle);

  if ((GTK_IS_DROP_DOWN (owner) || GTK_IS_MENU_BUTTON (owner)) &&
      gtk_toggle_button_get_active (toggle) && mv_widget_is_scrolled_away (owner)) {
    gtk_toggle_button_set_active (toggle, FALSE);
    mv_widget_scroll_into_sight (owner);
  }
  return TRUE;
}

void
mv_gtk_workarounds_install (void)
{
  gpointer klass = g_type_class_ref (GTK_TYPE_TOGGLE_BUTTON);

  g_signal_add_emission_hook (g_signal_lookup ("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
  g_signal_add_emission_hook (g_signal_lookup ("realize", GTK_TYPE_WIDGET), 0, on_realize, NULL,
                              NULL);
  g_signal_add_emission_hook (g_signal_lookup ("unrealize", GTK_TYPE_WIDGET), 0, on_unrealize, NULL,
                              NULL);
  g_signal_add_emission_hook (g_signal_lookup ("toggled", GTK_TYPE_TOGGLE_BUTTON), 0, on_toggled,
                              NULL, NULL);
  g_type_class_unref (klass);
}
