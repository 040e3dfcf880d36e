#include "model/util/mv-language.h"

#include "config.h"
#include "model/util/mv-data-dirs.h"

#include <glib.h>
#include <libintl.h>

void
mv_language_init (void)
{
  g_autofree char *folder = mv_data_dirs_find ("po", LOCALEDIR);

  bindtextdomain (GETTEXT_PACKAGE, folder);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
