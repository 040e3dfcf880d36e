#include "app/mv-application.h"

#include "app/mv-window.h"
#include "config.h"

#include <glib/gi18n.h>

struct _MvApplication {
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (MvApplication, mv_application, ADW_TYPE_APPLICATION)

static MvWindow *
present_window (GApplication *application)
{
  MvWindow *window = g_object_new (MV_TYPE_WINDOW, "application", application, NULL);

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

static void
activate (GApplication *application)
{
  mv_window_offer_drafts (present_window (application));
}

static void
open_files (GApplication *application, GFile **files, int n_files, const char *hint)
{
  g_autoptr (GListStore) list = g_list_store_new (G_TYPE_FILE);
  MvWindow *window = g_object_new (MV_TYPE_WINDOW, "application", application, NULL);

  g_list_store_splice (list, 0, 0, (gpointer *) files, n_files);
  mv_window_open_files (window, G_LIST_MODEL (list));
  gtk_window_present (GTK_WINDOW (window));
  mv_window_offer_drafts (window);
}

static void
new_window (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  present_window (self);
}

/* Each window may still ask about its changes. */
static void
quit (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (self));

  for (const GList *l = windows; l != NULL; l = l->next)
    gtk_window_close (l->data);
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  adw_show_about_window (gtk_application_get_active_window (self), "application-name", "MvNet",
                         "application-icon", APP_ID, "version", PACKAGE_VERSION, "license-type",
                         GTK_LICENSE_GPL_3_0, "comments",
                         _ ("See how the structure of a network relates to the attributes of its "
                            "nodes."),
                         /* Translators: who made the translation, one name a line */
                         "translator-credits", _ ("translator-credits"), NULL);
}

static void
change_style (GSimpleAction *action, GVariant *state, gpointer self)
{
  const char *style = g_variant_get_string (state, NULL);

  adw_style_manager_set_color_scheme (adw_style_manager_get_default (),
                                      g_str_equal (style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                      : g_str_equal (style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                     : ADW_COLOR_SCHEME_DEFAULT);
  g_simple_action_set_state (action, state);
}

static void
startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new-window", new_window },
    { "quit", quit },
    { "about", show_about },
    { "style", NULL, "s", "'system'", change_style },
  };
  /* Keys that text entries use too are bound in the window, so that an entry gets them first. */
  static const char *const keys[][3] = {
    { "app.new-window", "<Control>n" },
    { "app.quit", "<Control>q" },
    { "window.close", "<Control>w" },
    { "win.open", "<Control>o" },
    { "win.save", "<Control>s" },
    { "win.save-as", "<Control><Shift>s" },
    { "win.search", "<Control>f" },
    { "panes.show-sidebar", "F9" },
    { "panes.export::graph", "<Control>e" },
    { "panes.export-figure::graph", "<Control><Shift>e" },
  };

  G_APPLICATION_CLASS (mv_application_parent_class)->startup (application);
  gtk_window_set_default_icon_name (APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), keys[i][0], &keys[i][1]);
}

static void
mv_application_class_init (MvApplicationClass *klass)
{
  G_APPLICATION_CLASS (klass)->startup = startup;
  G_APPLICATION_CLASS (klass)->activate = activate;
  G_APPLICATION_CLASS (klass)->open = open_files;
}

static void
mv_application_init (MvApplication *self)
{
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_set_option_context_summary (
      G_APPLICATION (self), _ ("Opens a project, or the files that together make one network."));
}

GApplication *
mv_application_new (void)
{
  g_set_application_name ("MvNet");
  return g_object_new (MV_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}
