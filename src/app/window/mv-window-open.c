/* The ways to open files: the chooser, a drop, the command line and the start page. */
#include "app/dialogs/mv-dialogs.h"
#include "app/window/mv-recent.h"
#include "app/window/mv-window-private.h"
#include "io/mv-versions.h"
#include "layout/mv-layouts.h"
#include "model/data/mv-stored-drawing.h"

#include <glib/gi18n.h>

/* Takes over `paths`. */
static void
open_paths (MvWindow *self, GStrv paths, gboolean sample)
{
  mv_window_read (self, paths, sample ? MV_OPEN_SAMPLE : MV_OPEN_USUAL, NULL);
}

static void
open_with (MvWindow *self, const MvDocument *earlier, GListModel *files, MvOpenManner manner)
{
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();

  if (files == NULL)
    return;
  if (earlier != NULL && earlier->sources != NULL)
    g_strv_builder_addv (paths, (const char **) earlier->sources);
  for (guint i = 0; i < g_list_model_get_n_items (files); i++) {
    g_autofree char *path = mv_dialogs_dup_path (files, i);

    g_strv_builder_add (paths, path);
  }
  mv_window_read (self, g_strv_builder_end (paths), manner,
                  mv_import_options_new (earlier ? earlier->choices : NULL, FALSE));
}

void
mv_window_open_files (MvWindow *self, GListModel *files)
{
  open_with (self, NULL, files, MV_OPEN_USUAL);
}

MvSession *
mv_window_present_network (const MvNetwork *network, const char *name)
{
  MvWindow *self = g_object_new (MV_TYPE_WINDOW, "application", g_application_get_default (), NULL);
  MvDocument document = { mv_layouts_new_session (), g_strdup (name) };

  mv_session_start (document.session, network);
  /* No file holds it, so closing must ask. */
  mv_session_mark_saved (document.session, G_MAXUINT64);
  mv_window_show_document (self, g_memdup2 (&document, sizeof document));
  gtk_window_present (GTK_WINDOW (self));
  return document.session;
}

static void
on_chosen (gpointer self, GListModel *files)
{
  open_with (self, NULL, files, MV_OPEN_USUAL);
}

/* The place among the open files of one that `path` seems to be a version of, or MV_NONE. */
static guint
find_version (char *const *sources, const char *path)
{
  for (guint i = 0; sources[i] != NULL; i++)
    if (mv_versions_share_name (sources[i], path))
      return i;
  return MV_NONE;
}

static void
on_version_answered (gpointer owner, const char *answer)
{
  MvWindow *self = owner;
  g_autoptr (GListModel) files = g_object_steal_data (owner, "added-files");

  if (files == NULL || g_str_equal (answer, "cancel") || self->document == NULL ||
      self->document->sources == NULL)
    return;
  if (g_str_equal (answer, "both")) {
    open_with (self, self->document, files, MV_OPEN_USUAL);
    return;
  }

  g_auto (GStrv) kept = g_strdupv (self->document->sources);

  for (guint i = 0; i < g_list_model_get_n_items (files); i++) {
    g_autofree char *path = mv_dialogs_dup_path (files, i);
    guint place = find_version (kept, path);

    if (place != MV_NONE) {
      g_free (kept[place]);
      memmove (kept + place, kept + place + 1,
               (g_strv_length (kept + place + 1) + 1) * sizeof *kept);
    }
  }
  /* The choices may name the file that goes. */
  open_with (self, &(MvDocument){ .sources = kept }, files, MV_OPEN_USUAL);
}

static void
on_added (gpointer owner, GListModel *files)
{
  MvWindow *self = owner;
  char *const *sources = self->document ? self->document->sources : NULL;

  for (guint i = 0; files != NULL && sources != NULL && i < g_list_model_get_n_items (files); i++) {
    g_autofree char *path = mv_dialogs_dup_path (files, i);
    guint place = find_version (sources, path);

    if (place == MV_NONE)
      continue;

    g_autofree char *added = g_filename_display_basename (path);
    g_autofree char *open = g_filename_display_basename (sources[place]);

    g_object_set_data_full (owner, "added-files", g_object_ref (files), g_object_unref);
    mv_dialogs_ask_about_version (owner, added, open, on_version_answered);
    return;
  }
  open_with (self, self->document, files, MV_OPEN_USUAL);
}

static void
on_chosen_to_import (gpointer self, GListModel *files)
{
  open_with (self, NULL, files, MV_OPEN_ASKING);
}

