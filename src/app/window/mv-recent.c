#include "app/window/mv-recent.h"

#include "io/export/mv-file.h"
#include "views/base/mv-menus.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <gtk/gtk.h>
#include <string.h>

#define MAX_RECENT 6

static char *
store_path (void)
{
  return g_build_filename (g_get_user_state_dir (), "mvnet", "recent", NULL);
}

static gboolean
is_enabled (void)
{
  gboolean enabled;

  g_object_get (gtk_settings_get_default (), "gtk-recent-files-enabled", &enabled, NULL);
  return enabled;
}

/* The store has a line for each entry, of URIs with spaces between. */
static GStrv
parse_line (const char *line)
{
  g_auto (GStrv) uris = g_strsplit (line, " ", -1);
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();

  for (guint i = 0; uris[i] != NULL; i++) {
    g_autofree char *path = g_filename_from_uri (uris[i], NULL, NULL);

    if (path == NULL || !g_file_test (path, G_FILE_TEST_EXISTS))
      return NULL;
    g_strv_builder_add (paths, path);
  }
  return uris[0] != NULL ? g_strv_builder_end (paths) : NULL;
}

GPtrArray *
mv_recent_list (void)
{
  GPtrArray *entries = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  g_autofree char *path = store_path ();
  g_autofree char *text = NULL;

  if (!is_enabled () || !g_file_get_contents (path, &text, NULL, NULL))
    return entries;

  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  for (guint i = 0; lines[i] != NULL && entries->len < MAX_RECENT; i++) {
    GStrv paths = parse_line (lines[i]);

    if (paths != NULL)
      g_ptr_array_add (entries, paths);
  }
  return entries;
}

static void
append_line (GString *text, const char *const *paths)
{
  for (; *paths != NULL; paths++) {
    g_autofree char *uri = g_filename_to_uri (*paths, NULL, NULL);

    g_string_append_printf (text, "%s%c", uri ? uri : "", paths[1] ? ' ' : '\n');
  }
}

/* For the file manager and the file chooser. One table of several would open as half a network. */
static void
tell_desktop (const char *const *paths)
{
  g_autofree char *uri = paths[1] ? NULL : g_filename_to_uri (paths[0], NULL, NULL);

  if (uri == NULL)
    return;

  g_autofree char *type = g_content_type_guess (paths[0], NULL, 0, NULL);
  char name[] = "MvNet", command[] = "mvnet %f";

  gtk_recent_manager_add_full (
      gtk_recent_manager_get_default (), uri,
      &(GtkRecentData){ .mime_type = type, .app_name = name, .app_exec = command });
}

void
mv_recent_add (const char *const *paths)
{
  if (!is_enabled ())
    return;

  g_autoptr (GPtrArray) entries = mv_recent_list ();
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *path = store_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (GError) error = NULL;

  append_line (text, paths);
  for (guint i = 0; i < entries->len; i++)
    if (!g_strv_equal (entries->pdata[i], paths))
      append_line (text, entries->pdata[i]);
  g_mkdir_with_parents (folder, 0700);
  if (!mv_file_replace (path, text->str, text->len, &error))
    g_message ("The list of recent files was not saved: %s", error->message);
  tell_desktop (paths);
}

void
mv_recent_clear (void)
{
  g_autofree char *path = store_path ();

  if (g_unlink (path) != 0 && errno != ENOENT)
    g_message ("The list of recent files was not cleared: %s", g_strerror (errno));
}

void
mv_recent_fill_menu (GMenu *section)
{
  g_autoptr (GPtrArray) entries = mv_recent_list ();

  g_menu_remove_all (section);
  for (guint i = 0; i < entries->len; i++) {
    g_autofree char *name = mv_recent_name (entries->pdata[i]);

    mv_menu_add_named (section, name, "win.open-paths",
                       g_variant_new_bytestring_array (entries->pdata[i], -1));
  }
}

char *
mv_recent_name (const char *const *paths)
{
  g_autofree char *name = g_filename_display_basename (paths[0]);
  g_autofree char *folder = g_path_get_dirname (paths[0]);

  if (paths[1] == NULL)
    return g_steal_pointer (&name);

  /* media_NODES.csv and media_EDGES.csv share "media"; nodes.csv says nothing, so take its folder.
   */
  g_autofree char *other = g_filename_display_basename (paths[1]);
  gsize shared = 0;

  for (gsize i = 0; name[i] != '\0' && name[i] == other[i]; i++)
    if (strchr ("-_. ", name[i]))
      shared = i;
  if (shared > 0)
    return g_strndup (name, shared);
  return g_ascii_strncasecmp (name, "node", 4) == 0 || g_ascii_strncasecmp (name, "edge", 4) == 0
             ? g_filename_display_basename (folder)
             : g_steal_pointer (&name);
}
