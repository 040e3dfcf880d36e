#include "views/mv-mends.h"

#include "views/mv-widgets.h"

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

/* No monitor is found for the menu of a button that has been scrolled off the screen. */
static gboolean
reveal_before_pressing (GtkWidget *scroller, guint key)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (scroller));
  graphene_rect_t box;

  if ((key != GDK_KEY_space && key != GDK_KEY_KP_Space && key != GDK_KEY_Return &&
       key != GDK_KEY_KP_Enter && key != GDK_KEY_ISO_Enter) ||
      !GTK_IS_BUTTON (focus) || gtk_widget_get_native (focus) != gtk_widget_get_native (scroller) ||
      !gtk_widget_compute_bounds (focus, scroller, &box) ||
      (box.origin.y + box.size.height > 0 &&
       box.origin.y < (float) gtk_widget_get_height (scroller)))
    return GDK_EVENT_PROPAGATE;
  mv_widget_scroll_into_sight (focus);
  return GDK_EVENT_STOP;
}

static void
guard_scroller (GtkWidget *scroller)
{
  if (g_object_get_data (G_OBJECT (scroller), GUARDED) != NULL)
    return;

  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (reveal_before_pressing), scroller);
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

void
mv_mends_install (void)
{
  gpointer klass = g_type_class_ref (GTK_TYPE_WIDGET);

  g_signal_add_emission_hook (g_signal_lookup ("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
  g_signal_add_emission_hook (g_signal_lookup ("unrealize", GTK_TYPE_WIDGET), 0, on_unrealize, NULL,
                              NULL);
  g_type_class_unref (klass);
}
