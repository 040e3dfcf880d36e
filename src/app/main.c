#include "app/mv-application.h"
#include "app/mv-memory.h"
#include "app/workbench/mv-frame-log.h"
#include "model/util/mv-language.h"

#include <locale.h>

/* The views are images that we draw ourselves. Without a GPU, GTK's default renderer shows them at
 * a third of the speed of this one. OpenGL would still be loaded, and take 50 MB. */
static void
choose_renderer (void)
{
  g_setenv ("GSK_RENDERER", "cairo", FALSE);
  if (g_strcmp0 (g_getenv ("GSK_RENDERER"), "cairo") != 0)
    return;
  if (gtk_get_minor_version () < 16)
    g_setenv ("GDK_DEBUG", "gl-disable", FALSE);
  else
    g_setenv ("GDK_DISABLE", "gl", FALSE);
}

int
main (int argc, char **argv)
{
  mv_memory_tune ();
  setlocale (LC_ALL, "");
  mv_language_init ();
  choose_renderer ();
  mv_frame_log_watch_loop ();

  g_autoptr (GApplication) application = mv_application_new ();

  return g_application_run (application, argc, argv);
}