static void
reopen_with_options (GtkWidget *widget, const char *action, GVariant *parameter)
{
  const MvDocument *document = MV_WINDOW (widget)->document;

  mv_window_read (MV_WINDOW (widget), g_strdupv (document->sources), MV_OPEN_ASKING,
                  mv_import_options_new (document->choices, FALSE));
}

static void
reopen_merged (GtkWidget *widget, const char *action, GVariant *parameter)
{
  const MvDocument *document = MV_WINDOW (widget)->document;
  MvImportOptions *choices = mv_import_options_new (document->choices, FALSE);

  mv_import_options_choose (choices, MV_ASK_MERGE, NULL, NULL, "names");
  mv_window_read (MV_WINDOW (widget), g_strdupv (document->sources), MV_OPEN_AGREED, choices);
}

static void
show_stored_layout (GtkWidget *widget, const char *action, GVariant *parameter)
{
  const MvDocument *document = MV_WINDOW (widget)->document;

  if (document != NULL &&
      mv_stored_drawing_has_positions (mv_session_get_whole (document->session)->nodes))
    mv_session_set (document->session, MV_APPEARANCE, "layout", "stored", NULL);
}

static void
choose (GtkWidget *widget, const char *action, GVariant *parameter)
{
  const MvDocument *document = MV_WINDOW (widget)->document;

  mv_dialogs_choose (widget,
                     g_str_equal (action, "win.open-folder") ? MV_FILES_FOLDER : MV_FILES_NETWORK,
                     document ? document->location : NULL, NULL,
                     g_str_equal (action, "win.add-file") ? on_added
                     : g_str_equal (action, "win.import") ? on_chosen_to_import
                                                          : on_chosen);
}

static void
open_recent (GtkWidget *widget, const char *action, GVariant *parameter)
{
  if (g_variant_n_children (parameter) > 0)
    open_paths (MV_WINDOW (widget), g_variant_dup_bytestring_array (parameter, NULL), FALSE);
}

static void
clear_recent (GtkWidget *widget, const char *action, GVariant *parameter)
{
  mv_recent_clear ();
  mv_window_show_start (MV_WINDOW (widget));
}

/* The readers take paths, so a sample is first copied out of the program. */
static void
open_sample (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_autofree char *name = g_path_get_basename (g_variant_get_string (parameter, NULL));
  g_autofree char *resource = g_strconcat ("/org/example/MvNet/samples/", name, NULL);
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "mvnet", NULL);
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = g_resources_lookup_data (resource, 0, &error);

  g_mkdir_with_parents (folder, 0700);
  if (bytes != NULL && g_file_set_contents (path, g_bytes_get_data (bytes, NULL),
                                            (gssize) g_bytes_get_size (bytes), &error))
    open_paths (MV_WINDOW (widget), g_strdupv ((char *[]){ path, NULL }), TRUE);
  else
    mv_dialogs_show_error (widget, _ ("Could Not Open the Network"), error->message);
}

static gboolean
on_drop (MvWindow *self, const GValue *value)
{
  g_autoptr (GListStore) files = g_list_store_new (G_TYPE_FILE);

  for (const GSList *l = g_value_get_boxed (value); l != NULL; l = l->next)
    g_list_store_append (files, l->data);
  if (g_list_model_get_n_items (G_LIST_MODEL (files)) == 0)
    return FALSE;
  open_with (self, NULL, G_LIST_MODEL (files), MV_OPEN_USUAL);
  return TRUE;
}

void
mv_window_open_class_init (GtkWidgetClass *klass)
{
  gtk_widget_class_install_action (klass, "win.open", NULL, choose);
  gtk_widget_class_install_action (klass, "win.open-folder", NULL, choose);
  gtk_widget_class_install_action (klass, "win.add-file", NULL, choose);
  gtk_widget_class_install_action (klass, "win.import", NULL, choose);
  gtk_widget_class_install_action (klass, "win.import-options", NULL, reopen_with_options);
  gtk_widget_class_install_action (klass, "win.merge-names", NULL, reopen_merged);
  gtk_widget_class_install_action (klass, "win.stored-layout", NULL, show_stored_layout);
  gtk_widget_class_install_action (klass, "win.open-paths", "aay", open_recent);
  gtk_widget_class_install_action (klass, "win.clear-recent", NULL, clear_recent);
  gtk_widget_class_install_action (klass, "win.open-sample", "s", open_sample);
}

void
mv_window_open_init (MvWindow *self)
{
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (drop));
}
