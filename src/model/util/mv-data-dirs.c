#include "model/util/mv-data-dirs.h"

#include <glib.h>

char *
mv_data_dirs_find (const char *built, const char *installed)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);

  if (program == NULL)
    return g_strdup (installed);

  /* Programs are built in src/app and src/cli. */
  g_autofree char *top = g_canonicalize_filename ("../../..", program);
  g_autofree char *mark = g_build_filename (top, "meson-info", NULL);

  return g_file_test (mark, G_FILE_TEST_IS_DIR) ? g_build_filename (top, built, NULL)
                                                : g_strdup (installed);
}
