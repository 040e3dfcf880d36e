#include "app/mv-application.h"

#include "app/help/mv-help-window.h"
#include "app/mv-preferences.h"
#include "app/window/mv-window.h"
#include "config.h"
#include "views/base/mv-gtk-workarounds.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvApplication, mv_application, MV, APPLICATION, AdwApplication)

struct _MvApplication {
  AdwApplication parent_instance;
  GtkWindow *help; /* not one of the application's windows, so it does not keep it running */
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
  g_autofree char *system = g_get_os_info (G_OS_INFO_KEY_PRETTY_NAME);
  g_autofree char *facts =
      g_strdup_printf ("MvNet " PACKAGE_VERSION "\n%s\nGTK %u.%u.%u\nlibadwaita %u.%u.%u\n%s\n",
                       system ? system : "", gtk_get_major_version (), gtk_get_minor_version (),
                       gtk_get_micro_version (), adw_get_major_version (), adw_get_minor_version (),
                       adw_get_micro_version (), G_OBJECT_TYPE_NAME (gdk_display_get_default ()));

  /* clang-format off */
  adw_show_about_window (
      gtk_application_get_active_window (self),
      "application-name", "MvNet",
      "application-icon", APP_ID,
      "developer-name", _ ("The MvNet project"),
      "version", PACKAGE_VERSION,
      "license-type", GTK_LICENSE_GPL_3_0,
      "comments", _ ("See how the structure of a network relates to the attributes of its nodes."),
      /* Translators: who made the translation, one name a line */
      "translator-credits", _ ("translator-credits"),
      "debug-info", facts,
      NULL);
  /* clang-format on */
}

/* A modal dialog blocks every window of its group. */
static void
give_own_group (GtkWindow *window)
{
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();

  gtk_window_group_add_window (group, window);
}

static void
show_help (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MvApplication *self = data;

  if (self->help == NULL) {
    g_set_weak_pointer (&self->help, g_object_new (MV_TYPE_HELP_WINDOW, NULL));
    give_own_group (self->help);
  }
  gtk_window_present (self->help);
}

static void
window_added (GtkApplication *application, GtkWindow *window)
{
  GTK_APPLICATION_CLASS (mv_application_parent_class)->window_added (application, window);
  if (MV_IS_WINDOW (window)) {
    give_own_group (window);
    mv_preferences_restore_window (application, window);
  }
}

static void
window_removed (GtkApplication *application, GtkWindow *window)
{
  if (MV_IS_WINDOW (window))
    mv_preferences_save_window (application, window);
  GTK_APPLICATION_CLASS (mv_application_parent_class)->window_removed (application, window);
}

static int
handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("mvnet " PACKAGE_VERSION "\n");
  return 0;
}

static void
startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new-window", new_window },
    { "quit", quit },
    { "about", show_about },
    { "help", show_help },
  };
  /* Keys that text entries use too are bound in the window, so that an entry gets them first. */
  static const char *const keys[][3] = {
    { "app.new-window", "<Control>n" },
    { "app.quit", "<Control>q" },
    { "app.help", "F1" },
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
  mv_gtk_workarounds_install ();
  gtk_window_set_default_icon_name (APP_ID);
  mv_preferences_start (GTK_APPLICATION (application));
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), keys[i][0], &keys[i][1]);
}

static void
shut_down (GApplication *application)
{
  MvApplication *self = MV_APPLICATION (application);

  if (self->help != NULL)
    gtk_window_destroy (self->help);
  g_clear_weak_pointer (&self->help);
  G_APPLICATION_CLASS (mv_application_parent_class)->shutdown (application);
}

static void
mv_application_class_init (MvApplicationClass *klass)
{
  G_APPLICATION_CLASS (klass)->startup = startup;
  G_APPLICATION_CLASS (klass)->activate = activate;
  G_APPLICATION_CLASS (klass)->open = open_files;
  G_APPLICATION_CLASS (klass)->handle_local_options = handle_local_options;
  G_APPLICATION_CLASS (klass)->shutdown = shut_down;
  GTK_APPLICATION_CLASS (klass)->window_added = window_added;
  GTK_APPLICATION_CLASS (klass)->window_removed = window_removed;
}

static void
mv_application_init (MvApplication *self)
{
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Print the version"), NULL);
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_set_option_context_summary (
      G_APPLICATION (self), _ ("Opens a project, or the files that together make one network."));
}

GApplication *
mv_application_new (void)
{
  g_set_application_name ("MvNet");
  return g_object_new (mv_application_get_type (), "application-id", APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, NULL);
}
