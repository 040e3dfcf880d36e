#include "app/mv-preferences.h"

#include "config.h"
#include "model/util/mv-data-dirs.h"

#define KEY "mv-settings"

/* GLib looks only in XDG_DATA_DIRS, which has neither the build folder nor every prefix. */
static GSettings *
open_settings (void)
{
  g_autofree char *folder = mv_data_dirs_find ("data", SCHEMADIR);
  GSettingsSchemaSource *usual = g_settings_schema_source_get_default ();
  GSettingsSchemaSource *own =
      g_settings_schema_source_new_from_directory (folder, usual, FALSE, NULL);
  GSettingsSchemaSource *source = own ? own : usual;
  g_autoptr (GSettingsSchema) schema =
      source ? g_settings_schema_source_lookup (source, APP_ID, TRUE) : NULL;

  g_clear_pointer (&own, g_settings_schema_source_unref);
  if (schema != NULL)
    return g_settings_new_full (schema, NULL, NULL);
  g_message ("Preferences will not be kept: there is no compiled schema in %s", folder);
  return NULL;
}

static void
apply_style (GAction *action)
{
  g_autoptr (GVariant) state = g_action_get_state (action);
  const char *style = g_variant_get_string (state, NULL);

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_str_equal (style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                      : g_str_equal (style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                     : ADW_COLOR_SCHEME_DEFAULT);
}

void
mv_preferences_start (GtkApplication *application)
{
  GSettings *settings = open_settings ();
  g_autoptr (GAction) style =
      settings ? g_settings_create_action (settings, "style")
               : G_ACTION (g_simple_action_new_stateful ("style", G_VARIANT_TYPE_STRING,
                                                         g_variant_new_string ("system")));

  g_object_set_data_full (G_OBJECT (application), KEY, settings, g_object_unref);
  g_signal_connect (style, "notify::state", G_CALLBACK (apply_style), NULL);
  apply_style (style);
  g_action_map_add_action (G_ACTION_MAP (application), style);
}

/* Under Wayland GTK may not know what room the desktop's panels leave. */
static gboolean
would_overhang (GtkWindow *window)
{
  GdkDisplay *display = gtk_widget_get_display (GTK_WIDGET (window));
  GListModel *monitors = gdk_display_get_monitors (display);
  int width, height;

  gtk_window_get_default_size (window, &width, &height);
  for (guint i = 0; i < g_list_model_get_n_items (monitors); i++) {
    g_autoptr (GdkMonitor) monitor = g_list_model_get_item (monitors, i);
    GdkRectangle screen;

    gdk_monitor_get_geometry (monitor, &screen);
    if (width < screen.width && height < screen.height)
      return FALSE;
  }
  return gdk_display_is_composited (display);
}

/* Weston 10 can give no size to a window that is maximised before its first frame, and then
 * disconnects the program for having another. */
static gboolean
maximise_once_shown (GtkWidget *window, GdkFrameClock *clock, gpointer data)
{
  if (gdk_frame_clock_get_frame_counter (clock) < 3)
    return G_SOURCE_CONTINUE;
  gtk_window_maximize (GTK_WINDOW (window));
  return G_SOURCE_REMOVE;
}

void
mv_preferences_restore_window (GtkApplication *application, GtkWindow *window)
{
  GSettings *settings = g_object_get_data (G_OBJECT (application), KEY);
  int width, height;

  if (settings == NULL)
    return;
  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  if (width > 0 && height > 0)
    gtk_window_set_default_size (window, MIN (width, G_MAXINT16), MIN (height, G_MAXINT16));
  if (g_settings_get_boolean (settings, "window-maximized") || would_overhang (window))
    gtk_widget_add_tick_callback (GTK_WIDGET (window), maximise_once_shown, NULL, NULL);
}

void
mv_preferences_save_window (GtkApplication *application, GtkWindow *window)
{
  GSettings *settings = g_object_get_data (G_OBJECT (application), KEY);
  int width, height;

  if (settings == NULL)
    return;
  /* The default size is the last one that the window had while it was not maximised. */
  gtk_window_get_default_size (window, &width, &height);
  g_settings_set (settings, "window-size", "(ii)", width, height);
  g_settings_set_boolean (settings, "window-maximized", gtk_window_is_maximized (window));
}
