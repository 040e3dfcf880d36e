/* A scratch folder for a test program. GLib's own isolated folders leak, which fails the sanitizer.
 */
#pragma once
#include <glib/gstdio.h>

static inline const char *
mv_test_get_folder (void)
{
  static char *folder;

  return folder ? folder : (folder = g_dir_make_tmp ("mvnet-test-XXXXXX", NULL));
}

/* With all that is in it. */
static inline void
mv_test_remove (const char *path)
{
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;) {
    g_autofree char *inner = g_build_filename (path, name, NULL);

    mv_test_remove (inner);
  }
  g_remove (path);
}

/* Removes the folder, and passes on the status of the tests. */
static inline int
mv_test_tidy (int status)
{
  mv_test_remove (mv_test_get_folder ());
  return status;
}
